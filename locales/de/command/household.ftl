household-at = { $file }, Zeile { $line }: { $cause }
household-not-toml = das ist nicht lesbar. Schreib jede Einstellung einmal, als name = "Text" oder name = 12, mit geschlossenen Anführungszeichen und Klammern
household-unknown = hier gibt es keine Einstellung „{ $given }“. Meintest du „{ $meant }“?
household-misplaced = hier gibt es keine Einstellung „{ $given }“. Hier stehen können { $known }
household-missing = „{ $key }“ fehlt. Ergänze eine Zeile wie { $example }
household-wrong = „{ $key }“ kann das nicht sein. Schreib es wie { $example }
household-no-carer = einer davon ist kein Name unter [carers]; dort stehen { $known }
household-nobody = ohne Betreuungsperson würde eine starke Unterzuckerung niemanden alarmieren. Nenne mindestens eine, etwa carers = ["mama"]
household-same-name = zwei Personen haben diesen Namen. Gib jeder ihren eigenen
household-no-variable = die Umgebungsvariable { $name } ist nicht gesetzt
household-no-file = die Datei { $name } ist nicht lesbar
