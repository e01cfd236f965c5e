finding-time-low = Estuviste por debajo de { $glucose } el { $share } del tiempo, en torno a { $time } al día.
finding-time-high = Estuviste por encima de { $glucose } el { $share } del tiempo, en torno a { $time } al día.
finding-minutes = { $minutes } minutos
finding-hours = { $hours } horas
finding-target = El objetivo es menos del { $limit }.
finding-target-and-before = El objetivo es menos del { $limit }; en el periodo anterior fue el { $before }.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] Una bajada, de noche, duró más de 2 horas.
       *[none] Una bajada duró más de 2 horas.
    }
   *[other] { $night ->
        [all] { $count } bajadas duraron más de 2 horas, todas de noche.
        [some] { $count } bajadas duraron más de 2 horas, { $nights } de ellas de noche.
       *[none] { $count } bajadas duraron más de 2 horas.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] Una vez, de noche, estuviste por debajo de { $glucose } 15 minutos o más.
       *[none] Una vez estuviste por debajo de { $glucose } 15 minutos o más.
    }
   *[other] { $night ->
        [all] Estuviste por debajo de { $glucose } 15 minutos o más { $count } veces, siempre de noche.
        [some] Estuviste por debajo de { $glucose } 15 minutos o más { $count } veces, { $nights } de ellas de noche.
       *[none] Estuviste por debajo de { $glucose } 15 minutos o más { $count } veces.
    }
}
finding-window-confirmed = Las bajadas se repiten a esa hora.
finding-window-tentative = Fue tu hora más frecuente de bajadas, lo que puede ser casualidad.
finding-whole-record = Son datos de todo tu registro.
finding-less-low = Mejor que el periodo anterior: el tiempo por debajo de { $glucose } bajó del { $before } al { $now }.
finding-more-in-range = Mejor que el periodo anterior: el tiempo en rango subió del { $before } al { $now }.
finding-on-target = Estuviste en rango el { $share } del tiempo y cumpliste los objetivos de tiempo con glucosa baja y alta.
