//! The table that the trees learn from: features, and what came in the next block.

mod paper;
mod past_only;

use super::days::weekday;
use super::feature::FEATURE_COUNT;
use super::periods::Periods;
use super::stats::Span;
use super::{
    Blocking, CarbMeasure, GlucoseStats, Intake, PatternDay, PatternFeature, PatternMethod,
    PatternOptions, PatternOutcome,
};
use crate::moment::{HOUR, MINUTE};
use crate::{Error, ErrorKind, Moment, Result};

/// A value for each [`PatternFeature`]; NaN where it is not known.
pub(super) type Values = [f64; FEATURE_COUNT];

#[derive(Clone, Debug)]
pub(super) struct Sample {
    pub values: Values,
    /// The block that it counts towards; a block's samples share their labels.
    pub block: usize,
    pub is_meal: bool,
    pub day: i64,
    /// The time that its labels are read from.
    pub next_span: Span,
    /// The lowest and the highest reading then.
    pub next_extremes: [u16; 2],
}

impl Sample {
    pub fn value(&self, feature: PatternFeature) -> f64 {
        self.values[feature as usize]
    }

    pub fn is_followed_by(&self, outcome: PatternOutcome) -> bool {
        self.next_extremes.iter().any(|&mg_dl| outcome.holds_at(mg_dl))
    }
}

pub(super) struct Samples {
    /// The features that are switched on and that the blocking has.
    pub features: Vec<PatternFeature>,
    /// In order of time.
    pub rows: Vec<Sample>,
}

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
        return Err(Error::new(
            ErrorKind::InvalidSetting,
            "Every feature that these blocks have is switched off. Switch at least one on.",
        )
        .spanish("Todas las variables de estos bloques están desactivadas. Activa al menos una."));
    }
    let mut rows = match options.method {
        PatternMethod::PastOnly => past_only::draw(periods, measure),
        PatternMethod::Paper => paper::draw(periods, days, measure),
    };
    rows.retain(|row| features.iter().all(|&feature| !row.value(feature).is_nan()));
    Ok(Samples { features, rows })
}

/// What the features are read from.
struct Situation {
    time: Moment,
    /// The date that the block belongs to.
    day: i64,
    mg_dl: u16,
    mg_dl_day_before: Option<u16>,
    block_number: usize,
    overlapped: bool,
    last_meal: Option<Moment>,
    previous_block: Option<Stretch>,
    previous_day: Option<Stretch>,
    previous_day_mage: Option<f64>,
}

#[derive(Clone, Copy)]
struct Stretch {
    glucose: GlucoseStats,
    intake: Intake,
}

impl Situation {
    fn values(&self, measure: CarbMeasure) -> Values {
        std::array::from_fn(|index| {
            self.value(PatternFeature::ALL[index], measure).unwrap_or(f64::NAN)
        })
    }

    fn value(&self, feature: PatternFeature, measure: CarbMeasure) -> Option<f64> {
        use PatternFeature as F;
        let hour = |time: Moment| (time.second_of_day() / HOUR) as f64;
        let (block, day) = (self.previous_block.as_ref(), self.previous_day.as_ref());
        Some(match feature {
            F::Glucose => self.mg_dl.into(),
            F::GlucoseDayBefore => self.mg_dl_day_before?.into(),
            F::ChangeSinceDayBefore => f64::from(self.mg_dl) - f64::from(self.mg_dl_day_before?),
            F::Block => self.block_number as f64,
            F::Hour => hour(self.time),
            F::Overlapped => self.overlapped.into(),
            F::Weekday => weekday(self.day) as f64,
            F::MinutesSinceMeal => {
                ((self.time.elapsed_s() - self.last_meal?.elapsed_s()) / MINUTE) as f64
            }
            F::LastMealHour => hour(self.last_meal?),
            F::PreviousBlockMean => block?.glucose.mean,
            F::PreviousBlockSd => block?.glucose.sd?,
            F::PreviousBlockMax => block?.glucose.max.into(),
            F::PreviousBlockMin => block?.glucose.min.into(),
            F::PreviousBlockCarbs => block?.intake.carbs(measure),
            F::PreviousBlockInsulin => block?.intake.insulin_units,
            F::PreviousDayMean => day?.glucose.mean,
            F::PreviousDaySd => day?.glucose.sd?,
            F::PreviousDayMax => day?.glucose.max.into(),
            F::PreviousDayMin => day?.glucose.min.into(),
            F::PreviousDayCarbs => day?.intake.carbs(measure),
            F::PreviousDayInsulin => day?.intake.insulin_units,
            F::PreviousDayMage => self.previous_day_mage?,
        })
    }
}
