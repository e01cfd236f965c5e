//! How to read the patterns: the fourth part of the paper's report.

use super::HelpText;
use super::writer::{Phrase, Writer};
use crate::patterns::Blocking;

pub(super) const CAUTION: Phrase = [
    "Patterns describe your past. They do not show causes and are not dosing advice: talk them \
     over with your diabetes team. Lowcast is not a medical device and does not replace your \
     sensor's alarms.",
    "Los patrones describen tu pasado. No muestran causas ni son consejos de dosis: coméntalos \
     con tu equipo de diabetes. Lowcast no es un producto sanitario y no sustituye las alarmas de \
     tu sensor.",
];

const PATTERN: [Phrase; 2] = [
    ["What is a pattern?", "¿Qué es un patrón?"],
    [
        "A few conditions that, when they all held together, were often followed by a low, a high \
         or a very high reading. One reading past the limit is enough to count. Very high readings \
         count as highs too. Compare the pattern's share with the share otherwise: the wider the \
         difference, the more it tells you.",
        "Unas pocas condiciones que, cuando se cumplían todas a la vez, iban seguidas a menudo de \
         glucosa baja, alta o muy alta. Basta una lectura fuera del límite. La glucosa muy alta \
         cuenta también como alta. Compara el porcentaje del patrón con el de los demás casos: \
         cuanto mayor es la diferencia, más te dice.",
    ],
];

const BLOCK: Phrase = ["What is a block?", "¿Qué es un bloque?"];
const MEAL_BLOCK: Phrase = [
    "The time from 2 hours before a logged meal until 4 hours after it. Each day's meals are \
     numbered from 1, and block 0 is the rest of the day. When meals are close together their \
     blocks overlap, and a reading or a dose counts in each.",
    "El tiempo desde 2 horas antes de una comida anotada hasta 4 horas después. Las comidas de \
     cada día se numeran desde 1, y el bloque 0 es el resto del día. Si dos comidas están \
     próximas, sus bloques se solapan y una lectura o una dosis cuenta en ambos.",
];
const QUARTER_BLOCK: Phrase = [
    "A quarter of the day: 1 is the night (00:00–06:00), 2 the morning, 3 the afternoon and 4 the \
     evening (18:00–24:00).",
    "Un cuarto del día: 1 es la madrugada (00:00–06:00), 2 la mañana, 3 la tarde y 4 la noche \
     (18:00–24:00).",
];

const MOMENT: Phrase = ["When do the conditions apply?", "¿En qué momento valen las condiciones?"];
const AT_MEALS: Phrase = [
    "At each logged meal, and again every 4 hours until the next one. They use only what was known \
     at that moment. Moments when you were already low are left out of the patterns for lows, and \
     likewise for highs.",
    "En cada comida anotada, y de nuevo cada 4 horas hasta la siguiente. Solo usan lo que se sabía \
     en ese momento. Los momentos en que ya tenías la glucosa baja no cuentan para los patrones de \
     glucosa baja, y lo mismo con la alta.",
];
const AT_QUARTERS: Phrase = [
    "As each block begins. They use only what was known at that moment. Blocks that began low are \
     left out of the patterns for lows, and likewise for highs.",
    "Al empezar cada bloque. Solo usan lo que se sabía en ese momento. Los bloques que empezaron \
     con glucosa baja no cuentan para los patrones de glucosa baja, y lo mismo con la alta.",
];
const AT_READINGS: Phrase = [
    "At any reading. The pattern speaks of the block after that reading's block.",
    "En cualquier lectura. El patrón se refiere al bloque que sigue al de esa lectura.",
];

const CONFIRMED: [Phrase; 2] = [
    ["Confirmed or tentative?", "¿Confirmado o provisional?"],
    [
        "Any record holds coincidences. A pattern is confirmed only if, on later days that played \
         no part in finding it, it came true on at least three days and more often than chance \
         would explain. The rest are tentative: they may be real, or luck. The days that a pattern \
         was found in flatter it, so the figures from the days kept for checking are the fairer \
         guide. A weaker pattern raised the chance, but came true less reliably.",
        "En cualquier registro hay coincidencias. Un patrón solo se confirma si, en días \
         posteriores que no se usaron para encontrarlo, se cumplió al menos tres días y más veces \
         de lo que explica el azar. Los demás son provisionales: pueden ser reales o casualidad. \
         Los días en que se encontró un patrón lo favorecen, así que las cifras de los días \
         reservados son mejor guía. Un patrón más débil aumentó la probabilidad, pero se cumplió \
         con menos regularidad.",
    ],
];

const FIGURES: [Phrase; 2] = [
    ["What are samples and impurity?", "¿Qué son las muestras y la impureza?"],
    [
        "A sample is one moment that the tree learned from. It is positive if the low or high \
         followed, and negative if not. A pattern's percentages are of all the tree's samples, \
         positives and negatives. Impurity (Gini) is 0 when a group's samples all ended alike, and \
         0.5 when they are half and half. A long pattern with few samples may be chance even if it \
         is pure.",
        "Una muestra es un momento del que aprendió el árbol. Es positiva si después hubo glucosa \
         baja o alta, y negativa si no. Los porcentajes de un patrón son sobre todas las muestras, \
         positivas y negativas del árbol. La impureza (Gini) es 0 si todas las muestras de un \
         grupo acabaron igual, y 0,5 si son mitad y mitad. Un patrón largo con pocas muestras \
         puede ser casualidad aunque sea puro.",
    ],
];

const TREE: [Phrase; 2] = [
    ["How do I read a tree?", "¿Cómo se lee un árbol?"],
    [
        "From left to right. Each box adds one condition and shows how many of its samples were \
         positive. Orange boxes are mostly positive and blue ones mostly negative; the stronger \
         the colour, the purer. A thick border marks a pattern. Importance is each feature's share \
         of the sorting. AUC is how well such a tree ranks samples that it did not learn from.",
        "De izquierda a derecha. Cada caja añade una condición e indica cuántas de sus muestras \
         fueron positivas. En las naranjas predominan las positivas y en las azules las negativas; \
         cuanto más intenso el color, más pura. Un borde grueso señala un patrón. La importancia \
         es lo que aporta cada variable a la separación. El AUC mide lo bien que un árbol así \
         ordena muestras de las que no aprendió.",
    ],
];

const DAY: [Phrase; 2] = [
    ["How do I read a day?", "¿Cómo se lee un día?"],
    [
        "Dots are readings, and the line is a smooth curve through them, which can round off a \
         brief low. The green band is the target range. Numbered bars are blocks, and triangles \
         are meals. SD (standard deviation) is how widely glucose was spread, and MAGE is the \
         average size of its larger swings.",
        "Los puntos son lecturas y la línea es una curva suavizada, que puede disimular una bajada \
         breve. La banda verde es el rango objetivo. Las barras numeradas son bloques, y los \
         triángulos, comidas. La DE (desviación estándar) indica la dispersión de la glucosa, y el \
         MAGE, el tamaño medio de sus oscilaciones grandes.",
    ],
];

impl Writer<'_> {
    pub(super) fn help(&self) -> Vec<HelpText> {
        let (block, moment) = match self.found.blocking {
            Blocking::Meals => (MEAL_BLOCK, AT_MEALS),
            Blocking::TimeOfDay => (QUARTER_BLOCK, AT_QUARTERS),
        };
        let moment = if self.is_paper() { AT_READINGS } else { moment };
        let topics = [PATTERN, [BLOCK, block], [MOMENT, moment], CONFIRMED, FIGURES, TREE, DAY];
        let written = |&[question, answer]: &[Phrase; 2]| HelpText {
            question: self.say(question).into(),
            answer: self.say(answer).into(),
        };
        topics.iter().map(written).collect()
    }
}
