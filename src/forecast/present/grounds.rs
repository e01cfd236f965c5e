//! Whether "lower than your usual" or "higher" has meant anything, and so may be said.

use crate::forecast::facts::verdict::Verdict;
use crate::forecast::models::panel::{Panel, Question};
use crate::forecast::past::judged::judged;
use crate::forecast::past::track_record;
use crate::forecast::question::schedule;
use crate::forecast::question::task::Task;
use crate::labels::Labeler;
use crate::model::Card;
use crate::moment::{DAY, HOUR};
use crate::{Reading, Result};

/// As much as the page's track record covers.
const OWN_DAYS: i64 = 90;
/// Forecasts of a day that are made closer together share most of their outcome.
const DAY_STEP_S: i64 = 6 * HOUR;
/// The whole interval of a card's AUROC must be at least this.
const LEAST_AUROC: f64 = 0.7;

/// Whether a task's forecasts tell this person's risky times from their calm ones. `readings` end
/// with the forecast's own.
pub(crate) async fn has_grounds(
    panel: &Panel<'_>,
    place: usize,
    readings: &[Reading],
) -> Result<bool> {
    let task = &panel.tasks[place];
    // Replaying months of a loaded network, or every reading, could take any time at all.
    if task.is_shipped && !task.outcome.is_short() {
        match own_verdict(panel, place, readings).await? {
            Verdict::BetterThanUsual => return Ok(true),
            Verdict::NoBetterThanUsual => return Ok(false),
            Verdict::TooFewLows | Verdict::TooFewWithoutLows => {}
        }
    }
    Ok(is_validated(panel.forecaster.models[task.model].model.card(), task))
}

fn is_validated(card: &Card, task: &Task) -> bool {
    // Over nights and days, a pooled figure mostly tells people apart.
    let metric = if task.outcome.is_short() { "auroc" } else { "auroc_within_person" };
    let mut figures = card.figures.iter().filter(|f| f.task == task.name && f.part == "validation");
    !(card.leaky || card.counts_current)
        && figures.any(|figure| figure.metric == metric && figure.model.low >= LEAST_AUROC)
}

/// The track record as it stood at the last noon, so that it is worked out once a day.
async fn own_verdict(panel: &Panel<'_>, place: usize, readings: &[Reading]) -> Result<Verdict> {
    let (task, memo) = (&panel.tasks[place], &panel.forecaster.own_verdicts);
    let noon = schedule::last_bedtime(readings[readings.len() - 1].time, 12 * 60);
    let since = noon.plus(-OWN_DAYS * DAY);
    let known = readings.partition_point(|reading| reading.time.elapsed_s() <= noon.elapsed_s());
    let readings = panel.in_sight(&readings[..known], since);
    if let Some(verdict) = memo.get(&task.name, panel, readings) {
        return Ok(verdict);
    }
    let first = readings.partition_point(|reading| reading.time.elapsed_s() < since.elapsed_s());
    let indices = if task.outcome.is_night() {
        schedule::bedtime_readings(readings, first, panel.options.bedtime_minute)
    } else {
        let mut due = Vec::from_iter(first..readings.len());
        due.retain(|&index| schedule::is_due(task.outcome, readings, index));
        due.dedup_by_key(|index| readings[*index].time.elapsed_s().div_euclid(DAY_STEP_S));
        due
    };
    let question = Question { readings, indices: &indices, is_variant: false };
    let answers = panel.ask(&[place], false, &[question], &mut |_| {}).await?;
    let forecasts = (indices.iter().enumerate())
        .filter_map(|(row, &index)| Some((index, answers.chance(row, place)?)));
    let labeler = Labeler::new(readings, task.direction);
    let forecasts = judged(forecasts, (task.outcome, task.threshold), readings, &labeler);
    let (verdict, _) = track_record::verdict(task.outcome, &forecasts);
    memo.keep(&task.name, panel, readings, verdict);
    Ok(verdict)
}

/// The end of some readings: all that a forecast at the last of them, and its grounds, can see.
pub(crate) fn in_sight<'r>(panel: &Panel, readings: &'r [Reading]) -> &'r [Reading] {
    panel.in_sight(readings, readings[readings.len() - 1].time.plus(-(OWN_DAYS + 1) * DAY))
}
