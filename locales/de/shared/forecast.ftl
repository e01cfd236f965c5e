forecasts-caution = Ein kleines Risiko schließt eine Unterzuckerung nicht aus. Diese Prognosen sehen nur die Messwerte deines Sensors: Von Insulin, Essen, Bewegung oder Alkohol wissen sie nichts.

forecasts-fresh = Letzter Messwert: { $when }.
forecasts-not-now = Diese Prognosen gelten nicht für jetzt.
forecasts-stale = Der letzte Messwert war { $ago } ({ $when }), und sie wissen nichts von der Zeit danach. Öffne für aktuelle Prognosen einen neuen Export.
forecasts-ahead = Der letzte Messwert ({ $when }) liegt nach der Uhrzeit dieses Geräts. Prüfe bei beiden Datum und Zeitzone.
forecasts-fitted = An dich angepasst

forecasts-night-tonight = Heute Nacht
forecasts-night-last = Letzte Nacht
forecasts-night-other = Die Nacht ab { $date }
forecasts-hour = { $when ->
    [now] Die nächste Stunde
   *[then] Die Stunde nach dem letzten Messwert
}
forecasts-half-hour = { $when ->
    [now] Die nächsten 30 Minuten
   *[then] Die 30 Minuten nach dem letzten Messwert
}
forecasts-two-hours = { $when ->
    [now] Die nächsten zwei Stunden
   *[then] Die zwei Stunden nach dem letzten Messwert
}
forecasts-two-hours-high = { $when ->
    [now] Überzuckerung in den nächsten zwei Stunden
   *[then] Überzuckerung in den zwei Stunden nach dem letzten Messwert
}
forecasts-day = { $when ->
    [now] Die nächsten 24 Stunden
   *[then] Die 24 Stunden nach dem letzten Messwert
}
forecasts-task-low_night = Nacht
forecasts-task-low_30min = 30 Minuten
forecasts-task-low_60min = 1 Stunde
forecasts-task-low_120min = 2 Stunden
forecasts-task-high_120min = Zu hoch in 2 Stunden
forecasts-task-low_24h = 24 Stunden

forecasts-beyond = { $direction ->
    [high] über { $glucose }
   *[low] unter { $glucose }
}
forecasts-chance-of = { $task ->
    [low_night] Risiko für mindestens 15 Minuten { $limit }
    [high_night] Risiko für mindestens 15 Minuten { $limit }
   *[other] Risiko für einen Messwert { $limit }
}
forecasts-lower = Niedriger als bei dir üblich
forecasts-near = Etwa wie bei dir üblich
forecasts-higher = Höher als bei dir üblich
forecasts-usual-nights = Bei dir üblich in diesen Stunden: { $events } der letzten { $of } Nächte{ $rate } { $direction ->
    [high] mit hohem Wert
   *[low] mit Unterzuckerung
}
forecasts-usual-days = Bei dir üblich: { $events } der letzten { $of } Tage{ $rate } { $direction ->
    [high] mit hohem Wert
   *[low] mit Unterzuckerung
}
forecasts-in-brackets = { " " }({ $rate })
forecasts-usual-rate = Bei dir üblich: { $rate }, über alle Tageszeiten
forecasts-no-grounds = Es gibt keinen guten Grund, das Risiko niedriger oder höher als sonst einzuschätzen. Richte dich also nach deiner üblichen Häufigkeit.
forecasts-no-usual = Für deine übliche Häufigkeit braucht es etwa eine Woche aktueller Messwerte, die nicht schon jenseits der Grenze liegen.

forecasts-already_beyond = Keine Prognose: Die Glukose lag bei diesem Messwert schon { $limit }. Wenn das noch so ist, folge dem Plan, den du mit deinem Diabetesteam vereinbart hast.
forecasts-too_little_data = Keine Prognose: Die Datei ist zu kurz. Diese Prognose braucht { $task ->
    [low_24h] Messwerte eines ganzen Tages.
    [low_night] Messwerte aus mehreren Stunden vor der Schlafenszeit.
   *[other] mehr Messwerte.
}
forecasts-gap = Keine Prognose: Kurz davor fehlen zu viele Messwerte.
forecasts-no_bedtime_reading = Keine Prognose: In den 20 Minuten vor der Schlafenszeit gab es keinen Messwert.
forecasts-threshold_not_learnt = Keine Prognose: Das verwendete Modell hat nicht gelernt, Glukose { $limit } vorherzusagen.
forecasts-not_logged = Keine Prognose: Das verwendete Modell braucht Einträge zu Insulin oder Kohlenhydraten (in Gramm), und in den letzten zwei Tagen dieser Aufzeichnung fehlen sie.

forecasts-drivers = Was den Ausschlag gab, verglichen mit sonst
forecasts-no-drivers = Nichts fiel auf.
forecasts-raises = Erhöht durch
forecasts-lowers = Gesenkt durch
forecasts-driver-level = deinen Glukosewert ({ $glucose })
forecasts-driver-trend = deinen Trend ({ $way ->
    [up] in { $time } um { $change } gestiegen
    [down] in { $time } um { $change } gefallen
   *[flat] keine Änderung in { $time }
})
forecasts-driver-last-day = die 24 Stunden davor ({ $direction ->
    [high] höchster
   *[low] niedrigster
} Messwert { $glucose })
forecasts-driver-days = deine letzten Tage ({ $direction ->
    [high] Überzuckerungen
   *[low] Unterzuckerungen
} an { $events } von { $of })
forecasts-driver-nights = deine letzten Nächte ({ $direction ->
    [high] Überzuckerungen
   *[low] Unterzuckerungen
} in { $events } von { $of })

forecasts-night-earlier = Eine Prognose für die kommende Nacht braucht eine Datei, die zwischen { $from } und { $until } endet. Diese tut das nicht, daher siehst du hier ihre letzte Nacht, mit der Prognose von { $bedtime }.
forecasts-riskier = { $riskier ->
    [first] Die erste Hälfte ist riskanter:
    [second] Die zweite Hälfte ist riskanter:
   *[neither] Beide Hälften sind etwa gleich:
}
forecasts-halves = { $first } bis { $middle } und { $second } von da an bis { $until }.
forecasts-outcome = Was geschah:
forecasts-outcome-low = eine Unterzuckerung, bis hinunter auf { $lowest }.
forecasts-outcome-brief = ein Abfall auf { $lowest }, aber weniger als 15 Minuten { $limit }.
forecasts-outcome-none = keine Unterzuckerung. Der niedrigste Messwert war { $lowest }.
forecasts-outcome-high = eine Überzuckerung, bis hinauf auf { $highest }.
forecasts-outcome-no-high = keine Überzuckerung von 15 Minuten oder mehr. Der höchste Messwert war { $highest }.
forecasts-outcome-unknown = Die Datei enthält zu wenig von dieser Nacht, um das zu sagen.

forecasts-curve-title = Wohin deine Glukose gehen könnte
forecasts-curve-band = Die Glukose bleibt in etwa 8 von 10 Fällen im Band und liegt in etwa 1 von 10 Fällen darunter.
forecasts-curve-none = Keine Kurve: Kurz davor fehlen zu viele Messwerte.

forecasts-fit-outdated = Deine Anpassung gehört zu einem Modell, das nicht mehr verwendet wird, daher entstehen diese Prognosen ohne sie. Du kannst neu anpassen.

forecasts-low-then = { $level ->
    [very_low] Der letzte Messwert war sehr niedrig: { $glucose }
   *[low] Der letzte Messwert war niedrig: { $glucose }
}
forecasts-low-plan = Wenn du noch unterzuckert bist, folge dem Plan, den du mit deinem Diabetesteam vereinbart hast.
curve-while-low = Bei einer Unterzuckerung wird keine Prognose gezeichnet. Sie würde nur deshalb eine Erholung zeigen, weil Menschen ihre Unterzuckerungen behandeln.
