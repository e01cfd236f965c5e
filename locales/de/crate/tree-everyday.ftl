everyday-part-of-day = { $hours ->
    [h0-6] Nachts ({ $from }–{ $to })
    [h6-12] Vormittags ({ $from }–{ $to })
    [h12-18] Nachmittags ({ $from }–{ $to })
    [h18-24] Abends ({ $from }–{ $to })
    [h0-12] Nachts oder vormittags ({ $from }–{ $to })
    [h6-18] Vormittags oder nachmittags ({ $from }–{ $to })
    [h12-24] Nachmittags oder abends ({ $from }–{ $to })
    [h6-24] Tagsüber ({ $from }–{ $to })
   *[other] Zwischen { $from } und { $to }
}
everyday-hours = Bei Beginn zwischen { $from } und { $to }
everyday-weekdays = { $steps ->
    [0] An einem { $from }
    [1] An einem { $from } oder { $to }
   *[other] Von { $from } bis { $to }
}
everyday-meals-up-to = { $last ->
    [0] Nach mindestens 4 Stunden ohne Mahlzeit
    [1] Nach der ersten Mahlzeit des Tages oder nach 4 Stunden ohne Mahlzeit
   *[other] Nach einer der ersten { $last } Mahlzeiten des Tages oder nach 4 Stunden ohne Mahlzeit
}
everyday-meals-from = { $first ->
    [1] Nach einer Mahlzeit
    [2] Nach jeder Mahlzeit außer der ersten des Tages
   *[other] Nach der { $first }. Mahlzeit des Tages oder einer späteren
}
everyday-meal = { $number ->
    [1] Nach der ersten Mahlzeit des Tages
    [2] Nach der zweiten Mahlzeit des Tages
    [3] Nach der dritten Mahlzeit des Tages
   *[other] Nach der { $number }. Mahlzeit des Tages
}
everyday-meals-between = Nach einer der Mahlzeiten { $first } bis { $last } des Tages
everyday-overlapped = { $side ->
    [over] Nach einer Mahlzeit, die innerhalb von 6 Stunden auf die vorige folgte
   *[at_most] Außer nach einer Mahlzeit, die innerhalb von 6 Stunden auf die vorige folgte
}
everyday-last-meal-hours = Wenn die vorige Mahlzeit zwischen { $from } und { $to } war
everyday-change = { $shape ->
    [much_higher] Wenn du zu Beginn mindestens { $amount } höher lagst als am Vortag um diese Zeit
    [much_lower] Wenn du zu Beginn mindestens { $amount } niedriger lagst als am Vortag um diese Zeit
    [any_higher] Wenn du zu Beginn höher lagst als am Vortag um diese Zeit
    [any_lower] Wenn du zu Beginn niedriger lagst als am Vortag um diese Zeit
    [not_lower] Wenn du zu Beginn etwa wie am Vortag lagst, oder höher
    [not_higher] Wenn du zu Beginn etwa wie am Vortag lagst, oder niedriger
    [little_higher] Außer wenn du zu Beginn über { $amount } höher lagst als am Vortag
    [little_lower] Außer wenn du zu Beginn über { $amount } niedriger lagst als am Vortag
    [higher] Wenn du zu Beginn { $from } bis { $amount } höher lagst als am Vortag um diese Zeit
    [lower] Wenn du zu Beginn { $from } bis { $amount } niedriger lagst als am Vortag um diese Zeit
   *[near] Wenn du zu Beginn zwischen { $from } niedriger und { $amount } höher lagst als am Vortag um diese Zeit
}

everyday-when = { $time ->
    [day] am Vortag
    [meals] in den Stunden davor
   *[time_of_day] in den sechs Stunden davor
}
everyday-glucose = { $side ->
    [over] Wenn du zu Beginn über { $amount } lagst
    [at_most] Wenn du zu Beginn bei { $amount } oder darunter lagst
   *[between] Wenn du zu Beginn zwischen { $from } und { $amount } lagst
}
everyday-highest = { $side ->
    [over] Wenn du { $when } über { $amount } gestiegen bist
    [at_most] Wenn du { $when } bei { $amount } oder darunter geblieben bist
   *[between] Wenn dein höchster Wert { $when } zwischen { $from } und { $amount } lag
}
everyday-lowest = { $side ->
    [over] Wenn du { $when } über { $amount } geblieben bist
    [at_most] Wenn du { $when } irgendwann bei { $amount } oder darunter lagst
   *[between] Wenn dein niedrigster Wert { $when } zwischen { $from } und { $amount } lag
}
everyday-stayed = Wenn du { $when } zwischen { $from } und { $amount } geblieben bist
everyday-glucose-day-before = Wenn deine Glukose am Vortag um diese Zeit { $extent } betrug
everyday-since-meal = Wenn die vorige Mahlzeit { $extent } her war
everyday-mean = Wenn dein Mittelwert { $when } { $extent } betrug
everyday-sd = Wenn die typische Streuung deiner Glukose { $when } { $extent } betrug
everyday-swings = Wenn deine größeren Schwankungen am Vortag im Schnitt { $extent } betrugen
everyday-meal-carbs = { $side ->
    [at_most] Wenn die vorige Mahlzeit { $extent } Kohlenhydrate hatte oder lange her war
   *[other] Wenn die vorige Mahlzeit { $extent } Kohlenhydrate hatte
}
everyday-day-carbs = Wenn du am Vortag { $extent } Kohlenhydrate eingetragen hast
everyday-insulin = Wenn du { $when } { $extent } Bolusinsulin eingetragen hast
