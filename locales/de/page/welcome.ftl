welcome-title = Wie wahrscheinlich ist heute Nacht eine Unterzuckerung?
welcome-lead = Für Menschen mit Typ-1-Diabetes. Öffne den Export deines Glukosesensors und sieh dein Risiko für eine Unterzuckerung heute Nacht, in der nächsten Stunde und in den nächsten 24 Stunden.
welcome-private = Deine Datei bleibt auf diesem Gerät. Nichts wird hochgeladen, es gibt kein Konto, und nach dem ersten Besuch geht es auch offline.
welcome-also = Dazu bekommst du einen Bericht für deine Praxis und die Muster, die deinen Unter- und Überzuckerungen vorausgehen.
welcome-not-a-device = Lowcast ist kein Medizinprodukt. Lass die Alarme deines Sensors eingeschaltet.
welcome-drop = Zieh deinen Export hierher
welcome-pick = Dateien wählen
welcome-sample = Erfundenes Beispiel testen
welcome-how = Wie bekomme ich meinen Export?
welcome-vendors = Hol dir deinen Export
welcome-vendors-hint = Ein Tag Messwerte reicht für den Anfang; am besten sind vier Wochen oder mehr. Mehrere Dateien werden zusammengeführt, und eine Zip-Datei lässt sich direkt öffnen. Hersteller benennen ihre Menüs manchmal um.

welcome-libre = FreeStyle Libre
welcome-libre-steps =
    Melde dich auf libreview.com mit dem Konto deiner Libre-App an.
    Öffne den Glukoseverlauf und wähle „Glukosedaten herunterladen“.
    Öffne die .csv-Datei hier. Die .txt-Datei des älteren Desktop-Programms geht auch.
welcome-dexcom = Dexcom
welcome-dexcom-steps =
    Melde dich auf clarity.dexcom.com an (außerhalb der USA: clarity.dexcom.eu).
    Wähle das Export-Symbol über dem Bericht und dann deinen Zeitraum.
    Öffne die .csv-Datei hier.
welcome-medtronic = Medtronic
welcome-medtronic-steps =
    Melde dich auf der CareLink-Website an und öffne „Berichte“.
    Wähle deinen Zeitraum und dann „Datenexport (CSV)“.
    Öffne die .csv-Datei hier.
welcome-tandem = Tandem
welcome-tandem-steps =
    Melde dich bei Tandem Source an und öffne „Berichte“.
    Wähle in der Tagesansicht (Daily Timeline) deinen Zeitraum und dann den CSV-Export.
    Öffne die Datei hier, oder alle zusammen, wenn es mehrere sind.
welcome-glooko = Glooko
welcome-glooko-steps =
    Melde dich auf der Glooko-Website an.
    Wähle den Export als CSV und dann deinen Zeitraum.
    Öffne die .zip-Datei hier.
welcome-tidepool = Tidepool
welcome-tidepool-steps =
    Melde dich auf app.tidepool.org an und öffne deine Daten.
    Wähle „Export Data“ und als Dateityp JSON.
    Öffne die .json-Datei hier.
welcome-nightscout = Nightscout
welcome-nightscout-steps =
    Hänge jede dieser Zeilen an die Adresse deiner Website an und speichere die Seite, die sich öffnet:
    Öffne die drei Dateien hier zusammen. Sie enthalten deine Messwerte, deine Mahlzeiten und dein Insulin sowie deine Zeitzone.
welcome-xdrip = xDrip+
welcome-xdrip-steps =
    Öffne das Drei-Punkte-Menü und wähle „Import / Export features“.
    Wähle „Export CSV (SiDiary format)“.
    Öffne die .zip-Datei hier.
welcome-apple = Apple Health
welcome-apple-steps =
    Tippe in der Health-App auf dein Bild.
    Tippe auf „Alle Gesundheitsdaten exportieren“ und speichere den Export in „Dateien“.
    Öffne export.zip hier. Die Datei kann groß sein, das kann also etwas dauern.
welcome-table = Jede andere Tabelle
welcome-table-steps =
    Lege eine Tabelle mit einer Spalte für Datum und Uhrzeit und einer für Glukose an. Spalten für Kohlenhydrate und Insulin sind optional.
    Speichere sie als CSV oder Excel und öffne sie hier.
welcome-live = Für eine Prognose für jetzt, von deiner Nightscout-Website, xDrip+ oder Juggluco.
