use serde::{Deserialize, Serialize};

use super::curve::CURVE_MINUTES;
use super::outcome::Outcome;
use crate::glucose;
use crate::moment::MINUTE;

const MOST_OUTCOMES: usize = 16;
const MOST_THRESHOLDS: usize = 32;

/// Whether a forecast is of glucose under its threshold or over it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    /// Under the threshold.
    #[default]
    Low,
    /// Over the threshold.
    High,
}

impl Direction {
    /// Glucose on a scale where the side to fear is always down, so that one code serves both.
    pub(crate) fn level(self, mg_dl: u16) -> i32 {
        match self {
            Self::Low => i32::from(mg_dl),
            Self::High => -i32::from(mg_dl),
        }
    }

    #[doc(hidden)]
    pub fn is_beyond(self, mg_dl: u16, threshold: u16) -> bool {
        self.level(mg_dl) < self.level(threshold)
    }
}

/// What a model gives: the chance of each of its outcomes at each of its thresholds, and the curve.
// A field added since the first release is written only where it is set. That release then opens
// the files that it understands, and asks for an update on meeting the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Target {
    #[serde(default)]
    pub direction: Direction,
    /// In mg/dL: the one that the model is chosen and scored by.
    #[serde(default = "default_threshold")]
    pub threshold: u16,
    /// Learnt too, so that a person can choose any threshold in their range.
    #[serde(default)]
    pub other_thresholds: Vec<u16>,
    /// Each becomes a task.
    #[serde(default)]
    pub outcomes: Vec<Outcome>,
    /// Learnt too, but not offered as tasks.
    #[serde(default)]
    pub other_outcomes: Vec<Outcome>,
    /// The papers' protocol: moments already beyond the threshold are kept, and the present reading
    /// counts towards `within`. It flatters every figure.
    #[serde(default)]
    pub count_current: bool,
    /// Whether it gives percentiles of the glucose to come, at every reading.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub curve: bool,
    /// Names a task `low_120min` that would be `low_2h`.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub named_in_minutes: bool,
}

fn default_threshold() -> u16 {
    glucose::LOW
}

impl Target {
    pub fn validate(&self) -> Result<(), String> {
        let outcomes = self.all_outcomes();
        let is_curve_alone = self.curve && outcomes.is_empty();
        if self.outcomes.is_empty() && !is_curve_alone || outcomes.len() > MOST_OUTCOMES {
            return Err(format!("target.outcomes must hold 1 to {MOST_OUTCOMES} outcomes"));
        }
        if let Some(place) = (0..outcomes.len()).find(|&i| outcomes[..i].contains(&outcomes[i])) {
            return Err(format!("target.outcomes names `{}` twice", outcomes[place]));
        }
        let thresholds = self.thresholds();
        if thresholds.len() > MOST_THRESHOLDS || thresholds.iter().any(|t| !(40..=400).contains(t))
        {
            return Err(format!(
                "target.threshold and at most {MOST_THRESHOLDS} others must be 40 to 400 mg/dL"
            ));
        }
        Ok(())
    }

    /// The tasks' outcomes, then the others.
    pub fn all_outcomes(&self) -> Vec<Outcome> {
        [self.outcomes.as_slice(), &self.other_outcomes].concat()
    }

    /// The furthest ahead that it looks.
    pub fn reach_s(&self) -> i64 {
        let last_point_s = i64::from(CURVE_MINUTES[CURVE_MINUTES.len() - 1]) * MINUTE;
        let reaches = self.all_outcomes().into_iter().map(Outcome::reach_s);
        reaches.fold(if self.curve { last_point_s } else { 0 }, i64::max)
    }

    /// Every threshold, from the least likely to be passed to the most.
    pub fn thresholds(&self) -> Vec<u16> {
        let mut thresholds = [self.other_thresholds.as_slice(), &[self.threshold]].concat();
        thresholds.sort_by_key(|&threshold| self.direction.level(threshold));
        thresholds.dedup();
        thresholds
    }

    /// The place of the main threshold among [`thresholds`](Self::thresholds).
    pub fn main_place(&self) -> usize {
        self.thresholds().iter().filter(|&&t| self.direction.is_beyond(t, self.threshold)).count()
    }

    pub fn task(&self, outcome: Outcome) -> String {
        let suffix = match outcome {
            Outcome::Within(end) if self.named_in_minutes => {
                format!("{}min", end.seconds() / MINUTE)
            }
            _ => outcome.suffix(),
        };
        match self.direction {
            Direction::Low => format!("low_{suffix}"),
            Direction::High => format!("high_{suffix}"),
        }
    }
}
