shell-title = Lowcast: eine Warnung vor der Unterzuckerung und ein klares Bild deiner Glukose
shell-language = Sprache
shell-unit = Einheit
shell-update = Eine neue Version von Lowcast ist bereit.
shell-update-closes-file = Eine neue Version von Lowcast ist bereit. Nach dem Aktualisieren musst du deine Datei noch einmal öffnen.
shell-update-now = Jetzt aktualisieren
shell-disclaimer = Lowcast ist kein Medizinprodukt und ersetzt nicht die Alarme deines Sensors. Seine Prognosen können falsch sein, und es gibt keine Dosierungsempfehlungen. Sprich mit deinem Diabetesteam, bevor du deine Therapie änderst.
shell-erased = Alles, was Lowcast auf diesem Gerät gespeichert hatte, wurde gelöscht.
