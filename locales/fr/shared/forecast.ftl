forecasts-caution = Un risque faible n'exclut pas une hypo. Ces prévisions ne voient que les mesures de votre capteur : elles ne savent rien de votre insuline, de vos repas, de votre activité physique ni de l'alcool.

forecasts-fresh = Dernière mesure : { $when }.
forecasts-not-now = Ces prévisions ne valent pas pour maintenant.
forecasts-stale = La dernière mesure a été prise { $ago } ({ $when }), et elles ne savent rien de la suite. Pour le moment présent, ouvrez un nouvel export.
forecasts-ahead = La dernière mesure ({ $when }) est postérieure à l'heure de cet appareil. Vérifiez la date et le fuseau horaire des deux.
forecasts-fitted = Ajusté pour vous

forecasts-night-tonight = Cette nuit
forecasts-night-last = La nuit dernière
forecasts-night-other = La nuit du { $date }
forecasts-hour = { $when ->
    [now] L'heure à venir
   *[then] L'heure après la dernière mesure
}
forecasts-half-hour = { $when ->
    [now] Les 30 prochaines minutes
   *[then] Les 30 minutes après la dernière mesure
}
forecasts-two-hours = { $when ->
    [now] Les deux prochaines heures
   *[then] Les deux heures après la dernière mesure
}
forecasts-two-hours-high = { $when ->
    [now] Une hyper dans les deux prochaines heures
   *[then] Une hyper dans les deux heures après la dernière mesure
}
forecasts-day = { $when ->
    [now] Les 24 prochaines heures
   *[then] Les 24 heures après la dernière mesure
}
forecasts-task-low_night = Nuit
forecasts-task-low_30min = 30 minutes
forecasts-task-low_60min = 1 heure
forecasts-task-low_120min = 2 heures
forecasts-task-high_120min = Hyper d'ici 2 heures
forecasts-task-low_24h = 24 heures

forecasts-beyond = { $direction ->
    [high] au-dessus de { $glucose }
   *[low] sous { $glucose }
}
forecasts-chance-of = { $task ->
    [low_night] de risque de passer 15 minutes ou plus { $limit }
    [high_night] de risque de passer 15 minutes ou plus { $limit }
   *[other] de risque d'avoir une mesure { $limit }
}
forecasts-lower = Risque plus faible que d'habitude
forecasts-near = Risque proche de l'habitude
forecasts-higher = Risque plus élevé que d'habitude
forecasts-usual-nights = D'habitude à ces heures : { $events } sur { $of } nuits récentes{ $rate } { $direction ->
    [high] avec une hyper
   *[low] avec une hypo
}
forecasts-usual-days = D'habitude : { $events } sur { $of } jours récents{ $rate } { $direction ->
    [high] avec une hyper
   *[low] avec une hypo
}
forecasts-in-brackets = { " " }({ $rate })
forecasts-usual-rate = D'habitude : { $rate }, toutes heures confondues
forecasts-no-grounds = Rien ne permet vraiment de dire que ce risque est plus faible ou plus élevé que d'habitude : fiez-vous donc à votre taux habituel.
forecasts-no-usual = Il faut environ une semaine de mesures récentes, pas déjà au-delà de la limite, pour connaître votre taux habituel.

forecasts-already_beyond = Pas de prévision : la glycémie était déjà { $limit } à cette mesure. Si c'est toujours le cas, suivez le protocole convenu avec votre équipe de diabétologie.
forecasts-too_little_data = Pas de prévision : le fichier est trop court. Celle-ci demande { $task ->
    [low_24h] une journée entière de mesures.
    [low_night] plusieurs heures de mesures avant le coucher.
   *[other] davantage de mesures.
}
forecasts-gap = Pas de prévision : il manque trop de mesures juste avant.
forecasts-no_bedtime_reading = Pas de prévision : il n'y a eu aucune mesure dans les 20 minutes avant le coucher.
forecasts-threshold_not_learnt = Pas de prévision : le modèle utilisé n'a pas appris à prévoir une glycémie { $limit }.
forecasts-not_logged = Pas de prévision : le modèle utilisé a besoin de l'insuline ou des glucides (en grammes) notés, et ils manquent dans les deux derniers jours de ce relevé.

forecasts-drivers = Ce qui a pesé, par rapport à d'habitude
forecasts-no-drivers = Rien ne ressort.
forecasts-raises = Risque augmenté par
forecasts-lowers = Risque diminué par
forecasts-driver-level = votre glycémie ({ $glucose })
forecasts-driver-trend = votre tendance ({ $way ->
    [up] hausse de { $change } en { $time }
    [down] baisse de { $change } en { $time }
   *[flat] pas de changement en { $time }
})
forecasts-driver-last-day = les 24 heures précédentes (mesure la plus { $direction ->
    [high] haute
   *[low] basse
} : { $glucose })
forecasts-driver-days = vos derniers jours ({ $events } sur { $of } avec { $direction ->
    [high] hyper
   *[low] hypo
})
forecasts-driver-nights = vos dernières nuits ({ $events } sur { $of } avec { $direction ->
    [high] hyper
   *[low] hypo
})

forecasts-night-earlier = Pour prévoir la nuit à venir, il faut un fichier qui se termine entre { $from } et { $until }. Ce n'est pas le cas de celui-ci : voici donc sa dernière nuit, telle que prévue à { $bedtime }.
forecasts-riskier = { $riskier ->
    [first] La première moitié est la plus à risque :
    [second] La seconde moitié est la plus à risque :
   *[neither] Les deux moitiés se valent à peu près :
}
forecasts-halves = { $first } jusqu'à { $middle }, puis { $second } jusqu'à { $until }.
forecasts-outcome = Ce qui s'est passé :
forecasts-outcome-low = il y a eu une hypo, jusqu'à { $lowest }.
forecasts-outcome-brief = une baisse à { $lowest }, mais moins de 15 minutes { $limit }.
forecasts-outcome-none = pas d'hypo. La mesure la plus basse était de { $lowest }.
forecasts-outcome-high = il y a eu une hyper, jusqu'à { $highest }.
forecasts-outcome-no-high = pas d'hyper de 15 minutes ou plus. La mesure la plus haute était de { $highest }.
forecasts-outcome-unknown = le fichier couvre trop peu de cette nuit pour le savoir.

forecasts-curve-title = Où pourrait aller votre glycémie
forecasts-curve-band = La glycémie reste dans la bande environ 8 fois sur 10, et se trouve en dessous environ 1 fois sur 10.
forecasts-curve-none = Pas de courbe : il manque trop de mesures juste avant.

forecasts-fit-outdated = Votre ajustement a été fait pour un modèle qui n'est plus utilisé : ces prévisions s'en passent donc. Vous pouvez le refaire.

forecasts-low-then = { $level ->
    [very_low] La dernière mesure était très basse : { $glucose }
   *[low] La dernière mesure était basse : { $glucose }
}
forecasts-low-plan = Si vous êtes toujours en hypo, suivez le protocole convenu avec votre équipe de diabétologie.
curve-while-low = Aucune prévision n'est tracée pendant une hypo. Elle ne montrerait une remontée que parce que les gens traitent leurs hypos.
