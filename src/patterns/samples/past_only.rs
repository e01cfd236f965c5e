//! One sample a block, taken as the block begins: features from before that moment, labels from
//! after it. Every label looks equally far ahead, so that blocks can be compared.

use super::situation::{GlucoseAndIntake, Situation};
use super::table::Sample;
use crate::moment::DAY;
use crate::patterns::days::{QUARTER_DAY_S, intake_on, quarter_number};
use crate::patterns::options::Blocking;
use crate::patterns::periods::{Periods, ValidPeriod, index_at};
use crate::patterns::sittings::{AFTER_MEAL_S, BEFORE_MEAL_S, sittings};
use crate::patterns::stats::{
    CarbMeasure, GlucoseStats, Intake, Span, coverage, doses_in, meals_in, reading_at, readings_in,
};
use crate::summary::mage::mage;
use crate::{Meal, Moment};

/// With less of the next block covered, a low or a high could have passed unseen.
const NEXT_COVERAGE: f64 = 0.7;
const PREVIOUS_DAY_COVERAGE: f64 = 0.5;

/// The moment at which a block is seen to begin.
struct Opening<'a> {
    time: Moment,
    number: usize,
    /// Its meal; empty for a block without one.
    meals: &'a [Meal],
    span: Span,
}

pub(super) fn draw(periods: &Periods, measure: CarbMeasure) -> Vec<Sample> {
    let readings = periods.readings;
    let mut rows = Vec::new();
    for period in &periods.valid {
        let openings = match periods.blocking {
            Blocking::Meals => meal_openings(periods, period),
            Blocking::TimeOfDay => quarter_openings(periods, period),
        };
        for (index, opening) in openings.iter().enumerate() {
            let next_span = opening.time.elapsed_s() + 1..opening.span.end;
            let next = GlucoseStats::of_readings(readings_in(readings, &next_span))
                .filter(|_| coverage(readings, &next_span) >= NEXT_COVERAGE);
            if let Some(next) = next
                && let Some(situation) = situation(periods, opening, &openings[..index])
            {
                rows.push(Sample {
                    values: situation.values(measure),
                    block: rows.len(),
                    is_meal: !opening.meals.is_empty(),
                    day: situation.day,
                    next_span,
                    next_extremes: [next.min, next.max],
                });
            }
        }
    }
    rows
}

/// A meal opens its block when it is logged, since nobody knows of it two hours before. Block 0
/// opens each time that four hours pass without a meal.
fn meal_openings<'a>(periods: &'a Periods, period: &ValidPeriod) -> Vec<Opening<'a>> {
    let sittings = sittings(meals_in(&periods.log, &period.span()));
    let mut openings = Vec::new();
    for (index, sitting) in sittings.iter().enumerate() {
        let (time, number, meals) = (sitting.time, sitting.number, sitting.meals);
        openings.push(Opening { time, number, meals, span: sitting.span() });
        let until = sittings.get(index + 1).map_or(period.end, |next| next.time);
        for start_s in (sitting.span().end..until.elapsed_s()).step_by(AFTER_MEAL_S as usize) {
            // The clock may have changed since the meal; a reading knows.
            let clock = reading_at(periods.readings, start_s).map_or(time, |reading| reading.time);
            let time = Moment::new(start_s, clock.offset_s());
            let span = start_s..start_s + AFTER_MEAL_S;
            openings.push(Opening { time, number: 0, meals: &[], span });
        }
    }
    openings
}

fn quarter_openings(periods: &Periods, period: &ValidPeriod) -> Vec<Opening<'static>> {
    let mut openings = Vec::new();
    let mut last_quarter = i64::MIN;
    for reading in readings_in(periods.readings, &period.span()) {
        let quarter = reading.time.wall_s().div_euclid(QUARTER_DAY_S);
        if quarter > last_quarter {
            last_quarter = quarter;
            let time = reading.time.plus(-reading.time.wall_s().rem_euclid(QUARTER_DAY_S));
            let span = time.elapsed_s()..time.elapsed_s() + QUARTER_DAY_S;
            openings.push(Opening { time, number: quarter_number(time), meals: &[], span });
        }
    }
    openings
}

fn situation(periods: &Periods, opening: &Opening, earlier: &[Opening]) -> Option<Situation> {
    let (time, now_s) = (opening.time, opening.time.elapsed_s());
    let mg_dl_at = |second| {
        let reading = reading_at(periods.readings, second)?;
        index_at(&periods.valid, reading.time).map(|_| reading.mg_dl)
    };
    let last_meal = earlier.iter().rfind(|earlier| !earlier.meals.is_empty());

    let midnight_s = now_s - time.second_of_day();
    let mut day_before = periods.readings_on(time.day() - 1);
    // After a flight west, yesterday's date can come round again.
    day_before.retain(|reading| reading.time.elapsed_s() <= now_s);
    let previous_day = GlucoseStats::of_readings(&day_before)
        .filter(|_| coverage(&day_before, &(midnight_s - DAY..midnight_s)) >= PREVIOUS_DAY_COVERAGE)
        .map(|glucose| GlucoseAndIntake {
            glucose,
            intake: intake_on(&periods.log, time.day() - 1, &|then| then.elapsed_s() < now_s),
        });

    Some(Situation {
        time,
        day: time.day(),
        mg_dl: mg_dl_at(now_s)?,
        mg_dl_day_before: mg_dl_at(now_s - DAY),
        block_number: opening.number,
        overlapped: last_meal.is_some_and(|meal| meal.span.end > opening.span.start),
        last_meal: last_meal.map(|meal| meal.time),
        previous_block: previous_block(periods, now_s, earlier),
        // A day without an excursion had no swing, which is knowledge too.
        previous_day_mage: previous_day.map(|_| mage(&day_before).unwrap_or(0.0)),
        previous_day,
    })
}

/// The last block to have opened, as far as it has got. A block 0 that opened within two hours of
/// a meal turns out to be that meal's lead-in, and is passed over.
fn previous_block(periods: &Periods, now_s: i64, earlier: &[Opening]) -> Option<GlucoseAndIntake> {
    let block = earlier
        .iter()
        .rfind(|block| !block.meals.is_empty() || block.time.elapsed_s() < now_s - BEFORE_MEAL_S)?;
    let span = block.span.start..block.span.end.min(now_s);
    Some(GlucoseAndIntake {
        glucose: GlucoseStats::of_readings(readings_in(periods.readings, &span))?,
        intake: Intake::of(block.meals, doses_in(&periods.log, &span)),
    })
}
