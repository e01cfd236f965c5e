site-fetched = { $site } : { $days ->
        [one] le dernier jour a été récupéré
       *[other] les { $days } derniers jours ont été récupérés
    }. --history en règle le nombre.
site-history-failed = Le site a échoué avant d'avoir envoyé tous les jours demandés. Réessayez, ou demandez-en moins avec --history.
input-give-zone = Indiquez le vôtre avec --tz, par exemple --tz Europe/Madrid.
input-give-flag = Précisez-le avec { $first } ou { $second }.

watch-started = Suivi de { $site }. Lowcast n'est pas un dispositif médical : gardez les alarmes de votre capteur activées.
watch-running-already = un autre lowcast watch suit déjà ce site et publie sur ce sujet
watch-state-damaged = { $file } est endommagé : une alerte pourrait donc être répétée.
watch-state-unwritable = Un redémarrage pourrait répéter ou perdre une alerte : { $cause }
watch-not-a-topic = --notify attend l'URL d'un sujet, comme https://ntfy.sh/un-long-nom-secret
watch-post-unanswered = Le serveur ntfy n'a pas répondu.
watch-post-refused = Le serveur ntfy a refusé l'envoi avec le code { $status }. { $status ->
        [401] Vérifiez le nom d'utilisateur et le mot de passe du sujet.
        [403] Vérifiez le nom d'utilisateur et le mot de passe du sujet.
        [404] Vérifiez l'URL du sujet, et que le serveur est bien ntfy 2.16 ou plus récent.
        [429] Sa limite de messages est atteinte.
       *[other] Vérifiez le serveur.
    }
watch-post-retrying = Lowcast continue d'essayer ; en attendant, aucune alerte n'arrive sur votre téléphone.

watch-test-title = Lowcast : alerte de test
watch-test-body = Voici comment une alerte arrivera. Vérifiez qu'elle vous réveillerait.
watch-test-sent = L'alerte de test a été envoyée. Vérifiez que votre téléphone a sonné.
watch-dead-title = Lowcast ne surveille plus
watch-dead-body = Rien n'est arrivé de lowcast watch depuis { $minutes } minutes. Vous n'en recevrez aucune alerte tant qu'il ne sera pas relancé.
