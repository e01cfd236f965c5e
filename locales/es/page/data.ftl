data-title = Tus datos
data-keeping = En este dispositivo
data-not-kept = No se guarda nada: tus lecturas desaparecen al cerrar esta página. Si lo pides, Lowcast las recuerda en este navegador y les añade cada archivo nuevo. Cualquiera que use este navegador podría verlas.
data-kept = Tus lecturas se recuerdan en este navegador. Cada archivo nuevo que abras se les añade.
data-other = Estas lecturas no están guardadas, y este navegador recuerda otras. Si todas son de la misma persona, recuérdalas juntas. Si recuerdas estas en su lugar, las otras se pierden.
data-sample = El ejemplo inventado nunca se guarda.
data-remember = Recordar mis datos
data-remember-instead = Recordar estas en su lugar
data-erase = Borrar todo
data-erase-hint = Lowcast también cierra lo que esté abierto, en todas las pestañas. La vista en directo se detiene y no avisa hasta que vuelvas a conectarte. Tus propios archivos no se tocan.
data-stored = Este navegador recuerda lecturas de antes.
data-open-stored = Abrirlas
data-downloads = Descargar los resultados
data-csv = Descargar CSV
data-csv-hint = Cada lectura en mg/dL, con las previsiones hechas en ella.
data-json = Descargar JSON
data-json-hint = Las últimas previsiones, el resumen de todas tus lecturas, las noches anteriores y qué tal lo hizo cada previsión.
data-preparing = Preparando el archivo…
data-remember-too = Recordar mis datos juntos
data-persistent = El navegador ha aceptado conservarlas hasta que las borres o vacíes sus datos.
data-evictable = Este navegador no se ha comprometido a conservarlas. Puede borrarlas si le falta espacio, y Safari lo hace tras una semana sin visitas. Guarda una copia de seguridad.
data-not-erased = Este navegador todavía guarda lecturas. Vuelve a borrar, o elimina los datos de este sitio en los ajustes del navegador.
data-backup = Copia de seguridad
data-backup-intro = Un solo archivo con tus lecturas, comidas, dosis, notas, ajustes y modelos. Ábrelo con Lowcast en cualquier dispositivo para recuperarlos.
data-backup-save = Guardar una copia
data-backup-restore = Restaurar una copia
data-backup-hint = El archivo no está cifrado, así que guárdalo como guardarías una exportación. No contiene la dirección ni el token de la vista en directo.
data-erase-ask = ¿Borrar todo lo que Lowcast guarda en este navegador?
data-erase-intro = No se puede deshacer. Perderás:
data-erase-confirm = Sí, borrar para siempre
data-instead-ask = ¿Sustituir lo que recuerda este navegador?
data-instead-intro = Las lecturas abiertas ocuparán el lugar de:
data-instead-hint = Puedes deshacerlo hasta tu próximo cambio. Después, solo una copia de seguridad las recupera.
data-instead-confirm = Sí, sustituirlas
data-loss-nothing = En este navegador no hay lecturas ni ajustes guardados.
data-loss-readings = { $count ->
    [one] 1 lectura ({ $dates }), con sus comidas y dosis
   *[other] { $count } lecturas ({ $dates }), con sus comidas y dosis
}
data-loss-unreadable = las lecturas guardadas, que esta página no ha podido abrir para contarlas ni copiarlas
data-loss-notes = { $count ->
    [one] 1 nota
   *[other] { $count } notas
}
data-loss-marks = { $count ->
    [one] 1 bajada marcada como presión sobre el sensor
   *[other] { $count } bajadas marcadas como presión sobre el sensor
}
data-loss-fit = el ajuste de las previsiones a esas lecturas
data-loss-models = { $count ->
    [one] 1 modelo que has cargado
   *[other] { $count } modelos que has cargado
}
data-loss-settings = tus ajustes
data-loss-live = la dirección y el token de la vista en directo, que no van en la copia de seguridad
data-loss-backup = Guardar antes una copia
data-last-change = Último cambio ({ $time }): { $what }
data-change-remember = se empezaron a recordar estas lecturas.
data-change-together = se recordaron más lecturas junto a estas.
data-change-instead = estas lecturas sustituyeron a otras.
data-change-merge = se añadió un archivo.
data-change-restore = se restauró una copia de seguridad, con sus ajustes y modelos.
data-change-zone = se corrigió la zona horaria.
data-change-models = se cargó o se quitó un modelo.
data-change-fit = se cambió tu ajuste personal.
data-change-notes = se cambió una nota o una marca.
