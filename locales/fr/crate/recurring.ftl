recurring-heading = { $subject ->
    [low_window] Quand les hypos arrivent
    [low_after_high] Hypos après une hyper
    [low_after_dose] Hypos après un bolus
    [low_after_stacked_doses] Hypos après des bolus rapprochés
    [high_after_low] Hypers après une hypo
    [high_after_meal] { $meal ->
        [breakfast] Hypers après le petit-déjeuner
        [lunch] Hypers après le déjeuner
       *[dinner] Hypers après le dîner
    }
   *[night_dips] Creux nocturnes, peut-être dus à un appui sur le capteur
}
recurring-window-nights = { $of ->
    [one] Vous étiez sous { $low } entre { $from } et { $to }, { $seen } fois sur { $of } nuit.
   *[other] Vous étiez sous { $low } entre { $from } et { $to } lors de { $seen } des { $of } nuits.
}
recurring-window-days = { $of ->
    [one] Vous étiez sous { $low } entre { $from } et { $to }, { $seen } fois sur { $of } jour.
   *[other] Vous étiez sous { $low } entre { $from } et { $to } lors de { $seen } des { $of } jours.
}
recurring-finding = { $subject ->
    [low_window] Cela fait { $share }, contre { $base } sur trois heures à d'autres moments.
    [low_after_high] Une hypo a suivi { $seen } des { $of } hypers ({ $share }) dans les { $hours } heures. Aux mêmes heures les autres jours, c'était { $base }.
    [low_after_dose] Une hypo a suivi { $seen } des { $of } bolus ({ $share }) dans les { $hours } heures. Aux mêmes heures les autres jours, c'était { $base }.
    [low_after_stacked_doses] Après des bolus rapprochés, une hypo est survenue dans les { $hours } heures { $seen } fois sur { $of } ({ $share }). Aux mêmes heures les autres jours, c'était { $base }.
    [high_after_low] Une hyper a suivi { $seen } des { $of } hypos ({ $share }) dans les { $hours } heures. Aux mêmes heures les autres jours, c'était { $base }.
    [high_after_meal] { $meal ->
        [breakfast] Une hyper a suivi { $seen } des { $of } petits-déjeuners ({ $share }) dans les { $hours } heures. Après les autres repas de ces jours-là, c'était { $base }.
        [lunch] Une hyper a suivi { $seen } des { $of } déjeuners ({ $share }) dans les { $hours } heures. Après les autres repas de ces jours-là, c'était { $base }.
       *[dinner] Une hyper a suivi { $seen } des { $of } dîners ({ $share }) dans les { $hours } heures. Après les autres repas de ces jours-là, c'était { $base }.
    }
   *[night_dips] Un creux soudain avec remontée rapide est survenu lors de { $seen } des { $of } nuits ({ $share }), contre { $base } sur huit heures de jour.
}
recurring-definition = { $subject ->
    [low_window] Les trois heures qui ont connu une hypo le plus grand nombre de jours. Une hypo, c'est 15 minutes ou plus sous { $low }.
    [low_after_high] Compté à partir de la fin de chaque hyper, c'est-à-dire 15 minutes ou plus au-dessus de { $high }.
    [low_after_dose] Bolus (insuline rapide) notés d'une demi-unité ou plus. Un bolus dans les { $hours } heures d'un autre déjà compté n'est pas recompté.
    [low_after_stacked_doses] Un bolus (insuline rapide) noté entre une demi-heure et trois heures après un autre, chacun d'une demi-unité ou plus.
    [high_after_low] Compté à partir de la fin de chaque hypo. Le resucrage peut donner cette image.
    [high_after_meal] Le plus gros repas noté du jour vers cette heure-là, sauf si vous étiez déjà en hypo ou en hyper. Une hyper, c'est 15 minutes ou plus au-dessus de { $high }.
   *[night_dips] Une chute soudaine sous { $low } entre 23:00 et 07:00, avec retour au niveau précédent dans les 90 minutes. Une pression sur le capteur peut donner cette image, et une vraie hypo aussi : ces creux restent comptés dans tous les chiffres.
}
recurring-ordinary = Pas plus que d'habitude
recurring-within-chance = Le hasard pourrait l'expliquer.
recurring-check = Les jours réservés à la vérification : { $seen } sur { $of } ({ $share }), contre { $base }. { $verdict }

recurring-map = Jours avec hypo, par heure et par jour de la semaine
recurring-map-note = Plus une case est foncée, plus la part de ces jours est grande. Un tiret signifie qu'il n'y a pas de mesures.
recurring-ordinary-heading = Également cherché, et explicable par le hasard
recurring-meal-heading = Autour des repas
recurring-meal-note = La ligne est la médiane, et la bande contient la moitié des repas.
recurring-meals = { $meal ->
    [breakfast] { $count } petits-déjeuners
    [lunch] { $count } déjeuners
   *[dinner] { $count } dîners
}
recurring-meal-rise = Sur { $meals }, la glycémie est en général passée de { $start } à un pic de { $peak } au bout de { $time }.
recurring-meal-no-rise = Sur { $meals }, la glycémie partait en général de { $start } et ne montait pas.
recurring-hours-after = { $hours } h
recurring-few = Trop peu de cas
recurring-could-be-chance = Peut-être le hasard
recurring-dips-none = Creux nocturnes, comme lors d'un appui sur le capteur : aucun en { $nights } nuits.
recurring-dips-unchecked = Les creux nocturnes, comme lors d'un appui sur le capteur, n'ont pas pu être cherchés : il faut trois nuits de mesures.
recurring-dips-few = Creux nocturnes, comme lors d'un appui sur le capteur : { $count }, sur trop peu de nuits complètes pour en dire plus.
