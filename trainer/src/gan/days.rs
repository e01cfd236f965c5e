//! Cuts a record into whole days of 288 values. A day runs from 06:00 to 05:55 on the wall clock,
//! so that an evening and its night stay together.

use std::ops::Range;

use lowcast::{Reading, Record, glucose};

pub const SLOTS: usize = 288;
pub const SLOTS_AN_HOUR: usize = 12;
pub const SLOT_S: i64 = 300;
pub const FIRST_HOUR: usize = 6;
/// 17:00 to 22:00.
pub const EVENING: Range<usize> = slot_at(17)..slot_at(22);
/// 22:00 to 06:00.
pub const NIGHT: Range<usize> = slot_at(22)..SLOTS;

const HOUR_S: i64 = 3600;
const DAY_S: i64 = 24 * HOUR_S;
const START_S: i64 = FIRST_HOUR as i64 * HOUR_S;
/// Readings this far apart or further are not joined.
const UNFILLED_GAP_S: i64 = HOUR_S;
/// A day with this many readings, four in five of its slots, came from a five-minute sensor.
const FIVE_MINUTE_READINGS: usize = SLOTS * 4 / 5;

const fn slot_at(hour: usize) -> usize {
    (hour - FIRST_HOUR) * SLOTS_AN_HOUR
}

/// Whole mg/dL, every five minutes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Day(pub [u16; SLOTS]);

impl Day {
    pub fn values(&self) -> impl Iterator<Item = f64> + '_ {
        self.0.iter().map(|&mg_dl| f64::from(mg_dl))
    }

    /// The paper's label: three values in a row under 70 mg/dL between 22:00 and 06:00.
    pub fn has_night_low(&self) -> bool {
        self.0[NIGHT].windows(3).any(|run| run.iter().all(|&mg_dl| mg_dl < glucose::LOW))
    }
}

/// A day that a sensor measured.
#[derive(Clone, Debug)]
pub struct RealDay {
    pub day: Day,
    /// The evening as it was known at 22:00. Where a gap runs past then, `day` is filled towards
    /// a reading of the night, and this holds the last reading instead.
    pub evening: Vec<u16>,
    readings: usize,
}

/// Which of a person's complete days to use.
#[derive(Clone, Copy, Default)]
pub struct Selection {
    pub five_minute_only: bool,
    pub first: Option<usize>,
}

/// The complete days in order. A day with a gap of an hour or a clock change is left out.
pub fn cut(record: &Record, selection: Selection) -> Vec<RealDay> {
    let offset = |reading: &Reading| reading.time.wall_s() - reading.time.elapsed_s();
    let joined = |earlier: &Reading, later: &Reading| {
        later.time.elapsed_s() - earlier.time.elapsed_s() < UNFILLED_GAP_S
            && offset(earlier) == offset(later)
    };
    (record.readings().chunk_by(joined).flat_map(days_of_run))
        .filter(|day| !selection.five_minute_only || day.readings >= FIVE_MINUTE_READINGS)
        .take(selection.first.unwrap_or(usize::MAX))
        .collect()
}

fn days_of_run(run: &[Reading]) -> impl Iterator<Item = RealDay> + '_ {
    let (first, last) = (run[0].time.wall_s(), run[run.len() - 1].time.wall_s());
    let earliest = first + (START_S - first).rem_euclid(DAY_S);
    (earliest..=last - (DAY_S - SLOT_S)).step_by(DAY_S as usize).map(move |start| {
        let time = |slot: usize| start + slot as i64 * SLOT_S;
        let before = |second: i64| run.partition_point(|reading| reading.time.wall_s() < second);
        let by_bedtime = &run[..before(time(EVENING.end) + 1)];
        RealDay {
            day: Day(std::array::from_fn(|slot| value_at(run, time(slot)))),
            evening: EVENING.map(|slot| value_at(by_bedtime, time(slot))).collect(),
            readings: before(time(SLOTS)) - before(start),
        }
    })
}

/// On the line between the neighbouring readings, or the last one if none follows. The first
/// reading must not be later than `wall_s`.
fn value_at(run: &[Reading], wall_s: i64) -> u16 {
    let next = run.partition_point(|reading| reading.time.wall_s() <= wall_s);
    let earlier = run[next - 1];
    let Some(later) = run.get(next) else { return earlier.mg_dl };
    let since = |second: i64| (second - earlier.time.wall_s()) as f64;
    let (from, to) = (f64::from(earlier.mg_dl), f64::from(later.mg_dl));
    (from + (to - from) * since(wall_s) / since(later.time.wall_s())).round() as u16
}

#[cfg(test)]
mod tests {
    use lowcast::Moment;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Readings at slots counted from 06:00 on the first day.
    fn record(slots: impl Iterator<Item = i64>, mg_dl: impl Fn(i64) -> u16) -> Record {
        let reading =
            |slot| Reading { time: Moment::new(START_S + slot * SLOT_S, 0), mg_dl: mg_dl(slot) };
        Record::new(slots.map(reading).collect(), vec![], vec![])
    }

    fn all_days(record: &Record) -> Vec<RealDay> {
        cut(record, Selection::default())
    }

    #[test]
    fn days_run_from_six_to_six_and_part_days_are_left_out() {
        let days = all_days(&record(-50..700, |slot| (slot + 100) as u16));
        let ends: Vec<_> = days.iter().map(|real| (real.day.0[0], real.day.0[287])).collect();
        assert_eq!(ends, [(100, 387), (388, 675)]);
        assert_eq!((days[0].evening[0], days[0].evening[59]), (100 + 132, 100 + 191));
    }

    #[test]
    fn a_gap_of_55_minutes_is_filled_and_one_of_an_hour_is_not() {
        let with_gap = |missing: Range<i64>| {
            all_days(&record((0..288).filter(|slot| !missing.contains(slot)), |s| 80 + s as u16))
        };
        assert_eq!(with_gap(10..20)[0].day, with_gap(0..0)[0].day);
        assert!(with_gap(10..21).is_empty());
    }

    #[test]
    fn the_evening_knows_nothing_of_the_night() {
        let slots = (0..288).filter(|slot| !(188..196).contains(slot));
        let real = &all_days(&record(slots, |slot| if slot < 192 { 140 } else { 50 }))[0];
        assert_eq!(real.day.0[191], 100);
        assert_eq!(real.evening, [140; 60]);
    }

    #[test]
    fn a_day_with_a_clock_change_is_left_out() {
        let reading = |slot: i64| Reading {
            time: Moment::new(START_S + slot * SLOT_S, if slot < 528 { 0 } else { -3600 }),
            mg_dl: 100 + (slot / 288) as u16,
        };
        let days = all_days(&Record::new((0..880).map(reading).collect(), vec![], vec![]));
        assert_eq!(days.iter().map(|real| real.day.0[0]).collect::<Vec<_>>(), [100, 102]);
    }

    #[test]
    fn a_selection_takes_the_first_five_minute_days() {
        let slots = (0..288 * 4).filter(|slot| *slot >= 288 || slot % 3 == 0);
        let record = record(slots, |slot| 100 + (slot / 288) as u16);
        assert_eq!(all_days(&record).len(), 4);
        let days = cut(&record, Selection { five_minute_only: true, first: Some(2) });
        assert_eq!(days.iter().map(|real| real.day.0[0]).collect::<Vec<_>>(), [101, 102]);
    }

    #[test]
    fn a_night_low_is_three_values_under_70_after_ten() {
        let low = |slots: Range<usize>, mg_dl| {
            let mut day = Day([120; SLOTS]);
            day.0[slots].fill(mg_dl);
            day.has_night_low()
        };
        assert!(low(192..195, 69) && low(285..288, 69));
        assert!(!low(192..195, 70) && !low(200..202, 50) && !low(180..194, 50));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 24, rng_seed: RngSeed::Fixed(6), failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn uneven_readings_give_days_within_their_own_range(
            start in -200_000_i64..200_000,
            steps in prop::collection::vec((0_i64..3600, 60_u16..300), 150..250),
        ) {
            let mut second = start;
            let readings = steps.iter().map(|&(step, mg_dl)| {
                second += step;
                Reading { time: Moment::new(second, 0), mg_dl }
            });
            let days = all_days(&Record::new(readings.collect(), vec![], vec![]));
            prop_assert!(days.len() as i64 >= (second - start - HOUR_S) / DAY_S - 1);
            prop_assert!(days.iter().flat_map(|real| real.day.0).all(|v| (60..300).contains(&v)));
        }
    }
}
