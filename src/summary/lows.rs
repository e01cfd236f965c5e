//! Each low, with what came before it and after.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::distribution::Distribution;
use super::episodes::{Episode, EpisodeKind, Episodes};
use super::period::{Period, RecordExtent};
use super::spans::{Selection, span_s};
use crate::catalogue::Message;
use crate::glucose::{LOW, VERY_LOW};
use crate::moment::{HOUR, MINUTE};
use crate::note::NoteKind;
use crate::{Dose, Error, ErrorKind, Meal, Moment, Reading, Record, Result};

/// Rapid insulin and a meal have had their effect by then.
const LOOK_BACK_S: i64 = 6 * HOUR;
const REBOUND_S: i64 = 2 * HOUR;

/// How a log of lows is sorted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum LowOrder {
    /// Those with 15 minutes under 54 mg/dL first; then by [`LoggedLow::depth_minutes`].
    #[default]
    Worst,
    /// The latest first.
    Latest,
}

/// One low of the summary.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LoggedLow {
    /// Its start, length and lowest value.
    pub episode: Episode,
    /// How far under 70 mg/dL each reading was, times its minutes, summed.
    pub depth_minutes: f64,
    /// The last dose of the six hours before it.
    pub last_dose: Option<Dose>,
    /// The last meal of those hours.
    pub last_meal: Option<Meal>,
    /// The highest reading in the two hours after it; `None` if the second hour has none.
    pub rebound_mg_dl: Option<u16>,
    /// Whether the person put it down to pressure on the sensor.
    pub pressure: bool,
    /// Whether a warning would have come in time; `None` where that was not replayed.
    pub warned: Option<bool>,
    /// How long before its first dip that warning would have come.
    pub lead_minutes: Option<f64>,
}

/// The figures of lows with every reading, and then without the lows put down to pressure.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WithoutPressure {
    /// How many lows.
    pub lows: [usize; 2],
    /// Percent of the time under 70 mg/dL.
    pub under_70: [f64; 2],
    /// Percent of the time under 54 mg/dL.
    pub under_54: [f64; 2],
}

/// The lows that start in a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LowLog {
    /// In the order asked for.
    pub lows: Vec<LoggedLow>,
    /// `None` unless one of them is put down to pressure.
    pub without_pressure: Option<WithoutPressure>,
}

/// A low is put down to pressure if the record says so, or one of those times on the person's clock
/// falls within it.
pub(crate) fn log(
    record: &Record,
    period: Period,
    order: LowOrder,
    pressure: &[DateTime],
) -> Result<LowLog> {
    let readings = record.readings();
    let extent = RecordExtent::of(readings)?;
    let selection = Selection::of_days(readings, period.days_in(readings, &extent)?)
        .ok_or_else(|| extent.nothing_in_period())?;
    let mut episodes = Episodes::starting_in(&selection).list;
    episodes.retain(|episode| episode.kind == EpisodeKind::Low);
    let marks = Vec::from_iter(record.notes_of(NoteKind::Pressure).map(|it| it.time.elapsed_s()));
    let is_pressure = |low: &Episode| {
        marks.iter().any(|mark| (low.start.elapsed_s()..low.end.elapsed_s()).contains(mark))
            || pressure.iter().any(|&time| holds(low, time))
    };
    let mut lows =
        Vec::from_iter(episodes.iter().rev().map(|it| logged(record, it, is_pressure(it))));
    if order == LowOrder::Worst {
        lows.sort_by(|a, b| {
            b.episode.level.cmp(&a.episode.level).then(b.depth_minutes.total_cmp(&a.depth_minutes))
        });
    }
    Ok(LowLog { without_pressure: without_pressure(&selection, &lows), lows })
}

/// For marks that were typed, where one that misses would otherwise pass unnoticed.
pub fn check_marks(record: &Record, pressure: &[DateTime]) -> Result<()> {
    let readings = record.readings();
    let episodes = Episodes::find(readings, &(0..readings.len()), |_| true).list;
    let is_in_a_low =
        |time| episodes.iter().any(|it| it.kind == EpisodeKind::Low && holds(it, time));
    match pressure.iter().find(|&&time| !is_in_a_low(time)) {
        Some(time) => Err(Error::of(
            ErrorKind::InvalidSetting,
            Message::new("lows-error-no-low").with("time", time.to_string()),
        )),
        None => Ok(()),
    }
}

/// A time given without its seconds still meets a low that starts in that minute.
fn holds(Episode { start, end, .. }: &Episode, time: DateTime) -> bool {
    let first = start.plus(-start.wall_s().rem_euclid(MINUTE));
    (first.wall()..start.plus(end.elapsed_s() - start.elapsed_s()).wall()).contains(&time)
}

fn logged(record: &Record, &episode: &Episode, pressure: bool) -> LoggedLow {
    let readings = record.readings();
    let (start_s, end_s) = (episode.start.elapsed_s(), episode.end.elapsed_s());
    let place = |second| readings.partition_point(|it| it.time.elapsed_s() < second);
    let depth = |index: usize| {
        i64::from(LOW.saturating_sub(readings[index].mg_dl)) * span_s(readings, index)
    };
    let after = &readings[place(end_s)..place(end_s + REBOUND_S + 1)];
    let is_seen = after.last().is_some_and(|last| last.time.elapsed_s() > end_s + REBOUND_S / 2);
    LoggedLow {
        episode,
        depth_minutes: (place(start_s)..place(end_s)).map(depth).sum::<i64>() as f64
            / MINUTE as f64,
        last_dose: last_before(record.doses(), |dose| dose.time, start_s),
        last_meal: last_before(record.meals(), |meal| meal.time, start_s),
        rebound_mg_dl: after.iter().map(|it| it.mg_dl).max().filter(|_| is_seen),
        pressure,
        warned: None,
        lead_minutes: None,
    }
}

fn last_before<T: Copy>(items: &[T], time: fn(&T) -> Moment, second: i64) -> Option<T> {
    let before = &items[..items.partition_point(|item| time(item).elapsed_s() < second)];
    before.last().copied().filter(|last| second - time(last).elapsed_s() <= LOOK_BACK_S)
}

/// The time of a marked low is taken as unknown, and not as in range.
fn without_pressure(selection: &Selection, lows: &[LoggedLow]) -> Option<WithoutPressure> {
    let marked = lows.iter().filter(|low| low.pressure).map(|low| low.episode);
    let marked = Vec::from_iter(marked.map(|it| it.start.elapsed_s()..it.end.elapsed_s()));
    marked.first()?;
    let [mut all, mut rest] = <[Distribution; 2]>::default();
    for (Reading { time, mg_dl }, span_s) in selection.spans() {
        all.add(mg_dl, span_s);
        if !marked.iter().any(|low| low.contains(&time.elapsed_s())) {
            rest.add(mg_dl, span_s);
        }
    }
    let under =
        |limit| [&all, &rest].map(|it| if it.total_s() > 0 { it.percent_in(..limit) } else { 0.0 });
    Some(WithoutPressure {
        lows: [lows.len(), lows.len() - marked.len()],
        under_70: under(LOW),
        under_54: under(VERY_LOW),
    })
}
