import-empty = The file is empty.
import-pdf = This is a PDF, which holds a report and not the readings. Export the data as CSV.
import-picture = This is a picture. Export the data as CSV.
import-gzip = This file is packed with gzip. Unpack it first.
import-database = This is an app's own database, which Lowcast does not read. Export the data from the app as CSV.
# The quoted words are xDrip+'s own menu items, which stay in English.
import-xdrip-database = This is the database of xDrip+, which Lowcast does not read. In xDrip+, choose "Import / Export features" and then "Export CSV (SiDiary format)".
import-binary = This is a binary file, not a sensor export in text, zip or Excel form.
import-parquet = This is a Parquet table, not a sensor export. To study the people in it, give it to the command "lowcast metrics". For one person, save their rows as CSV.
import-no-table = This is not a sensor export that Lowcast knows, nor a table with a column of dates and times and a column headed as glucose.
import-foreign-json = This JSON file holds no Nightscout or Tidepool data.
import-foreign-markup = This is a web page or an XML file other than Apple Health's export.xml.
import-foreign-archive = Nothing in this archive is a sensor export that Lowcast knows.
import-damaged = The file is damaged or cut short. Export it again.
import-damaged-at = The file is damaged or cut short at line { $line }. Export it again.
import-damaged-workbook = The Excel workbook is damaged or cut short. Export it again.
import-several-people = The table holds several people, told apart by the column "{ $column }": another starts at line { $line }. Make a file for each. To study them together, give the table to the command "lowcast metrics".
import-damaged-archive = The zip archive or Excel workbook is damaged or cut short. Download or export it again.
import-locked = The file is locked with a password. Open it, save a copy without one, and use that.
import-other-packing = The zip archive is packed in a way that Lowcast cannot unpack. Unpack it first.
import-interrupted = The file could not be read to its end. It may have been moved or changed meanwhile, so try again.
import-people-in-columns = The table seems to hold several people, with a column each, such as "{ $first }" and "{ $second }". Make a file for each, with one column headed as glucose.
import-people-unmarked = The table seems to hold several people: the column "{ $column }" has very different values for the same minutes, as on line { $line }. Make a file for each.
import-other-quantity = The table is marked "{ $title }", which is not glucose. Use your sensor's export, or if these values are glucose, head their column "Glucose".
import-date-order-needed = The dates can be read with the day or the month first, as { $date } on line { $line }. Which comes first?
import-mixed-date-orders = The day comes first on line { $dayLine }, but the month on line { $monthLine }. Export the file again, or write all its dates one way.
import-half-day-clock = The times are on a 12-hour clock with no AM or PM, as line { $line } shows. Export the file again, or save it with 24-hour times.
import-unit-needed = Neither the header nor the values tell the unit. Is it mg/dL or mmol/L?
import-zone-needed = The times are in UTC and no file gives a time zone. Which zone were you in?
import-zone-sign-needed = The profile gives the time zone as "{ $name }", which can mean ahead of UTC or behind it. Which zone were you in?
import-unknown-zone = "{ $name }" is not a time zone. Write it as Europe/Madrid or +01:00.
import-no-readings = There are no sensor readings.
import-only-finger-pricks = There are no sensor readings. Finger pricks from a meter are too far apart to use, so add your sensor's export.
import-only-notes = There are notes, but no sensor readings. Add this file to your sensor's export.
# Two whole sentences, one after the other.
import-two-sentences = { $first } { $second }
import-stored-damaged = The stored data is damaged. Import your files again.
import-stored-newer = The data was stored by a newer Lowcast. Update Lowcast to read it.

## Limits

import-limit-file = The file is over the limit of { $most } MB in a file.
import-limit-unpacked = The file is over the limit of { $most } MB unpacked.
import-limit-held = The file is over the limit of { $most } MB in a workbook or an inner archive.
import-limit-workbook-unpacked = The file is over the limit of { $most } MB in an unpacked workbook.
import-limit-packing = The file is over the limit of { $most } times its size when unpacked.
import-limit-archive-depth = The file is over the limit of { $most } archives inside one another.
import-limit-parts = The file is over the limit of { $most } files or tables.
import-limit-entries = The file is over the limit of { $most } readings, meals and doses.
import-limit-line = The file is over the limit of { $most } bytes in a line.
import-limit-columns = The file is over the limit of { $most } columns.
import-limit-item = The file is over the limit of { $most } MB in one entry.
import-limit-nesting = The file is over the limit of { $most } levels of nesting.
