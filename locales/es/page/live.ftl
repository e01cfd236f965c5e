live-title = Lowcast en directo: tu probabilidad de bajada, ahora
live-heading = Una previsión para ahora
live-intro = Sigue tu propio sitio de Nightscout, o xDrip+ o Juggluco en este teléfono. Las lecturas llegan directamente a este dispositivo y las previsiones se calculan aquí.
live-address = Dirección de tu sitio
live-address-hint = En Nightscout, el ajuste ENABLE debe incluir «cors». Para xDrip+ o Juggluco en este teléfono: http://127.0.0.1:17580
live-token = Token
live-token-hint = Uno con el rol «readable», de las herramientas de administración de Nightscout. Déjalo vacío si tu sitio es abierto.
live-remember = Recordar la dirección y el token en este dispositivo
live-connect = Conectar
live-demo = Probar la demostración
live-file-page = Abrir una exportación
live-promise = Esta página no puede despertar a nadie con la pantalla apagada. Solo alerta mientras está abierta y en pantalla: bloquear el teléfono o abrir otra aplicación la detiene, y no puede avisarte de ello. Mantén activadas las alarmas del sensor.
live-guide = Para despertarte con la pantalla apagada, configura «lowcast watch».
live-erased = Se borraron los datos de Lowcast de este dispositivo, así que ha dejado de seguir tu sitio. No habrá alertas hasta que vuelvas a conectar.
live-connecting = Descargando tus lecturas…
live-other-site = Indicar otra dirección u otro token
live-demo-note = Demostración: una persona inventada, a cámara rápida.
live-demo-over = La demostración ha terminado.
live-demo-leave = Salir de la demostración

live-stopped = Lowcast se ha detenido
live-hung = El cálculo dejó de responder. Lowcast lo está reiniciando.
live-testing = Probando la alerta
live-trend = { $trend ->
        [falling_fast] Bajando rápido
        [falling] Bajando
       *[level] Estable
        [rising] Subiendo
        [rising_fast] Subiendo rápido
    }
live-age = { $minutes ->
        [0] Ahora mismo
        [one] Hace 1 minuto
       *[other] Hace { $minutes } minutos
    }
live-change = { $way ->
        [up] sube { $change } en 15 min
        [down] baja { $change } en 15 min
       *[flat] sin cambio en 15 min
    }
live-low-plan = Sigue el plan acordado con el equipo de diabetes.
live-snooze = Posponer { $duration }
live-snoozed = Pospuesta { $duration } más. Si empeora, sonará igualmente.
live-snooze-end = Reactivar
live-not-rung = Por ahora no suena. Si empeora, sonará.
live-pause-end = Terminar la pausa
live-no-sound = El sonido está desactivado: no oirías una alerta.
live-allow-sound = Activar el sonido
live-not-awake = Este navegador no mantiene la pantalla encendida. Desactiva el bloqueo automático, o las alertas se detendrán con él. En un iPhone anterior a iOS 18.4, la página instalada no puede mantenerla encendida: ábrela en Safari.
live-suspended = Esta página estuvo suspendida { $duration }, de { $from } a { $until }. No pudo dar ninguna alerta en ese tiempo.
live-dismiss = Cerrar
live-outlook = Las últimas tres horas y las dos próximas
live-readings = Las últimas lecturas
live-chances = Tus probabilidades
live-task = { $task ->
       *[low_30min] Una bajada en los próximos 30 minutos
        [low_60min] Una bajada en la próxima hora
        [low_120min] Una bajada en las próximas 2 horas
        [low_night] Una bajada esta noche
        [low_24h] Una bajada en las próximas 24 horas
        [high_120min] Una subida en las próximas 2 horas
    }

live-alerts = Alertas
live-test = Probar la alerta
live-volume = La página no puede conocer el volumen, así que pruébala donde vayas a dormir.
live-pause = Pausar las alertas, por ejemplo para cambiar el sensor:
live-pause-for = Pausar { $duration }
live-limits = Qué suena
live-what-sounds = Suena cuando una bajada es probable, cuando una bajada es profunda o dura diez minutos, y cuando las lecturas se detienen o no son creíbles. Una bajada leve y breve solo se muestra.
live-every-low = Sonar al instante con cada bajada, por leve o breve que sea
live-high = Sonar con una subida por encima de
live-high-off = Desactivado
live-high-minutes = Cuando ha durado, y no está bajando
live-sensitivity = Sensibilidad: { $name }
live-sensitivity-basis = Lo que habría supuesto cada una en { $days ->
        [one] tu último día
       *[other] tus últimos { $days } días
    } de lecturas:
live-sensitivity-scope = Una bajada seria cae por debajo de { $urgent } o dura media hora. Estas cifras cuentan las bajadas por debajo de { $glucose }, y no incluyen las subidas, la falta de lecturas ni la opción de sonar con cada bajada.
live-dim = Atenuar la pantalla de 22:00 a 07:00
live-your-data = Tus datos
live-kept = Siguiendo { $site }. La dirección y el token se guardan en este dispositivo.
live-not-kept = Siguiendo { $site }. El token no se guarda, así que al recargar se te pedirá de nuevo.
live-summary = Abrir mi resumen y mis patrones
live-summary-hint = Abre hasta 90 días en otra pestaña. Vuelve a esta para recibir alertas.
live-summary-blocked = El navegador no abrió la pestaña. Permite las ventanas emergentes para esta página y vuelve a intentarlo.
live-disconnect = Desconectar
live-own-model = Usar tu propio modelo
live-own-model-hint = Un archivo de modelo se encarga de sus previsiones hasta que salgas de esta página.
