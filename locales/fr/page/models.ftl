models-title = Modèles et méthode

models-scalogram = Les variations du dernier jour, vues par un modèle
models-scalogram-intro = Le modèle à 24 heures trie les variations de votre dernier jour selon leur durée : les rapides en bas, les lentes en haut. Plus la couleur est vive, plus la variation est grande.
models-scalogram-caption = Variations de la glycémie selon leur durée, { $period }
models-peak = Pic
models-trough = Creux
models-swing = Durée de la variation
models-highest-peak = Pic le plus haut
models-deepest-trough = Creux le plus profond

models-backend = Où les prévisions sont calculées
models-choice-auto = Automatique
models-choice-cpu = CPU
models-choice-webgpu = WebGPU
models-on-webgpu = Sur le processeur graphique de cet appareil (WebGPU), qui a donné les mêmes résultats que le CPU lors d'une vérification.
models-on-chosen = Sur le CPU de cet appareil, selon votre choix.
models-on-no_gpu = Sur le CPU de cet appareil, car ce navigateur ne propose pas de processeur graphique pour WebGPU.
models-on-gpu_pending = Sur le CPU de cet appareil, le temps de charger et de vérifier WebGPU.
models-on-gpu_mismatch = Sur le CPU de cet appareil, car WebGPU a donné des résultats différents lors d'une vérification.
models-on-gpu_failed = Sur le CPU de cet appareil, car WebGPU a échoué.

models-cards = Fiches des modèles utilisés
models-authors-words = Cette fiche reprend les mots de son auteur.
models-leaky = Ce modèle a été testé sur des données qui recoupent celles de son apprentissage. Ses chiffres sont trop beaux : attendez-vous à ce qu'il fasse bien moins bien pour vous.
models-counts-current = Son test a compté comme des réussites des personnes déjà en hypo : ses chiffres paraissent donc meilleurs que ne le sont ses prévisions.
models-fitted = Ce modèle a été ajusté pour une personne après la mesure de ces chiffres, et ne convient à personne d'autre.
models-no-figures = Cette fiche ne donne aucun résultat de test : impossible donc de savoir ce que vaut le modèle.
models-tasks = Prévision
models-task-curve = La courbe
models-task-within = { $direction ->
    [high] Une hyper d'ici { $duration }
   *[low] Une hypo d'ici { $duration }
}
models-author = Auteur
models-architecture = Réseau
models-data = Entraîné sur
models-split = Méthode de test
models-findings = Constats
models-limits = Limites
models-figures = Résultats, avec intervalles à 95 %
models-people = Mesuré sur
models-part = { $part ->
    [test] Test
    [validation] Validation
   *[other] { $part }
}
models-metric = Indicateur
models-model = Modèle
models-baseline = Règle simple

models-load = Utiliser un autre modèle
models-load-intro = Un fichier de modèle créé avec « lowcast train » prend en charge les prévisions qu'il couvre. Vous voyez d'abord sa fiche.
models-pick = Choisir un fichier de modèle
models-see-card = Voir la fiche du modèle { $name }
models-checking = Vérification du modèle…
models-offer = Utiliser « { $name } » ?
models-use = Utiliser ce modèle
models-loaded = { $count ->
    [one] { $count } modèle que vous avez chargé est utilisé.
   *[other] { $count } modèles que vous avez chargés sont utilisés.
}
models-unload = Revenir aux modèles de Lowcast
models-taken-over = Non utilisé : un modèle chargé plus tard fait ses prévisions.
models-remove = Retirer
models-remove-named = Retirer { $name }
models-race = Chronométrer les deux
models-race-intro = Relit vos 90 derniers jours sur le CPU et sur WebGPU. Ensuite, « Automatique » fait les relectures sur le plus rapide.
models-racing = Chronométrage…
models-race-result = CPU : { $cpu } ms. WebGPU : { $webgpu } ms. « Automatique » fait désormais les relectures sur { $faster ->
    [webgpu] WebGPU.
   *[cpu] le CPU.
}
models-race-cpu-alone = CPU : { $cpu } ms. WebGPU n'est pas utilisable ici, et n'a donc pas été chronométré.
