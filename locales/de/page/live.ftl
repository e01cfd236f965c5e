live-title = Lowcast live: dein Risiko für eine Unterzuckerung, jetzt
live-heading = Eine Prognose für jetzt
live-intro = Folge deiner eigenen Nightscout-Website oder xDrip+ oder Juggluco auf diesem Handy. Die Messwerte kommen direkt auf dieses Gerät, und die Prognosen werden hier berechnet.
live-intro-household = Sobald eine Person verbunden ist, kannst du den Rest des Haushalts hinzufügen.
live-address = Adresse deiner Website
live-address-hint = In Nightscout muss „cors“ in der Einstellung ENABLE stehen. Für xDrip+ oder Juggluco auf diesem Handy: http://127.0.0.1:17580
live-token = Token
live-token-hint = Eines mit der Rolle „readable“, aus den Admin Tools von Nightscout. Lass das Feld leer, wenn deine Website offen ist.
live-remember = Adresse und Token auf diesem Gerät speichern
live-connect = Verbinden
live-demo = Demo ausprobieren
live-file-page = Stattdessen Export öffnen
live-promise = Bei dunklem Bildschirm kann diese Seite niemanden wecken. Sie alarmiert nur, solange sie geöffnet und auf dem Bildschirm ist: Ein gesperrtes Handy oder eine andere App hält sie an, und sie kann dir das nicht melden. Lass die Alarme des Sensors eingeschaltet.
live-guide = Um bei dunklem Bildschirm geweckt zu werden, richte „lowcast watch“ ein.
live-guide-link = Lies die Anleitung zum Nachtalarm (auf Englisch).
live-erased = Die Daten von Lowcast auf diesem Gerät wurden gelöscht, daher folgt es deiner Website nicht mehr. Es gibt keine Alarme, bis du dich wieder verbindest.
live-connecting = Deine Messwerte werden abgerufen…
live-other-site = Andere Adresse oder anderes Token eingeben
live-demo-note = Demo: eine erfundene Person, im Zeitraffer.
live-demo-over = Die Demo ist zu Ende.
live-demo-leave = Demo verlassen

live-stopped = Lowcast läuft nicht mehr
live-hung = Die Berechnung antwortet nicht mehr. Lowcast startet sie neu.
live-testing = Alarm wird getestet
live-trend = { $trend ->
        [falling_fast] Schnell fallend
        [falling] Fallend
       *[level] Gleichbleibend
        [rising] Steigend
        [rising_fast] Schnell steigend
    }
live-age = { $minutes ->
        [0] Gerade eben
        [one] Vor 1 Minute
       *[other] Vor { $minutes } Minuten
    }
live-change = { $way ->
        [up] in 15 min um { $change } gestiegen
        [down] in 15 min um { $change } gefallen
       *[flat] keine Änderung in 15 min
    }
live-low-plan = Folge dem Plan, der mit dem Diabetesteam vereinbart ist.
live-snooze = { $duration } stumm
live-snoozed = Noch { $duration } stumm. Wird es schlimmer, ertönt trotzdem ein Alarm.
live-snooze-end = Stummschaltung beenden
live-not-rung = Vorerst kein Ton. Wird es schlimmer, ertönt ein Alarm.
live-pause-end = Pause beenden
live-no-sound = Der Ton ist aus: Du würdest keinen Alarm hören.
live-allow-sound = Ton einschalten
live-not-awake = Dieser Browser lässt den Bildschirm nicht an. Schalte die automatische Bildschirmsperre aus, sonst enden mit ihr die Alarme. Auf einem iPhone vor iOS 18.4 kann die installierte Seite ihn nicht anlassen: Öffne sie in Safari.
live-suspended = Diese Seite war { $duration } lang angehalten, von { $from } bis { $until }. In dieser Zeit konnte sie keinen Alarm geben.
live-dismiss = Ausblenden
live-outlook = Die letzten drei Stunden und die nächsten zwei
live-readings = Die letzten Messwerte
live-chances = Deine Risiken
live-task = { $task ->
       *[low_30min] Unterzuckerung in den nächsten 30 Minuten
        [low_60min] Unterzuckerung in der nächsten Stunde
        [low_120min] Unterzuckerung in den nächsten 2 Stunden
        [low_night] Unterzuckerung heute Nacht
        [low_24h] Unterzuckerung in den nächsten 24 Stunden
        [high_120min] Überzuckerung in den nächsten 2 Stunden
    }

live-alerts = Alarme
live-test = Alarm testen
live-volume = Die Seite kennt die Lautstärke nicht. Teste sie deshalb dort, wo du schläfst.
live-pause = Alarme pausieren, etwa für einen Sensorwechsel:
live-pause-for = { $duration } Pause
live-limits = Was Alarm auslöst
live-what-sounds = Es gibt Alarm, wenn eine Unterzuckerung wahrscheinlich ist, wenn sie tief ist oder zehn Minuten anhält und wenn Messwerte ausbleiben oder unglaubwürdig sind. Eine leichte, kurze Unterzuckerung wird nur angezeigt.
live-every-low = Bei jeder Unterzuckerung sofort Alarm geben, auch bei einer leichten oder kurzen
live-high = Alarm bei hohen Werten über
live-high-off = Aus
live-high-minutes = Wenn sie so lange anhalten und nicht fallen
live-sensitivity = Empfindlichkeit: { $name }
live-sensitivity-basis = Was jede Stufe bei deinen Messwerten { $days ->
        [one] des letzten Tages
       *[other] der letzten { $days } Tage
    } bedeutet hätte:
live-sensitivity-scope = Eine ernste Unterzuckerung fällt unter { $urgent } oder dauert eine halbe Stunde. Diese Zahlen zählen Werte unter { $glucose }. Hohe Werte, fehlende Messwerte und die Wahl, jede Unterzuckerung zu hören, sind nicht enthalten.
live-dim = Bildschirm von 22:00 bis 07:00 abdunkeln
live-your-data = Deine Daten
live-kept = Lowcast folgt { $site }. Adresse und Token sind auf diesem Gerät gespeichert.
live-not-kept = Lowcast folgt { $site }. Das Token wird nicht gespeichert und nach dem Neuladen wieder abgefragt.
live-summary = Bericht und Muster öffnen
live-summary-hint = Öffnet bis zu 90 Tage in einem neuen Tab. Komm für Alarme zu diesem Tab zurück.
live-summary-blocked = Der Browser hat den Tab nicht geöffnet. Erlaube Pop-ups für diese Seite und versuch es noch einmal.
live-disconnect = Trennen
live-own-model = Eigenes Modell verwenden
live-own-model-hint = Eine Modelldatei übernimmt ihre Prognosen, bis du diese Seite verlässt.

live-household = Der Haushalt
live-household-hint = Dieser Bildschirm kann bis zu { $most } Personen folgen, jeder mit eigener Website, eigenen Grenzen und eigenem Alarm.
live-named = { $name }: { $text }
live-waiting = Warten auf die Website…
live-whose = Risiken und Einstellungen für
live-chances-of = { $name }: Risiken
live-data-of = { $name }: Website und Daten
live-summary-of = Bericht und Muster für { $name } öffnen
live-pause-title = Pause
live-pause-of = Nur die Alarme für { $name } pausieren, etwa für einen Sensorwechsel:
live-sensitivity-basis-of = Was jede Stufe für { $name } bei den Messwerten { $days ->
        [one] des letzten Tages
       *[other] der letzten { $days } Tage
    } bedeutet hätte:
live-name = Name
live-name-optional = Name der Person, die den Sensor trägt (optional)
live-name-first = Wem gehört die Website { $site }, der du schon folgst?
live-new-person = Die neue Person
live-their-address = Adresse der Website dieser Person
live-remember-all = Adressen und Tokens aller Personen auf diesem Gerät speichern
live-add = Person hinzufügen
live-add-confirm = Auch dieser Person folgen
live-rename = Namen ändern
live-remove = { $name } nicht mehr folgen
live-remove-hint = Diese Seite gibt für { $name } keine Alarme mehr und vergisst die Adresse und das Token.
live-disconnect-all = Alle trennen
live-bad-name = Gib jeder Person einen Namen aus 1 bis { $most } gewöhnlichen Zeichen, damit ein Alarm sagen kann, wem er gilt.
live-same-name = Zwei Personen würden { $name } heißen. Gib jeder einen eigenen Namen.
live-same-site = Dieser Website folgst du schon für { $name }. Eine Website hat die Messwerte einer Person, also braucht jede ihre eigene.
live-too-many = Diese Seite folgt höchstens { $most } Personen.

live-config = Konfiguration für „lowcast watch“ erstellen
live-config-hint = „lowcast watch“ läuft auf einem Computer, der eingeschaltet bleibt, und lässt ein Handy klingeln. Diese Datei gibt ihm die Namen, Websites und Grenzen, die hier eingestellt sind.
live-config-first = Das Handy, das zuerst klingelt
live-config-new-topic = Neues Thema erstellen
live-config-carer-hint = Wenn du schon eine Datei gespeichert hast, gib dieselbe Adresse wieder an. Erstelle für ein neues Android-Handy ein geheimes Thema und abonniere es in der App ntfy. Auf einem stummgeschalteten iPhone kann ntfy nicht klingeln: Nutze Pushover, als pover://USER@TOKEN. Diese Adresse kommt in die Datei.
live-config-second = Das Handy, das klingelt, wenn dort niemand antwortet (optional)
live-config-bad-carer = Schreib die Adresse eines Handys als https://ntfy.sh/ein-langer-geheimer-name, pover://USER@TOKEN oder jsons://HOST/PATH.
live-config-tokens = Auch die Tokens der Websites in die Datei schreiben. Wer sie bekommt, kann dann die Messwerte lesen.
live-config-save = { $file } speichern
live-config-move = Kopiere { $file } auf den Computer, der eingeschaltet bleibt, und öffne in ihrem Ordner ein Terminal.
live-config-token-step = Lege daneben eine Datei { $file } an, die nur das Token für { $name } enthält.
live-config-drill = Bestehe den Probealarm, mit gesperrten und stummen Handys:
live-config-start = Starte den Alarm. Kein Handy klingelt, solange dies nicht läuft:
live-file-top = Der Haushalt für Lowcast, von der Live-Seite. Enthält Geheimnisse. Starte den Alarm nach einer Änderung neu.
live-file-carers = Das Handy jeder Betreuungsperson: ein ntfy-Thema, oder pover://USER@TOKEN für Pushover.
live-file-token = Schreib das Token in eine Datei dieses Namens neben dieser, oder hier als token = "…".
live-file-order = Die Betreuungspersonen, in der Reihenfolge, in der sie alarmiert werden.
live-file-limits = Grenzen stehen in mg/dL, unter 35 in mmol/L. Die Empfindlichkeit geht von 1 bis 5. Mit high = false gibt es bei hohen Werten keinen Alarm.
live-file-schedule = Für eine andere Grenze in der Nacht entferne das # vor diesen vier Zeilen.
