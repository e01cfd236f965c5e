use lowcast::glucose::{HIGH_MARKER, LOW_MARKER, MG_DL_PER_MMOL_L};
use lowcast::summary::Ranges;

use crate::*;

fn shares(Ranges { very_low, low, in_range, high, very_high, .. }: Ranges) -> [f64; 5] {
    [very_low, low, in_range, high, very_high]
}

#[test]
fn each_limit_falls_on_the_consensus_side() {
    let values = [LOW_MARKER, 53, 54, 69, 70, 180, 181, 250, 251, HIGH_MARKER];
    let figures = whole(five_minutes(&values.map(|mg_dl| (1, mg_dl)))).current;
    assert_eq!(shares(figures.ranges), [20.0; 5]);
    assert_eq!(whole(five_minutes(&[(1, 140), (1, 141)])).current.tight_range, 50.0);
}

#[test]
fn exactly_3_9_and_10_mmol_are_in_range() {
    let values = [3.9, 10.0].map(|mmol: f64| (6, (mmol * MG_DL_PER_MMOL_L).round() as u16));
    let summary = whole(five_minutes(&values));
    assert_eq!((summary.current.ranges.in_range, summary.episode_list.len()), (100.0, 0));
}

#[test]
fn an_hour_counts_the_same_however_often_it_is_read() {
    let readings = [runs(0, MINUTE, &[(60, 200)]), runs(HOUR, 15 * MINUTE, &[(12, 100)])];
    let figures = whole(readings.concat()).current;
    assert_eq!((figures.ranges.high, figures.mean, figures.covered_hours), (25.0, 125.0, 4.0));
}

#[test]
fn a_reading_does_not_stand_for_the_gap_after_it() {
    let readings = [five_minutes(&[(11, 100), (1, 50)]), runs(3 * HOUR, 300, &[(12, 100)])];
    let figures = whole(readings.concat()).current;
    assert_near(figures.ranges.very_low, 100.0 / 24.0);
    assert_near(figures.coverage, 50.0);
}

#[test]
fn a_target_is_missed_at_its_limit_and_judged_as_shown() {
    let targets = |low, high, rest| {
        whole(five_minutes(&[(low, 60), (high, 200), (rest, 100)])).current.targets
    };
    let at_limits = targets(4, 26, 70);
    assert!(!at_limits.below_range.met && !at_limits.in_range.met && !at_limits.above_range.met);
    let inside = targets(39, 249, 712);
    assert!(inside.below_range.met && inside.in_range.met && inside.above_range.met);
    assert!(!targets(99, 0, 2401).below_range.met, "3.96% is shown as 4.0%");
}

#[test]
fn gri_stops_at_100() {
    assert_eq!(whole(five_minutes(&[(12, 45)])).current.gri, 100.0);
}

#[test]
fn mage_is_the_height_of_the_large_swings_alone() {
    let wave = [(36, 100), (6, 110), (36, 100), (36, 220)].repeat(4);
    assert_eq!(whole(five_minutes(&wave)).current.mage, Some(120.0));
    assert_eq!(whole(five_minutes(&[(300, 100)])).current.mage, None);
}

#[test]
fn mage_follows_no_swing_across_a_long_gap() {
    let readings = [five_minutes(&[(72, 100)]), runs(12 * HOUR, 300, &[(72, 250)])];
    assert_eq!(whole(readings.concat()).current.mage, None);
}

#[test]
fn each_section_has_its_own_idea_of_enough() {
    let enough = |hours: usize| {
        let enough = whole(five_minutes(&[(12 * hours, 100)])).current.enough;
        [enough.figures, enough.profile, enough.consensus]
    };
    assert_eq!(enough(16), [false, false, false]);
    assert_eq!(enough(17), [true, false, false]);
    assert_eq!(enough(4 * 24), [true, false, false]);
    assert_eq!(enough(5 * 24), [true, true, false]);
    assert_eq!(enough(13 * 24), [true, true, false]);
    assert_eq!(enough(14 * 24), [true, true, true]);
}

#[test]
fn fourteen_days_mostly_uncovered_are_not_enough() {
    let mornings = (0..14).flat_map(|day| runs(day * DAY, 300, &[(12 * 12, 100)]));
    let summary = whole(mornings.collect());
    assert!(!summary.current.enough.consensus && !summary.current.enough.profile);
    assert!(summary.calendar.iter().all(|day| !day.enough));
    let seen = |minute| summary.profile.iter().any(|point| point.minute == minute);
    assert!(seen(6 * 60) && !seen(18 * 60));
}

#[test]
fn the_profile_is_smoothed_round_midnight() {
    let day = [(282, 100), (4, 200), (2, 100)];
    let profile = whole(five_minutes(&day.repeat(7))).profile;
    assert_eq!([profile[0].p95, profile[48].p95], [200, 100]);
}
