//! The scenarios in `LOWCAST_SHARED`, each with its right result.

use serde_json::Value;

use crate::world::{Trouble, World, config};
use crate::{MINUTE, START_S};

fn play(name: &str) -> World {
    let path = crate::shared::path(&format!("cases/open/{name}.json"));
    let case: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let list = |key: &str| case[key].as_array().cloned().unwrap_or_default();
    let start: jiff::Timestamp = case["start"].as_str().unwrap().parse().unwrap();
    let (mut world, shift_s) = (World::new(config(&["mum"]), 100), START_S - start.as_second());
    (world.site.entries, world.tick_s) = (Vec::new(), 2);
    world.site.cap = case["cap"].as_u64().map(|cap| cap as usize);
    for mut row in list("entries").into_iter().chain(list("treatments")) {
        match row["created_at"].as_str().map(|text| text.parse::<jiff::Timestamp>().unwrap()) {
            Some(time) => {
                row["created_at"] =
                    (time + jiff::SignedDuration::from_secs(shift_s)).to_string().into()
            }
            None => row["date"] = (row["date"].as_i64().unwrap() + shift_s * 1000).into(),
        }
        world.uploads.push((START_S + row["up"].as_i64().unwrap_or(0) * MINUTE, row));
    }
    for second in (0..=case["minutes"].as_i64().unwrap() * MINUTE).step_by(2) {
        let has_come = |minute: &Value| minute.as_i64().unwrap() * MINUTE <= second;
        world.troubles.clear();
        for (key, part) in [("site", "ana.test"), ("ntfy", "ntfy.test")] {
            for fault in
                list(key).iter().filter(|it| has_come(&it["span"][0]) && !has_come(&it["span"][1]))
            {
                let status = fault["status"].as_u64().map(|status| Trouble::Status(status as u16));
                let trouble = status.or(fault["delay_s"].as_i64().map(Trouble::Delay)).unwrap();
                world
                    .troubles
                    .insert(if fault["path"].is_null() { part } else { "entries" }, trouble);
            }
        }
        let clock = list("clock").into_iter().rfind(|change| has_come(&change[0]));
        world.device_ahead_s = clock.map_or(0, |change| change[1].as_i64().unwrap());
        let raw = list("raw").into_iter().find(|row| has_come(&row["up"]));
        world.raw_row = raw.map(|row| row["json"].as_str().unwrap().to_owned());
        let is_killed = case["kill_after_s"].as_i64().is_some_and(|every_s| second % every_s == 0);
        if is_killed
            || list("restart")
                .iter()
                .any(|minute| minute.as_i64() == Some(second / MINUTE) && second % MINUTE == 0)
        {
            world.kill();
        }
        world.run_s(2);
    }
    world
}

/// The minute of the first ring for a low.
fn low_rang(world: &World) -> i64 {
    let is_low = |title: &str| title.ends_with("Low now") || title.ends_with("Urgent low");
    world.told("mum", true).iter().find(|it| is_low(&it.title)).expect("no low rang").minute
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_row_west_of_utc_moves_no_reading() {
    for name in ["live-treatment-west-of-utc", "live-flight-west-from-utc"] {
        let world = play(name);
        let mut shown =
            Vec::from_iter(world.lines.iter().map(|(_, line)| line["glucose"].as_u64().unwrap()));
        shown.dedup();
        assert_eq!(shown, [119, 120, 109, 98, 87, 76, 65, 58, 52, 45]);
        assert!(world.lines.iter().all(|(_, line)| (line["glucose"].as_u64() <= Some(65)) == (line["state"] == "low")));
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn what_cannot_be_believed_rings() {
    assert_eq!(play("live-frozen-sensor").rang("mum")[0], 75);
    let ahead = play("live-uploader-hours-ahead");
    assert!(ahead.rang("mum")[0] == 0 && !ahead.was_quiet_since(0) && low_rang(&ahead) == 35);
    let mmol = play("live-mmol-high-rings-low");
    assert!(mmol.last_ring("mum").body.contains("mmol/L"));
    assert!(mmol.lines.iter().all(|(_, line)| line["state"] == "stale"));
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn a_dip_of_two_minutes_rings_once_at_most_and_not_on_the_way_up() {
    let rang = play("live-ring-after-dip").rang("mum");
    let within =
        |minutes: std::ops::Range<i64>| rang.iter().filter(|it| minutes.contains(it)).count();
    assert!(
        within(0..45) <= 1 && within(45..90) <= 1 && within(22..35) + within(67..80) == 0,
        "{rang:?}"
    );
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn no_fault_delays_the_low() {
    for (name, minute) in [
        ("faults-restart-loop-before-status", 0),
        ("faults-slow-history", 0),
        ("faults-row-not-json", 25),
        ("live-foreign-row", 25),
    ] {
        assert_eq!(low_rang(&play(name)), minute, "{name}");
    }
    assert_eq!(play("faults-clock-back-site-down").rang("mum")[0], 20);
    let late = play("faults-old-alerts-sent-late");
    assert_eq!(
        (late.rang("mum"), late.titles("mum", false)),
        (vec![], vec!["Ana: There was a low"])
    );
}
