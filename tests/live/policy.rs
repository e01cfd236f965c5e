use lowcast::alerts::AlertState::{Low, Quiet, Stale, Warning};
use lowcast::alerts::{AlertRecord, RemarkKind, Sensitivity};
use lowcast::follow::FollowSettings;
use lowcast::forecast::{ForecastOptions, Forecaster};
use lowcast::internal::alerts::{Policy, Rehearsal};
use lowcast::{Moment, Reading};

use crate::nightscout::entry;
use crate::{DAY, MINUTE, START_S, Scene, entries, follower, sample, says};

const FALL: [u16; 6] = [120, 110, 100, 91, 83, 76];

fn count(rings: Vec<bool>) -> usize {
    rings.into_iter().filter(|&rang| rang).count()
}

#[test]
fn an_answered_dip_sounds_once_unless_it_turns_urgent_or_lasts() {
    let dip = |bottom: &[u16]| {
        let mut scene = Scene::steady(130);
        assert_eq!((scene.poll().state, scene.poll().rings), (Quiet, false));
        assert_eq!(scene.rings_answered(&FALL), [false, false, false, false, true, false]);
        scene.rings_answered(bottom)
    };
    assert_eq!(count(dip(&[69, 64, 66, 72, 80, 90])), 0);
    assert_eq!(dip(&[66, 58, 52, 51]), [false, false, true, false]);
    assert_eq!(dip(&[68, 65, 64, 63, 62, 61]), [false, false, false, false, true, false]);
}

#[test]
fn a_low_after_a_warning_that_nobody_answered_rings_at_once() {
    let mut scene = Scene::steady(130);
    scene.rings(&FALL);
    let status = scene.reads(69);
    assert_eq!((status.state, status.rings, status.awaits_answer), (Low, true, true));
}

#[test]
fn a_weak_warning_does_not_mute_a_strong_one_for_half_an_hour() {
    let chances = [0.0, 0.3, 0.3, 0.3, 0.9, 0.9, 0.9];
    let reading = |step: i64| Reading { time: Moment::new(START_S + step * 300, 0), mg_dl: 90 };
    let readings = Vec::from_iter((0..7).map(reading));
    let rehearsal = Rehearsal::new(&readings, 0, 70, &|index| Some(chances[index]));
    let rang = rehearsal.alerts(&Policy::default()).into_iter().map(|alert| alert.time);
    assert_eq!(Vec::from_iter(rang), [readings[1].time, readings[5].time]);
}

#[test]
fn a_shallow_low_is_shown_and_rings_once_it_lasts_or_if_every_low_is_to() {
    for (every_low, rings) in [(false, [false, false, true]), (true, [true, false, false])] {
        let (mut scene, mut settings) = (Scene::steady(71), FollowSettings::default());
        (settings.every_low, settings.sensitivity) = (every_low, Sensitivity::try_from(1).unwrap());
        scene.follower.change_settings(settings).unwrap();
        // So that no warning comes first.
        scene.follower.snooze(120, scene.now_s);
        scene.poll();
        assert_eq!(scene.rings_answered(&[68, 67, 66]), rings);
        assert_eq!(scene.poll().state, Low);
    }
}

#[test]
fn a_plunge_into_a_shallow_low_rings_though_no_poll_saw_it_coming() {
    let mut scene = Scene::steady(100);
    scene.poll();
    scene.now_s += 10 * MINUTE;
    let late = [(5, 82), (0, 64)].map(|(ago, mg_dl)| entry(scene.now_s - ago * MINUTE, mg_dl));
    scene.site.entries.extend(late);
    let status = scene.poll();
    assert!(status.state == Low && status.awaits_answer);
}

#[test]
fn a_threshold_over_what_the_models_know_rings_and_says_what_the_chances_are_of() {
    let (mut scene, mut settings) = (Scene::steady(95), FollowSettings::default());
    settings.forecast.threshold_mg_dl = Some(90);
    scene.follower.change_settings(settings).unwrap();
    let status = scene.poll();
    assert!(says(&status, RemarkKind::ChancesAtOtherThreshold));
    assert_eq!(
        (status.threshold_mg_dl, status.forecasts.iter().any(|it| it.threshold_mg_dl == 80)),
        (90, true)
    );
    let status = scene.reads(81);
    assert_eq!((status.state, status.rings), (Low, true));
}

#[test]
fn a_steady_fall_warns_though_the_person_has_never_been_low() {
    let mut scene = Scene::new(
        (0..2000).map(|step| entry(START_S - step * 300, 183 + step as u16 % 2)).collect(),
    );
    scene.rings(&[174, 165, 157, 148, 139, 131, 122, 113, 105, 96]);
    let status = scene.reads(87);
    assert!(status.state == Warning && says(&status, RemarkKind::SteadyFall));
}

#[test]
fn an_answered_low_that_lasts_rings_again_but_not_while_it_mends() {
    let mut scene = Scene::steady(62);
    assert!(scene.poll().rings && scene.answer());
    assert_eq!(
        scene.rings_answered(&[62, 61, 60, 58, 57, 56]),
        [false, false, false, false, false, true]
    );
    assert_eq!(count(scene.rings(&[56, 56, 58, 60, 63, 66, 68, 71])), 0);
    assert_eq!(scene.reads(73).state, Quiet);
    assert!(scene.reads(61).rings, "a turn downwards ends the quiet");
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
            scene.site.entries =
                uploaded.map(|second| entry(second, 140 + (second / 300 % 2) as u16)).collect();
            scene.after(1).rings
        });
        assert!(count(rings.collect()) <= most, "{step_minutes}");
        assert!(scene.after(45).rings);
    }
}

#[test]
fn a_low_that_comes_back_after_it_was_over_is_a_new_one() {
    for (between, rings) in [(68, false), (73, true)] {
        let mut scene = Scene::steady(60);
        assert!(scene.poll().rings && scene.answer());
        scene.rings(&[66, between]);
        assert_eq!(scene.reads(60).rings, rings);
    }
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
    let status = scene.reads(61);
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
        again.site.entries.push(entry(START_S + 60, mg_dl));
        assert_eq!(again.after(1).rings, rings);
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
            scene.now_s = stale_s;
            scene.answer();
            rang.push((stale_s, Stale));
        }
        scene.site.entries.push(entry(second, reading.mg_dl));
        scene.now_s = second;
        let status = scene.poll();
        rang.extend((status.rings && scene.answer()).then_some((second, status.state)));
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
