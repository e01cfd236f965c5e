//! The forecasts that a record ends with.

use serde::Serialize;

use super::drivers::{self, Chances};
use super::grounds;
use super::what_if::WhatIf;
use crate::forecast::facts::chance::{AgainstUsual, Forecast, NightHalves};
use crate::forecast::facts::curve::Curve;
use crate::forecast::models::agreement;
use crate::forecast::models::forecaster::Forecaster;
use crate::forecast::models::panel::{Answers, Panel, Question};
use crate::forecast::past::nights;
use crate::forecast::past::usual::{self, Past};
use crate::forecast::question::options::{ForecastOptions, readings_of};
use crate::forecast::question::schedule;
use crate::forecast::question::task::Task;
use crate::labels::{Direction, Labeler, Outcome};
use crate::moment::{DAY, MINUTE};
use crate::windows::Withheld;
use crate::{Moment, Reading, Record, Result};

/// A reading older than this many seconds no longer tells the present: one step of the slowest sensor.
pub const STALE_AFTER_S: i64 = 15 * MINUTE;

/// All that is forecast at a record's last reading.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Outlook {
    /// One for each task.
    pub forecasts: Vec<Forecast>,
    /// Given at low readings too; `None` where too much of the last hour is missing.
    pub curve: Option<Curve>,
}

impl Forecaster {
    /// Each task's forecast at the last reading, with what drove it.
    #[cfg(feature = "cpu")]
    pub fn latest(&self, record: &Record, options: &ForecastOptions) -> Result<Vec<Forecast>> {
        Ok(pollster::block_on(self.outlook_async(record, options))?.forecasts)
    }

    pub(crate) async fn outlook_async(
        &self,
        record: &Record,
        options: &ForecastOptions,
    ) -> Result<Outlook> {
        let panel = Panel::new(self, record, options)?;
        let (readings, offered) = (readings_of(record)?, panel.offered());
        let now = readings[readings.len() - 1].time;
        let is_due = |task: &usize| panel.tasks[*task].outcome.period(now).is_some();
        let due: Vec<usize> = offered.iter().copied().filter(is_due).collect();
        let mut outlook = at_last_reading(&panel, &due, readings).await?;
        for (position, &task) in offered.iter().enumerate().filter(|(_, task)| !is_due(task)) {
            outlook.forecasts.insert(position, last_night(&panel, task, readings).await?);
        }
        Ok(outlook)
    }
}

async fn at_last_reading(
    panel: &Panel<'_>,
    tasks: &[usize],
    readings: &[Reading],
) -> Result<Outlook> {
    let now = readings[readings.len() - 1].time;
    let in_sight = panel.in_sight(readings, now);
    let what_if = WhatIf::new(in_sight);
    let records = [
        Some(in_sight),
        Some(&what_if.flat[..]),
        what_if.usual_day.as_deref(),
        what_if.usual_week.as_deref(),
        Some(&what_if.usual_level[..]),
    ];
    let indices = &[in_sight.len() - 1];
    let questions: Vec<Question> = records
        .iter()
        .flatten()
        .map(|&readings| Question { readings, indices, is_variant: true })
        .collect();
    let mut wanted = tasks.to_vec();
    if tasks.iter().any(|&task| panel.tasks[task].outcome == Outcome::Night) {
        wanted.extend((0..panel.tasks.len()).filter(|&task| !panel.tasks[task].is_offered));
    }
    let answers = panel.ask(&wanted, true, &questions, &mut |_| {}).await?;

    let (mut forecasts, mut pasts) = (Vec::new(), [None, None]);
    for &place in tasks {
        let task = &panel.tasks[place];
        let past = pasts[task.direction as usize]
            .get_or_insert_with(|| Past::new(in_sight, now, task.direction));
        let mut rows = 0..;
        let [probability, flat, usual_day, usual_week, usual_level] =
            records.map(|record| answers.chance(record.and_then(|_| rows.next())?, place));
        let mut forecast = Forecast {
            probability,
            withheld: answers.withheld(0, place),
            usual: past.usual(task, probability),
            halves: halves(panel, place, &answers, now),
            ..without_a_chance(panel, task, now)
        };
        if let Some(real) = probability {
            let chances = Chances { real, flat, usual_day, usual_week, usual_level };
            forecast.drivers = drivers::drivers(task, &chances, forecast.usual, &what_if, past);
        }
        if let Some(usual) = &mut forecast.usual {
            let by_sooner =
                usual::compare(floor(panel, task, &answers, now), usual.events, usual.of);
            let needs_grounds = usual.comparison.is_some_and(|said| said != AgainstUsual::Near)
                && by_sooner != AgainstUsual::Higher;
            // On some people's own records, a small chance of a high has meant nothing.
            let reassures_of_highs =
                task.direction == Direction::High && usual.comparison == Some(AgainstUsual::Lower);
            if reassures_of_highs
                || needs_grounds && !grounds::has_grounds(panel, place, readings).await?
            {
                usual.comparison = None;
            }
            drivers::settle(&mut usual.comparison, &mut forecast.drivers);
        }
        forecasts.push(forecast);
    }
    let points = answers.curves.and_then(|curves| curves.at(0));
    Ok(Outlook { forecasts, curve: points.map(|points| Curve { made_at: now, points }) })
}

/// What the next hours alone imply for a task: grounds enough to call it higher than usual.
fn floor(panel: &Panel, task: &Task, answers: &Answers, now: Moment) -> f32 {
    let sources = (panel.tasks.iter().enumerate())
        .filter(|(_, sooner)| sooner.outcome.is_short() && agreement::bears_on(sooner, task));
    let floors = sources.filter_map(|(place, sooner)| {
        Some(agreement::floor(sooner, answers.chance(0, place)?, task, now))
    });
    floors.fold(0.0, f32::max)
}

fn halves(panel: &Panel, place: usize, answers: &Answers, now: Moment) -> Option<NightHalves> {
    let night = Some(&panel.tasks[place]).filter(|task| task.outcome == Outcome::Night)?;
    let half = |outcome| {
        let is_half = |task: &Task| task.model == night.model && task.outcome == outcome;
        answers.chance(0, panel.tasks.iter().position(is_half)?)
    };
    let (first, second) = (half(Outcome::EarlyNight)?, half(Outcome::LateNight)?);
    let (first, second) = agreement::halves(night, answers.chance(0, place)?, first, second);
    Some(NightHalves { middle: Outcome::LateNight.period(now)?.0, first, second })
}

/// The forecast at the last bedtime, and what then happened.
async fn last_night(panel: &Panel<'_>, place: usize, readings: &[Reading]) -> Result<Forecast> {
    let (task, memo) = (&panel.tasks[place], &panel.forecaster.last_nights);
    let last = readings[readings.len() - 1].time;
    let bedtime = schedule::last_bedtime(last, panel.options.bedtime_minute);
    let mut forecast = match schedule::bedtime_reading(readings, bedtime) {
        Some(index) => {
            let known = grounds::in_sight(panel, &readings[..=index]);
            if let Some(forecast) = memo.get(&task.name, panel, known) {
                forecast
            } else {
                let forecast = at_last_reading(panel, &[place], known).await?.forecasts.remove(0);
                memo.keep(&task.name, panel, known, forecast.clone());
                forecast
            }
        }
        None => Forecast {
            withheld: Some(Withheld::NoBedtimeReading),
            usual: Past::new(readings, bedtime, task.direction).usual(task, None),
            ..without_a_chance(panel, task, bedtime)
        },
    };
    let since_s = forecast.made_at.elapsed_s() - DAY;
    let since = readings.partition_point(|reading| reading.time.elapsed_s() < since_s);
    let labeler = Labeler::new(&readings[since..], task.direction);
    forecast.happened = nights::happened(&labeler, task.outcome, forecast.made_at, task.threshold);
    forecast.at_last_reading = false;
    Ok(forecast)
}

fn without_a_chance(panel: &Panel, task: &Task, now: Moment) -> Forecast {
    let (from, until) = task.outcome.period(now).unwrap_or((now, now));
    Forecast {
        task: task.name.clone(),
        direction: task.direction,
        threshold_mg_dl: task.threshold,
        made_at: now,
        at_last_reading: true,
        from,
        until,
        probability: None,
        withheld: None,
        usual: None,
        drivers: Vec::new(),
        halves: None,
        happened: None,
        fitted: panel.is_fitted(task, now),
    }
}
