pattern-caution = Patterns describe your past. They do not show causes and are not dosing advice: talk them over with your diabetes team. Lowcast is not a medical device and does not replace your sensor's alarms.

pattern-ask-pattern = What is a pattern?
pattern-help-pattern = A few conditions that, when they all held together, were often followed by a low, a high or a very high reading. One reading past the limit is enough to count. Very high readings count as highs too. Compare the pattern's share with the share otherwise: the wider the difference, the more it tells you.
pattern-ask-block = What is a block?
pattern-help-block = { $blocking ->
    [meals] The time from 2 hours before a logged meal until 4 hours after it. Each day's meals are numbered from 1, and block 0 is the rest of the day. When meals are close together their blocks overlap, and a reading or a dose counts in each.
   *[time_of_day] A quarter of the day: 1 is the night (00:00–06:00), 2 the morning, 3 the afternoon and 4 the evening (18:00–24:00).
}
pattern-ask-moment = When do the conditions apply?
pattern-help-moment = { $samples ->
    [paper] At any reading. The pattern speaks of the block after that reading's block.
    [meals] At each logged meal, and again every 4 hours until the next one. They use only what was known at that moment. Moments when you were already low are left out of the patterns for lows, and likewise for highs.
   *[time_of_day] As each block begins. They use only what was known at that moment. Blocks that began low are left out of the patterns for lows, and likewise for highs.
}
pattern-ask-confirmed = Confirmed or tentative?
pattern-help-confirmed = Any record holds coincidences. A pattern is confirmed only if, on later days that played no part in finding it, it came true on at least three days and more often than chance would explain. The rest are tentative: they may be real, or luck. The days that a pattern was found in flatter it, so the figures from the days kept for checking are the fairer guide. A weaker pattern raised the chance, but came true less reliably.
pattern-ask-figures = What are samples and impurity?
pattern-help-figures = A sample is one moment that the tree learned from. It is positive if the low or high followed, and negative if not. A pattern's percentages are of all the tree's samples, positives and negatives. Impurity (Gini) is 0 when a group's samples all ended alike, and 0.5 when they are half and half. A long pattern with few samples may be chance even if it is pure.
pattern-ask-tree = How do I read a tree?
pattern-help-tree = From left to right. Each box adds one condition and shows how many of its samples were positive. Orange boxes are mostly positive and blue ones mostly negative; the stronger the colour, the purer. A thick border marks a pattern. Importance is each feature's share of the sorting. AUC is how well such a tree ranks samples that it did not learn from.
pattern-ask-day = How do I read a day?
pattern-help-day = Dots are readings, and the line is a smooth curve through them, which can round off a brief low. The green band is the target range. Numbered bars are blocks, and triangles are meals. SD (standard deviation) is how widely glucose was spread, and MAGE is the average size of its larger swings.
