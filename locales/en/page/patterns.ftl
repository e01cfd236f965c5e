# The patterns themselves are worded by the engine, so that the page and the report agree.
patterns-working = Looking for patterns…
patterns-show-days =
    { $count ->
        [one] Show this day on the trace
       *[other] Show these { $count } days on the trace
    }
patterns-help = How to read the patterns
patterns-trees = Decision trees
patterns-days = Day by day
patterns-day = Day

patterns-settings = Pattern settings
patterns-method = Method
patterns-method-past = Only what was known at the time
patterns-method-paper = The paper's, for comparison
patterns-blocking = Divide days by
patterns-blocking-auto = Meals, if enough are logged
patterns-blocking-meals = Meals
patterns-blocking-time = Time of day
patterns-depth = Most conditions in a pattern
patterns-share = Fewest cases for a pattern, as a share
patterns-impurity = Exceptions allowed (0 is none, 0.5 is half)
patterns-features = What a pattern may use
patterns-settings-caution = The more settings you try, the likelier it is that a coincidence gets confirmed.
patterns-reset = Restore the defaults

patterns-save = Save the pattern report
patterns-save-days = Include a chart of every day
patterns-save-hint = One file that opens in any browser and prints to paper or PDF. It holds your glucose data, but not your name.
patterns-file-name = lowcast-patterns
patterns-recurring = What else keeps happening
patterns-none-stands-out = Nothing else recurs clearly more often than your usual, or there are too few days to tell.
patterns-others = Also looked at ({ $count })
patterns-checked = How this was checked
patterns-rules = What came before lows and highs
patterns-map = When your lows happen
patterns-map-caption = The share of days with a low in each hour, over the whole record. Blank cells have no readings.
patterns-map-never = None
patterns-dips = List every dip
patterns-dip-from = From
patterns-dip-to = Down to
patterns-meals = Your glucose after meals
# Under the chart, at the moment of eating.
patterns-meal-start = Meal
patterns-meal-count = { $count ->
    [one] one meal
   *[other] { $count } meals
}
patterns-breakfast = Breakfast
patterns-lunch = Lunch
patterns-dinner = Dinner
patterns-window = The time with most lows
