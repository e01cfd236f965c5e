results-title = Tus lecturas
results-sample-title = Ejemplo inventado
results-sample = Estas lecturas no son de ninguna persona real.
results-span = { $dates } · { $count ->
    [one] 1 lectura
   *[other] { $count } lecturas
}
results-remembered = Guardadas en este dispositivo
results-add = Añadir un archivo
results-open-own = Abrir el mío
results-close = Cerrar
results-summary = Resumen
results-patterns = Patrones
results-nav = Vistas
results-nav-forecasts = Previsiones
results-nav-summary = Resumen
results-nav-patterns = Patrones
results-nav-history = Historial
results-nav-data = Datos
results-nav-overview = Inicio
