opening-drop = Drop to open it on this device
opening-reading = Reading…
opening-failed = That could not be opened.
opening-merged = { $count ->
    [one] The file was added to your earlier readings. If it is someone else's, undo this.
   *[other] The files were added to your earlier readings. If they are someone else's, undo this.
}
opening-undo = Undo
opening-ask-date_order_needed = Which comes first in your dates?
opening-day-first = The day: { $written } is { $date }
opening-month-first = The month: { $written } is { $date }
opening-ask-unit_needed = Which unit does your sensor show?
opening-mg-dl = mg/dL, with numbers like 110
opening-mmol-l = mmol/L, with numbers like 6.1
opening-ask-time_zone_needed = Where were you when you wore the sensor?
opening-zone = Time zone
opening-use-zone = Use this time zone
opening-other-zone = I was in another time zone
opening-notes = What was read, and what was left out
opening-all-files = The whole record
opening-restored = Your backup is open, with its settings and models. None of it is saved in this browser yet.
opening-keep-restored = Keep them in this browser
opening-merged-backup = The backup was added to your earlier readings, with its settings and models.
opening-undo-later = Until your next change, you can also undo it under “Data”.
opening-nothing-new = { $count ->
    [one] The file holds nothing that you did not have already.
   *[other] The files hold nothing that you did not have already.
}
opening-ask-unnamed = Are these glucose readings?
opening-unnamed = Nothing in { $files } says that its values are glucose, or gives their unit. A table of heart rate or steps looks just the same, and would give false lows and highs.
opening-is-glucose = Yes, they are from a glucose sensor
opening-ask-disagreement = Are these the same person's readings?
opening-disagreement = The new readings and the earlier ones share { $shared } h, and disagree in { $differing } h of that. On { $time } the earlier ones have { $earlier }, and the new ones { $later }.
opening-disagreement-causes = They may be someone else's, from a second sensor, or in another time zone. Nothing has been changed yet.
opening-alone = Open the new readings on their own
opening-alone-hint = What this browser remembers stays as it is.
opening-prefer = If they are one person's, they can be joined. Choose which count in the hours that they share:
opening-prefer-earlier = Join, and keep the earlier readings
opening-prefer-later = Join, and take the new readings
opening-ask-clash = Are these files the same person's?
opening-clash = { $first } and { $second } share { $shared } h, and disagree in { $differing } h of that. On { $time } the first has { $earlier }, and the second { $later }.
opening-clash-advice = Together they would give figures that are true of neither. Unless one person wore two sensors, cancel and open one file at a time.
opening-are-one-persons = They are one person's: open them together
