trace-title = Vos mesures
trace-chart = Glycémie au fil du temps, en { $unit }
trace-zoom-in = Zoomer
trace-zoom-out = Dézoomer
trace-help-mouse = Pointez pour lire une valeur. Faites glisser sur le graphique pour zoomer.
trace-help-touch = Touchez pour lire une valeur. Balayez de côté pour vous déplacer dans le temps.
trace-help-keys = Les flèches gauche et droite parcourent les mesures, plus vite avec Maj. Page précédente et Page suivante déplacent dans le temps. Plus et moins règlent le zoom.
trace-empty = Il n'y a aucune mesure sur cet intervalle.
trace-no-reading = pas de mesure
trace-zoom-for-events = Zoomez pour voir les repas et l'insuline.
trace-more = { $count } de plus

trace-low = Épisode d'hypo
trace-high = Épisode d'hyper
trace-low-episode = Épisode d'hypo de { $duration }, jusqu'à { $glucose }
trace-high-episode = Épisode d'hyper de { $duration }, jusqu'à { $glucose }
trace-meal = Repas
trace-rapid = Insuline rapide
trace-long = Insuline lente
trace-grams = { $amount } g
trace-servings = { $amount } port.
trace-units = { $amount } U

trace-marked = Jour marqué
trace-mark-shown = Jour marqué { $index } sur { $count } : { $day }
trace-mark-previous = Jour marqué précédent
trace-mark-next = Jour marqué suivant

trace-table-whole = Toutes les mesures affichées.
trace-table-thinned = Les plus basses et les plus hautes des mesures affichées. Zoomez pour les voir toutes.
trace-table-no-events = Il y a trop d'épisodes, de repas et de doses pour en faire la liste.
trace-table-time = Heure
trace-table-what = Mesure ou événement
