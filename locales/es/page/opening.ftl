opening-drop = Suéltalo para abrirlo en este dispositivo
opening-reading = Leyendo…
opening-failed = No se ha podido abrir.
opening-merged = { $count ->
    [one] El archivo se ha añadido a tus lecturas anteriores. Si es de otra persona, deshazlo.
   *[other] Los archivos se han añadido a tus lecturas anteriores. Si son de otra persona, deshazlo.
}
opening-undo = Deshacer
opening-ask-date_order_needed = ¿Qué va primero en tus fechas?
opening-day-first = El día: 03/04 es el 3 de abril
opening-month-first = El mes: 03/04 es el 4 de marzo
opening-ask-unit_needed = ¿En qué unidad mide tu sensor?
opening-mg-dl = mg/dL, con números como 110
opening-mmol-l = mmol/L, con números como 6,1
opening-ask-time_zone_needed = ¿Dónde estabas cuando llevabas el sensor?
opening-zone = Zona horaria
opening-use-zone = Usar esta zona horaria
opening-other-zone = Estaba en otra zona horaria
opening-notes = Qué se ha leído y qué se ha omitido
opening-all-files = Todo el registro
opening-restored = Tu copia de seguridad está abierta, con sus ajustes y modelos. Sus lecturas aún no están guardadas en este navegador.
opening-keep-restored = Guardarlas en este navegador
