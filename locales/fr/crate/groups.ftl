groups-tally = { $seen } sur { $of }
groups-whole-record = Tout le relevé
groups-low-between = Hypo, { $from }–{ $to }
groups-clear = { $finding } C'est plus que vos variations habituelles.
groups-unclear = { $finding } C'est le plus grand écart pour les hypos, et il peut tenir au hasard.
groups-alike = Rien ne diffère au-delà de vos variations habituelles.
groups-too-little = Trop peu de données : il faut cinq jours de chaque sorte.
weekends-heading = Semaine et week-end
weekends-weekdays = Lun.–ven.
weekends-weekends = Sam., dim.
weekends-lows = { $quarter ->
    [0] Nuits avec une hypo : { $others } en semaine, et { $own } le week-end.
    [1] Matinées avec une hypo : { $others } en semaine, et { $own } le week-end.
    [2] Après-midis avec une hypo : { $others } en semaine, et { $own } le week-end.
   *[3] Soirées avec une hypo : { $others } en semaine, et { $own } le week-end.
}
weekends-mean = Votre moyenne était de { $others } { $unit } en semaine, et de { $own } le week-end.
weekends-in-range = Vous étiez dans la cible { $others } du temps en semaine, et { $own } le week-end.
