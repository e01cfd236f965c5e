//! Two records over the same hours.

use std::fs;

use lowcast::import::to_snapshot;
use lowcast::internal::overlap::{disagreement, fill};
use lowcast::{Meal, Moment, Reading};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

const HOUR: i64 = 3_600;
const DAY: i64 = 24 * HOUR;

/// A reading every `step` minutes through those elapsed hours.
fn record(
    hours: std::ops::Range<i64>,
    step: usize,
    offset_s: i32,
    mg_dl: impl Fn(i64) -> u16,
) -> Record {
    let reading =
        |minute| Reading { time: Moment::new(60 * minute, offset_s), mg_dl: mg_dl(minute) };
    let minutes = (60 * hours.start..60 * hours.end).step_by(step);
    Record::new(minutes.map(reading).collect(), vec![], vec![])
}

/// From 60 to 240 mg/dL and back, at 1 mg/dL a minute.
fn swing(minute: i64) -> u16 {
    60 + (minute.rem_euclid(360) - 180).unsigned_abs() as u16
}

fn walls(record: &Record) -> Vec<(i64, u16)> {
    record.readings().iter().map(|reading| (reading.time.wall_s(), reading.mg_dl)).collect()
}

#[test]
fn two_exports_of_one_sensor_agree() {
    let own = record(0..48, 5, 0, swing);
    let others = [
        record(24..72, 5, 0, swing),
        record(0..48, 15, 0, |minute| swing(minute - 7)),
        record(0..48, 1, 0, |minute| swing(minute) / 2 * 2),
        // The same wall clock, from a file that knows its zone.
        record(-2..46, 5, 7_200, |minute| swing(minute + 120)),
        // It starts where the other ends.
        record(48..72, 1, 0, |_| 400),
    ];
    for other in &others {
        assert_eq!([disagreement(&own, other), disagreement(other, &own)], [None, None]);
    }
}

#[test]
fn a_disagreement_counts_its_hours_and_gives_the_widest_gap() {
    let later = record(24..72, 5, 0, |minute| match minute / 60 {
        30 | 31 => 150,
        40 if minute % 60 == 30 => 300,
        40 => 150,
        _ => 100,
    });
    let found = disagreement(&record(0..48, 5, 0, |_| 100), &later).unwrap();
    assert_eq!((found.shared_hours, found.differing_hours), (24, 3));
    assert_eq!((found.earlier.mg_dl, found.later.mg_dl), (100, 300));
    assert_eq!(found.later.time.to_string(), "1970-01-02T16:30:00");
}

#[test]
fn two_odd_hours_count_only_where_little_else_is_shared() {
    let odd = |minute| if minute < 120 { 200 } else { 100 };
    let own = record(0..48, 5, 0, |_| 100);
    assert!(disagreement(&own, &record(0..5, 5, 0, odd)).is_none());
    assert!(disagreement(&own, &record(0..4, 5, 0, odd)).is_some());
}

#[test]
fn the_same_readings_in_another_zone_disagree_and_are_never_doubled() {
    let [madrid, tokyo] = [1, 9].map(|hours| record(0..48, 5, hours * 3_600, swing));
    assert!(disagreement(&madrid, &tokyo).is_some());
    assert_eq!(fill(&tokyo, &madrid), tokyo);
}

#[test]
fn records_that_share_only_instants_are_compared() {
    let (west, east) = (record(0..6, 5, -18_000, |_| 100), record(0..6, 5, 7_200, |_| 200));
    assert_eq!(disagreement(&west, &east).unwrap().differing_hours, 6);
}

#[test]
fn a_winter_in_london_is_on_unix_time_too_and_stays_so() {
    let site = |hours: std::ops::Range<i64>, mg_dl: u16, zone| {
        let row = |step| format!("{{\"date\":{}000,\"sgv\":{mg_dl}}}", 1_704_067_200 + 300 * step);
        let file = String::from_iter((12 * hours.start..12 * hours.end).map(row));
        import_with(zoned(zone), &[file.as_bytes()]).unwrap().record
    };
    let (london, tokyo) = (site(0..6, 100, "Europe/London"), site(0..6, 200, "Asia/Tokyo"));
    assert_eq!(disagreement(&london, &tokyo).unwrap().differing_hours, 6);
    assert_eq!(to_snapshot(&fill(&london, &tokyo)), to_snapshot(&london));

    let moved = fill(&site(6..12, 200, "Asia/Tokyo"), &london);
    assert_eq!(moved.readings()[..70], london.readings()[..70]);
    assert!(disagreement(&moved, &site(0..6, 300, "America/Lima")).is_some());
    assert_eq!(fill(&moved, &site(0..5, 300, "America/Lima")), moved);
}

#[test]
fn filling_adds_meals_only_with_the_readings_around_them() {
    let meal = |hour| Meal { time: Moment::new(hour * HOUR, 0), carbs: None };
    let with = |record: Record, meals| Record::new(record.readings().to_vec(), meals, vec![]);
    let kept = with(record(0..24, 5, 0, swing), vec![meal(8)]);
    let more = with(record(12..36, 5, 0, |_| 300), vec![meal(13), meal(32)]);
    assert_eq!(fill(&kept, &more).meals(), [meal(8), meal(32)]);
}

#[test]
fn filling_keeps_a_clock_change_that_only_the_added_readings_show() {
    let rows = shifted(curve("2024-10-26T12:00", 5, 864), 180, -1);
    let more = import(table(&rows)).record;
    let kept = import(table(&rows[576..])).record;
    let filled = fill(&kept, &more);
    let added = [&more.readings()[..574], &more.readings()[576..]].concat();
    assert_eq!(filled.readings(), added);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn filling_loses_no_kept_reading_and_mixes_none_in(
        starts in [0..30i64, 0..30i64],
        steps in [prop::sample::select(&[1usize, 5, 15][..]), prop::sample::select(&[1usize, 5, 15][..])],
        zones in [-2..3i32, -2..3i32],
    ) {
        let [kept, more] = [0, 1].map(|side| {
            let hours = starts[side]..starts[side] + 20;
            record(hours, steps[side], 3_600 * zones[side], |_| [100, 200][side])
        });
        let filled = walls(&fill(&kept, &more));
        let first = filled.iter().position(|reading| reading.1 == 100).unwrap();
        prop_assert_eq!(&filled[first..][..kept.readings().len()], &walls(&kept)[..]);
        let offered = walls(&more);
        prop_assert!(filled.iter().all(|reading| reading.1 == 100 || offered.contains(reading)));
        // At most five hours of the difference in their starts can be lost to zones and edges.
        let least = ((starts[0] - starts[1]).abs().min(20) - 5).max(0) as usize * 60 / steps[1];
        prop_assert!(filled.len() >= kept.readings().len() + least);
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_day_of_any_two_real_people_disagrees_and_none_with_a_coarser_copy() {
    let data = shared::path("data");
    let second_day = |file: fs::DirEntry| {
        let record = import(fs::read(file.path()).unwrap()).record;
        let midnight_s = (record.readings()[0].time.wall_s() / DAY + 1) * DAY;
        let at =
            |it: &Reading| Reading { time: Moment::new(it.time.wall_s() - midnight_s, 0), ..*it };
        let day =
            record.readings().iter().map(at).filter(|it| (0..DAY).contains(&it.time.wall_s()));
        Record::new(day.collect(), vec![], vec![])
    };
    let files = fs::read_dir(data.join("cohorts/azt1d")).unwrap().flatten();
    let mut days = Vec::from_iter(files.map(second_day));
    days.retain(|day| day.readings().len() > 200);
    assert!(days.len() >= 20, "{}", days.len());
    for (place, day) in days.iter().enumerate() {
        let mean = |three: &[Reading]| Reading {
            mg_dl: three.iter().map(|it| it.mg_dl).sum::<u16>() / 3,
            ..three[2]
        };
        let coarse =
            Record::new(day.readings().chunks_exact(3).map(mean).collect(), vec![], vec![]);
        assert_eq!([disagreement(day, &coarse), disagreement(&coarse, day)], [None, None]);
        assert!(days[..place].iter().all(|other| disagreement(day, other).is_some()));
    }
    println!("{} people", days.len());
}
