//! Mean amplitude of glycemic excursions (Service et al. 1970), with peaks and nadirs picked by
//! moving averages (Fernandes et al. 2022).

use super::distribution::Distribution;
use super::spans::span_s;
use crate::Reading;
use crate::moment::{HOUR, MINUTE};

/// No excursion is followed across a longer gap.
const LONGEST_STEP_S: i64 = 3 * HOUR;
/// Windows that hold 5 and 32 five-minute readings, even if their times are a little off.
const SHORT_WINDOW_S: i64 = 45 * MINUTE / 2;
const LONG_WINDOW_S: i64 = 315 * MINUTE / 2;

/// The mean of the rises and the mean of the falls larger than one standard deviation, averaged,
/// in mg/dL. `None` where there is no such swing.
pub(crate) fn mage(readings: &[Reading]) -> Option<f64> {
    let mut time = Distribution::default();
    for (index, reading) in readings.iter().enumerate() {
        time.add(reading.mg_dl, span_s(readings, index));
    }
    let sd = time.sd();
    let swings: Vec<f64> = readings
        .chunk_by(|a, b| b.time.elapsed_s() - a.time.elapsed_s() <= LONGEST_STEP_S)
        .flat_map(|stretch| swings(&peaks_and_nadirs(stretch), sd))
        .collect();
    let side = |sign: f64| mean(swings.iter().map(|swing| sign * swing).filter(|&size| size > 0.0));
    mean([side(1.0), side(-1.0)].into_iter().flatten())
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0_u32), |(sum, count), value| (sum + value, count + 1));
    (count > 0).then(|| sum / f64::from(count))
}

/// The highest value of each spell in which the short average is above the long one, and the
/// lowest of each spell in which it is not. This passes over brief spikes.
fn peaks_and_nadirs(readings: &[Reading]) -> Vec<f64> {
    let averages =
        trailing_means(readings, SHORT_WINDOW_S).zip(trailing_means(readings, LONG_WINDOW_S));
    let mut above = averages.map(|(short, long)| short > long).enumerate().peekable();
    let mut turns = Vec::new();
    let mut turn = 0;
    while let Some((index, rising)) = above.next() {
        let spell_ends = above.peek().is_none_or(|&(_, next)| next != rising);
        if spell_ends {
            // The averages lag, so the search starts at the last turn and not at the last crossing.
            let sign = if rising { -1 } else { 1 };
            let searched = turn..readings.len().min(index + 2);
            turn = searched.min_by_key(|&at| sign * i32::from(readings[at].mg_dl)).unwrap_or(turn);
            turns.push(f64::from(readings[turn].mg_dl));
        }
    }
    turns
}

/// The mean of the window that ends at each reading, or of the first whole window before that.
fn trailing_means(readings: &[Reading], window_s: i64) -> impl Iterator<Item = f64> {
    let apart_s =
        |from: usize, to: usize| readings[to].time.elapsed_s() - readings[from].time.elapsed_s();
    let (mut first, mut stop, mut sum) = (0, 0, 0.0);
    (0..readings.len()).map(move |index| {
        while stop < readings.len() && (stop <= index || apart_s(0, stop) < window_s) {
            sum += f64::from(readings[stop].mg_dl);
            stop += 1;
        }
        while apart_s(first, index) >= window_s {
            sum -= f64::from(readings[first].mg_dl);
            first += 1;
        }
        sum / (stop - first) as f64
    })
}

/// Signed changes between turning points. A turn counts once glucose has come back by over `least`.
fn swings(values: &[f64], least: f64) -> Vec<f64> {
    let mut swings: Vec<f64> = Vec::new();
    let (mut lowest, mut highest) = (f64::INFINITY, f64::NEG_INFINITY);
    for &value in values {
        match swings.last_mut() {
            Some(rise) if *rise > 0.0 && value > highest => *rise += value - highest,
            Some(fall) if *fall < 0.0 && value < lowest => *fall += value - lowest,
            _ => {}
        }
        (lowest, highest) = (lowest.min(value), highest.max(value));
        let direction = swings.last().copied().unwrap_or(0.0);
        if direction <= 0.0 && value - lowest > least {
            swings.push(value - lowest);
            highest = value;
        } else if direction >= 0.0 && highest - value > least {
            swings.push(value - highest);
            lowest = value;
        }
    }
    swings
}
