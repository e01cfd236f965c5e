data-title = Vos données
data-keeping = Sur cet appareil
data-not-kept = Rien n'est enregistré : vos mesures disparaissent quand vous fermez cette page. Si vous le demandez, Lowcast les mémorise dans ce navigateur, et y ajoute chaque nouvel export. Toute personne qui utilise ce navigateur pourrait alors les voir.
data-kept = Vos mesures sont mémorisées dans ce navigateur. Chaque nouvel export que vous ouvrez s'y ajoute.
data-other = Ces mesures ne sont pas enregistrées, et ce navigateur en a mémorisé d'autres. Si toutes sont de la même personne, mémorisez-les ensemble. Mémoriser celles-ci à la place efface les autres.
data-sample = L'exemple fictif n'est jamais enregistré.
data-remember = Mémoriser mes données
data-remember-instead = Mémoriser celles-ci à la place
data-erase = Tout effacer
data-erase-hint = Lowcast ferme aussi ce qui est ouvert, dans tous les onglets. Le suivi en direct s'arrête, et ne donne plus d'alerte avant une nouvelle connexion. Vos propres fichiers ne sont pas touchés.
data-stored = Ce navigateur a déjà des mesures en mémoire.
data-open-stored = Les ouvrir
data-downloads = Télécharger les résultats
data-csv = Télécharger en CSV
data-csv-hint = Chaque mesure en mg/dL, avec les prévisions faites à ce moment-là.
data-json = Télécharger en JSON
data-json-hint = Les dernières prévisions, le bilan de toutes vos mesures, les nuits passées et les résultats de chaque prévision.
data-preparing = Préparation du fichier…
data-remember-too = Tout mémoriser ensemble
data-persistent = Le navigateur a accepté de les garder jusqu'à ce que vous les effaciez ou que vous supprimiez ses données.
data-evictable = Ce navigateur n'a pas promis de les garder. Il peut les effacer si la place manque, et Safari le fait après une semaine sans visite. Faites une sauvegarde.
data-not-erased = Ce navigateur contient encore des mesures. Effacez de nouveau, ou supprimez les données de ce site dans les réglages du navigateur.
data-backup = Sauvegarde
data-backup-intro = Un seul fichier avec vos mesures, repas, doses, notes, réglages et modèles. Ouvrez-le dans Lowcast sur n'importe quel appareil pour les retrouver.
data-backup-save = Faire une sauvegarde
data-backup-restore = Restaurer une sauvegarde
data-backup-hint = Le fichier n'est pas chiffré : conservez-le avec le même soin qu'un export. Il ne contient ni l'adresse ni le jeton du suivi en direct.
data-erase-ask = Effacer tout ce que Lowcast garde dans ce navigateur ?
data-erase-intro = C'est définitif. Vous perdrez :
data-erase-confirm = Oui, effacer définitivement
data-instead-ask = Remplacer ce que ce navigateur a mémorisé ?
data-instead-intro = Les mesures ouvertes prendront la place de :
data-instead-hint = Vous pouvez revenir en arrière jusqu'à votre prochaine modification. Ensuite, seule une sauvegarde permet de les retrouver.
data-instead-confirm = Oui, les remplacer
data-loss-nothing = Aucune mesure ni aucun réglage n'est enregistré dans ce navigateur.
data-loss-readings = { $count ->
    [one] { $count } mesure ({ $dates }), avec les repas et les doses
   *[other] { $count } mesures ({ $dates }), avec les repas et les doses
}
data-loss-unreadable = les mesures enregistrées, que cette page n'a pas pu ouvrir pour les compter ni les sauvegarder
data-loss-notes = { $count ->
    [one] 1 note
   *[other] { $count } notes
}
data-loss-marks = { $count ->
    [one] 1 hypo marquée comme une pression sur le capteur
   *[other] { $count } hypos marquées comme une pression sur le capteur
}
data-loss-fit = l'ajustement des prévisions à ces mesures
data-loss-models = { $count ->
    [one] { $count } modèle que vous avez chargé
   *[other] { $count } modèles que vous avez chargés
}
data-loss-settings = vos réglages
data-loss-live = l'adresse et le jeton du suivi en direct, qu'une sauvegarde ne contient pas
data-loss-backup = Faire d'abord une sauvegarde
data-last-change = Dernière modification ({ $time }) : { $what }
data-change-remember = ces mesures ont été mémorisées.
data-change-together = d'autres mesures ont été mémorisées avec celles-ci.
data-change-instead = ces mesures en ont remplacé d'autres.
data-change-merge = un export a été ajouté.
data-change-restore = une sauvegarde a été restaurée, avec ses réglages et ses modèles.
data-change-zone = le fuseau horaire a été corrigé.
data-change-models = un modèle a été chargé ou retiré.
data-change-fit = votre ajustement personnel a été modifié.
data-change-notes = une note ou une marque a été modifiée.
