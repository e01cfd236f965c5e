# The trees' rules in everyday words. Each is an item of a list under pattern-lead-confirmed.
# The variants are named by their hours.
everyday-part-of-day = { $hours ->
    [h0-6] At night ({ $from }–{ $to })
    [h6-12] In the morning ({ $from }–{ $to })
    [h12-18] In the afternoon ({ $from }–{ $to })
    [h18-24] In the evening ({ $from }–{ $to })
    [h0-12] At night or in the morning ({ $from }–{ $to })
    [h6-18] In the morning or the afternoon ({ $from }–{ $to })
    [h12-24] In the afternoon or the evening ({ $from }–{ $to })
    [h6-24] By day ({ $from }–{ $to })
   *[other] Between { $from } and { $to }
}
everyday-hours = Starting between { $from } and { $to }
everyday-weekdays = { $steps ->
    [0] On a { $from }
    [1] On a { $from } or a { $to }
   *[other] From { $from } to { $to }
}
everyday-meals-up-to = { $last ->
    [0] After 4 hours or more without a meal
    [1] After the day's first meal, or 4 hours without one
   *[other] After one of the day's first { $last } meals, or 4 hours without one
}
everyday-meals-from = { $first ->
    [1] After a meal
    [2] After any meal but the day's first
   *[other] After meal { $first } of the day, or a later one
}
everyday-meal = { $number ->
    [1] After the day's first meal
    [2] After the day's second meal
    [3] After the day's third meal
   *[other] After meal { $number } of the day
}
everyday-meals-between = After one of meals { $first } to { $last } of the day
everyday-overlapped = { $side ->
    [over] After a meal that came within 6 hours of the one before
   *[at_most] Except after a meal that came within 6 hours of the one before
}
everyday-last-meal-hours = When the meal before was between { $from } and { $to }
everyday-change = { $shape ->
    [much_higher] When you started at least { $amount } higher than at that time the day before
    [much_lower] When you started at least { $amount } lower than at that time the day before
    [any_higher] When you started higher than at that time the day before
    [any_lower] When you started lower than at that time the day before
    [not_lower] When you started about where you were the day before, or higher
    [not_higher] When you started about where you were the day before, or lower
    [little_higher] Unless you started over { $amount } higher than the day before
    [little_lower] Unless you started over { $amount } lower than the day before
    [higher] When you started { $from } to { $amount } higher than at that time the day before
    [lower] When you started { $from } to { $amount } lower than at that time the day before
   *[near] When you started from { $from } lower to { $amount } higher than at that time the day before
}

# In all that follow, $when is everyday-when and $extent is tree-amounts.
everyday-when = { $time ->
    [day] the day before
    [meals] in the hours before
   *[time_of_day] in the six hours before
}
everyday-glucose = { $side ->
    [over] When you started over { $amount }
    [at_most] When you started at { $amount } or under
   *[between] When you started between { $from } and { $amount }
}
everyday-highest = { $side ->
    [over] When you went over { $amount } { $when }
    [at_most] When you stayed at { $amount } or under { $when }
   *[between] When you peaked between { $from } and { $amount } { $when }
}
everyday-lowest = { $side ->
    [over] When you stayed over { $amount } { $when }
    [at_most] When you were at { $amount } or under at some point { $when }
   *[between] When your lowest was between { $from } and { $amount } { $when }
}
everyday-stayed = When you stayed between { $from } and { $amount } { $when }
everyday-glucose-day-before = When your glucose was { $extent } at that time the day before
everyday-since-meal = When the time since the meal before was { $extent }
everyday-mean = When your average was { $extent } { $when }
everyday-sd = When your glucose typically varied by { $extent } { $when }
everyday-swings = When your larger swings averaged { $extent } the day before
everyday-meal-carbs = { $side ->
    [at_most] When the meal before had { $extent } of carbs, or was long ago
   *[other] When the meal before had { $extent } of carbs
}
everyday-day-carbs = When you logged { $extent } of carbs the day before
everyday-insulin = When you logged { $extent } of rapid insulin { $when }
