sheet-error-too-long = The sheet has room for a name of { $name } characters, and questions of { $questions } in all.
sheet-title = For my appointment
sheet-findings = What stands out
sheet-questions = My questions
sheet-profile-key = The line is the median. The dark band holds half of the readings, and the light one 9 in 10. Green is the range.
sheet-worst = The worst lows ({ $count } of { $of })
sheet-change = Before and after a change
sheet-change-key = The typical day, in { $unit }: dashed before, and solid after. Each band holds half of the readings.
sheet-days = The period's last days
sheet-days-key = Each day runs from midnight to midnight and shows its time in range. ▼ counts its lows.
sheet-on-days = { $days ->
    [one] { $amount } (logged on one day)
   *[other] { $amount } (logged on { $days } days)
}
# $amounts is a list of sheet-on-days.
sheet-logged = Insulin and carbs on an average day of the period: { $amounts }. A pump's basal is not included.
sheet-notes = My last notes ({ $count } of { $of })
