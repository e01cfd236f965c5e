//! The whole watcher, with its poll planner and its feed, through hours in which everything goes wrong.
//! The machine alone goes through many more in the crate's own simulation.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;

use crate::nightscout::entry;
use crate::world::{Trouble, World, config};
use crate::{HOUR, MINUTE};

#[derive(Clone, Copy, Debug)]
enum Sensor {
    Towards(u16),
    Silent,
    Frozen,
    Ahead,
    InMmol,
}

#[derive(Clone, Copy, Debug)]
enum Mishap {
    Site(Trouble),
    Phone(Trouble),
    BadRow,
    Offset(i32),
    Clock(i64),
    Kill,
    Answer,
}

fn spells() -> impl Strategy<Value = Vec<(Sensor, Option<Mishap>, i64)>> {
    let sensor = prop_oneof![
        4 => (40_u16..54).prop_map(Sensor::Towards),
        5 => (54_u16..200).prop_map(Sensor::Towards),
        4 => prop::sample::select(&[Sensor::Silent, Sensor::Frozen, Sensor::Ahead, Sensor::InMmol][..]),
    ];
    let trouble =
        || prop::sample::select(&[Trouble::Status(502), Trouble::Hang, Trouble::Delay(15)][..]);
    let mishap = prop_oneof![
        trouble().prop_map(Mishap::Site),
        trouble().prop_map(Mishap::Phone),
        (-12..12).prop_map(|hours| Mishap::Offset(hours * 60)),
        (-3_i64..3).prop_map(|hours| Mishap::Clock(hours * HOUR)),
        prop::sample::select(&[Mishap::BadRow, Mishap::Kill, Mishap::Answer][..]),
    ];
    prop::collection::vec((sensor, prop::option::weighted(0.7, mishap), 1_i64..16), 1..12)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    #[test]
    fn calm_is_earned_and_an_urgent_low_keeps_ringing(spells in spells()) {
        let mut world = World::new(config(&["mum", "siren"]), 120);
        world.tick_s = 20;
        world.run(5);
        let (mut mg_dl, mut offset) = (120_u16, 0);
        // The newest upload's instant and value, if it is sound; and since when the value has stood.
        let (mut newest, mut same_since_s) = (Some((world.now_s - 5 * MINUTE, mg_dl)), world.now_s);
        let (mut urgent_since_s, mut answered_s) = (None, i64::MIN / 2);
        for (sensor, mishap, readings) in spells {
            (world.raw_row, world.troubles) = (None, Default::default());
            match mishap {
                Some(Mishap::Site(trouble)) => _ = world.troubles.insert("ana.test", trouble),
                Some(Mishap::Phone(trouble)) => _ = world.troubles.insert("ntfy.test", trouble),
                Some(Mishap::BadRow) => world.raw_row = Some(r#"{"sgv":NaN}"#.into()),
                Some(Mishap::Offset(minutes)) => offset = minutes,
                Some(Mishap::Clock(ahead_s)) => world.device_ahead_s = ahead_s,
                Some(Mishap::Kill) => world.kill(),
                Some(Mishap::Answer) if !world.rang("mum").is_empty() => {
                    world.press(&world.last_ring("mum"), 0);
                    answered_s = world.now_s;
                }
                _ => {}
            }
            let is_down = matches!(mishap, Some(Mishap::Site(Trouble::Status(_) | Trouble::Hang)));
            // A sensor is not frozen before an hour.
            for _ in 0..readings + if matches!(sensor, Sensor::Frozen) { 8 } else { 0 } {
                let (now_s, before) = (world.now_s, mg_dl);
                if let Sensor::Towards(target) = sensor {
                    mg_dl = target.clamp(mg_dl.saturating_sub(15), mg_dl + 15) + u16::from(mg_dl == target);
                }
                same_since_s = if mg_dl == before && !matches!(sensor, Sensor::Silent) && newest.is_some() { same_since_s } else { now_s };
                let mut row = entry(now_s, mg_dl);
                row["utcOffset"] = json!(offset);
                match sensor {
                    Sensor::Towards(_) | Sensor::Frozen => newest = Some((now_s, mg_dl)),
                    // Off the grid, so that it takes no later reading's place.
                    Sensor::Ahead => (row["date"], newest) = (json!((now_s + 5 * HOUR + 150) * 1000), None),
                    Sensor::InMmol => {
                        row["sgv"] = json!(7.3);
                        // After a low it is taken for an error code, which leaves the last reading fresh.
                        newest = newest.filter(|_| mg_dl < 100);
                    }
                    Sensor::Silent => {}
                }
                world.site.entries.extend((!matches!(sensor, Sensor::Silent)).then_some(row));
                world.run(5);
                let is_sound = newest.is_some_and(|(second, _)| world.now_s - second <= 16 * MINUTE);
                let is_frozen = now_s - same_since_s > HOUR;
                // A poll after an outage may be five minutes away, and until then the state is not calm.
                if world.state() == "quiet" {
                    prop_assert!(is_sound && !is_frozen && !is_down && mg_dl >= 70, "calm at minute {}", world.minute());
                    prop_assert_eq!(&world.lines.last().unwrap().1["glucose"], &json!(newest.unwrap().1));
                }
                let is_urgent = world.lines.last().is_some_and(|(_, line)| line["kind"] == "urgent_low");
                urgent_since_s = urgent_since_s.or(Some(now_s)).filter(|_| mg_dl < 54 && (is_urgent || urgent_since_s.is_some()));
                if urgent_since_s.is_some_and(|since_s| since_s > answered_s + 2 * HOUR && now_s > since_s) {
                    let last = world.services.messages.iter().rfind(|it| it.rings && it.to != "dead-man");
                    prop_assert!(last.is_some_and(|it| world.minute() - it.minute <= 5), "no ring by minute {}", world.minute());
                }
            }
        }
    }
}
