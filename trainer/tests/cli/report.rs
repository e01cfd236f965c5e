use lowcast::{Moment, Reading};
use serde_json::{Value, json};

use crate::Folder;

/// So many days of January 2024. Each has a night low of half an hour at
/// 60 mg/dL and is otherwise at 180, but the first, which is otherwise at 300.
fn january(days: i64) -> Folder {
    let reading = |index: i64| {
        let usual = if index < 288 { 300 } else { 180 };
        let mg_dl = if (24..30).contains(&(index % 288)) { 60 } else { usual };
        Reading { time: Moment::new(1_704_067_200 + index * 300, 0), mg_dl }
    };
    let folder = Folder::new();
    folder.write_readings("export.csv", (0..days * 288).map(reading));
    folder
}

fn json_of(flags: &str) -> Value {
    january(30).json(&format!("report export.csv {flags}"))
}

/// The text, with each run of spaces made one.
fn text_of(days: i64, flags: &str) -> String {
    let (text, _) = january(days).succeeds(&format!("report export.csv {flags}"));
    text.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[test]
fn json_covers_the_whole_record_under_the_fixed_keys() {
    let report = json_of("");
    assert_eq!((&report["days"], &report["previous"]), (&json!(30), &Value::Null));
    for key in ["mean", "cv", "gmi", "gri", "lbgi", "hbgi"] {
        assert!(report[key].as_f64().is_some_and(|figure| figure > 0.0), "{key}");
    }
    let percent = |readings: f64| 100.0 * readings / (30.0 * 288.0);
    let ranges = json!({
        "very_low": 0.0,
        "low": percent(30.0 * 6.0),
        "in_range": percent(29.0 * 282.0),
        "high": 0.0,
        "very_high": percent(282.0),
    });
    assert_eq!(report["ranges"], ranges);
}

#[test]
fn flags_pick_the_period() {
    for (flags, first, last) in [
        ("--days 7", "2024-01-24", "2024-01-30"),
        ("--from 2024-01-10 --to 2024-01-12", "2024-01-10", "2024-01-12"),
        ("--from 2024-01-29", "2024-01-29", "2024-01-30"),
        ("--to 2024-01-02", "2024-01-01", "2024-01-02"),
    ] {
        let report = json_of(flags);
        assert_eq!([&report["first_date"], &report["last_date"]], [first, last], "{flags}");
    }
    assert!(text_of(30, "--whole").contains("2024-01-01 to 2024-01-30, 30 days"));
}

#[test]
fn text_sets_the_last_14_days_beside_those_before() {
    let text = text_of(28, "");
    assert!(text.contains("Period: 2024-01-15 to 2024-01-28, 14 days, 100% covered"), "{text}");
    assert!(text.contains("In range, 70-180 97.9% 90.9% over 70% met"), "{text}");
    assert!(text.contains("Low, under 70 14 14 0 14 30 min"), "{text}");
}

#[test]
fn text_can_be_in_mmol() {
    let text = text_of(28, "--show-unit mmol/L");
    assert!(text.contains("In range, 3.9-10.0") && text.contains("Mean 9.9 mmol/L"), "{text}");
}

#[test]
fn text_says_what_there_is_too_little_data_for() {
    let text = text_of(3, "");
    assert!(text.contains("(GMI) too little data"), "{text}");
    assert!(text.contains("Too little data for the daily profile"), "{text}");
}

#[test]
fn a_period_with_no_readings_fails_and_names_the_records_dates() {
    january(3).refuses("report export.csv --from 2025-01-01", "2024-01-01 to 2024-01-03");
}

#[test]
fn text_opens_with_the_findings_in_the_language_asked_for() {
    let text = text_of(28, "--language es");
    let finding = text.find("entre las 01:00 y las 04:00 en 14 de 14 noches");
    assert!(finding.is_some() && finding < text.find("En rango, 70-180 97,9"), "{text}");
    assert_eq!(json_of("")["findings"][0]["fact"]["kind"], "low_window");
}

#[test]
fn a_set_of_targets_is_named_and_changes_no_released_key() {
    let text = text_of(28, "--targets pregnancy");
    assert!(text.contains("In range, 63-140 0.0% 0.0% over 70% not met"), "{text}");
    assert!(text.contains("for pregnancy"), "{text}");
    let (usual, own) = (json_of(""), json_of("--targets 4.4-8.9"));
    assert_eq!([&own["ranges"], &own["targets"]], [&usual["ranges"], &usual["targets"]]);
    let set = json!({ "kind": "own", "low_mg_dl": 79, "high_mg_dl": 160 });
    assert_eq!(own["chosen_targets"]["set"], set);
    january(3).refuses("report export.csv --targets child", "adults, older, pregnancy");
    january(3).refuses("report export.csv --targets 160-80", "must run upwards");
}

#[test]
fn alerts_list_every_low_of_the_summary() {
    let reading = |index: i64| Reading {
        time: Moment::new(1_704_067_200 + index * 300, 0),
        mg_dl: match index % 144 {
            60..62 | 72..76 | 80..83 => 66,
            64..70 => 42,
            _ => 90 + (index % 7) as u16,
        },
    };
    let folder = Folder::new();
    folder.write_readings("export.csv", (0..2 * 288).map(reading));
    let times = |list: &Value, key: &str| {
        Vec::from_iter(list.as_array().unwrap().iter().map(|low| low[key].clone()))
    };
    let starts = times(&folder.json("report export.csv")["episode_list"], "start");
    assert_eq!(starts.len(), 8);
    for level in folder.json("alerts export.csv")["levels"].as_array().unwrap() {
        assert_eq!(times(&level["alarms"]["episodes"], "onset"), starts);
    }
}

#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn the_cases_at_a_limit_at_night_and_after_a_dip_are_counted_right() {
    let data = crate::shared::path("data");
    let json = |command, name| {
        let path = data.join("../cases/open").join(name);
        Folder::new().json(&format!("{command} {}", path.display()))
    };
    assert_eq!(json("report", "mmol-at-the-limit.csv")["tight_range"], 100.0);
    let lows = &json("report", "low-all-night.csv")["episodes"]["low"];
    assert_eq!([&lows["night"], &lows["day"]], [1, 0]);
    let alerts = json("alerts", "low-after-a-short-dip.csv");
    assert_eq!(alerts["levels"][2]["alarms"]["episodes"].as_array().unwrap().len(), 1);
}

#[test]
fn text_passes_over_a_few_readings_after_a_break_and_says_so() {
    let folder = january(28);
    let stray = "2024-03-01T08:00:00,55\n2024-03-01T08:15:00,55\n2042-01-28T12:00:00,100\n";
    folder.write("export.csv", folder.read("export.csv") + stray);
    let (text, _) = folder.succeeds("report export.csv");
    assert!(text.contains("Period: 2024-01-15 to 2024-01-28, 14 days"), "{text}");
    assert!(text.contains("too few to sum up") && text.contains("They hold one low."), "{text}");
}

#[test]
fn the_log_has_every_low_and_one_can_be_put_down_to_pressure() {
    let folder = january(3);
    let (csv, _) = folder.succeeds("lows export.csv --format csv --sort latest");
    assert_eq!(csv.lines().count(), 4);
    assert!(csv.lines().nth(1).unwrap().starts_with("2024-01-03T02:00:00,30,60,true,"), "{csv}");
    assert_eq!(folder.json("lows export.csv")["lows"][0]["warned"], false);
    let text = folder.run("report export.csv --pressure 2024-01-02T02:00");
    assert!(text.contains("Without it: 2 lows, 1.4% of the time under 70"), "{text}");
    folder.refuses("lows export.csv --pressure 2024-01-02T12:00", "No low was under way");
}

#[test]
fn the_sheet_has_findings_the_worst_lows_and_what_was_logged() {
    let folder = january(28);
    let log = "2024-01-27T08:01:00,,40,4\n2024-01-27T13:01:00,,60,6.5\n2024-01-28T08:01:00,,50,\n";
    let readings = folder
        .read("export.csv")
        .replace('\n', ",,\n")
        .replace("glucose,,", "glucose,carbs,insulin");
    folder.write("export.csv", readings + log);
    let (html, _) =
        folder.succeeds("report export.csv --format html --name <i>Ana --change-at 2024-01-15");
    for part in [
        "&lt;i&gt;Ana",
        "on 14 of 14 nights",
        "The worst lows (5 of 14)",
        "10.5 U rapid (logged on one day); 75 g (logged on 2 days)",
        "Within your usual swing",
    ] {
        assert!(html.contains(part), "{part}");
    }
    folder.refuses("report export.csv --name Ana", "--format html");
    folder.refuses(
        &format!("report export.csv --format html --name {}", "a".repeat(81)),
        "80 characters",
    );
}
