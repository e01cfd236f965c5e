setup-welcome = Esto configura la alarma de Lowcast: qué lecturas seguir y qué teléfonos hacer sonar. Ten cada teléfono a mano. Lowcast no es un producto sanitario: mantén activadas las alarmas del sensor.
setup-exists = { $file } ya existe. Modifícalo con un editor, o indica otro con --output
setup-no-answer = una pregunta quedó sin respuesta. Sin terminal, dala con { $flag }
setup-first-person = ¿Cómo se llama la persona que lleva el sensor?
setup-next-person = ¿Lo lleva alguien más? Escribe su nombre, o pulsa Intro.
setup-site = ¿Cuál es la dirección del sitio Nightscout de { $name }?
setup-token = ¿Cuál es su token? Crea uno con el rol «readable» en las herramientas de administración. Si el sitio es abierto, pulsa Intro.
setup-site-works = El sitio de { $name } responde: { $reading }
    Comprueba que es lo que marca el sensor de { $name }.
setup-first-carer = ¿Qué teléfono debe sonar primero? Escribe el nombre de su dueño.
setup-next-carer = ¿Cuál debe sonar si no responde? Escribe un nombre, o pulsa Intro.
setup-phone = ¿Qué teléfono tiene { $name }? Escribe android o iphone.
setup-same-name = ese nombre ya se ha dado
setup-android = En el teléfono de { $name }, instala la aplicación gratuita ntfy. Escanea este código, o añade el tema { $topic } en ella. Mantenlo en secreto.
    En la aplicación, activa la entrega instantánea y el aviso continuo para la prioridad máxima. En los ajustes de Android para ntfy, deja que ignore No molestar y que use la batería sin restricciones.
setup-iphone = Pushover puede despertar un iPhone en silencio, y ntfy no. En el teléfono de { $name }, instala Pushover, que se paga una vez, y activa sus alertas críticas para la prioridad de emergencia.
    Luego abre https://pushover.net/apps/build y crea una aplicación llamada Lowcast.
setup-pushover-user = ¿Cuál es la clave de usuario que muestra la aplicación?
setup-pushover-token = ¿Cuál es el token de API de la nueva aplicación?
setup-wrote = Se ha escrito { $file }. Contiene secretos, así que mantenlo en privado.
setup-start = Todavía no se vigila nada. Para iniciar la alarma, ahora y cada vez que arranque este equipo, ejecuta:
setup-run = Todavía no se vigila nada. Para iniciar la alarma, ejecuta esto y déjalo en marcha:
setup-again = Para repetir el simulacro: { $command }
setup-file-top = El hogar de Lowcast. Tras un cambio, reinicia la alarma. Contiene secretos.
setup-file-carers = En el orden en que se les llama.
setup-file-options = Quita el # de una línea para usarla. Los límites van en mg/dL o mmol/L.
drill-lock = Simulacro para el teléfono { $number }, por { $route }. Bloquéalo y ponlo en silencio, como de noche.
drill-enter = Pulsa Intro para empezar.
drill-waiting = La alerta está en camino. Si habría despertado a quien duerme, respóndela en el teléfono.
drill-answered = Se ha respondido.
drill-one-way = Se ha entregado. Esa vía no puede responder, así que comprueba que hizo lo que debía.
drill-escalation = A continuación volverá a sonar el teléfono { $first }: NO respondas. Un minuto después suena el siguiente. Responde solo en el teléfono { $number }.
drill-dead = Ahora, el mensaje de vigilante caído. Sonará en el teléfono { $number } dentro de un minuto; respóndelo allí.
drill-unanswered = el simulacro ha fallado: no llegó respuesta del teléfono { $number }. Comprueba que esté suscrito, conectado y autorizado a sonar en silencio
drill-passed = El simulacro se ha superado.
setup-same-site = Ese es el sitio de { $name }. Cada persona tiene el suyo.
setup-which-phone = Escribe android o iphone. Un Samsung o un Pixel es android.
