alerts-no-such-level = die Empfindlichkeit muss 1 bis 5 betragen
alerts-other-record = die Nachberechnung stammt aus anderen Daten
live-address-unreadable = Das ist keine Adresse einer Website. Sie sollte aussehen wie https://my.site oder http://127.0.0.1:17580.
live-address-has-secret = Diese Adresse enthält das API-Secret der Website, mit dem sich deine Daten ändern lassen. Lass alles bis einschließlich @ weg und gib ein Token an, das nur lesen kann.
live-days-out-of-range = der Verlauf muss 1 bis { $most } Tage umfassen
live-poll-out-of-range = die Zeit zwischen zwei Abfragen muss 1 bis 300 Sekunden betragen
live-no-readings = die Website hat keine Sensorwerte { $days ->
        [one] vom letzten Tag
       *[other] aus den letzten { $days } Tagen
    }
