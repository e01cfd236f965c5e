log-title = { $count ->
    [0] Vous n'avez fait aucune hypo de 15 minutes ou plus
    [one] Votre seule hypo
   *[other] Vos { $count } hypos
}
log-link = Le journal de vos hypos
log-order = Ordre
log-worst = Les pires
log-latest = Les dernières
log-pressure = J'appuyais sur le capteur
log-more = Voir plus
log-save = Tout enregistrer en CSV
log-file-name = lowcast-hypos
log-hint = Une hypo que vous marquez reste dans le bilan, qui donne alors aussi ses chiffres sans elle. Les marques sont gardées avec vos mesures. Les avertissements sont indiqués pour les hypos rejouées, au seuil habituel.
