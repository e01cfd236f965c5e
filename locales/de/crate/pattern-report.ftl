pattern-error-depth = Die Tiefe der Bäume muss zwischen 1 und 10 liegen.
pattern-error-share = Der Mindestanteil der Datenpunkte muss zwischen 0,01 und 0,5 liegen (1 % bis 50 %).
pattern-error-impurity = Die Grenze der Unreinheit muss zwischen 0 und 0,5 liegen.
pattern-error-no-features = Alle Merkmale dieser Blöcke sind ausgeschaltet. Schalte mindestens eines ein.
pattern-error-too-short = Muster brauchen mindestens 24 Stunden Messwerte ohne Lücke von über 8 Stunden.
pattern-error-no-meals = Blöcke nach Mahlzeiten brauchen eingetragene Mahlzeiten. Wähle Blöcke nach Tageszeit.
pattern-error-too-many-meals = Es sind über 48 Mahlzeiten pro Tag eingetragen. Wähle Blöcke nach Tageszeit.

pattern-hours = { $count ->
    [one] { $count } Stunde
   *[other] { $count } Stunden
}
pattern-days = { $count ->
    [one] { $count } Tag
   *[other] { $count } Tagen
}
pattern-blocks = { $count ->
    [one] { $count } Block
   *[other] { $count } Blöcken
}
pattern-cases = { $count ->
    [one] { $count } Fall
   *[other] { $count } Fällen
}
pattern-meals = { $count ->
    [one] { $count } Mahlzeit
   *[other] { $count } Mahlzeiten
}

pattern-warn-paper = Das ist die Methode der Studie, zum Vergleich. Sie zählt jeden Messwert als Datenpunkt und kann Messwerte nutzen, die es noch gar nicht gab. Ihre Muster wirken daher verlässlicher, als sie sind.
pattern-warn-fallback = { $meals ->
    [0] Es sind keine Mahlzeiten eingetragen, daher wird jeder Tag nach Tageszeit eingeteilt.
   *[other] Es sind zu wenige Mahlzeiten eingetragen (insgesamt { $meals }), daher wird jeder Tag nach Tageszeit eingeteilt.
}
pattern-warn-few-meals = Es sind weniger als drei Mahlzeiten pro Tag eingetragen (im Schnitt { $average }). Fehlende Mahlzeiten machen die Muster weniger verlässlich.
pattern-warn-few-days = Die nutzbaren Messwerte entsprechen nur { $days }. Um ein Muster zu bestätigen, braucht es meist einen Monat oder mehr.
pattern-warn-dropped = { $blocking ->
    [meals] Abschnitte mit weniger als 24 Stunden Messwerten oder ohne eingetragene Mahlzeit wurden ausgelassen: Das entspricht insgesamt etwa { $length }.
   *[time_of_day] Abschnitte mit weniger als 24 Stunden Messwerten wurden ausgelassen: Das entspricht insgesamt etwa { $length }.
}
pattern-warn-mixed-carbs = { $measure ->
    [grams] Regeln zu Kohlenhydraten zählen Gramm und lassen die Mahlzeiten aus, die in Portionen oder ohne Menge eingetragen sind ({ $meals }).
   *[servings] Regeln zu Kohlenhydraten zählen Portionen und lassen die Mahlzeiten aus, die in Gramm eingetragen sind ({ $meals }).
}
pattern-warn-doses = Insulingaben ohne Menge ({ $doses }) zählen als je eine Einheit, daher sind die Insulinzahlen keine echten Einheiten.

pattern-method-blocks = { $blocking ->
    [meals] Deine Tage sind in Blöcke eingeteilt: einen um jede eingetragene Mahlzeit und die Zeit dazwischen.
   *[time_of_day] Deine Tage sind in vier Blöcke zu sechs Stunden eingeteilt: Nacht, Vormittag, Nachmittag und Abend.
}
pattern-method-check = Muster wurden in den Tagen vor dem { $date } gesucht und gelten nur als bestätigt, wenn sie auch von da an zutrafen.

pattern-heading = { $outcome ->
    [low] Unterzuckerungen (unter { $limit })
    [high] Überzuckerungen (über { $limit })
   *[very_high] Sehr hoch (über { $limit })
}
pattern-too-few-blocks = Es gibt zu wenige nutzbare Blöcke, um nach einem Muster zu suchen.
pattern-none = { $outcome ->
    [low] Kein Muster fiel auf. Das heißt nicht, dass keine Unterzuckerung auftreten kann.
    [high] Kein Muster fiel auf. Das heißt nicht, dass keine Überzuckerung auftreten kann.
   *[very_high] Kein Muster fiel auf. Das heißt nicht, dass kein sehr hoher Wert auftreten kann.
}
pattern-confirmed = Bestätigt
pattern-weaker = Bestätigt, schwächer
pattern-tentative = Vorläufig
pattern-tentative-heading = { $count ->
    [one] Eine vorläufige Regel, die Zufall sein kann
   *[other] { $count } vorläufige Regeln, die Zufall sein können
}
pattern-lead-confirmed = { $outcome ->
    [low] Eine Unterzuckerung war{ $ahead } wahrscheinlicher:
    [high] Eine Überzuckerung war{ $ahead } wahrscheinlicher:
   *[very_high] Ein sehr hoher Wert war{ $ahead } wahrscheinlicher:
}
pattern-lead-tentative = { $outcome ->
    [low] Eine Unterzuckerung könnte{ $ahead } wahrscheinlicher sein:
    [high] Eine Überzuckerung könnte{ $ahead } wahrscheinlicher sein:
   *[very_high] Ein sehr hoher Wert könnte{ $ahead } wahrscheinlicher sein:
}
pattern-ahead = { $samples ->
    [paper] {" "}im nächsten Block unter diesen Bedingungen
    [meals] {" "}in den nächsten 4 Stunden
    [time_of_day] {" "}in den nächsten 6 Stunden
   *[named] {""}
}
pattern-support = { $outcome ->
    [low] Dann folgte bei { $followed } von { $cases } eine Unterzuckerung ({ $share }, an { $days }), sonst bei { $other_followed } von { $others } ({ $other_share }).
    [high] Dann folgte bei { $followed } von { $cases } eine Überzuckerung ({ $share }, an { $days }), sonst bei { $other_followed } von { $others } ({ $other_share }).
   *[very_high] Dann folgte bei { $followed } von { $cases } ein sehr hoher Wert ({ $share }, an { $days }), sonst bei { $other_followed } von { $others } ({ $other_share }).
}
pattern-did-not-come-up = An den Prüftagen kam es nicht vor, es kann also Zufall sein.
pattern-not-checked = Es wurde nicht an anderen Tagen geprüft, kann also Zufall sein.
pattern-check = An den Prüftagen: { $followed } von { $cases }, gegenüber { $other_followed } von { $others }. { $verdict }
pattern-held = Es hat sich bestätigt.
pattern-undecided = Das ist zu wenig, um Zufall auszuschließen.
pattern-did-not-hold = Es hat sich nicht bestätigt.

pattern-of-nights = { $nights ->
    [one] { $seen } von { $nights } Nacht
   *[other] { $seen } von { $nights } Nächten
}
pattern-no-nights = Keine Nacht ließ sich beurteilen.
pattern-dawn-heading = Anstieg am frühen Morgen
pattern-dawn = Die Glukose stieg in { $nights } gegen Morgen an.
pattern-rebound = Der Morgenwert war nach { $with } mit Unterzuckerung hoch, gegenüber { $without } ohne.
pattern-dawn-definition = Ein Anstieg um mindestens { $rise } vom niedrigsten Messwert seit 03:00 bis 07:00 oder bis zu einem früher eingetragenen Frühstück. Nächte mit Unterzuckerung oder eingetragenem Snack sind ausgelassen. Ein frühes Frühstück, das nicht eingetragen wurde, sieht genauso aus.
pattern-rebound-heading = Anstieg nach nächtlicher Unterzuckerung
pattern-no-night-low = { $nights ->
    [one] In der { $nights } Nacht, die sich beurteilen ließ, hat der Sensor keine Unterzuckerung aufgezeichnet.
   *[other] In den { $nights } Nächten, die sich beurteilen ließen, hat der Sensor keine Unterzuckerung aufgezeichnet.
}
pattern-rebound-definition = Ein Messwert unter { $low } nach Mitternacht, dann über { $high } um 07:00 oder bei einem früher eingetragenen Frühstück. Auch Essen gegen die Unterzuckerung kann dazu führen.

pattern-title = Glukosemuster
pattern-part-patterns = Muster
pattern-part-trees = Entscheidungsbäume
pattern-part-days = Tag für Tag
pattern-part-guide = So liest du diesen Bericht
pattern-method-after = Methode nach { $authors },

pattern-column-block = Block
pattern-column-carbs = KH
pattern-column-insulin = Bolusinsulin
pattern-column-mean = Mittel
pattern-column-sd = SD
pattern-column-highest = Maximum
pattern-column-lowest = Minimum
pattern-day-row = Tag
pattern-servings-short = Port.
pattern-units-short = IE
pattern-day-note = Glukose in { $unit }. MAGE: { $mage }.
pattern-day-overlaps = Die Glukose des Tages wird über seine Blöcke berechnet; Überlappungen zählen in jedem.

pattern-part-rules = Regeln aus den Entscheidungsbäumen
