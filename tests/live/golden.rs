//! Every ring, pinned, so that no change moves one unnoticed. After a change that is meant to,
//! run these with `LOWCAST_BLESS=1` and read the difference.

use std::fmt::Write;
use std::{env, fs};

use lowcast::Record;
use lowcast::alerts::{AlertLevel, AlertRecord};
use lowcast::forecast::{ForecastOptions, Forecaster};
use sha2::{Digest, Sha256};

use crate::people::people;
use crate::{START_S, Scene, sample};

#[track_caller]
fn matches_golden(name: &str, found: &str) {
    let path = format!("{}/tests/fixtures/rings/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    if env::var_os("LOWCAST_BLESS").is_some() {
        fs::write(&path, found).unwrap();
    }
    assert_eq!(found, fs::read_to_string(path).unwrap());
}

fn levels(record: &Record) -> Vec<AlertLevel> {
    let replay = Forecaster::new().unwrap().replay(record, &ForecastOptions::default()).unwrap();
    AlertRecord::new(record, &replay).unwrap().levels
}

fn listed(level: &AlertLevel) -> String {
    let number = level.sensitivity.level();
    level.alerts.iter().fold(String::new(), |mut list, alert| {
        writeln!(list, "{number} {} {:?}", alert.time, alert.state).unwrap();
        list
    })
}

#[test]
fn the_sample_rings_as_it_did() {
    let record = Record::new(sample(7, START_S), vec![], vec![]);
    matches_golden("sample", &String::from_iter(levels(&record).iter().map(listed)));
}

/// The times of a real person's lows are their data, so each list is kept as its digest.
#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn real_people_ring_as_they_did() {
    let mut found = String::new();
    for (file, record) in people("validation").into_iter().step_by(2) {
        for level in levels(&record) {
            let digest = Sha256::digest(listed(&level));
            let short = u64::from_be_bytes(digest[..8].try_into().unwrap());
            let (number, rings) = (level.sensitivity.level(), level.alerts.len());
            writeln!(found, "{file} {number} {rings} {short:016x}").unwrap();
        }
    }
    matches_golden("people", &found);
}

#[test]
fn unanswered_scenes_ring_as_they_did() {
    let scenes: [(&str, u16, &[u16]); 5] = [
        ("fall", 130, &[120, 110, 100, 91, 83, 76, 69, 63, 57, 53, 52, 58, 66, 75, 90, 110]),
        ("lasting", 62, &[62, 61, 60, 58, 57, 56, 56, 56, 58, 60, 63, 66, 68, 71, 73, 68]),
        ("hovering", 68, &[71, 68, 75, 62, 60, 72, 69, 71]),
        ("wild", 160, &[50, 160, 158, 50, 157]),
        ("codes", 150, &[5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 140, 141]),
    ];
    let mut found = String::new();
    for (name, level, values) in scenes {
        let mut scene = Scene::steady(level);
        write!(found, "{name}:").unwrap();
        let first = (level, scene.poll());
        for (mg_dl, status) in
            [first].into_iter().chain(values.iter().map(|&it| (it, scene.reads(it))))
        {
            let ring = if status.rings { format!("({:?})", status.state) } else { String::new() };
            write!(found, " {mg_dl}{ring}").unwrap();
        }
        found.push('\n');
    }
    matches_golden("scenes", &found);
}
