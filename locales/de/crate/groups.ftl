groups-tally = { $seen } von { $of }
groups-whole-record = Alle Daten
groups-low-between = Unterzuckert, { $from }–{ $to }
groups-clear = { $finding } Das ist mehr als deine übliche Schwankung.
groups-unclear = { $finding } Das ist der größte Unterschied bei den Unterzuckerungen, und er könnte Zufall sein.
groups-alike = Nichts unterscheidet sich stärker als deine übliche Schwankung.
groups-too-little = Zu wenig Daten: Dafür braucht es fünf Tage von jeder Art.
weekends-heading = Werktage und Wochenenden
weekends-weekdays = Mo–Fr
weekends-weekends = Sa, So
weekends-lows = { $quarter ->
    [0] Eine Unterzuckerung kam werktags in { $others } Nächten vor, am Wochenende in { $own }.
    [1] Eine Unterzuckerung kam werktags an { $others } Vormittagen vor, am Wochenende an { $own }.
    [2] Eine Unterzuckerung kam werktags an { $others } Nachmittagen vor, am Wochenende an { $own }.
   *[3] Eine Unterzuckerung kam werktags an { $others } Abenden vor, am Wochenende an { $own }.
}
weekends-mean = Dein Mittelwert lag werktags bei { $others } { $unit }, am Wochenende bei { $own }.
weekends-in-range = Werktags warst du { $others } der Zeit im Zielbereich, am Wochenende { $own }.
