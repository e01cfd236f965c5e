forecasts-title = Tu probabilidad de bajada
forecasts-working = Calculando tus previsiones…
forecasts-threshold = Bajada es menos de
forecasts-own-model = Has cargado un modelo propio, así que algunas de estas previsiones no son de Lowcast. Su ficha está en «Modelos y método».
forecasts-over = Ya pasó
forecasts-none = Sin previsión
forecasts-nights = Noches anteriores
forecasts-bedtime = Hora de acostarte
forecasts-nights-caption = La probabilidad dada al acostarte, en porcentaje, y lo que pasó. Noches: { $dates }.
forecasts-nights-empty = No hay ninguna noche anterior con una lectura a esta hora.
forecasts-nights-low = Bajada
forecasts-nights-none = Sin bajada
forecasts-nights-unknown = No se sabe
forecasts-head-evening = Noche del
forecasts-head-forecast = Previsión
forecasts-head-outcome = Qué pasó
forecasts-head-lowest = Lectura más baja
forecasts-past = Previsiones que ya han pasado
forecasts-chance-half-hour = de probabilidad en los primeros 30 minutos
forecasts-chance-two-hours = de probabilidad en dos horas
forecasts-low-now = { $level ->
    [very_low] Muy baja ahora: { $glucose }
   *[low] Baja ahora: { $glucose }
}
forecasts-after-low = Otras previsiones, que suponen que la bajada se trata
forecasts-own-threshold = Aquí una bajada es menos de { $own }, como elegiste. El resumen cuenta desde menos de { $usual }.
