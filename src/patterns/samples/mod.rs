//! The table that the trees learn from: features, and what came in the next block.

mod paper;
mod past_only;
mod situation;
mod table;

pub(super) use table::{Sample, Samples};

use super::days::PatternDay;
use super::feature::PatternFeature;
use super::options::{Blocking, PatternMethod, PatternOptions};
use super::periods::Periods;
use super::stats::CarbMeasure;
use crate::catalogue::Message;
use crate::{Error, ErrorKind, Result};

pub(super) fn draw(
    periods: &Periods,
    days: &[PatternDay],
    measure: CarbMeasure,
    options: &PatternOptions,
) -> Result<Samples> {
    let mut features = PatternFeature::ALL.to_vec();
    features.retain(|feature| {
        !options.without.contains(feature)
            && (periods.blocking == Blocking::Meals || !feature.needs_meals())
    });
    if features.is_empty() {
        return Err(Error::of(
            ErrorKind::InvalidSetting,
            Message::new("pattern-error-no-features"),
        ));
    }
    let mut rows = match options.method {
        PatternMethod::PastOnly => past_only::draw(periods, measure),
        PatternMethod::Paper => paper::draw(periods, days, measure),
    };
    rows.retain(|row| features.iter().all(|&feature| !row.value(feature).is_nan()));
    Ok(Samples { features, rows })
}
