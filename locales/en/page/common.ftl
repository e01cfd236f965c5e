common-as-table = Show as a table
common-working = Working…
common-cancel = Cancel
common-print = Print
common-earlier = Earlier
common-later = Later
common-unexpected = Something went wrong: { $cause }
common-live = Follow your sensor live
