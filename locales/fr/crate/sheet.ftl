sheet-error-too-long = La fiche a de la place pour un nom de { $name } caractères, et des questions de { $questions } en tout.
sheet-title = Pour ma consultation
sheet-findings = Ce qui ressort
sheet-questions = Mes questions
sheet-profile-key = La ligne est la médiane. La bande foncée contient la moitié des mesures, et la claire 9 sur 10. Le vert est la cible.
sheet-worst = Les pires hypos ({ $count } sur { $of })
sheet-change = Avant et après un changement
sheet-change-key = La journée type, en { $unit } : avant en pointillés, après en trait plein. Chaque bande contient la moitié des mesures.
sheet-days = Les derniers jours de la période
sheet-days-key = Chaque jour va de minuit à minuit et montre son temps dans la cible. ▼ compte ses hypos.
sheet-on-days = { $days ->
    [one] { $amount } (noté un jour)
   *[other] { $amount } (noté { $days } jours)
}
sheet-logged = Insuline et glucides pour un jour moyen de la période : { $amounts }. Le débit de base d'une pompe n'est pas compté.
sheet-notes = Mes dernières notes ({ $count } sur { $of })
