site-fetched = { $site }: { $days ->
        [one] den letzten Tag
       *[other] die letzten { $days } Tage
    } abgerufen. --history legt die Anzahl fest.
site-history-failed = Die Website fiel aus, bevor sie alle angefragten Tage gesendet hatte. Versuch es noch einmal oder frag mit --history weniger an.
input-give-zone = Gib deine mit --tz an, etwa --tz Europe/Madrid.
input-give-flag = Gib es mit { $first } oder { $second } an.

watch-started = Lowcast folgt { $site }. Lowcast ist kein Medizinprodukt: Lass die Alarme des Sensors eingeschaltet.
watch-running-already = ein anderes lowcast watch folgt bereits dieser Website und sendet an dieses Thema
watch-state-damaged = { $file } ist beschädigt, daher kann sich ein Alarm wiederholen.
watch-state-unwritable = Bei einem Neustart kann sich ein Alarm wiederholen oder verloren gehen: { $cause }
watch-not-a-topic = ein Ziel ist die URL eines ntfy-Themas, etwa https://ntfy.sh/a-long-secret-name, oder pover://NUTZER@TOKEN oder jsons://HOST/PFAD
watch-post-unanswered = { $route } hat nicht geantwortet.
watch-post-refused = { $route } hat mit Status { $status } abgelehnt. { $status ->
        [400] Prüfe die Schlüssel oder Benutzername und Passwort.
        [401] Prüfe die Schlüssel oder Benutzername und Passwort.
        [403] Prüfe die Schlüssel oder Benutzername und Passwort.
        [404] Prüfe die URL. Ein ntfy-Server braucht Version 2.16 oder neuer.
        [429] Das Limit für Nachrichten oder Anfragen ist erreicht.
       *[other] Prüfe den Server.
    }
watch-post-retrying = Lowcast versucht es weiter; bis dahin kommt auf diesem Weg nichts an.

watch-test-title = Testalarm
watch-test-body = So kommt ein Alarm an. Prüfe, ob er jemanden wecken würde.
watch-test-sent = Der Testalarm wurde gesendet. Prüfe, ob das Handy geklingelt hat.
watch-dead-title = Lowcast überwacht nicht mehr
watch-dead-body = Seit { $minutes } Minuten kam nichts von lowcast watch. Es gibt keine Alarme, bis es wieder läuft.
watch-not-a-ping = die Ping-Adresse muss die URL eines Monitors sein, etwa https://hc-ping.com/seine-id
watch-listen-failed = Bis das behoben ist, kommt eine dort gegebene Bestätigung nicht an.
watch-dead-title-named = Lowcast überwacht { $names } nicht mehr
watch-title = { $name }: { $title }
watch-answer = Ich kümmere mich
watch-pause = { $duration } pausieren
watch-running-title = Lowcast überwacht
watch-running-body = Der Alarm läuft. Letzter Wert: { $reading }
watch-stopped-title = absichtlich beendet
watch-stopped-body = lowcast watch wurde beendet. Es gibt keine Alarme, bis es wieder läuft.
watch-unsent-title = Alarme, die zu der Zeit nicht gesendet werden konnten
watch-budget-short = Von den heutigen ntfy-Nachrichten sind wenige übrig. Bis Mitternacht UTC kommen Wiederholungen und Lebenszeichen seltener, damit eine neue Unterzuckerung Platz hat.
watch-no-sign-of-life = Wenn diese Überwachung ausfällt, erfährt es niemand. Ergänze ein ntfy-Thema oder einen Monitor für Pings.
watch-bad-name = ein Name muss 1 bis 40 Zeichen in einer Zeile haben
watch-none-running = für diesen Benutzer des Rechners läuft kein lowcast watch mit diesem Namen
