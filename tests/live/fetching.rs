use std::io::Cursor;

use lowcast::Record;
use lowcast::alerts::{AlertState, RemarkKind};
use lowcast::follow::Follower;
use lowcast::forecast::{Forecast, ForecastOptions, Forecaster};
use lowcast::glucose::Unit;
use lowcast::import::{ImportOptions, Importer};
use lowcast::live::{Feed, FeedOptions, Next, Reply, Site};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::nightscout::{Nightscout, entry, meal};
use crate::{DAY, HOUR, MINUTE, START_S, Scene, entries, sample, says};

fn as_files(site: &Nightscout) -> Record {
    let mut options = ImportOptions::default();
    options.fallback_time_zone = Some("UTC".into());
    let mut importer = Importer::new(options);
    for rows in [&site.entries, &site.treatments].into_iter().filter(|rows| !rows.is_empty()) {
        importer.add("file", Cursor::new(serde_json::to_vec(rows).unwrap())).unwrap();
    }
    importer.finish().unwrap().record
}

#[test]
fn the_chances_are_those_of_a_longer_file_whatever_the_sites_cap() {
    let mut scene = Scene::new(entries(&sample(40, START_S)));
    scene.site.treatments = (1..90).map(|step| meal(START_S - step * 8 * HOUR, 40)).collect();
    scene.site.cap = Some(70);
    scene.poll();
    let status = scene.reads(112);
    let file = as_files(&scene.site);
    let expected = Forecaster::new().unwrap().latest(&file, &ForecastOptions::default()).unwrap();
    assert!(expected.iter().filter(|forecast| forecast.probability.is_some()).count() >= 3);
    let chances =
        |all: &[Forecast]| Vec::from_iter(all.iter().map(|it| (it.task.clone(), it.probability)));
    assert_eq!(chances(&status.forecasts), chances(&expected));
    assert_eq!(scene.follower.record().meals(), file.meals());
    assert_eq!(scene.follower.record().doses().len(), 89);
    assert!(scene.asked.iter().all(|url| url.ends_with("token=secret-token")));
}

#[test]
fn a_poll_is_one_small_request_a_minute() {
    let mut scene = Scene::new(entries(&sample(2, START_S)));
    assert_eq!(scene.carry(), 60);
    scene.asked.clear();
    scene.after(1);
    let [url] = &scene.asked[..] else { panic!("{:?}", scene.asked) };
    let rows: Vec<serde_json::Value> = serde_json::from_str(&scene.site.answer(url, 0).1).unwrap();
    assert!((30..45).contains(&rows.len()), "{}", rows.len());
}

#[test]
fn a_gap_is_filled_when_its_readings_come_late() {
    let all = entries(&sample(2, START_S));
    let missing = all.len() - 100..all.len() - 2;
    let mut scene = Scene::new([&all[..missing.start], &all[missing.end..]].concat());
    assert!(says(&scene.poll(), RemarkKind::AfterGap));
    scene.site.entries.extend_from_slice(&all[missing]);
    assert!(!says(&scene.after(1), RemarkKind::AfterGap));
    assert_eq!(scene.values().len(), all.len());
}

#[test]
fn nothing_is_missed_after_days_without_a_poll() {
    let all = sample(6, START_S + 4 * DAY);
    let known = all.partition_point(|reading| reading.time.elapsed_s() <= START_S);
    let mut scene = Scene::new(entries(&all[..known]));
    scene.poll();
    scene.site.entries = entries(&all);
    scene.after(4 * 24 * 60);
    assert_eq!(scene.follower.record().readings(), all);
}

#[test]
fn an_empty_site_is_stale_until_its_history_is_uploaded() {
    let mut scene = Scene::new(Vec::new());
    let status = scene.poll();
    assert_eq!((status.state, status.rings, status.reading), (AlertState::Stale, true, None));
    scene.site.entries = entries(&sample(3, START_S));
    assert!(scene.after(1).is_fresh);
    assert_eq!(scene.values().len(), scene.site.entries.len());
}

#[test]
fn xdrip_gives_its_thousand_readings_and_keeps_them_as_more_come() {
    let mut scene = Scene::new(entries(&sample(6, START_S)));
    scene.site.treatments = vec![json!({ "created_at": (START_S - HOUR) * 1000, "carbs": 30 })];
    scene.site.treatments[0]["date"] = scene.site.treatments[0]["created_at"].clone();
    (scene.site.is_xdrip, scene.site.cap) = (true, Some(1000));
    let status = scene.poll();
    assert!(status.is_fresh && status.fault.is_none() && scene.asked.len() < 8);
    assert_eq!((scene.values().len(), scene.follower.record().meals().len()), (1000, 1));
    scene.rings(&[120; 8]);
    assert_eq!(scene.values().len(), 1008);
}

#[test]
fn juggluco_is_read_whole_with_its_empty_page_its_unit_and_a_secret_as_written() {
    let site = Site::new("127.0.0.1:17580", Some("p@ss!w0rd$")).unwrap();
    let feed = Feed::new(site, FeedOptions::default()).unwrap();
    let mut follower = Follower::new(feed, Forecaster::new().unwrap(), Default::default()).unwrap();
    let mut rows =
        Vec::from_iter((0..300).map(|step| entry(START_S - step * MINUTE, 100 + step as u16 % 7)));
    rows[0]["units_hint"] = json!("mmol");
    let site = Nightscout { entries: rows, ..Nightscout::default() };
    while let Next::Get { url } = follower.next(START_S) {
        let (status, body) = match site.answer(&url, START_S) {
            _ if !url.ends_with("token=p@ss!w0rd$") => (403, String::new()),
            (_, body) if body == "[]" => (200, "{}\n".to_owned()),
            answer => answer,
        };
        assert!(
            !url.contains("sgv") || url.contains("&interval=30&"),
            "it would thin its readings"
        );
        follower.receive(Ok(Reply::new(status, body.into())), START_S);
    }
    let status = follower.status(START_S).unwrap();
    assert_eq!((status.fault, status.unit, status.remarks), (None, Unit::MmolL, vec![]));
    assert_eq!(follower.record().readings().len(), 300);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    /// Each step uploads a reading and may add, correct or delete an earlier one.
    #[test]
    fn polling_equals_reading_the_site_as_files(
        steps in prop::collection::vec((45_u16..300, 0_u8..6, 1_usize..30), 40..90),
        other_uploader_s in prop::option::of(5_i64..290),
    ) {
        let mut scene = Scene::steady(120);
        scene.site.entries.reverse();
        let mut held_back = Vec::new();
        for (mg_dl, action, back) in steps {
            scene.now_s += 5 * MINUTE;
            let rows = &mut scene.site.entries;
            let earlier = rows.len().saturating_sub(back.min(12));
            match action {
                0 => rows[earlier]["sgv"] = json!(mg_dl),
                1 => held_back.push(rows.remove(earlier)),
                2 => rows.append(&mut held_back),
                3 => scene.site.treatments.push(meal(scene.now_s - back as i64 * 70, mg_dl / 3)),
                _ => {}
            }
            rows.push(entry(scene.now_s, mg_dl));
            if let Some(lag_s) = other_uploader_s {
                rows.push(entry(scene.now_s - lag_s, mg_dl));
                rows.last_mut().unwrap()["device"] = json!("bridge");
            }
            scene.carry();
        }
        scene.after(30);
        prop_assert!(*scene.follower.record() == as_files(&scene.site));
    }
}
