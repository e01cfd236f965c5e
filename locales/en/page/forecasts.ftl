forecasts-title = Your chance of a low
forecasts-working = Working out your forecasts…
forecasts-threshold = Count as low under
forecasts-own-model = You loaded a model of your own, so some of these forecasts are not Lowcast's. Its card is under “Models and method”.
forecasts-over = Already past
forecasts-none = No forecast
forecasts-nights = Past nights
forecasts-bedtime = Bedtime
forecasts-nights-caption = The chance given at bedtime, in percent, and what happened. Nights of { $dates }.
forecasts-nights-empty = There is no past night with a reading at this bedtime.
forecasts-nights-low = Low
forecasts-nights-none = No low
forecasts-nights-unknown = Not known
forecasts-head-evening = Night of
forecasts-head-forecast = Forecast
forecasts-head-outcome = What happened
forecasts-head-lowest = Lowest reading
forecasts-past = Forecasts that are already past
# Each follows a percentage.
forecasts-chance-half-hour = chance within the first 30 minutes
forecasts-chance-two-hours = chance within two hours
forecasts-low-now = { $level ->
    [very_low] Very low now: { $glucose }
   *[low] Low now: { $glucose }
}
forecasts-after-low = Other forecasts, which take it that the low is treated
forecasts-own-threshold = Here a low is under { $own }, as you chose. The summary counts from under { $usual }.
