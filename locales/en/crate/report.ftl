# `lowcast report` and the visit sheet. Most are cells of tables, so keep them short.
report-error-targets = "{ $name }" is not a set of targets. Choose adults, older, pregnancy, or a range such as 80-160.
report-period = Period: { $dates }
report-period-before = Before: { $dates }
report-dates = { $days ->
    [one] { $first } to { $last }, { $days } day, { $coverage } covered
   *[other] { $first } to { $last }, { $days } days, { $coverage } covered
}
report-not-typical = It may not be typical: that takes 14 days with 70% of the time covered.
report-too-little = too little data
report-needs-hours = Too little data for ranges, figures and episodes: they need 17 hours.
report-needs-days = Too little data for the daily profile: it needs five days.
report-target-set = { $set ->
    [older] The targets are the international ones for older people and those at high risk.
    [pregnancy] The targets are the international ones for pregnancy with type 1 diabetes.
    [own] The range is your own. Any target shown is the international one for most adults.
   *[adults] The targets are the international ones for most adults.
}
report-caution = Lowcast is not a medical device. Your care team may set other targets.

report-now = Period
report-before = Before
report-target = Target
report-below = below { $limit }
report-over = over { $limit }
report-at-most = at most { $limit }
report-met = met
report-not-met = not met

report-ranges = Time in ranges, { $unit }
report-very-high = Very high, over { $glucose }
report-high-range = High, { $range }
report-in-range = In range, { $range }
report-low-range = Low, { $range }
report-very-low = Very low, under { $glucose }
report-all-over = All time over { $glucose }
report-all-under = All time under { $glucose }
report-tight-range = Tight range, { $range }

report-figures = Figures
report-mean = Mean
report-sd = Standard deviation
report-cv = Coefficient of variation
report-gmi = Glucose management indicator (GMI)
report-gri = Glycemia risk index (GRI)
report-lbgi = Low blood glucose index (LBGI)
report-hbgi = High blood glucose index (HBGI)
report-mage = Mean large swing (MAGE)
report-no-swings = no swings

report-episodes = Episodes of 15 minutes or more
report-low = Low, under { $glucose }
report-long-low = Over 2 hours under { $glucose }
report-high = High, over { $glucose }
report-by-day = Day
report-by-night = Night
report-mean-length = Mean length
report-minutes = { $minutes } min

report-profile = Daily profile
report-median = Median

report-days = Days
report-hours = Hours
report-day-below = Below
report-day-in-range = In range
report-day-above = Above
report-lows = Lows
report-highs = Highs
# Monday is 0. All of one length.
report-weekday-short = { $weekday ->
    [0] Mon
    [1] Tue
    [2] Wed
    [3] Thu
    [4] Fri
    [5] Sat
   *[6] Sun
}
report-months = Months
report-night-rule = An episode counts as night if 15 minutes of it fall between 00:00 and 06:00.
