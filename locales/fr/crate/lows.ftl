lows-error-no-low = Aucune hypo n'était en cours le { $time }.
lows-start = Début
lows-length = Durée
lows-lowest = Minimum
lows-dose = Dernière dose
lows-meal = Dernier repas
lows-rebound = Rebond à
lows-warning = Avertissement
lows-key = La dose et le repas sont les derniers notés dans les six heures précédentes. Le rebond est la mesure la plus haute des deux heures suivantes. Les pires hypos sont les plus profondes et les plus longues.
lows-before = { $what }, { $time } avant
lows-warned = { $time } avant
lows-not-warned = aucun à temps
lows-marked = { $start } (appui)
lows-insulin = { $insulin ->
    [long] lente
   *[rapid] rapide
}
lows-units = { $amount } U { $kind }
lows-grams = { $amount } g
lows-servings = { $amount } port.
lows-food = sans quantité
lows-figures = { $lows ->
    [one] { $lows } hypo, { $share } du temps sous { $low } et { $deeper } sous { $very_low }
   *[other] { $lows } hypos, { $share } du temps sous { $low } et { $deeper } sous { $very_low }
}
lows-pressure = { $count ->
    [one] Vous avez attribué une hypo à un appui sur le capteur. Avec elle, comme dans tous les autres chiffres : { $with }. Sans elle : { $without }.
   *[other] Vous avez attribué { $count } hypos à un appui sur le capteur. Avec elles, comme dans tous les autres chiffres : { $with }. Sans elles : { $without }.
}
