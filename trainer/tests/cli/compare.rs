use lowcast::{Moment, Reading};
use serde_json::{Value, json};

use crate::Folder;

/// Four weeks of January 2024, whose days alternate round 130 mg/dL and from the 15th round 160.
fn raised() -> Folder {
    let reading = |step: i64| {
        let mg_dl = 120 + 20 * (step / 96 % 2) + 30 * (step / 96 / 14);
        Reading { time: Moment::new(1_704_067_200 + step * 900, 0), mg_dl: mg_dl as u16 }
    };
    let folder = Folder::new();
    folder.write_readings("export.csv", (0..28 * 96).map(reading));
    folder
}

#[test]
fn json_gives_each_figure_its_interval_and_verdict() {
    let figures = &raised().json("compare export.csv --at 2024-01-15")["figures"];
    let mean = &figures["mean"];
    assert_eq!([&mean["before"], &mean["after"]], [130.0, 160.0]);
    assert!((mean["interval"][0].as_f64().unwrap() - 20.46).abs() < 0.01);
    let verdicts = ["mean", "in_range", "under_70"].map(|key| &figures[key]["verdict"]);
    assert_eq!(verdicts, ["higher", "unclear", "unclear"]);
    let short = &raised().json("compare export.csv --at 2024-01-15 --days 3")["figures"]["mean"];
    assert_eq!([&short["verdict"], &short["interval"]], [&json!("too_little"), &Value::Null]);
}

#[test]
fn text_says_it_in_the_language_and_unit_asked_for() {
    let text = raised().run("compare export.csv --at 2024-01-15");
    assert!(text.contains("likely +20 to +40  Higher"), "{text}");
    assert!(text.contains("does not prove its cause"), "{text}");
    let text = raised().run("compare export.csv --at 2024-01-15 --language de --show-unit mmol/L");
    assert!(text.contains("vermutlich +1,1 bis +2,2  Höher"), "{text}");
}

#[test]
fn a_date_outside_the_record_names_the_records_dates() {
    raised().refuses("compare export.csv --at 2023-01-15", "2024-01-01 to 2024-01-28");
}
