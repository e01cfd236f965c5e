notes-error-length = Eine Notiz hat 1 bis { $most } Zeichen.
notes-error-time = Eine Notiz kann nicht vom { $date } sein, denn das liegt über ein Jahr von deinen Messwerten entfernt.
tags-none = An Tagen mit Messwerten gibt es noch keine Notizen. Notiere an mindestens fünf Tagen dasselbe Wort, etwa „Fußball“, dann vergleicht Lowcast diese Tage und die Nächte danach mit den übrigen.
tags-heading = { $tag }, an { $days } Tagen
tags-others = Andere
tags-own = Diese
tags-hours = { $when ->
    [day] am selben Tag
    [night] in der Nacht danach
   *[next] am Tag danach
}
tags-row-low = Unterzuckert { $hours }
tags-row-mean = Mittelwert { $hours }
tags-lows = { $when ->
    [day] Eine Unterzuckerung kam an { $own } Tagen mit „{ $tag }“ vor, sonst an { $others }.
    [night] Eine Unterzuckerung kam in { $own } Nächten nach „{ $tag }“ vor, sonst in { $others }.
   *[next] Eine Unterzuckerung kam an { $own } Tagen nach „{ $tag }“ vor, sonst an { $others }.
}
tags-mean = { $when ->
    [day] Dein Mittelwert lag an Tagen mit „{ $tag }“ bei { $own } { $unit }, sonst bei { $others }.
    [night] Dein Mittelwert lag in Nächten nach „{ $tag }“ bei { $own } { $unit }, sonst bei { $others }.
   *[next] Dein Mittelwert lag an Tagen nach „{ $tag }“ bei { $own } { $unit }, sonst bei { $others }.
}
tags-caution = { $count ->
    [one] Ein Stichwort wurde geprüft.
   *[other] { $count } Stichwörter wurden geprüft, und jedes Urteil berücksichtigt das.
} Die Nacht geht von 00:00 bis 06:00. Ein Unterschied beweist nicht seine Ursache, und vielleicht hast du eine Notiz gerade wegen einer Unterzuckerung geschrieben.
tags-rare = Für ein Urteil braucht es fünf Tage, und diese haben weniger: { $tags }.
meals-none = Zu keiner eingetragenen Mahlzeit gibt es Messwerte für die drei Stunden danach.
meals-time = Gegessen
meals-rise = Anstieg
meals-course = Glukose
meals-carbs = Kohlenhydrate
meals-note = Notiz
meals-up-to = von { $start } auf { $peak }, nach { $time }
meals-no-higher = nicht über { $start }
meals-groups = Mittlerer Anstieg je Notiz
meals-group = { $tag } ({ $meals } Mahlzeiten)
meals-key = Der Anstieg reicht bis zum höchsten Messwert in drei Stunden und kann daher eine spätere Mahlzeit einschließen. Essen während einer Unterzuckerung fehlt hier. Eine Notiz gehört zu einer Mahlzeit, die höchstens eine halbe Stunde entfernt liegt.
