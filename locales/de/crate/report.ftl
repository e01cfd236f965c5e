report-error-targets = „{ $name }“ ist keine Zielvorgabe. Wähle adults, older, pregnancy oder einen Bereich wie 80-160.
report-period = Zeitraum: { $dates }
report-period-before = Davor: { $dates }
report-dates = { $days ->
    [one] { $first } bis { $last }, { $days } Tag, { $coverage } erfasst
   *[other] { $first } bis { $last }, { $days } Tage, { $coverage } erfasst
}
report-not-typical = Das ist vielleicht nicht typisch: Dafür braucht es 14 Tage, in denen 70 % der Zeit erfasst sind.
report-too-little = zu wenig Daten
report-needs-hours = Zu wenig Daten für Bereiche, Kennzahlen und Episoden: Sie brauchen 17 Stunden.
report-needs-days = Zu wenig Daten für das Tagesprofil: Es braucht fünf Tage.
report-target-set = { $set ->
    [older] Es gelten die internationalen Ziele für ältere Menschen und Menschen mit hohem Risiko.
    [pregnancy] Es gelten die internationalen Ziele für eine Schwangerschaft mit Typ-1-Diabetes.
    [own] Der Zielbereich ist dein eigener. Angezeigte Ziele sind die internationalen für die meisten Erwachsenen.
   *[adults] Es gelten die internationalen Ziele für die meisten Erwachsenen.
}
report-caution = Lowcast ist kein Medizinprodukt. Dein Diabetesteam kann andere Ziele festlegen.

report-now = Zeitraum
report-before = Davor
report-target = Ziel
report-below = unter { $limit }
report-over = über { $limit }
report-at-most = höchstens { $limit }
report-met = erreicht
report-not-met = nicht erreicht

report-ranges = Zeit in den Bereichen, { $unit }
report-very-high = Sehr hoch, über { $glucose }
report-high-range = Hoch, { $range }
report-in-range = Im Zielbereich, { $range }
report-low-range = Niedrig, { $range }
report-very-low = Sehr niedrig, unter { $glucose }
report-all-over = Gesamte Zeit über { $glucose }
report-all-under = Gesamte Zeit unter { $glucose }
report-tight-range = Enger Zielbereich, { $range }

report-figures = Kennzahlen
report-mean = Mittelwert
report-sd = Standardabweichung
report-cv = Variationskoeffizient
report-gmi = Glukosemanagement-Indikator (GMI)
report-gri = Glykämie-Risikoindex (GRI)
report-lbgi = Index für niedrige Glukose (LBGI)
report-hbgi = Index für hohe Glukose (HBGI)
report-mage = Mittlere große Schwankung (MAGE)
report-no-swings = keine Schwankungen

report-episodes = Episoden ab 15 Minuten
report-low = Niedrig, unter { $glucose }
report-long-low = Über 2 Stunden unter { $glucose }
report-high = Hoch, über { $glucose }
report-by-day = Tag
report-by-night = Nacht
report-mean-length = Mittl. Dauer
report-minutes = { $minutes } min

report-profile = Tagesprofil
report-median = Median

report-days = Tage
report-hours = Stunden
report-day-below = Darunter
report-day-in-range = Im Ziel
report-day-above = Darüber
report-lows = Unterz.
report-highs = Überz.
report-weekday-short = { $weekday ->
    [0] Mo
    [1] Di
    [2] Mi
    [3] Do
    [4] Fr
    [5] Sa
   *[6] So
}
report-months = Monate
report-night-rule = Eine Episode zählt zur Nacht, wenn 15 Minuten davon zwischen 00:00 und 06:00 liegen.
