import-read =
    Leído como { $format }: { $readings ->
        [one] 1 lectura
       *[other] { $readings } lecturas
    }, { $meals ->
        [one] 1 comida
       *[other] { $meals } comidas
    }, { $doses } dosis.
import-format-stored = datos guardados
import-format-plain = una tabla simple
import-format-notes = una tabla de notas
import-format-apple-health = Apple Salud
import-format-libre-desktop = software de escritorio FreeStyle Libre
import-format-hupa-ucm = la cohorte HUPA-UCM
import-format-shanghai = la cohorte de Shanghái

import-zone = Las horas se muestran en la zona horaria { $zone }.
import-zones = Las horas se muestran en las zonas horarias { $zones }, cada una desde la fecha que indican los archivos.
import-zone-fallback = Ningún archivo indica la zona horaria; las horas se muestran en { $zone }.
import-zone-borrowed = Algunas horas no tienen zona propia; siguen a las más cercanas que sí la tienen, en { $zone }.
import-zone-of-export = El archivo escribe todas las horas en { $zone }, como el día de la exportación; las anteriores a un cambio de hora pueden estar desplazadas una hora.
import-zone-sign-open = Un perfil indica la zona como «{ $name }», que los programas escriben tanto para una zona adelantada respecto a UTC como para una atrasada. Las horas se muestran en { $zone }.
import-zone-chosen-over-file = Los archivos tienen horas en { $other }, pero se muestran en { $zone }, como elegiste.
import-zone-file-over-profile = Un perfil indica la zona { $other }, pero los propios datos están en { $zone }, que es la que se usa.
import-zone-file-over-device = Las últimas horas se muestran en { $zone }, como indican los archivos, aunque este dispositivo está en { $other }.
import-clock-back = El reloj se atrasó { $minutes } minutos el { $date }; las duraciones lo reflejan.
import-clock-forward = El reloj se adelantó { $minutes } minutos el { $date }; las duraciones lo reflejan.

import-remark =
    { $shown ->
        [0] { $what }: { $count }.
        [one] { $what }: { $count } (línea { $lines }).
       *[other] { $what }: { $count } (líneas { $lines }).
    }
import-remark-really-mg-dl = Valores leídos en mg/dL, pues claramente lo son, aunque el encabezado dice mmol/L
import-remark-really-mmol-l = Valores leídos en mmol/L, pues claramente lo son, aunque el encabezado dice mg/dL
import-remark-looks-mg-dl = Valores sin unidad indicada, leídos en mg/dL por su magnitud
import-remark-looks-mmol-l = Valores sin unidad indicada, leídos en mmol/L por su magnitud
import-remark-dates-repaired = Fechas corregidas porque una hoja de cálculo intercambió el día y el mes
import-remark-out-of-range = Lecturas fuera del rango del sensor, contadas como muy bajas o muy altas
import-remark-passes-inferred = Lecturas de una hora repetida, puestas en el orden que da la curva más suave
import-remark-unknown-zone = Zonas horarias omitidas porque su nombre es desconocido
import-remark-unreadable-time = Filas omitidas porque no tienen una fecha y hora legibles
import-remark-unreadable-value = Valores omitidos porque no son números
import-remark-impossible-value = Valores omitidos porque son imposibles, por pequeños o por grandes
import-remark-status-code = Valores omitidos porque son códigos de estado del sensor
import-remark-cut-short = Valores omitidos porque el archivo termina en mitad de su fila
import-remark-scan = Escaneos omitidos porque se usa el historial del propio sensor
import-remark-not-sensor = Valores de tiras, calibraciones y umbrales de alerta omitidos
import-remark-excluded = Lecturas omitidas porque el archivo las marca como excluidas
import-remark-interpolated = Filas omitidas porque fueron rellenadas, no medidas
import-remark-not-a-dose = Filas omitidas porque son insulina basal de la bomba o el total de un día
import-remark-duplicate = Lecturas, comidas o dosis repetidas, contadas una sola vez
import-remark-overlap = Lecturas omitidas porque otra cubre los mismos minutos
import-remark-other-rows = Filas omitidas porque su tabla no contiene lecturas del sensor, comidas ni dosis
import-remark-other-files = Archivos u hojas interiores omitidos porque no contienen nada que Lowcast lea
import-remark-lone-low = Valores aislados por debajo de 39 mg/dL omitidos porque las lecturas que los rodean son mucho más altas
import-remark-finger-prick = Glucemias capilares omitidas porque son valores de un glucómetro, no de un sensor
import-remark-no-rhythm = Valores omitidos porque son demasiado espaciados para ser de un sensor, como las glucemias capilares
import-remark-other-measure = Filas omitidas porque miden algo que no es glucosa, una comida ni una dosis
import-remark-no-amount = Filas que parecen una comida o una dosis, omitidas porque no indican la cantidad tomada
import-remark-unread-amount = Cantidades de insulina o carbohidratos omitidas porque su columna puede contener un total y no una sola dosis o comida
import-remark-without-amount = Comidas y dosis conservadas sin cantidad, porque el archivo no la indica
import-remark-unnamed-values = Valores leídos como glucosa, aunque nada en el archivo nombra la glucosa ni una unidad
import-remark-not-delivered = Entradas de un bolo omitidas porque el archivo indica que no se administró
import-remark-note = Notas conservadas
import-remark-long-note = Notas recortadas a sus primeros 500 caracteres
import-remark-too-many-notes = Notas omitidas porque su tabla tiene más de 50 000
import-remark-nothing-read = Filas omitidas porque no contienen ninguna lectura, comida ni dosis, como alarmas y ajustes
import-remark-second-column = Valores omitidos porque están en una segunda columna de glucosa
import-remark-other-clock = Cambios de hora de este dispositivo omitidos porque la hora del sensor no cambió con él
