shell-title = Lowcast : une alerte avant l'hypo, et une vue claire de votre glucose
shell-language = Langue
shell-unit = Unité
shell-update = Une nouvelle version de Lowcast est prête.
shell-update-closes-file = Une nouvelle version de Lowcast est prête. Après la mise à jour, il faudra rouvrir votre fichier.
shell-update-now = Mettre à jour
shell-disclaimer = Lowcast n'est pas un dispositif médical et ne remplace pas les alarmes de votre capteur. Ses prévisions peuvent être fausses, et il ne donne aucun conseil sur les doses. Parlez à votre équipe de diabétologie avant de modifier votre traitement.
shell-erased = Tout ce que Lowcast gardait sur cet appareil a été effacé.
