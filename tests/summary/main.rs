//! The summary, the trace and the sample record, through the public interface.

mod compare;
mod compare_rates;
mod episodes;
mod figures;
mod lows;
mod periods;
mod properties;
mod reference;
mod sample;
#[path = "../support/shared.rs"]
mod shared;
mod tag_rates;
mod targets;
mod trace;

use lowcast::summary::{Period, Summary, summarize};
use lowcast::{Moment, Reading, Record};

const MINUTE: i64 = 60;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;
/// 2024-01-01 00:00, a Monday.
const START: i64 = 1_704_067_200;

/// A reading that many seconds after `START`.
fn reading(second: i64, mg_dl: u16) -> Reading {
    Reading { time: Moment::new(START + second, 0), mg_dl }
}

/// Evenly spaced readings, from runs of `(how many, mg/dL)`.
fn runs(from_s: i64, step_s: i64, runs: &[(usize, u16)]) -> Vec<Reading> {
    let values = runs.iter().flat_map(|&(count, mg_dl)| std::iter::repeat_n(mg_dl, count));
    values.zip(0..).map(|(mg_dl, index)| reading(from_s + index * step_s, mg_dl)).collect()
}

fn five_minutes(values: &[(usize, u16)]) -> Vec<Reading> {
    runs(0, 5 * MINUTE, values)
}

fn record(readings: Vec<Reading>) -> Record {
    Record::new(readings, vec![], vec![])
}

fn over(readings: Vec<Reading>, period: Period) -> Summary {
    summarize(&record(readings), period).unwrap()
}

fn whole(readings: Vec<Reading>) -> Summary {
    over(readings, Period::Whole)
}

/// Days of January 2024.
fn january(first: i8, last: i8) -> Period {
    let date = |day| jiff::civil::date(2024, 1, day);
    Period::Dates { first: date(first), last: date(last) }
}

#[track_caller]
fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 1e-6, "{actual} is not {expected}");
}
