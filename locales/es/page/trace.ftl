trace-title = Tus lecturas
trace-chart = Glucosa a lo largo del tiempo, en { $unit }
trace-zoom-in = Acercar
trace-zoom-out = Alejar
trace-help-mouse = Señala para leer un valor. Arrastra sobre el gráfico para acercar.
trace-help-touch = Toca para leer un valor. Desliza a los lados para moverte en el tiempo.
trace-help-keys = Las flechas izquierda y derecha recorren las lecturas, más deprisa con Mayús. Re Pág y Av Pág mueven en el tiempo. Más y menos acercan y alejan.
trace-empty = No hay lecturas en este tramo.
trace-no-reading = sin lectura
trace-zoom-for-events = Acerca el gráfico para ver las comidas y la insulina.
trace-more = { $count } más

trace-low = Episodio bajo
trace-high = Episodio alto
trace-low-episode = Episodio bajo de { $duration }, con mínimo de { $glucose }
trace-high-episode = Episodio alto de { $duration }, con máximo de { $glucose }
trace-meal = Comida
trace-rapid = Insulina rápida
trace-long = Insulina lenta
trace-grams = { $amount } g
trace-servings = { $amount } rac.
trace-units = { $amount } U

trace-marked = Día marcado
trace-mark-shown = Día marcado { $index } de { $count }: { $day }
trace-mark-previous = Día marcado anterior
trace-mark-next = Día marcado siguiente

trace-table-whole = Todas las lecturas a la vista.
trace-table-thinned = Las lecturas más bajas y más altas a la vista. Acerca el gráfico para verlas todas.
trace-table-no-events = Hay demasiados episodios, comidas y dosis para listarlos.
trace-table-time = Hora
trace-table-what = Lectura o evento
