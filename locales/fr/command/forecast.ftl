forecast-last-reading = Dernière mesure : { $glucose } ({ $when }).
forecast-ago = { $unit ->
    [minutes] il y a { $count } minutes
    [hours] il y a { $count } heures
   *[days] il y a { $count } jours
}
forecast-period = { $title }, du { $from } au { $until }
forecast-curve-point = Dans { $minutes } minutes : { $median }, dans une bande de { $low } à { $high }
forecast-not-a-device = Lowcast n'est pas un dispositif médical et ne remplace pas les alarmes de votre capteur.
forecast-too-little-data = trop peu de données pour une prévision : il faut une heure de mesures pour l'heure à venir, et un jour pour le jour à venir
forecast-overstated = attention : { $file } a été évalué selon un protocole qui le surestime
forecast-frozen-fit = { $file } contient sa propre copie d'un modèle, qu'aucune mise à jour ne modifie. S'il s'agissait d'un modèle intégré, refaites l'ajustement sans ce fichier.

review-verdict = { $task } : { $verdict ->
    [better] mieux que votre taux habituel.
    [no_better] pas mieux que votre taux habituel.
    [too_few] { $direction ->
        [high] trop peu d'hypers pour conclure.
       *[low] trop peu d'hypos pour conclure.
    }
   *[too_few_without] { $direction ->
        [high] trop peu de jours sans hyper pour conclure.
       *[low] trop peu de jours sans hypo pour conclure.
    }
}
review-counts = Prévisions suivies d'une { $direction ->
    [high] hyper
   *[low] hypo
} : { $events } sur { $forecasts }. Nombre de jours : { $days }.
review-hit-rates = C'est arrivé après { $model } des prévisions les plus élevées, et après { $rule } de celles d'une règle simple.
review-alarms-title = Si la prévision à 30 minutes avait déclenché des alarmes :
review-alarms-level = à { $chance }
review-alarms-trend = la ligne de tendance
review-alarms = { $rule } : hypos annoncées 15 à 60 minutes avant, { $warned } sur { $lows } ; fausses alertes par jour, { $false }

fit-not-saved = rien n'a été enregistré ; indiquez --output DOSSIER pour garder l'ajustement
fit-wrote = fichier écrit : { $file }
fit-too-little-data = { $task } : trop peu de jours avec et sans { $direction ->
    [high] hyper
   *[low] hypo
} pour un ajustement.
fit-verdict = { $task } : { $verdict ->
    [kept] conservé.
   *[not_kept] pas nettement meilleur, donc non conservé.
} Sur les dernières semaines, le gain en perte logarithmique est de { $gain } % (de { $low } à { $high }).
