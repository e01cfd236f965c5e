patterns-working = Recherche de schémas…
patterns-show-days =
    { $count ->
        [one] Voir ce jour sur la courbe
       *[other] Voir ces { $count } jours sur la courbe
    }
patterns-help = Comment lire les schémas
patterns-trees = Arbres de décision
patterns-days = Jour par jour
patterns-day = Jour

patterns-settings = Réglages de la recherche
patterns-method = Méthode
patterns-method-past = Seulement ce qui était alors connu
patterns-method-paper = Celle de l'article, pour comparer
patterns-blocking = Découper les jours par
patterns-blocking-auto = Repas, s'il y en a assez de notés
patterns-blocking-meals = Repas
patterns-blocking-time = Moment de la journée
patterns-depth = Nombre maximal de conditions d'un schéma
patterns-share = Part minimale de cas pour un schéma
patterns-impurity = Exceptions admises (0 pour aucune, 0,5 pour la moitié)
patterns-features = Ce qu'un schéma peut utiliser
patterns-settings-caution = Plus vous essayez de réglages, plus une coïncidence risque d'être confirmée.
patterns-reset = Rétablir les valeurs par défaut

patterns-save = Enregistrer le rapport
patterns-save-days = Inclure un graphique de chaque jour
patterns-save-hint = Un seul fichier, qui s'ouvre dans tout navigateur et s'imprime sur papier ou en PDF. Il contient vos données de glycémie, mais pas votre nom.
patterns-file-name = lowcast-schemas
patterns-recurring = Ce qui revient aussi
patterns-none-stands-out = Rien d'autre ne revient nettement plus souvent que d'habitude, ou il y a trop peu de jours pour le savoir.
patterns-others = Également examiné ({ $count })
patterns-checked = Comment cela a été vérifié
patterns-rules = Ce qui a précédé les hypos et les hypers
patterns-map = Quand vos hypos arrivent
patterns-map-caption = La part des jours avec hypo pour chaque heure, sur tout le relevé. Les cases vides n'ont pas de mesures.
patterns-map-never = Aucune
patterns-dips = Voir tous les creux
patterns-dip-from = De
patterns-dip-to = Jusqu'à
patterns-meals = Votre glycémie après les repas
patterns-meal-start = Repas
patterns-meal-count = { $count ->
    [one] { $count } repas
   *[other] { $count } repas
}
patterns-breakfast = Petit-déjeuner
patterns-lunch = Déjeuner
patterns-dinner = Dîner
patterns-window = Le moment avec le plus d'hypos
