common-as-table = Als Tabelle zeigen
common-working = Einen Moment…
common-cancel = Abbrechen
common-print = Drucken
common-earlier = Früher
common-later = Später
common-unexpected = Etwas ist schiefgegangen: { $cause }
common-live = Sensor live verfolgen
