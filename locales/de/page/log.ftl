log-title = { $count ->
    [0] Du hattest keine Unterzuckerung von mindestens 15 Minuten
    [one] Deine einzige Unterzuckerung
   *[other] Deine { $count } Unterzuckerungen
}
log-link = Die Liste deiner Unterzuckerungen
log-order = Reihenfolge
log-worst = Schwerste
log-latest = Neueste
log-pressure = Ich lag auf dem Sensor
log-more = Mehr zeigen
log-save = Alle als CSV speichern
log-file-name = lowcast-unterzuckerungen
log-hint = Eine markierte Unterzuckerung bleibt im Bericht, der seine Zahlen dann auch ohne sie nennt. Markierungen bleiben bei deinen Messwerten. Warnungen stehen bei den nachgespielten Unterzuckerungen, bei üblicher Schwelle.
