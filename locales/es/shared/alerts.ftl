alerts-sensitivity = { $level ->
        [1] Mínimo de alertas
        [2] Menos alertas
       *[3] Equilibrada
        [4] Más avisos
        [5] Máximo de avisos
    }

alerts-quiet = Sin alerta
alerts-kind-warning = Puede venir una bajada
alerts-kind-low = Glucosa baja ahora
alerts-kind-silence = No llegan lecturas
alerts-unreachable = Sin conexión con el sitio

alerts-warning-chance = Probabilidad de bajar de { $threshold } en 30 minutos: { $chance }.
alerts-last-reading = La última lectura fue de { $glucose } a las { $time }, hace { $age }.
alerts-no-reading = No ha llegado ninguna lectura.
alerts-blind = Lowcast no puede avisar de una bajada hasta que vuelvan las lecturas.

alerts-fault-no_connection = Nada responde en esa dirección. Hay que revisar la dirección, la conexión y que el sitio esté en marcha.
alerts-fault-timed_out = El sitio no respondió a tiempo. Puede estar en reposo o sobrecargado.
alerts-fault-too_large = El sitio envió mucho más de lo que Lowcast pidió, así que la respuesta no se leyó. Comprueba que la dirección sea la de un Nightscout.
alerts-fault-cut_short = La respuesta del sitio se cortó. Comprueba la conexión.
alerts-fault-unauthorized = El sitio rechazó el token, o necesita uno. En Nightscout, abre las herramientas de administración, añade un sujeto con el rol «readable» y usa su token de acceso.
alerts-fault-rate_limited = El sitio pide menos consultas, así que Lowcast espera más entre ellas.
alerts-fault-server_error = El sitio informa de un error propio. Ábrelo en un navegador para ver por qué.
alerts-fault-redirected = El sitio remite a otra dirección, a la que Lowcast no llevará el token. Abre el sitio en un navegador e indica la dirección en la que termina.
alerts-fault-not_nightscout = Algo responde en esa dirección, pero no es un Nightscout. Revisa la dirección.
alerts-fault-cors_off = Algo responde, pero esta página no puede leerlo. Abre el sitio en un navegador: si muestra un error, el sitio está caído. Si funciona, CORS está desactivado, como lo está por defecto. En Nightscout, añade «cors» al ajuste ENABLE y reinícialo. En Juggluco, pon un secreto de API de 8 caracteres o más y úsalo como token.
alerts-fault-plain_http = Esta página usa HTTPS y el navegador no le deja leer una dirección HTTP sin cifrar. Usa la dirección https:// del sitio.
alerts-fault-local_network_refused = El navegador tiene prohibido que esta página acceda a este dispositivo o a su red. Permite el acceso a la red local en los ajustes del navegador para esta página.

alerts-remark-sudden_jump = El sensor saltó a { $glucose } más rápido de lo que puede cambiar la glucosa. Esa lectura, y la previsión, pueden ser erróneas.
alerts-remark-after_gap = Las lecturas han vuelto tras un hueco de { $duration }. Las primeras de un sensor nuevo pueden desviarse.
alerts-remark-no_forecast = Aún no hay previsión, así que los avisos se basan solo en la tendencia.
alerts-remark-steady_fall = La glucosa lleva media hora bajando sin parar. A este ritmo estaría baja en menos de 15 minutos.
alerts-remark-recovering = La glucosa sube tras una bajada, así que no sonará ningún aviso salvo que vuelva a bajar.
alerts-remark-future_reading = Una lectura de { $glucose } tiene fecha de dentro de { $duration } y se ha descartado. Revisa el reloj de este dispositivo y el del teléfono que sube los datos: lo que ves puede ser más antiguo de lo que parece.
alerts-remark-clock_ahead = El reloj de este dispositivo va { $duration } por delante del del sitio. Corrige el que esté mal.
alerts-remark-clock_behind = El reloj de este dispositivo va { $duration } por detrás del del sitio. Corrige el que esté mal.
alerts-remark-two_uploaders = Más de un dispositivo sube lecturas. Lowcast sigue a uno cada vez, y alerta si otro muestra una bajada.
alerts-remark-other_uploader_low = Otro dato subido al sitio marca { $glucose }.
alerts-remark-unusable_row = El último valor del sitio es un código de error del sensor o no se puede leer. Revisa el sensor.
alerts-remark-token_can_write = Este token puede cambiar los datos del sitio. Lowcast solo lee: usa un token que solo tenga el rol «readable».
alerts-remark-history_incomplete = Aún no se han podido descargar algunos días anteriores, así que las probabilidades pueden ser menos exactas.
alerts-remark-no_treatments = No se han podido descargar las comidas y las dosis. Las previsiones y las alertas no las necesitan.
alerts-remark-frozen = El valor ha dejado de cambiar: lleva { $duration } en { $glucose }. Compruébalo con un glucómetro y revisa el sensor.
alerts-remark-uploader_behind = Acaba de llegar una lectura de { $glucose } con fecha de hace { $duration }. El reloj del teléfono que sube los datos va atrasado, o los sube con ese retraso.
alerts-remark-values_in_mmol = Los valores del sitio parecen estar en mmol/L, donde Nightscout espera mg/dL, y se han descartado. Corrige la unidad de la aplicación que los sube.
alerts-remark-rows_left_out = Una fila de la respuesta del sitio no se pudo leer y se ha descartado.
alerts-remark-warming_up = Se ha registrado un cambio de sensor, así que la falta de lecturas no suena durante su calentamiento.
alerts-remark-chances_at_other_threshold = Las probabilidades y los avisos son de bajar de { $glucose }, el límite más alto que conoce la previsión. La alerta de bajada usa el límite elegido.
alerts-days = { $days } días
alerts-fault-unreadable = El sitio responde, pero Lowcast no pudo incorporar sus últimas lecturas. Mira el sensor o su aplicación.

alerts-kind-urgent_low = Bajada urgente
alerts-kind-frozen = El valor ha dejado de cambiar
alerts-kind-wrong_clock = El reloj que fecha las lecturas está mal
alerts-kind-wrong_unit = Los valores parecen mmol/L
alerts-kind-silence_after_low = No llegan lecturas tras una bajada
alerts-kind-high = Glucosa alta ahora
alerts-highs-off = Glucosa alta; sus alertas están desactivadas
alerts-high-waiting = Glucosa alta; sonará si dura y no baja
alerts-distrusted = Lowcast no puede avisar de una bajada hasta que las lecturas vuelvan a ser fiables.
alerts-reading = { $time }  { $glucose }{ $arrow }
alerts-last-carbs = Últimos hidratos registrados: { $grams } g, hace { $age }.
alerts-last-meal = Última comida registrada: hace { $age }.
alerts-last-insulin = Última insulina registrada: { $units } U, hace { $age }.

alerts-answered = Atendida ({ $alert })
alerts-answered-body = Alguien ha respondido. No sonará durante { $duration }, salvo que empeore.
alerts-paused = Alertas en pausa durante { $duration }
alerts-paused-body = Una bajada urgente sigue sonando.
alerts-resumed = Las alertas vuelven a estar activas
alerts-over = { $state ->
        [warning] El aviso ha terminado
        [stale] Han vuelto las lecturas
        [high] La subida ha terminado, o está bajando
       *[low] La bajada ha terminado
    }
alerts-past = { $state ->
        [warning] Hubo un aviso
        [stale] Faltaron lecturas durante un tiempo
        [high] Hubo una subida
       *[low] Hubo una bajada
    }
alerts-past-lowest = La lectura más baja fue de { $glucose }, a las { $time }.
alerts-past-body = No se pudo avisar en su momento.

alerts-level-sounds = Unos { $rate } sonidos al día.
alerts-level-nights = Noches con alarma sin una bajada real: { $woken } de { $nights }.
alerts-level-caught = Bajadas serias avisadas a tiempo: { $warned } de { $lows }, con { $minutes } minutos de antelación de media.
alerts-level-none-caught = Bajadas serias avisadas a tiempo: 0 de { $lows }.
alerts-level-no-lows = No hubo ninguna bajada seria de la que avisar.
alerts-answered-warning = Alguien ha respondido. Una bajada volverá a sonar si es urgente, o si sigue media hora después del aviso.
