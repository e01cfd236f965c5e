alerts-sensitivity = { $level ->
        [1] Minimum d'alertes
        [2] Moins d'alertes
       *[3] Équilibre
        [4] Davantage d'avertissements
        [5] Maximum d'avertissements
    }
alerts-meant = Hypos qui auraient été annoncées : { $warned } sur { $lows ->
        [one] { $lows }
       *[other] { $lows }
    }, { $minutes } minutes avant. Fausses alertes par jour : { $rate }.
alerts-meant-none = { $lows ->
        [one] La seule hypo
       *[other] Aucune des { $lows } hypos
    } n'aurait { $lows ->
        [one] pas été
       *[other] été
    } annoncée à temps. Fausses alertes par jour : { $rate }.
alerts-meant-no-lows = Il n'y a eu aucune hypo à annoncer. Fausses alertes qu'il y aurait eu par jour : { $rate }.

alerts-state-quiet = Pas d'alerte
alerts-state-warning = Une hypo pourrait arriver
alerts-state-low = Hypo en cours
alerts-state-stale = Pas de nouvelle mesure
alerts-state-unreachable = Votre site est injoignable

alerts-warning-chance = Risque de passer sous { $threshold } d'ici 30 minutes : { $chance }.
alerts-last-reading = La dernière mesure était de { $glucose } à { $time }, il y a { $age }.
alerts-no-reading = Aucune mesure n'est arrivée.
alerts-blind = Lowcast ne peut pas vous avertir tant que les mesures ne reviennent pas.

alerts-fault-no_connection = Rien ne répond à cette adresse. Vérifiez l'adresse, votre connexion, et que le site fonctionne.
alerts-fault-timed_out = Le site n'a pas répondu à temps. Il est peut-être en veille ou surchargé.
alerts-fault-too_large = Le site a envoyé bien plus que ce que Lowcast demandait : la réponse n'a donc pas été lue. Vérifiez que l'adresse est celle de votre Nightscout.
alerts-fault-cut_short = La réponse du site s'est interrompue. Vérifiez votre connexion.
alerts-fault-unauthorized = Le site a refusé le jeton, ou en demande un. Dans Nightscout, ouvrez les outils d'administration (Admin Tools), ajoutez un utilisateur (subject) avec le rôle « readable », et utilisez son jeton d'accès.
alerts-fault-rate_limited = Le site demande moins de requêtes : Lowcast les espace donc davantage.
alerts-fault-server_error = Le site signale une erreur de son côté. Ouvrez-le dans un navigateur pour en voir la cause.
alerts-fault-redirected = Le site renvoie vers une autre adresse, à laquelle Lowcast n'enverra pas votre jeton. Ouvrez le site dans un navigateur, et indiquez l'adresse à laquelle vous arrivez.
alerts-fault-not_nightscout = Quelque chose répond à cette adresse, mais ce n'est pas un Nightscout. Vérifiez l'adresse.
alerts-fault-cors_off = Quelque chose répond, mais cette page n'a pas le droit de le lire : CORS est désactivé, comme il l'est par défaut, ou ce n'est pas un Nightscout. Dans Nightscout, ajoutez « cors » au réglage ENABLE et redémarrez-le. Dans Juggluco, définissez un secret d'API de 8 caractères ou plus et donnez-le comme jeton.
alerts-fault-plain_http = Cette page est en HTTPS, et le navigateur ne la laisse pas lire une adresse en simple HTTP. Utilisez l'adresse https:// du site.
alerts-fault-local_network_refused = Le navigateur a pour consigne de ne pas laisser cette page accéder à cet appareil ou à son réseau. Autorisez l'accès au réseau local dans les réglages du navigateur pour cette page.

alerts-remark-sudden_jump = Le capteur est passé à { $glucose } plus vite que la glycémie ne peut varier. Cette mesure, et la prévision, sont peut-être fausses.
alerts-remark-after_gap = Les mesures sont revenues après une interruption de { $duration }. Les premières mesures d'un nouveau capteur peuvent être inexactes.
alerts-remark-no_forecast = Il n'y a pas encore de prévision : les avertissements reposent donc sur la seule tendance.
alerts-remark-steady_fall = Votre glycémie baisse régulièrement depuis une demi-heure. À ce rythme, vous seriez en hypo d'ici 15 minutes.
alerts-remark-recovering = Votre glycémie remonte après une hypo : aucun avertissement ne sonne, sauf si elle baisse de nouveau.
alerts-remark-future_reading = Une mesure de { $glucose } est datée de { $duration } dans le futur, et a été écartée. Vérifiez l'heure de cet appareil et du téléphone qui envoie les mesures : ce qui est affiché est peut-être plus ancien qu'il n'y paraît.
alerts-remark-clock_ahead = L'horloge de cet appareil avance de { $duration } sur celle du site. Réglez celle qui est fausse.
alerts-remark-clock_behind = L'horloge de cet appareil retarde de { $duration } sur celle du site. Réglez celle qui est fausse.
alerts-remark-two_uploaders = Plusieurs appareils envoient des mesures. Lowcast en suit un à la fois, et alerte si un autre indique une hypo.
alerts-remark-other_uploader_low = Un autre appareil qui envoie des mesures à votre site indique { $glucose }.
alerts-remark-unusable_row = La dernière valeur de votre site est un code d'erreur du capteur, ou est illisible. Vérifiez le capteur.
alerts-remark-token_can_write = Ce jeton peut modifier les données de votre site. Lowcast ne fait que lire : utilisez donc un jeton ayant seulement le rôle « readable ».
alerts-remark-history_incomplete = Certains jours passés n'ont pas encore pu être récupérés : les risques indiqués sont peut-être moins précis.
alerts-remark-no_treatments = Les repas et les doses n'ont pas pu être récupérés. Les prévisions et les alertes n'en ont pas besoin.
