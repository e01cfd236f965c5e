compare-error-days = A comparison takes from 1 to { $most } days on each side.
compare-before = Before
compare-after = After
compare-difference = Difference
# $side is compare-before or compare-after.
compare-side = { $days ->
    [one] { $side }: { $first } to { $last }, with readings on one day.
   *[other] { $side }: { $first } to { $last }, with readings on { $days } days.
}
compare-lead = { $count ->
    [0] Nothing changed by more than your usual swing. A small change could still hide in it.
    [one] One of these { $of } figures changed by more than your usual swing.
   *[other] { $count } of these { $of } figures changed by more than your usual swing.
}
compare-lead-too-little = It takes five days of readings on each side to tell a change from chance.
compare-caution = A difference does not prove its cause: food, illness, exercise or a new sensor may have changed too. And among this many figures, one can stand out by chance.
compare-all-day = Round the clock
compare-nights = Nights, 00:00–06:00
compare-days = Days, 06:00–24:00
compare-mean = Mean
compare-in-range = Time in range
compare-under = Time under { $glucose }
compare-over = Time over { $glucose }
# Where the lasting difference likely lies. Both numbers have a sign.
compare-interval = likely { $low } to { $high }
compare-verdict = { $verdict ->
    [higher] Higher
    [lower] Lower
    [unclear] Within your usual swing
   *[too_little] Too little data
}
# In these two, $verdict is compare-verdict.
compare-needs-days = { $days ->
    [one] { $verdict }: one more day is needed
   *[other] { $verdict }: { $days } more days are needed
}
compare-more-days = { $days ->
    [one] { $verdict }; one more day a side may tell
   *[other] { $verdict }; about { $days } more days a side may tell
}
