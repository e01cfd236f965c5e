patterns-working = Buscando patrones…
patterns-show-days =
    { $count ->
        [one] Ver este día en la curva
       *[other] Ver estos { $count } días en la curva
    }
patterns-help = Cómo leer los patrones
patterns-trees = Árboles de decisión
patterns-days = Día a día
patterns-day = Día

patterns-settings = Ajustes de los patrones
patterns-method = Método
patterns-method-past = Solo lo que se sabía entonces
patterns-method-paper = El del artículo, para comparar
patterns-blocking = Dividir los días por
patterns-blocking-auto = Comidas, si hay suficientes
patterns-blocking-meals = Comidas
patterns-blocking-time = Hora del día
patterns-depth = Máximo de condiciones de un patrón
patterns-share = Mínimo de casos de un patrón, en proporción
patterns-impurity = Excepciones admitidas (0 es ninguna; 0,5, la mitad)
patterns-features = Qué puede usar un patrón
patterns-settings-caution = Cuantos más ajustes pruebes, más fácil es que se confirme una coincidencia.
patterns-reset = Restablecer los ajustes

patterns-save = Guardar el informe de patrones
patterns-save-days = Incluir una gráfica de cada día
patterns-save-hint = Un solo archivo que se abre en cualquier navegador y se imprime en papel o PDF. Contiene tus datos de glucosa, pero no tu nombre.
patterns-file-name = lowcast-patrones
patterns-recurring = Qué más se repite
patterns-none-stands-out = Nada más se repite claramente por encima de lo habitual en ti, o hay muy pocos días para saberlo.
patterns-others = También se ha mirado ({ $count })
patterns-checked = Cómo se ha comprobado
patterns-rules = Qué precedió a las bajadas y subidas
patterns-map = Cuándo tienes hipoglucemias
patterns-map-caption = La proporción de días con una hipoglucemia en cada hora, en todo el registro. Las casillas en blanco no tienen lecturas.
patterns-map-never = Ninguno
patterns-dips = Ver todas las caídas
patterns-dip-from = Desde
patterns-dip-to = Hasta
patterns-meals = Tu glucosa después de comer
patterns-meal-start = Comida
patterns-meal-count = { $count ->
    [one] una comida
   *[other] { $count } comidas
}
patterns-breakfast = Desayuno
patterns-lunch = Almuerzo
patterns-dinner = Cena
patterns-window = La franja con más bajadas
