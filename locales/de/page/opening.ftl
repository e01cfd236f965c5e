opening-drop = Loslassen, um die Datei auf diesem Gerät zu öffnen
opening-reading = Wird gelesen…
opening-failed = Das ließ sich nicht öffnen.
opening-merged = { $count ->
    [one] Die Datei wurde zu deinen früheren Messwerten hinzugefügt. Gehört sie jemand anderem, mach das rückgängig.
   *[other] Die Dateien wurden zu deinen früheren Messwerten hinzugefügt. Gehören sie jemand anderem, mach das rückgängig.
}
opening-undo = Rückgängig
opening-ask-date_order_needed = Was steht in deinen Datumsangaben zuerst?
opening-day-first = Der Tag: 03/04 ist der 3. April
opening-month-first = Der Monat: 03/04 ist der 4. März
opening-ask-unit_needed = Welche Einheit zeigt dein Sensor?
opening-mg-dl = mg/dL, mit Zahlen wie 110
opening-mmol-l = mmol/L, mit Zahlen wie 6,1
opening-ask-time_zone_needed = Wo warst du, als du den Sensor getragen hast?
opening-zone = Zeitzone
opening-use-zone = Diese Zeitzone verwenden
opening-other-zone = Ich war in einer anderen Zeitzone
opening-notes = Was gelesen und was ausgelassen wurde
opening-all-files = Die gesamten Daten
opening-restored = Dein Backup ist geöffnet, mit seinen Einstellungen und Modellen. Seine Messwerte sind noch nicht in diesem Browser gespeichert.
opening-keep-restored = In diesem Browser speichern
