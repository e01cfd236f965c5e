use serde::{Deserialize, Serialize};

use super::withheld::Withheld;
use crate::Reading;
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;
use crate::search::partition_near;

/// Evenly spaced points that end at the present reading.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Window {
    pub points: usize,
    pub step_minutes: u32,
    /// The share of points that must lie outside gaps; 1 drops every window with a gap.
    pub min_coverage: f32,
    /// Readings further apart than this have a gap between them.
    pub gap_minutes: u32,
}

impl Default for Window {
    fn default() -> Self {
        Self {
            points: 96,
            step_minutes: 15,
            min_coverage: 0.7,
            gap_minutes: (MAX_STEP_S / MINUTE) as u32,
        }
    }
}

impl Window {
    pub(super) fn validate(&self) -> Result<(), String> {
        let limits = [
            ((2..=576).contains(&self.points), "points must be 2 to 576"),
            ((1..=60).contains(&self.step_minutes), "step_minutes must be 1 to 60"),
            ((0.1..=1.0).contains(&self.min_coverage), "min_coverage must be 0.1 to 1"),
            ((1..=120).contains(&self.gap_minutes), "gap_minutes must be 1 to 120"),
        ];
        match limits.iter().find(|(holds, _)| !holds) {
            Some((_, limit)) => Err(format!("inputs.window.{limit}")),
            None => Ok(()),
        }
    }

    pub fn step_s(&self) -> i64 {
        i64::from(self.step_minutes) * MINUTE
    }

    /// Seconds from the first point to the last.
    pub fn length_s(&self) -> i64 {
        self.step_s() * (self.points as i64 - 1)
    }

    /// Fills `points` with mg/dL, oldest first. `past` ends with the present reading, so a gap is
    /// bridged only once the reading after it has come.
    pub(crate) fn fill(&self, past: &[Reading], points: &mut [f32]) -> Result<(), Withheld> {
        let (Some(first), Some(present)) = (past.first(), past.last()) else {
            return Err(Withheld::TooLittleData);
        };
        let start_s = present.time.elapsed_s() - self.length_s();
        if first.time.elapsed_s() > start_s + self.step_s() / 2 {
            return Err(Withheld::TooLittleData);
        }
        let mut next = partition_near(past, past.len(), |it| it.time.elapsed_s() < start_s);
        let mut seen = 0;
        for (place, point) in points.iter_mut().enumerate() {
            let second = start_s + place as i64 * self.step_s();
            while past[next].time.elapsed_s() < second {
                next += 1;
            }
            let (before, after) = (past[next.saturating_sub(1)], past[next]);
            let apart_s = after.time.elapsed_s() - before.time.elapsed_s();
            *point = before.towards(after, second);
            let in_gap =
                apart_s > i64::from(self.gap_minutes) * MINUTE && after.time.elapsed_s() != second;
            seen += usize::from(!in_gap);
        }
        if (seen as f32) < self.min_coverage * self.points as f32 {
            return Err(Withheld::Gap);
        }
        Ok(())
    }
}
