network-failed = le réseau n'a pas pu être exécuté : le processeur ou le GPU n'a donné aucun résultat
network-gave-no-number = le réseau n'a pas pu être exécuté : sa sortie n'est pas un nombre
wavelet-scale-out-of-range = l'échelle { $scale } n'est pas comprise entre 1 et 10 000
