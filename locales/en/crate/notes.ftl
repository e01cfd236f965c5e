notes-error-length = A note takes from 1 to { $most } characters.
notes-error-time = A note cannot be on { $date }, which is more than a year from your readings.

## Tags. $when is day (the tag's own date), night (the night after it) or next (the day after that).

tags-none = There are no notes on days with readings yet. Note the same word, such as "football", on five days or more, and Lowcast compares those days and the nights after them with the rest.
tags-heading = { $tag }, on { $days } days
tags-others = Others
tags-own = These
tags-hours = { $when ->
    [day] that day
    [night] the night after
   *[next] the next day
}
# In these two, $hours is tags-hours.
tags-row-low = A low { $hours }
tags-row-mean = Mean { $hours }
# $own and $others are groups-tally.
tags-lows = { $when ->
    [day] A low came on { $own } days with “{ $tag }”, and { $others } others.
    [night] A low followed on { $own } nights after “{ $tag }”, and { $others } others.
   *[next] A low followed on { $own } days after “{ $tag }”, and { $others } others.
}
tags-mean = { $when ->
    [day] Your mean was { $own } { $unit } on days with “{ $tag }”, and { $others } on others.
    [night] Your mean was { $own } { $unit } on nights after “{ $tag }”, and { $others } on others.
   *[next] Your mean was { $own } { $unit } on days after “{ $tag }”, and { $others } on others.
}
tags-caution = { $count ->
    [one] One tag was tried.
   *[other] { $count } tags were tried, and each verdict allows for that.
} Nights run from 00:00 to 06:00. A difference does not prove its cause, and you may have written a note because of a low.
# $tags is like "pizza (3); ill (1)".
tags-rare = It takes five days to tell, and these are on fewer: { $tags }.

## Meals

meals-none = No logged meal has readings for the three hours after it.
meals-time = Eaten
meals-rise = Rise
meals-course = Glucose
meals-carbs = Carbs
meals-note = Note
meals-up-to = { $start } to { $peak }, after { $time }
meals-no-higher = no higher than { $start }
meals-groups = Mean rise, by note
meals-group = { $tag } ({ $meals } meals)
meals-key = The rise is to the highest reading in three hours, so it can include a later meal's. Food taken while low is left out. A note belongs to a meal within half an hour of it.
