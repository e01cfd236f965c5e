//! A row's instant depends on no zone, no offset and no other row.

use lowcast::alerts::AlertState;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::nightscout::{entry, meal};
use crate::{MINUTE, Scene};

fn at_offset(mut row: Value, minutes: Option<i32>) -> Value {
    if let Some(minutes) = minutes {
        row["utcOffset"] = json!(minutes);
    }
    row
}

#[test]
fn a_dose_logged_west_of_utc_hides_no_low() {
    let mut scene = Scene::steady(120);
    scene.poll();
    scene.site.treatments.push(at_offset(meal(scene.now_s + 2 * MINUTE, 20), Some(-300)));
    for mg_dl in [120, 109, 98, 87, 76, 65, 58, 52, 45] {
        let status = scene.reads(mg_dl);
        assert_eq!((status.reading.unwrap().mg_dl, status.age_s), (mg_dl, Some(0)));
        assert_eq!(status.state == AlertState::Low, mg_dl < 70);
    }
}

fn offsets() -> impl Strategy<Value = Option<i32>> {
    prop::option::of(prop_oneof![Just(0), Just(-300), (-48..=56).prop_map(|it| it * 15)])
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    })]

    /// Each step takes a reading, which reaches the site some steps later, and may log a meal.
    #[test]
    fn the_reading_shown_is_the_newest_valid_row_at_its_own_instant(
        steps in prop::collection::vec(
            (40_u16..400, offsets(), 0_i64..4, prop::bool::weighted(0.9), prop::option::of(offsets())),
            5..30,
        ),
    ) {
        let mut scene = Scene::steady(120);
        let mut newest = (scene.now_s, scene.poll().reading.unwrap().mg_dl);
        let mut on_the_way = Vec::new();
        for (mg_dl, offset, late_steps, is_valid, meal_offset) in steps {
            scene.now_s += 5 * MINUTE;
            let now_s = scene.now_s;
            let mut row = at_offset(entry(now_s, mg_dl), offset);
            row["isValid"] = json!(is_valid);
            on_the_way.push((now_s + late_steps * 5 * MINUTE, row, is_valid.then_some((now_s, mg_dl))));
            for (_, row, reading) in on_the_way.extract_if(.., |(due_s, ..)| *due_s <= now_s) {
                scene.site.entries.push(row);
                newest = newest.max(reading.unwrap_or(newest));
            }
            scene.site.treatments.extend(meal_offset.map(|it| at_offset(meal(now_s, 20), it)));
            let status = scene.poll();
            let shown = status.reading.unwrap();
            prop_assert_eq!((shown.time.elapsed_s(), shown.mg_dl), newest);
            prop_assert_eq!(status.age_s, Some(now_s - newest.0));
        }
    }
}
