common-as-table = Als Tabelle zeigen
common-working = Einen Moment…
common-cancel = Abbrechen
common-print = Drucken
common-earlier = Früher
common-later = Später
common-unexpected = Etwas ist schiefgegangen. Versuch es noch einmal, und lade die Seite neu, wenn das nicht hilft.
common-live = Sensor live verfolgen
