everyday-part-of-day = { $hours ->
    [h0-6] La nuit ({ $from }–{ $to })
    [h6-12] Le matin ({ $from }–{ $to })
    [h12-18] L'après-midi ({ $from }–{ $to })
    [h18-24] Le soir ({ $from }–{ $to })
    [h0-12] La nuit ou le matin ({ $from }–{ $to })
    [h6-18] Le matin ou l'après-midi ({ $from }–{ $to })
    [h12-24] L'après-midi ou le soir ({ $from }–{ $to })
    [h6-24] En journée ({ $from }–{ $to })
   *[other] Entre { $from } et { $to }
}
everyday-hours = En commençant entre { $from } et { $to }
everyday-weekdays = { $steps ->
    [0] Le { $from }
    [1] Le { $from } ou le { $to }
   *[other] Du { $from } au { $to }
}
everyday-meals-up-to = { $last ->
    [0] Après 4 heures ou plus sans repas
    [1] Après le premier repas du jour, ou 4 heures sans repas
   *[other] Après l'un des { $last } premiers repas du jour, ou 4 heures sans repas
}
everyday-meals-from = { $first ->
    [1] Après un repas
    [2] Après tout repas sauf le premier du jour
   *[other] Après le repas { $first } du jour, ou l'un des suivants
}
everyday-meal = { $number ->
    [1] Après le premier repas du jour
    [2] Après le deuxième repas du jour
    [3] Après le troisième repas du jour
   *[other] Après le repas { $number } du jour
}
everyday-meals-between = Après l'un des repas { $first } à { $last } du jour
everyday-overlapped = { $side ->
    [over] Après un repas pris dans les 6 heures suivant le précédent
   *[at_most] Sauf après un repas pris dans les 6 heures suivant le précédent
}
everyday-last-meal-hours = Quand le repas précédent était entre { $from } et { $to }
everyday-change = { $shape ->
    [much_higher] Quand vous partiez au moins { $amount } plus haut que la veille à la même heure
    [much_lower] Quand vous partiez au moins { $amount } plus bas que la veille à la même heure
    [any_higher] Quand vous partiez plus haut que la veille à la même heure
    [any_lower] Quand vous partiez plus bas que la veille à la même heure
    [not_lower] Quand vous partiez à peu près comme la veille, ou plus haut
    [not_higher] Quand vous partiez à peu près comme la veille, ou plus bas
    [little_higher] Sauf si vous partiez plus de { $amount } au-dessus de la veille
    [little_lower] Sauf si vous partiez plus de { $amount } en dessous de la veille
    [higher] Quand vous partiez { $from } à { $amount } plus haut que la veille à la même heure
    [lower] Quand vous partiez { $from } à { $amount } plus bas que la veille à la même heure
   *[near] Quand vous partiez entre { $from } plus bas et { $amount } plus haut que la veille à la même heure
}

everyday-when = { $time ->
    [day] la veille
    [meals] dans les heures précédentes
   *[time_of_day] dans les six heures précédentes
}
everyday-glucose = { $side ->
    [over] Quand vous partiez de plus de { $amount }
    [at_most] Quand vous partiez de { $amount } ou moins
   *[between] Quand votre glycémie de départ était entre { $from } et { $amount }
}
everyday-highest = { $side ->
    [over] Quand vous aviez dépassé { $amount } { $when }
    [at_most] Quand vous n'aviez pas dépassé { $amount } { $when }
   *[between] Quand votre maximum était entre { $from } et { $amount } { $when }
}
everyday-lowest = { $side ->
    [over] Quand votre glycémie était restée au-dessus de { $amount } { $when }
    [at_most] Quand votre glycémie était descendue à { $amount } ou moins { $when }
   *[between] Quand votre minimum était entre { $from } et { $amount } { $when }
}
everyday-stayed = Quand votre glycémie était restée entre { $from } et { $amount } { $when }
everyday-glucose-day-before = Quand votre glycémie valait { $extent } la veille à la même heure
everyday-since-meal = Quand il s'était écoulé { $extent } depuis le repas précédent
everyday-mean = Quand votre moyenne valait { $extent } { $when }
everyday-sd = Quand la variation habituelle de votre glycémie valait { $extent } { $when }
everyday-swings = Quand vos grandes variations valaient en moyenne { $extent } la veille
everyday-meal-carbs = { $side ->
    [at_most] Quand le repas précédent contenait { $extent } de glucides, ou remontait à longtemps
   *[other] Quand le repas précédent contenait { $extent } de glucides
}
everyday-day-carbs = Quand vous aviez noté { $extent } de glucides la veille
everyday-insulin = Quand vous aviez noté { $extent } d'insuline rapide { $when }
