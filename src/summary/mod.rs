//! The clinical summary of a period, and the trace to draw beside it.
//!
//! Glucose is in mg/dL and shares are in percent. Every figure is weighted by time, so a sensor
//! that reports each minute counts no more than one that reports each quarter of an hour.

mod calendar;
mod compare;
pub(crate) mod days;
pub(crate) mod difference;
pub(crate) mod distribution;
pub(crate) mod episodes;
pub(crate) mod excursions;
mod figures;
pub(crate) mod lows;
pub(crate) mod mage;
mod months;
mod period;
mod profile;
pub(crate) mod spans;
#[expect(missing_docs, reason = "internal")]
pub(crate) mod stretch;
mod targets;
pub(crate) mod tenths;
mod trace;

use serde::Serialize;

pub use calendar::CalendarDay;
pub use compare::{BeforeAndAfter, Change, ComparedDays, Differences, compare};
pub use difference::{Difference, DifferenceTable, DifferenceText, DifferenceVerdict};
pub use distribution::Ranges;
pub use episodes::{Episode, EpisodeCount, EpisodeCounts, EpisodeKind};
pub use figures::{EnoughData, Figures};
pub use lows::{LoggedLow, LowLog, LowOrder, WithoutPressure};
pub use months::Month;
pub use period::{ClockOffset, Period, RecordExtent};
pub use profile::ProfilePoint;
pub use targets::{ChosenTargets, Target, TargetSet, Targets};
pub use trace::{TraceQuery, TraceView, trace};

use crate::{Record, Result};
use episodes::Episodes;
use spans::Selection;

const FEWEST_DAYS_BY_MONTH: i64 = 60;

/// What a clinic expects to see of a period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// The whole record, from which other periods can be picked.
    pub record: RecordExtent,
    /// The period's figures.
    pub current: Figures,
    /// As many days again, just before; `None` if they hold no readings.
    pub previous: Option<Figures>,
    /// A point each quarter of an hour, except at times of day seen on fewer than five days.
    pub profile: Vec<ProfilePoint>,
    /// The period's dates that have readings, in order.
    pub calendar: Vec<CalendarDay>,
    /// The months that have readings, in order; none for a period of under 60 days.
    pub months: Vec<Month>,
    /// The lows and highs that start in the period, in order.
    pub episode_list: Vec<Episode>,
}

/// Summarises a period of the record. Figures are given however little data there is:
/// [`Figures::enough`] says which of them can be shown to a person.
///
/// # Errors
///
/// If the period is empty, runs backwards or holds no readings.
///
/// ```
/// use lowcast::summary::{Period, summarize};
///
/// let record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_750_000_000, 0));
/// let summary = summarize(&record, Period::default())?;
/// assert_eq!(summary.current.days, 14);
/// assert!(summary.current.ranges.in_range > 50.0);
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn summarize(record: &Record, period: Period) -> Result<Summary> {
    summarize_against(record, period, TargetSet::Adults)
}

/// As [`summarize`], with [`Figures::chosen_targets`] from another set of targets.
///
/// # Errors
///
/// As [`summarize`], and if one's own range is out of bounds.
pub fn summarize_against(record: &Record, period: Period, set: TargetSet) -> Result<Summary> {
    set.check()?;
    let readings = &*tenths::classed(record.readings());
    let extent = RecordExtent::of(readings)?;
    let days = period.days_in(readings, &extent)?;
    let selection = Selection::of_days(readings, days).ok_or_else(|| extent.nothing_in_period())?;
    let episodes = Episodes::starting_in(&selection);
    let profile = profile::of(&selection);
    let previous = Selection::of_days(readings, days.before(extent.days())).map(|selection| {
        Figures::of(&selection, &Episodes::starting_in(&selection), &profile::of(&selection), set)
    });
    Ok(Summary {
        record: extent,
        current: Figures::of(&selection, &episodes, &profile, set),
        previous,
        profile,
        calendar: calendar::of(&selection, &episodes.list, set),
        months: match days.count() >= FEWEST_DAYS_BY_MONTH {
            true => months::of(&selection, &episodes.list, set),
            false => Vec::new(),
        },
        episode_list: episodes.list,
    })
}
