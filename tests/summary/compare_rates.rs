//! How often the comparison errs on real people. `docs/comparing.md` quotes what this prints.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::Path;

use jiff::ToSpan;
use lowcast::import::{ImportOptions, Importer};
use lowcast::patterns::{Fact, findings};
use lowcast::summary::DifferenceVerdict::{Higher, Lower, TooLittle};
use lowcast::summary::{BeforeAndAfter, Change, TargetSet, compare};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::*;

const SHUFFLES: u64 = 40;

pub fn validation_people(data: &Path) -> Vec<Record> {
    let mut people = BTreeMap::new();
    for line in fs::read_to_string(data.join("split-repaired.csv")).unwrap().lines() {
        if let [person, "validation", file] = Vec::from_iter(line.split(','))[..] {
            let importer = people
                .entry(person.to_owned())
                .or_insert_with(|| Importer::new(ImportOptions::default()));
            importer.add(file, File::open(data.join("cohorts").join(file)).unwrap()).unwrap();
        }
    }
    people.into_values().map(|importer| importer.finish().unwrap().record).collect()
}

/// On the wall clock from 1 January 2024, with the days in an order drawn from the seed.
fn laid_out(person: &Record, seed: Option<u64>) -> (Vec<Reading>, i64) {
    let days = || person.readings().iter().map(|it| it.time.wall_s() / DAY);
    let (first, last) = (days().min().unwrap(), days().max().unwrap());
    let mut order = Vec::from_iter(0..=last - first);
    if let Some(seed) = seed {
        order.shuffle(&mut ChaCha8Rng::seed_from_u64(seed));
    }
    let moved = |it: &Reading| {
        let day = order[(it.time.wall_s() / DAY - first) as usize];
        reading(day * DAY + it.time.wall_s() % DAY, it.mg_dl)
    };
    (person.readings().iter().map(moved).collect(), last - first + 1)
}

fn at_day(record: &Record, day: i64) -> Option<BeforeAndAfter> {
    let change = Change::new(jiff::civil::date(2024, 1, 1) + day.days(), 14);
    let found = compare(record, change, TargetSet::Adults).ok()?;
    (found.figures.mean.verdict != TooLittle).then_some(found)
}

/// Prints each figure's share of comparisons that call it different, and gives the largest.
fn worst_rate(name: &str, all: &[BeforeAndAfter]) -> f64 {
    let mut called = [[0.0; 5]; 3];
    for found in all {
        for (counts, it) in called.iter_mut().zip([found.figures, found.night, found.day]) {
            let figures = [it.mean, it.in_range, it.above_range, it.under_70, it.under_54];
            for (count, figure) in counts.iter_mut().zip(figures) {
                *count += f64::from(u8::from(matches!(figure.verdict, Higher | Lower)));
            }
        }
    }
    let rates = called.map(|counts| counts.map(|count| 100.0 * count / all.len() as f64));
    println!("{name}, {} comparisons, percent called different: {rates:.1?}", all.len());
    rates.into_iter().flatten().fold(0.0, f64::max)
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn chance_is_seldom_called_a_difference_and_25_mg_dl_mostly_is() {
    let data = shared::path("data");
    let (mut real, mut raised, mut shuffled, mut better) = (Vec::new(), Vec::new(), Vec::new(), 0);
    for person in validation_people(&data) {
        let (readings, days) = laid_out(&person, None);
        let as_it_was = record(readings.clone());
        for day in 14..=days - 14 {
            real.extend(at_day(&as_it_was, day));
            let raise = |it: &Reading| match it.time.wall_s() >= START + day * DAY {
                true => Reading { mg_dl: it.mg_dl + 25, ..*it },
                false => *it,
            };
            raised.extend(at_day(&record(readings.iter().map(raise).collect()), day));
        }
        for seed in (0..SHUFFLES).filter(|_| days >= 28) {
            let record = record(laid_out(&person, Some(seed)).0);
            let Some(found) = at_day(&record, days - 14) else { continue };
            shuffled.push(found);
            let said = findings(&record, &summarize(&record, Period::default()).unwrap());
            better += usize::from(said.iter().any(|it| matches!(it.fact, Fact::Improved { .. })));
        }
    }
    let found = raised.iter().filter(|it| it.figures.mean.verdict == Higher).count();
    println!("25 mg/dL found in {found} of {}", raised.len());
    println!("called better than the period before: {better} of {} shuffled", shuffled.len());
    let [shuffled_rate, real_rate] = [worst_rate("shuffled", &shuffled), worst_rate("real", &real)];
    assert!(shuffled_rate <= 6.0 && real_rate <= 10.0);
    assert!(100 * found >= 80 * raised.len() && 100 * better <= 6 * shuffled.len());
}
