//! How closely synthetic days resemble real ones, how varied they are, and whether any is a copy.

use std::ops::RangeInclusive;

use lowcast::glucose::{HIGH, LOW, VERY_LOW};
use serde::Serialize;

use super::days::{Day, SLOTS};
use super::distance::{self, Nearest};
use super::stats;

/// Days of each kind that are compared two by two, which takes quadratic time.
const MOST_COMPARED: usize = 100;
/// Points of time by which the synthetic days may miss the real ones.
pub const IN_RANGE_TOLERANCE: f64 = 3.0;
pub const LOW_TOLERANCE: f64 = 1.5;
/// The share by which each measure of variety may miss.
pub const VARIETY_TOLERANCE: f64 = 0.15;

#[derive(Serialize)]
pub struct Checks {
    pub real_days: usize,
    pub synthetic_days: usize,
    pub in_range: Comparison,
    pub low: Comparison,
    pub level_1_low: Comparison,
    pub level_2_low: Comparison,
    pub high: Comparison,
    pub mean: Comparison,
    pub sd: Comparison,
    pub variance: Comparison,
    pub step: Comparison,
    pub night_low: Comparison,
    pub real_real: Pairs,
    pub real_synthetic: Pairs,
    pub synthetic_synthetic: Pairs,
    pub nearest: Nearest,
}

/// One measure of a day, averaged over each kind of day. A test is `None` where nothing varies.
#[derive(Serialize)]
pub struct Comparison {
    pub real: f64,
    pub synthetic: f64,
    /// The paper's test, which pairs each real day with a synthetic one, in order.
    pub signed_rank_p: Option<f64>,
    pub rank_sum_p: Option<f64>,
    pub z: Option<f64>,
    pub z_p: Option<f64>,
}

/// Averages over pairs of different days.
#[derive(Serialize)]
pub struct Pairs {
    pub jensen_shannon: f64,
    /// The size of the Z score of the two days' values.
    pub z: f64,
    /// The variance of the difference between the two days.
    pub variance: f64,
    pub distance: f64,
    /// From a day of the second kind to the nearest of the first.
    pub nearest_distance: f64,
    #[serde(skip)]
    pub jensen_shannon_grid: Vec<Vec<f64>>,
}

impl Checks {
    /// Needs two days of each kind.
    pub fn new(real: &[Day], synthetic: &[Day]) -> Self {
        let compare = |measure: &dyn Fn(&Day) -> f64| Comparison::new(real, synthetic, measure);
        let time_in = |range: RangeInclusive<u16>| {
            compare(&|day| {
                100.0 * day.0.iter().filter(|mg_dl| range.contains(mg_dl)).count() as f64
                    / SLOTS as f64
            })
        };
        // Equally many of each kind, or nearest distances could not be compared.
        let count = real.len().min(synthetic.len()).min(MOST_COMPARED);
        let (some_real, some_synthetic) = (spaced(real, count), spaced(synthetic, count));
        Self {
            real_days: real.len(),
            synthetic_days: synthetic.len(),
            in_range: time_in(LOW..=HIGH),
            low: time_in(0..=LOW - 1),
            level_1_low: time_in(VERY_LOW..=LOW - 1),
            level_2_low: time_in(0..=VERY_LOW - 1),
            high: time_in(HIGH + 1..=u16::MAX),
            mean: compare(&|day| stats::mean(&values(day))),
            sd: compare(&|day| stats::variance(&values(day)).sqrt()),
            variance: compare(&|day| stats::variance(&values(day))),
            step: compare(&mean_step),
            night_low: compare(&|day| if day.has_night_low() { 100.0 } else { 0.0 }),
            real_real: Pairs::new(&some_real, None),
            real_synthetic: Pairs::new(&some_real, Some(&some_synthetic)),
            synthetic_synthetic: Pairs::new(&some_synthetic, None),
            nearest: Nearest::new(real, synthetic),
        }
    }

    /// Synthetic over real, for the distance between any two days and for that between nearest
    /// days. The second falls if the generator repeats a few kinds of day.
    pub fn variety(&self) -> [f64; 2] {
        let (real, synthetic) = (&self.real_real, &self.synthetic_synthetic);
        [synthetic.distance / real.distance, synthetic.nearest_distance / real.nearest_distance]
    }

    /// What was asked of the days, what was found, and whether that meets it.
    pub fn verdicts(&self) -> [(String, String, bool); 4] {
        let time = |name: &str, times: &Comparison, tolerance: f64| {
            (
                format!("Time {name} within {tolerance} points"),
                format!("{:.1}% synthetic, {:.1}% real", times.synthetic, times.real),
                (times.synthetic - times.real).abs() <= tolerance,
            )
        };
        let [any, nearest] = self.variety();
        [
            time("in range", &self.in_range, IN_RANGE_TOLERANCE),
            time("low", &self.low, LOW_TOLERANCE),
            (
                format!("As varied, within {:.0}%", 100.0 * VARIETY_TOLERANCE),
                format!("{any:.2} times between any two days, {nearest:.2} between nearest days"),
                [any, nearest].iter().all(|ratio| (ratio - 1.0).abs() <= VARIETY_TOLERANCE),
            ),
            (
                "No copy of a real day".to_owned(),
                format!("{} of {} days", self.nearest.copies, self.synthetic_days),
                self.nearest.copies == 0,
            ),
        ]
    }
}

impl Comparison {
    fn new(real: &[Day], synthetic: &[Day], measure: &dyn Fn(&Day) -> f64) -> Self {
        let [real, synthetic] =
            [real, synthetic].map(|days| days.iter().map(measure).collect::<Vec<_>>());
        let z = stats::z_score(&synthetic, &real);
        Self {
            real: stats::mean(&real),
            synthetic: stats::mean(&synthetic),
            signed_rank_p: stats::signed_rank_p(&synthetic, &real),
            rank_sum_p: stats::rank_sum_p(&synthetic, &real),
            z,
            z_p: z.map(stats::two_sided_p),
        }
    }
}

impl Pairs {
    /// Compares `columns` with `rows`, or without them with each other.
    fn new(columns: &[&Day], rows: Option<&[&Day]>) -> Self {
        let column_values: Vec<_> = columns.iter().map(|day| values(day)).collect();
        let (mut grid, mut nearest) = (Vec::new(), Vec::new());
        let [mut jensen_shannon, mut z, mut variance, mut distances] = [const { Vec::new() }; 4];
        for (row, day) in rows.unwrap_or(columns).iter().enumerate() {
            let own = values(day);
            let cells: Vec<f64> =
                column_values.iter().map(|other| stats::jensen_shannon(&own, other)).collect();
            let first = distances.len();
            for column in (0..columns.len()).filter(|&column| rows.is_some() || column != row) {
                let other = &column_values[column];
                let difference: Vec<f64> = own.iter().zip(other).map(|(a, b)| a - b).collect();
                jensen_shannon.push(cells[column]);
                z.extend(stats::z_score(&own, other).map(f64::abs));
                variance.push(stats::variance(&difference));
                distances.push(distance::between(day, columns[column]));
            }
            nearest.push(stats::quantile(&distances[first..], 0.0));
            grid.push(cells);
        }
        Self {
            jensen_shannon: stats::mean(&jensen_shannon),
            z: stats::mean(&z),
            variance: stats::mean(&variance),
            distance: stats::mean(&distances),
            nearest_distance: stats::mean(&nearest),
            jensen_shannon_grid: grid,
        }
    }
}

/// `count` of the days, evenly spaced, so that a cohort's people all appear.
pub fn spaced(days: &[Day], count: usize) -> Vec<&Day> {
    let count = count.min(days.len());
    (0..count).map(|index| &days[index * days.len() / count]).collect()
}

fn values(day: &Day) -> Vec<f64> {
    day.values().collect()
}

fn mean_step(day: &Day) -> f64 {
    let steps = day.0.windows(2).map(|pair| f64::from(pair[0].abs_diff(pair[1])));
    steps.sum::<f64>() / (SLOTS - 1) as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::reference::{assert_close, cases, numbers};

    /// The fixture gives a value every two hours, which is held in between.
    fn days(list: &serde_json::Value) -> Vec<Day> {
        let day = |blocks: Vec<f64>| Day(std::array::from_fn(|slot| blocks[slot / 24] as u16));
        list.as_array().unwrap().iter().map(numbers).map(day).collect()
    }

    fn met(real: &[Day], synthetic: &[Day]) -> [bool; 4] {
        Checks::new(real, synthetic).verdicts().map(|(_, _, met)| met)
    }

    #[test]
    fn every_figure_matches_scipy() {
        let case = &cases("days")[0];
        let checks = Checks::new(&days(&case["real"]), &days(&case["synthetic"]));
        let ours = serde_json::to_value(checks).unwrap();
        for (group, figures) in case["checks"].as_object().unwrap() {
            for name in figures.as_object().unwrap().keys() {
                assert_close(figures, name, ours[group][name].as_f64().unwrap());
            }
        }
    }

    #[test]
    fn each_verdict_can_fail() {
        let real = days(&cases("days")[0]["real"]);
        assert_eq!(met(&real, &real), [true, true, true, false]);
        let raised: Vec<Day> = real.iter().map(|day| Day(day.0.map(|v| v + 150))).collect();
        assert_eq!(met(&real, &raised), [false, false, true, true]);
        let repeated: Vec<Day> = raised[..8].iter().cycle().take(real.len()).cloned().collect();
        assert!(!met(&real, &repeated)[2]);
    }
}
