forecasts-title = Dein Risiko für eine Unterzuckerung
forecasts-working = Deine Prognosen werden berechnet…
forecasts-threshold = Unterzuckerung unter
forecasts-own-model = Du hast ein eigenes Modell geladen, daher stammen einige dieser Prognosen nicht von Lowcast. Sein Steckbrief steht unter „Modelle und Methode“.
forecasts-over = Schon vorbei
forecasts-none = Keine Prognose
forecasts-nights = Vergangene Nächte
forecasts-bedtime = Schlafenszeit
forecasts-nights-caption = Das zur Schlafenszeit genannte Risiko in Prozent und was geschah. Nächte: { $dates }.
forecasts-nights-empty = Es gibt keine vergangene Nacht mit einem Messwert zu dieser Schlafenszeit.
forecasts-nights-low = Unterzuckert
forecasts-nights-none = Nicht unterzuckert
forecasts-nights-unknown = Unbekannt
forecasts-head-evening = Nacht ab
forecasts-head-forecast = Prognose
forecasts-head-outcome = Was geschah
forecasts-head-lowest = Niedrigster Wert
forecasts-past = Prognosen, die schon vorbei sind
forecasts-chance-half-hour = Risiko in den ersten 30 Minuten
forecasts-chance-two-hours = Risiko innerhalb von zwei Stunden
forecasts-low-now = { $level ->
    [very_low] Jetzt sehr niedrig: { $glucose }
   *[low] Jetzt niedrig: { $glucose }
}
forecasts-after-low = Weitere Prognosen, die annehmen, dass die Unterzuckerung behandelt wird
forecasts-own-threshold = Hier gilt unter { $own } als Unterzuckerung, wie von dir gewählt. Der Bericht zählt ab unter { $usual }.
