## lowcast forecast. The wording of a forecast itself is in shared/forecast.ftl.

forecast-last-reading = Last reading: { $glucose } at { $when }.
# Stands for $ago in forecasts-stale.
forecast-ago = { $unit ->
    [minutes] { $count } minutes ago
    [hours] { $count } hours ago
   *[days] { $count } days ago
}
forecast-period = { $title }, { $from } to { $until }
forecast-curve-point = In { $minutes } minutes: { $median }, in a band from { $low } to { $high }
forecast-not-a-device = Lowcast is not a medical device and does not replace your sensor's alarms.
forecast-too-little-data = too little data for any forecast: the next hour needs an hour of readings, and the next day a day
forecast-overstated = warning: { $file } was scored under a protocol that overstates it
forecast-frozen-fit = { $file } holds its own copy of a model, which no update changes. If that was a built-in model, fit again without this file.

## lowcast review. $task is an identifier, such as low_30min.

review-verdict = { $task }: { $verdict ->
    [better] better than your usual rate.
    [no_better] no better than your usual rate.
    [too_few] { $direction ->
        [high] too few highs to tell.
       *[low] too few lows to tell.
    }
   *[too_few_without] { $direction ->
        [high] too few days without a high to tell.
       *[low] too few days without a low to tell.
    }
}
review-counts = { $direction ->
    [high] A high
   *[low] A low
} followed { $events } of { $forecasts } forecasts on { $days } days.
review-hit-rates = It followed { $model } of the highest forecasts, and { $rule } of a simple rule's.
review-alarms-title = Had the 30-minute forecast raised alarms:
# This and the next stand for $rule in review-alarms.
review-alarms-level = at { $chance }
review-alarms-trend = the trend line
review-alarms = { $rule }: { $warned } of { $lows } lows warned of 15 to 60 minutes ahead; { $false } false alarms a day

## lowcast fit

fit-not-saved = nothing was saved; give --output FOLDER to keep the fit
fit-wrote = wrote { $file }
fit-too-little-data = { $task }: too few days with and without a { $direction ->
    [high] high
   *[low] low
} to fit.
fit-verdict = { $task }: { $verdict ->
    [kept] kept.
   *[not_kept] not clearly better, so not kept.
} On the later weeks it gained { $gain }% in log loss ({ $low } to { $high }).
