summary-pick = Zeitraum
summary-pick-days = { $days } Tage
summary-pick-whole = Alle
summary-pick-dates = Datum
summary-from = Von
summary-to = Bis
summary-print = Für den Arzttermin drucken

summary-period = { $dates }: { $days ->
    [one] ein Tag
   *[other] { $days } Tage
}, mit Messwerten in { $coverage } der Zeit
summary-period-before = „Davor“ ist { $dates }: { $days ->
    [one] ein Tag
   *[other] { $days } Tage
}, mit Messwerten in { $coverage } der Zeit.
summary-nothing-before = Die Tage davor haben zu wenige Messwerte für einen Vergleich.
summary-current = Dieser Zeitraum
summary-previous = Davor

summary-not-typical = Dieser Zeitraum ist vielleicht nicht typisch für dich. Praxen achten auf 14 Tage mit Messwerten in mindestens 70 % der Zeit.
summary-needs-hours = Zu wenig Daten. Dafür braucht es mindestens 17 Stunden Messwerte.
summary-needs-days = Zu wenig Daten. Dafür braucht es an mindestens fünf Tagen Messwerte rund um die Uhr.
summary-too-little = zu wenig Daten

summary-ranges = Zeit in den Bereichen
summary-range = Bereich
summary-headline = der Zeit im Zielbereich
summary-very-high = Sehr hoch
summary-high = Hoch
summary-in-range = Im Zielbereich
summary-low = Niedrig
summary-very-low = Sehr niedrig
summary-above-range = Hoch + sehr hoch
summary-below-range = Niedrig + sehr niedrig
summary-tight-range = Enger Zielbereich
summary-over = über { $glucose }
summary-under = unter { $glucose }
summary-target = Ziel
summary-met = ✓ erreicht
summary-missed = nicht erreicht
summary-ranges-note = Die Zeiten gelten für einen durchschnittlichen Tag. Die Ziele stammen aus dem internationalen Konsens; dein Diabetesteam kann andere festlegen.

summary-figures = Mittelwert und Schwankungen
summary-figure = Kennzahl
summary-on-average = im Schnitt
summary-mean = Mittelwert
summary-gmi = Glukose-Management-Indikator (GMI)
summary-gmi-detail = eine Schätzung des HbA1c; der Laborwert kann abweichen
summary-sd = Standardabweichung (SD)
summary-sd-detail = die Streuung um den Mittelwert, { $unit }
summary-cv = Variabilität (CV)
summary-cv-detail = die Streuung deiner Werte als Anteil des Mittelwerts
summary-mage = Große Schwankungen (MAGE)
summary-mage-detail = ihre mittlere Höhe, { $unit }
summary-no-swings = keine
summary-gri = Glykämie-Risikoindex (GRI)
summary-gri-detail = von 0 bis 100; niedriger ist besser
summary-lbgi = Index für niedrige Glukose (LBGI)
summary-lbgi-detail = steigt mit mehr und tieferen Unterzuckerungen
summary-hbgi = Index für hohe Glukose (HBGI)
summary-hbgi-detail = steigt mit mehr und stärkeren Überzuckerungen

summary-episodes = Episoden
summary-level = Stufe
summary-extended-low = Lange niedrig
summary-extended-low-detail = über 2 Stunden
summary-day = Tag
summary-night = Nacht
summary-episodes-note = Eine Episode dauert mindestens 15 Minuten; die Zeit unter einer Anzahl ist ihre mittlere Dauer. Sehr niedrige und lange zählen auch als niedrig, sehr hohe auch als hoch.

summary-profile = Dein typischer Tag
summary-profile-chart = Perzentile der Glukose nach Tageszeit, in { $unit }
summary-time = Uhrzeit
summary-median = Median
summary-inner = Hälfte der Messwerte
summary-outer = 9 von 10 Messwerten

summary-calendar = Tag für Tag
summary-calendar-note = Jeder Tag geht von Mitternacht bis Mitternacht und zeigt seine Zeit im Zielbereich, oder einen Strich bei zu wenig Daten. ▼ zählt Unterzuckerungen.
summary-calendar-pick = Wähle einen Tag, um ihn unten groß zu sehen.
summary-earlier-weeks = Frühere Wochen
summary-later-weeks = Spätere Wochen
summary-no-readings = keine Daten
summary-covered = Zeit mit Messwerten
summary-lows = Unterzuckerungen
summary-highs = Überzuckerungen
summary-day-lows = { $count ->
    [one] Unterzuckerung
   *[other] Unterzuckerungen
}
summary-targets = Ziele
summary-targets-adults = Die meisten Erwachsenen
summary-targets-older = Älter oder hohes Risiko
summary-targets-pregnancy = Schwangerschaft
summary-targets-own = Eigener Zielbereich
summary-targets-named = Ziele: { $set }, { $range }.
summary-own-low = Untergrenze, { $unit }
summary-own-high = Obergrenze, { $unit }
summary-own-refused = Dieser Bereich wird nicht verwendet. Beide Grenzen müssen zwischen { $least } und { $most } liegen, die niedrigere zuerst.
summary-more = Mehr Kennzahlen
summary-fewer = Weniger Kennzahlen
summary-months = Monat für Monat
summary-month = Monat
summary-night-rule = Eine Episode zählt zur Nacht, wenn 15 Minuten davon zwischen 00:00 und 06:00 liegen.
visit-details = Namen und Fragen hinzufügen
visit-name = Dein Name
visit-questions = Deine Fragen, eine je Zeile
visit-keep = Auf diesem Gerät behalten
visit-notes = Auch meine Notizen drucken
visit-holds = Das Blatt enthält auch die Befunde, Zahlen und schwersten Unterzuckerungen dieses Zeitraums und die Änderung, die du unten vergleichst.
