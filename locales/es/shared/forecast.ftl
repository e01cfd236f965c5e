forecasts-caution = Una probabilidad pequeña no descarta una bajada. Estas previsiones solo ven las lecturas de tu sensor: no saben nada de tu insulina, comida, ejercicio ni alcohol.

## How old the file is

forecasts-fresh = Última lectura: { $when }.
forecasts-not-now = Estas previsiones no son para ahora.
forecasts-stale = La última lectura fue { $ago } ({ $when }) y no saben nada de lo que pasó después. Para el momento actual, abre un archivo nuevo.
forecasts-ahead = La última lectura ({ $when }) es posterior a la hora de este dispositivo. Revisa la fecha y la zona horaria de ambos.
forecasts-fitted = Ajustada a ti

## Titles

forecasts-night-tonight = Esta noche
forecasts-night-last = Anoche
forecasts-night-other = La noche del { $date }
forecasts-hour = { $when ->
    [now] La próxima hora
   *[then] La hora tras la última lectura
}
forecasts-half-hour = { $when ->
    [now] Los próximos 30 minutos
   *[then] Los 30 minutos tras la última lectura
}
forecasts-two-hours = { $when ->
    [now] Las próximas dos horas
   *[then] Las dos horas tras la última lectura
}
forecasts-two-hours-high = { $when ->
    [now] Una subida en las próximas dos horas
   *[then] Una subida en las dos horas tras la última lectura
}
forecasts-day = { $when ->
    [now] Las próximas 24 horas
   *[then] Las 24 horas tras la última lectura
}
forecasts-task-low_night = Noche
forecasts-task-low_30min = 30 minutos
forecasts-task-low_60min = 1 hora
forecasts-task-low_120min = 2 horas
forecasts-task-high_120min = Una subida en 2 horas
forecasts-task-low_24h = 24 horas

## The number

forecasts-beyond = { $direction ->
    [high] por encima de { $glucose }
   *[low] por debajo de { $glucose }
}
forecasts-chance-of = { $task ->
    [low_night] de probabilidad de pasar 15 minutos o más { $limit }
    [high_night] de probabilidad de pasar 15 minutos o más { $limit }
   *[other] de probabilidad de una lectura { $limit }
}
forecasts-lower = Más baja de lo habitual en ti
forecasts-near = Cerca de lo habitual en ti
forecasts-higher = Más alta de lo habitual en ti
forecasts-usual-nights = Lo habitual en ti en estas horas: { $events } de { $of } noches recientes{ $rate } tuvieron una { $direction ->
    [high] subida
   *[low] bajada
}
forecasts-usual-days = Lo habitual en ti: { $events } de { $of } días recientes{ $rate } tuvieron una { $direction ->
    [high] subida
   *[low] bajada
}
forecasts-in-brackets = { " " }({ $rate })
forecasts-usual-rate = Lo habitual en ti: { $rate }, a cualquier hora
forecasts-no-grounds = No hay base suficiente para decir que es más baja o más alta de lo habitual en ti, así que guíate por tu frecuencia habitual.
forecasts-no-usual = Para saber qué es lo habitual en ti hace falta cerca de una semana de lecturas recientes que no estén ya fuera del límite.

## In place of a number

forecasts-already_beyond = Sin previsión: en esa lectura la glucosa ya estaba { $limit }. Si sigue así, aplica el plan que acordaste con tu equipo de diabetes.
forecasts-too_little_data = Sin previsión: el archivo es demasiado corto. Esta necesita { $task ->
    [low_24h] un día entero de lecturas.
    [low_night] varias horas de lecturas antes de acostarte.
   *[other] más lecturas.
}
forecasts-gap = Sin previsión: faltan demasiadas lecturas justo antes.
forecasts-no_bedtime_reading = Sin previsión: no hubo ninguna lectura en los 20 minutos anteriores a la hora de acostarte.
forecasts-threshold_not_learnt = Sin previsión: el modelo en uso no aprendió a prever glucosa { $limit }.
forecasts-not_logged = Sin previsión: el modelo en uso necesita anotaciones de insulina o de hidratos de carbono (en gramos), y faltan en los dos últimos días de este registro.

## What drove it

forecasts-drivers = Qué ha influido, frente a lo habitual en ti
forecasts-no-drivers = Nada destaca.
forecasts-raises = Más probable por
forecasts-lowers = Menos probable por
forecasts-driver-level = tu nivel de glucosa ({ $glucose })
forecasts-driver-trend = tu tendencia ({ $way ->
    [up] sube { $change } en { $time }
    [down] baja { $change } en { $time }
   *[flat] sin cambio en { $time }
})
forecasts-driver-last-day = las 24 horas anteriores ({ $direction ->
    [high] máximo
   *[low] mínimo
} de { $glucose })
forecasts-driver-days = tus últimos días ({ $direction ->
    [high] subidas
   *[low] bajadas
} en { $events } de { $of })
forecasts-driver-nights = tus últimas noches ({ $direction ->
    [high] subidas
   *[low] bajadas
} en { $events } de { $of })

## The night

forecasts-night-earlier = Para prever la noche que viene, el archivo debe terminar entre las { $from } y las { $until }. Este no lo hace, así que aquí tienes su última noche, tal como se previó a la hora de acostarte ({ $bedtime }).
forecasts-riskier = { $riskier ->
    [first] La primera mitad tiene más riesgo:
    [second] La segunda mitad tiene más riesgo:
   *[neither] Las dos mitades son parecidas:
}
forecasts-halves = { $first } antes de { $middle } y { $second } de { $middle } a { $until }.
forecasts-outcome = Qué pasó:
forecasts-outcome-low = hubo una bajada, hasta { $lowest }.
forecasts-outcome-brief = un descenso hasta { $lowest }, pero menos de 15 minutos { $limit }.
forecasts-outcome-none = no hubo bajada. La lectura más baja fue { $lowest }.
forecasts-outcome-high = hubo una subida, hasta { $highest }.
forecasts-outcome-no-high = no hubo ninguna subida de 15 minutos o más. La lectura más alta fue { $highest }.
forecasts-outcome-unknown = el archivo cubre muy poco de esa noche para saberlo.

## The curve

forecasts-curve-title = Hacia dónde puede ir tu glucosa
forecasts-curve-band = La glucosa queda dentro de la banda unas 8 de cada 10 veces, y por debajo cerca de 1 de cada 10.
forecasts-curve-none = Sin curva: faltan demasiadas lecturas justo antes.

## A fit to the person

forecasts-fit-outdated = Tu ajuste se hizo para un modelo que ya no se usa, así que estas previsiones van sin él. Puedes volver a ajustar.

## While the last reading is low

forecasts-low-then = { $level ->
    [very_low] La última lectura fue muy baja: { $glucose }
   *[low] La última lectura fue baja: { $glucose }
}
forecasts-low-plan = Si tu glucosa sigue baja, aplica el plan que acordaste con tu equipo de diabetes.
curve-while-low = Desde una bajada no se dibuja ninguna previsión. Mostraría una recuperación solo porque la gente trata sus bajadas.
