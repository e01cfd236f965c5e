site-fetched = { $site } : { $days ->
        [one] le dernier jour a été récupéré
       *[other] les { $days } derniers jours ont été récupérés
    }. --history en règle le nombre.
site-history-failed = Le site a échoué avant d'avoir envoyé tous les jours demandés. Réessayez, ou demandez-en moins avec --history.
input-give-zone = Indiquez le vôtre avec --tz, par exemple --tz Europe/Madrid.
input-give-flag = Précisez-le avec { $first } ou { $second }.

watch-started = Suivi de { $site }. Lowcast n'est pas un dispositif médical : gardez les alarmes du capteur activées.
watch-running-already = un autre lowcast watch suit déjà ce site et publie sur ce sujet
watch-state-damaged = { $file } est endommagé : une alerte pourrait donc être répétée.
watch-state-unwritable = Un redémarrage pourrait répéter ou perdre une alerte : { $cause }
watch-not-a-topic = une destination est l'URL d'un sujet ntfy, comme https://ntfy.sh/un-long-nom-secret, ou pover://UTILISATEUR@JETON, ou jsons://HÔTE/CHEMIN
watch-post-unanswered = { $route } n'a pas répondu.
watch-post-refused = { $route } a refusé avec le code { $status }. { $status ->
        [400] Vérifiez les clés, ou le nom d'utilisateur et le mot de passe.
        [401] Vérifiez les clés, ou le nom d'utilisateur et le mot de passe.
        [403] Vérifiez les clés, ou le nom d'utilisateur et le mot de passe.
        [404] Vérifiez l'URL. Un serveur ntfy doit être en version 2.16 ou plus récente.
        [429] Sa limite de messages ou de requêtes est atteinte.
       *[other] Vérifiez le serveur.
    }
watch-post-retrying = Lowcast continue d'essayer ; en attendant, rien n'arrive par cette voie.

watch-test-title = alerte de test
watch-test-body = Voici comment une alerte arrivera. Vérifiez qu'elle réveillerait quelqu'un qui dort.
watch-test-sent = L'alerte de test a été envoyée. Vérifiez que le téléphone a sonné.
watch-dead-title = Lowcast ne surveille plus
watch-dead-body = Rien n'est arrivé de lowcast watch depuis { $minutes } minutes. Il ne donnera aucune alerte tant qu'il ne sera pas relancé.
watch-not-a-ping = l'adresse de ping doit être l'URL d'un moniteur, comme https://hc-ping.com/son-id
watch-listen-failed = D'ici là, une réponse donnée par cette voie n'est pas reçue.
watch-dead-title-named = Lowcast ne surveille plus { $names }
watch-title = { $name } : { $title }
watch-answer = Je m'en occupe
watch-pause = Pause de { $duration }
watch-running-title = Lowcast surveille
watch-running-body = L'alarme est en marche. Dernière mesure : { $reading }
watch-stopped-title = arrêté volontairement
watch-stopped-body = Il a été demandé à lowcast watch de s'arrêter. Il ne donnera aucune alerte tant qu'il ne sera pas relancé.
watch-unsent-title = alertes qui n'ont pas pu être envoyées sur le moment
watch-budget-short = Il reste peu de messages ntfy pour aujourd'hui. Jusqu'à minuit UTC, les rappels et les signes de vie s'espacent, pour laisser la place à une nouvelle hypo.
watch-no-sign-of-life = Si cette surveillance s'arrête, personne ne le saura. Ajoutez un sujet ntfy, ou un moniteur à qui envoyer un ping.
watch-bad-name = un nom doit avoir de 1 à 40 caractères, sur une seule ligne
watch-none-running = aucun lowcast watch de ce nom ne tourne pour cet utilisateur de la machine
