tree-feature = { $feature ->
    [glucose] Glucosa actual
    [glucose_day_before] Glucosa de 24 horas antes
    [change_since_day_before] Cambio respecto a 24 horas antes
    [block] Bloque
    [hour] Hora
    [overlapped] Solape entre bloques de comidas
    [weekday] Día de la semana
    [minutes_since_meal] Tiempo desde la última comida
    [last_meal_hour] Hora de la última comida
    [previous_block_mean] Glucosa media del bloque anterior
    [previous_block_sd] Dispersión (DE) del bloque anterior
    [previous_block_max] Glucosa máxima del bloque anterior
    [previous_block_min] Glucosa mínima del bloque anterior
    [previous_block_carbs] Total de hidratos del bloque anterior
    [previous_block_insulin] Insulina rápida del bloque anterior
    [previous_day_mean] Glucosa media del día anterior
    [previous_day_sd] Dispersión (DE) del día anterior
    [previous_day_max] Glucosa máxima del día anterior
    [previous_day_min] Glucosa mínima del día anterior
    [previous_day_carbs] Total de hidratos del día anterior
    [previous_day_insulin] Insulina rápida del día anterior
   *[previous_day_mage] Oscilación (MAGE) del día anterior
}
tree-condition = { $feature ->
    [glucose] La glucosa actual es { $extent }
    [glucose_day_before] La glucosa de 24 horas antes es { $extent }
    [change_since_day_before] El cambio respecto a 24 horas antes es { $extent }
    [block] El bloque es { $extent }
    [hour] La hora es { $extent }
    [weekday] El día de la semana es { $extent }
    [minutes_since_meal] El tiempo desde la última comida es { $extent }
    [last_meal_hour] La hora de la última comida es { $extent }
    [previous_block_mean] La glucosa media del bloque anterior es { $extent }
    [previous_block_sd] La dispersión (DE) del bloque anterior es { $extent }
    [previous_block_max] La glucosa máxima del bloque anterior es { $extent }
    [previous_block_min] La glucosa mínima del bloque anterior es { $extent }
    [previous_block_carbs] El total de hidratos del bloque anterior es { $extent }
    [previous_block_insulin] La insulina rápida del bloque anterior es { $extent }
    [previous_day_mean] La glucosa media del día anterior es { $extent }
    [previous_day_sd] La dispersión (DE) del día anterior es { $extent }
    [previous_day_max] La glucosa máxima del día anterior es { $extent }
    [previous_day_min] La glucosa mínima del día anterior es { $extent }
    [previous_day_carbs] El total de hidratos del día anterior es { $extent }
    [previous_day_insulin] La insulina rápida del día anterior es { $extent }
   *[previous_day_mage] La oscilación (MAGE) del día anterior es { $extent }
}
tree-overlapped = Los bloques de dos comidas se solapan
tree-not-overlapped = El bloque no se solapa con otro

tree-yes = sí
tree-no = no
tree-hours = de { $from } a { $to }
tree-run = { $steps ->
    [0] { $from }
    [1] { $from } o { $to }
   *[other] de { $from } a { $to }
}
tree-quarter = { $number ->
    [1] la madrugada
    [2] la mañana
    [3] la tarde
   *[4] la noche
}
tree-meals-up-to = { $last ->
    [0] uno sin comida
    [1] la primera comida del día, o sin comida
   *[other] una de las { $last } primeras comidas del día, o sin comida
}
tree-meals-from = { $first ->
    [1] una comida
   *[other] la comida { $first } del día, o una posterior
}
tree-meal = la comida { $number } del día
tree-meals-between = una de las comidas { $first } a { $last } del día
tree-amounts = { $side ->
    [over] de más de { $amount }
    [at_most] de { $amount } o menos
   *[between] de entre { $from } y { $amount }
}

tree-duration = { $hours } h { $minutes } min
tree-carbs = { $measure ->
    [grams] { $amount } g
   *[servings] { $amount } raciones
}
tree-insulin = { $amount } unidades

tree-root = Todas las muestras
tree-counts = { $positives } de { $samples } ({ $share })
tree-impurity = impureza { $impurity }
tree-figures = En el árbol: muestras { $samples }, impureza { $impurity }, positivas { $positives }, negativas { $negatives }.
tree-auc = AUC { $auc } en { $folds } de 5 particiones (0,5 es azar y 1 es perfecto).
tree-no-auc = Sin AUC: ninguna partición tiene muestras de ambas clases.
tree-importance = Importancia: { $features }.
tree-settings = Profundidad de hasta { $depth }, al menos el { $share } de las muestras por hoja, impureza de hasta { $impurity }.
tree-switched-off = Desactivadas: { $features }.
