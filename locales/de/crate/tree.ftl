tree-feature = { $feature ->
    [glucose] Aktuelle Glukose
    [glucose_day_before] Glukose 24 Stunden zuvor
    [change_since_day_before] Änderung seit 24 Stunden
    [block] Block
    [hour] Uhrzeit
    [overlapped] Überlappung zweier Mahlzeitblöcke
    [weekday] Wochentag
    [minutes_since_meal] Zeit seit der letzten Mahlzeit
    [last_meal_hour] Uhrzeit der letzten Mahlzeit
    [previous_block_mean] Mittlere Glukose im vorigen Block
    [previous_block_sd] Streuung (SD) im vorigen Block
    [previous_block_max] Höchste Glukose im vorigen Block
    [previous_block_min] Niedrigste Glukose im vorigen Block
    [previous_block_carbs] Kohlenhydrate im vorigen Block
    [previous_block_insulin] Bolusinsulin im vorigen Block
    [previous_day_mean] Mittlere Glukose am Vortag
    [previous_day_sd] Streuung (SD) am Vortag
    [previous_day_max] Höchste Glukose am Vortag
    [previous_day_min] Niedrigste Glukose am Vortag
    [previous_day_carbs] Kohlenhydrate am Vortag
    [previous_day_insulin] Bolusinsulin am Vortag
   *[previous_day_mage] Mittlere Schwankung (MAGE) am Vortag
}
tree-condition = { $feature ->
    [glucose] Die aktuelle Glukose beträgt { $extent }
    [glucose_day_before] Die Glukose 24 Stunden zuvor beträgt { $extent }
    [change_since_day_before] Die Änderung gegenüber 24 Stunden zuvor beträgt { $extent }
    [block] Der Block ist { $extent }
    [hour] Die Uhrzeit ist { $extent }
    [weekday] Der Wochentag ist { $extent }
    [minutes_since_meal] Die Zeit seit der letzten Mahlzeit beträgt { $extent }
    [last_meal_hour] Die Uhrzeit der letzten Mahlzeit ist { $extent }
    [previous_block_mean] Die mittlere Glukose im vorigen Block beträgt { $extent }
    [previous_block_sd] Die Streuung der Glukose (SD) im vorigen Block beträgt { $extent }
    [previous_block_max] Die höchste Glukose im vorigen Block beträgt { $extent }
    [previous_block_min] Die niedrigste Glukose im vorigen Block beträgt { $extent }
    [previous_block_carbs] Die Kohlenhydrate im vorigen Block betragen { $extent }
    [previous_block_insulin] Das Bolusinsulin im vorigen Block beträgt { $extent }
    [previous_day_mean] Die mittlere Glukose am Vortag beträgt { $extent }
    [previous_day_sd] Die Streuung der Glukose (SD) am Vortag beträgt { $extent }
    [previous_day_max] Die höchste Glukose am Vortag beträgt { $extent }
    [previous_day_min] Die niedrigste Glukose am Vortag beträgt { $extent }
    [previous_day_carbs] Die Kohlenhydrate am Vortag betragen { $extent }
    [previous_day_insulin] Das Bolusinsulin am Vortag beträgt { $extent }
   *[previous_day_mage] Die mittlere Schwankung (MAGE) am Vortag beträgt { $extent }
}
tree-overlapped = Die Blöcke zweier Mahlzeiten überlappen sich
tree-not-overlapped = Der Block überlappt sich mit keinem anderen

tree-yes = ja
tree-no = nein
tree-hours = { $from } bis { $to }
tree-run = { $steps ->
    [0] { $from }
    [1] { $from } oder { $to }
   *[other] { $from } bis { $to }
}
tree-quarter = { $number ->
    [1] Nacht
    [2] Vormittag
    [3] Nachmittag
   *[4] Abend
}
tree-meals-up-to = { $last ->
    [0] einer ohne Mahlzeit
    [1] die erste Mahlzeit des Tages oder keine
   *[other] eine der ersten { $last } Mahlzeiten des Tages oder keine
}
tree-meals-from = { $first ->
    [1] eine Mahlzeit
   *[other] die { $first }. Mahlzeit des Tages oder eine spätere
}
tree-meal = die { $number }. Mahlzeit des Tages
tree-meals-between = eine der Mahlzeiten { $first } bis { $last } des Tages
tree-amounts = { $side ->
    [over] über { $amount }
    [at_most] höchstens { $amount }
   *[between] zwischen { $from } und { $amount }
}

tree-duration = { $hours } h { $minutes } min
tree-carbs = { $measure ->
    [grams] { $amount } g
   *[servings] { $amount } Portionen
}
tree-insulin = { $amount } IE

tree-root = Alle Datenpunkte
tree-counts = { $positives } von { $samples } ({ $share })
tree-impurity = Unreinheit { $impurity }
tree-figures = Im Baum: Datenpunkte { $samples }, Unreinheit { $impurity }, positive { $positives }, negative { $negatives }.
tree-auc = AUC { $auc } über { $folds } von 5 Teilmengen (0,5 ist Zufall, 1 ist perfekt).
tree-no-auc = Keine AUC: Keine Teilmenge hat Datenpunkte beider Arten.
tree-importance = Wichtigkeit: { $features }.
tree-settings = Tiefe bis { $depth }, mindestens { $share } der Datenpunkte pro Blatt, Unreinheit bis { $impurity }.
tree-switched-off = Ausgeschaltet: { $features }.
