//! From readings to forecasts: windows, labels, wavelets, model files and the shipped models.

mod agreement;
mod causality;
mod curve_scoring;
mod engine;
mod fits;
mod labels;
mod latest;
mod logs;
mod model_file;
mod reasons;
mod review;
mod scoring;
mod sensors;
#[path = "../support/shared.rs"]
mod shared;
mod wavelet;
mod windows;
mod words;

use lowcast::{Moment, Reading, Record};

const MINUTE: i64 = 60;
const HOUR: i64 = 3600;
const DAY: i64 = 86_400;
/// A midnight.
const START_S: i64 = 20_000 * DAY;

fn at(seconds: i64) -> Moment {
    Moment::new(START_S + seconds, 0)
}

/// Readings from `(minute, mg/dL)` pairs.
fn readings(pairs: impl IntoIterator<Item = (i64, u16)>) -> Vec<Reading> {
    pairs.into_iter().map(|(minute, mg_dl)| Reading { time: at(minute * MINUTE), mg_dl }).collect()
}

/// Five-minute readings up to and including `last_minute`.
fn every_five_minutes(last_minute: i64, mg_dl: impl Fn(i64) -> u16) -> Vec<Reading> {
    readings((0..=last_minute).step_by(5).map(|minute| (minute, mg_dl(minute))))
}

fn record(readings: Vec<Reading>) -> Record {
    Record::new(readings, vec![], vec![])
}
