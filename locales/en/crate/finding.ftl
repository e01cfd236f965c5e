# The first things that a person reads about a period. Short, plain, and never advice.
# $time is finding-minutes or finding-hours.
finding-time-low = You were under { $glucose } for { $share } of the time, about { $time } a day.
finding-time-high = You were over { $glucose } for { $share } of the time, about { $time } a day.
# Always more than one.
finding-minutes = { $minutes } minutes
finding-hours = { $hours } hours
finding-target = The target is under { $limit }.
finding-target-and-before = The target is under { $limit }; the period before had { $before }.
# $night says how many of them began at night: none, some ($nights) or all.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] One low, at night, lasted over 2 hours.
       *[none] One low lasted over 2 hours.
    }
   *[other] { $night ->
        [all] { $count } lows lasted over 2 hours, all at night.
        [some] { $count } lows lasted over 2 hours, { $nights } of them at night.
       *[none] { $count } lows lasted over 2 hours.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] Once, at night, you were under { $glucose } for 15 minutes or more.
       *[none] Once you were under { $glucose } for 15 minutes or more.
    }
   *[other] { $night ->
        [all] You were under { $glucose } for 15 minutes or more { $count } times, always at night.
        [some] You were under { $glucose } for 15 minutes or more { $count } times, { $nights } of them at night.
       *[none] You were under { $glucose } for 15 minutes or more { $count } times.
    }
}
# These two follow recurring-window-nights or recurring-window-days.
finding-window-confirmed = Lows keep coming at that time.
finding-window-tentative = It was your most common time for lows, which may be chance.
# Follows recurring-finding.
finding-whole-record = That is over your whole record.
finding-less-low = Better than the period before: time under { $glucose } fell from { $before } to { $now }.
finding-more-in-range = Better than the period before: time in range rose from { $before } to { $now }.
finding-on-target = You were in range { $share } of the time, and met the targets for time low and high.
