//! The patterns that a diabetes nurse looks for. Each is a list of `trials`, such as nights or
//! doses, that are held against the person's own base rate and confirmed on unseen days.

mod dips;
mod facts;
mod meals;
mod sequels;
pub(super) mod timeline;
mod trials;
pub(super) mod window;

pub use facts::{
    MealCurve, MealCurvePoint, MealTime, NightDip, Recurrence, RecurrenceCheck, RecurrenceSubject,
    Recurring, Tally,
};

use crate::Record;
use timeline::Timeline;

/// When a person's lows come and what they follow, over the whole record. It grows no trees, and
/// a record too short for a pattern gives none.
///
/// ```
/// use lowcast::patterns::{RecurrenceSubject, recurring};
///
/// let record = lowcast::sample::record(1, 90, lowcast::Moment::new(1_750_000_000, 0));
/// let window = &recurring(&record).patterns[0];
/// assert!(matches!(window.subject, RecurrenceSubject::LowWindow { from_hour: 0..=3, .. }));
/// assert!(window.confirmed);
/// ```
pub fn recurring(record: &Record) -> Recurring {
    of(&Timeline::of(record))
}

pub(super) fn of(timeline: &Timeline) -> Recurring {
    let (main_meals, dips) = (meals::main_meals(timeline), dips::find(timeline));
    let mut candidates = Vec::from_iter(window::candidate(timeline));
    candidates.extend(sequels::candidates(timeline));
    candidates.extend(meals::candidates(timeline, &main_meals));
    candidates.extend(dips::candidate(timeline, &dips));
    let mut patterns = trials::judge(&candidates);
    window::replace_unconfirmed(timeline, &mut patterns);
    Recurring {
        low_map: window::map(timeline),
        patterns,
        meals: meals::curves(timeline, &main_meals),
        nights_checked: dips::nights_checked(timeline),
        dips: dips.into_iter().filter(dips::is_at_night).collect(),
    }
}
