//! The days before a date, beside those from it on.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::days::{Days, date_of, day_of};
use super::difference::{ALL_DAY, DAYTIME, Daily, Difference, Measure, NIGHT};
use super::period::RecordExtent;
use super::profile::{self, ProfilePoint};
use super::spans::Selection;
use super::targets::TargetSet;
use super::tenths;
use crate::catalogue::Message;
use crate::{Error, ErrorKind, Record, Result};

const MOST_DAYS: u32 = 365;

/// When something was changed, and how far to look either way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Change {
    /// The first date with the change.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub at: Date,
    /// How many dates a side, from 1 to 365.
    pub days: u32,
}

impl Change {
    /// `days` dates from `at` on, against as many before.
    pub fn new(at: Date, days: u32) -> Self {
        Self { at, days }
    }
}

/// The figures of some hours of the day. The mean is in mg/dL, and the rest in percent of the time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Differences {
    /// Mean glucose.
    pub mean: Difference,
    /// In the range of the chosen targets.
    pub in_range: Difference,
    /// Over that range.
    pub above_range: Difference,
    /// Under 70 mg/dL.
    pub under_70: Difference,
    /// Under 54 mg/dL.
    pub under_54: Difference,
}

/// The dates on one side of a change.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ComparedDays {
    /// The first date, whether or not the record reaches it.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub first_date: Date,
    /// The last date, which is included.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub last_date: Date,
    /// How many of them are at least half covered.
    pub days_with_readings: u32,
    /// Their typical day, as in the summary.
    pub profile: Vec<ProfilePoint>,
}

/// What [`compare`] finds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BeforeAndAfter {
    /// The days before the change.
    pub before: ComparedDays,
    /// The days from the change on.
    pub after: ComparedDays,
    /// Round the clock.
    pub figures: Differences,
    /// From 00:00 to 06:00.
    pub night: Differences,
    /// From 06:00 to 24:00.
    pub day: Differences,
}

/// Sets the days after a change beside those before, and says for each figure whether it differs by
/// more than this person's periods do anyway. A difference does not prove its cause.
///
/// # Errors
///
/// If a setting is out of bounds, or neither side has a reading.
///
/// ```
/// use lowcast::summary::{Change, DifferenceVerdict, TargetSet, compare};
///
/// let record = lowcast::sample::record(1, 90, lowcast::Moment::new(1_750_000_000, 0));
/// let found = compare(&record, Change::new("2025-06-14".parse()?, 14), TargetSet::Adults)?;
/// assert_eq!(found.figures.mean.verdict, DifferenceVerdict::TooLittle);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn compare(record: &Record, change: Change, set: TargetSet) -> Result<BeforeAndAfter> {
    set.check()?;
    if !(1..=MOST_DAYS).contains(&change.days) {
        let message = Message::new("compare-error-days").with("most", MOST_DAYS);
        return Err(Error::of(ErrorKind::InvalidSetting, message));
    }
    let readings = &*tenths::classed(record.readings());
    let extent = RecordExtent::of(readings)?;
    let (at, length) = (day_of(change.at), i64::from(change.days));
    let daily = Daily::of(readings, set);
    let [before, after] = [at - length, at].map(|first| {
        let days = Days { first, last: first + length - 1 };
        let selection = Selection::of_days(readings, days);
        let sample = daily.sample(Measure::Mean, &ALL_DAY, &mut (first..=days.last));
        let side = ComparedDays {
            first_date: date_of(first),
            last_date: date_of(days.last),
            days_with_readings: sample.days,
            profile: selection.as_ref().map(profile::of).unwrap_or_default(),
        };
        (side, selection.is_some())
    });
    if !before.1 && !after.1 {
        return Err(extent.nothing_in_period());
    }
    let [figures, night, day] = [ALL_DAY, NIGHT, DAYTIME].map(|quarters| {
        let of = |measure| daily.across(at, change.days, measure, &quarters);
        Differences {
            mean: of(Measure::Mean),
            in_range: of(Measure::InRange),
            above_range: of(Measure::AboveRange),
            under_70: of(Measure::Under70),
            under_54: of(Measure::Under54),
        }
    });
    Ok(BeforeAndAfter { before: before.0, after: after.0, figures, night, day })
}
