compare-error-days = Une comparaison porte sur 1 à { $most } jours de chaque côté.
compare-before = Avant
compare-after = Après
compare-difference = Écart
compare-side = { $days ->
    [one] { $side } : du { $first } au { $last }, avec { $days } jour de mesures.
   *[other] { $side } : du { $first } au { $last }, avec { $days } jours de mesures.
}
compare-lead = { $count ->
    [0] Rien n'a changé au-delà de vos variations habituelles. Un petit changement peut toutefois s'y cacher.
    [one] Un de ces { $of } chiffres a changé au-delà de vos variations habituelles.
   *[other] { $count } de ces { $of } chiffres ont changé au-delà de vos variations habituelles.
}
compare-lead-too-little = Il faut cinq jours de mesures de chaque côté pour distinguer un changement du hasard.
compare-caution = Un écart ne prouve pas sa cause : l'alimentation, une maladie, le sport ou un nouveau capteur ont pu jouer aussi. Et parmi tant de chiffres, l'un peut ressortir par hasard.
compare-all-day = Sur 24 heures
compare-nights = Nuits, 00:00–06:00
compare-days = Journées, 06:00–24:00
compare-mean = Moyenne
compare-in-range = Temps dans la cible
compare-under = Temps sous { $glucose }
compare-over = Temps au-dessus de { $glucose }
compare-interval = probable : de { $low } à { $high }
compare-verdict = { $verdict ->
    [higher] En hausse
    [lower] En baisse
    [unclear] Dans vos variations habituelles
   *[too_little] Trop peu de données
}
compare-needs-days = { $days ->
    [one] { $verdict } : il manque un jour
   *[other] { $verdict } : il manque { $days } jours
}
compare-more-days = { $days ->
    [one] { $verdict } ; un jour de plus par côté pourrait trancher
   *[other] { $verdict } ; environ { $days } jours de plus par côté pourraient trancher
}
