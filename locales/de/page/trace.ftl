trace-title = Deine Messwerte
trace-chart = Glukoseverlauf, in { $unit }
trace-zoom-in = Vergrößern
trace-zoom-out = Verkleinern
trace-help-mouse = Zeige auf eine Stelle, um den Wert zu lesen. Ziehe über das Diagramm, um zu vergrößern.
trace-help-touch = Tippe, um einen Wert zu lesen. Wische seitwärts, um durch die Zeit zu gehen.
trace-help-keys = Pfeil links und rechts gehen durch die Messwerte, mit Umschalt schneller. Bild auf und Bild ab gehen durch die Zeit. Plus und Minus zoomen.
trace-empty = In diesem Abschnitt gibt es keine Messwerte.
trace-no-reading = kein Messwert
trace-zoom-for-events = Vergrößere, um Mahlzeiten und Insulin zu sehen.
trace-more = { $count } mehr

trace-low = Unterzuckerung
trace-high = Überzuckerung
trace-low-episode = Unterzuckerung von { $duration }, bis hinunter auf { $glucose }
trace-high-episode = Überzuckerung von { $duration }, bis hinauf auf { $glucose }
trace-meal = Essen
trace-rapid = Bolusinsulin
trace-long = Basalinsulin
trace-grams = { $amount } g
trace-servings = { $amount } Port.
trace-units = { $amount } IE

trace-marked = Markierter Tag
trace-mark-shown = Markierter Tag { $index } von { $count }: { $day }
trace-mark-previous = Voriger markierter Tag
trace-mark-next = Nächster markierter Tag

trace-table-whole = Alle Messwerte im Ausschnitt.
trace-table-thinned = Die niedrigsten und höchsten Messwerte im Ausschnitt. Vergrößere, um alle zu sehen.
trace-table-no-events = Es sind zu viele Episoden, Mahlzeiten und Insulingaben für eine Liste.
trace-table-time = Zeit
trace-table-what = Messwert oder Ereignis
