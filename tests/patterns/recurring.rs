//! Each recurring pattern is found where it is planted, among lows and highs at random.

use lowcast::patterns::{MealTime, RecurrenceSubject as Subject, Tally, recurring};
use lowcast::summary::{Period, summarize};
use lowcast::{Dose, Insulin, Meal, Record, sample};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{at, meal, readings};

const DAYS: usize = 60;

struct Person {
    random: ChaCha8Rng,
    /// By quarter of an hour.
    glucose: Vec<u16>,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
}

impl Person {
    /// Lives each day, given its first hour, besides a low every fourth day and a high every other.
    fn lived(seed: u64, day: impl Fn(&mut Self, f64)) -> Record {
        let (random, glucose) = (ChaCha8Rng::seed_from_u64(seed), vec![120; (DAYS + 1) * 96]);
        let mut person = Self { random, glucose, meals: vec![], doses: vec![] };
        for midnight in (0..DAYS).map(|day| 24.0 * day as f64) {
            for (chance, values) in [(0.25, &LOW), (0.5, &HIGH)] {
                let hour = midnight + person.hour(0.0, 24.0);
                person.maybe(chance, hour, values);
            }
            day(&mut person, midnight);
        }
        let glucose = |hour: f64| person.glucose[(hour * 4.0) as usize];
        Record::new(readings(0.0, 24.0 * DAYS as f64 - 0.25, glucose), person.meals, person.doses)
    }

    fn hour(&mut self, from: f64, to: f64) -> f64 {
        self.random.random_range(from..to)
    }

    fn maybe(&mut self, chance: f64, hour: f64, values: &[u16]) {
        if self.random.random_bool(chance) {
            self.glucose[(hour * 4.0) as usize..][..values.len()].copy_from_slice(values);
        }
    }

    fn dose(&mut self, hour: f64) {
        self.doses.push(Dose { time: at(hour), insulin: Insulin::Rapid, units: Some(4.0) });
    }
}

/// It falls too slowly for a dip.
const LOW: [u16; 6] = [100, 80, 65, 60, 80, 100];
const HIGH: [u16; 6] = [160, 200, 220, 220, 200, 160];

#[track_caller]
fn assert_found(is_it: fn(Subject) -> bool, day: fn(&mut Person, f64)) {
    let is_confirmed = |&seed: &u64| {
        let patterns = recurring(&Person::lived(seed, day)).patterns;
        patterns.iter().any(|pattern| pattern.confirmed && is_it(pattern.subject))
    };
    let confirmed = (0..20).filter(is_confirmed).count();
    println!("{}: confirmed in {confirmed} of 20 records", std::panic::Location::caller());
    assert!(confirmed >= 18, "{confirmed} of 20");
}

#[test]
fn a_window_of_lows_across_midnight() {
    assert_found(
        |it| matches!(it, Subject::LowWindow { from_hour: 22 | 23, to_hour: 1 | 2 }),
        |person, midnight| {
            let hour = midnight + person.hour(22.5, 25.0);
            person.maybe(0.65, hour, &LOW);
        },
    );
}

fn one_then_another(person: &mut Person, midnight: f64, first: &[u16], second: &[u16]) {
    let hour = midnight + person.hour(0.0, 20.0);
    person.maybe(1.0, hour, first);
    person.maybe(0.8, hour + 2.5, second);
}

#[test]
fn lows_after_highs() {
    assert_found(
        |it| matches!(it, Subject::LowAfterHigh { .. }),
        |person, midnight| one_then_another(person, midnight, &HIGH, &LOW),
    );
}

#[test]
fn highs_after_lows() {
    assert_found(
        |it| matches!(it, Subject::HighAfterLow { .. }),
        |person, midnight| one_then_another(person, midnight, &LOW, &HIGH),
    );
}

#[test]
fn lows_after_a_dose() {
    assert_found(
        |it| matches!(it, Subject::LowAfterDose { .. }),
        |person, midnight| {
            let hour = midnight + person.hour(6.0, 22.0);
            person.dose(hour);
            person.maybe(0.8, hour + 2.0, &LOW);
        },
    );
}

#[test]
fn lows_after_stacked_doses() {
    assert_found(
        |it| matches!(it, Subject::LowAfterStackedDoses { .. }),
        |person, midnight| {
            let meals = [7.0, 13.0, 19.0].map(|hour| midnight + hour);
            meals.iter().for_each(|&hour| person.dose(hour));
            let correction = meals[person.hour(0.0, 3.0) as usize] + 1.5;
            person.dose(correction);
            person.maybe(0.8, correction + 1.5, &LOW);
        },
    );
}

#[test]
fn highs_after_breakfast() {
    assert_found(
        |it| matches!(it, Subject::HighAfterMeal { meal: MealTime::Breakfast, .. }),
        |person, midnight| {
            person.meals.extend([7.0, 13.0, 19.0].map(|hour| meal(midnight + hour)));
            person.maybe(0.8, midnight + 7.5, &HIGH);
        },
    );
}

#[test]
fn night_dips() {
    assert_found(
        |it| it == Subject::NightDips,
        |person, midnight| {
            let hour = midnight + person.hour(1.0, 6.0);
            person.maybe(0.6, hour, &[55, 58]);
        },
    );
}

#[test]
fn a_low_of_each_afternoon_is_not_laid_to_the_dose_of_each_lunch() {
    let record = Person::lived(0, |person, midnight| {
        person.dose(midnight + 13.0);
        person.maybe(0.8, midnight + 15.0, &LOW);
    });
    let mut confirmed = recurring(&record).patterns;
    confirmed.retain(|pattern| pattern.confirmed);
    let [window] = &confirmed[..] else { panic!("{confirmed:?}") };
    assert_eq!(window.subject, Subject::LowWindow { from_hour: 14, to_hour: 17 });
}

#[test]
fn counts_the_map_and_a_meals_curve_can_be_worked_out_on_paper() {
    // Two weeks: low at 02:00 on Tuesdays and Fridays, and up by 40 and the day after breakfast.
    let glucose = |hour: f64| match (hour as u16 / 24, hour % 24.0) {
        (1 | 4 | 8 | 11, 2.0..2.5) => 60,
        (day, 9.0) => 140 + day,
        _ => 100,
    };
    let meals = (0..14).map(|day| meal(24.0 * f64::from(day) + 8.0)).collect();
    let record = Record::new(readings(0.0, 335.75, glucose), meals, vec![]);
    let found = recurring(&record);
    let pair = |tally: Tally| (tally.seen, tally.of);
    assert_eq!([1, 2].map(|weekday| pair(found.low_map[weekday][2])), [(2, 2), (0, 2)]);
    let window = &found.patterns[0];
    assert_eq!(window.subject, Subject::LowWindow { from_hour: 1, to_hour: 4 });
    assert_eq!((pair(window.count), window.base_percent), ((4, 14), 0.0));
    assert!(window.stands_out && !window.confirmed, "one unseen night is not enough");
    let peak = found.meals[0].points.iter().find(|point| point.minute == 60).unwrap();
    assert_eq!((found.meals.len(), peak.p25, peak.p50, peak.p75), (1, 143, 146, 150));
    // They look like dips, and are lows all the same.
    assert_eq!(found.dips.len(), 4);
    assert_eq!(summarize(&record, Period::Whole).unwrap().current.episodes.low.total, 4);
}

#[test]
fn a_treated_or_slow_low_is_no_dip() {
    let dips = |values: &[u16], meals| {
        let glucose =
            |hour: f64| *values.get(((hour * 4.0) as usize).wrapping_sub(8)).unwrap_or(&120);
        recurring(&Record::new(readings(0.0, 24.0, glucose), meals, vec![])).dips.len()
    };
    assert_eq!(dips(&[60, 60], vec![]), 1);
    assert_eq!(dips(&[60, 60], vec![meal(2.1)]), 0);
    assert_eq!(dips(&[60, 60, 120, 170], vec![]), 0);
    assert_eq!(dips(&LOW, vec![]), 0);
    assert_eq!(dips(&[60; 8], vec![]), 0);
}

#[test]
fn a_record_with_next_to_nothing_has_no_patterns() {
    assert!(recurring(&Record::default()).patterns.is_empty());
    let one = Record::new(readings(0.0, 0.0, |_| 50), vec![meal(0.0)], vec![]);
    assert!(recurring(&one).patterns.is_empty());
}

#[test]
fn the_samples_night_lows_are_confirmed_whenever_it_ends() {
    // The page's sample has this seed, and ends when it is opened.
    for hour in (0..7 * 24).step_by(2) {
        let window = &recurring(&sample::record(1, 90, at(f64::from(hour)))).patterns[0];
        let at_night = matches!(window.subject, Subject::LowWindow { from_hour: 0..=2, .. });
        assert!(at_night && window.confirmed, "{hour}: {window:?}");
    }
}
