//! The alarm in words, for the live page, the terminal and a phone. None of them says "you", since the
//! reader may be a carer.

use serde::Serialize;

use super::forecast::ForecastWords;
use super::phrase::{Phrase, Value};
use super::voice::name_of;
use crate::alerts::event::Lowest;
use crate::alerts::outbox::{Letter, News};
use crate::alerts::{AlertKind, AlertState, Remark, RemarkKind};
use crate::follow::LiveStatus;
use crate::glucose::HIGH;
use crate::live::Fault;
use crate::moment::MINUTE;
use crate::{Carbs, Moment};

/// A status in words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StatusWords {
    /// The state.
    pub headline: Phrase,
    /// The chance of a low, or why there is no reading to go by.
    pub present: Vec<Phrase>,
    /// The last meal and dose.
    pub logged: Vec<Phrase>,
    /// Why the last poll failed, and the cure.
    pub fault: Option<Phrase>,
    /// That alerts are paused, and what still rings.
    pub paused: Vec<Phrase>,
    /// One for each of the status's remarks.
    pub remarks: Vec<Phrase>,
    /// One for each of its forecasts.
    pub forecasts: Vec<ForecastWords>,
}

impl StatusWords {
    /// Composes them.
    pub fn new(status: &LiveStatus) -> Self {
        Self {
            headline: headline(status),
            present: if status.is_fresh { outlook(status) } else { silence(status) },
            logged: logged(status),
            fault: status.fault.map(fault_words),
            paused: (status.paused_s.map(|seconds| pause_words((seconds as u32).div_ceil(60))))
                .map_or(Vec::new(), |(title, more)| [title].into_iter().chain(more).collect()),
            remarks: status.remarks.iter().copied().map(remark_words).collect(),
            forecasts: status.forecasts.iter().map(ForecastWords::new).collect(),
        }
    }
}

/// Why a site cannot be read, and the cure.
pub fn fault_words(fault: Fault) -> Phrase {
    Phrase::new(format!("alerts-fault-{}", name_of(fault)))
}

/// What is odd, and what to do about it.
pub fn remark_words(remark: Remark) -> Phrase {
    let minutes = remark.minutes.unwrap_or_default();
    // Nobody can picture thousands of hours.
    let duration = match minutes / (24 * 60) {
        0..2 => Value::Minutes(minutes),
        days => Value::Phrase(Phrase::new("alerts-days").with("days", Value::Count(days))),
    };
    Phrase::new(format!("alerts-remark-{}", name_of(remark.kind)))
        .with("glucose", Value::Reading(remark.mg_dl.unwrap_or_default()))
        .with("duration", duration)
}

/// What a kind of alert is called.
pub fn kind_words(kind: AlertKind) -> Phrase {
    Phrase::new(format!("alerts-kind-{}", name_of(kind)))
}

/// A letter's title and lines. A ring is worded from the status, so that it is true when it is sent.
pub fn letter_words(letter: Letter, status: &LiveStatus) -> (Phrase, Vec<Phrase>) {
    let alert = Value::Phrase(kind_words(letter.kind));
    let mut lines = Vec::from_iter(reading_words(status));
    let title = match letter.news {
        News::Ring | News::Repeat => {
            let StatusWords { headline, present, logged, fault, remarks, .. } =
                StatusWords::new(status);
            let bearing =
                remarks.into_iter().zip(&status.remarks).filter(|(_, it)| it.kind.bears_on_state());
            lines.extend(present.into_iter().chain(fault).chain(bearing.map(|(words, _)| words)));
            lines.extend(logged);
            // After a restart or between a slow sensor's readings, the state may not show what still rings.
            if letter.kind == AlertKind::Silence { headline } else { kind_words(letter.kind) }
        }
        News::Answered(_) if letter.kind == AlertKind::Warning => {
            lines.insert(0, Phrase::new("alerts-answered-warning"));
            Phrase::new("alerts-answered").with("alert", alert)
        }
        News::Answered(minutes) => {
            lines.insert(
                0,
                Phrase::new("alerts-answered-body").with("duration", Value::Minutes(minutes)),
            );
            Phrase::new("alerts-answered").with("alert", alert)
        }
        News::Paused(minutes) => {
            let (title, more) = pause_words(minutes);
            lines.splice(0..0, more);
            title
        }
        News::Over => {
            Phrase::new("alerts-over").with("state", Value::Text(name_of(letter.kind.state())))
        }
        News::Past(lowest) => {
            let was = lowest.map(|Lowest { at_s, offset_s, mg_dl }| {
                let time = Value::Clock(Moment::new(at_s, offset_s));
                Phrase::new("alerts-past-lowest")
                    .with("glucose", Value::Reading(mg_dl))
                    .with("time", time)
            });
            lines.splice(0..0, was.into_iter().chain([Phrase::new("alerts-past-body")]));
            Phrase::new("alerts-past").with("state", Value::Text(name_of(letter.kind.state())))
        }
    };
    (title, lines)
}

/// That alerts are paused and what still rings, or with zero that they no longer are.
pub fn pause_words(minutes: u32) -> (Phrase, Option<Phrase>) {
    let paused = Phrase::new("alerts-paused").with("duration", Value::Minutes(minutes));
    match minutes {
        0 => (Phrase::new("alerts-resumed"), None),
        _ => (paused, Some(Phrase::new("alerts-paused-body"))),
    }
}

/// "03:05  61 mg/dL ↘", for a fresh reading.
pub fn reading_words(status: &LiveStatus) -> Option<Phrase> {
    let reading = status.reading.filter(|_| status.is_fresh)?;
    let arrow = status.trend.map(|trend| format!(" {}", trend.arrow())).unwrap_or_default();
    let line = Phrase::new("alerts-reading").with("time", Value::Clock(reading.time));
    Some(line.with("glucose", Value::Reading(reading.mg_dl)).with("arrow", Value::Text(arrow)))
}

fn headline(status: &LiveStatus) -> Phrase {
    let limit = status.high_mg_dl.unwrap_or(HIGH);
    let is_high = status.reading.is_some_and(|reading| reading.mg_dl > limit);
    match (status.state, status.trouble) {
        (AlertState::Unreachable, _) => Phrase::new("alerts-unreachable"),
        (state, Some(kind)) if kind.state() == state => kind_words(kind),
        (AlertState::Quiet, _) if is_high && status.high_mg_dl.is_none() => {
            Phrase::new("alerts-highs-off")
        }
        (AlertState::Quiet, _) if is_high => Phrase::new("alerts-high-waiting"),
        (AlertState::Quiet, _) => Phrase::new("alerts-quiet"),
        _ => kind_words(AlertKind::Silence),
    }
}

fn outlook(status: &LiveStatus) -> Vec<Phrase> {
    // Where the fall itself is the warning, the model's small chance would contradict it.
    let goes_by_fall = status.remarks.iter().any(|remark| remark.kind == RemarkKind::SteadyFall);
    let soon = status.forecasts.iter().find(|forecast| forecast.task == "low_30min");
    let chance =
        soon.filter(|_| !goes_by_fall && status.state != AlertState::Low).and_then(|soon| {
            let chance = Phrase::new("alerts-warning-chance")
                .with("chance", Value::Chance(soon.probability?));
            Some(chance.with("threshold", Value::Glucose(soon.threshold_mg_dl)))
        });
    Vec::from_iter(chance)
}

fn silence(status: &LiveStatus) -> Vec<Phrase> {
    let doubts = [
        RemarkKind::Frozen,
        RemarkKind::FutureReading,
        RemarkKind::UploaderBehind,
        RemarkKind::ValuesInMmol,
    ];
    let is_doubted = status.remarks.first().is_some_and(|remark| doubts.contains(&remark.kind));
    let last = match status.reading.zip(status.age_s) {
        _ if is_doubted && status.state == AlertState::Low => return Vec::new(),
        _ if is_doubted => return vec![Phrase::new("alerts-distrusted")],
        Some((reading, age_s)) => Phrase::new("alerts-last-reading")
            .with("glucose", Value::Reading(reading.mg_dl))
            .with("time", Value::Clock(reading.time))
            .with("age", Value::Minutes((age_s / MINUTE) as u32)),
        None => Phrase::new("alerts-no-reading"),
    };
    vec![last, Phrase::new("alerts-blind")]
}

fn logged(status: &LiveStatus) -> Vec<Phrase> {
    let ago =
        |time: Moment| Value::Minutes(((status.now_s - time.elapsed_s()).max(0) / MINUTE) as u32);
    let meal = status.last_meal.map(|meal| match meal.carbs {
        Some(Carbs::Grams(grams)) => Phrase::new("alerts-last-carbs")
            .with("grams", Value::Count(grams.round() as u32))
            .with("age", ago(meal.time)),
        _ => Phrase::new("alerts-last-meal").with("age", ago(meal.time)),
    });
    let dose = status.last_dose.and_then(|dose| {
        let units = Value::Decimal(dose.units?.into());
        Some(Phrase::new("alerts-last-insulin").with("units", units).with("age", ago(dose.time)))
    });
    meal.into_iter().chain(dose).collect()
}
