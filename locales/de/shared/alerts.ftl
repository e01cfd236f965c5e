alerts-sensitivity = { $level ->
        [1] Wenigste Alarme
        [2] Weniger Alarme
       *[3] Ausgewogen
        [4] Mehr Warnungen
        [5] Meiste Warnungen
    }

alerts-quiet = Kein Alarm
alerts-kind-warning = Unterzuckerung könnte kommen
alerts-kind-low = Jetzt unterzuckert
alerts-kind-silence = Keine neuen Messwerte
alerts-unreachable = Die Website ist nicht erreichbar

alerts-warning-chance = Risiko, innerhalb von 30 Minuten unter { $threshold } zu fallen: { $chance }.
alerts-last-reading = Der letzte Messwert war { $glucose } um { $time }, vor { $age }.
alerts-no-reading = Es ist kein Messwert angekommen.
alerts-blind = Lowcast kann vor keiner Unterzuckerung warnen, bis wieder Messwerte kommen.

alerts-fault-no_connection = Unter dieser Adresse antwortet nichts. Bitte die Adresse und die Verbindung prüfen, und ob die Website läuft.
alerts-fault-timed_out = Die Website hat nicht rechtzeitig geantwortet. Vielleicht ist sie im Ruhezustand oder überlastet.
alerts-fault-too_large = Die Website hat viel mehr gesendet, als Lowcast angefragt hat, daher wurde die Antwort nicht gelesen. Prüfe, ob es die Adresse eines Nightscout ist.
alerts-fault-cut_short = Die Antwort der Website ist abgebrochen. Prüfe die Verbindung.
alerts-fault-unauthorized = Die Website hat das Token abgelehnt oder braucht eines. Öffne in Nightscout die Admin Tools, lege ein Subjekt mit der Rolle „readable“ an und verwende dessen Zugriffstoken.
alerts-fault-rate_limited = Die Website verlangt weniger Anfragen, daher wartet Lowcast dazwischen länger.
alerts-fault-server_error = Die Website meldet einen eigenen Fehler. Öffne sie im Browser, um den Grund zu sehen.
alerts-fault-redirected = Die Website verweist auf eine andere Adresse, an die Lowcast das Token nicht weitergibt. Öffne die Website im Browser und gib die Adresse an, zu der sie führt.
alerts-fault-not_nightscout = Unter dieser Adresse antwortet etwas, aber kein Nightscout. Prüfe die Adresse.
alerts-fault-cors_off = Etwas antwortet, aber diese Seite darf es nicht lesen. Öffne die Website im Browser: Zeigt sie einen Fehler, ist sie ausgefallen. Funktioniert sie, ist CORS aus, wie voreingestellt. Ergänze in Nightscout „cors“ in der Einstellung ENABLE und starte es neu. Lege in Juggluco ein API-Secret mit mindestens 8 Zeichen fest und gib es als Token an.
alerts-fault-plain_http = Diese Seite läuft über HTTPS, und der Browser lässt sie keine einfache HTTP-Adresse lesen. Verwende die Adresse der Website mit https://.
alerts-fault-local_network_refused = Der Browser wurde angewiesen, dieser Seite den Zugriff auf dieses Gerät oder sein Netzwerk zu verwehren. Erlaube in den Browsereinstellungen für diese Seite den Zugriff auf das lokale Netzwerk.

alerts-remark-sudden_jump = Der Sensor ist schneller auf { $glucose } gesprungen, als sich Glukose ändern kann. Dieser Messwert und die Prognose können falsch sein.
alerts-remark-after_gap = Nach einer Lücke von { $duration } kommen wieder Messwerte. Die ersten Werte eines neuen Sensors können abweichen.
alerts-remark-no_forecast = Es gibt noch keine Prognose, daher richten sich Warnungen nur nach dem Trend.
alerts-remark-steady_fall = Der Wert fällt seit einer halben Stunde stetig. In diesem Tempo wäre er innerhalb von 15 Minuten zu niedrig.
alerts-remark-recovering = Der Wert steigt nach einer Unterzuckerung, daher ertönt keine Warnung, solange er nicht wieder fällt.
alerts-remark-future_reading = Ein Messwert von { $glucose } liegt { $duration } in der Zukunft und wurde ausgelassen. Prüfe die Uhr dieses Geräts und die des Handys, das hochlädt: Die Anzeige kann älter sein, als sie aussieht.
alerts-remark-clock_ahead = Die Uhr dieses Geräts geht gegenüber der Website { $duration } vor. Stell die Uhr, die falsch geht.
alerts-remark-clock_behind = Die Uhr dieses Geräts geht gegenüber der Website { $duration } nach. Stell die Uhr, die falsch geht.
alerts-remark-two_uploaders = Mehr als ein Gerät lädt Messwerte hoch. Lowcast folgt jeweils einem und gibt Alarm, wenn ein anderes eine Unterzuckerung zeigt.
alerts-remark-other_uploader_low = Ein anderer Upload auf die Website zeigt { $glucose }.
alerts-remark-unusable_row = Der neueste Wert auf der Website ist ein Fehlercode des Sensors oder nicht lesbar. Prüfe den Sensor.
alerts-remark-token_can_write = Dieses Token kann die Daten der Website ändern. Lowcast liest nur, verwende also ein Token, das nur die Rolle „readable“ hat.
alerts-remark-history_incomplete = Einige frühere Tage konnten noch nicht abgerufen werden, daher können die Risiken ungenauer sein.
alerts-remark-no_treatments = Mahlzeiten und Insulingaben konnten nicht abgerufen werden. Prognosen und Alarme brauchen sie nicht.
alerts-remark-frozen = Der Wert ändert sich nicht mehr: Er steht seit { $duration } bei { $glucose }. Miss blutig nach und prüfe den Sensor.
alerts-remark-uploader_behind = Gerade kam ein Messwert von { $glucose }, datiert auf vor { $duration }. Die Uhr des Handys, das hochlädt, geht nach, oder es lädt so spät hoch.
alerts-remark-values_in_mmol = Die Werte der Website scheinen mmol/L zu sein, wo Nightscout mg/dL erwartet, und wurden ausgelassen. Korrigiere die Einheit der App, die hochlädt.
alerts-remark-rows_left_out = Eine Zeile in der Antwort der Website war nicht lesbar und wurde ausgelassen.
alerts-remark-warming_up = Ein Sensorwechsel wurde eingetragen, daher lösen die fehlenden Messwerte in der Aufwärmzeit keinen Alarm aus.
alerts-remark-chances_at_other_threshold = Risiken und Warnungen gelten für Werte unter { $glucose }, die höchste Grenze, die die Prognose kennt. Der Alarm bei Unterzuckerung folgt der gewählten Grenze.
alerts-days = { $days } Tage
alerts-fault-unreadable = Die Website antwortet, aber Lowcast konnte ihre neuesten Messwerte nicht übernehmen. Sieh auf den Sensor oder in seine App.

alerts-kind-urgent_low = Dringend: stark unterzuckert
alerts-kind-frozen = Der Wert ändert sich nicht mehr
alerts-kind-wrong_clock = Die Uhr des Uploaders geht falsch
alerts-kind-wrong_unit = Die Werte scheinen mmol/L zu sein
alerts-kind-silence_after_low = Keine neuen Messwerte nach einer Unterzuckerung
alerts-kind-high = Jetzt zu hoch
alerts-highs-off = Hoch; Alarme dafür sind aus
alerts-high-waiting = Hoch; Alarm, wenn es anhält und nicht fällt
alerts-distrusted = Lowcast kann vor keiner Unterzuckerung warnen, bis die Messwerte wieder verlässlich sind.
alerts-reading = { $time }  { $glucose }{ $arrow }
alerts-last-carbs = Zuletzt eingetragene Kohlenhydrate: { $grams } g, vor { $age }.
alerts-last-meal = Zuletzt eingetragene Mahlzeit: vor { $age }.
alerts-last-insulin = Zuletzt eingetragenes Insulin: { $units } IE, vor { $age }.

alerts-answered = Bestätigt ({ $alert })
alerts-answered-body = Jemand hat bestätigt. Der Alarm bleibt { $duration } still, außer es wird schlimmer.
alerts-paused = Alarme pausieren für { $duration }
alerts-paused-body = Eine starke Unterzuckerung löst weiterhin Alarm aus.
alerts-resumed = Alarme sind wieder an
alerts-over = { $state ->
        [warning] Die Warnung ist vorbei
        [stale] Es kommen wieder Messwerte
        [high] Der hohe Wert ist vorbei oder fällt
       *[low] Die Unterzuckerung ist vorbei
    }
alerts-past = { $state ->
        [warning] Es gab eine Warnung
        [stale] Eine Zeit lang fehlten Messwerte
        [high] Es gab einen hohen Wert
       *[low] Es gab eine Unterzuckerung
    }
alerts-past-lowest = Der niedrigste Messwert war { $glucose } um { $time }.
alerts-past-body = Es konnte zu der Zeit nicht gemeldet werden.

alerts-level-sounds = Etwa { $rate } Alarmtöne pro Tag.
alerts-level-nights = Nächte mit Alarm ohne echte Unterzuckerung: { $woken } von { $nights }.
alerts-level-caught = Ernste Unterzuckerungen mit rechtzeitiger Warnung: { $warned } von { $lows }, im Mittel { $minutes } Minuten vorher.
alerts-level-none-caught = Ernste Unterzuckerungen mit rechtzeitiger Warnung: 0 von { $lows }.
alerts-level-no-lows = Es gab keine ernste Unterzuckerung, vor der zu warnen war.
alerts-answered-warning = Jemand hat bestätigt. Eine Unterzuckerung löst wieder Alarm aus, wenn sie stark ist oder eine halbe Stunde nach der Warnung noch besteht.
