//! The features of one moment.

use super::table::Values;
use crate::Moment;
use crate::moment::{HOUR, MINUTE};
use crate::patterns::dates::weekday;
use crate::patterns::feature::PatternFeature;
use crate::patterns::stats::{CarbMeasure, GlucoseStats, Intake};

/// What the features are read from.
pub(super) struct Situation {
    pub time: Moment,
    /// The date that the block belongs to.
    pub day: i64,
    pub mg_dl: u16,
    pub mg_dl_day_before: Option<u16>,
    pub block_number: usize,
    pub overlapped: bool,
    pub last_meal: Option<Moment>,
    pub previous_block: Option<GlucoseAndIntake>,
    pub previous_day: Option<GlucoseAndIntake>,
    pub previous_day_mage: Option<f64>,
}

#[derive(Clone, Copy)]
pub(super) struct GlucoseAndIntake {
    pub glucose: GlucoseStats,
    pub intake: Intake,
}

impl Situation {
    pub fn values(&self, measure: CarbMeasure) -> Values {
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
