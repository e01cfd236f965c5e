research-cannot-make = no se puede crear la carpeta { $folder }
research-run-damaged = { $file } está dañado; bórralo para repetir esa ejecución
research-repeat-version =
    { $count ->
        [one] Se repite 1 ejecución, porque la hizo Lowcast { $other } y esta versión es la { $own }
       *[other] Se repiten { $count } ejecuciones, porque las hizo Lowcast { $other } y esta versión es la { $own }
    }
research-repeat-data =
    { $count ->
        [one] Se repite 1 ejecución, porque han cambiado sus lecturas, sus personas o sus pesos preentrenados
       *[other] Se repiten { $count } ejecuciones, porque han cambiado sus lecturas, sus personas o sus pesos preentrenados
    }
research-repeat-settings =
    { $count ->
        [one] No se usa 1 ejecución de la carpeta, porque sus ajustes, su semilla o sus personas no son los de este estudio
       *[other] No se usan { $count } ejecuciones de la carpeta, porque sus ajustes, semillas o personas no son los de este estudio
    }
research-merge-version = estos son los resultados de Lowcast { $other }; esta versión, la { $own }, no ha hecho ninguna de las ejecuciones
research-set-aside = se empieza de nuevo, porque este trabajo lo empezó Lowcast { $other } y esta versión es la { $own }; su archivo es ahora { $file }

research-device-not-built = este lowcast se compiló sin { $kind }; instálalo con `--features { $kind }`
research-device-not-found =
    { $kind ->
        [cuda] --device cuda no encontró ningún controlador de NVIDIA, o ninguna GPU
       *[wgpu] --device wgpu no encontró ningún controlador de Vulkan, Metal o DirectX 12, o ninguna GPU
    }
research-devices-method = Cada cifra es la distancia a las salidas o a los gradientes de la CPU, en proporción a su tamaño. El límite es { $limit }.
research-devices-head = | Red | Hacia delante | Hacia atrás | Resultado |
research-devices-agrees = coincide
research-devices-fails = FALLA
research-devices-frozen = congelada
research-devices-failed =
    { $count ->
        [one] falló 1 comprobación; no entrenes esa red en ese dispositivo
       *[other] fallaron { $count } comprobaciones; no entrenes esas redes en esos dispositivos
    }

research-hub-reference = escribe un modelo del hub como hf:OWNER/NAME o hf:OWNER/NAME@REVISION
research-hub-no-home = no hay carpeta personal para la caché del hub; define HF_HOME y XDG_CACHE_HOME
research-hub-offline = { $model } no está en la caché del hub, y HF_HUB_OFFLINE prohíbe descargarlo
research-hub-outage = el hub no respondió, así que se usa { $model } de la caché
research-hub-refused = el hub denegó { $model }; revisa su nombre y define HF_TOKEN si es privado o de acceso restringido
research-hub-cannot-find = no se encuentra model.safetensors de { $model } en el hub
research-hub-commit = el hub no confirmó la revisión de { $model }
research-hub-downloading = descargando { $url }
research-hub-cannot-download = no se puede descargar { $url }
research-hub-not-whole = { $url } no es un archivo safetensors completo
research-hub-other-bytes = { $url } no tiene el SHA-256 que indica el hub

research-card-usage-heading = Uso
research-card-usage =
    Ejecuta `lowcast forecast export.csv --model { $file }`, o elige ese archivo en la página de Lowcast.
    Lowcast no es un producto sanitario. No sustituye a las alarmas de un sensor ni aconseja dosis.

research-files-contradict = { $first } y { $second } no pueden ser de una sola persona: discrepan en { $apart } de las { $shared } horas que comparten. Da a cada persona su propio archivo o subcarpeta, o enuméralas en un archivo de partición
research-people-trained = estas personas entrenaron el modelo, así que se puntúan como «train» y sus cifras lo favorecen: { $names }
research-people-validated = el modelo se eligió con estas personas, así que se puntúan como «validation»: { $names }
research-people-unknown = el archivo de este modelo no dice quién lo entrenó, así que estas personas se puntúan como «unknown»; un archivo de partición puede indicar que son de prueba: { $names }
research-people-shared = Algunas lecturas de { $names } son también las de una persona que entrenó el modelo, lo que favorece las cifras de «{ $part }».
