history-title = Historique
history-intro = Chaque prévision est refaite sur vos propres mesures, jusqu'aux { $days } derniers jours, avec seulement ce qui était connu sur le moment.
history-replaying = Relecture de votre historique…
history-replay = Relire mon historique
history-of = { $some } sur { $of }

history-track = Ce que cela donne pour moi
history-which = Prévision
history-verdict-better_than_usual = Mieux que votre taux habituel
history-verdict-no_better_than_usual = Pas mieux que votre taux habituel
history-verdict-too_few_lows = Trop peu { $event ->
    [high] d'hypers
   *[low] d'hypos
} pour conclure
history-verdict-too_few_without_lows = Trop peu de jours sans { $event ->
    [high] hyper
   *[low] hypo
} pour conclure
history-meaning-better_than_usual = Sur vos mesures, cette prévision a été plus proche de la réalité que si l'on s'attendait toujours à votre taux habituel.
history-meaning-no_better_than_usual = D'après vos mesures, savoir à quelle fréquence cela vous arrive d'habitude vous en apprend autant que la prévision.
history-meaning-too_few_lows = Pour juger cette prévision, il faut au moins cinq jours où c'est arrivé. Un export plus long les contient peut-être.
history-meaning-too_few_without_lows = Pour juger cette prévision, il faut au moins cinq jours où ce n'est pas arrivé. Un export plus long les contient peut-être.
history-counts = Prévisions vérifiées : { $forecasts }. C'est ensuite arrivé { $events } fois, lors de { $event_days } des { $days } jours.
history-skill = Erreur évitée par rapport à votre taux habituel : { $value } (probablement entre { $low } et { $high }).
history-hits = Fréquence observée après les { $events } prévisions les plus élevées
history-rule = { $task ->
    [low_night] Règle simple : votre temps en hypo ces dernières nuits
    [low_24h] Règle simple : vos jours récents avec hypo
    [low_30min] Règle simple : la ligne de tendance
    [low_60min] Règle simple : la ligne de tendance
    [low_120min] Règle simple : la ligne de tendance
   *[other] Règle simple
}
history-luck = Choix au hasard
history-calibration = Le risque indiqué, comparé à la fréquence observée
history-given = Risque indiqué
history-followed = Fréquence observée
history-calibration-hint = Chaque point est un groupe de prévisions semblables. Près de la ligne en pointillé, le risque indiqué était juste. Au-dessus, c'est arrivé plus souvent que prévu. Les points creux comptent moins de { $few } prévisions : le hasard les déplace donc beaucoup.

history-warnings = Les hypos qui auraient été annoncées
history-warnings-intro = Voici les alertes que le suivi en direct vous aurait données, sans aucune mise en pause.
history-warnings-caption = À côté d'une simple ligne de tendance, réglée pour ne pas donner plus de fausses alertes que Lowcast.
history-measure = Résultat
history-trend-line = Ligne de tendance
history-measure-warned = Hypos annoncées
history-measure-lead = Avance moyenne
history-measure-false = Fausses alertes par jour
history-measure-count = Fausses alertes en tout
history-onset = Début
history-warned = Hypo annoncée à temps
history-missed = Hypo non annoncée à temps
history-false-alarm = Fausse alerte

history-day-chart = Glycémie et prévisions du { $date }
history-glucose = Glycémie, { $unit }
history-chance-axis = Risque d'hypo dans les 30 minutes
history-day-before = Jour précédent
history-day-after = Jour suivant
history-lows = Aller à une hypo
history-low-before = Hypo précédente
history-low-after = Hypo suivante
history-moment = Moment de la journée
history-time = Heure
history-reading = Glycémie
history-dash = Parcourez la journée pour voir chaque prévision telle qu'elle était. Un tiret signifie qu'il n'y en a pas eu.
history-low-warned = Un avertissement serait arrivé ici, { $time } avant le début d'une hypo.
history-low-missed = Une hypo a commencé { $time } plus tard, et aucun avertissement ne serait arrivé à temps.

history-fit = Ajuster pour moi
history-fit-again = Refaire l'ajustement
history-fit-undo = Ne plus utiliser l'ajustement
history-fit-intro = Lowcast peut ajuster ses prévisions sur vos premières semaines et tester le résultat sur les suivantes. Il ne garde un ajustement que là où il est nettement meilleur. Tout se passe sur cet appareil, et cela marche mieux avec deux mois de mesures ou plus.
history-fitting = Ajustement en cours…
history-fit-kept = l'ajustement fait mieux sur vos dernières semaines, il est donc conservé.
history-fit-not_better = pas nettement mieux, donc rien ne change.
history-fit-too_little_data = trop peu de jours avec et sans hypo pour essayer.
history-fit-gain = Erreur évitée à partir du { $date } : { $value } (probablement entre { $low } et { $high }).
history-fit-in-use = Un ajustement s'applique aux prévisions depuis le moment où il a été fait. Les précédentes sont affichées telles qu'elles étaient sans lui.
history-figures = Les chiffres en détail
history-sensitivity = Sensibilité, ici et dans le suivi en direct
history-counted = Comment c'est compté
history-counted-how = Une hypo dure 15 minutes ou plus, comme dans le bilan. Un avertissement compte s'il est arrivé au moins 15 minutes avant elle, ou avant les brèves baisses qui l'ont précédée. Il est faux si aucune mesure basse n'a suivi dans l'heure.
history-every-alert = Voir toutes les alertes
history-every-alert-caption = Chaque alerte, la plus récente d'abord
history-alert = Alerte
history-alert-warning = Avertissement
history-alert-low = Alerte : hypo en cours
history-alert-stale = Alerte : pas de mesures
history-any-moment = À tout moment
history-curve = La prévision à { $moment }, et ce qui s'est passé
history-day-table = Afficher ce jour en tableau
