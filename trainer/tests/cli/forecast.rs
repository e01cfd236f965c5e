//! `lowcast forecast`, `review` and `fit`, with the shipped models.

use std::fs;

use lowcast::forecast::{Adjustment, Model};
use lowcast::{Moment, Reading};

use crate::{Folder, in_repository};

/// Six weeks from 06:00 that end at 21:00, with a night low on each of the first ten.
fn evening() -> Folder {
    let folder = Folder::new();
    folder.add_nights("whole.csv", 1, 42, 10);
    let table = folder.read("whole.csv");
    folder.write("export.csv", &table[..table.find("2024-02-11T21:05").unwrap()]);
    folder
}

#[test]
fn the_table_has_a_row_a_reading_and_each_task_where_it_is_due() {
    let folder = evening();
    let (table, _) = folder.succeeds("forecast export.csv --format csv");
    let mut rows = table.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let header = "time,glucose,low_30min,low_60min,low_night,low_24h,low_120min,high_120min";
    assert_eq!(rows.next().unwrap().join(","), header);
    assert_eq!(table.lines().count(), folder.read("export.csv").lines().count());
    for row in rows.skip(2 * 288) {
        let (clock, is_low) = (&row[0][11..16], row[1] == "60");
        let is_quarter = clock[3..].parse::<u8>().unwrap() % 15 == 0;
        let due = [true, true, !("02:01".."20:00").contains(&clock), is_quarter, true];
        for (cell, is_due) in row[2..].iter().zip(due) {
            let chance = cell.parse::<f64>().ok();
            assert!(chance.is_none_or(|chance| (0.0..1.0).contains(&chance)), "{row:?}");
            assert_eq!(chance.is_some(), is_due && !is_low, "{row:?}");
        }
    }
}

#[test]
fn the_text_names_each_period_and_says_that_an_old_file_is_not_for_now() {
    let (text, _) = evening().succeeds("forecast export.csv");
    for part in [
        "not for now",
        "Tonight, 2024-02-11 22:00 to 2024-02-12 06:00",
        "The next hour, 2024-02-11 21:00 to 2024-02-11 22:00",
        "Your usual in these hours: 0 of 28 recent nights",
        "not a medical device",
    ] {
        assert!(text.contains(part), "{part} is not in:\n{text}");
    }
}

#[test]
fn a_threshold_is_taken_in_either_unit() {
    let folder = evening();
    let at = |threshold: &str| folder.json(&format!("forecast export.csv --threshold {threshold}"));
    assert_eq!(at("3.5"), at("63"));
    assert!(at("63")[0]["probability"].as_f64() < at("80")[0]["probability"].as_f64());
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = evening();
    folder.write("short.csv", "time,glucose\n2024-03-15 08:00,99\n2024-03-15 08:05,98\n");
    folder.write("empty.csv", "");
    for (line, cause) in [
        ("short.csv", "too little data"),
        ("empty.csv", "empty"),
        ("missing.csv", "cannot read missing.csv"),
        ("export.csv --threshold 90", "54 to 80"),
        ("export.csv --bedtime 12:00", "20:00 to 02:00"),
        ("export.csv --model short.csv", "this is not a model file"),
    ] {
        folder.refuses(&format!("forecast {line}"), cause);
    }
}

#[test]
fn a_review_of_a_record_without_lows_says_that_it_cannot_tell() {
    let folder = Folder::new();
    folder.add_nights("export.csv", 1, 10, 0);
    assert_eq!(folder.succeeds("review export.csv").0.matches("too few lows to tell").count(), 5);
}

#[test]
fn a_fit_that_helps_is_saved_and_changes_only_forecasts_after_its_data() {
    // A fall towards 72 mg/dL every four hours, which goes on to a low only at 16:00.
    let reading = |index: i64| {
        let from_trough = (index % 48).min(48 - index % 48);
        let is_low = index % 288 == 192 && index / 288 % 4 > 0;
        let mg_dl = if is_low { 66 } else { 72 + 4 * from_trough as u16 };
        Reading { time: Moment::new(1_704_067_200 + index * 300, 0), mg_dl }
    };
    let folder = Folder::new();
    folder.write_readings("earlier.csv", (0..40 * 288).map(reading));
    folder.write_readings("later.csv", (0..41 * 288).map(reading));
    let fits = folder.json("fit earlier.csv -o mine");
    let fit = fits.as_array().unwrap().iter().find(|fit| fit["task"] == "low_30min").unwrap();
    assert_eq!(fit["verdict"], "kept");
    assert!(fs::exists(folder.path("mine/low_30min.safetensors")).unwrap());
    let [general, fitted] = ["", "--model mine/low_30min.safetensors"]
        .map(|flag| folder.succeeds(&format!("forecast later.csv --format csv {flag}")).0);
    let first_change = general.lines().zip(fitted.lines()).position(|(a, b)| a != b);
    assert_eq!(first_change, Some(40 * 288));
    folder.run("card mine/low_30min.safetensors");

    // It calls its third task `low_2h`, so the shipped model stays in use for `low_120min`.
    let is_hour = |model: &Model| model.card().tasks.iter().any(|task| task == "low_30min");
    let mut own = Model::shipped().unwrap().into_iter().find(is_hour).unwrap();
    own.header.spec.target.named_in_minutes = false;
    folder.write("own", own.to_bytes().unwrap());
    let (_, wrote) = folder.succeeds("fit earlier.csv -o both --model own");
    let files = fs::read_dir(folder.path("both")).unwrap().count();
    assert_eq!(wrote.matches(".safetensors").count(), files, "{wrote}");
    assert!(fs::exists(folder.path("both/low_120min.safetensors")).unwrap(), "{wrote}");
}

#[test]
fn a_fit_for_another_model_is_passed_over_and_a_whole_one_is_called_frozen() {
    let folder = evening();
    let whole = fs::read(in_repository("tests/fixtures/fits-1/low_24h.safetensors")).unwrap();
    folder.write("alone", Adjustment::from_bytes(&whole).unwrap().to_bytes().unwrap());
    folder.write("whole", whole);
    let with = |flag| folder.succeeds(&format!("forecast export.csv --format json {flag}"));
    let (shipped, alone, whole) = (with(""), with("--model alone"), with("--model whole"));
    assert!(alone.0 == shipped.0 && alone.1.contains("You can fit again"), "{}", alone.1);
    assert!(whole.0 != shipped.0 && whole.1.contains("no update changes"), "{}", whole.1);
}

#[test]
fn the_curve_is_given_at_low_readings_too_and_is_the_same_in_each_format() {
    let folder = Folder::new();
    folder.add_nights("export.csv", 1, 2, 2);
    let (table, _) = folder.succeeds("forecast export.csv --format csv --curve");
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split(',').collect()).collect();
    let names = [15, 30, 45, 60, 90, 120].map(|m| format!("q10_{m}min,q50_{m}min,q90_{m}min"));
    assert_eq!(rows[0][8..].join(","), names.join(","));
    assert!(rows.iter().all(|row| row.len() == 26) && rows[1][8].is_empty());
    assert!(rows[13..].iter().all(|row| row[8..].iter().all(|cell| !cell.is_empty())));
    assert!(rows.iter().any(|row| row[1] == "60"));

    let outlook = folder.json("forecast export.csv --curve");
    assert_eq!(outlook["forecasts"], folder.json("forecast export.csv"));
    let median: f64 = rows[rows.len() - 1][24].parse().unwrap();
    assert!((outlook["curve"]["points"][5]["q50"].as_f64().unwrap() - median).abs() < 0.01);
    let (text, _) = folder.succeeds("forecast export.csv --curve");
    assert!(text.contains(&format!("In 120 minutes: {median:.0}\u{a0}mg/dL")), "{text}");
}

#[test]
fn a_last_reading_that_is_low_comes_first_and_the_text_promises_no_recovery() {
    let folder = evening();
    let earlier = folder.read("export.csv");
    for (mg_dl, flags, first) in [
        (39, "", "The last reading was very low: <40"),
        (65, "--threshold 54", "The last reading was low: 65"),
        (75, "--threshold 80", "The last reading was low: 75"),
        (75, "", "Last reading: 75"),
    ] {
        folder.write("low.csv", format!("{earlier}2024-02-11T21:05:00,{mg_dl}\n"));
        let line = format!("forecast low.csv --curve {flags}");
        let (text, _) = folder.succeeds(&line);
        assert!(text.starts_with(first), "{text}");
        for rise in ["In 120 minutes", "A high in"] {
            assert_eq!(text.contains(rise), first.starts_with("Last"), "{text}");
        }
        assert!(folder.json(&line)["curve"]["points"][5]["q50"].is_number());
    }
}

#[test]
fn each_command_speaks_the_language_asked_for() {
    let folder = Folder::new();
    folder.add_nights("export.csv", 1, 10, 6);
    for (command, words) in
        [("forecast", "Lo habitual en ti"), ("review", "falsas alarmas"), ("fit", "para ajustar")]
    {
        let (text, _) = folder.succeeds(&format!("{command} export.csv --language es"));
        assert!(text.contains(words), "{text}");
    }
    folder.refuses("forecast export.csv --language xx", "en, es, de, fr");
}
