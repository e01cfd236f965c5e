compare-error-days = Una comparación abarca de 1 a { $most } días a cada lado.
compare-before = Antes
compare-after = Después
compare-difference = Diferencia
compare-side = { $days ->
    [one] { $side }: del { $first } al { $last }, con lecturas de un día.
   *[other] { $side }: del { $first } al { $last }, con lecturas de { $days } días.
}
compare-lead = { $count ->
    [0] Nada cambió más que tu variación habitual. Aun así, podría esconder un cambio pequeño.
    [one] Una de estas { $of } cifras cambió más que tu variación habitual.
   *[other] { $count } de estas { $of } cifras cambiaron más que tu variación habitual.
}
compare-lead-too-little = Hacen falta cinco días de lecturas a cada lado para distinguir un cambio de la casualidad.
compare-caution = Una diferencia no demuestra su causa: también pueden haber cambiado la comida, la salud, el ejercicio o el sensor. Y entre tantas cifras, alguna puede destacar por casualidad.
compare-all-day = Las 24 horas
compare-nights = Noches, 00:00–06:00
compare-days = Días, 06:00–24:00
compare-mean = Media
compare-in-range = Tiempo en rango
compare-under = Tiempo bajo { $glucose }
compare-over = Tiempo sobre { $glucose }
compare-interval = probable: de { $low } a { $high }
compare-verdict = { $verdict ->
    [higher] Más
    [lower] Menos
    [unclear] Dentro de tu variación habitual
   *[too_little] Faltan datos
}
compare-needs-days = { $days ->
    [one] { $verdict }: hace falta un día más
   *[other] { $verdict }: hacen falta { $days } días más
}
compare-more-days = { $days ->
    [one] { $verdict }; un día más por lado podría aclararlo
   *[other] { $verdict }; unos { $days } días más por lado podrían aclararlo
}
