curve-chart = Glucose until { $time }, and the forecast from then. An hour later: about { $middle }, and 8 times in 10 between { $lowest } and { $highest }.
curve-chart-readings = Glucose round { $time }, with no forecast
curve-readings = Readings, { $unit }
curve-middle = Forecast
# The shaded band round the forecast curve.
curve-band = Where 8 in 10 end up
curve-table = The forecast made at { $time }
curve-after = After
curve-lower = 1 in 10 under
curve-upper = 1 in 10 over
curve-happened = What happened
