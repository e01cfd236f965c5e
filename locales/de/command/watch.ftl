site-fetched = { $site }: { $days ->
        [one] den letzten Tag
       *[other] die letzten { $days } Tage
    } abgerufen. --history legt die Anzahl fest.
site-history-failed = Die Website fiel aus, bevor sie alle angefragten Tage gesendet hatte. Versuch es noch einmal oder frag mit --history weniger an.
input-give-zone = Gib deine mit --tz an, etwa --tz Europe/Madrid.
input-give-flag = Gib es mit { $first } oder { $second } an.

watch-started = Lowcast folgt { $site }. Lowcast ist kein Medizinprodukt: Lass die Alarme deines Sensors eingeschaltet.
watch-running-already = ein anderes lowcast watch folgt bereits dieser Website und sendet an dieses Thema
watch-state-damaged = { $file } ist beschädigt, daher kann sich ein Alarm wiederholen.
watch-state-unwritable = Bei einem Neustart kann sich ein Alarm wiederholen oder verloren gehen: { $cause }
watch-not-a-topic = --notify erwartet die URL eines Themas, etwa https://ntfy.sh/a-long-secret-name
watch-post-unanswered = Der ntfy-Server hat nicht geantwortet.
watch-post-refused = Der ntfy-Server hat die Nachricht mit Status { $status } abgelehnt. { $status ->
        [401] Prüfe Benutzername und Passwort des Themas.
        [403] Prüfe Benutzername und Passwort des Themas.
        [404] Prüfe die URL des Themas und ob auf dem Server ntfy 2.16 oder neuer läuft.
        [429] Sein Nachrichtenlimit ist erreicht.
       *[other] Prüfe den Server.
    }
watch-post-retrying = Lowcast versucht es weiter; bis dahin erreicht kein Alarm dein Handy.

watch-test-title = Lowcast: Testalarm
watch-test-body = So kommt ein Alarm an. Prüfe, ob er dich wecken würde.
watch-test-sent = Der Testalarm wurde gesendet. Prüfe, ob dein Handy geklingelt hat.
watch-dead-title = Lowcast überwacht nicht mehr
watch-dead-body = Seit { $minutes } Minuten kam nichts von lowcast watch. Du bekommst davon keine Alarme, bis es wieder läuft.
