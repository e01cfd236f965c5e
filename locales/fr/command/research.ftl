research-cannot-make = impossible de créer le dossier { $folder }
research-run-damaged = { $file } est endommagé ; supprimez-le pour refaire cet entraînement
research-repeat-version =
    { $count ->
        [one] { $count } entraînement est refait, car il vient de Lowcast { $other } et cette version est la { $own }
       *[other] { $count } entraînements sont refaits, car ils viennent de Lowcast { $other } et cette version est la { $own }
    }
research-repeat-data =
    { $count ->
        [one] { $count } entraînement est refait, car ses mesures, ses personnes ou ses poids préentraînés ont changé
       *[other] { $count } entraînements sont refaits, car leurs mesures, leurs personnes ou leurs poids préentraînés ont changé
    }
research-repeat-settings =
    { $count ->
        [one] { $count } entraînement du dossier n'est pas utilisé, car ses réglages, sa graine ou ses participants ne sont pas ceux de cette étude
       *[other] { $count } entraînements du dossier ne sont pas utilisés, car leurs réglages, leurs graines ou leurs participants ne sont pas ceux de cette étude
    }
research-merge-version = ce sont les résultats de Lowcast { $other } ; cette version, la { $own }, n'a fait aucun des entraînements
research-set-aside = reprise à zéro, car Lowcast { $other } a commencé ce travail et cette version est la { $own } ; son fichier est désormais { $file }

research-device-not-built = ce lowcast a été compilé sans { $kind } ; installez-le avec `--features { $kind }`
research-device-not-found =
    { $kind ->
        [cuda] --device cuda n'a pas trouvé de pilote NVIDIA, ou pas de GPU
       *[wgpu] --device wgpu n'a pas trouvé de pilote Vulkan, Metal ou DirectX 12, ou pas de GPU
    }
research-devices-method = Chaque chiffre est l'écart par rapport aux sorties ou aux gradients du CPU, en proportion de leur taille. La limite est de { $limit }.
research-devices-head = | Réseau | Passe avant | Passe arrière | Résultat |
research-devices-agrees = concorde
research-devices-fails = ÉCHEC
research-devices-frozen = figé
research-devices-failed =
    { $count ->
        [one] { $count } vérification a échoué ; n'entraînez pas ce réseau sur cet appareil
       *[other] { $count } vérifications ont échoué ; n'entraînez pas ces réseaux sur ces appareils
    }

research-hub-reference = écrivez un modèle du hub sous la forme hf:OWNER/NAME ou hf:OWNER/NAME@REVISION
research-hub-no-home = il n'y a pas de dossier personnel pour le cache du hub ; définissez HF_HOME et XDG_CACHE_HOME
research-hub-offline = { $model } n'est pas dans le cache du hub, et HF_HUB_OFFLINE interdit le téléchargement
research-hub-outage = le hub n'a pas répondu ; la copie en cache du modèle { $model } est donc utilisée
research-hub-refused = le hub a refusé { $model } ; vérifiez son nom, et définissez HF_TOKEN s'il est privé ou à accès restreint
research-hub-cannot-find = le fichier model.safetensors du modèle { $model } est introuvable sur le hub
research-hub-commit = le hub n'a pas confirmé la révision du modèle { $model }
research-hub-downloading = téléchargement de { $url }
research-hub-cannot-download = impossible de télécharger { $url }
research-hub-not-whole = { $url } n'est pas un fichier safetensors complet
research-hub-other-bytes = { $url } n'a pas le SHA-256 indiqué par le hub

research-card-usage-heading = Utilisation
research-card-usage =
    Lancez `lowcast forecast export.csv --model { $file }`, ou choisissez ce fichier dans la page de Lowcast.
    Lowcast n'est pas un dispositif médical. Il ne remplace pas les alarmes d'un capteur et ne donne aucun conseil sur les doses.

research-files-contradict = { $first } et { $second } ne peuvent pas venir d’une seule personne : ils se contredisent pendant { $apart } des { $shared } heures qu’ils ont en commun. Donnez à chaque personne son propre fichier ou sous-dossier, ou listez-les dans un fichier de répartition
research-people-trained = ces personnes ont servi à entraîner le modèle ; elles comptent donc comme « train », et leurs chiffres le flattent : { $names }
research-people-validated = le modèle a été choisi sur ces personnes ; elles comptent donc comme « validation » : { $names }
research-people-unknown = le fichier de ce modèle ne dit pas qui l’a entraîné ; ces personnes comptent donc comme « unknown ». Un fichier de répartition peut indiquer que ce sont des personnes de test : { $names }
research-people-shared = Certaines mesures de { $names } sont aussi celles d’une personne qui a servi à entraîner le modèle, ce qui flatte les chiffres de « { $part } ».
