use lowcast::{Moment, Reading};

use crate::Folder;

/// January 2024, with football on each fifth day and a low at 03:00 after it.
fn footballer() -> Folder {
    let reading = |step: i64| {
        let mg_dl = if step % 480 == 108 { 60 } else { 120 + 10 * (step / 96 % 3) };
        Reading { time: Moment::new(1_704_067_200 + step * 900, 0), mg_dl: mg_dl as u16 }
    };
    let folder = Folder::new();
    folder.write_readings("export.csv", (0..30 * 96).map(reading));
    let rows = (1..30).step_by(5).map(|day| format!("2024-01-{day:02},football\n"));
    folder.write("notes.csv", format!("date,note\n{}2024-01-30,=1+1\n", String::from_iter(rows)));
    folder.write("meals.csv", "time,carbs,note\n2024-01-01 23:00,40,toast\n");
    folder
}

#[test]
fn notes_gives_each_tags_nights_in_words_and_numbers() {
    let folder = footballer();
    let text = folder.run("notes export.csv notes.csv");
    assert!(text.contains("6 of 6 nights after “football”, and 0 of 24 others"), "{text}");
    let json = folder.json("notes export.csv notes.csv");
    assert_eq!(json["tags"][0]["night"]["lows"]["difference"]["verdict"], "higher");
    assert_eq!(json["notes"][6]["text"], "=1+1");
    assert!(folder.run("notes export.csv notes.csv --format csv").ends_with(",\"'=1+1\"\n"));
    assert!(folder.run("notes export.csv --language es").contains("Aún no hay notas"));
    assert!(folder.run("report export.csv notes.csv --format html --notes").contains("=1+1"));
}

#[test]
fn meals_gives_each_meals_rise_and_note() {
    let folder = footballer();
    let csv = folder.run("meals export.csv meals.csv --format csv");
    assert!(csv.ends_with("note\n2024-01-01T23:00:00,40,,120,130,10,60,\"toast\"\n"), "{csv}");
    assert!(folder.run("meals export.csv meals.csv").contains("40 g  toast"));
    assert!(folder.run("meals export.csv").contains("No logged meal"));
}
