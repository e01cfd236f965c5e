summary-night-rule = An episode counts as night if 15 minutes of it fall between 00:00 and 06:00.
