common-as-table = Afficher en tableau
common-working = Calcul en cours…
common-cancel = Annuler
common-print = Imprimer
common-earlier = Plus tôt
common-later = Plus tard
common-unexpected = Un problème est survenu. Réessayez et, si cela ne suffit pas, rechargez la page.
common-live = Suivre votre capteur en direct
