household-at = { $file }, ligne { $line } : { $cause }
household-not-toml = ceci est illisible. Écrivez chaque réglage une seule fois, sous la forme nom = "texte" ou nom = 12, en fermant guillemets et crochets
household-unknown = il n'y a pas de réglage « { $given } » ici. Vouliez-vous dire « { $meant } » ?
household-misplaced = il n'y a pas de réglage « { $given } » ici. Ceux qui peuvent y figurer sont { $known }
household-missing = il manque « { $key } ». Ajoutez une ligne comme { $example }
household-wrong = « { $key } » ne peut pas valoir cela. Écrivez-le comme { $example }
household-no-carer = l'un de ces noms ne figure pas sous [carers], qui contient { $known }
household-nobody = sans aidant, une hypo urgente ne sonnerait chez personne. Nommez-en au moins un, comme carers = ["maman"]
household-same-name = deux personnes portent ce nom. Donnez à chacune le sien
household-no-variable = la variable d'environnement { $name } n'est pas définie
household-no-file = le fichier { $name } est illisible
