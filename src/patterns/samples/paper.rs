//! The paper's samples: each reading of each block, labelled by the block after.

use super::situation::{GlucoseAndIntake, Situation};
use super::table::Sample;
use crate::Moment;
use crate::moment::{DAY, MINUTE};
use crate::patterns::days::{PatternBlock, PatternDay};
use crate::patterns::feature::FEATURE_COUNT;
use crate::patterns::options::Blocking;
use crate::patterns::periods::{Periods, index_at};
use crate::patterns::stats::{CarbMeasure, ascending, meals_in};

const QUARTER_HOUR_S: i64 = 15 * MINUTE;

pub(super) fn draw(periods: &Periods, days: &[PatternDay], measure: CarbMeasure) -> Vec<Sample> {
    let blocks: Vec<(usize, &PatternBlock)> = (days.iter().enumerate())
        .flat_map(|(index, day)| day.blocks.iter().map(move |block| (index, block)))
        .collect();
    let period_of = |block: &PatternBlock| index_at(&periods.valid, block.readings[0].time);
    let (mut rows, mut times) = (Vec::new(), Vec::new());
    for (index, trio) in blocks.windows(3).enumerate() {
        let (previous, (day_index, block), next) = (trio[0].1, trio[1], trio[2].1);
        let Some(period) = period_of(previous).filter(|&period| Some(period) == period_of(next))
        else {
            continue;
        };
        let day = days[day_index].day;
        let day_before = days[..day_index].last().filter(|before| before.day == day - 1);
        let period_start_s = periods.valid[period].start.elapsed_s();
        for reading in &block.readings {
            let so_far = period_start_s..reading.time.elapsed_s() + 1;
            let situation = Situation {
                time: reading.time,
                day,
                mg_dl: reading.mg_dl,
                mg_dl_day_before: nearest_day_before(periods, reading.time),
                block_number: block.number,
                overlapped: reading.overlapped,
                last_meal: meals_in(&periods.log, &so_far).last().map(|meal| meal.time),
                previous_block: Some(GlucoseAndIntake {
                    glucose: previous.glucose,
                    intake: previous.intake,
                }),
                previous_day: day_before
                    .map(|it| GlucoseAndIntake { glucose: it.glucose, intake: it.intake }),
                previous_day_mage: day_before.and_then(|day| day.mage),
            };
            let lacks_meal = periods.blocking == Blocking::Meals && situation.last_meal.is_none();
            if lacks_meal || situation.mg_dl_day_before.is_none() {
                continue;
            }
            times.push(reading.time.elapsed_s() as f64);
            rows.push(Sample {
                values: situation.values(measure),
                block: index,
                is_meal: block.meal.is_some(),
                day,
                next_span: next.readings[0].time.elapsed_s()
                    ..next.readings[next.readings.len() - 1].time.elapsed_s() + 1,
                next_extremes: [next.glucose.min, next.glucose.max],
            });
        }
    }
    fill_with_means(&mut rows);
    ascending(&times).into_iter().map(|index| rows[index].clone()).collect()
}

fn nearest_day_before(periods: &Periods, time: Moment) -> Option<u16> {
    let then_s = time.elapsed_s() - DAY;
    let near = periods.valid_in(&(then_s - QUARTER_HOUR_S..then_s + QUARTER_HOUR_S));
    near.min_by_key(|it| (it.time.elapsed_s() - then_s).abs()).map(|it| it.mg_dl)
}

/// A feature that is never known becomes 0, which no tree splits on.
fn fill_with_means(rows: &mut [Sample]) {
    for column in 0..FEATURE_COUNT {
        let known = rows.iter().map(|row| row.values[column]).filter(|value| !value.is_nan());
        let mean = known.clone().sum::<f64>() / known.count().max(1) as f64;
        for row in rows.iter_mut().filter(|row| row.values[column].is_nan()) {
            row.values[column] = mean;
        }
    }
}
