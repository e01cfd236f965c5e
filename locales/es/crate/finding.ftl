finding-time-low = Estuviste por debajo de { $glucose } el { $share } del tiempo, en torno a { $time } al día.
finding-time-high = Estuviste por encima de { $glucose } el { $share } del tiempo, en torno a { $time } al día.
finding-minutes = { $minutes } minutos
finding-hours = { $hours } horas
finding-target = El objetivo es menos del { $limit }.
finding-target-and-before = El objetivo es menos del { $limit }; en el periodo anterior fue el { $before }.
finding-long-lows = { $count ->
    [one] { $night ->
        [all] Tuviste una bajada de más de 2 horas, de noche.
       *[none] Tuviste una bajada de más de 2 horas.
    }
   *[other] { $night ->
        [all] Tuviste { $count } bajadas de más de 2 horas, todas de noche.
        [some] Tuviste { $count } bajadas de más de 2 horas, { $nights } de ellas de noche.
       *[none] Tuviste { $count } bajadas de más de 2 horas.
    }
}
finding-very-lows = { $count ->
    [one] { $night ->
        [all] Tuviste una bajada por debajo de { $glucose }, de noche.
       *[none] Tuviste una bajada por debajo de { $glucose }.
    }
   *[other] { $night ->
        [all] Tuviste { $count } bajadas por debajo de { $glucose }, todas de noche.
        [some] Tuviste { $count } bajadas por debajo de { $glucose }, { $nights } de ellas de noche.
       *[none] Tuviste { $count } bajadas por debajo de { $glucose }.
    }
}
finding-window-confirmed = Las bajadas se repiten a esa hora.
finding-window-tentative = Fue tu hora más frecuente de bajadas, lo que puede ser casualidad.
finding-whole-record = En todo tu registro: { $finding }
finding-tentative = Puede ser casualidad.
finding-less-low = Mejor que el periodo anterior: el tiempo por debajo de { $glucose } bajó del { $before } al { $now }.
finding-more-in-range = Mejor que el periodo anterior: el tiempo en rango subió del { $before } al { $now }.
finding-on-target = Estuviste en rango el { $share } del tiempo y cumpliste los objetivos de tiempo con glucosa baja y alta.
finding-passed-over = { $lows ->
    [0] Las lecturas posteriores a estos días, hasta el { $date }, son muy pocas para resumirlas.
    [one] Las lecturas posteriores a estos días, hasta el { $date }, son muy pocas para resumirlas. Contienen una bajada.
   *[other] Las lecturas posteriores a estos días, hasta el { $date }, son muy pocas para resumirlas. Contienen { $lows } bajadas.
}
