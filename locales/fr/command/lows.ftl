lows-none = Il n'y a aucune hypo de 15 minutes ou plus.
