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
