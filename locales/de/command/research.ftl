research-cannot-make = der Ordner { $folder } lässt sich nicht anlegen
research-run-damaged = { $file } ist beschädigt; lösche die Datei, um diesen Lauf zu wiederholen
research-repeat-version =
    { $count ->
        [one] 1 Lauf wird wiederholt, weil er von Lowcast { $other } stammt und dies { $own } ist
       *[other] { $count } Läufe werden wiederholt, weil sie von Lowcast { $other } stammen und dies { $own } ist
    }
research-repeat-data =
    { $count ->
        [one] 1 Lauf wird wiederholt, weil sich seine Messwerte, Personen oder vortrainierten Gewichte geändert haben
       *[other] { $count } Läufe werden wiederholt, weil sich ihre Messwerte, Personen oder vortrainierten Gewichte geändert haben
    }
research-repeat-settings =
    { $count ->
        [one] 1 Lauf im Ordner wird nicht verwendet, weil Einstellungen, Seed oder Personen nicht die dieser Studie sind
       *[other] { $count } Läufe im Ordner werden nicht verwendet, weil Einstellungen, Seeds oder Personen nicht die dieser Studie sind
    }
research-merge-version = dies sind die Ergebnisse von Lowcast { $other }; diese Version, { $own }, hat keinen der Läufe ausgeführt
research-set-aside = Neustart, weil Lowcast { $other } diese Arbeit begonnen hat und dies { $own } ist; ihre Datei heißt jetzt { $file }

research-device-not-built = dieses lowcast wurde ohne { $kind } gebaut; installiere es mit `--features { $kind }`
research-device-not-found =
    { $kind ->
        [cuda] --device cuda hat keinen NVIDIA-Treiber oder keine GPU gefunden
       *[wgpu] --device wgpu hat keinen Treiber für Vulkan, Metal oder DirectX 12 oder keine GPU gefunden
    }
research-devices-method = Jede Zahl ist der Abstand zu den Ausgaben oder Gradienten der CPU, als Anteil ihrer Größe. Die Grenze ist { $limit }.
research-devices-head = | Netz | Vorwärts | Rückwärts | Ergebnis |
research-devices-agrees = stimmt überein
research-devices-fails = FEHLER
research-devices-frozen = eingefroren
research-devices-failed =
    { $count ->
        [one] 1 Prüfung ist fehlgeschlagen; trainiere dieses Netz nicht auf diesem Gerät
       *[other] { $count } Prüfungen sind fehlgeschlagen; trainiere diese Netze nicht auf diesen Geräten
    }

research-hub-reference = schreibe ein Modell im Hub als hf:OWNER/NAME oder hf:OWNER/NAME@REVISION
research-hub-no-home = es gibt keinen Home-Ordner für den Cache des Hubs; setze HF_HOME und XDG_CACHE_HOME
research-hub-offline = { $model } ist nicht im Cache des Hubs, und HF_HUB_OFFLINE verbietet den Download
research-hub-outage = der Hub hat nicht geantwortet, daher wird { $model } aus dem Cache verwendet
research-hub-refused = der Hub hat { $model } verweigert; prüfe den Namen und setze HF_TOKEN, falls es privat oder zugangsbeschränkt ist
research-hub-cannot-find = model.safetensors von { $model } ist im Hub nicht zu finden
research-hub-commit = der Hub hat die Revision von { $model } nicht bestätigt
research-hub-downloading = { $url } wird heruntergeladen
research-hub-cannot-download = { $url } lässt sich nicht herunterladen
research-hub-not-whole = { $url } ist keine vollständige safetensors-Datei
research-hub-other-bytes = { $url } hat nicht den SHA-256, den der Hub dafür angibt

research-card-usage-heading = Verwendung
research-card-usage =
    Führe `lowcast forecast export.csv --model { $file }` aus oder wähle diese Datei auf der Seite von Lowcast.
    Lowcast ist kein Medizinprodukt. Es ersetzt nicht die Alarme eines Sensors und gibt keine Dosierungsempfehlungen.

research-files-contradict = { $first } und { $second } können nicht von einer Person stammen: Sie widersprechen sich in { $apart } von { $shared } gemeinsamen Stunden. Gib jeder Person eine eigene Datei oder einen eigenen Unterordner, oder führe sie in einer Aufteilungsdatei auf
research-people-trained = mit diesen Personen wurde das Modell trainiert; sie zählen daher als „train“, und ihre Zahlen schmeicheln ihm: { $names }
research-people-validated = mit diesen Personen wurde das Modell ausgewählt; sie zählen daher als „validation“: { $names }
research-people-unknown = die Datei dieses Modells sagt nicht, mit wem es trainiert wurde; diese Personen zählen daher als „unknown“. Eine Aufteilungsdatei kann sie als Testpersonen ausweisen: { $names }
research-people-shared = Einige Messwerte von { $names } sind auch die einer Person, mit der das Modell trainiert wurde; das schönt die Zahlen für „{ $part }“.
