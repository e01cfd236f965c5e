pattern-error-depth = The depth of the trees must be from 1 to 10.
pattern-error-share = The minimum share of samples must be from 0.01 to 0.5 (1% to 50%).
pattern-error-impurity = The impurity limit must be from 0 to 0.5.
pattern-error-no-features = Every feature that these blocks have is switched off. Switch at least one on.
pattern-error-too-short = Patterns need at least 24 hours of readings with no gap over 8 hours.
pattern-error-no-meals = Blocks by meal need logged meals. Choose blocks by time of day.
pattern-error-too-many-meals = Over 48 meals a day are logged. Choose blocks by time of day.

pattern-hours = { $count ->
    [one] { $count } hour
   *[other] { $count } hours
}
pattern-days = { $count ->
    [one] { $count } day
   *[other] { $count } days
}
pattern-blocks = { $count ->
    [one] { $count } block
   *[other] { $count } blocks
}
pattern-cases = { $count ->
    [one] { $count } case
   *[other] { $count } cases
}
pattern-meals = { $count ->
    [one] { $count } meal
   *[other] { $count } meals
}

pattern-warn-paper = This is the paper's method, for comparison. It counts every reading as a sample and can use readings that had not yet happened, so its patterns look surer than they are.
pattern-warn-fallback = { $meals ->
    [0] No meals are logged, so each day is divided by time of day instead.
   *[other] Too few meals are logged ({ $meals } in all), so each day is divided by time of day instead.
}
pattern-warn-few-meals = Fewer than three meals a day are logged ({ $average } on average). Missing meals make the patterns less reliable.
# $days is pattern-days, and $length that or pattern-hours.
pattern-warn-few-days = The usable readings come to only { $days }. Confirming a pattern usually takes a month or more.
pattern-warn-dropped = { $blocking ->
    [meals] Stretches of readings under 24 hours long, or with no logged meal, were left out: about { $length } in all.
   *[time_of_day] Stretches of readings under 24 hours long were left out: about { $length } in all.
}
pattern-warn-mixed-carbs = { $measure ->
    [grams] Rules about carbohydrate count grams, and leave out the meals logged in servings or without an amount ({ $meals }).
   *[servings] Rules about carbohydrate count servings, and leave out the meals logged in grams ({ $meals }).
}
pattern-warn-doses = Doses logged without an amount ({ $doses }) count as one unit each, so the insulin figures are not real units.

pattern-method-blocks = { $blocking ->
    [meals] Your days are divided into blocks: one around each logged meal, and the time between them.
   *[time_of_day] Your days are divided into four blocks of six hours: night, morning, afternoon and evening.
}
pattern-method-check = Patterns were looked for in the days before { $date }, and are confirmed only if they also held from then on.

pattern-heading = { $outcome ->
    [low] Lows (under { $limit })
    [high] Highs (over { $limit })
   *[very_high] Very high (over { $limit })
}
pattern-too-few-blocks = There are too few usable blocks to look for a pattern.
pattern-none = { $outcome ->
    [low] No pattern stood out. That does not mean that a low cannot happen.
    [high] No pattern stood out. That does not mean that a high cannot happen.
   *[very_high] No pattern stood out. That does not mean that a very high reading cannot happen.
}
pattern-confirmed = Confirmed
pattern-weaker = Confirmed, weaker
pattern-tentative = Tentative
pattern-tentative-heading = { $count ->
    [one] One tentative rule, which may be chance
   *[other] { $count } tentative rules, which may be chance
}
# A list of conditions follows. $ahead is pattern-ahead.
pattern-lead-confirmed = { $outcome ->
    [low] A low was more likely{ $ahead }:
    [high] A high was more likely{ $ahead }:
   *[very_high] A very high reading was more likely{ $ahead }:
}
pattern-lead-tentative = { $outcome ->
    [low] A low may be more likely{ $ahead }:
    [high] A high may be more likely{ $ahead }:
   *[very_high] A very high reading may be more likely{ $ahead }:
}
# Ends the lead. It is empty where the list itself names a part of the day.
pattern-ahead = { $samples ->
    [paper] {" "}in the next block when
    [meals] {" "}over the next 4 hours
    [time_of_day] {" "}over the next 6 hours
   *[named] {""}
}
# $cases is a count with its noun, as pattern-meals; $days is pattern-days.
pattern-support = { $outcome ->
    [low] A low followed { $followed } of these { $cases } ({ $share }, over { $days }), against { $other_followed } of { $others } otherwise ({ $other_share }).
    [high] A high followed { $followed } of these { $cases } ({ $share }, over { $days }), against { $other_followed } of { $others } otherwise ({ $other_share }).
   *[very_high] A very high reading followed { $followed } of these { $cases } ({ $share }, over { $days }), against { $other_followed } of { $others } otherwise ({ $other_share }).
}
pattern-did-not-come-up = It did not come up on the days kept for checking, so it may be chance.
pattern-not-checked = It was not checked on other days, so it may be chance.
# $verdict is one of the three sentences that follow.
pattern-check = On the days kept for checking: { $followed } of { $cases }, against { $other_followed } of { $others }. { $verdict }
pattern-held = It held.
pattern-undecided = That is too little to rule out chance.
pattern-did-not-hold = It did not hold.

pattern-of-nights = { $nights ->
    [one] { $seen } of { $nights } night
   *[other] { $seen } of { $nights } nights
}
pattern-no-nights = No night could be judged.
pattern-dawn-heading = Dawn rise
# $nights, $with and $without are pattern-of-nights.
pattern-dawn = Glucose rose towards morning on { $nights }.
pattern-rebound = The morning was high after { $with } with a low, against { $without } without one.
pattern-dawn-definition = A rise of { $rise } or more from the lowest reading since 03:00 to 07:00, or to an earlier logged breakfast. Nights with a low or a logged snack are left out. An early breakfast that was not logged looks the same.
pattern-rebound-heading = Rebound after a night low
pattern-no-night-low = { $nights ->
    [one] The sensor recorded no low in the { $nights } night that could be judged.
   *[other] The sensor recorded no low in the { $nights } nights that could be judged.
}
pattern-rebound-definition = A reading under { $low } after midnight, then over { $high } at 07:00, or at an earlier logged breakfast. Eating to treat the low can cause this too.

pattern-title = Glucose patterns
pattern-part-patterns = Patterns
pattern-part-trees = Decision trees
pattern-part-days = Day by day
pattern-part-guide = How to read this report
# The paper's title follows.
pattern-method-after = Method after { $authors },

pattern-column-block = Block
pattern-column-carbs = Carbs
pattern-column-insulin = Rapid insulin
pattern-column-mean = Mean
pattern-column-sd = SD
pattern-column-highest = Highest
pattern-column-lowest = Lowest
pattern-day-row = Day
pattern-servings-short = serv.
pattern-units-short = U
pattern-day-note = Glucose in { $unit }. MAGE: { $mage }.
pattern-day-overlaps = The day's glucose is taken over its blocks; overlaps count in each.

pattern-part-rules = Rules from the decision trees
