use lowcast::Reading;
use lowcast::internal::labels::{Direction, Labeler, Outcome};
use proptest::prelude::*;

use crate::causality::seeded;
use crate::{HOUR, MINUTE, at, every_five_minutes, readings};

fn outcome(text: &str) -> Outcome {
    Outcome::try_from(text.to_owned()).unwrap()
}

fn low(readings: &[Reading], text: &str, minute: i64) -> Option<bool> {
    Labeler::new(readings, Direction::Low).happened(outcome(text), at(minute * MINUTE), 70)
}

#[test]
fn the_three_schemes_look_at_their_own_readings() {
    let dip = every_five_minutes(200, |minute| if minute == 60 { 69 } else { 70 });
    let labels = |text| [25, 30, 45, 50, 60].map(|minute| low(&dip, text, minute).unwrap());
    assert_eq!(labels("within 30min"), [false, true, true, true, false]);
    assert_eq!(labels("at 30min"), [false, true, false, false, false]);
    assert_eq!(labels("between 15min and 45min"), [true, true, true, false, false]);
}

#[test]
fn the_present_reading_counts_only_when_asked() {
    let dip = every_five_minutes(200, |minute| if minute == 60 { 60 } else { 100 });
    let extreme =
        Labeler::new(&dip, Direction::Low).extreme(outcome("within 30min"), at(HOUR), true);
    assert!(extreme.unwrap().is_beyond(Direction::Low, 70));
}

#[test]
fn a_high_is_over_its_threshold() {
    let peak = every_five_minutes(200, |minute| if minute == 60 { 181 } else { 180 });
    let labeler = Labeler::new(&peak, Direction::High);
    assert_eq!(
        [0, 40].map(|minute| labeler.happened(outcome("within 30min"), at(minute * MINUTE), 180)),
        [Some(false), Some(true)]
    );
}

#[test]
fn a_period_mostly_unseen_has_no_label() {
    let gap = readings([(0, 75), (5, 72), (60, 50), (65, 50)]);
    assert_eq!(low(&gap, "within 60min", 0), None);
}

#[test]
fn a_night_needs_fifteen_minutes_in_the_hours_left() {
    let night = |low_minutes: i64| {
        every_five_minutes(31 * 60, move |m| {
            if (23 * 60..23 * 60 + low_minutes).contains(&m) { 60 } else { 110 }
        })
    };
    assert_eq!(low(&night(10), "night", 22 * 60), Some(false));
    let labels = |text| {
        [20 * 60, 22 * 60, 24 * 60, 26 * 60, 26 * 60 + 5, 19 * 60 + 55]
            .map(|minute| low(&night(15), text, minute))
    };
    assert_eq!(labels("night"), [Some(true), Some(true), Some(false), Some(false), None, None]);
    assert_eq!(labels("early night")[1], Some(true));
    assert_eq!(labels("late night")[1], Some(false));
}

#[test]
fn a_wrong_outcome_is_named() {
    for text in ["soon", "within 30", "within 0min", "between 2h and 1h", "within 99999999999d"] {
        assert!(Outcome::try_from(text.to_owned()).is_err(), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Against the plain definition: runs of low readings, each standing for the time to the next.
    #[test]
    fn a_night_is_low_when_a_run_lasts(steps in prop::collection::vec((prop::sample::select(vec![1, 4, 5, 5, 15]), 0..12_u8), 500)) {
        let mut minute = 21 * 60;
        let all = readings(steps.iter().map(|&(step, draw)| {
            minute += step;
            (minute, if draw == 0 && step < 15 { 60 } else { 100 })
        }));
        let next_s = |i: usize| all[i + 1].time.elapsed_s() - all[i].time.elapsed_s();
        let is_night = |i: &usize| all[*i].time > at(22 * HOUR) && all[*i].time <= at(30 * HOUR);
        let indices: Vec<usize> = (0..all.len() - 1).collect();
        let expected = indices.chunk_by(|&a, &b| all[a].mg_dl == all[b].mg_dl).any(|run| {
            all[run[0]].mg_dl < 70 && run.iter().any(is_night) && run.iter().map(|&i| next_s(i)).sum::<i64>() >= 14 * MINUTE
        });
        prop_assert_eq!(low(&all, "night", 22 * 60), Some(expected));
    }
}
