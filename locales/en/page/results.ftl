results-title = Your readings
results-sample-title = Made-up sample
results-sample = These readings belong to no real person.
results-span = { $dates } · { $count ->
    [one] 1 reading
   *[other] { $count } readings
}
results-remembered = Remembered on this device
results-add = Add an export
results-open-own = Open my file
results-close = Close
results-summary = Summary
results-patterns = Patterns
results-nav = Views
results-nav-forecasts = Forecasts
results-nav-summary = Summary
results-nav-patterns = Patterns
results-nav-history = Looking back
results-nav-data = Data
# These six must fit side by side on a phone: ten letters a word at most.
results-nav-overview = Overview
