finding-time-low = Du warst { $share } der Zeit unter { $glucose }, etwa { $time } pro Tag.
finding-time-high = Du warst { $share } der Zeit über { $glucose }, etwa { $time } pro Tag.
finding-minutes = { $minutes } Minuten
finding-hours = { $hours } Stunden
finding-target = Das Ziel ist unter { $limit }.
finding-target-and-before = Das Ziel ist unter { $limit }; im Zeitraum davor waren es { $before }.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] Du hattest eine Unterzuckerung von über 2 Stunden, und zwar nachts.
       *[none] Du hattest eine Unterzuckerung von über 2 Stunden.
    }
   *[other] { $night ->
        [all] Du hattest { $count } Unterzuckerungen von über 2 Stunden, alle nachts.
        [some] Du hattest { $count } Unterzuckerungen von über 2 Stunden, { $nights } davon nachts.
       *[none] Du hattest { $count } Unterzuckerungen von über 2 Stunden.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] Du hattest eine Unterzuckerung unter { $glucose }, und zwar nachts.
       *[none] Du hattest eine Unterzuckerung unter { $glucose }.
    }
   *[other] { $night ->
        [all] Du hattest { $count } Unterzuckerungen unter { $glucose }, alle nachts.
        [some] Du hattest { $count } Unterzuckerungen unter { $glucose }, { $nights } davon nachts.
       *[none] Du hattest { $count } Unterzuckerungen unter { $glucose }.
    }
}
finding-window-confirmed = Zu dieser Zeit kommt es immer wieder zu Unterzuckerungen.
finding-window-tentative = Zu dieser Zeit warst du am häufigsten unterzuckert; das kann Zufall sein.
finding-whole-record = Über alle deine Daten: { $finding }
finding-tentative = Das kann Zufall sein.
finding-less-low = Besser als im Zeitraum davor: Die Zeit unter { $glucose } sank von { $before } auf { $now }.
finding-more-in-range = Besser als im Zeitraum davor: Die Zeit im Zielbereich stieg von { $before } auf { $now }.
finding-on-target = Du warst { $share } der Zeit im Zielbereich und hast die Ziele für die Zeit darunter und darüber erreicht.
finding-passed-over = { $lows ->
    [0] Die Messwerte nach diesen Tagen, bis zum { $date }, sind zu wenige für eine Auswertung.
    [one] Die Messwerte nach diesen Tagen, bis zum { $date }, sind zu wenige für eine Auswertung. Sie enthalten eine Unterzuckerung.
   *[other] Die Messwerte nach diesen Tagen, bis zum { $date }, sind zu wenige für eine Auswertung. Sie enthalten { $lows } Unterzuckerungen.
}
