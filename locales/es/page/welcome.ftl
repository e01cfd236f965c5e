welcome-title = Un aviso antes de la bajada y una imagen clara de tu glucosa
welcome-lead = Para personas con diabetes tipo 1 y quienes las cuidan.
welcome-warned = Recibir avisos
welcome-warned-text = Lowcast sigue tu Nightscout, xDrip+ o Juggluco, y suena cuando una bajada es probable o dejan de llegar lecturas.
welcome-demo = Ver un aviso inventado
welcome-watcher = La página solo suena mientras está en pantalla. Para que suene un móvil bloqueado, ejecuta «lowcast watch» en un ordenador que se quede encendido.
welcome-understand = Entender mis lecturas
welcome-understand-text = Abre el archivo de tu sensor y obtén un resumen para la consulta y los patrones de tus bajadas y subidas.
welcome-backup = ¿Ya usabas Lowcast?
welcome-research = Investigar
welcome-research-text = El comando lowcast entrena previsiones con tu propia cohorte y las compara con reglas sencillas en personas que nunca han visto.
welcome-own-model = Para probar aquí tu modelo, abre un archivo o el ejemplo, y carga el modelo en «Datos».
welcome-private = Tus lecturas se quedan en este dispositivo. No se sube nada, no hace falta cuenta y, tras la primera visita, los archivos se abren también sin conexión.
welcome-not-a-device = Lowcast no es un producto sanitario. Mantén activadas las alarmas de tu sensor.
welcome-drop = También puedes soltar archivos en esta página.
welcome-pick = Elegir archivos
welcome-sample = Probar con un ejemplo inventado
welcome-how = ¿Cómo consigo mi archivo?
welcome-vendors = Consigue tu archivo
welcome-vendors-hint = Basta un día de lecturas para empezar; lo mejor son cuatro semanas o más. Si abres varios archivos se unen, y un zip se abre tal cual. A veces los fabricantes cambian el nombre de sus menús.

# Each line of a "-steps" message is one numbered step.
welcome-libre = FreeStyle Libre
welcome-libre-steps =
    Entra en libreview.com con la cuenta de tu aplicación Libre.
    Abre Historial de glucosa y elige Descargar datos de glucosa.
    Abre aquí el archivo .csv. También sirve el .txt del antiguo programa de escritorio.
welcome-dexcom = Dexcom
welcome-dexcom-steps =
    Entra en clarity.dexcom.eu (clarity.dexcom.com en Estados Unidos).
    Pulsa el icono Exportar, encima del informe, y elige las fechas.
    Abre aquí el archivo .csv.
welcome-medtronic = Medtronic
welcome-medtronic-steps =
    Entra en la web de CareLink y abre Informes.
    Elige las fechas y pulsa Exportación de datos (CSV).
    Abre aquí el archivo .csv.
welcome-tandem = Tandem
welcome-tandem-steps =
    Entra en Tandem Source y abre Informes.
    En la cronología diaria, elige las fechas y pulsa Exportar CSV.
    Abre aquí el archivo, o todos a la vez si hay varios.
welcome-glooko = Glooko
welcome-glooko-steps =
    Entra en la web de Glooko.
    Pulsa Exportar a CSV y elige las fechas.
    Abre aquí el archivo .zip.
welcome-tidepool = Tidepool
welcome-tidepool-steps =
    Entra en app.tidepool.org y abre tus datos.
    Elige Export Data, y JSON como tipo de archivo.
    Abre aquí el archivo .json.
welcome-nightscout = Nightscout
welcome-nightscout-steps =
    Añade cada una de estas rutas a la dirección de tu sitio y guarda la página que se abre:
    Abre aquí los tres archivos a la vez. Contienen tus lecturas, tus comidas e insulina, y tu zona horaria.
welcome-xdrip = xDrip+
welcome-xdrip-steps =
    Abre el menú de tres puntos y elige Importar / Exportar.
    Elige Exportar CSV (formato SiDiary).
    Abre aquí el archivo .zip.
welcome-apple = Salud de Apple
welcome-apple-steps =
    En la app Salud, toca tu foto.
    Toca Exportar todos los datos de salud y guárdalo en Archivos.
    Abre aquí el archivo .zip. Puede ser grande y tardar un poco.
welcome-table = Cualquier otra tabla
welcome-table-steps =
    Haz una tabla con una columna de fecha y hora y otra de glucosa. Las columnas de hidratos e insulina son opcionales.
    Guárdala como CSV o Excel y ábrela aquí.
