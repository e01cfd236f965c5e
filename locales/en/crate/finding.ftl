# The first things that a person reads about a period. Short, plain, and never advice.
# $time is finding-minutes or finding-hours.
finding-time-low = You were under { $glucose } for { $share } of the time, about { $time } a day.
finding-time-high = You were over { $glucose } for { $share } of the time, about { $time } a day.
# Always more than one.
finding-minutes = { $minutes } minutes
finding-hours = { $hours } hours
finding-target = The target is under { $limit }.
finding-target-and-before = The target is under { $limit }; the period before had { $before }.
# $night says how many of them were at night: none, some ($nights) or all.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] You had one low of over 2 hours, at night.
       *[none] You had one low of over 2 hours.
    }
   *[other] { $night ->
        [all] You had { $count } lows of over 2 hours, all at night.
        [some] You had { $count } lows of over 2 hours, { $nights } of them at night.
       *[none] You had { $count } lows of over 2 hours.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] You had one low under { $glucose }, at night.
       *[none] You had one low under { $glucose }.
    }
   *[other] { $night ->
        [all] You had { $count } lows under { $glucose }, all at night.
        [some] You had { $count } lows under { $glucose }, { $nights } of them at night.
       *[none] You had { $count } lows under { $glucose }.
    }
}
# These two follow recurring-window-nights or recurring-window-days.
finding-window-confirmed = Lows keep coming at that time.
finding-window-tentative = It was your most common time for lows, which may be chance.
# $finding is recurring-finding. The heading over it names a shorter period.
finding-whole-record = Over your whole record: { $finding }
finding-tentative = It may be chance.
finding-less-low = Better than the period before: time under { $glucose } fell from { $before } to { $now }.
finding-more-in-range = Better than the period before: time in range rose from { $before } to { $now }.
finding-on-target = You were in range { $share } of the time, and met the targets for time low and high.
# After a break in wear, or with a mistyped date.
finding-passed-over = { $lows ->
    [0] The readings after these days, up to { $date }, are too few to sum up.
    [one] The readings after these days, up to { $date }, are too few to sum up. They hold one low.
   *[other] The readings after these days, up to { $date }, are too few to sum up. They hold { $lows } lows.
}
