welcome-title = Eine Warnung vor der Unterzuckerung und ein klares Bild deiner Glukose
welcome-lead = Für Menschen mit Typ-1-Diabetes und alle, die sich um sie kümmern.
welcome-warned = Gewarnt werden
welcome-warned-text = Lowcast folgt deinem Nightscout, xDrip+ oder Juggluco und klingelt, wenn eine Unterzuckerung droht oder die Werte ausbleiben.
welcome-demo = Erfundenen Alarm ansehen
welcome-watcher = Die Seite klingelt nur, solange sie angezeigt wird. Damit ein gesperrtes Handy klingelt, starte „lowcast watch“ auf einem Computer, der eingeschaltet bleibt.
welcome-understand = Meine Werte verstehen
welcome-understand-text = Öffne den Export deines Sensors: Du bekommst einen Bericht für deine Praxis und die Muster deiner Unter- und Überzuckerungen.
welcome-backup = Lowcast schon einmal benutzt?
welcome-research = Forschen
welcome-research-text = Der Befehl lowcast trainiert Prognosen mit deiner eigenen Kohorte und vergleicht sie mit einfachen Regeln, an Personen, die sie nie gesehen haben.
welcome-own-model = Um dein Modell hier zu testen, öffne einen Export oder das Beispiel und lade das Modell unter „Daten“.
welcome-private = Deine Messwerte bleiben auf diesem Gerät. Nichts wird hochgeladen, es gibt kein Konto, und nach dem ersten Besuch öffnen sich Exporte auch offline.
welcome-not-a-device = Lowcast ist kein Medizinprodukt. Lass die Alarme deines Sensors eingeschaltet.
welcome-drop = Du kannst Dateien auch auf diese Seite ziehen.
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
