report-error-targets = "{ $name }" no es un conjunto de objetivos. Elige adults, older, pregnancy o un rango como 80-160.
report-period = Periodo: { $dates }
report-period-before = Antes: { $dates }
report-dates = { $days ->
    [one] del { $first } al { $last }, { $days } día, con datos el { $coverage }
   *[other] del { $first } al { $last }, { $days } días, con datos el { $coverage }
}
report-not-typical = Puede no ser representativo: hacen falta 14 días con datos el 70 % del tiempo.
report-too-little = faltan datos
report-needs-hours = Faltan datos para los rangos, las cifras y los episodios: hacen falta 17 horas.
report-needs-days = Faltan datos para el perfil diario: hacen falta cinco días.
report-target-set = { $set ->
    [older] Los objetivos son los internacionales para personas mayores o de alto riesgo.
    [pregnancy] Los objetivos son los internacionales para el embarazo con diabetes tipo 1.
    [own] El rango es el tuyo. Los objetivos que aparecen son los internacionales para la mayoría de los adultos.
   *[adults] Los objetivos son los internacionales para la mayoría de los adultos.
}
report-caution = Lowcast no es un producto sanitario. Tu equipo médico puede fijar otros objetivos.

report-now = Periodo
report-before = Antes
report-target = Objetivo
report-below = menos del { $limit }
report-over = más del { $limit }
report-at-most = hasta el { $limit }
report-met = cumplido
report-not-met = no cumplido

report-ranges = Tiempo en rangos, { $unit }
report-very-high = Muy alta, más de { $glucose }
report-high-range = Alta, { $range }
report-in-range = En rango, { $range }
report-low-range = Baja, { $range }
report-very-low = Muy baja, menos de { $glucose }
report-all-over = Total por encima de { $glucose }
report-all-under = Total por debajo de { $glucose }
report-tight-range = Rango estrecho, { $range }

report-figures = Cifras
report-mean = Media
report-sd = Desviación estándar
report-cv = Coeficiente de variación
report-gmi = Indicador de gestión de la glucosa (GMI)
report-gri = Índice de riesgo glucémico (GRI)
report-lbgi = Índice de glucosa baja (LBGI)
report-hbgi = Índice de glucosa alta (HBGI)
report-mage = Oscilación grande media (MAGE)
report-no-swings = sin oscilaciones

report-episodes = Episodios de 15 minutos o más
report-low = Baja, menos de { $glucose }
report-long-low = Más de 2 horas por debajo de { $glucose }
report-high = Alta, más de { $glucose }
report-by-day = Día
report-by-night = Noche
report-mean-length = Duración media
report-minutes = { $minutes } min

report-profile = Perfil diario
report-median = Mediana

report-days = Días
report-hours = Horas
report-day-below = Por debajo
report-day-in-range = En rango
report-day-above = Por encima
report-lows = Bajadas
report-highs = Subidas
report-weekday-short = { $weekday ->
    [0] lun
    [1] mar
    [2] mié
    [3] jue
    [4] vie
    [5] sáb
   *[6] dom
}
report-months = Meses
report-night-rule = Un episodio cuenta como nocturno si 15 minutos de él caen entre las 00:00 y las 06:00.
