alerts-sensitivity = { $level ->
        [1] Wenigste Alarme
        [2] Weniger Alarme
       *[3] Ausgewogen
        [4] Mehr Warnungen
        [5] Meiste Warnungen
    }
alerts-meant = Hätte vor { $warned } von { $lows ->
        [one] 1 Unterzuckerung
       *[other] { $lows } Unterzuckerungen
    } gewarnt, { $minutes } Minuten vorher, bei { $rate } Fehlalarmen pro Tag.
alerts-meant-none = Hätte { $lows ->
        [one] vor der einen Unterzuckerung nicht
       *[other] vor keiner der { $lows } Unterzuckerungen
    } rechtzeitig gewarnt, bei { $rate } Fehlalarmen pro Tag.
alerts-meant-no-lows = Es gab keine Unterzuckerung, vor der zu warnen war. Es hätte { $rate } Fehlalarme pro Tag gegeben.

alerts-state-quiet = Kein Alarm
alerts-state-warning = Unterzuckerung könnte kommen
alerts-state-low = Jetzt unterzuckert
alerts-state-stale = Keine neuen Messwerte
alerts-state-unreachable = Deine Website ist nicht erreichbar

alerts-warning-chance = Risiko, innerhalb von 30 Minuten unter { $threshold } zu fallen: { $chance }.
alerts-last-reading = Der letzte Messwert war { $glucose } um { $time }, vor { $age }.
alerts-no-reading = Es ist kein Messwert angekommen.
alerts-blind = Lowcast kann dich nicht warnen, bis wieder Messwerte kommen.

alerts-fault-no_connection = Unter dieser Adresse antwortet nichts. Prüfe die Adresse, deine Verbindung und ob die Website läuft.
alerts-fault-timed_out = Die Website hat nicht rechtzeitig geantwortet. Vielleicht ist sie im Ruhezustand oder überlastet.
alerts-fault-too_large = Die Website hat viel mehr gesendet, als Lowcast angefragt hat, daher wurde die Antwort nicht gelesen. Prüfe, ob es die Adresse deines Nightscout ist.
alerts-fault-cut_short = Die Antwort der Website ist abgebrochen. Prüfe deine Verbindung.
alerts-fault-unauthorized = Die Website hat das Token abgelehnt oder braucht eines. Öffne in Nightscout die Admin Tools, lege ein Subjekt mit der Rolle „readable“ an und verwende dessen Zugriffstoken.
alerts-fault-rate_limited = Die Website verlangt weniger Anfragen, daher wartet Lowcast dazwischen länger.
alerts-fault-server_error = Die Website meldet einen eigenen Fehler. Öffne sie im Browser, um den Grund zu sehen.
alerts-fault-redirected = Die Website verweist auf eine andere Adresse, an die Lowcast dein Token nicht weitergibt. Öffne die Website im Browser und gib die Adresse an, bei der du landest.
alerts-fault-not_nightscout = Unter dieser Adresse antwortet etwas, aber kein Nightscout. Prüfe die Adresse.
alerts-fault-cors_off = Etwas antwortet, aber diese Seite darf es nicht lesen: CORS ist aus, wie voreingestellt, oder es ist kein Nightscout. Ergänze in Nightscout „cors“ in der Einstellung ENABLE und starte es neu. Lege in Juggluco ein API-Secret mit mindestens 8 Zeichen fest und gib es als Token an.
alerts-fault-plain_http = Diese Seite läuft über HTTPS, und der Browser lässt sie keine einfache HTTP-Adresse lesen. Verwende die Adresse der Website mit https://.
alerts-fault-local_network_refused = Der Browser wurde angewiesen, dieser Seite den Zugriff auf dieses Gerät oder sein Netzwerk zu verwehren. Erlaube in den Browsereinstellungen für diese Seite den Zugriff auf das lokale Netzwerk.

alerts-remark-sudden_jump = Der Sensor ist schneller auf { $glucose } gesprungen, als sich Glukose ändern kann. Dieser Messwert und die Prognose können falsch sein.
alerts-remark-after_gap = Nach einer Lücke von { $duration } kommen wieder Messwerte. Die ersten Werte eines neuen Sensors können abweichen.
alerts-remark-no_forecast = Es gibt noch keine Prognose, daher richten sich Warnungen nur nach dem Trend.
alerts-remark-steady_fall = Dein Wert fällt seit einer halben Stunde stetig. In diesem Tempo wärst du innerhalb von 15 Minuten unterzuckert.
alerts-remark-recovering = Dein Wert steigt nach einer Unterzuckerung, daher ertönt keine Warnung, solange er nicht wieder fällt.
alerts-remark-future_reading = Ein Messwert von { $glucose } liegt { $duration } in der Zukunft und wurde ausgelassen. Prüfe die Uhr dieses Geräts und die des Handys, das hochlädt: Die Anzeige kann älter sein, als sie aussieht.
alerts-remark-clock_ahead = Die Uhr dieses Geräts geht gegenüber der Website { $duration } vor. Stell die Uhr, die falsch geht.
alerts-remark-clock_behind = Die Uhr dieses Geräts geht gegenüber der Website { $duration } nach. Stell die Uhr, die falsch geht.
alerts-remark-two_uploaders = Mehr als ein Gerät lädt Messwerte hoch. Lowcast folgt jeweils einem und gibt Alarm, wenn ein anderes eine Unterzuckerung zeigt.
alerts-remark-other_uploader_low = Ein anderes Gerät, das auf deine Website hochlädt, zeigt { $glucose }.
alerts-remark-unusable_row = Der neueste Wert auf deiner Website ist ein Fehlercode des Sensors oder nicht lesbar. Prüfe den Sensor.
alerts-remark-token_can_write = Dieses Token kann die Daten deiner Website ändern. Lowcast liest nur, verwende also ein Token, das nur die Rolle „readable“ hat.
alerts-remark-history_incomplete = Einige frühere Tage konnten noch nicht abgerufen werden, daher können die Risiken ungenauer sein.
alerts-remark-no_treatments = Mahlzeiten und Insulingaben konnten nicht abgerufen werden. Prognosen und Alarme brauchen sie nicht.
