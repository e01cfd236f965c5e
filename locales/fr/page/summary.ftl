summary-pick = Période
summary-pick-days = { $days } jours
summary-pick-whole = Tout
summary-pick-dates = Dates
summary-from = Du
summary-to = Au
summary-print = Imprimer pour une consultation

summary-period = { $dates } : { $days ->
    [one] { $days } jour
   *[other] { $days } jours
}, avec des mesures { $coverage } du temps
summary-period-before = « Avant » désigne la période { $dates } : { $days ->
    [one] { $days } jour
   *[other] { $days } jours
}, avec des mesures { $coverage } du temps.
summary-nothing-before = Les jours précédents ont trop peu de mesures pour comparer.
summary-current = Cette période
summary-previous = Avant

summary-not-typical = Cette période ne vous représente peut-être pas bien. Les soignants demandent 14 jours avec des mesures au moins 70 % du temps.
summary-needs-hours = Trop peu de données. Il faut au moins 17 heures de mesures.
summary-needs-days = Trop peu de données. Il faut des mesures jour et nuit sur au moins cinq jours.
summary-too-little = trop peu de données

summary-ranges = Temps par plage
summary-range = Plage
summary-headline = du temps dans la cible
summary-very-high = Très haut
summary-high = Haut
summary-in-range = Dans la cible
summary-low = Bas
summary-very-low = Très bas
summary-above-range = Haut + très haut
summary-below-range = Bas + très bas
summary-tight-range = Cible étroite
summary-over = plus de { $glucose }
summary-under = moins de { $glucose }
summary-target = Objectif
summary-met = ✓ atteint
summary-missed = non atteint
summary-ranges-note = Les durées valent pour une journée moyenne. Les objectifs sont ceux du consensus international ; votre équipe soignante peut en fixer d'autres.

summary-figures = Moyenne et variations
summary-figure = Indicateur
summary-on-average = en moyenne
summary-mean = Moyenne
summary-gmi = Indicateur de gestion du glucose (GMI)
summary-gmi-detail = une estimation de l'HbA1c ; le résultat du laboratoire peut différer
summary-sd = Écart type (ET)
summary-sd-detail = la dispersion autour de la moyenne, { $unit }
summary-cv = Variabilité (CV)
summary-cv-detail = la dispersion de vos mesures, rapportée à la moyenne
summary-mage = Grandes variations (MAGE)
summary-mage-detail = leur ampleur moyenne, { $unit }
summary-no-swings = aucune
summary-gri = Indice de risque glycémique (GRI)
summary-gri-detail = de 0 à 100 ; plus il est bas, mieux c'est
summary-lbgi = Indice d'hypoglycémie (LBGI)
summary-lbgi-detail = augmente avec le nombre et la profondeur des hypos
summary-hbgi = Indice d'hyperglycémie (HBGI)
summary-hbgi-detail = augmente avec le nombre et l'ampleur des hypers

summary-episodes = Épisodes
summary-level = Niveau
summary-extended-low = Hypo longue
summary-extended-low-detail = plus de 2 heures
summary-day = Jour
summary-night = Nuit
summary-episodes-note = Un épisode dure 15 minutes ou plus ; le temps indiqué sous un nombre est leur durée moyenne. Les épisodes très bas et les hypos longues comptent aussi comme bas, et les très hauts comme hauts.

summary-profile = Votre journée type
summary-profile-chart = Percentiles de la glycémie selon l'heure, en { $unit }
summary-time = Heure
summary-median = Médiane
summary-inner = La moitié des mesures
summary-outer = 9 mesures sur 10

summary-calendar = Jour par jour
summary-calendar-note = Chaque jour va de minuit à minuit et indique son temps dans la cible, ou un tiret s'il a trop peu de données. ▼ compte les épisodes d'hypo.
summary-calendar-pick = Choisissez un jour pour le voir en grand ci-dessous.
summary-earlier-weeks = Semaines d'avant
summary-later-weeks = Semaines d'après
summary-no-readings = aucune donnée
summary-covered = Temps avec mesures
summary-lows = Épisodes d'hypo
summary-highs = Épisodes d'hyper
summary-day-lows = { $count ->
    [one] épisode d'hypo
   *[other] épisodes d'hypo
}
summary-targets = Objectifs
summary-targets-adults = La plupart des adultes
summary-targets-older = Âge avancé ou haut risque
summary-targets-pregnancy = Grossesse
summary-targets-own = Ma propre cible
summary-targets-named = Objectifs : { $set }, { $range }.
summary-own-low = Limite basse, { $unit }
summary-own-high = Limite haute, { $unit }
summary-own-refused = Cette cible n'est pas utilisée. Les deux limites doivent être comprises entre { $least } et { $most }, la plus basse en premier.
summary-more = Plus de chiffres
summary-fewer = Moins de chiffres
summary-months = Mois par mois
summary-month = Mois
summary-night-rule = Un épisode compte pour la nuit si 15 minutes tombent entre 00:00 et 06:00.
visit-details = Ajouter votre nom et vos questions
visit-name = Votre nom
visit-questions = Vos questions, une par ligne
visit-keep = Les garder sur cet appareil
visit-notes = Imprimer aussi mes notes
visit-holds = La fiche contient aussi les constats, les chiffres et les pires hypos de cette période, et le changement que vous comparez plus bas.
