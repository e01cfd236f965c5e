compare-error-days = Ein Vergleich umfasst 1 bis { $most } Tage je Seite.
compare-before = Davor
compare-after = Danach
compare-difference = Differenz
compare-side = { $days ->
    [one] { $side }: { $first } bis { $last }, mit Messwerten an einem Tag.
   *[other] { $side }: { $first } bis { $last }, mit Messwerten an { $days } Tagen.
}
compare-lead = { $count ->
    [0] Nichts hat sich stärker verändert, als es bei dir ohnehin schwankt. Eine kleine Veränderung kann darin verborgen sein.
    [one] Eine dieser { $of } Zahlen hat sich stärker verändert, als sie bei dir ohnehin schwankt.
   *[other] { $count } dieser { $of } Zahlen haben sich stärker verändert, als sie bei dir ohnehin schwanken.
}
compare-lead-too-little = Es braucht fünf Tage mit Messwerten je Seite, um eine Veränderung vom Zufall zu unterscheiden.
compare-caution = Ein Unterschied beweist nicht seine Ursache: Auch Essen, Krankheit, Bewegung oder ein neuer Sensor können dahinterstecken. Und bei so vielen Zahlen kann eine zufällig auffallen.
compare-all-day = Rund um die Uhr
compare-nights = Nachts, 00:00–06:00
compare-days = Tagsüber, 06:00–24:00
compare-mean = Mittelwert
compare-in-range = Zeit im Zielbereich
compare-under = Zeit unter { $glucose }
compare-over = Zeit über { $glucose }
compare-interval = vermutlich { $low } bis { $high }
compare-verdict = { $verdict ->
    [higher] Höher
    [lower] Niedriger
    [unclear] In deiner üblichen Schwankung
   *[too_little] Zu wenig Daten
}
compare-needs-days = { $days ->
    [one] { $verdict }: Es fehlt noch ein Tag
   *[other] { $verdict }: Es fehlen noch { $days } Tage
}
compare-more-days = { $days ->
    [one] { $verdict }; ein Tag mehr je Seite könnte es klären
   *[other] { $verdict }; etwa { $days } Tage mehr je Seite könnten es klären
}
