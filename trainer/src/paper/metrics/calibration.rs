//! Whether chances mean what they say.

use lowcast::forecast::Estimate;
use lowcast::internal::scoring::{Case, Resampler, logit};

use super::sums_of_groups;

/// A draw of people is fitted on their cases gathered at this many logits, not on millions of rows.
const KNOTS: usize = 96;
/// Finer where the chances of a rare event lie.
const BIN_STARTS: [f32; 13] = [0., 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

pub struct Calibration {
    /// The mean chance.
    pub expected: Option<Estimate>,
    /// What must be added to every logit to make that the share of events: calibration in the large.
    pub intercept: Option<Estimate>,
    /// Of a logistic regression of the outcome on the logit. Under 1, the chances are too extreme.
    pub slope: Option<Estimate>,
}

impl Calibration {
    pub fn of(cases: &[Case], resampler: &Resampler) -> Self {
        let chances = sums_of_groups((cases, resampler), 2, |sums, case| {
            sums[0] += f64::from(case.score);
            sums[1] += 1.0;
        });
        let point = |case: &Case| Point {
            logit: logit(case.score).into(),
            events: case.happened.into(),
            count: 1.0,
        };
        let points = Vec::from_iter(cases.iter().map(point));
        let (first, last) = span(&points, |_| true);
        let step = (last - first) / (KNOTS - 1) as f64;
        // Each knot's events, and all its cases. A case is shared between the two nearest knots.
        let at_knots = sums_of_groups((cases, resampler), 2 * KNOTS, |sums, case| {
            let Point { logit, events, .. } = point(case);
            let at = if step > 0.0 { (logit - first) / step } else { 0.0 };
            let below = (at as usize).min(KNOTS - 2);
            let past = (at - below as f64).min(1.0);
            for (knot, share) in [(below, 1.0 - past), (below + 1, past)] {
                sums[2 * knot] += share * events;
                sums[2 * knot + 1] += share;
            }
        });
        let knots = |sums: &[f64]| {
            let filled = sums.chunks(2).enumerate().filter(|(_, own)| own[1] > 0.0);
            Vec::from_iter(filled.map(|(knot, own)| Point {
                logit: first + step * knot as f64,
                events: own[0],
                count: own[1],
            }))
        };
        let totals = resampler.totals(&at_knots);
        let [intercept, slope] = [intercept, slope].map(|fit| {
            let value = Some(fit(&points)).filter(|value| value.is_finite())?;
            let drawn = totals.figure(&|sums| fit(&knots(sums)))?.estimate;
            // The knots' small error is the same in every draw.
            let [low, high] = [drawn.low, drawn.high].map(|end| value + (end - drawn.value));
            Some(Estimate { value, low, high })
        });
        let expected = resampler.totals(&chances).ratio(0, 1).map(|own| own.estimate);
        Self { expected, intercept, slope }
    }
}

#[derive(Clone, Copy)]
struct Point {
    logit: f64,
    events: f64,
    count: f64,
}

/// The least and the greatest logit of some of the points.
fn span(points: &[Point], holds: fn(&Point) -> bool) -> (f64, f64) {
    let logits = points.iter().filter(|point| holds(point)).map(|point| point.logit);
    logits.fold((f64::MAX, f64::MIN), |(least, most), own| (least.min(own), most.max(own)))
}

fn spans_of_outcomes(points: &[Point]) -> [(f64, f64); 2] {
    [span(points, |own| own.events > 0.0), span(points, |own| own.events < own.count)]
}

/// Not a number with one outcome alone.
fn intercept(points: &[Point]) -> f64 {
    let has_both = spans_of_outcomes(points).iter().all(|(least, most)| least <= most);
    if has_both { newton(points, [0.0, 1.0], false)[0] } else { f64::NAN }
}

/// Not a number where the chances are all the same, or part the outcomes perfectly.
fn slope(points: &[Point]) -> f64 {
    let [events, calm] = spans_of_outcomes(points);
    let overlap = events.0 < calm.1 && calm.0 < events.1;
    if overlap { newton(points, [0.0, 1.0], true)[1] } else { f64::NAN }
}

/// The likeliest intercept and slope. The crate's `fit_logistic` has no weights, and needs a penalty.
fn newton(points: &[Point], start: [f64; 2], frees_slope: bool) -> [f64; 2] {
    const MOST_STEPS: usize = 200;
    const CLOSE: f64 = 1e-6;
    let loss_and_step = |[intercept, slope]: [f64; 2]| {
        let (mut loss, mut misses, mut spreads) = (0.0, [0.0; 2], [0.0; 3]);
        for &Point { logit, events, count } in points {
            let line = intercept + slope * logit;
            let odds = (-line.abs()).exp();
            let chance = if line < 0.0 { odds } else { 1.0 } / (1.0 + odds);
            let (miss, spread) = (events - count * chance, count * odds / (1.0 + odds).powi(2));
            loss += count * (line.max(0.0) + odds.ln_1p()) - events * line;
            misses = [misses[0] + miss, misses[1] + miss * logit];
            spreads[0] += spread;
            spreads[1] += spread * logit;
            spreads[2] += spread * logit * logit;
        }
        let ([first, second], [ones, mixed, squares]) = (misses, spreads);
        let determinant = ones * squares - mixed * mixed;
        let both = [squares * first - mixed * second, ones * second - mixed * first];
        (loss, if frees_slope { both.map(|own| own / determinant) } else { [first / ones, 0.0] })
    };
    let (mut best, (mut least, mut step)) = (start, loss_and_step(start));
    for _ in 0..MOST_STEPS {
        let next = [best[0] + step[0], best[1] + step[1]];
        if step.iter().all(|own| own.abs() < CLOSE) {
            return next;
        }
        match loss_and_step(next) {
            (loss, further) if loss <= least => (best, least, step) = (next, loss, further),
            // A full step can overshoot when the start is far off.
            _ => step = step.map(|own| own / 2.0),
        }
    }
    [f64::NAN; 2]
}

/// The cases whose chances lie in one range.
pub struct Bin {
    pub cases: usize,
    pub mean_chance: f64,
    pub observed: Estimate,
}

/// The bins that hold cases, from the lowest chances to the highest.
pub fn reliability(cases: &[Case], resampler: &Resampler) -> Vec<Bin> {
    let sums = sums_of_groups((cases, resampler), 3 * BIN_STARTS.len(), |sums, case| {
        let bin = BIN_STARTS[1..].partition_point(|&start| start <= case.score);
        sums[3 * bin] += 1.0;
        sums[3 * bin + 1] += f64::from(case.score);
        sums[3 * bin + 2] += f64::from(case.happened);
    });
    let totals = resampler.totals(&sums);
    let bin = |(bin, whole): (usize, &[f64])| {
        let observed = totals.ratio(3 * bin + 2, 3 * bin)?.estimate;
        Some(Bin { cases: whole[0] as usize, mean_chance: whole[1] / whole[0], observed })
    };
    totals.whole().chunks(3).enumerate().filter_map(bin).collect()
}
