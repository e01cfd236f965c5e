common-as-table = Show as a table
common-working = Working…
common-cancel = Cancel
common-print = Print
common-earlier = Earlier
common-later = Later
common-unexpected = Something went wrong. Try again, and if that does not help, reload the page.
common-live = Follow your sensor live
