summary-pick = Periodo
summary-pick-days = { $days } días
summary-pick-whole = Todo
summary-pick-dates = Fechas
summary-from = Desde
summary-to = Hasta
summary-print = Imprimir para la consulta

summary-period = { $dates }: { $days ->
    [one] un día
   *[other] { $days } días
}, con lecturas el { $coverage } del tiempo
summary-period-before = «Antes» es { $dates }: { $days ->
    [one] un día
   *[other] { $days } días
}, con lecturas el { $coverage } del tiempo.
summary-nothing-before = Los días anteriores no tienen lecturas suficientes para comparar.
summary-current = Este periodo
summary-previous = Antes

summary-not-typical = Puede que este periodo no refleje lo habitual en ti. En consulta se piden 14 días con lecturas al menos el 70 % del tiempo.
summary-needs-hours = Faltan datos. Se necesitan al menos 17 horas de lecturas.
summary-needs-days = Faltan datos. Se necesitan lecturas de día y de noche durante al menos cinco días.
summary-too-little = faltan datos

summary-ranges = Tiempo en rangos
summary-range = Rango
summary-headline = del tiempo en rango
summary-very-high = Muy alto
summary-high = Alto
summary-in-range = En rango
summary-low = Bajo
summary-very-low = Muy bajo
summary-above-range = Alto + muy alto
summary-below-range = Bajo + muy bajo
summary-tight-range = Rango estrecho
summary-over = más de { $glucose }
summary-under = menos de { $glucose }
summary-target = Objetivo
summary-met = ✓ cumplido
summary-missed = no cumplido
summary-ranges-note = Los tiempos son los de un día medio. Los objetivos son los del consenso internacional; tu equipo puede fijar otros.

summary-figures = Media y oscilaciones
summary-figure = Medida
summary-on-average = de media
summary-mean = Media
summary-gmi = Indicador de gestión de glucosa (GMI)
summary-gmi-detail = estima la HbA1c; el análisis puede diferir
summary-sd = Desviación estándar (DE)
summary-sd-detail = la dispersión en torno a la media, { $unit }
summary-cv = Variabilidad (CV)
summary-cv-detail = la dispersión de tus lecturas respecto a la media
summary-mage = Grandes oscilaciones (MAGE)
summary-mage-detail = su tamaño medio, { $unit }
summary-no-swings = ninguna
summary-gri = Índice de riesgo glucémico (GRI)
summary-gri-detail = de 0 a 100; cuanto más bajo, mejor
summary-lbgi = Índice de glucosa baja (LBGI)
summary-lbgi-detail = crece con más y mayores bajadas
summary-hbgi = Índice de glucosa alta (HBGI)
summary-hbgi-detail = crece con más y mayores subidas

summary-episodes = Episodios
summary-level = Nivel
summary-extended-low = Bajo prolongado
summary-extended-low-detail = más de 2 horas
summary-day = Día
summary-night = Noche
summary-episodes-note = Un episodio dura 15 minutos o más; bajo cada cifra está su duración media. Los muy bajos y prolongados cuentan también como bajos, y los muy altos, como altos.

summary-profile = Tu día típico
summary-profile-chart = Percentiles de glucosa según la hora del día, en { $unit }
summary-time = Hora
summary-median = Mediana
summary-inner = La mitad de las lecturas
summary-outer = 9 de cada 10

summary-calendar = Día a día
summary-calendar-note = Cada día va de medianoche a medianoche y muestra su tiempo en rango, o un guion si le faltan datos. ▼ cuenta los episodios bajos.
summary-calendar-pick = Elige un día para verlo en grande más abajo.
summary-earlier-weeks = Semanas anteriores
summary-later-weeks = Semanas siguientes
summary-no-readings = sin datos
summary-covered = Tiempo con lecturas
summary-lows = Episodios bajos
summary-highs = Episodios altos
summary-day-lows = { $count ->
    [one] episodio bajo
   *[other] episodios bajos
}
summary-targets = Objetivos
summary-targets-adults = Mayoría de adultos
summary-targets-older = Mayores o de alto riesgo
summary-targets-pregnancy = Embarazo
summary-targets-own = Mi propio rango
summary-targets-named = Objetivos: { $set }, { $range }.
summary-own-low = Límite inferior, { $unit }
summary-own-high = Límite superior, { $unit }
summary-own-refused = Este rango no se usa. Los dos límites deben estar entre { $least } y { $most }, primero el inferior.
summary-more = Más cifras
summary-fewer = Menos cifras
summary-months = Mes a mes
summary-month = Mes
summary-night-rule = Un episodio cuenta como nocturno si 15 minutos de él caen entre las 00:00 y las 06:00.
visit-details = Añade tu nombre y tus preguntas
visit-name = Tu nombre
visit-questions = Tus preguntas, una por línea
visit-keep = Guardarlos en este dispositivo
visit-notes = Imprimir también mis notas
visit-holds = La hoja incluye también los hallazgos, las cifras y las peores bajadas de este periodo, y el cambio que compares más abajo.
