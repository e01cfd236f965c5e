welcome-title = Une alerte avant l'hypo, et une vue claire de votre glucose
welcome-lead = Pour les personnes qui ont un diabète de type 1, et celles qui veillent sur elles.
welcome-warned = Être alerté
welcome-warned-text = Lowcast suit votre Nightscout, xDrip+ ou Juggluco, et sonne quand une hypo est probable ou que les mesures s'arrêtent.
welcome-demo = Voir une alerte fictive
welcome-watcher = La page ne sonne que tant qu'elle est à l'écran. Pour faire sonner un téléphone verrouillé, lancez « lowcast watch » sur un ordinateur qui reste allumé.
welcome-understand = Comprendre mes mesures
welcome-understand-text = Ouvrez l'export de votre capteur : vous obtenez un bilan pour la consultation, et les schémas de vos hypos et de vos hypers.
welcome-backup = Vous utilisiez déjà Lowcast ?
welcome-research = Faire de la recherche
welcome-research-text = La commande lowcast entraîne des prévisions sur votre propre cohorte, et les compare à des règles simples sur des personnes qu'elles n'ont jamais vues.
welcome-own-model = Pour essayer votre modèle ici, ouvrez un export ou l'exemple, et chargez le modèle dans « Données ».
welcome-private = Vos mesures restent sur cet appareil. Rien n'est envoyé, il n'y a pas de compte, et après une première visite, les exports s'ouvrent aussi hors ligne.
welcome-not-a-device = Lowcast n'est pas un dispositif médical. Gardez les alarmes de votre capteur activées.
welcome-drop = Vous pouvez aussi déposer des fichiers sur cette page.
welcome-pick = Choisir des fichiers
welcome-sample = Essayer un exemple fictif
welcome-how = Comment obtenir mon export ?
welcome-vendors = Obtenir votre export
welcome-vendors-hint = Un jour de mesures suffit pour commencer ; l'idéal est quatre semaines ou plus. Plusieurs fichiers sont fusionnés, et un zip peut être ouvert tel quel. Les fabricants renomment parfois leurs menus.

welcome-libre = FreeStyle Libre
welcome-libre-steps =
    Connectez-vous sur libreview.com avec le compte de votre application Libre.
    Ouvrez l'historique de glucose (Glucose History) et téléchargez les données de glucose (Download glucose data).
    Ouvrez le fichier .csv ici. Le fichier .txt de l'ancien logiciel pour ordinateur convient aussi.
welcome-dexcom = Dexcom
welcome-dexcom-steps =
    Connectez-vous sur clarity.dexcom.com (clarity.dexcom.eu hors des États-Unis).
    Choisissez l'icône Exporter au-dessus du rapport, puis vos dates.
    Ouvrez le fichier .csv ici.
welcome-medtronic = Medtronic
welcome-medtronic-steps =
    Connectez-vous au site CareLink et ouvrez Rapports.
    Choisissez vos dates, puis l'exportation des données en CSV (Data Export).
    Ouvrez le fichier .csv ici.
welcome-tandem = Tandem
welcome-tandem-steps =
    Connectez-vous à Tandem Source et ouvrez Rapports.
    Dans la chronologie quotidienne (Daily Timeline), choisissez vos dates, puis l'export CSV.
    Ouvrez le fichier ici, ou tous ensemble s'il y en a plusieurs.
welcome-glooko = Glooko
welcome-glooko-steps =
    Connectez-vous au site Glooko.
    Choisissez l'export en CSV (Export to CSV), puis vos dates.
    Ouvrez le fichier .zip ici.
welcome-tidepool = Tidepool
welcome-tidepool-steps =
    Connectez-vous sur app.tidepool.org et ouvrez vos données.
    Choisissez Export Data, et JSON comme type de fichier.
    Ouvrez le fichier .json ici.
welcome-nightscout = Nightscout
welcome-nightscout-steps =
    Ajoutez chacune de ces lignes à l'adresse de votre site, et enregistrez la page qui s'ouvre :
    Ouvrez les trois fichiers ensemble ici. Ils contiennent vos mesures, vos repas et votre insuline, et votre fuseau horaire.
welcome-xdrip = xDrip+
welcome-xdrip-steps =
    Ouvrez le menu à trois points et choisissez Import / Export features.
    Choisissez Export CSV (SiDiary format).
    Ouvrez le fichier .zip ici.
welcome-apple = Apple Santé
welcome-apple-steps =
    Dans l'app Santé, touchez votre photo.
    Touchez Exporter toutes les données Santé, et enregistrez dans Fichiers.
    Ouvrez export.zip ici. Il peut être volumineux, et cela peut donc prendre du temps.
welcome-table = Tout autre tableau
welcome-table-steps =
    Faites un tableau avec une colonne pour la date et l'heure, et une pour le glucose. Les colonnes de glucides et d'insuline sont facultatives.
    Enregistrez-le en CSV ou Excel et ouvrez-le ici.
