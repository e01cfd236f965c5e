change-title = Un changement a-t-il aidé ?
change-intro = Une nouvelle dose, un réglage de pompe ou une habitude : indiquez son premier jour, et voyez ce qui diffère plus que vos semaines ne le font déjà.
change-date = J'ai changé quelque chose le
change-days = De chaque côté
change-before = Avant
change-after = Après
change-chart = Votre journée type avant et après, en { $unit }. Chaque ligne est la médiane, et sa bande contient la moitié des mesures.
