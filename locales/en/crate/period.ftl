period-error-empty = A period must have at least one day.
period-error-backwards = The period ends on { $last }, before it starts on { $first }.
period-error-no-record = There are no sensor readings.
period-error-no-readings = That period has no readings. The record runs from { $first } to { $last }.
period-error-trace = A trace needs a span that ends after it starts, and at least two points.
period-error-own-range = Your own range must run upwards, and lie within 55 to 250 mg/dL (3.1 to 13.9 mmol/L).
