//! Warnings, the method and the night effects in words.

use super::NightText;
use super::outcomes::DAYS;
use super::writer::{Phrase, Writer};
use crate::glucose::{HIGH, LOW};
use crate::patterns::nights::DAWN_RISE_MG_DL;
use crate::patterns::{Blocking, CarbMeasure, NightCount, PatternWarning};

const NIGHTS: Phrase = ["night|nights", "noche|noches"];

impl Writer<'_> {
    pub(super) fn warning(&self, warning: PatternWarning) -> String {
        let (phrase, value) = match warning {
            PatternWarning::PaperMethod => (
                [
                    "This is the paper's method, for comparison. It counts every reading as a \
                     sample and can use readings that had not yet happened, so its patterns look \
                     surer than they are.",
                    "Este es el método del artículo, para comparar. Cuenta cada lectura como una \
                     muestra y puede usar lecturas que aún no habían ocurrido, así que sus \
                     patrones parecen más seguros de lo que son.",
                ],
                None,
            ),
            PatternWarning::TimeOfDayFallback { meals: 0 } => (
                [
                    "No meals are logged, so each day is divided by time of day instead.",
                    "No hay comidas anotadas, así que cada día se divide por horas.",
                ],
                None,
            ),
            PatternWarning::TimeOfDayFallback { meals } => (
                [
                    "Too few meals are logged ({} in all), so each day is divided by time of day \
                     instead.",
                    "Hay muy pocas comidas anotadas ({} en total), así que cada día se divide por \
                     horas.",
                ],
                Some(meals.to_string()),
            ),
            PatternWarning::FewMeals { per_day } => (
                [
                    "Fewer than three meals a day are logged ({} on average). Missing meals make \
                     the patterns less reliable.",
                    "Hay menos de tres comidas anotadas al día ({} de media). Las que faltan hacen \
                     que los patrones sean menos fiables.",
                ],
                Some(self.number((per_day * 100.0).floor() / 100.0, 2)),
            ),
            PatternWarning::FewDays { days } => (
                [
                    "The usable readings come to only {}. Confirming a pattern usually takes a \
                     month or more.",
                    "Las lecturas utilizables suman solo {}. Confirmar un patrón suele requerir \
                     un mes o más.",
                ],
                Some(self.count(days.round() as usize, DAYS)),
            ),
            PatternWarning::DroppedPeriods { hours, .. } => {
                let length = if hours < 48.0 {
                    self.count((hours.round() as usize).max(1), ["hour|hours", "hora|horas"])
                } else {
                    self.count((hours / 24.0).round() as usize, DAYS)
                };
                let phrase = match self.found.blocking {
                    Blocking::Meals => [
                        "Stretches of readings under 24 hours long, or with no logged meal, were \
                         left out: about {} in all.",
                        "Se han omitido los tramos de lecturas de menos de 24 horas o sin comidas \
                         anotadas: alrededor de {} en total.",
                    ],
                    Blocking::TimeOfDay => [
                        "Stretches of readings under 24 hours long were left out: about {} in all.",
                        "Se han omitido los tramos de lecturas de menos de 24 horas: alrededor de \
                         {} en total.",
                    ],
                };
                (phrase, Some(length))
            }
            PatternWarning::MixedCarbs { meals } => {
                let phrase = match self.found.carb_measure {
                    CarbMeasure::Grams => [
                        "Rules about carbohydrate count grams, and leave out the meals logged in \
                         servings or without an amount ({}).",
                        "Las reglas sobre hidratos cuentan gramos y omiten las comidas anotadas \
                         en raciones o sin cantidad ({}).",
                    ],
                    CarbMeasure::Servings => [
                        "Rules about carbohydrate count servings, and leave out the meals logged \
                         in grams ({}).",
                        "Las reglas sobre hidratos cuentan raciones y omiten las comidas anotadas \
                         en gramos ({}).",
                    ],
                };
                (phrase, Some(meals.to_string()))
            }
            PatternWarning::DosesWithoutAmount { doses } => (
                [
                    "Doses logged without an amount ({}) count as one unit each, so the insulin \
                     figures are not real units.",
                    "Las dosis anotadas sin cantidad ({}) cuentan como una unidad cada una, así \
                     que las cifras de insulina no son unidades reales.",
                ],
                Some(doses.to_string()),
            ),
        };
        self.fill(phrase, value.as_deref().as_slice())
    }

    pub(super) fn method(&self) -> String {
        let blocks = self.say(match self.found.blocking {
            Blocking::Meals => [
                "Your days are divided into blocks: one around each logged meal, and the time \
                 between them.",
                "Tus días se dividen en bloques: uno en torno a cada comida anotada, y el tiempo \
                 entre ellas.",
            ],
            Blocking::TimeOfDay => [
                "Your days are divided into four blocks of six hours: night, morning, afternoon \
                 and evening.",
                "Tus días se dividen en cuatro bloques de seis horas: madrugada, mañana, tarde y \
                 noche.",
            ],
        });
        let mut days = self.found.days.iter();
        match days.find(|day| Some(&day.date) == self.found.unseen_from.as_ref()) {
            Some(unseen) => self.fill(
                [
                    "{} Patterns were looked for in the days before {}, and are confirmed only if \
                     they also held from then on.",
                    "{} Los patrones se buscan en los días anteriores al {} y solo se confirman \
                     si también se mantienen desde entonces.",
                ],
                &[blocks, &self.date(unseen.day)],
            ),
            None => blocks.into(),
        }
    }

    fn nights(&self, count: &NightCount) -> String {
        let seen = count.days.len().to_string();
        self.fill(["{} of {}", "{} de {}"], &[&seen, &self.count(count.nights, NIGHTS)])
    }

    pub(super) fn dawn_rise(&self) -> NightText {
        let count = &self.found.nights.dawn_rise;
        let finding = if count.nights == 0 {
            self.fill(["No night could be judged.", "No se ha podido valorar ninguna noche."], &[])
        } else {
            self.fill(
                ["Glucose rose towards morning on {}.", "La glucosa subió hacia la mañana en {}."],
                &[&self.nights(count)],
            )
        };
        let definition = self.fill(
            [
                "A rise of {} or more from the lowest reading since 03:00 to 07:00, or to an \
                 earlier logged breakfast. Nights with a low or a logged snack are left out. An \
                 early breakfast that was not logged looks the same.",
                "Una subida de {} o más desde la lectura más baja a partir de las 03:00 hasta las \
                 07:00, o hasta un desayuno anotado antes. Se omiten las noches con glucosa baja \
                 o con comida anotada. Un desayuno temprano sin anotar se ve igual.",
            ],
            &[&self.glucose(DAWN_RISE_MG_DL)],
        );
        let heading = self.say(["Dawn rise", "Subida del alba"]).into();
        NightText { heading, finding, definition, days: count.days.clone() }
    }

    pub(super) fn rebound(&self) -> NightText {
        let nights = &self.found.nights;
        let (after_low, otherwise) = (&nights.rebound, &nights.high_without_low);
        let finding = match (after_low.nights, otherwise.nights) {
            (0, 0) => self
                .fill(["No night could be judged.", "No se ha podido valorar ninguna noche."], &[]),
            (0, nights) => self.fill(
                [
                    "The sensor recorded no low in the {} that could be judged.",
                    "El sensor no registró glucosa baja en {} con datos suficientes.",
                ],
                &[&self.count(nights, NIGHTS)],
            ),
            _ => self.fill(
                [
                    "The morning was high after {} with a low, against {} without one.",
                    "La mañana empezó alta tras {} con glucosa baja, frente a {} sin ella.",
                ],
                &[&self.nights(after_low), &self.nights(otherwise)],
            ),
        };
        let definition = self.fill(
            [
                "A reading under {} after midnight, then over {} at 07:00, or at an earlier \
                 logged breakfast. Eating to treat the low can cause this too.",
                "Una lectura de menos de {} pasada la medianoche, y más de {} a las 07:00 o en un \
                 desayuno anotado antes. Comer para tratar la bajada también puede causarlo.",
            ],
            &[&self.glucose(LOW), &self.glucose(HIGH)],
        );
        let heading = self.say(["Rebound after a night low", "Rebote tras una bajada nocturna"]);
        NightText { heading: heading.into(), finding, definition, days: after_low.days.clone() }
    }
}
