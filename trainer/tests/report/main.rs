//! `lowcast report`, run as a person runs it.

use std::fmt::Write;
use std::process::{Command, Output};

use serde_json::{Value, json};

/// Runs the report on so many days of January 2024. Each has a night low of half an hour at
/// 60 mg/dL and is otherwise at 180, but the first, which is otherwise at 300.
fn report(days: u32, flags: &str) -> Output {
    let mut table = String::from("time,glucose\n");
    for day in 1..=days {
        for minute in (0..24 * 60).step_by(5) {
            let usual = if day == 1 { 300 } else { 180 };
            let mg_dl = if (120..150).contains(&minute) { 60 } else { usual };
            writeln!(table, "2024-01-{day:02}T{:02}:{:02}:00,{mg_dl}", minute / 60, minute % 60)
                .unwrap();
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("readings.csv");
    std::fs::write(&file, table).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
    command.arg("report").arg(file).args(flags.split_whitespace()).output().unwrap()
}

fn json_of(flags: &str) -> Value {
    serde_json::from_slice(&report(30, &format!("--format json {flags}")).stdout).unwrap()
}

/// The text, with each run of spaces made one.
fn text_of(days: u32, flags: &str) -> String {
    let text = String::from_utf8(report(days, flags).stdout).unwrap();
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
    let output = report(3, "--from 2025-01-01");
    assert!(!output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).contains("2024-01-01 to 2024-01-03"));
}
