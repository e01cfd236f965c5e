//! Running totals over readings, from which any period's statistics follow at once.
//!
//! The totals are whole numbers, so a period's figures are exactly the same wherever the record
//! starts and ends. A reading here stands for the time since the one before it, since the time
//! until the next is not yet known.

use std::sync::LazyLock;

use super::feature::Statistic;
use super::fine::{NEARLY_FIVE_MINUTES_S, is_fine};
use crate::Reading;
use crate::glucose::{self, HIGH_MARKER, LOW_MARKER};
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;

const AFTER_GAP_S: i64 = 5 * MINUTE;
/// The parts of one that risks and moves are counted in.
const PARTS: i64 = 1024;

/// By mg/dL, in parts.
static LOW_RISK: LazyLock<Vec<i64>> = LazyLock::new(|| {
    let risk = |mg_dl: u16| -glucose::signed_risk(f64::from(mg_dl.max(1))) * PARTS as f64;
    (0..=HIGH_MARKER).map(|mg_dl| risk(mg_dl).max(0.0) as i64).collect()
});

/// A total that is kept for every prefix of the readings.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Total {
    Seconds,
    Glucose,
    Squares,
    LowRisk,
    Travel,
    Jitter,
    SecondsUnder(u16),
    Falls(u16),
}

impl Total {
    /// Those that a statistic reads, besides the seconds.
    fn of(statistic: Statistic) -> [Option<Self>; 2] {
        let main = match statistic {
            Statistic::Sd => return [Some(Self::Glucose), Some(Self::Squares)],
            Statistic::Mean => Self::Glucose,
            Statistic::Lbgi => Self::LowRisk,
            Statistic::Swing => Self::Travel,
            Statistic::Jitter => Self::Jitter,
            Statistic::TimeOver(mg_dl) => Self::SecondsUnder(mg_dl.saturating_add(1)),
            Statistic::Dips(mg_dl) => Self::Falls(mg_dl),
            Statistic::TimeUnder(mg_dl)
            | Statistic::SinceUnder(mg_dl)
            | Statistic::AnyUnder(mg_dl) => Self::SecondsUnder(mg_dl),
            Statistic::Coverage | Statistic::Min | Statistic::Max | Statistic::Drift => {
                return [None; 2];
            }
        };
        [Some(main), None]
    }

    /// Those that some statistics read, each once and the seconds first.
    pub fn all(statistics: impl Iterator<Item = Statistic>) -> Vec<Self> {
        let mut all = vec![Self::Seconds];
        for total in statistics.flat_map(Self::of).flatten() {
            if !all.contains(&total) {
                all.push(total);
            }
        }
        all
    }

    /// How much of the total makes one of its unit.
    pub fn unit(self) -> f64 {
        match self {
            Self::LowRisk | Self::Travel | Self::Jitter | Self::Falls(_) => PARTS as f64,
            _ => 1.0,
        }
    }
}

/// What one reading adds from.
struct Step {
    value: i32,
    seconds: i32,
    /// The value that it moved from, and the move before that.
    previous: i32,
    previous_move: i32,
    /// How much its move counts, in parts. A fine sensor's moves are taken over five minutes, so
    /// they overlap, and each counts for its share: as if it were thinned, but at every offset.
    share: i32,
}

pub(super) struct Totals(Vec<(Total, Vec<i64>)>);

impl Totals {
    pub fn new(readings: &[Reading], statistics: impl Iterator<Item = Statistic>) -> Self {
        let steps = steps(readings);
        Self(Total::all(statistics).into_iter().map(|total| (total, sums(total, &steps))).collect())
    }

    /// Works the totals out again from the reading at `changed` on, looking back as far as `context`.
    pub fn alter(&mut self, readings: &[Reading], context: usize, changed: usize) {
        let steps = steps(&readings[context..]);
        for (total, kept) in &mut self.0 {
            let (before, added) = (kept[changed], sums(*total, &steps[changed - context..]));
            kept[changed..].iter_mut().zip(added).for_each(|(sum, added)| *sum = before + added);
        }
    }

    /// For each index, the total of the readings before it.
    pub fn sums(&self, total: Total) -> &[i64] {
        let kept = self.0.iter().find(|(kept, _)| *kept == total);
        &kept.expect("`new` keeps every total that its statistics read").1
    }
}

/// The sensors learnt from stop at their markers, so others are brought to the same scale.
pub(super) fn on_scale(reading: Reading) -> u16 {
    reading.mg_dl.clamp(LOW_MARKER, HIGH_MARKER)
}

fn steps(readings: &[Reading]) -> Vec<Step> {
    let second = |index: usize| readings[index].time.elapsed_s();
    let (mut steps, mut older) = (Vec::<Step>::with_capacity(readings.len()), 0);
    for (index, &reading) in readings.iter().enumerate() {
        let value = i32::from(on_scale(reading));
        let step_s = index.checked_sub(1).map_or(i64::MAX, |before| second(index) - second(before));
        if step_s > MAX_STEP_S {
            older = index;
            let seconds = AFTER_GAP_S as i32;
            steps.push(Step { value, seconds, previous: value, previous_move: 0, share: 0 });
            continue;
        }
        while second(index) - second(older + 1) >= NEARLY_FIVE_MINUTES_S {
            older += 1;
        }
        let (from, share) = if older + 1 < index && is_fine(readings, index) {
            (older, PARTS * step_s / (second(index) - second(older)).max(NEARLY_FIVE_MINUTES_S))
        } else {
            (index - 1, PARTS)
        };
        steps.push(Step {
            value,
            seconds: step_s as i32,
            previous: steps[from].value,
            previous_move: steps[from].value - steps[from].previous,
            share: share as i32,
        });
    }
    steps
}

fn sums(total: Total, steps: &[Step]) -> Vec<i64> {
    fn running(steps: &[Step], amount: impl Fn(&Step) -> i64) -> Vec<i64> {
        let (mut sums, mut sum) = (vec![0; steps.len() + 1], 0);
        for (place, step) in sums[1..].iter_mut().zip(steps) {
            sum += amount(step);
            *place = sum;
        }
        sums
    }
    let low_risk: &[i64] = &LOW_RISK;
    match total {
        Total::Seconds => running(steps, |step| step.seconds.into()),
        Total::Glucose => running(steps, |step| (step.seconds * step.value).into()),
        Total::Squares => running(steps, |step| (step.seconds * step.value * step.value).into()),
        Total::LowRisk => {
            running(steps, |step| i64::from(step.seconds) * low_risk[step.value as usize])
        }
        Total::Travel => {
            running(steps, |step| (step.share * (step.value - step.previous).abs()).into())
        }
        Total::Jitter => running(steps, |step| {
            (step.share * (step.value - step.previous - step.previous_move).abs()).into()
        }),
        Total::SecondsUnder(mg_dl) => {
            running(steps, |step| (step.seconds * i32::from(step.value < mg_dl.into())).into())
        }
        Total::Falls(mg_dl) => running(steps, |step| {
            let fell = step.value < mg_dl.into() && step.previous >= mg_dl.into();
            (step.share * i32::from(fell)).into()
        }),
    }
}
