alerts-no-such-level = la sensibilidad debe estar entre 1 y 5
alerts-other-record = el repaso se hizo con otro registro
live-address-unreadable = Eso no es la dirección de un sitio. Debe ser como https://mi.sitio o http://127.0.0.1:17580.
live-address-has-secret = Esa dirección contiene el secreto de la API, que puede cambiar tus datos. Quita todo hasta la @ y usa un token de solo lectura.
live-days-out-of-range = el historial debe ser de 1 a { $most } días
live-poll-out-of-range = el tiempo entre consultas debe ser de 1 a 300 segundos
live-no-readings = el sitio no tiene lecturas del sensor { $days ->
        [one] del último día
       *[other] de los últimos { $days } días
    }
live-values-in-mmol = los valores del sitio parecen estar en mmol/L, donde Nightscout espera mg/dL
live-threshold-out-of-range = el umbral de bajada debe estar entre 54 y 90 mg/dL (3,0 y 5,0 mmol/L)
live-high-out-of-range = el límite de subida debe estar entre 140 y 400 mg/dL (7,8 y 22,2 mmol/L), y su tiempo ser de 240 minutos como mucho
