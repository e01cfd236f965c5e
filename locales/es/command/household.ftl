household-at = { $file }, línea { $line }: { $cause }
household-not-toml = esto no se puede leer. Escribe cada ajuste una vez, como nombre = "texto" o nombre = 12, con las comillas y los corchetes cerrados
household-unknown = aquí no hay ningún ajuste «{ $given }». ¿Querías decir «{ $meant }»?
household-misplaced = aquí no hay ningún ajuste «{ $given }». Aquí pueden ir { $known }
household-missing = falta «{ $key }». Añade una línea como { $example }
household-wrong = «{ $key }» no puede ser eso. Escríbelo como { $example }
household-no-carer = uno de estos no es un nombre de [carers], que tiene { $known }
household-nobody = sin cuidadores, una bajada urgente no avisaría a nadie. Indica al menos uno, como carers = ["mama"]
household-same-name = dos personas tienen este nombre. Da a cada una el suyo
household-no-variable = la variable de entorno { $name } no está definida
household-no-file = no se puede leer el archivo { $name }
