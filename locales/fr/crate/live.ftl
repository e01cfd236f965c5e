alerts-no-such-level = la sensibilité doit être comprise entre 1 et 5
alerts-other-record = la relecture a été faite à partir d'un autre relevé
live-address-unreadable = Ce n'est pas l'adresse d'un site. Elle doit ressembler à https://my.site ou à http://127.0.0.1:17580.
live-address-has-secret = Cette adresse contient le secret d'API du site, qui permet de modifier vos données. Retirez tout jusqu'au @, et donnez un jeton en lecture seule.
live-days-out-of-range = l'historique doit couvrir de 1 à { $most } jours
live-poll-out-of-range = le délai entre deux requêtes doit être de 1 à 300 secondes
live-no-readings = le site n'a aucune mesure de capteur pour { $days ->
        [one] le dernier jour
       *[other] les { $days } derniers jours
    }
live-values-in-mmol = les valeurs du site semblent être en mmol/L, là où Nightscout attend des mg/dL
live-threshold-out-of-range = le seuil d'hypo doit être de 54 à 90 mg/dL (3,0 à 5,0 mmol/L)
live-high-out-of-range = la limite d'hyper doit être de 140 à 400 mg/dL (7,8 à 22,2 mmol/L), et sa durée de 240 minutes au plus
