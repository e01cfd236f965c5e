groups-tally = { $seen } of { $of }
groups-whole-record = Whole record
groups-low-between = A low, { $from }–{ $to }
# In these two, $finding is a whole sentence.
groups-clear = { $finding } That is more than your usual swing.
groups-unclear = { $finding } That is the largest difference in lows, and it could be chance.
groups-alike = Nothing differs by more than your usual swing.
groups-too-little = Too little data: this takes five days of each kind.
weekends-heading = Weekdays and weekends
weekends-weekdays = Mon–Fri
weekends-weekends = Sat, Sun
# $quarter is which six hours, from midnight. $others and $own are groups-tally.
weekends-lows = { $quarter ->
    [0] A low came on { $others } weekday nights, and { $own } weekend ones.
    [1] A low came on { $others } weekday mornings, and { $own } weekend ones.
    [2] A low came on { $others } weekday afternoons, and { $own } weekend ones.
   *[3] A low came on { $others } weekday evenings, and { $own } weekend ones.
}
weekends-mean = Your mean was { $others } { $unit } on weekdays, and { $own } at weekends.
weekends-in-range = You were in range { $others } of the time on weekdays, and { $own } at weekends.
