opening-drop = Déposez pour ouvrir sur cet appareil
opening-reading = Lecture…
opening-failed = L'ouverture a échoué.
opening-merged = { $count ->
    [one] Le fichier a été ajouté à vos mesures précédentes. Si c'est celui d'une autre personne, annulez.
   *[other] Les fichiers ont été ajoutés à vos mesures précédentes. Si ce sont ceux d'une autre personne, annulez.
}
opening-undo = Annuler l'ajout
opening-ask-date_order_needed = Qu'est-ce qui vient en premier dans vos dates ?
opening-day-first = Le jour : 03/04 est le 3 avril
opening-month-first = Le mois : 03/04 est le 4 mars
opening-ask-unit_needed = Quelle unité votre capteur affiche-t-il ?
opening-mg-dl = mg/dL, avec des nombres comme 110
opening-mmol-l = mmol/L, avec des nombres comme 6,1
opening-ask-time_zone_needed = Où étiez-vous quand vous portiez le capteur ?
opening-zone = Fuseau horaire
opening-use-zone = Utiliser ce fuseau
opening-other-zone = J'étais dans un autre fuseau
opening-notes = Ce qui a été lu, et ce qui a été écarté
opening-all-files = Tout le relevé
opening-restored = Votre sauvegarde est ouverte, avec ses réglages et ses modèles. Ses mesures ne sont pas encore enregistrées dans ce navigateur.
opening-keep-restored = Les garder dans ce navigateur
