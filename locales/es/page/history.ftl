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
history-verdict-too_few_lows = Muy pocas bajadas para saberlo
history-verdict-too_few_without_lows = Muy pocos días sin bajadas para saberlo
history-meaning-better_than_usual = Con tus lecturas, esta previsión se acercó más a lo que pasó que esperar siempre tu frecuencia habitual.
history-meaning-no_better_than_usual = Por lo que muestran tus lecturas, saber con qué frecuencia sueles tener bajadas te dice tanto como esta previsión.
history-meaning-too_few_lows = Para juzgar esta previsión hacen falta al menos cinco días con una bajada. Un archivo más largo quizá los tenga.
history-meaning-too_few_without_lows = Para juzgar esta previsión hacen falta al menos cinco días sin bajadas. Un archivo más largo quizá los tenga.
history-counts = Previsiones comprobadas: { $forecasts }. Seguidas de una bajada: { $events }. Días con una bajada así: { $event_days } de { $days }.
history-skill = Error ahorrado frente a tu frecuencia habitual: { $value } (probablemente entre { $low } y { $high }).
history-hits = De las { $events } previsiones más altas, a cuántas siguió una bajada
history-rule = { $task ->
    [low_night] Regla simple: tu tiempo bajo en las últimas noches
    [low_24h] Regla simple: tus últimos días con bajada
    [low_30min] Regla simple: la línea de tendencia
    [low_60min] Regla simple: la línea de tendencia
   *[other] Regla simple
}
history-luck = Eligiendo al azar
history-calibration = La probabilidad dada, frente a cuántas veces siguió una bajada
history-given = Probabilidad dada
history-followed = Cuántas veces siguió una bajada
history-calibration-hint = Cada punto es un grupo de previsiones parecidas. Cerca de la línea discontinua, la probabilidad se cumplió. Por encima, hubo más bajadas de las previstas. Los puntos huecos tienen menos de { $few } previsiones, así que el azar los mueve mucho.

## Warnings

history-warnings = De qué bajadas te habría avisado
history-warnings-intro = Lowcast no hace sonar alarmas. Aquí ves qué habría hecho su previsión a 30 minutos si fuera una. Un valor más bajo detecta más bajadas y da más falsas alarmas.
history-warn-from = Avisar desde una probabilidad del
history-warnings-caption = Bajadas de 15 minutos o más. Un aviso cuenta si llegó al menos 15 minutos antes, y es falso si no hubo ninguna lectura baja en la hora siguiente.
history-measure = Resultado
history-trend-line = Línea de tendencia
history-measure-warned = Bajadas avisadas
history-measure-lead = Antelación típica
history-measure-false = Falsas alarmas al día
history-measure-count = Falsas alarmas en total
history-every-low = Ver todas las bajadas
history-every-low-caption = Cada bajada, de la más reciente a la más antigua
history-onset = Empezó
history-lead = Antelación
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
history-dash = Recorre el día para ver cada probabilidad tal como estaba. Una raya indica que no hubo previsión.
history-low-warned = Aquí empezó una bajada. El primer aviso habría llegado { $time } antes.
history-low-missed = Aquí empezó una bajada. Ningún aviso habría llegado a tiempo.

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
