live-title = Lowcast en direct : votre risque d'hypo, maintenant
live-heading = Une prévision pour maintenant
live-intro = Suivez votre propre site Nightscout, ou bien xDrip+ ou Juggluco sur ce téléphone. Les mesures arrivent directement sur cet appareil, et les prévisions sont calculées ici.
live-intro-household = Une fois une personne connectée, vous pourrez ajouter le reste du foyer.
live-address = Adresse de votre site
live-address-hint = Dans Nightscout, le réglage ENABLE doit contenir « cors ». Pour xDrip+ ou Juggluco sur ce téléphone : http://127.0.0.1:17580
live-token = Jeton (token)
live-token-hint = Un jeton avec le rôle « readable », créé dans les outils d'administration (Admin Tools) de Nightscout. Laissez vide si votre site est en accès libre.
live-remember = Mémoriser l'adresse et le jeton sur cet appareil
live-connect = Se connecter
live-demo = Essayer la démo
live-file-page = Ouvrir plutôt un export
live-promise = Cette page ne peut réveiller personne quand l'écran est éteint. Elle n'alerte que si elle est ouverte et à l'écran : verrouiller le téléphone ou passer à une autre application l'arrête, et elle ne peut pas vous en prévenir. Gardez les alarmes du capteur activées.
live-guide = Pour être réveillé écran éteint, installez « lowcast watch ».
live-guide-link = Lisez le guide de l'alarme de nuit (en anglais).
live-erased = Les données de Lowcast sur cet appareil ont été effacées : il ne suit donc plus votre site. Il n'y aura aucune alerte jusqu'à votre prochaine connexion.
live-connecting = Récupération de vos mesures…
live-other-site = Donner une autre adresse ou un autre jeton
live-demo-note = Démo : une personne fictive, en accéléré.
live-demo-over = La démo est terminée.
live-demo-leave = Quitter la démo

live-stopped = Lowcast s'est arrêté
live-hung = Le calcul ne répond plus. Lowcast le relance.
live-testing = Test de l'alerte
live-trend = { $trend ->
        [falling_fast] En baisse rapide
        [falling] En baisse
       *[level] Stable
        [rising] En hausse
        [rising_fast] En hausse rapide
    }
live-age = { $minutes ->
        [0] À l'instant
        [one] Il y a { $minutes } minute
       *[other] Il y a { $minutes } minutes
    }
live-change = { $way ->
        [up] hausse de { $change } en 15 min
        [down] baisse de { $change } en 15 min
       *[flat] pas de changement en 15 min
    }
live-low-plan = Suivez le protocole convenu avec l'équipe de diabétologie.
live-snooze = Silence { $duration }
live-snoozed = En silence pendant encore { $duration }. Toute aggravation sonne quand même.
live-snooze-end = Réactiver
live-not-rung = Pas de son pour l'instant. Toute aggravation sonne.
live-pause-end = Arrêter la pause
live-no-sound = Le son est coupé : vous n'entendriez pas une alerte.
live-allow-sound = Activer le son
live-not-awake = Ce navigateur ne garde pas l'écran allumé. Désactivez le verrouillage automatique, sinon les alertes s'arrêtent avec l'écran. Sur un iPhone antérieur à iOS 18.4, la page installée ne peut pas le garder allumé : ouvrez-la dans Safari.
live-suspended = Cette page a été suspendue pendant { $duration }, de { $from } à { $until }. Elle n'a pu donner aucune alerte pendant ce temps.
live-dismiss = Fermer
live-outlook = Les trois dernières heures, et les deux prochaines
live-readings = Les dernières mesures
live-chances = Vos risques
live-task = { $task ->
       *[low_30min] Hypo d'ici 30 minutes
        [low_60min] Hypo d'ici 1 heure
        [low_120min] Hypo d'ici 2 heures
        [low_night] Hypo cette nuit
        [low_24h] Hypo d'ici 24 heures
        [high_120min] Hyper d'ici 2 heures
    }

live-alerts = Alertes
live-test = Tester l'alerte
live-volume = La page ne peut pas connaître le volume : testez-la là où vous dormirez.
live-pause = Mettre les alertes en pause, par exemple pour changer de capteur :
live-pause-for = Pause de { $duration }
live-limits = Ce qui sonne
live-what-sounds = Cela sonne quand une hypo est probable, quand une hypo est profonde ou dure depuis dix minutes, et quand les mesures s'arrêtent ou ne sont plus crédibles. Une hypo légère et brève est seulement affichée.
live-every-low = Sonner aussitôt à chaque hypo, même légère ou brève
live-high = Sonner pour une hyper au-dessus de
live-high-off = Désactivé
live-high-minutes = Si elle ne baisse pas, après
live-sensitivity = Sensibilité : { $name }
live-sensitivity-basis = Ce que chaque niveau aurait donné sur { $days ->
        [one] votre dernier jour
       *[other] vos { $days } derniers jours
    } de mesures :
live-sensitivity-scope = Une hypo sérieuse descend sous { $urgent } ou dure une demi-heure. Ces chiffres comptent les hypos sous { $glucose }, sans les hypers, les mesures manquantes ni le choix de sonner à chaque hypo.
live-dim = Assombrir l'écran de 22:00 à 07:00
live-your-data = Vos données
live-kept = Suivi de { $site }. L'adresse et le jeton sont mémorisés sur cet appareil.
live-not-kept = Suivi de { $site }. Le jeton n'est pas mémorisé : il sera redemandé si vous rechargez la page.
live-summary = Ouvrir mon bilan et mes schémas
live-summary-hint = Ouvre jusqu'à 90 jours dans un nouvel onglet. Revenez à celui-ci pour les alertes.
live-summary-blocked = Le navigateur n'a pas ouvert l'onglet. Autorisez les fenêtres pop-up pour cette page, et réessayez.
live-disconnect = Se déconnecter
live-own-model = Utiliser votre propre modèle
live-own-model-hint = Un fichier de modèle prend en charge les prévisions qu'il couvre jusqu'à ce que vous quittiez cette page.

live-household = Le foyer
live-household-hint = Cet écran peut suivre jusqu'à { $most } personnes, chacune avec son site, ses limites et son alarme.
live-named = { $name } : { $text }
live-waiting = En attente du site…
live-whose = Risques et réglages pour
live-chances-of = { $name } : Risques
live-data-of = { $name } : Site et données
live-summary-of = Ouvrir le bilan et les schémas pour { $name }
live-pause-title = Pause
live-pause-of = Mettre en pause les alertes pour { $name } seulement, par exemple pour changer de capteur :
live-sensitivity-basis-of = Ce que chaque niveau aurait donné pour { $name } sur { $days ->
        [one] le dernier jour
       *[other] les { $days } derniers jours
    } de mesures :
live-name = Prénom
live-name-optional = Prénom de la personne qui porte le capteur (facultatif)
live-name-first = À qui est le site { $site }, que vous suivez déjà ?
live-new-person = La nouvelle personne
live-their-address = Adresse du site de cette personne
live-remember-all = Mémoriser les adresses et les jetons de tout le monde sur cet appareil
live-add = Ajouter une personne
live-add-confirm = Suivre aussi cette personne
live-rename = Changer le prénom
live-remove = Ne plus suivre { $name }
live-remove-hint = Cette page ne donnera plus d'alerte pour { $name }, et oubliera cette adresse et ce jeton.
live-disconnect-all = Déconnecter tout le monde
live-bad-name = Donnez à chaque personne un prénom de 1 à { $most } caractères ordinaires, pour que chaque alerte dise qui elle concerne.
live-same-name = Deux personnes s'appelleraient { $name }. Donnez à chacune son propre prénom.
live-same-site = Ce site est déjà suivi pour { $name }. Un site porte les mesures d'une seule personne : chacune a besoin du sien.
live-too-many = Cette page suit au plus { $most } personnes.

live-config = Créer la configuration de « lowcast watch »
live-config-hint = « lowcast watch » tourne sur un ordinateur qui reste allumé, et fait sonner un téléphone. Ce fichier lui donne les prénoms, les sites et les limites réglés ici.
live-config-first = Le téléphone à faire sonner en premier
live-config-new-topic = Créer un nouveau sujet
live-config-carer-hint = Si vous avez déjà enregistré un fichier, redonnez la même adresse. Pour un nouveau téléphone Android, créez un sujet secret et abonnez-vous-y dans l'application ntfy. Sur un iPhone en mode silencieux, ntfy ne peut pas sonner : utilisez Pushover, sous la forme pover://USER@TOKEN. Cette adresse est écrite dans le fichier.
live-config-second = Le téléphone à faire sonner si le premier ne répond pas (facultatif)
live-config-bad-carer = Écrivez l'adresse d'un téléphone sous la forme https://ntfy.sh/un-long-nom-secret, pover://USER@TOKEN ou jsons://HOST/PATH.
live-config-tokens = Mettre aussi les jetons des sites dans le fichier. Quiconque l'obtient pourra lire les mesures.
live-config-save = Enregistrer { $file }
live-config-move = Copiez { $file } sur l'ordinateur qui reste allumé, et ouvrez un terminal dans son dossier.
live-config-token-step = À côté, créez un fichier { $file } qui ne contient que le jeton pour { $name }.
live-config-drill = Réussissez l'exercice, chaque téléphone verrouillé et en silencieux :
live-config-start = Lancez l'alarme. Aucun téléphone ne sonne tant que ceci ne tourne pas :
live-file-top = Le foyer de Lowcast, depuis la page en direct. Ce fichier contient des secrets. Après une modification, relancez l'alarme.
live-file-carers = Le téléphone de chaque aidant : un sujet ntfy, ou pover://USER@TOKEN pour Pushover.
live-file-token = Mettez le jeton dans un fichier de ce nom à côté de celui-ci, ou écrivez ici token = "…".
live-file-order = Les aidants, dans l'ordre où ils sont appelés.
live-file-limits = Les limites sont en mg/dL, ou en mmol/L sous 35. La sensibilité va de 1 à 5. Avec high = false, aucune hyper ne sonne.
live-file-schedule = Pour une autre limite la nuit, retirez le # de ces quatre lignes.
