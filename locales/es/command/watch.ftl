site-fetched = { $site }: { $days ->
        [one] se ha descargado el último día
       *[other] se han descargado los últimos { $days } días
    }. --history fija cuántos.
site-history-failed = El sitio falló antes de enviar todos los días pedidos. Vuelve a intentarlo, o pide menos con --history.
input-give-zone = Indica la tuya con --tz, como --tz Europe/Madrid.
input-give-flag = Indícalo con { $first } o { $second }.

watch-started = Siguiendo { $site }. Lowcast no es un producto sanitario: mantén activadas las alarmas de tu sensor.
watch-running-already = otro lowcast watch ya sigue este sitio y publica en este tema
watch-state-damaged = { $file } está dañado, así que puede repetirse una alerta.
watch-state-unwritable = Un reinicio puede repetir o perder una alerta: { $cause }
watch-not-a-topic = --notify necesita la URL de un tema, como https://ntfy.sh/un-nombre-largo-y-secreto
watch-post-unanswered = El servidor de ntfy no respondió.
watch-post-refused = El servidor de ntfy rechazó el mensaje con el estado { $status }. { $status ->
        [401] Revisa el usuario y la contraseña del tema.
        [403] Revisa el usuario y la contraseña del tema.
        [404] Revisa la URL del tema, y que el servidor sea ntfy 2.16 o posterior.
        [429] Se ha alcanzado su límite de mensajes.
       *[other] Revisa el servidor.
    }
watch-post-retrying = Lowcast sigue intentándolo; hasta entonces no llega ninguna alerta a tu teléfono.

watch-test-title = Lowcast: alerta de prueba
watch-test-body = Así llegará una alerta. Comprueba que te despertaría.
watch-test-sent = Se ha enviado la alerta de prueba. Comprueba que tu teléfono ha sonado.
watch-dead-title = Lowcast ha dejado de vigilar
watch-dead-body = No llega nada de lowcast watch desde hace { $minutes } minutos. No recibirás sus alertas hasta que vuelva a funcionar.
