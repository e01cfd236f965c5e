notes-error-length = Une note compte de 1 à { $most } caractères.
notes-error-time = Une note ne peut pas dater du { $date }, qui est à plus d'un an de vos mesures.
tags-none = Il n'y a pas encore de note sur un jour avec des mesures. Notez le même mot, comme « football », cinq jours ou plus, et Lowcast comparera ces jours et les nuits suivantes aux autres.
tags-heading = { $tag }, sur { $days } jours
tags-others = Autres
tags-own = Ceux-ci
tags-hours = { $when ->
    [day] le jour même
    [night] la nuit suivante
   *[next] le lendemain
}
tags-row-low = Hypo { $hours }
tags-row-mean = Moyenne { $hours }
tags-lows = { $when ->
    [day] Journées avec une hypo : { $own } avec « { $tag } », et { $others } sinon.
    [night] Nuits avec une hypo : { $own } après « { $tag } », et { $others } sinon.
   *[next] Journées avec une hypo : { $own } au lendemain de « { $tag } », et { $others } sinon.
}
tags-mean = { $when ->
    [day] Votre moyenne était de { $own } { $unit } les jours avec « { $tag } », et de { $others } sinon.
    [night] Votre moyenne était de { $own } { $unit } les nuits après « { $tag } », et de { $others } sinon.
   *[next] Votre moyenne était de { $own } { $unit } au lendemain de « { $tag } », et de { $others } sinon.
}
tags-caution = { $count ->
    [one] Un mot-clé a été testé.
   *[other] { $count } mots-clés ont été testés, et chaque verdict en tient compte.
} La nuit va de 00:00 à 06:00. Un écart ne prouve pas sa cause, et vous avez pu écrire une note à cause d'une hypo.
tags-rare = Il faut cinq jours pour en juger, et ceux-ci en ont moins : { $tags }.
meals-none = Aucun repas noté n'a de mesures pour les trois heures suivantes.
meals-time = Heure
meals-rise = Hausse
meals-course = Glycémie
meals-carbs = Glucides
meals-note = Note
meals-up-to = de { $start } à { $peak }, après { $time }
meals-no-higher = pas au-dessus de { $start }
meals-groups = Hausse moyenne, par note
meals-group = { $tag } ({ $meals } repas)
meals-key = La hausse va jusqu'à la mesure la plus haute en trois heures, et peut donc inclure celle d'un repas suivant. Ce qui est pris pendant une hypo est écarté. Une note se rapporte à un repas situé à moins d'une demi-heure.
