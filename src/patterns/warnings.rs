use super::findings::PatternWarning;
use super::options::{Blocking, PatternMethod, PatternOptions};
use super::periods::{Periods, total_days, total_meals};
use super::stats::{CarbMeasure, measure_of};
use crate::{Insulin, Record};

const MEALS_A_DAY: f64 = 3.0;
const ENOUGH_DAYS: f64 = 14.0;

pub(super) fn of(
    whole: &Record,
    periods: &Periods,
    measure: CarbMeasure,
    options: &PatternOptions,
) -> Vec<PatternWarning> {
    let record = &periods.log;
    let by_meals = periods.blocking == Blocking::Meals;
    let days = total_days(&periods.valid);
    let per_day = total_meals(&periods.valid) as f64 / days;
    let meals = record.meals().iter().filter(|meal| measure_of(meal) != measure).count();
    let rapid = record.doses().iter().filter(|dose| dose.insulin == Insulin::Rapid);
    let doses = rapid.filter(|dose| dose.units.is_none()).count();
    let dropped = PatternWarning::DroppedPeriods {
        periods: periods.dropped.len(),
        hours: total_days(&periods.dropped) * 24.0,
    };
    let fallback = PatternWarning::TimeOfDayFallback { meals: whole.meals().len() };
    let warnings = [
        (options.method == PatternMethod::Paper, PatternWarning::PaperMethod),
        (!by_meals && options.blocking.is_none(), fallback),
        (by_meals && per_day < MEALS_A_DAY, PatternWarning::FewMeals { per_day }),
        // A 14-day sensor gives a few hours less than 14 days.
        (days.round() < ENOUGH_DAYS, PatternWarning::FewDays { days }),
        (!periods.dropped.is_empty(), dropped),
        (by_meals && meals > 0, PatternWarning::MixedCarbs { meals }),
        (doses > 0, PatternWarning::DosesWithoutAmount { doses }),
    ];
    warnings.into_iter().filter_map(|(applies, warning)| applies.then_some(warning)).collect()
}
