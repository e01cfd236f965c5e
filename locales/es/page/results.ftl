results-title = Tus lecturas
results-sample-title = Ejemplo inventado
results-sample = Estas lecturas son inventadas y no son de ninguna persona real.
results-span = { $dates } · { $count ->
    [one] 1 lectura
   *[other] { $count } lecturas
}
results-remembered = Guardadas en este dispositivo
results-add = Añadir un archivo
results-open-own = Abrir mi archivo
results-close = Cerrar
results-summary = Resumen
results-patterns = Patrones
results-nav = En esta página
results-nav-forecasts = Previsiones
results-nav-summary = Resumen
results-nav-patterns = Patrones
results-nav-history = Mirando atrás
results-nav-data = Tus datos
results-nav-models = Modelos
