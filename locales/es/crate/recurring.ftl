recurring-heading = { $subject ->
    [low_window] Cuándo llegan las bajadas
    [low_after_high] Bajadas tras una subida
    [low_after_dose] Bajadas tras una dosis
    [low_after_stacked_doses] Bajadas tras dosis seguidas
    [high_after_low] Subidas tras una bajada
    [high_after_meal] { $meal ->
        [breakfast] Subidas tras el desayuno
        [lunch] Subidas tras el almuerzo
       *[dinner] Subidas tras la cena
    }
   *[night_dips] Caídas nocturnas, quizá por dormir sobre el sensor
}
recurring-window-nights = { $of ->
    [one] Estuviste por debajo de { $low } entre las { $from } y las { $to } en { $seen } de { $of } noche.
   *[other] Estuviste por debajo de { $low } entre las { $from } y las { $to } en { $seen } de { $of } noches.
}
recurring-window-days = { $of ->
    [one] Estuviste por debajo de { $low } entre las { $from } y las { $to } en { $seen } de { $of } día.
   *[other] Estuviste por debajo de { $low } entre las { $from } y las { $to } en { $seen } de { $of } días.
}
recurring-finding = { $subject ->
    [low_window] Es el { $share }, frente al { $base } en tres horas de otros momentos del día.
    [low_after_high] Hubo una bajada en las { $hours } horas siguientes a { $seen } de { $of } subidas ({ $share }). A las mismas horas de otros días fue el { $base }.
    [low_after_dose] Hubo una bajada en las { $hours } horas siguientes a { $seen } de { $of } dosis de rápida ({ $share }). A las mismas horas de otros días fue el { $base }.
    [low_after_stacked_doses] Tras dosis seguidas, hubo una bajada en las { $hours } horas siguientes en { $seen } de { $of } casos ({ $share }). A las mismas horas de otros días fue el { $base }.
    [high_after_low] Hubo una subida en las { $hours } horas siguientes a { $seen } de { $of } bajadas ({ $share }). A las mismas horas de otros días fue el { $base }.
    [high_after_meal] { $meal ->
        [breakfast] Hubo una subida en las { $hours } horas siguientes a { $seen } de { $of } desayunos ({ $share }). Tras las demás comidas de esos días fue el { $base }.
        [lunch] Hubo una subida en las { $hours } horas siguientes a { $seen } de { $of } almuerzos ({ $share }). Tras las demás comidas de esos días fue el { $base }.
       *[dinner] Hubo una subida en las { $hours } horas siguientes a { $seen } de { $of } cenas ({ $share }). Tras las demás comidas de esos días fue el { $base }.
    }
   *[night_dips] Hubo una caída brusca con vuelta rápida en { $seen } de { $of } noches ({ $share }), frente al { $base } en ocho horas de día.
}
recurring-definition = { $subject ->
    [low_window] Las tres horas en que más días hubo una bajada. Una bajada son 15 minutos o más por debajo de { $low }.
    [low_after_high] Se cuenta desde el final de cada subida, que son 15 minutos o más por encima de { $high }.
    [low_after_dose] Dosis de rápida anotadas de media unidad o más. Una dosis a menos de { $hours } horas de otra ya contada no se vuelve a contar.
    [low_after_stacked_doses] Una dosis de rápida anotada entre media hora y tres horas después de otra, ambas de media unidad o más.
    [high_after_low] Se cuenta desde el final de cada bajada. Comer para tratarla puede verse así.
    [high_after_meal] La mayor comida anotada del día en torno a esa hora, salvo que ya tuvieras la glucosa baja o alta. Una subida son 15 minutos o más por encima de { $high }.
   *[night_dips] Una caída brusca por debajo de { $low } entre las 23:00 y las 07:00, con vuelta al nivel anterior en 90 minutos. La presión sobre el sensor puede verse así, y una bajada real también: estas caídas cuentan en todas las cifras.
}
recurring-ordinary = No más de lo habitual
recurring-within-chance = El azar podría explicarlo.
recurring-check = En los días reservados para comprobarlo: { $seen } de { $of } ({ $share }), frente al { $base }. { $verdict }

recurring-map = Días con una bajada, por hora y día de la semana
recurring-map-note = Cuanto más oscura la celda, mayor es la proporción de esos días. Un guion indica que no hay lecturas.
recurring-ordinary-heading = También se buscó, sin que destaque
recurring-meal-heading = En torno a las comidas
recurring-meal-note = La línea es la mediana, y la banda abarca la mitad de las comidas.
recurring-meals = { $meal ->
    [breakfast] { $count } desayunos
    [lunch] { $count } almuerzos
   *[dinner] { $count } cenas
}
recurring-meal-rise = En { $meals }, la glucosa pasó típicamente de { $start } a un máximo de { $peak } al cabo de { $time }.
recurring-meal-no-rise = En { $meals }, la glucosa empezó típicamente en { $start } y no subió.
recurring-hours-after = { $hours } h
recurring-few = Pocos casos para saberlo
recurring-could-be-chance = Podría ser casualidad
recurring-dips-none = Caídas nocturnas, como al dormir sobre el sensor: ninguna en { $nights } noches.
recurring-dips-unchecked = No se pudieron buscar caídas nocturnas, como al dormir sobre el sensor: hacen falta tres noches de lecturas.
recurring-dips-few = Caídas nocturnas, como al dormir sobre el sensor: { $count }, en muy pocas noches completas para decir más.
