shell-title = Lowcast: un aviso antes de la bajada y una imagen clara de tu glucosa
shell-language = Idioma
shell-unit = Unidad
shell-update = Hay una versión nueva de Lowcast.
shell-update-closes-file = Hay una versión nueva de Lowcast. Después de actualizar tendrás que abrir tu archivo otra vez.
shell-update-now = Actualizar ahora
shell-disclaimer = Lowcast no es un producto sanitario y no sustituye a las alarmas de tu sensor. Sus previsiones pueden fallar y no da consejos sobre dosis. Habla con tu equipo de diabetes antes de cambiar tu tratamiento.
shell-erased = Se ha borrado todo lo que Lowcast guardaba en este dispositivo.
