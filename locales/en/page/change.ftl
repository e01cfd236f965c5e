change-title = Did a change help?
change-intro = A new dose, pump setting or routine: give its first day, and see what differs by more than your weeks do anyway.
change-date = I changed something on
change-days = On each side
change-before = Before
change-after = After
change-chart = Your typical day before and after, in { $unit }. Each line is the median, and its band holds half of the readings.
