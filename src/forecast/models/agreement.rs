//! Makes the forecasts of one moment agree with each other.
//!
//! A chance only ever rises, to what a sooner forecast or the curve implies: the sooner one is the
//! better informed, and lowering it could silence a warning. A loaded model's chances are its own,
//! and stay as they are.

use crate::Moment;
use crate::forecast::question::task::Task;
use crate::labels::{CURVE_PERCENTILES, Outcome};
use crate::moment::MINUTE;

/// A percentile's say fades over this many mg/dL short of the threshold, so that no chance jumps.
const FADE_MG_DL: f32 = 2.0;

/// Whether the chance of `sooner` can set a floor under that of `later`.
pub(crate) fn bears_on(sooner: &Task, later: &Task) -> bool {
    let level = |task: &Task| task.direction.level(task.threshold);
    let can_contain = match later.outcome {
        Outcome::Within(_) => true,
        night if night.is_night() => {
            matches!(sooner.outcome, Outcome::Within(_)) && sooner.outcome.is_short()
        }
        _ => false,
    };
    later.is_shipped
        && sooner.is_offered
        && can_contain
        && sooner.direction == later.direction
        && level(sooner) <= level(later)
        && sooner.outcome.reach_s() < later.outcome.reach_s()
}

/// The least chance of `later` that a chance of `sooner`, which bears on it, leaves open.
///
/// A night takes the share of `sooner` that lies within it. Its event needs 15 minutes and not one
/// reading, but on real records the hours that follow make up for the dips that end sooner.
pub(crate) fn floor(sooner: &Task, chance: f32, later: &Task, now: Moment) -> f32 {
    if !later.outcome.is_night() {
        return chance;
    }
    let Some((from, until)) = later.outcome.period(now) else { return 0.0 };
    let reach_s = sooner.outcome.reach_s();
    let shared_s = until.elapsed_s().min(now.elapsed_s() + reach_s) - from.elapsed_s();
    chance * (shared_s.max(0) as f32 / reach_s as f32)
}

/// Whether the curve can set a floor under a task's chance.
pub(crate) fn heeds_curve(task: &Task) -> bool {
    task.is_shipped && matches!(task.outcome, Outcome::Within(_))
}

/// With the median beyond the threshold at some time in the period, the chance is at least a half;
/// and so for the band's two edges.
pub(crate) fn curve_floor(minutes: &[u32], points: &[[f32; 3]], task: &Task) -> f32 {
    let sign = task.direction.level(1) as f32;
    let inside = (minutes.iter().zip(points))
        .filter(|&(&minutes, _)| i64::from(minutes) * MINUTE <= task.outcome.reach_s());
    let mut floor = 0.0_f32;
    for (mg_dl, percentile) in inside.flat_map(|(_, point)| point.iter().zip(CURVE_PERCENTILES)) {
        let short_by = sign * (mg_dl - f32::from(task.threshold));
        if short_by < FADE_MG_DL {
            let beyond = f32::from(if sign > 0.0 { percentile } else { 100 - percentile }) / 100.0;
            floor = floor.max(beyond * (1.0 - short_by / FADE_MG_DL).clamp(0.0, 1.0));
        }
    }
    floor
}

/// Neither half is likelier than its night; and for a shipped model, as a low in the night is in
/// one of them, they add up to at least its chance.
pub(crate) fn halves(night: &Task, chance: f32, first: f32, second: f32) -> (f32, f32) {
    let growth = if night.is_shipped { (chance / (first + second)).max(1.0) } else { 1.0 };
    ((first * growth).min(chance), (second * growth).min(chance))
}
