//! Tests that need the samples or the parts inside. The rest are in `tests/patterns`.

mod chance;
mod features;
mod reference;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::periods::Periods;
use super::samples::{self, Samples};
use super::{PatternOptions, days, stats};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Carbs, Dose, Insulin, Meal, Moment, Reading, Record};

/// A Monday.
const START_S: i64 = 20_003 * DAY;

/// Four meals a day. Five hours after a meal of 90 g or more a low comes 19 times in 20; after a
/// smaller one, once in 10. Highs come at random.
fn planted(seed: u64, days: i64) -> Record {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let at = |second| Moment::new(START_S + second, 0);
    let mut readings: Vec<Reading> = (0..days * 96)
        .map(|index| Reading { time: at(index * 15 * MINUTE), mg_dl: rng.random_range(90..170) })
        .collect();
    let (mut meals, mut doses) = (Vec::new(), Vec::new());
    for second in (0..days).flat_map(|day| [6, 10, 14, 18].map(|hour| day * DAY + hour * HOUR)) {
        let grams: u8 = rng.random_range(20..120);
        meals.push(Meal { time: at(second), carbs: Some(Carbs::Grams(grams.into())) });
        let units = Some(rng.random_range(2.0..9.0));
        doses.push(Dose { time: at(second), insulin: Insulin::Rapid, units });
        let index = (second / (15 * MINUTE)) as usize;
        if rng.random_bool(if grams >= 90 { 0.95 } else { 0.1 }) {
            readings[index + 20].mg_dl = rng.random_range(50..70);
        }
        if rng.random_bool(0.7) {
            readings[index + 6].mg_dl = rng.random_range(181..320);
        }
    }
    Record::new(readings, meals, doses)
}

fn samples_of(record: &Record, options: &PatternOptions) -> Samples {
    let periods = Periods::of(record, options).unwrap();
    let measure = stats::carb_measure(record.meals());
    samples::draw(&periods, &days::divide(&periods), measure, options).unwrap()
}
