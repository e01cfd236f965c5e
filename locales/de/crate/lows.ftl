lows-error-no-low = Am { $time } gab es keine Unterzuckerung.
lows-start = Beginn
lows-length = Dauer
lows-lowest = Tiefster Wert
lows-dose = Letzte Dosis
lows-meal = Letztes Essen
lows-rebound = Anstieg auf
lows-warning = Warnung
lows-key = Dosis und Essen sind die letzten Einträge der sechs Stunden davor. Der Anstieg ist der höchste Messwert der zwei Stunden danach. Am schwersten sind die tiefsten und längsten Unterzuckerungen.
lows-before = { $what }, { $time } vorher
lows-warned = { $time } vorher
lows-not-warned = keine rechtzeitig
lows-marked = { $start } (Druck)
lows-insulin = { $insulin ->
    [long] Basal
   *[rapid] Bolus
}
lows-units = { $amount } E { $kind }
lows-grams = { $amount } g
lows-servings = { $amount } Port.
lows-food = ohne Menge
lows-figures = { $lows ->
    [one] eine Unterzuckerung, { $share } der Zeit unter { $low } und { $deeper } unter { $very_low }
   *[other] { $lows } Unterzuckerungen, { $share } der Zeit unter { $low } und { $deeper } unter { $very_low }
}
lows-pressure = { $count ->
    [one] Du hast eine Unterzuckerung als Druck auf den Sensor markiert. Mit ihr, wie in allen anderen Zahlen: { $with }. Ohne sie: { $without }.
   *[other] Du hast { $count } Unterzuckerungen als Druck auf den Sensor markiert. Mit ihnen, wie in allen anderen Zahlen: { $with }. Ohne sie: { $without }.
}
