opening-drop = Loslassen, um die Datei auf diesem Gerät zu öffnen
opening-reading = Wird gelesen…
opening-failed = Das ließ sich nicht öffnen.
opening-merged = { $count ->
    [one] Die Datei wurde zu deinen früheren Messwerten hinzugefügt. Gehört sie jemand anderem, mach das rückgängig.
   *[other] Die Dateien wurden zu deinen früheren Messwerten hinzugefügt. Gehören sie jemand anderem, mach das rückgängig.
}
opening-undo = Rückgängig
opening-ask-date_order_needed = Was steht in deinen Datumsangaben zuerst?
opening-day-first = Der Tag: { $written } ist der { $date }
opening-month-first = Der Monat: { $written } ist der { $date }
opening-ask-unit_needed = Welche Einheit zeigt dein Sensor?
opening-mg-dl = mg/dL, mit Zahlen wie 110
opening-mmol-l = mmol/L, mit Zahlen wie 6,1
opening-ask-time_zone_needed = Wo warst du, als du den Sensor getragen hast?
opening-zone = Zeitzone
opening-use-zone = Diese Zeitzone verwenden
opening-other-zone = Ich war in einer anderen Zeitzone
opening-notes = Was gelesen und was ausgelassen wurde
opening-all-files = Die gesamten Daten
opening-restored = Dein Backup ist geöffnet, mit seinen Einstellungen und Modellen. Nichts davon ist schon in diesem Browser gespeichert.
opening-keep-restored = In diesem Browser speichern
opening-merged-backup = Das Backup wurde zu deinen früheren Messwerten hinzugefügt, mit seinen Einstellungen und Modellen.
opening-undo-later = Bis zu deiner nächsten Änderung kannst du das auch unter „Daten“ rückgängig machen.
opening-nothing-new = { $count ->
    [one] Die Datei enthält nichts, was du nicht schon hattest.
   *[other] Die Dateien enthalten nichts, was du nicht schon hattest.
}
opening-ask-unnamed = Sind das Glukosewerte?
opening-unnamed = Nichts in { $files } sagt, dass die Werte Glukose sind, oder nennt ihre Einheit. Eine Tabelle mit Puls oder Schritten sieht genauso aus und ergäbe falsche Unter- und Überzuckerungen.
opening-is-glucose = Ja, sie stammen von einem Glukosesensor
opening-ask-disagreement = Sind das Messwerte derselben Person?
opening-disagreement = Die neuen und die früheren Messwerte überschneiden sich { $shared } h lang und widersprechen sich in { $differing } h davon. Am { $time } zeigen die früheren { $earlier } und die neuen { $later }.
opening-disagreement-causes = Sie können von jemand anderem stammen, von einem zweiten Sensor oder aus einer anderen Zeitzone. Noch wurde nichts geändert.
opening-alone = Die neuen Messwerte für sich öffnen
opening-alone-hint = Was in diesem Browser gespeichert ist, bleibt, wie es ist.
opening-prefer = Gehören sie zur selben Person, lassen sie sich zusammenführen. Wähle, welche in den gemeinsamen Stunden gelten:
opening-prefer-earlier = Zusammenführen und die früheren behalten
opening-prefer-later = Zusammenführen und die neuen nehmen
opening-ask-clash = Gehören diese Dateien zur selben Person?
opening-clash = { $first } und { $second } überschneiden sich { $shared } h lang und widersprechen sich in { $differing } h davon. Am { $time } zeigt die erste Datei { $earlier } und die zweite { $later }.
opening-clash-advice = Zusammen ergäben sie Zahlen, die für keine von beiden stimmen. Wenn nicht eine Person zwei Sensoren getragen hat, brich ab und öffne die Dateien einzeln.
opening-are-one-persons = Sie gehören zu einer Person: zusammen öffnen
