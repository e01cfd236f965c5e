error-crashed = Die Berechnung wurde unerwartet beendet ({ $cause }). Versuch es noch einmal oder mit einem kürzeren Export.
error-not-downloaded = Ein Teil der Seite konnte nicht geladen werden. Prüfe deine Verbindung und versuch es noch einmal.
error-no-webassembly = Dieser Browser kann Lowcast nicht ausführen, denn es braucht WebAssembly mit SIMD. Aktualisiere ihn oder nimm einen anderen.
error-model-list = models.json muss eine Liste "models" enthalten, jeder Eintrag mit "name" und einem "file" auf dieser Website.
error-model-not-downloaded = { $name }: Das Modell konnte nicht heruntergeladen werden.
error-newer-storage = Die gespeicherten Daten stammen von einem neueren Lowcast. Lade die Seite neu, um es zu aktualisieren.
error-damaged-backup = { $file }: Dieses Backup ist beschädigt oder unvollständig. Nichts wurde wiederhergestellt.
error-newer-backup = { $file }: Dieses Backup stammt von einem neueren Lowcast. Lade die Seite neu, um es zu aktualisieren.
