change-title = Hat eine Änderung geholfen?
change-intro = Eine neue Dosis, Pumpeneinstellung oder Gewohnheit: Gib ihren ersten Tag an und sieh, was sich stärker unterscheidet als deine Wochen ohnehin.
change-date = Ich habe etwas geändert am
change-days = Je Seite
change-before = Davor
change-after = Danach
change-chart = Dein typischer Tag davor und danach, in { $unit }. Jede Linie ist der Median, und ihr Band enthält die Hälfte der Messwerte.
