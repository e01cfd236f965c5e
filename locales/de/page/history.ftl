history-title = Rückblick
history-intro = Jede Prognose wird mit deinen eigenen Messwerten nachberechnet, höchstens für die letzten { $days } Tage und nur mit dem, was damals bekannt war.
history-replaying = Dein Verlauf wird nachberechnet…
history-replay = Verlauf nachberechnen
history-of = { $some } von { $of }

history-track = Wie gut es bei mir funktioniert
history-which = Prognose
history-verdict-better_than_usual = Besser als deine übliche Häufigkeit
history-verdict-no_better_than_usual = Nicht besser als deine übliche Häufigkeit
history-verdict-too_few_lows = Zu wenige { $event ->
    [high] Überzuckerungen
   *[low] Unterzuckerungen
} für ein Urteil
history-verdict-too_few_without_lows = Zu wenige Tage ohne { $event ->
    [high] Überzuckerung
   *[low] Unterzuckerung
} für ein Urteil
history-meaning-better_than_usual = Bei deinen Messwerten lag diese Prognose näher an dem, was geschah, als wenn man immer deine übliche Häufigkeit erwartet hätte.
history-meaning-no_better_than_usual = Soweit deine Messwerte zeigen, sagt dir das Wissen, wie oft das bei dir sonst vorkommt, genauso viel wie die Prognose.
history-meaning-too_few_lows = Um diese Prognose zu beurteilen, braucht es mindestens fünf Tage, an denen es eintrat. Ein längerer Export enthält sie vielleicht.
history-meaning-too_few_without_lows = Um diese Prognose zu beurteilen, braucht es mindestens fünf Tage, an denen es nicht eintrat. Ein längerer Export enthält sie vielleicht.
history-counts = Geprüfte Prognosen: { $forecasts }. Danach eingetreten: { $events }-mal, an { $event_days } von { $days } Tagen.
history-skill = Fehlerverringerung gegenüber deiner üblichen Häufigkeit: { $value } (wahrscheinlich zwischen { $low } und { $high }).
history-hits = Wie oft es nach den { $events } höchsten Prognosen eintrat
history-rule = { $task ->
    [low_night] Einfache Regel: deine Zeit in Unterzuckerung in den letzten Nächten
    [low_24h] Einfache Regel: deine letzten Tage mit Unterzuckerung
    [low_30min] Einfache Regel: die Trendlinie
    [low_60min] Einfache Regel: die Trendlinie
    [low_120min] Einfache Regel: die Trendlinie
   *[other] Einfache Regel
}
history-luck = Zufällige Auswahl
history-calibration = Das genannte Risiko und wie oft es eintrat
history-given = Genanntes Risiko
history-followed = Wie oft es eintrat
history-calibration-hint = Jeder Punkt ist eine Gruppe ähnlicher Prognosen. Nahe der gestrichelten Linie stimmte das genannte Risiko. Darüber trat es öfter ein als vorhergesagt. Hohle Punkte umfassen weniger als { $few } Prognosen, daher verschiebt der Zufall sie stark.

history-warnings = Vor welchen Unterzuckerungen es gewarnt hätte
history-warnings-intro = Diese Alarme hätte dir die Live-Ansicht gegeben, wenn du keinen pausiert hättest.
history-warnings-caption = Neben einer einfachen Trendlinie, so eingestellt, dass sie nicht mehr Fehlalarme gibt als Lowcast.
history-measure = Ergebnis
history-trend-line = Trendlinie
history-measure-warned = Unterzuckerungen mit Warnung
history-measure-lead = Mittlerer Vorlauf
history-measure-false = Fehlalarme pro Tag
history-measure-count = Fehlalarme insgesamt
history-onset = Beginn
history-warned = Unterzuckerung, rechtzeitig gewarnt
history-missed = Unterzuckerung, nicht rechtzeitig gewarnt
history-false-alarm = Fehlalarm

history-day-chart = Glukose und Prognosen am { $date }
history-glucose = Glukose, { $unit }
history-chance-axis = Unterzuckerungsrisiko binnen 30 Minuten
history-day-before = Tag davor
history-day-after = Tag danach
history-lows = Zu einer Unterzuckerung springen
history-low-before = Vorige Unterzuckerung
history-low-after = Nächste Unterzuckerung
history-moment = Zeitpunkt am Tag
history-time = Uhrzeit
history-reading = Glukose
history-dash = Geh durch den Tag, um jede Prognose so zu sehen, wie sie damals war. Ein Strich heißt, dass es keine gab.
history-low-warned = Hier wäre eine Warnung gekommen, { $time } vor Beginn einer Unterzuckerung.
history-low-missed = { $time } danach begann eine Unterzuckerung, und keine Warnung wäre rechtzeitig gekommen.

history-fit = An mich anpassen
history-fit-again = Neu anpassen
history-fit-undo = Anpassung nicht mehr nutzen
history-fit-intro = Lowcast kann seine Prognosen an deine früheren Wochen anpassen und das Ergebnis an den späteren prüfen. Es übernimmt eine Anpassung nur, wo sie klar besser ist. Alles geschieht auf diesem Gerät und klappt am besten mit Messwerten aus zwei Monaten oder mehr.
history-fitting = Wird angepasst…
history-fit-kept = in deinen späteren Wochen besser, daher übernommen.
history-fit-not_better = nicht klar besser, daher ändert sich nichts.
history-fit-too_little_data = zu wenige Tage mit und ohne Unterzuckerung für einen Versuch.
history-fit-gain = Fehlerverringerung ab { $date }: { $value } (wahrscheinlich zwischen { $low } und { $high }).
history-fit-in-use = Eine Anpassung gilt für Prognosen ab dem Zeitpunkt, zu dem sie erstellt wurde. Frühere werden so gezeigt, wie sie ohne sie waren.
history-figures = Die Zahlen dahinter
history-sensitivity = Empfindlichkeit, hier und in der Live-Ansicht
history-counted = So wird gezählt
history-counted-how = Eine Unterzuckerung dauert mindestens 15 Minuten, wie im Bericht. Eine Warnung zählt, wenn sie mindestens 15 Minuten vor ihr kam, oder vor den kurzen Absenkungen, die ihr vorausgingen. Sie ist ein Fehlalarm, wenn innerhalb einer Stunde kein zu niedriger Messwert folgte.
history-every-alert = Alle Alarme zeigen
history-every-alert-caption = Jeder Alarm, der neueste zuerst
history-alert = Alarm
history-alert-warning = Warnung
history-alert-low = Alarm: jetzt unterzuckert
history-alert-stale = Alarm: keine Messwerte
history-any-moment = Zu jedem Zeitpunkt
history-curve = Die Prognose um { $moment }, und was geschah
history-day-table = Diesen Tag als Tabelle zeigen
