forecasts-caution = A small chance does not rule out a low. These forecasts see only your sensor's readings: they know nothing of your insulin, food, exercise or alcohol.

## How old the file is

forecasts-fresh = Last reading: { $when }.
forecasts-not-now = These forecasts are not for now.
forecasts-stale = The last reading was { $ago } ({ $when }), and they know nothing of what came after. For the present, open a new export.
forecasts-ahead = The last reading ({ $when }) is later than this device's clock. Check the date and time zone of both.
forecasts-fitted = Fitted to you

## Titles

forecasts-night-tonight = Tonight
forecasts-night-last = Last night
forecasts-night-other = The night of { $date }
forecasts-hour = { $when ->
    [now] The next hour
   *[then] The hour after the last reading
}
forecasts-half-hour = { $when ->
    [now] The next 30 minutes
   *[then] The 30 minutes after the last reading
}
forecasts-two-hours = { $when ->
    [now] The next two hours
   *[then] The two hours after the last reading
}
forecasts-two-hours-high = { $when ->
    [now] A high in the next two hours
   *[then] A high in the two hours after the last reading
}
forecasts-day = { $when ->
    [now] The next 24 hours
   *[then] The 24 hours after the last reading
}
forecasts-task-low_night = Night
forecasts-task-low_30min = 30 minutes
forecasts-task-low_60min = 1 hour
forecasts-task-low_120min = 2 hours
forecasts-task-high_120min = A high in 2 hours
forecasts-task-low_24h = 24 hours

## The number

forecasts-beyond = { $direction ->
    [high] over { $glucose }
   *[low] under { $glucose }
}
# Follows a percentage. $limit is forecasts-beyond.
forecasts-chance-of = { $task ->
    [low_night] chance of 15 minutes or more { $limit }
    [high_night] chance of 15 minutes or more { $limit }
   *[other] chance of a reading { $limit }
}
forecasts-lower = Lower than your usual
forecasts-near = Near your usual
forecasts-higher = Higher than your usual
# $rate is empty, or forecasts-in-brackets.
forecasts-usual-nights = Your usual in these hours: { $events } of { $of } recent nights{ $rate } had a { $direction ->
    [high] high
   *[low] low
}
forecasts-usual-days = Your usual: { $events } of { $of } recent days{ $rate } had a { $direction ->
    [high] high
   *[low] low
}
forecasts-in-brackets = { " " }({ $rate })
forecasts-usual-rate = Your usual: { $rate }, at any time of day
forecasts-no-grounds = There are no good grounds to call this lower or higher than your usual, so go by your usual rate.
forecasts-no-usual = Telling your usual rate takes about a week of recent readings that are not already past the limit.

## In place of a number

forecasts-already_beyond = No forecast: glucose was already { $limit } at that reading. If it still is, follow the plan you agreed with your diabetes team.
forecasts-too_little_data = No forecast: the file is too short. This one needs { $task ->
    [low_24h] a whole day of readings.
    [low_night] several hours of readings before bedtime.
   *[other] more readings.
}
forecasts-gap = No forecast: too many readings are missing just before it.
forecasts-no_bedtime_reading = No forecast: there was no reading in the 20 minutes before bedtime.
forecasts-threshold_not_learnt = No forecast: the model in use did not learn to forecast glucose { $limit }.
forecasts-not_logged = No forecast: the model in use needs logged insulin or carbs (in grams), and the last two days of this record lack them.

## What drove it

forecasts-drivers = What drove it, compared with your usual
forecasts-no-drivers = Nothing stood out.
# This or the next comes before each forecasts-driver- message.
forecasts-raises = Raised by
forecasts-lowers = Lowered by
forecasts-driver-level = your glucose level ({ $glucose })
forecasts-driver-trend = your trend ({ $way ->
    [up] up { $change } in { $time }
    [down] down { $change } in { $time }
   *[flat] no change in { $time }
})
forecasts-driver-last-day = the 24 hours before ({ $direction ->
    [high] highest
   *[low] lowest
} reading { $glucose })
forecasts-driver-days = your recent days ({ $direction ->
    [high] highs
   *[low] lows
} on { $events } of { $of })
forecasts-driver-nights = your recent nights ({ $direction ->
    [high] highs
   *[low] lows
} on { $events } of { $of })

## The night

forecasts-night-earlier = A forecast for the night ahead needs a file that ends between { $from } and { $until }. This one does not, so here is its last night, as forecast at { $bedtime }.
forecasts-riskier = { $riskier ->
    [first] The first half is the riskier:
    [second] The second half is the riskier:
   *[neither] The two halves are about alike:
}
forecasts-halves = { $first } until { $middle }, and { $second } from then until { $until }.
# Comes before each forecasts-outcome- message.
forecasts-outcome = What happened:
forecasts-outcome-low = there was a low, down to { $lowest }.
forecasts-outcome-brief = a dip to { $lowest }, but less than 15 minutes { $limit }.
forecasts-outcome-none = no low. The lowest reading was { $lowest }.
forecasts-outcome-high = there was a high, up to { $highest }.
forecasts-outcome-no-high = no high of 15 minutes or more. The highest reading was { $highest }.
forecasts-outcome-unknown = the file covers too little of that night to tell.

## The curve

forecasts-curve-title = Where your glucose may go
forecasts-curve-band = Glucose stays inside the band about 8 times in 10, and is under it about 1 time in 10.
forecasts-curve-none = No curve: too many readings are missing just before it.

## A fit to the person

forecasts-fit-outdated = Your fit was made for a model that is no longer in use, so these forecasts go without it. You can fit again.

## While the last reading is low

forecasts-low-then = { $level ->
    [very_low] The last reading was very low: { $glucose }
   *[low] The last reading was low: { $glucose }
}
forecasts-low-plan = If you are still low, follow the plan you agreed with your diabetes team.
curve-while-low = No forecast is drawn from a low. It would show a recovery only because people treat their lows.
