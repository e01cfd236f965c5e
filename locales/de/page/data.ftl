data-title = Deine Daten
data-keeping = Auf diesem Gerät
data-not-kept = Nichts wird gespeichert: Deine Messwerte sind weg, wenn du diese Seite schließt. Auf Wunsch speichert Lowcast sie in diesem Browser und fügt jeden neuen Export hinzu. Wer diesen Browser benutzt, könnte sie dann sehen.
data-kept = Deine Messwerte sind in diesem Browser gespeichert. Jeder neue Export, den du öffnest, kommt hinzu.
data-other = Diese Messwerte sind nicht gespeichert, und in diesem Browser liegen andere. Gehören beide zur selben Person, speichere sie zusammen. Speicherst du stattdessen diese, gehen die anderen verloren.
data-sample = Das erfundene Beispiel wird nie gespeichert.
data-remember = Meine Daten speichern
data-remember-instead = Stattdessen diese speichern
data-erase = Alles löschen
data-erase-hint = Lowcast schließt außerdem alles Geöffnete, in jedem Tab. Die Live-Ansicht stoppt und warnt nicht mehr, bis du dich wieder verbindest. Deine eigenen Dateien bleiben unberührt.
data-stored = In diesem Browser sind frühere Messwerte gespeichert.
data-open-stored = Öffnen
data-downloads = Ergebnisse herunterladen
data-csv = CSV herunterladen
data-csv-hint = Jeder Messwert in mg/dL, mit den Prognosen zu diesem Zeitpunkt.
data-json = JSON herunterladen
data-json-hint = Die neuesten Prognosen, der Bericht über alle deine Messwerte, vergangene Nächte und wie gut jede Prognose war.
data-preparing = Datei wird vorbereitet…
data-remember-too = Zusammen speichern
data-persistent = Der Browser hat zugesagt, sie zu behalten, bis du sie oder seine Daten löschst.
data-evictable = Dieser Browser hat nicht zugesagt, sie zu behalten. Er kann sie löschen, wenn der Platz knapp wird, und Safari tut das nach einer Woche ohne Besuch. Speichere ein Backup.
data-not-erased = In diesem Browser liegen noch Messwerte. Lösche noch einmal oder entferne die Daten dieser Seite in den Browsereinstellungen.
data-backup = Backup
data-backup-intro = Eine Datei mit deinen Messwerten, Mahlzeiten, Insulingaben, Notizen, Einstellungen und Modellen. Öffne sie in Lowcast auf einem beliebigen Gerät, um alles zurückzubekommen.
data-backup-save = Backup speichern
data-backup-restore = Backup einspielen
data-backup-hint = Die Datei ist nicht verschlüsselt, bewahre sie also auf wie einen Export. Adresse und Token der Live-Ansicht enthält sie nicht.
data-erase-ask = Alles löschen, was Lowcast in diesem Browser speichert?
data-erase-intro = Das lässt sich nicht rückgängig machen. Du verlierst:
data-erase-confirm = Ja, endgültig löschen
data-instead-ask = Ersetzen, was in diesem Browser gespeichert ist?
data-instead-intro = Die geöffneten Messwerte ersetzen:
data-instead-hint = Bis zu deiner nächsten Änderung kannst du das rückgängig machen. Danach bringt sie nur ein Backup zurück.
data-instead-confirm = Ja, ersetzen
data-loss-nothing = In diesem Browser sind keine Messwerte oder Einstellungen gespeichert.
data-loss-readings = { $count ->
    [one] 1 Messwert ({ $dates }), samt Mahlzeiten und Insulingaben
   *[other] { $count } Messwerte ({ $dates }), samt Mahlzeiten und Insulingaben
}
data-loss-unreadable = alle gespeicherten Messwerte, die diese Seite weder zählen noch sichern konnte
data-loss-notes = { $count ->
    [one] 1 Notiz
   *[other] { $count } Notizen
}
data-loss-marks = { $count ->
    [one] 1 Unterzuckerung, die als Druck auf den Sensor markiert ist
   *[other] { $count } Unterzuckerungen, die als Druck auf den Sensor markiert sind
}
data-loss-fit = die Anpassung der Prognosen an diese Messwerte
data-loss-models = { $count ->
    [one] 1 von dir geladenes Modell
   *[other] { $count } von dir geladene Modelle
}
data-loss-settings = deine Einstellungen
data-loss-live = Adresse und Token der Live-Ansicht, die kein Backup enthält
data-loss-backup = Zuerst ein Backup speichern
data-last-change = Letzte Änderung ({ $time }): { $what }
data-change-remember = Diese Messwerte wurden erstmals gespeichert.
data-change-together = Weitere Messwerte wurden dazu gespeichert.
data-change-instead = Diese Messwerte haben andere ersetzt.
data-change-merge = Ein Export wurde hinzugefügt.
data-change-restore = Ein Backup wurde eingespielt, mit seinen Einstellungen und Modellen.
data-change-zone = Die Zeitzone wurde korrigiert.
data-change-models = Ein Modell wurde geladen oder entfernt.
data-change-fit = Deine persönliche Anpassung wurde geändert.
data-change-notes = Eine Notiz oder Markierung wurde geändert.
