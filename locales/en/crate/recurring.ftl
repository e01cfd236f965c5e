# The patterns that a diabetes nurse looks for. They describe, and never advise or name a cause.
recurring-heading = { $subject ->
    [low_window] When lows happen
    [low_after_high] Lows after highs
    [low_after_dose] Lows after a dose
    [low_after_stacked_doses] Lows after doses close together
    [high_after_low] Highs after lows
    [high_after_meal] { $meal ->
        [breakfast] Highs after breakfast
        [lunch] Highs after lunch
       *[dinner] Highs after dinner
    }
   *[night_dips] Night dips, possibly from lying on the sensor
}
recurring-window-nights = { $of ->
    [one] You were under { $low } between { $from } and { $to } on { $seen } of { $of } night.
   *[other] You were under { $low } between { $from } and { $to } on { $seen } of { $of } nights.
}
recurring-window-days = { $of ->
    [one] You were under { $low } between { $from } and { $to } on { $seen } of { $of } day.
   *[other] You were under { $low } between { $from } and { $to } on { $seen } of { $of } days.
}
# $of is at least 3, and $hours is 3 or 4. The first variant follows one of the two sentences above.
recurring-finding = { $subject ->
    [low_window] That is { $share }, against { $base } for three hours at other times.
    [low_after_high] A low followed { $seen } of { $of } highs ({ $share }) within { $hours } hours. At the same times on other days, it was { $base }.
    [low_after_dose] A low followed { $seen } of { $of } rapid doses ({ $share }) within { $hours } hours. At the same times on other days, it was { $base }.
    [low_after_stacked_doses] After doses close together, a low came within { $hours } hours in { $seen } of { $of } cases ({ $share }). At the same times on other days, it was { $base }.
    [high_after_low] A high followed { $seen } of { $of } lows ({ $share }) within { $hours } hours. At the same times on other days, it was { $base }.
    [high_after_meal] { $meal ->
        [breakfast] A high followed { $seen } of { $of } breakfasts ({ $share }) within { $hours } hours. After those days' other meals, it was { $base }.
        [lunch] A high followed { $seen } of { $of } lunches ({ $share }) within { $hours } hours. After those days' other meals, it was { $base }.
       *[dinner] A high followed { $seen } of { $of } dinners ({ $share }) within { $hours } hours. After those days' other meals, it was { $base }.
    }
   *[night_dips] A sudden dip with a quick return came on { $seen } of { $of } nights ({ $share }), against { $base } for eight hours by day.
}
recurring-definition = { $subject ->
    [low_window] The three hours that held a low on the most days. A low is 15 minutes or more under { $low }.
    [low_after_high] Counted from the end of each high, which is 15 minutes or more over { $high }.
    [low_after_dose] Logged rapid doses of half a unit or more. A dose within { $hours } hours of a counted one is not counted again.
    [low_after_stacked_doses] A logged rapid dose from half an hour to three hours after another, each of half a unit or more.
    [high_after_low] Counted from the end of each low. Eating to treat a low can look like this.
    [high_after_meal] The day's largest logged meal around that time, unless you were already low or high. A high is 15 minutes or more over { $high }.
   *[night_dips] A sudden drop under { $low } between 23:00 and 07:00, back at the earlier level within 90 minutes. Pressure on a sensor can look like this, and so can a real low: these dips stay in every figure.
}
recurring-ordinary = No more than usual
recurring-within-chance = Chance could explain that.
# $verdict is pattern-held, pattern-undecided or pattern-did-not-hold.
recurring-check = On the days kept for checking: { $seen } of { $of } ({ $share }), against { $base }. { $verdict }

recurring-map = Days with a low, by hour and weekday
recurring-map-note = The darker a cell, the larger the share of those days. A dash means no readings.
recurring-ordinary-heading = Also looked for, and within chance
recurring-meal-heading = Around meals
recurring-meal-note = The line is the median, and the band holds half of the meals.
# $count is at least 5.
recurring-meals = { $meal ->
    [breakfast] { $count } breakfasts
    [lunch] { $count } lunches
   *[dinner] { $count } dinners
}
# $meals is recurring-meals.
recurring-meal-rise = Over { $meals }, glucose typically went from { $start } to a peak of { $peak } after { $time }.
recurring-meal-no-rise = Over { $meals }, glucose typically began at { $start } and did not rise.
# A label on a time axis.
recurring-hours-after = { $hours } h
recurring-few = Too few cases to tell
recurring-could-be-chance = Could be chance
recurring-dips-none = Night dips, as from lying on the sensor: none found in { $nights } nights.
recurring-dips-unchecked = Night dips, as from lying on the sensor, could not be checked: that takes three nights of readings.
recurring-dips-few = Night dips, as from lying on the sensor: { $count } found, on too few whole nights to say more.
