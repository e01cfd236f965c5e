use std::ops::Range;

use serde::Serialize;

use crate::Moment;
use crate::moment::MINUTE;
use crate::note::{self, Note, NoteKind};

/// Readings further apart than this have a gap between them.
pub(crate) const MAX_STEP_S: i64 = 20 * MINUTE;
/// No sensor reads twice within this time.
pub(crate) const SAME_READING_S: i64 = 40;

/// One sensor reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Reading {
    /// When it was taken.
    pub time: Moment,
    /// A sensor's Low is 39, and its High 401.
    pub mg_dl: u16,
}

impl Reading {
    /// Glucose at an elapsed second on the straight line to a later reading.
    pub(crate) fn towards(self, after: Self, second: i64) -> f32 {
        let apart_s = after.time.elapsed_s() - self.time.elapsed_s();
        let share = if apart_s > 0 {
            (after.time.elapsed_s() - second) as f32 / apart_s as f32
        } else {
            0.0
        };
        f32::from(after.mg_dl) + share * (f32::from(self.mg_dl) - f32::from(after.mg_dl))
    }
}

/// The size of a meal. Servings have no stated weight, so the two are never added together.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Carbs {
    /// Of carbohydrate.
    Grams(f32),
    /// Portions or exchanges.
    Servings(f32),
}

/// A logged meal.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Meal {
    /// When it was eaten.
    pub time: Moment,
    /// `None` where the meal was logged without an amount.
    pub carbs: Option<Carbs>,
}

/// How fast an insulin acts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum Insulin {
    /// For a meal or a correction.
    Rapid,
    /// Background insulin, by injection.
    Long,
}

/// A logged dose of insulin. A pump's background insulin is none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Dose {
    /// When it was given.
    pub time: Moment,
    /// Its kind.
    pub insulin: Insulin,
    /// `None` where the dose was logged without an amount.
    pub units: Option<f32>,
}

/// One person's readings, meals, doses and notes, each in true order. It holds nothing that names
/// them, unless a note does.
///
/// ```
/// use lowcast::{Moment, Reading, Record};
///
/// let reading = |second, mg_dl| Reading { time: Moment::new(second, 0), mg_dl };
/// let record = Record::new(vec![reading(300, 95), reading(0, 101)], vec![], vec![]);
/// assert_eq!(record.readings()[0].mg_dl, 101);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Record {
    readings: Vec<Reading>,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
    /// Of every kind.
    notes: Vec<Note>,
    /// Its elapsed times are known to be Unix time, which an offset of 0 alone does not show.
    is_unix: bool,
}

/// By what the two hold, whatever is known of their clocks.
impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        (&self.readings, &self.meals, &self.doses) == (&other.readings, &other.meals, &other.doses)
            && self.notes == other.notes
    }
}

impl Record {
    /// Puts everything in order of elapsed time; ties keep the order given.
    pub fn new(mut readings: Vec<Reading>, mut meals: Vec<Meal>, mut doses: Vec<Dose>) -> Self {
        readings.sort_by_key(|reading| reading.time.elapsed_s());
        meals.sort_by_key(|meal| meal.time.elapsed_s());
        doses.sort_by_key(|dose| dose.time.elapsed_s());
        Self { readings, meals, doses, notes: Vec::new(), is_unix: false }
    }

    /// Puts these in the place of its notes of every kind.
    pub(crate) fn set_notes(&mut self, notes: &[Note]) {
        self.notes = note::settled(notes);
    }

    pub(crate) fn on_unix_time(self, is_unix: bool) -> Self {
        Self { is_unix, ..self }
    }

    /// A steady clock of the record's own agrees with the wall at the first reading.
    #[doc(hidden)]
    pub fn is_on_unix_time(&self) -> bool {
        self.is_unix || self.readings.first().is_some_and(|first| first.time.offset_s() != 0)
    }

    /// Oldest first.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// Oldest first.
    pub fn meals(&self) -> &[Meal] {
        &self.meals
    }

    /// Oldest first.
    pub fn doses(&self) -> &[Dose] {
        &self.doses
    }

    /// Oldest first. No forecast, alert or model reads them.
    pub fn notes(&self) -> impl DoubleEndedIterator<Item = &Note> {
        self.notes.iter().filter(|note| note.has_words())
    }

    pub(crate) fn notes_of(&self, kind: NoteKind) -> impl DoubleEndedIterator<Item = &Note> {
        self.notes.iter().filter(move |note| note.kind == kind)
    }

    pub(crate) fn notes_of_every_kind(&self) -> &[Note] {
        &self.notes
    }

    /// That elapsed second, on the clock of the last reading until then.
    pub(crate) fn at_elapsed(&self, second: i64) -> Moment {
        let reading = self.readings.get(count_before(&self.readings, second + 1).saturating_sub(1));
        Moment::new(second, reading.map_or(0, |it| it.time.offset_s()))
    }

    /// When the person's clock showed that second, by the readings around it.
    pub(crate) fn at_wall(&self, wall_s: i64) -> Moment {
        let by = |near: Moment| Moment::new(wall_s - i64::from(near.offset_s()), near.offset_s());
        by(self.at_elapsed(by(self.at_elapsed(wall_s)).elapsed_s()))
    }

    /// The record as it stood at `end`, which is included.
    pub fn until(&self, end: Moment) -> Self {
        fn head<T: Timed>(items: &[T], end: Moment) -> Vec<T> {
            items[..count_before(items, end.elapsed_s().saturating_add(1))].to_vec()
        }
        let (meals, doses) = (head(&self.meals, end), head(&self.doses, end));
        let (readings, notes) = (head(&self.readings, end), head(&self.notes, end));
        Self { readings, meals, doses, notes, is_unix: self.is_unix }
    }

    /// Takes in what `more` holds from the elapsed second `since_s` on. Each of its items replaces
    /// any that was the same one.
    pub(crate) fn merge(&mut self, more: &Self, since_s: i64) {
        merge(&mut self.readings, &more.readings, since_s, SAME_READING_S - 1, |_, _| true);
        merge(&mut self.meals, &more.meals, since_s, 0, |_, _| true);
        merge(&mut self.doses, &more.doses, since_s, 0, |old, new| old.insulin == new.insulin);
        if !more.notes.is_empty() {
            let more = &more.notes[count_before(&more.notes, since_s)..];
            self.set_notes(&[&self.notes, more].concat());
        }
    }

    /// Keeps only what lies in some elapsed seconds.
    pub(crate) fn keep(&mut self, seconds: Range<i64>) {
        fn keep<T: Timed>(items: &mut Vec<T>, seconds: &Range<i64>) {
            items.truncate(count_before(items, seconds.end));
            items.drain(..count_before(items, seconds.start));
        }
        keep(&mut self.readings, &seconds);
        keep(&mut self.meals, &seconds);
        keep(&mut self.doses, &seconds);
        keep(&mut self.notes, &seconds);
    }
}

trait Timed: Clone {
    fn elapsed_s(&self) -> i64;
}

macro_rules! timed {
    ($($item:ty),*) => {$(
        impl Timed for $item {
            fn elapsed_s(&self) -> i64 {
                self.time.elapsed_s()
            }
        }
    )*};
}
timed!(Reading, Meal, Dose, Note);

fn count_before<T: Timed>(items: &[T], second: i64) -> usize {
    items.partition_point(|item| item.elapsed_s() < second)
}

/// Touches nothing earlier than the first new item, so the cost does not grow with the history.
fn merge<T: Timed + Copy>(
    items: &mut Vec<T>,
    more: &[T],
    since_s: i64,
    slack_s: i64,
    is_same: fn(&T, &T) -> bool,
) {
    let more = &more[count_before(more, since_s)..];
    let Some(first) = more.first() else { return };
    let mut tail = items.split_off(count_before(items, first.elapsed_s() - slack_s));
    tail.retain(|old| {
        let place = |offset_s| count_before(more, old.elapsed_s() + offset_s);
        !more[place(-slack_s)..place(slack_s + 1)].iter().any(|new| is_same(old, new))
    });
    tail.extend(more);
    tail.sort_by_key(T::elapsed_s);
    items.append(&mut tail);
}
