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
history-verdict-too_few_lows = Too few lows to tell
history-verdict-too_few_without_lows = Too few days without a low to tell
history-meaning-better_than_usual = On your readings, this forecast came closer to what happened than always expecting your usual rate.
history-meaning-no_better_than_usual = As far as your readings show, knowing how often you usually go low tells you as much as this forecast does.
history-meaning-too_few_lows = Judging this forecast takes at least five days with a low. A longer export may have them.
history-meaning-too_few_without_lows = Judging this forecast takes at least five days without a low. A longer export may have them.
history-counts = Forecasts checked: { $forecasts }. Followed by a low: { $events }. Days with such a low: { $event_days } of { $days }.
history-skill = Error saved against your usual rate: { $value } (likely between { $low } and { $high }).
history-hits = How many of the { $events } highest forecasts a low followed
history-rule = { $task ->
    [low_night] Simple rule: your time low on recent nights
    [low_24h] Simple rule: your recent days with a low
    [low_30min] Simple rule: the trend line
    [low_60min] Simple rule: the trend line
   *[other] Simple rule
}
history-luck = Picking at random
history-calibration = The chance given, against how often a low followed
history-given = Chance given
history-followed = How often a low followed
history-calibration-hint = Each dot is a group of similar forecasts. Near the dashed line, the chance meant what it said. Above it, lows were more common than forecast. Hollow dots hold fewer than { $few } forecasts, so luck moves them a lot.

## Warnings

history-warnings = Which lows it would have warned of
history-warnings-intro = Lowcast sounds no alarms. This shows what its 30-minute forecast would have done as one. A lower setting catches more lows, and raises more false alarms.
history-warn-from = Warn from a chance of
history-warnings-caption = Lows of 15 minutes or more. A warning counts if it came at least 15 minutes ahead, and is false if no low reading followed within an hour.
history-measure = Result
history-trend-line = Trend line
history-measure-warned = Lows warned of
history-measure-lead = Typical notice
history-measure-false = False alarms a day
history-measure-count = False alarms in all
history-every-low = List every low
history-every-low-caption = Each low, latest first
history-onset = Began
history-lead = Notice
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
history-dash = Move along the day to see each chance as it stood. A dash means that no forecast was made.
history-low-warned = A low began here. The first warning would have come { $time } before.
history-low-missed = A low began here. No warning would have come in time.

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
