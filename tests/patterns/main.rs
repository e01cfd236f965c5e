mod blocks;
mod exports;
mod groups;
mod nights;
mod overview;
mod recurring;
mod report;
mod settings;
#[path = "../support/shared.rs"]
mod shared;
mod shuffled;
mod tags;

use lowcast::patterns::{PatternMethod, PatternOptions, Patterns, find};
use lowcast::{Carbs, Meal, Moment, Reading, Record, sample};

/// Hours after Monday 2024-01-01 began.
fn at(hours: f64) -> Moment {
    Moment::new(1_704_067_200 + (hours * 3600.0).round() as i64, 0)
}

/// A reading each quarter of an hour, both ends included.
fn readings(from: f64, to: f64, mg_dl: impl Fn(f64) -> u16) -> Vec<Reading> {
    let hours = (0..=((to - from) * 4.0) as usize).map(|quarter| from + quarter as f64 / 4.0);
    hours.map(|hour| Reading { time: at(hour), mg_dl: mg_dl(hour) }).collect()
}

fn meal(hours: f64) -> Meal {
    Meal { time: at(hours), carbs: Some(Carbs::Grams(50.0)) }
}

fn made_up() -> Record {
    sample::record(5, 90, at(0.0))
}

fn options(change: impl FnOnce(&mut PatternOptions)) -> PatternOptions {
    let mut options = PatternOptions::default();
    change(&mut options);
    options
}

fn paper() -> PatternOptions {
    options(|options| options.method = PatternMethod::Paper)
}

fn found(record: &Record) -> Patterns {
    find(record, &PatternOptions::default()).unwrap()
}
