use std::f32::consts::TAU;

use serde::{Deserialize, Serialize};

use crate::Moment;
use crate::moment::DAY;

/// One outcome's logit refitted to one person: its offset, its slope, and its swing round the clock.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Personal {
    /// Its place among the target's outcomes.
    pub outcome: usize,
    pub weights: [f32; 6],
    /// The end of the readings that it was fitted and judged on. Earlier forecasts go without it,
    /// since it knows their future.
    pub from_wall_s: i64,
}

impl Personal {
    /// The weights that change nothing.
    pub const IDENTITY: [f32; 6] = [0.0, 1.0, 0.0, 0.0, 0.0, 0.0];

    pub fn terms(logit: f32, moment: Moment) -> [f32; 6] {
        let angle = TAU * moment.second_of_day() as f32 / DAY as f32;
        [1.0, logit, angle.sin(), angle.cos(), (2.0 * angle).sin(), (2.0 * angle).cos()]
    }

    pub fn applies_at(&self, moment: Moment) -> bool {
        moment.wall_s() >= self.from_wall_s
    }

    pub fn adjust(&self, logit: f32, moment: Moment) -> f32 {
        Self::terms(logit, moment)
            .iter()
            .zip(self.weights)
            .map(|(term, weight)| term * weight)
            .sum()
    }

    /// A slope that is not positive would turn the order of the thresholds round.
    pub fn is_sound(&self) -> bool {
        self.weights[1] > 0.0 && self.weights.iter().all(|weight| weight.abs() < 100.0)
    }
}
