alerts-sensitivity = { $level ->
        [1] Minimum d'alertes
        [2] Moins d'alertes
       *[3] Équilibre
        [4] Davantage d'avertissements
        [5] Maximum d'avertissements
    }

alerts-quiet = Pas d'alerte
alerts-kind-warning = Une hypo pourrait arriver
alerts-kind-low = Hypo en cours
alerts-kind-silence = Pas de nouvelle mesure
alerts-unreachable = Le site est injoignable

alerts-warning-chance = Risque de passer sous { $threshold } d'ici 30 minutes : { $chance }.
alerts-last-reading = La dernière mesure était de { $glucose } à { $time }, il y a { $age }.
alerts-no-reading = Aucune mesure n'est arrivée.
alerts-blind = Lowcast ne peut annoncer aucune hypo tant que les mesures ne reviennent pas.

alerts-fault-no_connection = Rien ne répond à cette adresse. Vérifiez l'adresse, la connexion, et que le site fonctionne.
alerts-fault-timed_out = Le site n'a pas répondu à temps. Il est peut-être en veille ou surchargé.
alerts-fault-too_large = Le site a envoyé bien plus que ce que Lowcast demandait : la réponse n'a donc pas été lue. Vérifiez que l'adresse est celle d'un Nightscout.
alerts-fault-cut_short = La réponse du site s'est interrompue. Vérifiez la connexion.
alerts-fault-unauthorized = Le site a refusé le jeton, ou en demande un. Dans Nightscout, ouvrez les outils d'administration (Admin Tools), ajoutez un utilisateur (subject) avec le rôle « readable », et utilisez son jeton d'accès.
alerts-fault-rate_limited = Le site demande moins de requêtes : Lowcast les espace donc davantage.
alerts-fault-server_error = Le site signale une erreur de son côté. Ouvrez-le dans un navigateur pour en voir la cause.
alerts-fault-redirected = Le site renvoie vers une autre adresse, à laquelle Lowcast n'enverra pas le jeton. Ouvrez le site dans un navigateur, et indiquez l'adresse à laquelle il mène.
alerts-fault-not_nightscout = Quelque chose répond à cette adresse, mais ce n'est pas un Nightscout. Vérifiez l'adresse.
alerts-fault-cors_off = Quelque chose répond, mais cette page n'a pas le droit de le lire. Ouvrez le site dans un navigateur : s'il affiche une erreur, le site est en panne. S'il fonctionne, CORS est désactivé, comme par défaut. Dans Nightscout, ajoutez « cors » au réglage ENABLE et redémarrez-le. Dans Juggluco, définissez un secret d'API de 8 caractères ou plus et donnez-le comme jeton.
alerts-fault-plain_http = Cette page est en HTTPS, et le navigateur ne la laisse pas lire une adresse en simple HTTP. Utilisez l'adresse https:// du site.
alerts-fault-local_network_refused = Le navigateur a pour consigne de ne pas laisser cette page accéder à cet appareil ou à son réseau. Autorisez l'accès au réseau local dans les réglages du navigateur pour cette page.

alerts-remark-sudden_jump = Le capteur est passé à { $glucose } plus vite que la glycémie ne peut varier. Cette mesure, et la prévision, sont peut-être fausses.
alerts-remark-after_gap = Les mesures sont revenues après une interruption de { $duration }. Les premières mesures d'un nouveau capteur peuvent être inexactes.
alerts-remark-no_forecast = Il n'y a pas encore de prévision : les avertissements reposent donc sur la seule tendance.
alerts-remark-steady_fall = La glycémie baisse régulièrement depuis une demi-heure. À ce rythme, ce serait une hypo d'ici 15 minutes.
alerts-remark-recovering = La glycémie remonte après une hypo : aucun avertissement ne sonne, sauf si elle baisse de nouveau.
alerts-remark-future_reading = Une mesure de { $glucose } est datée de { $duration } dans le futur, et a été écartée. Vérifiez l'heure de cet appareil et du téléphone qui envoie les mesures : ce qui est affiché est peut-être plus ancien qu'il n'y paraît.
alerts-remark-clock_ahead = L'horloge de cet appareil avance de { $duration } sur celle du site. Réglez celle qui est fausse.
alerts-remark-clock_behind = L'horloge de cet appareil retarde de { $duration } sur celle du site. Réglez celle qui est fausse.
alerts-remark-two_uploaders = Plusieurs appareils envoient des mesures. Lowcast en suit un à la fois, et alerte si un autre indique une hypo.
alerts-remark-other_uploader_low = Un autre envoi au site indique { $glucose }.
alerts-remark-unusable_row = La dernière valeur du site est un code d'erreur du capteur, ou est illisible. Vérifiez le capteur.
alerts-remark-token_can_write = Ce jeton peut modifier les données du site. Lowcast ne fait que lire : utilisez donc un jeton ayant seulement le rôle « readable ».
alerts-remark-history_incomplete = Certains jours passés n'ont pas encore pu être récupérés : les risques indiqués sont peut-être moins précis.
alerts-remark-no_treatments = Les repas et les doses n'ont pas pu être récupérés. Les prévisions et les alertes n'en ont pas besoin.
alerts-remark-frozen = La valeur ne change plus : elle est à { $glucose } depuis { $duration }. Contrôlez avec un lecteur, et vérifiez le capteur.
alerts-remark-uploader_behind = Une mesure de { $glucose } vient d'arriver, datée d'il y a { $duration }. L'horloge du téléphone qui l'envoie retarde, ou il envoie avec ce retard.
alerts-remark-values_in_mmol = Les valeurs du site semblent être en mmol/L, là où Nightscout attend des mg/dL, et ont été écartées. Corrigez l'unité de l'application qui les envoie.
alerts-remark-rows_left_out = Une ligne de la réponse du site était illisible, et a été écartée.
alerts-remark-warming_up = Un changement de capteur a été noté : l'absence de mesures ne sonne pas pendant son préchauffage.
alerts-remark-chances_at_other_threshold = Les risques et les avertissements portent sur un passage sous { $glucose }, la plus haute limite que connaît la prévision. L'alerte d'hypo suit la limite choisie.
alerts-days = { $days } jours
alerts-fault-unreadable = Le site répond, mais Lowcast n'a pas pu prendre en compte ses dernières mesures. Regardez le capteur ou son application.

alerts-kind-urgent_low = Hypo urgente
alerts-kind-frozen = La valeur ne change plus
alerts-kind-wrong_clock = L'horloge qui date les mesures est fausse
alerts-kind-wrong_unit = Les valeurs semblent être en mmol/L
alerts-kind-silence_after_low = Pas de nouvelle mesure après une hypo
alerts-kind-high = Hyper en cours
alerts-highs-off = Glycémie haute ; ses alertes sont désactivées
alerts-high-waiting = Glycémie haute ; alerte si elle dure sans baisser
alerts-distrusted = Lowcast ne peut annoncer aucune hypo tant que les mesures ne sont pas redevenues fiables.
alerts-reading = { $time }  { $glucose }{ $arrow }
alerts-last-carbs = Derniers glucides notés : { $grams } g, il y a { $age }.
alerts-last-meal = Dernier repas noté : il y a { $age }.
alerts-last-insulin = Dernière insuline notée : { $units } U, il y a { $age }.

alerts-answered = Prise en charge ({ $alert })
alerts-answered-body = Quelqu'un a répondu. L'alerte reste muette pendant { $duration }, sauf aggravation.
alerts-paused = Alertes en pause pendant { $duration }
alerts-paused-body = Une hypo urgente sonne toujours.
alerts-resumed = Les alertes sont de nouveau actives
alerts-over = { $state ->
        [warning] L'avertissement est levé
        [stale] Les mesures sont revenues
        [high] L'hyper est terminée, ou baisse
       *[low] L'hypo est terminée
    }
alerts-past = { $state ->
        [warning] Il y a eu un avertissement
        [stale] Des mesures ont manqué un moment
        [high] Il y a eu une hyper
       *[low] Il y a eu une hypo
    }
alerts-past-lowest = La mesure la plus basse était de { $glucose }, à { $time }.
alerts-past-body = Cela n'a pas pu être signalé sur le moment.

alerts-level-sounds = Environ { $rate } sonneries par jour.
alerts-level-nights = Nuits réveillées sans vraie hypo : { $woken } sur { $nights }.
alerts-level-caught = Hypos sérieuses annoncées à temps : { $warned } sur { $lows }, en moyenne { $minutes } minutes avant.
alerts-level-none-caught = Hypos sérieuses annoncées à temps : 0 sur { $lows }.
alerts-level-no-lows = Il n'y a eu aucune hypo sérieuse à annoncer.
alerts-answered-warning = Quelqu'un a répondu. Une hypo sonnera de nouveau si elle est urgente, ou si elle dure encore une demi-heure après l'avertissement.
