change-title = ¿Ayudó un cambio?
change-intro = Una dosis, un ajuste de la bomba o una rutina nuevos: indica su primer día y mira qué difiere más de lo que ya varían tus semanas.
change-date = Cambié algo el
change-days = A cada lado
change-before = Antes
change-after = Después
change-chart = Tu día típico antes y después, en { $unit }. Cada línea es la mediana, y su banda contiene la mitad de las lecturas.
