pattern-caution = Los patrones describen tu pasado. No muestran causas ni son consejos de dosis: coméntalos con tu equipo de diabetes. Lowcast no es un producto sanitario y no sustituye las alarmas de tu sensor.

pattern-ask-pattern = ¿Qué es un patrón?
pattern-help-pattern = Unas pocas condiciones que, cuando se cumplían todas a la vez, iban seguidas a menudo de glucosa baja, alta o muy alta. Basta una lectura fuera del límite. La glucosa muy alta cuenta también como alta. Compara el porcentaje del patrón con el de los demás casos: cuanto mayor es la diferencia, más te dice.
pattern-ask-block = ¿Qué es un bloque?
pattern-help-block = { $blocking ->
    [meals] El tiempo desde 2 horas antes de una comida anotada hasta 4 horas después. Las comidas de cada día se numeran desde 1, y el bloque 0 es el resto del día. Si dos comidas están próximas, sus bloques se solapan y una lectura o una dosis cuenta en ambos.
   *[time_of_day] Un cuarto del día: 1 es la madrugada (00:00–06:00), 2 la mañana, 3 la tarde y 4 la noche (18:00–24:00).
}
pattern-ask-moment = ¿En qué momento valen las condiciones?
pattern-help-moment = { $samples ->
    [paper] En cualquier lectura. El patrón se refiere al bloque que sigue al de esa lectura.
    [meals] En cada comida anotada, y de nuevo cada 4 horas hasta la siguiente. Solo usan lo que se sabía en ese momento. Los momentos en que ya tenías la glucosa baja no cuentan para los patrones de glucosa baja, y lo mismo con la alta.
   *[time_of_day] Al empezar cada bloque. Solo usan lo que se sabía en ese momento. Los bloques que empezaron con glucosa baja no cuentan para los patrones de glucosa baja, y lo mismo con la alta.
}
pattern-ask-confirmed = ¿Confirmado o provisional?
pattern-help-confirmed = En cualquier registro hay coincidencias. Un patrón solo se confirma si, en días posteriores que no se usaron para encontrarlo, se cumplió al menos tres días y más veces de lo que explica el azar. Los demás son provisionales: pueden ser reales o casualidad. Los días en que se encontró un patrón lo favorecen, así que las cifras de los días reservados son mejor guía. Un patrón más débil aumentó la probabilidad, pero se cumplió con menos regularidad.
pattern-ask-figures = ¿Qué son las muestras y la impureza?
pattern-help-figures = Una muestra es un momento del que aprendió el árbol. Es positiva si después hubo glucosa baja o alta, y negativa si no. Los porcentajes de un patrón son sobre todas las muestras, positivas y negativas del árbol. La impureza (Gini) es 0 si todas las muestras de un grupo acabaron igual, y 0,5 si son mitad y mitad. Un patrón largo con pocas muestras puede ser casualidad aunque sea puro.
pattern-ask-tree = ¿Cómo se lee un árbol?
pattern-help-tree = De izquierda a derecha. Cada caja añade una condición e indica cuántas de sus muestras fueron positivas. En las naranjas predominan las positivas y en las azules las negativas; cuanto más intenso el color, más pura. Un borde grueso señala un patrón. La importancia es lo que aporta cada variable a la separación. El AUC mide lo bien que un árbol así ordena muestras de las que no aprendió.
pattern-ask-day = ¿Cómo se lee un día?
pattern-help-day = Los puntos son lecturas y la línea es una curva suavizada, que puede disimular una bajada breve. La banda verde es el rango objetivo. Las barras numeradas son bloques, y los triángulos, comidas. La DE (desviación estándar) indica la dispersión de la glucosa, y el MAGE, el tamaño medio de sus oscilaciones grandes.
