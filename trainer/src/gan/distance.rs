//! The distance from each synthetic day to the nearest real one, which catches copying.

use serde::Serialize;

use super::days::{Day, SLOTS, SLOTS_AN_HOUR};
use super::stats;

/// A day is a copy if it is within this share of the distance from the real day that it is
/// nearest to, to that day's own nearest neighbour.
pub const COPY_SHARE: f64 = 0.5;
/// It is also a copy if it is within sensor noise, in mg/dL, as it must be where real days repeat.
pub const COPY_FLOOR: f64 = 5.0;
/// A copy that is up to an hour early or late is still a copy.
const MOST_SHIFT: usize = SLOTS_AN_HOUR;

/// Distances are in mg/dL, with the days slid against each other to fit best.
#[derive(Serialize)]
pub struct Nearest {
    pub copies: usize,
    pub synthetic_least: f64,
    pub synthetic_median: f64,
    pub real_least: f64,
    pub real_median: f64,
    /// From each synthetic day to the nearest real day.
    #[serde(skip)]
    pub synthetic: Vec<f64>,
    /// From each real day to the nearest other.
    #[serde(skip)]
    pub real: Vec<f64>,
    /// The synthetic and the real day that are nearest of all, by index.
    #[serde(skip)]
    pub closest: (usize, usize),
}

impl Nearest {
    pub fn new(real: &[Day], synthetic: &[Day]) -> Self {
        let among_real: Vec<f64> =
            real.iter().enumerate().map(|(own, day)| nearest(day, real, Some(own)).1).collect();
        let (neighbours, distances): (Vec<usize>, Vec<f64>) =
            synthetic.iter().map(|day| nearest(day, real, None)).unzip();
        let is_copy = |&index: &usize| {
            distances[index] <= (COPY_SHARE * among_real[neighbours[index]]).max(COPY_FLOOR)
        };
        let closest = (0..synthetic.len()).min_by(|&a, &b| distances[a].total_cmp(&distances[b]));
        let closest = closest.expect("there is a synthetic day");
        Self {
            copies: (0..synthetic.len()).filter(is_copy).count(),
            synthetic_least: distances[closest],
            synthetic_median: stats::quantile(&distances, 0.5),
            real_least: stats::quantile(&among_real, 0.0),
            real_median: stats::quantile(&among_real, 0.5),
            closest: (closest, neighbours[closest]),
            synthetic: distances,
            real: among_real,
        }
    }
}

/// The root of the mean squared difference, in mg/dL.
pub fn between(first: &Day, second: &Day) -> f64 {
    mean_square_under(&first.0, &second.0, f64::INFINITY).map_or(f64::INFINITY, f64::sqrt)
}

fn nearest(day: &Day, others: &[Day], skip: Option<usize>) -> (usize, f64) {
    let (mut nearest, mut least) = (0, f64::INFINITY);
    for (index, other) in others.iter().enumerate().filter(|(index, _)| Some(*index) != skip) {
        for shift in 0..=MOST_SHIFT {
            for (early, late) in [(day, other), (other, day)] {
                let (early, late) = (&early.0[..SLOTS - shift], &late.0[shift..]);
                if let Some(square) = mean_square_under(early, late, least) {
                    (nearest, least) = (index, square);
                }
            }
        }
    }
    (nearest, least.sqrt())
}

/// The mean squared difference if it is under `bound`. Most pairs pass that within a few hours.
fn mean_square_under(first: &[u16], second: &[u16], bound: f64) -> Option<f64> {
    const STRETCH: usize = 4 * SLOTS_AN_HOUR;
    let (count, mut sum) = (first.len() as f64, 0.0);
    for (first, second) in first.chunks(STRETCH).zip(second.chunks(STRETCH)) {
        let squares = first.iter().zip(second).map(|(&a, &b)| u32::from(a.abs_diff(b)).pow(2));
        sum += squares.map(u64::from).sum::<u64>() as f64;
        if sum >= bound * count {
            return None;
        }
    }
    Some(sum / count)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wave(period: f64, late: usize, level: f64) -> Day {
        let value = |slot: usize| level + 60.0 * ((slot as f64 - late as f64) / period).sin();
        Day(std::array::from_fn(|slot| value(slot) as u16))
    }

    #[test]
    fn a_late_or_slightly_raised_copy_is_caught_and_a_new_day_is_not() {
        let real = [wave(5.0, 0, 140.0), wave(9.0, 0, 140.0)];
        let copies = |day| Nearest::new(&real, &[day]).copies;
        assert_eq!(copies(wave(5.0, 11, 140.0)), 1);
        assert_eq!(copies(wave(9.0, 0, 155.0)), 1);
        assert_eq!(copies(wave(20.0, 0, 140.0)), 0);
    }

    #[test]
    fn a_near_copy_of_a_repeated_real_day_is_caught() {
        let real = [wave(5.0, 0, 140.0), wave(5.0, 0, 140.0)];
        assert_eq!(Nearest::new(&real, &[wave(5.0, 0, 143.0)]).copies, 1);
    }
}
