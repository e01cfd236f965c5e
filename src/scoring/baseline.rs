//! The one-number rules that every figure stands beside.

use crate::Reading;
use crate::labels::{Direction, Outcome};
use crate::windows::{Feature, Inputs, Sampler, Samples, Window};

const TREND_MINUTES: u32 = 15;

/// A simple rule's score for an outcome: the higher, the likelier. It sees only the past.
#[derive(Clone, Copy, Debug)]
pub struct Baseline {
    pub outcome: Outcome,
    pub direction: Direction,
    pub threshold: u16,
}

impl Baseline {
    pub fn name(self) -> &'static str {
        match self.direction {
            _ if self.outcome.is_short() => "the last 15 minutes' trend, carried 15 minutes on",
            Direction::Low if self.outcome.is_night() => {
                "the share of night time low in the last 28 days"
            }
            Direction::Low => "the share of the last 28 days with a low",
            Direction::High if self.outcome.is_night() => {
                "the share of night time high in the last 28 days"
            }
            Direction::High => "the share of time high in the last 28 days",
        }
    }

    /// The score at each of some readings, given in ascending order. For a short horizon it is the
    /// mg/dL by which the trend line passes the threshold, so that it warns above zero.
    pub fn scores(self, readings: &[Reading], indices: &[usize]) -> Vec<f32> {
        if self.outcome.is_short() {
            return indices.iter().map(|&index| self.trend_line(&readings[..=index])).collect();
        }
        let name = match (self.direction, self.outcome.is_night()) {
            (Direction::Low, true) => format!("under{} nights 28d", self.threshold),
            (Direction::Low, false) => format!("any_under{} days 28d", self.threshold),
            (Direction::High, true) => format!("over{} nights 28d", self.threshold),
            (Direction::High, false) => format!("over{} 28d", self.threshold),
        };
        let inputs = Inputs {
            window: two_points(1),
            features: Feature::try_from(name).into_iter().collect(),
        };
        let mut scores = Vec::with_capacity(indices.len());
        for some in indices.chunk_by(|a, b| a / Sampler::STRETCH == b / Sampler::STRETCH) {
            let (mut samples, mut rows) = (Samples::new(&inputs), 0..);
            let sampler = Sampler::new(&inputs, readings, some[0]..=some[some.len() - 1]);
            let outcomes = sampler.extend(some, &mut samples);
            let mut score = |outcome: Result<(), _>| {
                let row = outcome.ok().and_then(|()| rows.next())?;
                samples.features(row).first().copied().filter(|score| score.is_finite())
            };
            scores.extend(outcomes.into_iter().map(|outcome| score(outcome).unwrap_or(0.0)));
        }
        scores
    }

    fn trend_line(self, past: &[Reading]) -> f32 {
        let mut points = [f32::from(past[past.len() - 1].mg_dl); 2];
        // Where there is no earlier reading the points stay level, which is the right trend to assume.
        let _ = two_points(TREND_MINUTES).fill(past, &mut points);
        // No further, whatever the horizon: falls flatten out, so a longer line ranks worse.
        let projected = points[1] + (points[1] - points[0]);
        (f32::from(self.threshold) - projected) * self.direction.level(1) as f32
    }
}

fn two_points(step_minutes: u32) -> Window {
    Window { points: 2, step_minutes, min_coverage: 0.5, ..Window::default() }
}
