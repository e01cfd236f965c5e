error-crashed = El cálculo se detuvo de forma inesperada ({ $cause }). Vuelve a intentarlo, o usa una exportación más corta.
error-not-downloaded = No se pudo descargar una parte de la página. Comprueba la conexión y vuelve a intentarlo.
error-no-webassembly = Este navegador no puede ejecutar Lowcast, que necesita WebAssembly con SIMD. Actualízalo o prueba con otro.
error-model-list = models.json debe contener una lista "models", cada uno con un "name" y un "file" de este sitio.
error-model-not-downloaded = { $name }: no se pudo descargar el modelo.
error-newer-storage = Los datos recordados se guardaron con un Lowcast más reciente. Recarga la página para actualizarla.
error-damaged-backup = { $file }: esta copia de seguridad está dañada o incompleta. No se ha restaurado nada.
error-newer-backup = { $file }: esta copia de seguridad se guardó con un Lowcast más reciente. Recarga la página para actualizarla.
