patterns-working = Muster werden gesucht…
patterns-show-days =
    { $count ->
        [one] Diesen Tag im Verlauf zeigen
       *[other] Diese { $count } Tage im Verlauf zeigen
    }
patterns-help = So liest du die Muster
patterns-trees = Entscheidungsbäume
patterns-days = Tag für Tag
patterns-day = Tag

patterns-settings = Einstellungen für Muster
patterns-method = Methode
patterns-method-past = Nur was damals bekannt war
patterns-method-paper = Die der Studie, zum Vergleich
patterns-blocking = Tage einteilen nach
patterns-blocking-auto = Mahlzeiten, falls genug eingetragen
patterns-blocking-meals = Mahlzeiten
patterns-blocking-time = Tageszeit
patterns-depth = Höchstzahl der Bedingungen eines Musters
patterns-share = Mindestanteil der Fälle für ein Muster
patterns-impurity = Erlaubte Ausnahmen (0 heißt keine, 0,5 die Hälfte)
patterns-features = Was ein Muster nutzen darf
patterns-settings-caution = Je mehr Einstellungen du ausprobierst, desto eher wird ein Zufall bestätigt.
patterns-reset = Auf Standard zurücksetzen

patterns-save = Musterbericht speichern
patterns-save-days = Mit einem Diagramm für jeden Tag
patterns-save-hint = Eine Datei, die sich in jedem Browser öffnen und auf Papier oder als PDF drucken lässt. Sie enthält deine Glukosedaten, aber nicht deinen Namen.
patterns-file-name = lowcast-muster
patterns-recurring = Was sonst immer wieder vorkommt
patterns-none-stands-out = Nichts anderes kommt klar öfter vor als bei dir üblich, oder es sind zu wenige Tage für ein Urteil.
patterns-others = Auch untersucht ({ $count })
patterns-checked = So wurde das geprüft
patterns-rules = Was Unter- und Überzuckerungen vorausging
patterns-map = Wann deine Unterzuckerungen auftreten
patterns-map-caption = Der Anteil der Tage mit Unterzuckerung in jeder Stunde, über die gesamten Daten. Leere Felder haben keine Messwerte.
patterns-map-never = Keine
patterns-dips = Alle Einbrüche zeigen
patterns-dip-from = Von
patterns-dip-to = Bis auf
patterns-meals = Deine Glukose nach Mahlzeiten
patterns-meal-start = Essen
patterns-meal-count = { $count ->
    [one] eine Mahlzeit
   *[other] { $count } Mahlzeiten
}
patterns-breakfast = Frühstück
patterns-lunch = Mittagessen
patterns-dinner = Abendessen
patterns-window = Die Zeit mit den meisten Unterzuckerungen
