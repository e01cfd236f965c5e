live-title = Lowcast en directo: tu probabilidad de bajada, ahora
live-heading = Una previsión para ahora
live-intro = Sigue tu propio sitio de Nightscout, o xDrip+ o Juggluco en este teléfono. Las lecturas llegan directamente a este dispositivo y las previsiones se calculan aquí.
live-intro-household = Cuando haya una persona conectada, podrás añadir al resto del hogar.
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
live-guide-link = Lee la guía de la alarma nocturna (en inglés).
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

live-household = El hogar
live-household-hint = Esta pantalla puede seguir hasta a { $most } personas, cada una con su sitio, sus límites y su alarma.
live-named = { $name }: { $text }
live-waiting = Esperando al sitio…
live-whose = Probabilidades y ajustes de
live-chances-of = { $name }: Probabilidades
live-data-of = { $name }: Sitio y datos
live-summary-of = Abrir el resumen y los patrones de { $name }
live-pause-title = Pausa
live-pause-of = Pausar solo las alertas de { $name }, por ejemplo para cambiar el sensor:
live-sensitivity-basis-of = Lo que habría supuesto cada una para { $name } en { $days ->
        [one] el último día
       *[other] los últimos { $days } días
    } de lecturas:
live-name = Nombre
live-name-optional = Nombre de quien lleva el sensor (opcional)
live-name-first = ¿De quién es el sitio { $site }, que ya sigues?
live-new-person = La nueva persona
live-their-address = Dirección del sitio de esta persona
live-remember-all = Recordar las direcciones y los tokens de todos en este dispositivo
live-add = Añadir a una persona
live-add-confirm = Seguir también a esta persona
live-rename = Cambiar el nombre
live-remove = Dejar de seguir a { $name }
live-remove-hint = Esta página dejará de dar alertas de { $name } y olvidará esa dirección y ese token.
live-disconnect-all = Desconectar a todos
live-bad-name = Pon a cada persona un nombre de 1 a { $most } caracteres normales, para que cada alerta diga de quién es.
live-same-name = Habría dos personas llamadas { $name }. Pon a cada una su propio nombre.
live-same-site = Ese sitio ya se sigue para { $name }. Un sitio tiene las lecturas de una sola persona, así que cada una necesita el suyo.
live-too-many = Esta página sigue como máximo a { $most } personas.

live-config = Crear la configuración de «lowcast watch»
live-config-hint = «lowcast watch» funciona en un ordenador siempre encendido y hace sonar un teléfono. Este archivo le da los nombres, los sitios y los límites fijados aquí.
live-config-first = El teléfono que suena primero
live-config-new-topic = Crear un tema nuevo
live-config-carer-hint = Si ya guardaste un archivo, vuelve a dar la misma dirección. Para un teléfono Android nuevo, crea un tema secreto y suscríbete a él en la aplicación ntfy. En un iPhone, ntfy no suena en modo silencio: usa Pushover, como pover://USER@TOKEN. Esta dirección se guarda en el archivo.
live-config-second = El teléfono que suena si ese no responde (opcional)
live-config-bad-carer = Escribe la dirección de un teléfono como https://ntfy.sh/un-nombre-largo-y-secreto, pover://USER@TOKEN o jsons://HOST/PATH.
live-config-tokens = Incluir también los tokens de los sitios. Quien tenga el archivo podrá ver las lecturas.
live-config-save = Guardar { $file }
live-config-move = Copia { $file } al ordenador que queda encendido y abre un terminal en su carpeta.
live-config-token-step = A su lado, crea un archivo { $file } que contenga solo el token de { $name }.
live-config-drill = Supera el simulacro, con cada teléfono bloqueado y en silencio:
live-config-start = Inicia la alarma. Ningún teléfono suena si esto no está en marcha:
live-file-top = El hogar de Lowcast, desde la página en directo. Contiene secretos. Tras un cambio, reinicia la alarma.
live-file-carers = El teléfono de cada cuidador: un tema de ntfy, o pover://USER@TOKEN para Pushover.
live-file-token = Pon el token en un archivo con ese nombre junto a este, o escribe aquí token = "…".
live-file-order = Los cuidadores, en el orden en que se les llama.
live-file-limits = Los límites van en mg/dL, o en mmol/L si son menores de 35. La sensibilidad va de 1 a 5. Con high = false, no suena ninguna subida.
live-file-schedule = Para otro límite de noche, quita el # de estas cuatro líneas.
