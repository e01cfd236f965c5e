site-fetched = { $site }: { $days ->
        [one] se ha descargado el último día
       *[other] se han descargado los últimos { $days } días
    }. --history fija cuántos.
site-history-failed = El sitio falló antes de enviar todos los días pedidos. Vuelve a intentarlo, o pide menos con --history.
input-give-zone = Indica la tuya con --tz, como --tz Europe/Madrid.
input-give-flag = Indícalo con { $first } o { $second }.

watch-started = Siguiendo { $site }. Lowcast no es un producto sanitario: las alarmas del sensor deben seguir activadas.
watch-running-already = otro lowcast watch ya sigue este sitio y publica en este tema
watch-state-damaged = { $file } está dañado, así que puede repetirse una alerta.
watch-state-unwritable = Un reinicio puede repetir o perder una alerta: { $cause }
watch-not-a-topic = un destino es la URL de un tema de ntfy, como https://ntfy.sh/un-nombre-largo-y-secreto, o pover://USUARIO@TOKEN, o jsons://SERVIDOR/RUTA
watch-post-unanswered = { $route } no respondió.
watch-post-refused = { $route } lo rechazó con el estado { $status }. { $status ->
        [400] Revisa las claves, o el usuario y la contraseña.
        [401] Revisa las claves, o el usuario y la contraseña.
        [403] Revisa las claves, o el usuario y la contraseña.
        [404] Revisa la URL. Un servidor de ntfy debe ser 2.16 o posterior.
        [429] Se ha alcanzado su límite de mensajes o de consultas.
       *[other] Revisa el servidor.
    }
watch-post-retrying = Lowcast sigue intentándolo; hasta entonces no llega nada por esa vía.

watch-test-title = alerta de prueba
watch-test-body = Así llegará una alerta. Comprueba que despertaría a quien duerme.
watch-test-sent = Se ha enviado la alerta de prueba. Comprueba que el teléfono ha sonado.
watch-dead-title = Lowcast ha dejado de vigilar
watch-dead-body = No llega nada de lowcast watch desde hace { $minutes } minutos. No dará ninguna alerta hasta que vuelva a funcionar.
watch-not-a-ping = la dirección de ping debe ser la URL de un monitor, como https://hc-ping.com/su-id
watch-listen-failed = Hasta que se arregle, no se recibirá una respuesta dada ahí.
watch-dead-title-named = Lowcast ha dejado de vigilar a { $names }
watch-title = { $name }: { $title }
watch-answer = Me encargo
watch-pause = Pausar { $duration }
watch-running-title = Lowcast está vigilando
watch-running-body = La alarma está en marcha. Última lectura: { $reading }
watch-stopped-title = detenido a propósito
watch-stopped-body = Se ha pedido a lowcast watch que se detenga. No dará ninguna alerta hasta que vuelva a funcionar.
watch-unsent-title = alertas que no se pudieron enviar en su momento
watch-budget-short = Quedan pocos mensajes de ntfy por hoy. Hasta la medianoche UTC, las repeticiones y las señales de vida se espacian para que quepa una nueva bajada.
watch-no-sign-of-life = Si este vigilante se detiene, nadie lo sabrá. Añade un tema de ntfy, o un monitor al que hacer ping.
watch-bad-name = un nombre debe tener de 1 a 40 caracteres, en una línea
watch-none-running = no hay ningún lowcast watch con ese nombre en marcha para este usuario del equipo
