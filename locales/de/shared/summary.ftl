summary-night-rule = Eine Episode zählt zur Nacht, wenn 15 Minuten davon zwischen 00:00 und 06:00 liegen.
