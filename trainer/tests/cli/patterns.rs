use lowcast::{Moment, Reading};
use serde_json::{Value, json};

use crate::Folder;

/// Six weeks without meals, in which every evening is high.
fn high_evenings() -> Folder {
    let rows = (0..42 * 96).map(|quarter| {
        let time = Moment::new(1_704_067_200 + quarter * 900, 0);
        Reading { time, mg_dl: if (80..88).contains(&(quarter % 96)) { 200 } else { 110 } }
    });
    let folder = Folder::new();
    folder.write_readings("export.csv", rows);
    folder
}

fn printed(flags: &str) -> String {
    high_evenings().succeeds(&format!("patterns export.csv {flags}")).0
}

#[test]
fn text_gives_the_fallback_the_pattern_and_its_support() {
    let text = printed("");
    for sentence in [
        "No meals are logged",
        "[Confirmed] A high was more likely",
        "In the evening (18:00–24:00)",
        "A high followed 41 of these 41 cases",
        "Dawn rise",
    ] {
        assert!(text.contains(sentence), "{sentence} is not in:\n{text}");
    }
}

#[test]
fn json_has_days_blocks_trees_and_patterns_and_takes_the_settings() {
    let flags = "--format json --method paper --blocking time-of-day --max-depth 2 --min-share 0.2 \
                 --max-impurity 0.1 --without block,previous-day-mage";
    let found: Value = serde_json::from_str(&printed(flags)).unwrap();
    let options = json!({
        "method": "paper", "blocking": "time_of_day", "max_depth": 2, "min_share": 0.2,
        "max_impurity": 0.1, "without": ["block", "previous_day_mage"],
    });
    assert_eq!(found["options"], options);
    assert_eq!(found["days"][0]["blocks"][3]["glucose"]["max"], 200);
    assert_eq!(found["trees"][1]["outcome"], "high");
    let afternoon = json!([{ "feature": "hour", "above": 11.5, "at_most": 17.5 }]);
    assert_eq!(found["patterns"][0]["rules"], afternoon);
}

#[test]
fn html_comes_in_the_language_and_unit_asked_for() {
    let html = printed("--format html --language es --show-unit mmol/L --no-days");
    assert!(html.starts_with("<!DOCTYPE html><html lang=\"es\">"));
    assert!(html.contains("más de 10,0\u{a0}mmol/L") && !html.contains("id=\"days\""));
}

#[test]
fn a_bad_setting_fails_and_names_the_cause() {
    for (flags, cause) in [
        ("--max-depth 0", "depth"),
        ("--without mage", "previous-day-mage"),
        ("--blocking meals", "need logged meals"),
    ] {
        high_evenings().refuses(&format!("patterns export.csv {flags}"), cause);
    }
}

#[test]
fn every_format_has_the_recurring_patterns_and_text_folds_what_may_be_chance() {
    let folder = Folder::new();
    let record = lowcast::sample::record(1, 90, Moment::new(1_750_000_200, 0));
    folder.write_readings("export.csv", record.readings().iter().copied());
    let printed = |flags| folder.succeeds(&format!("patterns export.csv {flags}")).0;
    let text = printed("--min-share 0.02 --max-impurity 0.5");
    assert!(text.starts_with("[Confirmed] When lows happen"), "{text}");
    assert!(text.contains("(see --tentative)") && !text.contains("  [Tentative]"), "{text}");
    assert!(printed("--min-share 0.02 --max-impurity 0.5 --tentative").contains("  [Tentative]"));
    assert!(printed("--format html --no-days").contains("Days with a low, by hour and weekday"));
    let window = &folder.json("patterns export.csv")["recurring"]["patterns"][0];
    assert!(window["subject"]["kind"] == "low_window" && window["confirmed"] == true);
}
