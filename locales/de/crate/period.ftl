period-error-empty = Ein Zeitraum muss mindestens einen Tag umfassen.
period-error-backwards = Der Zeitraum endet am { $last }, vor seinem Beginn am { $first }.
period-error-no-record = Es gibt keine Sensorwerte.
period-error-no-readings = In diesem Zeitraum gibt es keine Messwerte. Die Daten reichen vom { $first } bis zum { $last }.
period-error-trace = Ein Verlauf braucht eine Zeitspanne, die nach ihrem Beginn endet, und mindestens zwei Punkte.
period-error-own-range = Dein eigener Zielbereich muss aufsteigend sein und zwischen 55 und 250 mg/dL (3,1 und 13,9 mmol/L) liegen.
