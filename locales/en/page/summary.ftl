summary-pick = Period
summary-pick-days = { $days } days
summary-pick-whole = All
summary-pick-dates = Dates
summary-from = From
summary-to = To
summary-print = Print for an appointment

summary-period = { $dates }: { $days ->
    [one] one day
   *[other] { $days } days
}, with readings { $coverage } of the time
summary-period-before = “Before” is { $dates }: { $days ->
    [one] one day
   *[other] { $days } days
}, with readings { $coverage } of the time.
summary-nothing-before = The days before have too few readings to compare with.
summary-current = This period
summary-previous = Before

summary-not-typical = This period may not be typical of you. Clinics look for 14 days with readings at least 70% of the time.
summary-needs-hours = Too little data. This needs at least 17 hours of readings.
summary-needs-days = Too little data. This needs readings round the clock on at least five days.
summary-too-little = too little data

summary-ranges = Time in ranges
summary-range = Range
summary-headline = of the time in range
summary-very-high = Very high
summary-high = High
summary-in-range = In range
summary-low = Low
summary-very-low = Very low
summary-above-range = High + very high
summary-below-range = Low + very low
summary-tight-range = Tight range
summary-over = over { $glucose }
summary-under = under { $glucose }
summary-target = Target
summary-met = ✓ met
summary-missed = not met
summary-ranges-note = Times are for an average day. The targets are from the international consensus; your care team may set others.

summary-figures = Average and swings
summary-figure = Figure
summary-on-average = on average
summary-mean = Mean
summary-gmi = Glucose management indicator (GMI)
summary-gmi-detail = an estimate of HbA1c; a lab test can differ
summary-sd = Standard deviation (SD)
summary-sd-detail = the spread round the mean, { $unit }
summary-cv = Variability (CV)
summary-cv-detail = the spread of your readings, as a share of the mean
summary-mage = Large swings (MAGE)
summary-mage-detail = their average size, { $unit }
summary-no-swings = none
summary-gri = Glycemia risk index (GRI)
summary-gri-detail = from 0 to 100; lower is better
summary-lbgi = Low glucose index (LBGI)
summary-lbgi-detail = rises with more and deeper lows
summary-hbgi = High glucose index (HBGI)
summary-hbgi-detail = rises with more and greater highs

summary-episodes = Episodes
summary-level = Level
summary-extended-low = Long low
summary-extended-low-detail = over 2 hours
summary-day = Day
summary-night = Night
summary-episodes-note = An episode lasts 15 minutes or more; the time under a count is their average length. Very low and long ones also count as low, and very high ones as high.

summary-profile = Your typical day
summary-profile-chart = Percentiles of glucose by time of day, in { $unit }
summary-time = Time
summary-median = Median
summary-inner = Half of readings
summary-outer = 9 in 10 readings

summary-calendar = Day by day
summary-calendar-note = Each day runs from midnight to midnight and shows its time in range, or a dash where it has too little data. ▼ counts low episodes.
summary-calendar-pick = Pick a day to see it large below.
summary-earlier-weeks = Earlier weeks
summary-later-weeks = Later weeks
summary-no-readings = no data
summary-covered = Time with readings
summary-lows = Low episodes
summary-highs = High episodes
summary-day-lows = { $count ->
    [one] low episode
   *[other] low episodes
}
summary-targets = Targets
summary-targets-adults = Most adults
summary-targets-older = Older or high-risk
summary-targets-pregnancy = Pregnancy
summary-targets-own = My own range
# $set is one of the four names above.
summary-targets-named = Targets: { $set }, { $range }.
summary-own-low = Lower limit, { $unit }
summary-own-high = Upper limit, { $unit }
summary-own-refused = This range is not used. Both limits must lie between { $least } and { $most }, the lower one first.
summary-more = More figures
summary-fewer = Fewer figures
summary-months = Month by month
summary-month = Month
summary-night-rule = An episode counts as night if 15 minutes of it fall between 00:00 and 06:00.
visit-details = Add your name and questions
visit-name = Your name
visit-questions = Your questions, one a line
visit-keep = Keep these on this device
visit-notes = Print my notes too
visit-holds = The sheet also has this period's findings, figures and worst lows, and the change that you compare below.
