//! Curves over every cut. Both outcomes must occur among the cases.

use lowcast::forecast::Estimate;
use lowcast::internal::scoring::{Case, Ranking, Resampler};

use super::sums_of_groups;

/// A decision curve has a point at every hundredth between 0 and 1.
const THRESHOLDS: usize = 99;

/// Sensitivity at some ascending false-positive rates. Tied scores give a slanted line, as they do
/// in the area under it.
pub fn roc(ranking: &Ranking, rates: impl Iterator<Item = f64>) -> Vec<f64> {
    let weights = ranking.equal_weights();
    let passed =
        ranking.sweep(&weights).map(|(_, _, at)| (1.0 - at.specificity(), at.sensitivity()));
    let (mut corners, mut last) = (passed.peekable(), (0.0, 0.0));
    let at = |rate: f64| {
        while let Some(corner) = corners.next_if(|corner| corner.0 <= rate) {
            last = corner;
        }
        let (x, y) = last;
        corners.peek().map_or(y, |(to_x, to_y)| y + (to_y - y) * (rate - x) / (to_x - x))
    };
    rates.map(at).collect()
}

/// For some ascending recalls over 0, the precision of the strictest cut that reaches each: the
/// steps whose area is the average precision.
pub fn precision_by_recall(ranking: &Ranking, recalls: impl Iterator<Item = f64>) -> Vec<f64> {
    let weights = ranking.equal_weights();
    let mut cuts = ranking.sweep(&weights).map(|(_, _, at)| at).peekable();
    let at = |recall: f64| {
        while cuts.next_if(|at| at.sensitivity() < recall).is_some() {}
        cuts.peek().map_or(f64::NAN, |at| at.precision())
    };
    recalls.map(at).collect()
}

fn threshold(place: usize) -> f64 {
    (place + 1) as f64 / (THRESHOLDS + 1) as f64
}

/// The decision curve (Vickers and Elkin 2006): at each threshold, the true warnings less the false
/// ones weighted by the threshold's odds, as a share of all cases.
pub fn net_benefit(cases: &[Case], resampler: &Resampler) -> Vec<(f64, Option<Estimate>)> {
    // In a chance's own precision, so that a chance of 0.07 reaches the threshold 0.07.
    let cuts: [f32; THRESHOLDS] = std::array::from_fn(|place| threshold(place) as f32);
    // The calm cases and the events that reach no threshold, then one, and so on.
    let counts = sums_of_groups((cases, resampler), 2 * (THRESHOLDS + 1), |sums, case| {
        sums[2 * cuts.partition_point(|&cut| cut <= case.score) + usize::from(case.happened)] +=
            1.0;
    });
    // The last place holds the number of cases.
    let benefits = |counts: &Vec<f64>| {
        let (mut benefits, mut calm, mut events) = (vec![0.0; THRESHOLDS], 0.0, 0.0);
        for (place, own) in counts[2..].chunks(2).enumerate().rev() {
            (calm, events) = (calm + own[0], events + own[1]);
            benefits[place] = events - calm * odds(threshold(place));
        }
        benefits.push(counts.iter().sum());
        benefits
    };
    let totals = resampler.totals(&Vec::from_iter(counts.iter().map(benefits)));
    let at = |place| (threshold(place), totals.ratio(place, THRESHOLDS).map(|own| own.estimate));
    (0..THRESHOLDS).map(at).collect()
}

/// That of a warning at every moment.
pub fn net_benefit_of_always(share_of_events: f64, threshold: f64) -> f64 {
    share_of_events - (1.0 - share_of_events) * odds(threshold)
}

fn odds(chance: f64) -> f64 {
    chance / (1.0 - chance)
}
