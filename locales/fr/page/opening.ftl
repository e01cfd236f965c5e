opening-drop = Déposez pour ouvrir sur cet appareil
opening-reading = Lecture…
opening-failed = L'ouverture a échoué.
opening-merged = { $count ->
    [one] Le fichier a été ajouté à vos mesures précédentes. Si c'est celui d'une autre personne, annulez.
   *[other] Les fichiers ont été ajoutés à vos mesures précédentes. Si ce sont ceux d'une autre personne, annulez.
}
opening-undo = Revenir en arrière
opening-ask-date_order_needed = Qu'est-ce qui vient en premier dans vos dates ?
opening-day-first = Le jour : { $written } est le { $date }
opening-month-first = Le mois : { $written } est le { $date }
opening-ask-unit_needed = Quelle unité votre capteur affiche-t-il ?
opening-mg-dl = mg/dL, avec des nombres comme 110
opening-mmol-l = mmol/L, avec des nombres comme 6,1
opening-ask-time_zone_needed = Où étiez-vous quand vous portiez le capteur ?
opening-zone = Fuseau horaire
opening-use-zone = Utiliser ce fuseau
opening-other-zone = J'étais dans un autre fuseau
opening-notes = Ce qui a été lu, et ce qui a été écarté
opening-all-files = Tout le relevé
opening-restored = Votre sauvegarde est ouverte, avec ses réglages et ses modèles. Rien de tout cela n'est encore enregistré dans ce navigateur.
opening-keep-restored = Les garder dans ce navigateur
opening-merged-backup = La sauvegarde a été ajoutée à vos mesures précédentes, avec ses réglages et ses modèles.
opening-undo-later = Jusqu'à votre prochaine modification, vous pouvez aussi revenir en arrière dans « Données ».
opening-nothing-new = { $count ->
    [one] Le fichier ne contient rien que vous n'aviez déjà.
   *[other] Les fichiers ne contiennent rien que vous n'aviez déjà.
}
opening-ask-unnamed = S'agit-il de mesures de glucose ?
opening-unnamed = Rien dans { $files } n'indique que ses valeurs sont du glucose, ni ne donne leur unité. Un tableau de fréquence cardiaque ou de pas a le même aspect, et donnerait de fausses hypos et hypers.
opening-is-glucose = Oui, elles viennent d'un capteur de glucose
opening-ask-disagreement = Ces mesures sont-elles celles de la même personne ?
opening-disagreement = Les nouvelles mesures et les précédentes ont { $shared } h en commun, et se contredisent pendant { $differing } h. Le { $time }, les précédentes donnent { $earlier }, et les nouvelles { $later }.
opening-disagreement-causes = Elles peuvent venir d'une autre personne, d'un second capteur ou d'un autre fuseau horaire. Rien n'a encore été modifié.
opening-alone = Ouvrir les nouvelles mesures à part
opening-alone-hint = Ce que ce navigateur a mémorisé reste tel quel.
opening-prefer = Si elles sont d'une même personne, elles peuvent être réunies. Choisissez celles qui comptent pour les heures communes :
opening-prefer-earlier = Réunir et garder les précédentes
opening-prefer-later = Réunir et prendre les nouvelles
opening-ask-clash = Ces fichiers sont-ils ceux de la même personne ?
opening-clash = { $first } et { $second } ont { $shared } h en commun, et se contredisent pendant { $differing } h. Le { $time }, le premier donne { $earlier }, et le second { $later }.
opening-clash-advice = Ensemble, ils donneraient des chiffres qui ne sont vrais pour aucun des deux. Sauf si une personne portait deux capteurs, annulez et ouvrez un fichier à la fois.
opening-are-one-persons = Ils sont d'une même personne : les ouvrir ensemble
