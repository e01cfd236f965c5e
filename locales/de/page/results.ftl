results-title = Deine Messwerte
results-sample-title = Erfundenes Beispiel
results-sample = Diese Messwerte gehören zu keiner echten Person.
results-span = { $dates } · { $count ->
    [one] 1 Messwert
   *[other] { $count } Messwerte
}
results-remembered = Auf diesem Gerät gespeichert
results-add = Export hinzufügen
results-open-own = Meine Datei öffnen
results-close = Schließen
results-summary = Bericht
results-patterns = Muster
results-nav = Ansichten
results-nav-forecasts = Prognosen
results-nav-summary = Bericht
results-nav-patterns = Muster
results-nav-history = Rückblick
results-nav-data = Daten
results-nav-overview = Übersicht
