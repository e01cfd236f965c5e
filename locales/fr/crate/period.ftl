period-error-empty = Une période doit compter au moins un jour.
period-error-backwards = La période finit le { $last }, avant de commencer le { $first }.
period-error-no-record = Il n'y a aucune mesure de capteur.
period-error-no-readings = Cette période n'a aucune mesure. Le relevé va du { $first } au { $last }.
period-error-trace = Une courbe demande un intervalle qui finit après son début, et au moins deux points.
period-error-own-range = Votre cible doit aller du plus bas au plus haut, et rester entre 55 et 250 mg/dL (3,1 et 13,9 mmol/L).
