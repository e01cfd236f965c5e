sheet-error-too-long = Auf das Blatt passen ein Name mit { $name } Zeichen und Fragen mit insgesamt { $questions }.
sheet-title = Für meinen Arzttermin
sheet-findings = Was auffällt
sheet-questions = Meine Fragen
sheet-profile-key = Die Linie ist der Median. Das dunkle Band enthält die Hälfte der Messwerte, das helle 9 von 10. Grün ist der Zielbereich.
sheet-worst = Die schwersten Unterzuckerungen ({ $count } von { $of })
sheet-change = Vor und nach einer Änderung
sheet-change-key = Der typische Tag, in { $unit }: davor gestrichelt, danach durchgezogen. Jedes Band enthält die Hälfte der Messwerte.
sheet-days = Die letzten Tage des Zeitraums
sheet-days-key = Jeder Tag reicht von Mitternacht bis Mitternacht und zeigt seine Zeit im Zielbereich. ▼ zählt seine Unterzuckerungen.
sheet-on-days = { $days ->
    [one] { $amount } (an einem Tag eingetragen)
   *[other] { $amount } (an { $days } Tagen eingetragen)
}
sheet-logged = Insulin und Kohlenhydrate an einem mittleren Tag des Zeitraums: { $amounts }. Die Basalrate einer Pumpe ist nicht enthalten.
sheet-notes = Meine letzten Notizen ({ $count } von { $of })
