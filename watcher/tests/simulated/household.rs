//! Several people, schedules, pauses and highs.

use std::path::Path;

use lowcast::Language;
use lowcast_watcher::{Input, household};
use serde_json::json;

use crate::nightscout::meal;
use crate::world::{Trouble, World, config};
use crate::{HOUR, MINUTE, START_S};

#[test]
fn one_persons_hanging_site_delays_nobody_else() {
    let leo = "[[person]]\nname = \"Leo\"\nsite = \"https://leo.test\"\ncarers = [\"dad\"]";
    let mut world = World::new(config(&["mum"]) + leo, 48);
    world.troubles.insert("ana.test", Trouble::Hang);
    world.run(1);
    assert_eq!(
        (&world.lines[0].1["name"], world.titles("dad", true)),
        (&json!("Leo"), vec!["Leo: Urgent low"])
    );
    assert_eq!(world.titles("mum", true), ["Ana: Cannot reach the site"]);
    assert_eq!(world.services.dead_man.unwrap().1, "Lowcast has stopped watching Ana and Leo");
}

#[test]
fn two_people_on_one_topic_replace_none_of_each_others_messages_and_pause_apart() {
    let leo = "[[person]]\nname = \"Leo\"\nsite = \"https://leo.test\"\ncarers = [\"mum\"]";
    let mut world = World::new(config(&["mum"]) + leo, 58);
    world.run(1);
    assert_eq!((world.rang("mum").len(), world.services.sequence_ids.len()), (2, 2));
    world.write("mum", "pause 30 leo");
    world.run(5);
    assert_eq!(world.titles("mum", true)[2..], ["Ana: Low now"]);
}

#[test]
fn a_pause_that_was_ended_is_not_obeyed_again_after_a_restart() {
    let mut world = World::new(config(&["mum"]), 140);
    world.run(17);
    world.press(&world.last_ring("mum"), 1);
    world.run(1);
    world.write("mum", "pause 0");
    world.run(10);
    world.kill();
    world.run(20);
    assert_eq!(world.rang("mum"), [15, 44]);
}

#[test]
fn a_schedule_goes_by_the_wall_clock_across_a_clock_change() {
    let night = "[[person.schedule]]\ndays = [\"sat\"]\nfrom = \"22:00\"\nuntil = \"7:00\"\nlow = 4.8\ncarers = [\"dad\"]";
    // Madrid's clocks go forward at 01:00 UTC on Sunday 29 March, 19 days after the start.
    for (utc_hour, is_night) in [(-5, false), (-3, true), (4, true), (5, false), (22, false)] {
        let mut world = World::new(config(&["mum"]).replace("UTC", "Europe/Madrid") + night, 75);
        let shift_s = 19 * 24 * HOUR + (utc_hour - 1) * HOUR;
        world.now_s += shift_s;
        world
            .site
            .entries
            .iter_mut()
            .for_each(|row| row["date"] = json!(row["date"].as_i64().unwrap() + shift_s * 1000));
        world.run(5);
        assert_eq!(world.state() == "low", is_night, "{utc_hour}");
        world.reads(&[50]);
        assert_eq!(world.last_ring(if is_night { "dad" } else { "mum" }).title, "Ana: Urgent low");
    }
}

#[test]
fn a_pause_ends_and_an_urgent_low_rings_through_it() {
    let mut world = World::new(config(&["mum"]), 80);
    world.give(Input::Time);
    world.give(Input::Pause(0, START_S + 20 * MINUTE));
    world.stays(58, 25);
    assert_eq!(world.rang("mum"), [20]);
    world.write("mum", "Pause 60");
    world.stays(58, 15);
    world.reads(&[50]);
    assert_eq!(world.rang("mum")[2..], [40, 43]);
    assert!(world.titles("mum", false)[1].contains("paused for 1"));
}

#[test]
fn the_button_on_a_silence_pauses_it_for_a_warm_up() {
    let mut world = World::new(config(&["mum", "dad"]), 140);
    world.tick_s = 30;
    world.run(17);
    world.press(&world.last_ring("mum"), 1);
    world.run(125);
    assert_eq!((world.rang("mum"), world.rang("dead-man")), (vec![15, 137], vec![]));
}

#[test]
fn a_logged_sensor_change_rings_only_if_its_readings_never_come() {
    let mut world = World::new(config(&["mum"]), 140);
    world.tick_s = 30;
    let change = json!({ "eventType": "Sensor Start", "created_at": "2026-03-10T01:05:00Z" });
    world.uploads.push((START_S + 5 * MINUTE, change));
    world.run(145);
    assert_eq!((world.rang("mum"), world.rang("dead-man")), (vec![140], vec![]));
}

#[test]
fn a_sensor_change_that_is_logged_late_stops_what_rings() {
    let mut world = World::new(config(&["iphone"]), 140);
    let change = json!({ "eventType": "Sensor Change", "created_at": "2026-03-10T01:18:00Z" });
    world.uploads.push((START_S + 18 * MINUTE, change));
    world.run(30);
    assert!(world.services.receipts[0].is_cancelled && world.rang("pushover") == [15]);
}

#[test]
fn stopping_on_purpose_is_told_quietly_unless_an_alert_is_ringing() {
    for (mg_dl, rings_later) in [(120, false), (48, true)] {
        let mut world = World::new(config(&["mum"]), mg_dl);
        world.run(1);
        world.stop();
        assert_eq!(world.titles("mum", false), ["Ana: stopped on purpose"]);
        assert_eq!(world.services.dead_man.is_some(), rings_later);
    }
}

#[test]
fn a_start_is_told_at_first_after_a_stop_and_after_an_outage_but_not_after_each_crash() {
    let mut world = World::new(config(&["mum", "dad"]), 120);
    world.tells_start = true;
    for mg_dl in [120, 121, 122] {
        world.reads(&[mg_dl]);
        world.kill();
    }
    world.reads(&[121]);
    world.stop();
    world.reads(&[120]);
    world.kill();
    world.reads(&[121]);
    world.kill();
    world.now_s += HOUR;
    world.troubles.insert("ntfy.test", Trouble::Status(500));
    world.reads(&[122]);
    world.troubles.clear();
    world.reads(&[123]);
    let told =
        Vec::from_iter(world.told("mum", false).iter().map(|it| (it.minute, &it.title[5..])));
    let (started, stopped) = ("Lowcast is watching", "stopped on purpose");
    assert_eq!(told, [(0, started), (20, stopped), (20, started), (95, started)]);
    assert!(world.told("mum", false)[3].body.contains("02:30  122"));
    assert!(world.rang("mum").is_empty() && world.told("dad", false).is_empty());
}

#[test]
fn a_start_is_not_told_while_the_site_fails_or_an_alert_rings() {
    let mut world = World::new(config(&["mum"]), 58);
    world.tells_start = true;
    world.troubles.insert("ana.test", Trouble::Status(502));
    world.run(1);
    world.troubles.clear();
    world.stays(58, 10);
    let has_told = |world: &World| world.titles("mum", false).contains(&"Ana: Lowcast is watching");
    assert!(!has_told(&world));
    world.reads(&[75, 95, 110]);
    assert!(has_told(&world));
}

#[test]
fn an_answer_is_confirmed_in_seconds_and_listening_leaves_room_for_alerts() {
    let leo =
        "[[person]]\nname = \"Leo\"\nsite = \"https://leo.test\"\ncarers = [\"mum\", \"dad\"]";
    // The two have the same readings, and only her limit makes them low.
    for (pressed_s, most_s) in [(20, 3), (21, 3), (22, 3), (100, 7), (104, 7)] {
        let mut world =
            World::new(config(&["mum", "dad"]) + "low = 90\nevery_low = true\n" + leo, 88);
        world.tick_s = 1;
        world.run_s(pressed_s);
        world.press(&world.last_ring("mum"), 0);
        world.run_s(most_s);
        assert_eq!(world.titles("mum", false), ["Ana: Answered (Low now)"], "{pressed_s}");
    }
    let mut world = World::new(config(&["mum", "dad"]) + leo, 48);
    world.tick_s = 1;
    world.stays(48, 30);
    // ntfy's default is a burst of 60 requests, and one more every five seconds.
    let (mut left, mut last_s) = (60.0_f64, START_S);
    for &at_s in &world.services.asked_s {
        (left, last_s) = ((left + (at_s - last_s) as f64 / 5.0).min(60.0) - 1.0, at_s);
        assert!(left >= 20.0, "{left} at second {}", at_s - START_S);
    }
}

#[test]
fn a_high_rings_only_when_asked_for_once_it_lasts_and_while_it_does_not_fall() {
    for (settings, rang) in [("", vec![]), ("high = 13.9\nhigh_minutes = 20", vec![25])] {
        let mut world = World::new(config(&["mum"]) + settings, 240);
        world.reads(&[245, 260, 280, 300, 310, 312, 300, 285, 275, 265, 258, 251]);
        assert_eq!(world.rang("mum"), rang);
    }
}

#[test]
fn an_alert_says_what_was_last_logged() {
    let mut world = World::new(config(&["mum"]), 75);
    world.site.treatments.push(meal(START_S - 20 * MINUTE, 15));
    world.reads(&[75, 58]);
    let body = world.last_ring("mum").body.replace('\u{a0}', " ");
    assert!(body.contains("15 g, 25 min ago") && body.contains("4.0 U, 25 min ago"), "{body}");
}

#[test]
fn a_mistake_is_refused_with_its_line_and_a_suggestion_and_no_secret() {
    for (from, to, said) in [
        (
            "tz =",
            "sensitivty = 3\ntz =",
            "line 9: there is no setting “sensitivty” here. Did you mean “sensitivity”?",
        ),
        ("tz =", "ping = \"hush\"\ntz =", "line 9: there is no setting “ping” here. Those that"),
        ("tz =", "low = \"hush\"\ntz =", "line 9: “low” cannot be that. Write it as 70"),
        ("tz =", "low = 120\ntz =", "line 9: the threshold for a low must be 54 to 90"),
        ("tz =", "token = hush\ntz =", "line 9: this cannot be read"),
        (
            "tz =",
            "token = { env = \"LOWCAST_UNSET\" }\ntz =",
            "line 9: the environment variable LOWCAST_UNSET",
        ),
        ("[\"mum\"]", "[\"mun\"]", "line 10: one of these is not a name under [carers], which has"),
        (
            "[\"mum\"]",
            "[\"mum\"]\n[[person.schedule]]\ndays = [\"sun\"]\ncarers = []",
            "line 13: with no carer",
        ),
        ("name = \"Ana\"", "", "line 6: “name” is missing"),
        ("https://ntfy.test/mum", "ntfy.test/hush", "line 2: a notifier is"),
    ] {
        let text = config(&["mum"]).replace(from, to);
        let error = household::parse(&text, Path::new("home.toml"), Language::English)
            .err()
            .unwrap()
            .to_string();
        assert!(
            error.starts_with(&format!("home.toml, {said}")) && !error.contains("hush"),
            "{error}"
        );
    }
}

#[test]
fn a_secret_can_stay_in_a_file_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mum.txt"), "https://ntfy.test/hidden\n").unwrap();
    let text = config(&["mum"]).replace("\"https://ntfy.test/mum\"", "{ file = \"mum.txt\" }");
    let plan =
        household::parse(&text, &folder.path().join("home.toml"), Language::English).unwrap();
    assert_eq!(plan.people[0].carers(), ["https://ntfy.test/hidden"]);
}

#[test]
fn the_manuals_example_is_read() {
    let manual = include_str!("../../../docs/watch.md");
    let example = manual.split("```toml").nth(1).unwrap().split("```").next().unwrap();
    let plan = household::parse(example, Path::new("home.toml"), Language::English).unwrap();
    let highs = plan.people[0].cares().map(|care| care.settings.high.map(|high| high.mg_dl));
    assert_eq!(Vec::from_iter(highs), [Some(250), None, Some(250)]);
    assert_eq!((plan.people.len(), plan.people[0].carers().len()), (2, 3));
}
