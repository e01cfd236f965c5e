recurring-heading = { $subject ->
    [low_window] Wann Unterzuckerungen auftreten
    [low_after_high] Unterzuckerungen nach Überzuckerungen
    [low_after_dose] Unterzuckerungen nach einem Bolus
    [low_after_stacked_doses] Unterzuckerungen nach Bolusgaben in kurzem Abstand
    [high_after_low] Überzuckerungen nach Unterzuckerungen
    [high_after_meal] { $meal ->
        [breakfast] Überzuckerungen nach dem Frühstück
        [lunch] Überzuckerungen nach dem Mittagessen
       *[dinner] Überzuckerungen nach dem Abendessen
    }
   *[night_dips] Nächtliche Einbrüche, vielleicht durch Liegen auf dem Sensor
}
recurring-window-nights = { $of ->
    [one] Du warst in { $seen } von { $of } Nacht zwischen { $from } und { $to } unter { $low }.
   *[other] Du warst in { $seen } von { $of } Nächten zwischen { $from } und { $to } unter { $low }.
}
recurring-window-days = { $of ->
    [one] Du warst an { $seen } von { $of } Tag zwischen { $from } und { $to } unter { $low }.
   *[other] Du warst an { $seen } von { $of } Tagen zwischen { $from } und { $to } unter { $low }.
}
recurring-finding = { $subject ->
    [low_window] Das sind { $share }, gegenüber { $base } für drei Stunden zu anderen Zeiten.
    [low_after_high] Auf { $seen } von { $of } Überzuckerungen ({ $share }) folgte innerhalb von { $hours } Stunden eine Unterzuckerung. Zu denselben Zeiten an anderen Tagen waren es { $base }.
    [low_after_dose] Auf { $seen } von { $of } Bolusgaben ({ $share }) folgte innerhalb von { $hours } Stunden eine Unterzuckerung. Zu denselben Zeiten an anderen Tagen waren es { $base }.
    [low_after_stacked_doses] Nach Bolusgaben in kurzem Abstand kam es in { $seen } von { $of } Fällen ({ $share }) innerhalb von { $hours } Stunden zu einer Unterzuckerung. Zu denselben Zeiten an anderen Tagen waren es { $base }.
    [high_after_low] Auf { $seen } von { $of } Unterzuckerungen ({ $share }) folgte innerhalb von { $hours } Stunden eine Überzuckerung. Zu denselben Zeiten an anderen Tagen waren es { $base }.
    [high_after_meal] { $meal ->
        [breakfast] Auf { $seen } von { $of } Frühstücken ({ $share }) folgte innerhalb von { $hours } Stunden eine Überzuckerung. Nach den anderen Mahlzeiten dieser Tage waren es { $base }.
        [lunch] Auf { $seen } von { $of } Mittagessen ({ $share }) folgte innerhalb von { $hours } Stunden eine Überzuckerung. Nach den anderen Mahlzeiten dieser Tage waren es { $base }.
       *[dinner] Auf { $seen } von { $of } Abendessen ({ $share }) folgte innerhalb von { $hours } Stunden eine Überzuckerung. Nach den anderen Mahlzeiten dieser Tage waren es { $base }.
    }
   *[night_dips] Ein plötzlicher Einbruch mit schneller Rückkehr kam in { $seen } von { $of } Nächten vor ({ $share }), gegenüber { $base } für acht Stunden am Tag.
}
recurring-definition = { $subject ->
    [low_window] Die drei Stunden, in denen an den meisten Tagen eine Unterzuckerung lag. Eine Unterzuckerung heißt mindestens 15 Minuten unter { $low }.
    [low_after_high] Gezählt ab dem Ende jeder Überzuckerung, also von mindestens 15 Minuten über { $high }.
    [low_after_dose] Eingetragene Bolusgaben ab einer halben Einheit. Ein Bolus innerhalb von { $hours } Stunden nach einem gezählten wird nicht noch einmal gezählt.
    [low_after_stacked_doses] Ein eingetragener Bolus eine halbe Stunde bis drei Stunden nach einem anderen, jeder ab einer halben Einheit.
    [high_after_low] Gezählt ab dem Ende jeder Unterzuckerung. Essen gegen eine Unterzuckerung kann so aussehen.
    [high_after_meal] Die größte eingetragene Mahlzeit des Tages um diese Zeit, außer du warst schon unter- oder überzuckert. Eine Überzuckerung heißt mindestens 15 Minuten über { $high }.
   *[night_dips] Ein plötzlicher Abfall unter { $low } zwischen 23:00 und 07:00, mit Rückkehr zum vorherigen Wert innerhalb von 90 Minuten. Druck auf den Sensor kann so aussehen, eine echte Unterzuckerung aber auch: Diese Einbrüche zählen in allen Zahlen mit.
}
recurring-ordinary = Nicht häufiger als sonst
recurring-within-chance = Das ließe sich durch Zufall erklären.
recurring-check = An den Prüftagen: { $seen } von { $of } ({ $share }), gegenüber { $base }. { $verdict }

recurring-map = Tage mit Unterzuckerung, nach Stunde und Wochentag
recurring-map-note = Je dunkler ein Feld, desto größer der Anteil dieser Tage. Ein Strich heißt: keine Messwerte.
recurring-ordinary-heading = Auch untersucht, und im Rahmen des Zufalls
recurring-meal-heading = Rund um Mahlzeiten
recurring-meal-note = Die Linie ist der Median, das Band umfasst die Hälfte der Mahlzeiten.
recurring-meals = { $meal ->
    [breakfast] { $count } Frühstücke
    [lunch] { $count } Mittagessen
   *[dinner] { $count } Abendessen
}
recurring-meal-rise = Über { $meals } hinweg stieg die Glukose typischerweise von { $start } auf einen Höchstwert von { $peak } nach { $time }.
recurring-meal-no-rise = Über { $meals } hinweg begann die Glukose typischerweise bei { $start } und stieg nicht an.
recurring-hours-after = { $hours } h
recurring-few = Zu wenige Fälle
recurring-could-be-chance = Könnte Zufall sein
recurring-dips-none = Nächtliche Einbrüche, wie beim Liegen auf dem Sensor: keine in { $nights } Nächten gefunden.
recurring-dips-unchecked = Nächtliche Einbrüche, wie beim Liegen auf dem Sensor, ließen sich nicht prüfen: Dafür braucht es drei Nächte mit Messwerten.
recurring-dips-few = Nächtliche Einbrüche, wie beim Liegen auf dem Sensor: { $count } gefunden, in zu wenigen vollständigen Nächten, um mehr zu sagen.
