overview-findings = What stands out, { $dates }
overview-nothing = Nothing stands out in these days.
overview-not-typical = These are few readings, and may not be typical of you.
# A link after each finding.
overview-evidence = See the details
overview-in-range = { $share } in range
# $ago is like "3 months ago".
overview-stale = The last reading was { $ago }, so there is no forecast for now.
overview-ahead = The last reading is later than this device's clock, so there is no forecast for now.
# These two follow a percentage.
overview-low_60min = chance of a low within an hour
overview-low_night = chance of a low tonight
overview-forecasts = All forecasts
# These six label a very small picture: one short word each.
overview-recent = Recent
overview-before = Before
overview-target = Target
overview-after = Then
overview-usually = Usually
overview-lows-a-day = Lows, day by day
# These two follow a percentage too.
overview-low_night-against = chance of a low tonight (your usual: { $rate })
overview-usual-nights = of your recent nights had a low
