use lowcast::alerts::AlertState::{Low, Quiet, Stale, Warning};
use lowcast::alerts::{AlertRecord, RemarkKind, Sensitivity};
use lowcast::follow::FollowSettings;
use lowcast::forecast::{ForecastOptions, Forecaster};

use crate::nightscout::entry;
use crate::{DAY, START_S, Scene, entries, follower, sample, says};

const FALL: [u16; 6] = [120, 110, 100, 91, 83, 76];

fn count(rings: Vec<bool>) -> usize {
    rings.into_iter().filter(|&rang| rang).count()
}

#[test]
fn a_fall_rings_once_as_a_warning_then_as_a_low_then_as_a_severe_one() {
    let mut scene = Scene::steady(130);
    assert_eq!((scene.poll().state, scene.poll().rings), (Quiet, false));
    assert_eq!(count(scene.rings(&FALL)), 1);
    assert_eq!((scene.poll().state, scene.poll().rings), (Warning, false));
    assert_eq!(scene.rings(&[69, 63, 57, 53, 52]), [true, false, false, true, false]);
}

#[test]
fn a_steady_fall_warns_though_the_person_has_never_been_low() {
    let mut scene = Scene::new((0..2000).map(|step| entry(START_S - step * 300, 183)).collect());
    scene.rings(&[174, 165, 157, 148, 139, 131, 122, 113, 105, 96]);
    let status = scene.reads(87);
    assert!(status.state == Warning && says(&status, RemarkKind::SteadyFall));
}

#[test]
fn a_lasting_low_rings_again_but_not_while_it_mends() {
    let mut scene = Scene::steady(62);
    assert!(scene.poll().rings);
    assert_eq!(scene.rings(&[62, 61, 60, 58, 57, 56]), [false, false, false, false, false, true]);
    assert_eq!(count(scene.rings(&[56, 56, 58, 60, 63, 66, 68, 71])), 0);
    let status = scene.reads(73);
    assert_eq!(status.state, Quiet);
    assert!(scene.reads(68).rings, "a turn downwards ends the quiet");
}

#[test]
fn a_warning_held_back_in_recovery_is_remarked() {
    let mut scene = Scene::steady(62);
    let mut settings = FollowSettings::default();
    settings.sensitivity = Sensitivity::try_from(5).unwrap();
    scene.follower.change_settings(settings).unwrap();
    scene.rings(&[69, 70]);
    let status = scene.reads(70);
    assert!(status.state == Quiet && says(&status, RemarkKind::Recovering));
}

#[test]
fn silence_is_an_alert_and_gives_no_chance() {
    let mut scene = Scene::steady(130);
    assert!(scene.after(15).forecasts.iter().any(|forecast| forecast.probability.is_some()));
    let status = scene.after(1);
    assert_eq!((status.state, status.rings, status.age_s), (Stale, true, Some(960)));
    assert!(status.forecasts.is_empty() && status.curve.is_none() && !status.is_fresh);
    assert!(!scene.after(28).rings && scene.after(1).rings);
}

#[test]
fn slow_sensors_and_late_uploads_do_not_ring_at_every_reading() {
    for (step_minutes, late_minutes, most) in [(15, 3, 0), (5, 12, 5)] {
        let times = (-20..30).map(|step| START_S + step * step_minutes * 60);
        let mut scene = Scene::new(Vec::new());
        let rings = (0..120).map(|_| {
            let uploaded = times.clone().filter(|second| second + late_minutes * 60 <= scene.now_s);
            scene.site.entries = uploaded.map(|second| entry(second, 140)).collect();
            scene.after(1).rings
        });
        assert!(count(rings.collect()) <= most, "{step_minutes}");
        assert!(scene.after(45).rings);
    }
}

#[test]
fn a_second_dip_rings_but_hovering_does_not() {
    let mut scene = Scene::steady(68);
    assert!(scene.poll().rings);
    let rang_low =
        [71, 68, 75, 62, 60].map(|mg_dl| scene.reads(mg_dl)).map(|it| it.rings && it.state == Low);
    assert_eq!(rang_low, [false, false, false, true, false]);
}

#[test]
fn a_snooze_expires() {
    let mut scene = Scene::steady(62);
    scene.poll();
    scene.follower.snooze(15, scene.now_s);
    assert_eq!(scene.poll().snoozed_s, Some(900));
    assert_eq!(scene.rings(&[62, 62, 62]), [false, false, true]);
    scene.follower.snooze(600, scene.now_s);
    assert_eq!(scene.poll().snoozed_s, Some(1800), "a low is not snoozed for long");
}

#[test]
fn a_snooze_yields_to_a_low_a_severe_low_and_silence() {
    let mut scene = Scene::steady(130);
    scene.poll();
    scene.follower.snooze(120, scene.now_s);
    assert_eq!(count(scene.rings(&FALL)), 0);
    let status = scene.reads(68);
    assert_eq!((status.state, status.rings, status.snoozed_s), (Low, true, None));
    scene.follower.snooze(30, scene.now_s);
    assert_eq!(scene.rings(&[60, 52]), [false, true]);
    scene.follower.snooze(30, scene.now_s);
    assert!(scene.after(16).rings);
    scene.follower.snooze(120, scene.now_s);
    assert!(scene.reads(50).rings, "a snoozed silence covers no low");
}

#[test]
fn a_restart_repeats_no_alert_and_loses_none() {
    let mut scene = Scene::steady(62);
    assert!(scene.poll().rings);
    let stored = serde_json::to_string(scene.follower.alarm()).unwrap();
    for (mg_dl, rings) in [(61, false), (50, true)] {
        let mut again = Scene::steady(62);
        again.follower = follower();
        *again.follower.alarm() = serde_json::from_str(&stored).unwrap();
        assert_eq!(again.reads(mg_dl).rings, rings);
    }
}

#[test]
fn looking_back_shows_exactly_the_alerts_that_rang_live() {
    let mut readings = sample(4, START_S + 2 * DAY);
    readings.drain(readings.len() - 200..readings.len() - 190);
    let known = readings.partition_point(|reading| reading.time.elapsed_s() <= START_S);
    let mut scene = Scene::new(entries(&readings[..known]));
    let mut rang = Vec::new();
    scene.poll();
    for reading in &readings[known..] {
        let (second, stale_s) = (reading.time.elapsed_s(), scene.now_s + 901);
        if second > stale_s && scene.follower.status(stale_s).unwrap().rings {
            rang.push((stale_s, Stale));
        }
        scene.site.entries.push(entry(second, reading.mg_dl));
        scene.now_s = second;
        let status = scene.poll();
        rang.extend(status.rings.then_some((second, status.state)));
    }
    let record = scene.follower.record();
    let replay = Forecaster::new().unwrap().replay(record, &ForecastOptions::default()).unwrap();
    let looking_back = AlertRecord::new(record, &replay).unwrap();
    let alerts = looking_back.levels[2].alerts.iter().map(|it| (it.time.elapsed_s(), it.state));
    let is_settled = |(second, _): &(i64, _)| *second > START_S + 7200;
    rang.retain(is_settled);
    assert_eq!(Vec::from_iter(alerts.filter(is_settled)), rang);
    for state in [Warning, Low, Stale] {
        assert!(rang.iter().any(|(_, each)| *each == state), "no {state:?} in {rang:?}");
    }
    for level in looking_back.levels {
        assert!(level.trend.false_alarms.len() <= level.alarms.false_alarms.len());
    }
}

#[test]
fn bad_settings_are_refused_before_anything_is_followed() {
    let mut settings = FollowSettings::default();
    settings.import.time_zone = Some("Mars/Olympus".into());
    assert!(follower().change_settings(settings).unwrap_err().to_string().contains("Mars"));
    let mut settings = FollowSettings::default();
    settings.forecast.threshold_mg_dl = Some(200);
    assert!(follower().change_settings(settings).is_err());
    assert!(Sensitivity::try_from(0).is_err() && Sensitivity::try_from(6).is_err());
}
