forecast-last-reading = Última lectura: { $glucose }, el { $when }.
forecast-ago = { $unit ->
    [minutes] hace { $count } minutos
    [hours] hace { $count } horas
   *[days] hace { $count } días
}
forecast-period = { $title }, de { $from } a { $until }
forecast-curve-point = Dentro de { $minutes } minutos: { $median }, en una banda de { $low } a { $high }
forecast-not-a-device = Lowcast no es un producto sanitario y no sustituye las alarmas de tu sensor.
forecast-too-little-data = hay muy pocos datos para cualquier previsión: la próxima hora necesita una hora de lecturas, y el próximo día, un día
forecast-overstated = aviso: { $file } se evaluó con un protocolo que exagera sus resultados
forecast-frozen-fit = { $file } contiene su propia copia de un modelo, que ninguna actualización cambia. Si era un modelo incorporado, vuelve a ajustar sin este archivo.

review-verdict = { $task }: { $verdict ->
    [better] mejor que tu frecuencia habitual.
    [no_better] no es mejor que tu frecuencia habitual.
    [too_few] { $direction ->
        [high] muy pocas subidas para saberlo.
       *[low] muy pocas bajadas para saberlo.
    }
   *[too_few_without] { $direction ->
        [high] muy pocos días sin subidas para saberlo.
       *[low] muy pocos días sin bajadas para saberlo.
    }
}
review-counts = { $direction ->
    [high] Una subida
   *[low] Una bajada
} siguió a { $events } de { $forecasts } previsiones en { $days } días.
review-hit-rates = Siguió al { $model } de las previsiones más altas, y al { $rule } de las de una regla simple.
review-alarms-title = Si la previsión a 30 minutos hubiera dado alarmas:
review-alarms-level = al { $chance }
review-alarms-trend = la línea de tendencia
review-alarms = { $rule }: { $warned } de { $lows } bajadas avisadas entre 15 y 60 minutos antes; { $false } falsas alarmas al día

fit-not-saved = no se guardó nada; indica --output CARPETA para conservar el ajuste
fit-wrote = se escribió { $file }
fit-too-little-data = { $task }: hay muy pocos días con y sin { $direction ->
    [high] subidas
   *[low] bajadas
} para ajustar.
fit-verdict = { $task }: { $verdict ->
    [kept] se conserva.
   *[not_kept] no es claramente mejor, así que no se conserva.
} En las últimas semanas ganó un { $gain } % en pérdida logarítmica (de { $low } a { $high }).
