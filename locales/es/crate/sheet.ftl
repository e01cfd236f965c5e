sheet-error-too-long = En la hoja caben un nombre de { $name } caracteres y preguntas de { $questions } en total.
sheet-title = Para mi consulta
sheet-findings = Lo que destaca
sheet-questions = Mis preguntas
sheet-profile-key = La línea es la mediana. La banda oscura contiene la mitad de las lecturas, y la clara, 9 de cada 10. El verde es el rango.
sheet-worst = Las peores bajadas ({ $count } de { $of })
sheet-change = Antes y después de un cambio
sheet-change-key = El día típico, en { $unit }: antes en línea discontinua, y después en continua. Cada banda contiene la mitad de las lecturas.
sheet-days = Los últimos días del periodo
sheet-days-key = Cada día va de medianoche a medianoche y muestra su tiempo en rango. ▼ cuenta sus bajadas.
sheet-on-days = { $days ->
    [one] { $amount } (anotado un día)
   *[other] { $amount } (anotado { $days } días)
}
sheet-logged = Insulina e hidratos en un día medio del periodo: { $amounts }. No se incluye la basal de una bomba.
sheet-notes = Mis últimas notas ({ $count } de { $of })
