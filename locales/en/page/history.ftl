history-title = Looking back
history-intro = Every forecast is made again over your own readings, up to the last { $days } days, using only what was known at the time.
history-replaying = Replaying your history…
history-replay = Replay my history
history-of = { $some } of { $of }

## How well it works on me

history-track = How well it works on me
history-which = Forecast
history-verdict-better_than_usual = Better than your usual rate
history-verdict-no_better_than_usual = No better than your usual rate
history-verdict-too_few_lows = Too few { $event ->
    [high] highs
   *[low] lows
} to tell
history-verdict-too_few_without_lows = Too few days without { $event ->
    [high] a high
   *[low] a low
} to tell
history-meaning-better_than_usual = On your readings, this forecast came closer to what happened than always expecting your usual rate.
history-meaning-no_better_than_usual = As far as your readings show, knowing how often this usually happens to you tells you as much as the forecast does.
history-meaning-too_few_lows = Judging this forecast takes at least five days on which it happened. A longer export may have them.
history-meaning-too_few_without_lows = Judging this forecast takes at least five days on which it did not happen. A longer export may have them.
history-counts = Forecasts checked: { $forecasts }. Times it then happened: { $events }, on { $event_days } of { $days } days.
history-skill = Error saved against your usual rate: { $value } (likely between { $low } and { $high }).
history-hits = How often it happened after the { $events } highest forecasts
history-rule = { $task ->
    [low_night] Simple rule: your time low on recent nights
    [low_24h] Simple rule: your recent days with a low
    [low_30min] Simple rule: the trend line
    [low_60min] Simple rule: the trend line
    [low_120min] Simple rule: the trend line
   *[other] Simple rule
}
history-luck = Picking at random
history-calibration = The chance given, against how often it happened
history-given = Chance given
history-followed = How often it happened
history-calibration-hint = Each dot is a group of similar forecasts. Near the dashed line, the chance meant what it said. Above it, it happened more often than forecast. Hollow dots hold fewer than { $few } forecasts, so luck moves them a lot.

## Warnings

history-warnings = Which lows it would have warned of
history-warnings-intro = These are the alerts that the live view would have given you, with none snoozed.
history-warnings-caption = Beside a simple trend line, set to give no more false alarms than Lowcast.
history-measure = Result
history-trend-line = Trend line
history-measure-warned = Lows warned of
history-measure-lead = Average notice
history-measure-false = False alarms a day
history-measure-count = False alarms in all
history-onset = Began
history-warned = Low, warned in time
history-missed = Low, not warned in time
history-false-alarm = False alarm

## Along the trace

history-day-chart = Glucose and forecasts on { $date }
history-glucose = Glucose, { $unit }
history-chance-axis = Chance of a low within 30 minutes
history-day-before = Day before
history-day-after = Day after
history-lows = Jump to a low
history-low-before = Previous low
history-low-after = Next low
history-moment = Moment of the day
history-time = Time
history-reading = Glucose
history-dash = Move along the day to see each forecast as it stood. A dash means that none was made.
history-low-warned = A warning would have come here, { $time } before a low began.
history-low-missed = A low began { $time } after this, and no warning would have come in time.

## Fit to me

history-fit = Fit to me
history-fit-again = Fit again
history-fit-undo = Stop using the fit
history-fit-intro = Lowcast can adjust its forecasts to your earlier weeks and test the result on your later ones. It keeps an adjustment only where that is clearly better. It all happens on this device, and works best with two months of readings or more.
history-fitting = Fitting…
history-fit-kept = better on your later weeks, so it is kept.
history-fit-not_better = not clearly better, so nothing changes.
history-fit-too_little_data = too few days with and without a low to try.
history-fit-gain = Error saved from { $date } on: { $value } (likely between { $low } and { $high }).
history-fit-in-use = A fit is in use for forecasts from the time it was made. Earlier ones are shown as they were without it.
history-figures = The figures behind this
history-sensitivity = Sensitivity, here and in the live view
history-counted = How this is counted
history-counted-how = A low lasts 15 minutes or more, as in the summary. A warning counts if it came at least 15 minutes before the low, or before the short dips that led into it. It is false if no low reading followed within an hour.
history-every-alert = List every alert
history-every-alert-caption = Each alert, latest first
history-alert = Alert
history-alert-warning = Warning
history-alert-low = Alert: low now
history-alert-stale = Alert: no readings
history-any-moment = At any moment
# $moment is like "02:35, 84 mg/dL".
history-curve = The forecast at { $moment }, and what happened
history-day-table = Show this day as a table
