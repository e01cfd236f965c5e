//! Real records confirm next to nothing once the order that a pattern rests on is shuffled.

use lowcast::patterns::{RecurrenceSubject as Subject, recurring};
use lowcast::{Dose, Moment, Reading, Record};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::exports::read;

const DAY: i64 = 86_400;
const SLOTS: usize = 96;
const SLOT_S: i64 = DAY / SLOTS as i64;
/// The T1D-UOM people with boluses and meals, but for the split's test people.
const PEOPLE: [u16; 12] = [2302, 2304, 2305, 2306, 2307, 2308, 2313, 2314, 2320, 2401, 2404, 2405];
const RUNS: u64 = 10;

/// A reading a quarter of an hour, in whole days from the first.
struct Grid {
    first_day: i64,
    slots: Vec<Option<u16>>,
}

impl Grid {
    fn of(record: &Record) -> Self {
        let slots = || record.readings().iter().map(|it| (it.time.wall_s() / SLOT_S) as usize);
        let (first, last) = (slots().min().unwrap() / SLOTS, slots().max().unwrap() / SLOTS);
        let mut grid =
            Self { first_day: first as i64, slots: vec![None; (last + 1 - first) * SLOTS] };
        for (slot, reading) in slots().zip(record.readings()) {
            grid.slots[slot - first * SLOTS] = Some(reading.mg_dl);
        }
        grid
    }

    fn readings(&self) -> Vec<Reading> {
        let time = |slot| Moment::new(self.first_day * DAY + slot * SLOT_S, 0);
        let reading =
            |(slot, mg_dl): (_, &Option<_>)| Some(Reading { time: time(slot), mg_dl: (*mg_dl)? });
        (0..).zip(&self.slots).filter_map(reading).collect()
    }
}

fn on_wall(time: Moment, days_later: i64) -> Moment {
    Moment::new(time.wall_s() + days_later * DAY, 0)
}

/// Each day's readings turned round the clock by a time of their own.
fn hours_shuffled(record: &Record, random: &mut ChaCha8Rng) -> Record {
    let mut grid = Grid::of(record);
    grid.slots.chunks_mut(SLOTS).for_each(|day| day.rotate_left(random.random_range(0..SLOTS)));
    let mut meals = record.meals().to_vec();
    meals.iter_mut().for_each(|meal| meal.time = on_wall(meal.time, 0));
    Record::new(grid.readings(), meals, vec![])
}

/// The lows stay. The highs and the doses come from other days, at their own times of day.
fn days_shuffled(record: &Record, random: &mut ChaCha8Rng) -> Record {
    let mut grid = Grid::of(record);
    let mut order: Vec<usize> = (0..grid.slots.len() / SLOTS).collect();
    order.shuffle(random);
    let moved = order.iter().flat_map(|day| &grid.slots[day * SLOTS..][..SLOTS]);
    let is_high: Vec<bool> = moved.map(|mg_dl| *mg_dl > Some(180)).collect();
    let mut rest = &mut grid.slots[..];
    for run in is_high.chunk_by(|a, b| a == b) {
        let own = rest.split_off_mut(..run.len()).unwrap();
        // A high that would cover a low is left out whole: cut short, it would end at the low.
        let stays_high = run[0] && own.iter().flatten().all(|&mg_dl| mg_dl >= 70);
        own.iter_mut().flatten().for_each(|it| *it = if stays_high { 200 } else { (*it).min(180) });
    }
    let moved = |dose: &Dose| {
        let day = dose.time.wall_s() / DAY - grid.first_day;
        let other = *order.get(usize::try_from(day).ok()?)? as i64;
        Some(Dose { time: on_wall(dose.time, other - day), ..*dose })
    };
    Record::new(grid.readings(), vec![], record.doses().iter().filter_map(moved).collect())
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn at_most_one_shuffled_record_in_twenty_confirms_a_pattern() {
    let person = |id| {
        let files = [("glucose", "Glucose"), ("meals", "Nutrition"), ("bolus", "Bolus")]
            .map(|(folder, name)| format!("cohorts/t1d-uom/{folder}/UoM{name}{id}.csv"));
        read(&files.each_ref().map(String::as_str))
    };
    let records = PEOPLE.map(person);
    for by_hours in [true, false] {
        let shuffle = if by_hours { hours_shuffled } else { days_shuffled };
        let rests_on_it = |subject| {
            by_hours
                == matches!(
                    subject,
                    Subject::LowWindow { .. } | Subject::HighAfterMeal { .. } | Subject::NightDips
                )
        };
        let (mut runs, mut tested, mut confirmed) = (0, 0, 0);
        for record in records.iter().flat_map(|record| (0..RUNS).map(move |_| record)) {
            let mut patterns =
                recurring(&shuffle(record, &mut ChaCha8Rng::seed_from_u64(runs))).patterns;
            patterns.retain(|pattern| rests_on_it(pattern.subject));
            runs += 1;
            tested += u64::from(patterns.iter().any(|pattern| pattern.check.is_some()));
            confirmed += u64::from(patterns.iter().any(|pattern| pattern.confirmed));
        }
        println!(
            "by hours {by_hours}: of {runs} records {tested} tested one, {confirmed} confirmed"
        );
        assert!(tested > 0 && confirmed <= runs / 20);
    }
}
