report-error-targets = « { $name } » n'est pas un jeu d'objectifs. Choisissez adults, older, pregnancy, ou une plage comme 80-160.
report-period = Période : { $dates }
report-period-before = Avant : { $dates }
report-dates = { $days ->
    [one] du { $first } au { $last }, { $days } jour, couverture de { $coverage }
   *[other] du { $first } au { $last }, { $days } jours, couverture de { $coverage }
}
report-not-typical = Elle n'est peut-être pas représentative : il faut pour cela 14 jours couverts à 70 %.
report-too-little = trop peu de données
report-needs-hours = Trop peu de données pour les plages, les chiffres et les épisodes : il faut 17 heures.
report-needs-days = Trop peu de données pour le profil journalier : il faut cinq jours.
report-target-set = { $set ->
    [older] Ce sont les objectifs internationaux pour les personnes âgées ou à haut risque.
    [pregnancy] Ce sont les objectifs internationaux pour la grossesse avec un diabète de type 1.
    [own] La cible est la vôtre. Tout objectif affiché est l'objectif international pour la plupart des adultes.
   *[adults] Ce sont les objectifs internationaux pour la plupart des adultes.
}
report-caution = Lowcast n'est pas un dispositif médical. Votre équipe soignante peut fixer d'autres objectifs.

report-now = Période
report-before = Avant
report-target = Objectif
report-below = moins de { $limit }
report-over = plus de { $limit }
report-at-most = au plus { $limit }
report-met = atteint
report-not-met = non atteint

report-ranges = Temps par plage, { $unit }
report-very-high = Très haut, plus de { $glucose }
report-high-range = Haut, { $range }
report-in-range = Dans la cible, { $range }
report-low-range = Bas, { $range }
report-very-low = Très bas, moins de { $glucose }
report-all-over = Total au-dessus de { $glucose }
report-all-under = Total sous { $glucose }
report-tight-range = Cible étroite, { $range }

report-figures = Chiffres
report-mean = Moyenne
report-sd = Écart type
report-cv = Coefficient de variation
report-gmi = Indicateur de gestion du glucose (GMI)
report-gri = Indice de risque glycémique (GRI)
report-lbgi = Indice d'hypoglycémie (LBGI)
report-hbgi = Indice d'hyperglycémie (HBGI)
report-mage = Grande variation moyenne (MAGE)
report-no-swings = aucune

report-episodes = Épisodes de 15 minutes ou plus
report-low = Hypo, moins de { $glucose }
report-long-low = Plus de 2 heures sous { $glucose }
report-high = Hyper, plus de { $glucose }
report-by-day = Jour
report-by-night = Nuit
report-mean-length = Durée moy.
report-minutes = { $minutes } min

report-profile = Profil journalier
report-median = Médiane

report-days = Jours
report-hours = Heures
report-day-below = Dessous
report-day-in-range = Cible
report-day-above = Dessus
report-lows = Hypos
report-highs = Hypers
report-weekday-short = { $weekday ->
    [0] lun
    [1] mar
    [2] mer
    [3] jeu
    [4] ven
    [5] sam
   *[6] dim
}
report-months = Mois
report-night-rule = Un épisode compte pour la nuit si 15 minutes tombent entre 00:00 et 06:00.
