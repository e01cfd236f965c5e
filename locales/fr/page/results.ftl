results-title = Vos mesures
results-sample-title = Exemple fictif
results-sample = Ces mesures n'appartiennent à aucune personne réelle.
results-span = { $dates } · { $count ->
    [one] { $count } mesure
   *[other] { $count } mesures
}
results-remembered = Mémorisées sur cet appareil
results-add = Ajouter un export
results-open-own = Ouvrir mon fichier
results-close = Fermer
results-summary = Bilan
results-patterns = Schémas
results-nav = Vues
results-nav-forecasts = Prévisions
results-nav-summary = Bilan
results-nav-patterns = Schémas
results-nav-history = Historique
results-nav-data = Données
results-nav-overview = Aperçu
