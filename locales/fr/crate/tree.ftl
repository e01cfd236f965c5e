tree-feature = { $feature ->
    [glucose] Glycémie actuelle
    [glucose_day_before] Glycémie 24 heures avant
    [change_since_day_before] Changement en 24 heures
    [block] Bloc
    [hour] Heure
    [overlapped] Chevauchement de deux blocs de repas
    [weekday] Jour de la semaine
    [minutes_since_meal] Temps depuis le dernier repas
    [last_meal_hour] Heure du dernier repas
    [previous_block_mean] Glycémie moyenne du bloc précédent
    [previous_block_sd] Dispersion (ET) du bloc précédent
    [previous_block_max] Glycémie maximale du bloc précédent
    [previous_block_min] Glycémie minimale du bloc précédent
    [previous_block_carbs] Glucides du bloc précédent
    [previous_block_insulin] Insuline rapide du bloc précédent
    [previous_day_mean] Glycémie moyenne de la veille
    [previous_day_sd] Dispersion (ET) de la veille
    [previous_day_max] Glycémie maximale de la veille
    [previous_day_min] Glycémie minimale de la veille
    [previous_day_carbs] Glucides de la veille
    [previous_day_insulin] Insuline rapide de la veille
   *[previous_day_mage] Variation moyenne (MAGE) de la veille
}
tree-condition = { $feature ->
    [glucose] Glycémie actuelle : { $extent }
    [glucose_day_before] Glycémie 24 heures avant : { $extent }
    [change_since_day_before] Changement en 24 heures : { $extent }
    [block] Bloc : { $extent }
    [hour] Heure : { $extent }
    [weekday] Jour de la semaine : { $extent }
    [minutes_since_meal] Temps depuis le dernier repas : { $extent }
    [last_meal_hour] Heure du dernier repas : { $extent }
    [previous_block_mean] Glycémie moyenne du bloc précédent : { $extent }
    [previous_block_sd] Dispersion de la glycémie (ET) du bloc précédent : { $extent }
    [previous_block_max] Glycémie maximale du bloc précédent : { $extent }
    [previous_block_min] Glycémie minimale du bloc précédent : { $extent }
    [previous_block_carbs] Glucides du bloc précédent : { $extent }
    [previous_block_insulin] Insuline rapide du bloc précédent : { $extent }
    [previous_day_mean] Glycémie moyenne de la veille : { $extent }
    [previous_day_sd] Dispersion de la glycémie (ET) de la veille : { $extent }
    [previous_day_max] Glycémie maximale de la veille : { $extent }
    [previous_day_min] Glycémie minimale de la veille : { $extent }
    [previous_day_carbs] Glucides de la veille : { $extent }
    [previous_day_insulin] Insuline rapide de la veille : { $extent }
   *[previous_day_mage] Variation moyenne (MAGE) de la veille : { $extent }
}
tree-overlapped = Les blocs de deux repas se chevauchent
tree-not-overlapped = Le bloc n'en chevauche pas d'autre

tree-yes = oui
tree-no = non
tree-hours = de { $from } à { $to }
tree-run = { $steps ->
    [0] { $from }
    [1] { $from } ou { $to }
   *[other] { $from } à { $to }
}
tree-quarter = { $number ->
    [1] nuit
    [2] matin
    [3] après-midi
   *[4] soir
}
tree-meals-up-to = { $last ->
    [0] sans repas
    [1] le premier repas du jour, ou sans repas
   *[other] l'un des { $last } premiers repas du jour, ou sans repas
}
tree-meals-from = { $first ->
    [1] un repas
   *[other] le repas { $first } du jour, ou l'un des suivants
}
tree-meal = le repas { $number } du jour
tree-meals-between = l'un des repas { $first } à { $last } du jour
tree-amounts = { $side ->
    [over] plus de { $amount }
    [at_most] au plus { $amount }
   *[between] entre { $from } et { $amount }
}

tree-duration = { $hours } h { $minutes } min
tree-carbs = { $measure ->
    [grams] { $amount } g
   *[servings] { $amount } portion(s)
}
tree-insulin = { $amount } U

tree-root = Tous les échantillons
tree-counts = { $positives } sur { $samples } ({ $share })
tree-impurity = impureté { $impurity }
tree-figures = Dans l'arbre : échantillons { $samples }, impureté { $impurity }, positifs { $positives }, négatifs { $negatives }.
tree-auc = AUC de { $auc } sur { $folds } des 5 plis (0,5 correspond au hasard, 1 à la perfection).
tree-no-auc = Pas d'AUC : aucun pli n'a d'échantillons des deux sortes.
tree-importance = Importance : { $features }.
tree-settings = Profondeur jusqu'à { $depth }, au moins { $share } des échantillons par feuille, impureté jusqu'à { $impurity }.
tree-switched-off = Variables désactivées : { $features }.
