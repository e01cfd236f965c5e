setup-welcome = Hier wird der Alarm von Lowcast eingerichtet: wessen Werte verfolgt werden und wessen Handys klingeln. Halte jedes Handy bereit. Lowcast ist kein Medizinprodukt: Lass die Alarme des Sensors eingeschaltet.
setup-exists = { $file } gibt es schon. Ändere die Datei in einem Editor oder nenne mit --output eine andere
setup-no-answer = eine Frage blieb ohne Antwort. Ohne Terminal gib sie mit { $flag } an
setup-first-person = Wie heißt die Person, die den Sensor trägt?
setup-next-person = Trägt noch jemand einen? Gib den Namen ein oder drück nur Enter.
setup-site = Wie lautet die Adresse der Nightscout-Website von { $name }?
setup-token = Wie lautet ihr Token? Lege in den Admin Tools eines mit der Rolle „readable“ an. Bei einer offenen Website drück nur Enter.
setup-site-works = Die Website von { $name } antwortet: { $reading }
    Prüfe, ob der Sensor von { $name } dasselbe zeigt.
setup-first-carer = Wessen Handy soll zuerst klingeln? Gib den Namen ein.
setup-next-carer = Wessen soll klingeln, wenn keine Antwort kommt? Gib den Namen ein oder drück nur Enter.
setup-phone = Welches Handy hat { $name }? Tippe android oder iphone.
setup-same-name = dieser Name wurde schon angegeben
setup-android = Installiere auf dem Handy von { $name } die kostenlose App ntfy. Scanne diesen Code oder füge in der App das Thema { $topic } hinzu. Halte es geheim.
    Schalte in der App die Sofortzustellung und den Daueralarm bei höchster Priorität ein. Erlaube ntfy in den Android-Einstellungen, „Nicht stören“ zu übergehen und den Akku uneingeschränkt zu nutzen.
setup-iphone = Ein stummes iPhone weckt Pushover, ntfy nicht. Installiere auf dem Handy von { $name } Pushover, das einmalig etwas kostet, und schalte dort die kritischen Hinweise für Notfall-Priorität ein.
    Öffne dann https://pushover.net/apps/build und lege eine Anwendung namens Lowcast an.
setup-pushover-user = Wie lautet der User Key, den die App zeigt?
setup-pushover-token = Wie lautet das API-Token der neuen Anwendung?
setup-wrote = { $file } wurde geschrieben. Die Datei enthält Geheimnisse, halte sie also privat.
setup-start = Noch wird nichts überwacht. Um den Alarm jetzt und bei jedem Start dieses Rechners zu starten, führe aus:
setup-run = Noch wird nichts überwacht. Um den Alarm zu starten, führe dies aus und lass es laufen:
setup-again = So wiederholst du die Probe: { $command }
setup-file-top = Der Haushalt für Lowcast. Starte den Alarm nach einer Änderung neu. Enthält Geheimnisse.
setup-file-carers = In der Reihenfolge, in der sie alarmiert werden.
setup-file-options = Entferne das # vor einer Zeile, um sie zu nutzen. Grenzen stehen in mg/dL oder mmol/L.
drill-lock = Probe für Handy { $number }, über { $route }. Sperre es und stell es stumm, wie nachts.
drill-enter = Drück Enter, um zu beginnen.
drill-waiting = Der Alarm ist unterwegs. Wenn er jemanden geweckt hätte, bestätige ihn auf dem Handy.
drill-answered = Er wurde bestätigt.
drill-one-way = Er wurde zugestellt. Dieser Weg kann nicht bestätigen, prüfe also, ob er getan hat, was er soll.
drill-escalation = Als Nächstes klingelt Handy { $first } noch einmal: Bestätige dort NICHT. Eine Minute später klingelt das nächste. Bestätige nur auf Handy { $number }.
drill-dead = Jetzt die Nachricht für eine ausgefallene Überwachung. Sie klingelt in einer Minute auf Handy { $number }; bestätige sie dort.
drill-unanswered = die Probe ist gescheitert: Von Handy { $number } kam keine Bestätigung. Prüfe, ob es abonniert hat, online ist und stumm klingeln darf
drill-passed = Die Probe ist bestanden.
setup-same-site = Das ist die Website von { $name }. Jede Person hat ihre eigene.
setup-which-phone = Tippe android oder iphone. Ein Samsung oder Pixel ist android.
