opening-drop = Drop to open it on this device
opening-reading = Reading…
opening-failed = That could not be opened.
opening-merged = { $count ->
    [one] The file was added to your earlier readings. If it is someone else's, undo this.
   *[other] The files were added to your earlier readings. If they are someone else's, undo this.
}
opening-undo = Undo
opening-ask-date_order_needed = Which comes first in your dates?
opening-day-first = The day: 03/04 is 3 April
opening-month-first = The month: 03/04 is March 4
opening-ask-unit_needed = Which unit does your sensor show?
opening-mg-dl = mg/dL, with numbers like 110
opening-mmol-l = mmol/L, with numbers like 6.1
opening-ask-time_zone_needed = Where were you when you wore the sensor?
opening-zone = Time zone
opening-use-zone = Use this time zone
opening-other-zone = I was in another time zone
opening-notes = What was read, and what was left out
opening-all-files = The whole record
opening-restored = Your backup is open, with its settings and models. Its readings are not saved in this browser yet.
opening-keep-restored = Keep them in this browser
