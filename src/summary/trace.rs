//! What to draw for a span of time.

use serde::{Deserialize, Serialize};

use super::episodes::{Episode, Episodes};
use crate::catalogue::Message;
use crate::record::MAX_STEP_S;
use crate::{Dose, Error, ErrorKind, Meal, Moment, Note, Reading, Record, Result};

/// A span on the steady clock (see [`Moment::elapsed_s`]), and how finely to draw it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TraceQuery {
    /// Included.
    pub from_s: i64,
    /// Not included.
    pub to_s: i64,
    /// The most readings, meals or doses wanted; two for each pixel of width lose nothing.
    pub max_points: usize,
}

impl TraceQuery {
    /// The span from `from_s` up to `to_s`.
    pub fn new(from_s: i64, to_s: i64, max_points: usize) -> Self {
        Self { from_s, to_s, max_points }
    }
}

/// Readings as columns, with the meals, doses, notes and episodes among them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TraceView {
    /// Each point's time on the steady clock.
    pub elapsed_s: Vec<i64>,
    /// Each point's glucose.
    pub mg_dl: Vec<u16>,
    /// The points after which the line must break.
    pub gaps_after: Vec<usize>,
    /// Whether only the lowest and highest reading of each slice of time were kept.
    pub thinned: bool,
    /// The span's meals.
    pub meals: Vec<Meal>,
    /// The span's doses.
    pub doses: Vec<Dose>,
    /// Whether meals and doses were left out, because there are too many to draw.
    pub events_left_out: bool,
    /// The first of the span's notes, up to `max_points` of them. A span that passes the last
    /// reading has all later ones too.
    pub notes: Vec<Note>,
    /// Every episode that touches the span's readings, whole.
    pub episodes: Vec<Episode>,
}

/// The record within a span, thinned so that no low or high is lost.
///
/// # Errors
///
/// If the span does not run forwards, or fewer than two points are asked for.
///
/// ```
/// use lowcast::summary::{TraceQuery, trace};
///
/// let end_s = 1_750_000_000;
/// let record = lowcast::sample::record(1, 30, lowcast::Moment::new(end_s, 0));
/// let week = trace(&record, TraceQuery::new(end_s - 7 * 86_400, end_s, 500))?;
/// assert!(week.thinned && week.mg_dl.len() <= 500);
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn trace(record: &Record, query: TraceQuery) -> Result<TraceView> {
    let TraceQuery { from_s, to_s, max_points } = query;
    if to_s <= from_s || max_points < 2 {
        return Err(Error::of(ErrorKind::InvalidSetting, Message::new("period-error-trace")));
    }
    let indices = query.indices(record.readings(), |reading| reading.time);
    let readings = &record.readings()[indices.clone()];
    let meals = &record.meals()[query.indices(record.meals(), |meal| meal.time)];
    let doses = &record.doses()[query.indices(record.doses(), |dose| dose.time)];
    let has_later = record.readings().last().is_some_and(|last| last.time.elapsed_s() >= to_s);
    let noted = from_s..if has_later { to_s } else { i64::MAX };
    let notes = record.notes().filter(|note| noted.contains(&note.time.elapsed_s()));
    let events_left_out = meals.len().max(doses.len()) > max_points;
    let mut trace = TraceView {
        elapsed_s: Vec::new(),
        mg_dl: Vec::new(),
        gaps_after: Vec::new(),
        thinned: readings.len() > max_points,
        meals: if events_left_out { Vec::new() } else { meals.to_vec() },
        doses: if events_left_out { Vec::new() } else { doses.to_vec() },
        events_left_out,
        notes: notes.take(max_points).cloned().collect(),
        episodes: Episodes::find(record.readings(), &indices, |_| true).list,
    };
    trace.draw(readings, max_points);
    Ok(trace)
}

impl TraceQuery {
    fn indices<T>(self, items: &[T], time: fn(&T) -> Moment) -> std::ops::Range<usize> {
        let first_from = |second| items.partition_point(|item| time(item).elapsed_s() < second);
        first_from(self.from_s)..first_from(self.to_s)
    }
}

impl TraceView {
    fn draw(&mut self, readings: &[Reading], max_points: usize) {
        let (Some(first), Some(last)) = (readings.first(), readings.last()) else { return };
        let (start_s, thinned) = (first.time.elapsed_s(), self.thinned);
        let slice_s = (last.time.elapsed_s() - start_s) / (max_points / 2) as i64 + 1;
        let slice = |reading: &Reading| (reading.time.elapsed_s() - start_s) / slice_s;
        let mut previous_s = start_s;
        for slice in readings.chunk_by(|a, b| thinned && slice(a) == slice(b)) {
            // A gap inside a slice is narrower than anything that can be drawn.
            if slice[0].time.elapsed_s() - previous_s > MAX_STEP_S {
                self.gaps_after.push(self.mg_dl.len() - 1);
            }
            previous_s = slice[slice.len() - 1].time.elapsed_s();
            let value = |&index: &usize| slice[index].mg_dl;
            let lowest = (0..slice.len()).min_by_key(value).unwrap_or(0);
            let highest = (0..slice.len()).max_by_key(value).unwrap_or(0);
            self.push(slice[lowest.min(highest)]);
            if lowest != highest {
                self.push(slice[lowest.max(highest)]);
            }
        }
    }

    fn push(&mut self, reading: Reading) {
        self.elapsed_s.push(reading.time.elapsed_s());
        self.mg_dl.push(reading.mg_dl);
    }
}
