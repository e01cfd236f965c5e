opening-drop = Suéltalo para abrirlo en este dispositivo
opening-reading = Leyendo…
opening-failed = No se ha podido abrir.
opening-merged = { $count ->
    [one] El archivo se ha añadido a tus lecturas anteriores. Si es de otra persona, deshazlo.
   *[other] Los archivos se han añadido a tus lecturas anteriores. Si son de otra persona, deshazlo.
}
opening-undo = Deshacer
opening-ask-date_order_needed = ¿Qué va primero en tus fechas?
opening-day-first = El día: { $written } es el { $date }
opening-month-first = El mes: { $written } es el { $date }
opening-ask-unit_needed = ¿En qué unidad mide tu sensor?
opening-mg-dl = mg/dL, con números como 110
opening-mmol-l = mmol/L, con números como 6,1
opening-ask-time_zone_needed = ¿Dónde estabas cuando llevabas el sensor?
opening-zone = Zona horaria
opening-use-zone = Usar esta zona horaria
opening-other-zone = Estaba en otra zona horaria
opening-notes = Qué se ha leído y qué se ha omitido
opening-all-files = Todo el registro
opening-restored = Tu copia de seguridad está abierta, con sus ajustes y modelos. Aún no se ha guardado nada de ella en este navegador.
opening-keep-restored = Guardarlas en este navegador
opening-merged-backup = La copia de seguridad se ha añadido a tus lecturas anteriores, con sus ajustes y modelos.
opening-undo-later = Hasta tu próximo cambio, también puedes deshacerlo en «Datos».
opening-nothing-new = { $count ->
    [one] El archivo no contiene nada que no tuvieras ya.
   *[other] Los archivos no contienen nada que no tuvieras ya.
}
opening-ask-unnamed = ¿Son lecturas de glucosa?
opening-unnamed = Nada en { $files } dice que sus valores sean de glucosa, ni da su unidad. Una tabla de pulso o de pasos tiene el mismo aspecto, y daría bajadas y subidas falsas.
opening-is-glucose = Sí, son de un sensor de glucosa
opening-ask-disagreement = ¿Son lecturas de la misma persona?
opening-disagreement = Las lecturas nuevas y las anteriores coinciden en el tiempo durante { $shared } h, y discrepan en { $differing } h de ellas. El { $time }, las anteriores dan { $earlier } y las nuevas, { $later }.
opening-disagreement-causes = Pueden ser de otra persona, de un segundo sensor o de otra zona horaria. Todavía no se ha cambiado nada.
opening-alone = Abrir las lecturas nuevas por separado
opening-alone-hint = Lo que recuerda este navegador se queda como está.
opening-prefer = Si son de una misma persona, se pueden unir. Elige cuáles valen en las horas que comparten:
opening-prefer-earlier = Unir y conservar las anteriores
opening-prefer-later = Unir y usar las nuevas
opening-ask-clash = ¿Son estos archivos de la misma persona?
opening-clash = { $first } y { $second } coinciden en el tiempo durante { $shared } h, y discrepan en { $differing } h de ellas. El { $time }, el primero da { $earlier } y el segundo, { $later }.
opening-clash-advice = Juntos darían cifras que no son ciertas para ninguno. Salvo que una persona llevara dos sensores, cancela y ábrelos de uno en uno.
opening-are-one-persons = Son de una misma persona: abrirlos juntos
