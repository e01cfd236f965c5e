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
live-values-in-mmol = die Werte der Website scheinen mmol/L zu sein, wo Nightscout mg/dL erwartet
live-threshold-out-of-range = die Grenze für eine Unterzuckerung muss 54 bis 90 mg/dL (3,0 bis 5,0 mmol/L) betragen
live-high-out-of-range = die Grenze für hohe Werte muss 140 bis 400 mg/dL (7,8 bis 22,2 mmol/L) betragen, ihre Dauer höchstens 240 Minuten
