//! Nothing odd raises or hides an alert unremarked.

use lowcast::alerts::AlertState::{Low, Quiet, Stale, Warning};
use lowcast::alerts::RemarkKind::*;
use serde_json::json;

use crate::nightscout::{entry, meal};
use crate::{DAY, HOUR, MINUTE, START_S, Scene, says};

#[test]
fn a_reading_from_the_future_hides_no_low_and_no_silence() {
    let mut scene = Scene::steady(60);
    scene.site.entries.extend([entry(START_S + 400 * DAY, 150), entry(START_S + HOUR, 140)]);
    let status = scene.poll();
    assert!(status.state == Low && says(&status, FutureReading));
    // Its time comes, but it was not taken then.
    let status = scene.after(61);
    assert_eq!((status.state, status.reading.unwrap().mg_dl), (Stale, 60));
}

#[test]
fn a_wrong_device_clock_is_named_and_changes_no_state() {
    for (ahead_s, kind) in [(3 * HOUR, ClockAhead), (-3 * HOUR, ClockBehind)] {
        let mut scene = Scene::steady(60);
        scene.device_ahead_s = ahead_s;
        let status = scene.poll();
        assert_eq!((status.state, status.age_s), (Low, Some(0)));
        let remark = status.remarks.iter().find(|remark| remark.kind == kind).unwrap();
        assert_eq!(remark.minutes, Some(180));
        assert_eq!(scene.after(16).state, Stale);
    }
}

#[test]
fn a_clock_changed_meanwhile_is_found_out() {
    for (ahead_s, kind) in [(HOUR, ClockAhead), (-HOUR, ClockBehind)] {
        let mut scene = Scene::steady(150);
        scene.poll();
        scene.device_ahead_s = ahead_s;
        let status = scene.reads(149);
        assert_eq!((status.state, status.reading.unwrap().mg_dl), (Quiet, 149));
        assert!(says(&status, kind) && !says(&status, FutureReading) && !status.rings);
    }
}

#[test]
fn a_slow_site_is_no_longer_believed_once_a_reading_contradicts_it() {
    let mut scene = Scene::steady(150);
    scene.device_ahead_s = HOUR;
    scene.poll();
    scene.site.entries.push(entry(scene.device_s(), 60));
    assert_eq!(scene.after(1).state, Low);
}

#[test]
fn a_second_uploaders_low_is_not_hidden_by_the_first() {
    let mut scene = Scene::steady(130);
    scene.now_s += MINUTE;
    scene.site.entries.push(entry(START_S + 30, 58));
    scene.site.entries.last_mut().unwrap()["device"] = json!("other sensor");
    let status = scene.poll();
    assert_eq!((status.state, status.rings, status.reading.unwrap().mg_dl), (Low, true, 130));
    assert!(says(&status, TwoUploaders) && says(&status, OtherUploaderLow));
    scene.follower.snooze(30, scene.now_s);
    scene.site.entries.last_mut().unwrap()["sgv"] = json!(45);
    assert!(scene.after(1).rings);
}

#[test]
fn after_a_warm_up_the_trend_warns_until_there_is_a_forecast() {
    let mut scene = Scene::steady(130);
    scene.after(120);
    let status = scene.reads(104);
    assert!(status.state == Quiet && says(&status, AfterGap) && says(&status, NoForecast));
    scene.reads(94);
    let status = scene.reads(84);
    assert!(status.state == Warning && says(&status, NoForecast));
}

#[test]
fn one_wild_value_is_remarked_and_ends_no_alert() {
    let mut scene = Scene::steady(60);
    scene.poll();
    let status = scene.reads(190);
    assert!(status.state == Low && says(&status, SuddenJump));

    let mut scene = Scene::steady(160);
    scene.poll();
    let status = scene.reads(50);
    assert!(status.state == Low && status.rings && says(&status, SuddenJump));
    assert_ne!(scene.reads(160).state, Low);
    assert!(scene.reads(50).rings, "the wild one must not have used up the alarm");
}

#[test]
fn a_sensors_error_code_is_no_low_and_is_remarked() {
    let mut scene = Scene::steady(150);
    let status = scene.reads(5);
    assert!(status.state == Quiet && says(&status, UnusableRow));
    scene.rings(&[5, 5]);
    assert_eq!(scene.reads(5).state, Stale);
}

#[test]
fn a_low_under_the_sensors_usual_range_rings_as_it_arrives() {
    let mut scene = Scene::steady(80);
    scene.rings(&[70, 60, 50, 42]);
    for mg_dl in [36, 31, 28, 28] {
        let status = scene.reads(mg_dl);
        assert_eq!((status.state, status.age_s), (Low, Some(0)), "{mg_dl}");
    }
}

#[test]
fn a_token_that_can_write_is_remarked() {
    for (permission, can_write) in
        [("*:*:read", false), ("api:treatments:create", true), ("*", true)]
    {
        let mut scene = Scene::steady(120);
        scene.site.permissions = vec![permission];
        assert_eq!(says(&scene.poll(), TokenCanWrite), can_write, "{permission}");
    }
}

/// Alerts are made of the follower's record, so a note that is not in it can reach no notifier.
#[test]
fn a_sites_notes_stay_out_of_the_alarms_record() {
    let mut scene = Scene::steady(110);
    scene.site.treatments = vec![meal(START_S - HOUR, 30)];
    scene.site.treatments[0]["notes"] = "private words".into();
    scene.poll();
    assert_eq!(scene.follower.record().meals().len(), 1);
    assert_eq!(scene.follower.record().notes().count(), 0);
}
