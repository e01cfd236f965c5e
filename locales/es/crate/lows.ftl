lows-error-no-low = No había ninguna bajada en curso en { $time }.
lows-start = Empezó
lows-length = Duró
lows-lowest = Mínimo
lows-dose = Última dosis
lows-meal = Última comida
lows-rebound = Rebote hasta
lows-warning = Aviso
lows-key = La dosis y la comida son las últimas que anotaste en las seis horas anteriores. El rebote es la lectura más alta de las dos horas siguientes. Las peores bajadas son las más profundas y largas.
lows-before = { $what }, { $time } antes
lows-warned = { $time } antes
lows-not-warned = ninguno a tiempo
lows-marked = { $start } (presión)
lows-insulin = { $insulin ->
    [long] lenta
   *[rapid] rápida
}
lows-units = { $amount } U { $kind }
lows-grams = { $amount } g
lows-servings = { $amount } rac.
lows-food = sin cantidad
lows-figures = { $lows ->
    [one] una bajada, { $share } del tiempo bajo { $low } y { $deeper } bajo { $very_low }
   *[other] { $lows } bajadas, { $share } del tiempo bajo { $low } y { $deeper } bajo { $very_low }
}
lows-pressure = { $count ->
    [one] Marcaste una bajada como presión sobre el sensor. Con ella, como en las demás cifras: { $with }. Sin ella: { $without }.
   *[other] Marcaste { $count } bajadas como presión sobre el sensor. Con ellas, como en las demás cifras: { $with }. Sin ellas: { $without }.
}
