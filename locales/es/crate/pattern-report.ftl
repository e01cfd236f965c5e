pattern-error-depth = La profundidad de los árboles debe estar entre 1 y 10.
pattern-error-share = La proporción mínima de muestras debe estar entre 0,01 y 0,5 (del 1 % al 50 %).
pattern-error-impurity = El límite de impureza debe estar entre 0 y 0,5.
pattern-error-no-features = Todas las variables de estos bloques están desactivadas. Activa al menos una.
pattern-error-too-short = Para buscar patrones hacen falta al menos 24 horas de lecturas sin huecos de más de 8 horas.
pattern-error-no-meals = Los bloques por comidas necesitan comidas anotadas. Elige bloques por hora del día.
pattern-error-too-many-meals = Hay más de 48 comidas anotadas al día. Elige bloques por hora del día.

pattern-hours = { $count ->
    [one] { $count } hora
   *[other] { $count } horas
}
pattern-days = { $count ->
    [one] { $count } día
   *[other] { $count } días
}
pattern-blocks = { $count ->
    [one] { $count } bloque
   *[other] { $count } bloques
}
pattern-cases = { $count ->
    [one] { $count } caso
   *[other] { $count } casos
}
pattern-meals = { $count ->
    [one] { $count } comida
   *[other] { $count } comidas
}

pattern-warn-paper = Este es el método del artículo, para comparar. Cuenta cada lectura como una muestra y puede usar lecturas que aún no habían ocurrido, así que sus patrones parecen más firmes de lo que son.
pattern-warn-fallback = { $meals ->
    [0] No hay comidas anotadas, así que cada día se divide por horas.
   *[other] Hay muy pocas comidas anotadas ({ $meals } en total), así que cada día se divide por horas.
}
pattern-warn-few-meals = Hay menos de tres comidas anotadas al día ({ $average } de media). Las que faltan hacen que los patrones sean menos fiables.
pattern-warn-few-days = Las lecturas utilizables suman solo { $days }. Confirmar un patrón suele requerir un mes o más.
pattern-warn-dropped = { $blocking ->
    [meals] Se han omitido los tramos de lecturas de menos de 24 horas o sin comidas anotadas: alrededor de { $length } en total.
   *[time_of_day] Se han omitido los tramos de lecturas de menos de 24 horas: alrededor de { $length } en total.
}
pattern-warn-mixed-carbs = { $measure ->
    [grams] Las reglas sobre hidratos cuentan gramos y omiten las comidas anotadas en raciones o sin cantidad ({ $meals }).
   *[servings] Las reglas sobre hidratos cuentan raciones y omiten las comidas anotadas en gramos ({ $meals }).
}
pattern-warn-doses = Las dosis anotadas sin cantidad ({ $doses }) cuentan como una unidad cada una, así que las cifras de insulina no son unidades reales.

pattern-method-blocks = { $blocking ->
    [meals] Tus días se dividen en bloques: uno en torno a cada comida anotada, y el tiempo entre ellas.
   *[time_of_day] Tus días se dividen en cuatro bloques de seis horas: madrugada, mañana, tarde y noche.
}
pattern-method-check = Los patrones se buscan en los días anteriores al { $date } y solo se confirman si también se mantienen desde entonces.

pattern-heading = { $outcome ->
    [low] Glucosa baja (menos de { $limit })
    [high] Glucosa alta (más de { $limit })
   *[very_high] Glucosa muy alta (más de { $limit })
}
pattern-too-few-blocks = Hay muy pocos bloques utilizables para buscar un patrón.
pattern-none = { $outcome ->
    [low] No destaca ningún patrón. Eso no significa que no puedas tener glucosa baja.
    [high] No destaca ningún patrón. Eso no significa que no puedas tener glucosa alta.
   *[very_high] No destaca ningún patrón. Eso no significa que no puedas tener glucosa muy alta.
}
pattern-confirmed = Confirmado
pattern-weaker = Confirmado, más débil
pattern-tentative = Provisional
pattern-tentative-heading = { $count ->
    [one] Una regla provisional, que puede ser casualidad
   *[other] { $count } reglas provisionales, que pueden ser casualidad
}
pattern-lead-confirmed = { $outcome ->
    [low] Fue más probable tener glucosa baja{ $ahead }:
    [high] Fue más probable tener glucosa alta{ $ahead }:
   *[very_high] Fue más probable tener glucosa muy alta{ $ahead }:
}
pattern-lead-tentative = { $outcome ->
    [low] Podría ser más probable tener glucosa baja{ $ahead }:
    [high] Podría ser más probable tener glucosa alta{ $ahead }:
   *[very_high] Podría ser más probable tener glucosa muy alta{ $ahead }:
}
pattern-ahead = { $samples ->
    [paper] {" "}en el bloque siguiente cuando
    [meals] {" "}en las 4 horas siguientes
    [time_of_day] {" "}en las 6 horas siguientes
   *[named] {""}
}
pattern-support = { $outcome ->
    [low] Hubo glucosa baja en { $followed } de { $cases } así ({ $share }, en { $days }), frente a { $other_followed } de { $others } en los demás casos ({ $other_share }).
    [high] Hubo glucosa alta en { $followed } de { $cases } así ({ $share }, en { $days }), frente a { $other_followed } de { $others } en los demás casos ({ $other_share }).
   *[very_high] Hubo glucosa muy alta en { $followed } de { $cases } así ({ $share }, en { $days }), frente a { $other_followed } de { $others } en los demás casos ({ $other_share }).
}
pattern-did-not-come-up = No se dio en los días reservados para comprobarlo: puede ser casualidad.
pattern-not-checked = No se ha comprobado en otros días: puede ser casualidad.
pattern-check = En los días reservados para comprobarlo: { $followed } de { $cases }, frente a { $other_followed } de { $others }. { $verdict }
pattern-held = Se mantuvo.
pattern-undecided = No basta para descartar el azar.
pattern-did-not-hold = No se mantuvo.

pattern-of-nights = { $nights ->
    [one] { $seen } de { $nights } noche
   *[other] { $seen } de { $nights } noches
}
pattern-no-nights = No se ha podido valorar ninguna noche.
pattern-dawn-heading = Subida del alba
pattern-dawn = La glucosa subió hacia la mañana en { $nights }.
pattern-rebound = La mañana empezó alta tras { $with } con glucosa baja, frente a { $without } sin ella.
pattern-dawn-definition = Una subida de { $rise } o más desde la lectura más baja a partir de las 03:00 hasta las 07:00, o hasta un desayuno anotado antes. Se omiten las noches con glucosa baja o con comida anotada. Un desayuno temprano sin anotar se ve igual.
pattern-rebound-heading = Rebote tras una bajada nocturna
pattern-no-night-low = { $nights ->
    [one] El sensor no registró glucosa baja en { $nights } noche con datos suficientes.
   *[other] El sensor no registró glucosa baja en { $nights } noches con datos suficientes.
}
pattern-rebound-definition = Una lectura de menos de { $low } pasada la medianoche, y más de { $high } a las 07:00 o en un desayuno anotado antes. Comer para tratar la bajada también puede causarlo.

pattern-title = Patrones de glucosa
pattern-part-patterns = Patrones
pattern-part-trees = Árboles de decisión
pattern-part-days = Día a día
pattern-part-guide = Cómo leer este informe
pattern-method-after = Método basado en { $authors },

pattern-column-block = Bloque
pattern-column-carbs = Hidratos
pattern-column-insulin = Insulina rápida
pattern-column-mean = Media
pattern-column-sd = DE
pattern-column-highest = Máxima
pattern-column-lowest = Mínima
pattern-day-row = Día
pattern-servings-short = rac.
pattern-units-short = U
pattern-day-note = Glucosa en { $unit }. MAGE: { $mage }.
pattern-day-overlaps = La glucosa del día se calcula sobre sus bloques; los solapes cuentan en cada uno.

pattern-part-rules = Reglas de los árboles de decisión
