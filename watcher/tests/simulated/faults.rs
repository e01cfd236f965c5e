//! Nothing that goes wrong looks like calm, or delays an alert.

use serde_json::json;

use crate::nightscout::entry;
use crate::world::{Trouble, World, config};
use crate::{HOUR, MINUTE, START_S};

fn world(mg_dl: u16) -> World {
    World::new(config(&["mum"]), mg_dl)
}

#[test]
fn a_sensor_that_repeats_one_value_for_an_hour_rings_and_gives_no_chance() {
    let mut world = world(260);
    world.reads(&[271; 14]);
    let (ring, line) = (world.last_ring("mum"), &world.lines.last().unwrap().1);
    assert_eq!(
        (ring.minute, &line["state"], &line["forecasts"]),
        (60, &json!("stale"), &json!([]))
    );
    assert!(ring.body.contains("stopped changing") && !ring.body.contains('%'), "{ring:?}");
    world.reads(&[266]);
    assert_eq!(world.state(), "quiet");

    let mut off_the_scale = self::world(390);
    off_the_scale.reads(&[401; 14]);
    assert!(off_the_scale.rang("mum").is_empty());
}

#[test]
fn an_uploader_hours_ahead_rings_at_once_and_its_low_gets_past_an_answer() {
    let mut world = world(130);
    world.site.entries =
        (0..60).map(|step| entry(START_S + 2 * HOUR - step * 300, 130 + step as u16 % 3)).collect();
    world.run(1);
    assert_eq!(
        (world.rang("mum"), world.last_ring("mum").title.contains("clock")),
        (vec![0], true)
    );
    world.press(&world.last_ring("mum"), 0);
    world.run(4);
    for mg_dl in [110, 90, 70, 50] {
        world.site.entries.push(entry(world.now_s + 2 * HOUR, mg_dl));
        world.run(5);
        world.kill();
    }
    assert_eq!(world.titles("mum", true)[1], "Ana: Urgent low");
    assert!(!world.was_quiet_since(0));
}

#[test]
fn an_uploader_whose_clock_jumps_ahead_rings_until_it_is_put_right() {
    let mut world = world(130);
    world.run(5);
    world.site.entries.push(entry(world.now_s + HOUR, 129));
    world.run(5);
    assert_eq!((world.rang("mum"), world.state()), (vec![5], "stale"));
    world.reads(&[128]);
    assert_eq!(world.state(), "quiet");
}

#[test]
fn an_uploader_hours_behind_is_told_as_a_clock() {
    let mut world = world(130);
    world.site.entries =
        (0..30).map(|step| entry(START_S - 3 * HOUR - step * 300, 130 + step as u16 % 3)).collect();
    for mg_dl in [131, 133, 132] {
        world.run(5);
        world.site.entries.push(entry(world.now_s - 3 * HOUR, mg_dl));
    }
    let ring = world.last_ring("mum");
    assert!(
        ring.minute == 5 && ring.title.contains("clock") && ring.body.contains("dated 3"),
        "{ring:?}"
    );
}

#[test]
fn a_watcher_that_dies_before_it_judges_gives_no_sign_of_life() {
    let mut world = world(120);
    world.run(1);
    world.troubles.insert("sgv", Trouble::Delay(15));
    for _ in 0..180 {
        world.kill();
        world.run_s(10);
    }
    assert_eq!(world.titles("dead-man", true), ["Lowcast has stopped watching Ana"]);
}

#[test]
fn no_sign_of_life_is_given_while_an_alert_reaches_nobody() {
    let mut world =
        World::new(format!("ping = \"https://ping.test/id\"\n{}", config(&["siren"])), 120);
    world.stays(120, 5);
    assert_eq!((world.services.pings, &world.services.dead_man), (5, &None));
    world.troubles.insert("home.test", Trouble::Status(500));
    world.stays(50, 15);
    assert_eq!(world.services.pings, 5 + 1, "one was due in the second before the low was read");
    world.troubles.clear();
    world.stays(50, 5);
    assert!(world.services.pings >= 9);
}

#[test]
fn a_clock_set_back_while_the_site_is_down_delays_nothing() {
    let mut world = world(120);
    world.run(1);
    world.troubles.insert("ana.test", Trouble::Status(502));
    world.run(1);
    world.device_ahead_s = -2 * HOUR;
    world.run(20);
    assert_eq!(world.rang("mum"), [15]);
    world.troubles.clear();
    world.stays(120, 10);
    assert_eq!(world.state(), "quiet");
}

#[test]
fn a_slow_history_waits_for_the_newest_rows() {
    let mut world = world(100);
    world.site.cap = Some(1);
    world
        .site
        .entries
        .extend((25..300).map(|step| entry(START_S - step * 300, 100 + step as u16 % 3)));
    world.troubles.insert("sgv", Trouble::Delay(10));
    world.run(1);
    assert_eq!(world.state(), "quiet");
    world.run(4);
    world.reads(&[48]);
    assert!(world.rang("mum")[0] <= 6, "{:?}", world.rang("mum"));
}

#[test]
fn one_bad_row_is_left_out_with_a_remark() {
    let foreign = json!({ "date": START_S * 1000 + 9000, "sgv": 112, "type": "cbg", "value": 30 });
    let unreadable =
        [r#"{"date":1773104580000,"sgv":112,"delta":NaN}"#, r#"{"sgv":"\"]{"}"#, "null", "[7]"];
    for row in unreadable.into_iter().chain([foreign.to_string().as_str()]) {
        let mut world = world(75);
        world.raw_row = Some(row.to_owned());
        world.reads(&[66, 50]);
        assert_eq!(world.last_ring("mum").title, "Ana: Urgent low", "{row}");
        assert!(world.remarks.iter().any(|remark| remark.contains("left out")), "{row}");
    }
}

#[test]
fn an_alert_that_could_not_be_posted_is_sent_only_while_it_is_true() {
    let mut world = world(58);
    world.troubles.insert("ntfy.test", Trouble::Status(500));
    world.reads(&[58, 50, 70, 103, 137, 170]);
    world.kill();
    world.troubles.clear();
    world.stays(170, 15);
    let [past] = &world.told("mum", false)[..] else { panic!("{:?}", world.services.messages) };
    assert!(
        past.title == "Ana: There was a low" && past.body.contains("50\u{a0}mg/dL, at 01:05"),
        "{past:?}"
    );
    assert!(world.rang("mum").is_empty());
}

#[test]
fn a_low_that_is_uploaded_late_is_told_once_and_quietly() {
    let mut world = world(120);
    for (step, mg_dl) in (1..).zip([100, 80, 60, 52, 66, 90, 115, 125]) {
        world.uploads.push((START_S + 40 * MINUTE, entry(START_S + step * 300, mg_dl)));
    }
    world.run(45);
    world.kill();
    world.stays(125, 10);
    assert_eq!(world.titles("mum", true), ["Ana: No new readings"]);
    assert_eq!(world.titles("mum", false), ["Ana: Readings are back", "Ana: There was a low"]);
}

#[test]
fn values_in_mmol_are_neither_low_nor_quiet() {
    for (before, values) in
        [(None, [16.1, 16.0, 16.4]), (Some(290), [16.1, 16.0, 16.4]), (None, [5.5, 5.0, 4.6])]
    {
        let mut world = world(before.unwrap_or(100));
        world.site.entries.retain(|row| before.is_some() && row["date"] != START_S * 1000);
        for value in values {
            world
                .site
                .entries
                .push(json!({ "date": world.now_s * 1000, "sgv": value, "device": "phone" }));
            world.run(5);
        }
        assert!(world.lines.iter().all(|(_, line)| line["state"] == "stale"), "{:?}", world.lines);
        assert_eq!(world.titles("mum", true), ["Ana: The values seem to be mmol/L"]);
    }
    let mut falling = world(45);
    falling
        .site
        .entries
        .push(json!({ "date": START_S * 1000 + 240_000, "sgv": 33.6, "device": "phone" }));
    falling.run(5);
    assert_eq!((falling.state(), &falling.lines.last().unwrap().1["glucose"]), ("low", &json!(34)));
}

#[test]
fn a_run_of_38s_is_a_low_after_a_fall_and_a_silence_otherwise() {
    for (device, level, state) in
        [("xDrip-DexcomG6", 52, "low"), ("phone", 52, "low"), ("phone", 160, "stale")]
    {
        let mut world = world(level);
        world.uploads =
            (1..50).map(|step| (START_S + step * 300, entry(START_S + step * 300, 38))).collect();
        let rows =
            world.site.entries.iter_mut().chain(world.uploads.iter_mut().map(|(_, row)| row));
        rows.for_each(|row| row["device"] = json!(device));
        world.tick_s = 60;
        world.run(245);
        assert!(
            world.lines.iter().all(|(minute, line)| *minute < 20 || line["state"] == state),
            "{device}"
        );
    }
}

#[test]
fn no_alert_gives_a_small_chance_beside_a_steady_fall() {
    let mut world = world(183);
    world
        .site
        .entries
        .extend((25..2000).map(|step| entry(START_S - step * 300, 183 + step as u16 % 2)));
    world.reads(&[174, 165, 157, 148, 139, 131, 122, 113, 105, 96, 87, 79]);
    let ring = world.last_ring("mum");
    assert!(ring.body.contains("within 15 minutes") && !ring.body.contains('%'), "{ring:?}");
}

#[test]
fn an_answered_wrong_clock_hides_no_low_that_comes_on_time() {
    let mut world = world(90);
    for (step, mg_dl) in (1..).zip([85, 70, 50]) {
        world.run(5);
        (step == 2).then(|| world.press(&world.last_ring("mum"), 0));
        world
            .site
            .entries
            .extend([entry(world.now_s, mg_dl), entry(world.now_s + HOUR + 150, 120 + step)]);
    }
    world.run(1);
    assert_eq!(
        (world.last_ring("mum").minute, world.last_ring("mum").title.as_str()),
        (15, "Ana: Urgent low")
    );
}

#[test]
fn a_reading_that_came_early_is_not_believed_after_a_restart_either() {
    let mut world = world(130);
    world.run(5);
    world.site.entries.push(entry(world.now_s + 30 * MINUTE, 129));
    world.run(26);
    world.kill();
    world.run(9);
    assert!(!world.was_quiet_since(6) && world.titles("mum", false).is_empty());
    world.reads(&[128]);
    assert_eq!(world.state(), "quiet");
}

#[test]
fn a_wrong_clocks_low_ends_when_its_readings_rise_and_a_stray_row_is_forgotten() {
    let mut world = world(90);
    for mg_dl in [60, 85, 110] {
        world.run(5);
        world.site.entries.push(entry(world.now_s + HOUR, mg_dl));
    }
    world.run(10);
    assert_eq!(
        (&world.lines.last().unwrap().1["kind"], world.last_ring("mum").minute),
        (&json!("wrong_clock"), 10)
    );

    let mut world = self::world(140);
    world.run(5);
    world
        .site
        .entries
        .push(json!({ "date": (world.now_s + 9 * HOUR) * 1000, "sgv": 99, "device": "other" }));
    world.stays(140, 40);
    world.run(15);
    assert_eq!(world.titles("mum", true), ["Ana: No new readings"]);
}

#[test]
fn the_sign_of_life_stops_when_the_repeats_reach_nobody() {
    let mut world =
        World::new(format!("ping = \"https://ping.test/id\"\n{}", config(&["mum"])), 50);
    world.run(1);
    world.troubles.insert("ntfy.test", Trouble::Status(500));
    world.stays(50, 20);
    assert!(world.services.pings <= 4, "{}", world.services.pings);
}

#[test]
fn a_site_too_slow_for_a_long_page_still_gives_the_low() {
    let mut world = world(50);
    world.troubles.insert("count=5000", Trouble::Hang);
    world.run(1);
    assert_eq!(world.titles("mum", true), ["Ana: Urgent low"]);
}

#[test]
fn a_deep_low_that_comes_late_is_told_though_a_shallow_one_was_seen() {
    let mut world = World::new(config(&["mum"]) + "sensitivity = 1", 72);
    world.reads(&[72, 68, 71]);
    world.run(20);
    let late =
        (3..).zip([55, 42, 50, 75, 95]).map(|(step, mg_dl)| entry(START_S + step * 300, mg_dl));
    world.site.entries.extend(late);
    world.run(2);
    assert!(world.told("mum", false).iter().any(|it| it.body.contains("lowest reading was 42")));
}
