use lowcast::Record;
use lowcast::forecast::{ForecastOptions, Review, Verdict};

use crate::causality::SHIPPED;
use crate::{DAY, HOUR, at, every_five_minutes, record};

/// A slow fall to 50 at 03:00 on the days that `is_low` picks; on the others it stops at 90.
pub fn nights(days: i64, is_low: impl Fn(i64) -> bool) -> Record {
    record(every_five_minutes(days * 1440 + 720, |minute| {
        let floor = if is_low(minute / 1440) { 50 } else { 90 };
        (floor + (minute % 1440 - 180).abs() / 2).min(150) as u16
    }))
}

fn review(record: &Record) -> Review {
    SHIPPED.replay(record, &ForecastOptions::default()).unwrap().review(record).unwrap()
}

fn verdict(review: &Review, task: &str) -> Verdict {
    review.track_records.iter().find(|record| record.task == task).unwrap().verdict
}

#[test]
fn past_nights_stand_beside_their_outcomes() {
    let review = review(&nights(4, |day| day == 2));
    let nights: Vec<_> =
        review.nights.iter().map(|night| (night.made_at, night.happened.unwrap().event)).collect();
    assert_eq!(nights, [0, 1, 2, 3].map(|day| (at(day * DAY + 22 * HOUR), day == 1)));
    assert_eq!(verdict(&review, "low_night"), Verdict::TooFewLows);
    assert_eq!(review.trend_alarms.unwrap().episodes.len(), 1);
}

#[test]
fn the_verdict_tells_what_can_be_foreseen_from_what_cannot() {
    // The evenings are all alike, so only the fall itself gives a low away.
    let review = review(&nights(30, |day| day % 2 == 0));
    assert_eq!(verdict(&review, "low_30min"), Verdict::BetterThanUsual);
    assert_eq!(verdict(&review, "low_night"), Verdict::NoBetterThanUsual);
    for record in &review.track_records {
        assert_eq!(
            record.calibration.iter().map(|bin| bin.forecasts).sum::<usize>(),
            record.forecasts
        );
    }
}

#[test]
fn a_replay_is_not_judged_on_another_record() {
    let replay = SHIPPED.replay(&nights(1, |_| false), &ForecastOptions::default()).unwrap();
    assert!(replay.review(&nights(2, |_| false)).is_err());
}
