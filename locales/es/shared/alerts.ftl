alerts-sensitivity = { $level ->
        [1] Mínimo de alertas
        [2] Menos alertas
       *[3] Equilibrada
        [4] Más avisos
        [5] Máximo de avisos
    }
alerts-meant = Habría avisado de { $warned } de { $lows ->
        [one] 1 bajada
       *[other] { $lows } bajadas
    }, con { $minutes } minutos de antelación y { $rate } falsas alarmas al día.
alerts-meant-none = No habría avisado a tiempo de { $lows ->
        [one] la única bajada
       *[other] ninguna de las { $lows } bajadas
    }, con { $rate } falsas alarmas al día.
alerts-meant-no-lows = No hubo ninguna bajada de la que avisar. Habría dado { $rate } falsas alarmas al día.

alerts-state-quiet = Sin alerta
alerts-state-warning = Puede venir una bajada
alerts-state-low = Glucosa baja ahora
alerts-state-stale = No llegan lecturas
alerts-state-unreachable = Sin conexión con tu sitio

alerts-warning-chance = Probabilidad de bajar de { $threshold } en 30 minutos: { $chance }.
alerts-last-reading = La última lectura fue de { $glucose } a las { $time }, hace { $age }.
alerts-no-reading = No ha llegado ninguna lectura.
alerts-blind = Lowcast no puede avisarte hasta que vuelvan las lecturas.

alerts-fault-no_connection = Nada responde en esa dirección. Revísala, y comprueba tu conexión y que el sitio esté en marcha.
alerts-fault-timed_out = El sitio no respondió a tiempo. Puede estar en reposo o sobrecargado.
alerts-fault-too_large = El sitio envió mucho más de lo que Lowcast pidió, así que la respuesta no se leyó. Comprueba que la dirección sea la de tu Nightscout.
alerts-fault-cut_short = La respuesta del sitio se cortó. Comprueba tu conexión.
alerts-fault-unauthorized = El sitio rechazó el token, o necesita uno. En Nightscout, abre las herramientas de administración, añade un sujeto con el rol «readable» y usa su token de acceso.
alerts-fault-rate_limited = El sitio pide menos consultas, así que Lowcast espera más entre ellas.
alerts-fault-server_error = El sitio informa de un error propio. Ábrelo en un navegador para ver por qué.
alerts-fault-redirected = El sitio remite a otra dirección, a la que Lowcast no llevará tu token. Abre el sitio en un navegador e indica la dirección en la que termina.
alerts-fault-not_nightscout = Algo responde en esa dirección, pero no es un Nightscout. Revisa la dirección.
alerts-fault-cors_off = Algo responde, pero esta página no puede leerlo: CORS está desactivado, como viene por defecto, o no es un Nightscout. En Nightscout, añade «cors» al ajuste ENABLE y reinícialo. En Juggluco, pon un secreto de API de 8 caracteres o más y úsalo como token.
alerts-fault-plain_http = Esta página usa HTTPS y el navegador no le deja leer una dirección HTTP sin cifrar. Usa la dirección https:// del sitio.
alerts-fault-local_network_refused = El navegador tiene prohibido que esta página acceda a este dispositivo o a su red. Permite el acceso a la red local en los ajustes del navegador para esta página.

alerts-remark-sudden_jump = El sensor saltó a { $glucose } más rápido de lo que puede cambiar la glucosa. Esa lectura, y la previsión, pueden ser erróneas.
alerts-remark-after_gap = Las lecturas han vuelto tras un hueco de { $duration }. Las primeras de un sensor nuevo pueden desviarse.
alerts-remark-no_forecast = Aún no hay previsión, así que los avisos se basan solo en la tendencia.
alerts-remark-steady_fall = Llevas media hora bajando sin parar. A este ritmo tendrías una bajada en menos de 15 minutos.
alerts-remark-recovering = Estás subiendo tras una bajada, así que no sonará ningún aviso salvo que vuelvas a bajar.
alerts-remark-future_reading = Una lectura de { $glucose } tiene fecha de dentro de { $duration } y se ha descartado. Revisa el reloj de este dispositivo y el del teléfono que sube los datos: lo que ves puede ser más antiguo de lo que parece.
alerts-remark-clock_ahead = El reloj de este dispositivo va { $duration } por delante del del sitio. Corrige el que esté mal.
alerts-remark-clock_behind = El reloj de este dispositivo va { $duration } por detrás del del sitio. Corrige el que esté mal.
alerts-remark-two_uploaders = Más de un dispositivo sube lecturas. Lowcast sigue a uno cada vez, y alerta si otro muestra una bajada.
alerts-remark-other_uploader_low = Otro dispositivo que sube datos a tu sitio marca { $glucose }.
alerts-remark-unusable_row = El último valor de tu sitio es un código de error del sensor o no se puede leer. Revisa el sensor.
alerts-remark-token_can_write = Este token puede cambiar los datos de tu sitio. Lowcast solo lee: usa un token que solo tenga el rol «readable».
alerts-remark-history_incomplete = Aún no se han podido descargar algunos días anteriores, así que las probabilidades pueden ser menos exactas.
alerts-remark-no_treatments = No se han podido descargar las comidas y las dosis. Las previsiones y las alertas no las necesitan.
