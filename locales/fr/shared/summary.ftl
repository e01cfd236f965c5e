summary-night-rule = Un épisode compte pour la nuit si 15 minutes tombent entre 00:00 et 06:00.
