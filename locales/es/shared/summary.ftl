summary-night-rule = Un episodio cuenta como nocturno si 15 minutos de él caen entre las 00:00 y las 06:00.
