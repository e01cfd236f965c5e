setup-welcome = Ceci configure l'alarme de Lowcast : quelles mesures suivre, et quels téléphones faire sonner. Gardez chaque téléphone à portée de main. Lowcast n'est pas un dispositif médical : gardez les alarmes du capteur activées.
setup-exists = { $file } existe déjà. Modifiez-le dans un éditeur, ou nommez-en un autre avec --output
setup-no-answer = une question est restée sans réponse. Sans terminal, donnez-la avec { $flag }
setup-first-person = Comment s'appelle la personne qui porte le capteur ?
setup-next-person = Quelqu'un d'autre en porte-t-il un ? Donnez son nom, ou appuyez sur Entrée.
setup-site = Quelle est l'adresse du site Nightscout de { $name } ?
setup-token = Quel est son jeton ? Créez-en un avec le rôle « readable » dans Admin Tools. Pour un site ouvert, appuyez sur Entrée.
setup-site-works = Le site de { $name } répond : { $reading }
    Vérifiez que c'est bien ce qu'affiche le capteur de { $name }.
setup-first-carer = Quel téléphone doit sonner en premier ? Donnez le nom de son propriétaire.
setup-next-carer = Lequel doit sonner faute de réponse ? Donnez un nom, ou appuyez sur Entrée.
setup-phone = Quel téléphone a { $name } ? Tapez android ou iphone.
setup-same-name = ce nom a déjà été donné
setup-android = Sur le téléphone de { $name }, installez l'application gratuite ntfy. Scannez ce code, ou ajoutez-y le sujet { $topic }. Gardez-le secret.
    Dans l'application, activez la livraison instantanée et l'alerte continue pour la priorité maximale. Dans les réglages Android de ntfy, autorisez-la à ignorer Ne pas déranger et à utiliser la batterie sans restriction.
setup-iphone = Pushover peut réveiller un iPhone en mode silencieux, pas ntfy. Sur le téléphone de { $name }, installez Pushover, payant une seule fois, et activez ses alertes critiques pour la priorité d'urgence.
    Ouvrez ensuite https://pushover.net/apps/build et créez une application nommée Lowcast.
setup-pushover-user = Quelle est la clé d'utilisateur qu'affiche l'application ?
setup-pushover-token = Quel est le jeton d'API de la nouvelle application ?
setup-wrote = { $file } a été écrit. Il contient des secrets : gardez-le privé.
setup-start = Rien n'est encore surveillé. Pour lancer l'alarme, maintenant et à chaque démarrage de cet ordinateur, exécutez :
setup-run = Rien n'est encore surveillé. Pour lancer l'alarme, exécutez ceci et laissez-le tourner :
setup-again = Pour refaire l'exercice : { $command }
setup-file-top = Le foyer de Lowcast. Après une modification, relancez l'alarme. Ce fichier contient des secrets.
setup-file-carers = Dans l'ordre où ils sont appelés.
setup-file-options = Retirez le # d'une ligne pour l'utiliser. Les limites sont en mg/dL ou en mmol/L.
drill-lock = Exercice pour le téléphone { $number }, par { $route }. Verrouillez-le et mettez-le en silencieux, comme la nuit.
drill-enter = Appuyez sur Entrée pour commencer.
drill-waiting = L'alerte est en route. Si elle aurait réveillé quelqu'un qui dort, répondez-y sur le téléphone.
drill-answered = Elle a reçu une réponse.
drill-one-way = Elle a été remise. Cette voie ne peut pas répondre : vérifiez qu'elle a fait ce qu'il faut.
drill-escalation = Le téléphone { $first } va sonner de nouveau : n'y répondez PAS. Une minute plus tard, le suivant sonne. Ne répondez que sur le téléphone { $number }.
drill-dead = Voici maintenant le message d'une surveillance en panne. Il sonnera dans une minute sur le téléphone { $number } ; répondez-y.
drill-unanswered = l'exercice a échoué : aucune réponse du téléphone { $number }. Vérifiez qu'il est abonné, connecté, et autorisé à sonner en mode silencieux
drill-passed = L'exercice est réussi.
setup-same-site = C'est le site de { $name }. Chaque personne a le sien.
setup-which-phone = Tapez android ou iphone. Un Samsung ou un Pixel est un android.
