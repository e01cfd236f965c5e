forecasts-title = Votre risque d'hypo
forecasts-working = Calcul de vos prévisions…
forecasts-threshold = Seuil d'hypo
forecasts-own-model = Vous avez chargé votre propre modèle : certaines de ces prévisions ne sont donc pas celles de Lowcast. Sa fiche est dans « Modèles et méthode ».
forecasts-over = Déjà passé
forecasts-none = Pas de prévision
forecasts-nights = Nuits passées
forecasts-bedtime = Heure du coucher
forecasts-nights-caption = Le risque indiqué au coucher, en pourcentage, et ce qui s'est passé. Nuits : { $dates }.
forecasts-nights-empty = Aucune nuit passée n'a de mesure à cette heure de coucher.
forecasts-nights-low = Hypo
forecasts-nights-none = Pas d'hypo
forecasts-nights-unknown = Inconnu
forecasts-head-evening = Nuit du
forecasts-head-forecast = Prévision
forecasts-head-outcome = Ce qui s'est passé
forecasts-head-lowest = Mesure la plus basse
forecasts-past = Prévisions déjà passées
forecasts-chance-half-hour = de risque dans les 30 premières minutes
forecasts-chance-two-hours = de risque dans les deux heures
forecasts-low-now = { $level ->
    [very_low] Très basse maintenant : { $glucose }
   *[low] Basse maintenant : { $glucose }
}
forecasts-after-low = Autres prévisions, qui supposent que l'hypo est traitée
forecasts-own-threshold = Ici, une hypo est sous { $own }, comme vous l'avez choisi. Le bilan compte sous { $usual }.
