history-title = Mirando atrás
history-intro = Cada previsión se repite sobre tus propias lecturas, hasta los últimos { $days } días, usando solo lo que se sabía en cada momento.
history-replaying = Repasando tu historial…
history-replay = Repasar mi historial
history-of = { $some } de { $of }

## How well it works on me

history-track = Qué tal funciona conmigo
history-which = Previsión
history-verdict-better_than_usual = Mejor que tu frecuencia habitual
history-verdict-no_better_than_usual = No es mejor que tu frecuencia habitual
history-verdict-too_few_lows = Muy pocas { $event ->
    [high] hiperglucemias
   *[low] hipoglucemias
} para saberlo
history-verdict-too_few_without_lows = Muy pocos días sin { $event ->
    [high] hiperglucemia
   *[low] hipoglucemia
} para saberlo
history-meaning-better_than_usual = Con tus lecturas, esta previsión se acercó más a lo que pasó que esperar siempre tu frecuencia habitual.
history-meaning-no_better_than_usual = Por lo que muestran tus lecturas, saber con qué frecuencia te suele pasar te dice tanto como esta previsión.
history-meaning-too_few_lows = Para juzgar esta previsión hacen falta al menos cinco días en los que ocurriera. Una exportación más larga puede tenerlos.
history-meaning-too_few_without_lows = Para juzgar esta previsión hacen falta al menos cinco días en los que no ocurriera. Una exportación más larga puede tenerlos.
history-counts = Previsiones comprobadas: { $forecasts }. Veces que después ocurrió: { $events }, en { $event_days } de { $days } días.
history-skill = Error ahorrado frente a tu frecuencia habitual: { $value } (probablemente entre { $low } y { $high }).
history-hits = Cuántas veces ocurrió tras las { $events } previsiones más altas
history-rule = { $task ->
    [low_night] Regla simple: tu tiempo bajo en las últimas noches
    [low_24h] Regla simple: tus últimos días con bajada
    [low_30min] Regla simple: la línea de tendencia
    [low_60min] Regla simple: la línea de tendencia
    [low_120min] Regla simple: la línea de tendencia
   *[other] Regla simple
}
history-luck = Eligiendo al azar
history-calibration = La probabilidad dada, frente a cuántas veces ocurrió
history-given = Probabilidad dada
history-followed = Cuántas veces ocurrió
history-calibration-hint = Cada punto es un grupo de previsiones parecidas. Cerca de la línea discontinua, la probabilidad se cumplió. Por encima, ocurrió más de lo previsto. Los puntos huecos tienen menos de { $few } previsiones, así que el azar los mueve mucho.

## Warnings

history-warnings = De qué bajadas te habría avisado
history-warnings-intro = Estas son las alertas que te habría dado la vista en directo, sin posponer ninguna.
history-warnings-caption = Junto a una simple línea de tendencia, ajustada para no dar más falsas alarmas que Lowcast.
history-measure = Resultado
history-trend-line = Línea de tendencia
history-measure-warned = Bajadas avisadas
history-measure-lead = Antelación media
history-measure-false = Falsas alarmas al día
history-measure-count = Falsas alarmas en total
history-onset = Empezó
history-warned = Bajada avisada a tiempo
history-missed = Bajada sin aviso a tiempo
history-false-alarm = Falsa alarma

## Along the trace

history-day-chart = Glucosa y previsiones del { $date }
history-glucose = Glucosa, { $unit }
history-chance-axis = Probabilidad de bajada en 30 minutos
history-day-before = Día anterior
history-day-after = Día siguiente
history-lows = Ir a una bajada
history-low-before = Bajada anterior
history-low-after = Bajada siguiente
history-moment = Momento del día
history-time = Hora
history-reading = Glucosa
history-dash = Recorre el día para ver cada previsión tal como estaba. Un guion significa que no se hizo ninguna.
history-low-warned = Aquí habría llegado un aviso, { $time } antes de empezar una hipoglucemia.
history-low-missed = Una hipoglucemia empezó { $time } después, y no habría llegado ningún aviso a tiempo.

## Fit to me

history-fit = Ajustar a mí
history-fit-again = Ajustar de nuevo
history-fit-undo = Dejar de usar el ajuste
history-fit-intro = Lowcast puede ajustar sus previsiones a tus primeras semanas y probar el resultado con las últimas. Solo conserva un ajuste si es claramente mejor. Todo ocurre en este dispositivo, y funciona mejor con dos meses de lecturas o más.
history-fitting = Ajustando…
history-fit-kept = mejor en tus últimas semanas, así que se conserva.
history-fit-not_better = no es claramente mejor, así que no cambia nada.
history-fit-too_little_data = hay muy pocos días con y sin bajadas para intentarlo.
history-fit-gain = Error ahorrado desde el { $date }: { $value } (probablemente entre { $low } y { $high }).
history-fit-in-use = Hay un ajuste en uso para las previsiones posteriores al momento en que se hizo. Las anteriores se muestran como eran sin él.
history-figures = Las cifras en que se basa
history-sensitivity = Sensibilidad, aquí y en la vista en directo
history-counted = Cómo se cuenta
history-counted-how = Una hipoglucemia dura 15 minutos o más, como en el resumen. Un aviso cuenta si llegó al menos 15 minutos antes de ella, o de las bajadas breves que la precedieron. Es falso si no hubo ninguna lectura baja en la hora siguiente.
history-every-alert = Ver todas las alertas
history-every-alert-caption = Cada alerta, de la última a la primera
history-alert = Alerta
history-alert-warning = Aviso
history-alert-low = Alerta: glucosa baja
history-alert-stale = Alerta: sin lecturas
history-any-moment = En cualquier momento
history-curve = La previsión a las { $moment }, y lo que pasó
history-day-table = Ver este día como tabla
