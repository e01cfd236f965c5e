use lowcast::Reading;
use lowcast::summary::{EpisodeCounts, EpisodeKind};

use crate::*;

fn counts(readings: Vec<Reading>) -> EpisodeCounts {
    whole(readings).current.episodes
}

#[test]
fn a_rise_through_185_260_and_190_is_one_high() {
    let summary = whole(five_minutes(&[(6, 120), (4, 185), (4, 260), (4, 190), (6, 120)]));
    let [high] = summary.episode_list[..] else { panic!("{:?}", summary.episode_list) };
    assert_eq!((high.kind, high.level, high.extreme_mg_dl), (EpisodeKind::High, 2, 260));
    assert_near(high.minutes, 60.0);
    let counts = summary.current.episodes;
    assert_eq!((counts.high.total, counts.very_high.total), (1, 1));
}

#[test]
fn a_brief_peak_leaves_a_high_at_level_one() {
    let summary = whole(five_minutes(&[(6, 120), (1, 185), (1, 260), (1, 190), (6, 120)]));
    assert_eq!(summary.episode_list.iter().map(|high| high.level).collect::<Vec<_>>(), [1]);
    assert_eq!(summary.current.episodes.very_high.total, 0);
}

#[test]
fn an_episode_running_at_the_end_of_the_file_is_counted() {
    assert_eq!(counts(five_minutes(&[(6, 120), (3, 60)])).low.mean_minutes, Some(15.0));
    assert_eq!(counts(five_minutes(&[(6, 120), (3, 200), (2, 170)])).high.total, 1);
    assert_eq!(counts(runs(0, 15 * MINUTE, &[(6, 120), (1, 60)])).low.total, 1);
}

#[test]
fn three_readings_of_66_off_the_grid_are_a_low() {
    for step_s in [300, 299, 285] {
        let readings = runs(137, step_s, &[(6, 75), (3, 66), (6, 75)]);
        assert_eq!(counts(readings).low.total, 1, "every {step_s} s");
    }
}

#[test]
fn less_than_15_minutes_is_no_episode() {
    assert_eq!(counts(five_minutes(&[(6, 90), (2, 50), (1, 90), (2, 50), (6, 90)])).low.total, 0);
    assert_eq!(counts(runs(0, MINUTE, &[(30, 90), (14, 60), (30, 90)])).low.total, 0);
    assert_eq!(counts(runs(0, MINUTE, &[(30, 90), (15, 60), (30, 90)])).low.total, 1);
}

#[test]
fn the_limits_themselves_start_nothing() {
    let counts = counts(five_minutes(&[(6, 70), (6, 180), (6, 54), (6, 250)]));
    assert_eq!([counts.low.total, counts.very_low.total], [1, 0]);
    assert_eq!([counts.high.mean_minutes, counts.very_high.mean_minutes], [Some(30.0), None]);
}

#[test]
fn only_15_minutes_back_inside_ends_an_episode() {
    let with_break = |count| counts(five_minutes(&[(3, 60), (count, 80), (3, 60), (6, 90)])).low;
    assert_eq!((with_break(2).total, with_break(2).mean_minutes), (1, Some(40.0)));
    assert_eq!((with_break(3).total, with_break(3).mean_minutes), (2, Some(15.0)));
}

#[test]
fn an_extended_low_lasts_over_120_minutes() {
    let extended =
        |step_s, count| counts(runs(0, step_s, &[(count, 60), (6, 90)])).extended_low.total;
    assert_eq!([extended(300, 24), extended(301, 24), extended(300, 25)], [0, 0, 1]);
}

#[test]
fn a_short_gap_does_not_split_an_episode_and_a_long_one_does() {
    let resuming =
        |minute| [five_minutes(&[(4, 60)]), runs(minute * MINUTE, 300, &[(4, 60)])].concat();
    assert_eq!(counts(resuming(45)).low.total, 1);
    let split = counts(resuming(180)).low;
    assert_eq!((split.total, split.mean_minutes), (2, Some(20.0)));
}

#[test]
fn a_gap_is_not_time_spent_low() {
    let readings = [five_minutes(&[(6, 90), (1, 60)]), runs(HOUR, 300, &[(1, 60), (6, 90)])];
    assert_eq!(counts(readings.concat()).low.total, 0);
}

#[test]
fn two_uploaders_double_no_duration_or_episode() {
    let values = [(12, 100), (2, 60), (12, 100), (6, 60), (12, 100)];
    for lag_s in [0, 7] {
        let twice = whole([five_minutes(&values), runs(lag_s, 300, &values)].concat()).current;
        assert_eq!((twice.episodes.low.total, twice.episodes.low.mean_minutes), (1, Some(30.0)));
        assert!((twice.covered_hours * 60.0 - 220.0).abs() < 0.1);
    }
}

#[test]
fn an_episode_with_15_minutes_between_midnight_and_six_is_of_the_night() {
    let night = |minute| counts(runs(minute * MINUTE, 300, &[(12, 60)])).low.night;
    assert_eq!([-50, -45, 0, 345, 350, 360].map(night), [0, 1, 1, 1, 0, 0]);
    assert_eq!(counts(runs(HOUR, 285, &[(6, 75), (3, 66), (6, 75)])).low.night, 1);
}

#[test]
fn a_low_from_the_evening_to_the_morning_is_of_the_night() {
    let summary = whole(five_minutes(&[(266, 110), (12, 60), (90, 50), (100, 110)]));
    let EpisodeCounts { low, very_low, extended_low, .. } = summary.current.episodes;
    assert_eq!([low, very_low, extended_low].map(|it| (it.day, it.night)), [(0, 1); 3]);
    assert!(summary.episode_list[0].night);
}

#[test]
fn a_low_is_of_the_night_when_the_clock_goes_back_during_it() {
    let mut readings = runs(170 * MINUTE, 300, &[(4, 60)]);
    for reading in &mut readings[2..] {
        reading.time = Moment::new(reading.time.elapsed_s(), -3600);
    }
    assert_eq!(counts(readings).low.night, 1);
}

#[test]
fn an_episode_over_midnight_belongs_whole_to_the_day_it_starts() {
    let readings = five_minutes(&[(282, 100), (10, 60), (4, 50), (280, 100)]);
    let second = over(readings.clone(), january(2, 2));
    assert_eq!(second.current.episodes.low.total, 0);
    let first = over(readings, january(1, 1));
    assert_eq!((first.episode_list[0].minutes, first.episode_list[0].level), (70.0, 2));
    assert_eq!(first.calendar[0].lows, 1);
}
