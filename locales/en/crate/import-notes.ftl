# $format is a brand, or one of the import-format phrases.
import-read =
    Read as { $format }: { $readings ->
        [one] 1 reading
       *[other] { $readings } readings
    }, { $meals ->
        [one] 1 meal
       *[other] { $meals } meals
    }, { $doses ->
        [one] 1 dose
       *[other] { $doses } doses
    }.
import-format-stored = stored data
import-format-plain = a plain table
import-format-notes = a table of notes
import-format-apple-health = Apple Health
import-format-libre-desktop = FreeStyle Libre desktop software
import-format-hupa-ucm = the HUPA-UCM cohort
import-format-shanghai = the Shanghai cohort

## The clock. A zone is a name such as Europe/Madrid or UTC+02.

import-zone = Times are shown in the time zone { $zone }.
import-zones = Times are shown in the time zones { $zones }, each from the date that the files give for it.
import-zone-fallback = No file gives a time zone, so times are shown in { $zone }.
import-zone-borrowed = Some times have no zone of their own, so they follow the nearest that have one, in { $zone }.
import-zone-of-export = The file writes every time in { $zone }, as on the day of export, so times before a clock change may be an hour off.
import-zone-sign-open = A profile gives the zone as "{ $name }", which programs write both for a zone ahead of UTC and for one behind. Times are shown in { $zone }.
import-zone-chosen-over-file = The files have times in { $other }, but they are shown in { $zone }, as you chose.
import-zone-file-over-profile = A profile gives the zone as { $other }, but the data itself is in { $zone }, which is used.
import-zone-file-over-device = The latest times are shown in { $zone }, as the files say, although this device is in { $other }.
import-clock-back = The clock went back { $minutes } minutes on { $date }; durations allow for it.
import-clock-forward = The clock went forward { $minutes } minutes on { $date }; durations allow for it.

## What was left out or changed. $what is one of the headings below it, and $shown counts the line numbers in $lines.

import-remark =
    { $shown ->
        [0] { $what }: { $count }.
        [one] { $what }: { $count } (line { $lines }).
       *[other] { $what }: { $count } (lines { $lines }).
    }
import-remark-really-mg-dl = Values read as mg/dL, which they plainly are, although the header says mmol/L
import-remark-really-mmol-l = Values read as mmol/L, which they plainly are, although the header says mg/dL
import-remark-looks-mg-dl = Values with no stated unit, read as mg/dL from their size
import-remark-looks-mmol-l = Values with no stated unit, read as mmol/L from their size
import-remark-dates-repaired = Dates put right after a spreadsheet swapped their day and month
import-remark-out-of-range = Readings beyond the sensor's range, counted as very low or very high
import-remark-passes-inferred = Readings of a repeated hour, put in the order that gives the smoothest curve
import-remark-unknown-zone = Time zones left out because their names are not known
import-remark-unreadable-time = Rows left out because they have no readable date and time
import-remark-unreadable-value = Values left out because they are not numbers
import-remark-impossible-value = Values left out because they are impossibly small or large
import-remark-status-code = Values left out because they are the sensor's status codes
import-remark-cut-short = Values left out because the file ends in the middle of their row
import-remark-scan = Scans left out because the sensor's own history is used
import-remark-not-sensor = Strip values, calibrations and alert thresholds left out
import-remark-excluded = Readings left out because the file marks them as excluded
import-remark-interpolated = Rows left out because they were filled in, not measured
import-remark-not-a-dose = Rows left out because they are a pump's background insulin or a day's total
import-remark-duplicate = Repeated readings, meals or doses, counted once
import-remark-overlap = Readings left out because another covers the same minutes
import-remark-other-rows = Rows left out because their table holds no sensor readings, meals or doses
import-remark-other-files = Inner files or sheets left out because they hold nothing that Lowcast reads
import-remark-lone-low = Single values under 39 mg/dL left out because the readings around them are far higher
import-remark-finger-prick = Finger pricks left out because they are a meter's values, not a sensor's
import-remark-no-rhythm = Values left out because they come too seldom to be a sensor's, as finger pricks do
import-remark-other-measure = Rows left out because they measure something other than glucose, a meal or a dose
import-remark-no-amount = Rows that look like a meal or a dose, left out because they give no amount taken
import-remark-unread-amount = Amounts of insulin or carbohydrate left out because their column may hold a total, not one dose or meal
import-remark-without-amount = Meals and doses kept without an amount, because the file gives none
import-remark-unnamed-values = Values read as glucose, although nothing in the file names glucose or a unit
import-remark-not-delivered = Entries for a bolus left out because the file says that it was not delivered
import-remark-note = Notes kept
import-remark-long-note = Notes cut to their first 500 characters
import-remark-too-many-notes = Notes left out because their table has more than 50,000
import-remark-nothing-read = Rows left out because they hold no reading, meal or dose, such as alarms and settings
import-remark-second-column = Values left out because they stand in a second column of glucose
import-remark-other-clock = Changes of this device's clock left out because the sensor's clock did not change with it
