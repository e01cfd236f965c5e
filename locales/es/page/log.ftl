log-title = { $count ->
    [0] No tuviste ninguna bajada de 15 minutos o más
    [one] Tu única bajada
   *[other] Tus { $count } bajadas
}
log-link = El registro de tus bajadas
log-order = Orden
log-worst = Las peores
log-latest = Las últimas
log-pressure = Fue presión sobre el sensor
log-more = Ver más
log-save = Guardar todas como CSV
log-file-name = lowcast-bajadas
log-hint = Una bajada que marques sigue en el resumen, que da entonces también sus cifras sin ella. Las marcas se guardan con tus lecturas. Los avisos se indican para las bajadas repasadas, con el umbral habitual.
