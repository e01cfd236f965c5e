everyday-part-of-day = { $hours ->
    [h0-6] De madrugada ({ $from }–{ $to })
    [h6-12] Por la mañana ({ $from }–{ $to })
    [h12-18] Por la tarde ({ $from }–{ $to })
    [h18-24] Por la noche ({ $from }–{ $to })
    [h0-12] De madrugada o por la mañana ({ $from }–{ $to })
    [h6-18] Por la mañana o por la tarde ({ $from }–{ $to })
    [h12-24] Por la tarde o por la noche ({ $from }–{ $to })
    [h6-24] De día ({ $from }–{ $to })
   *[other] Entre las { $from } y las { $to }
}
everyday-hours = Empezando entre las { $from } y las { $to }
everyday-weekdays = { $steps ->
    [0] En { $from }
    [1] En { $from } o en { $to }
   *[other] De { $from } a { $to }
}
everyday-meals-up-to = { $last ->
    [0] Tras 4 horas o más sin comer
    [1] Tras la primera comida del día, o 4 horas sin comer
   *[other] Tras una de las { $last } primeras comidas del día, o 4 horas sin comer
}
everyday-meals-from = { $first ->
    [1] Tras una comida
    [2] Tras cualquier comida salvo la primera del día
   *[other] Tras la comida { $first } del día, o una posterior
}
everyday-meal = { $number ->
    [1] Tras la primera comida del día
    [2] Tras la segunda comida del día
    [3] Tras la tercera comida del día
   *[other] Tras la comida { $number } del día
}
everyday-meals-between = Tras una de las comidas { $first } a { $last } del día
everyday-overlapped = { $side ->
    [over] Tras una comida a menos de 6 horas de la anterior
   *[at_most] Salvo tras una comida a menos de 6 horas de la anterior
}
everyday-last-meal-hours = Cuando la comida anterior fue entre las { $from } y las { $to }
everyday-change = { $shape ->
    [much_higher] Cuando empezabas al menos { $amount } por encima del día anterior a esa hora
    [much_lower] Cuando empezabas al menos { $amount } por debajo del día anterior a esa hora
    [any_higher] Cuando empezabas por encima del día anterior a esa hora
    [any_lower] Cuando empezabas por debajo del día anterior a esa hora
    [not_lower] Cuando empezabas más o menos como el día anterior, o por encima
    [not_higher] Cuando empezabas más o menos como el día anterior, o por debajo
    [little_higher] Salvo si empezabas más de { $amount } por encima del día anterior
    [little_lower] Salvo si empezabas más de { $amount } por debajo del día anterior
    [higher] Cuando empezabas de { $from } a { $amount } por encima del día anterior a esa hora
    [lower] Cuando empezabas de { $from } a { $amount } por debajo del día anterior a esa hora
   *[near] Cuando empezabas entre { $from } por debajo y { $amount } por encima del día anterior a esa hora
}

everyday-when = { $time ->
    [day] el día anterior
    [meals] en las horas previas
   *[time_of_day] en las seis horas previas
}
everyday-glucose = { $side ->
    [over] Cuando empezabas por encima de { $amount }
    [at_most] Cuando empezabas en { $amount } o menos
   *[between] Cuando empezabas entre { $from } y { $amount }
}
everyday-highest = { $side ->
    [over] Cuando pasaste de { $amount } { $when }
    [at_most] Cuando no pasaste de { $amount } { $when }
   *[between] Cuando tu máximo estuvo entre { $from } y { $amount } { $when }
}
everyday-lowest = { $side ->
    [over] Cuando te mantuviste por encima de { $amount } { $when }
    [at_most] Cuando llegaste a { $amount } o menos { $when }
   *[between] Cuando tu mínimo estuvo entre { $from } y { $amount } { $when }
}
everyday-stayed = Cuando te mantuviste entre { $from } y { $amount } { $when }
everyday-glucose-day-before = Cuando tu glucosa era { $extent } el día anterior a esa hora
everyday-since-meal = Cuando el tiempo desde la comida anterior era { $extent }
everyday-mean = Cuando tu media fue { $extent } { $when }
everyday-sd = Cuando la variación típica de tu glucosa fue { $extent } { $when }
everyday-swings = Cuando la media de tus oscilaciones grandes fue { $extent } el día anterior
everyday-meal-carbs = { $side ->
    [at_most] Cuando la comida anterior fue { $extent } de hidratos, o quedaba lejos
   *[other] Cuando la comida anterior fue { $extent } de hidratos
}
everyday-day-carbs = Cuando el total de hidratos anotado el día anterior fue { $extent }
everyday-insulin = Cuando la insulina rápida anotada { $when } fue { $extent }
