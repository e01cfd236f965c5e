forecast-last-reading = Letzter Messwert: { $glucose } ({ $when }).
forecast-ago = { $unit ->
    [minutes] vor { $count } Minuten
    [hours] vor { $count } Stunden
   *[days] vor { $count } Tagen
}
forecast-period = { $title }, { $from } bis { $until }
forecast-curve-point = In { $minutes } Minuten: { $median }, in einem Band von { $low } bis { $high }
forecast-not-a-device = Lowcast ist kein Medizinprodukt und ersetzt nicht die Alarme deines Sensors.
forecast-too-little-data = zu wenig Daten für eine Prognose: Die nächste Stunde braucht eine Stunde an Messwerten, der nächste Tag einen Tag
forecast-overstated = Warnung: { $file } wurde mit einem Verfahren bewertet, das es zu gut aussehen lässt
forecast-frozen-fit = { $file } enthält eine eigene Kopie eines Modells, die kein Update ändert. War das ein eingebautes Modell, wiederhole die Anpassung ohne diese Datei.

review-verdict = { $task }: { $verdict ->
    [better] besser als deine übliche Häufigkeit.
    [no_better] nicht besser als deine übliche Häufigkeit.
    [too_few] { $direction ->
        [high] zu wenige Überzuckerungen für ein Urteil.
       *[low] zu wenige Unterzuckerungen für ein Urteil.
    }
   *[too_few_without] { $direction ->
        [high] zu wenige Tage ohne Überzuckerung für ein Urteil.
       *[low] zu wenige Tage ohne Unterzuckerung für ein Urteil.
    }
}
review-counts = { $direction ->
    [high] Eine Überzuckerung
   *[low] Eine Unterzuckerung
} folgte auf { $events } von { $forecasts } Prognosen (Tage: { $days }).
review-hit-rates = Sie folgte auf { $model } der höchsten Prognosen, bei einer einfachen Regel auf { $rule }.
review-alarms-title = Wenn die 30-Minuten-Prognose Alarme ausgelöst hätte:
review-alarms-level = ab { $chance }
review-alarms-trend = die Trendlinie
review-alarms = { $rule }: vor { $warned } von { $lows } Unterzuckerungen 15 bis 60 Minuten vorher gewarnt; { $false } Fehlalarme pro Tag

fit-not-saved = nichts wurde gespeichert; gib --output ORDNER an, um die Anpassung zu behalten
fit-wrote = { $file } geschrieben
fit-too-little-data = { $task }: zu wenige Tage mit und ohne { $direction ->
    [high] Überzuckerung
   *[low] Unterzuckerung
} für eine Anpassung.
fit-verdict = { $task }: { $verdict ->
    [kept] übernommen.
   *[not_kept] nicht klar besser, daher nicht übernommen.
} In den späteren Wochen betrug der Gewinn beim Log-Loss { $gain } % ({ $low } bis { $high }).
