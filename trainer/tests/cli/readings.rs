//! `lowcast readings`, and the flags that every command shares.

use crate::Folder;

fn with(file: &str) -> Folder {
    let folder = Folder::new();
    folder.write("export", file);
    folder
}

#[test]
fn readings_go_to_standard_output_and_the_note_to_standard_error() {
    let (out, note) = with("time,mmol/L\n2024-03-15 08:05,High\n2024-03-15 08:00,5.5\n")
        .succeeds("readings export");
    assert_eq!(out, "time,glucose\n2024-03-15T08:00:00,99\n2024-03-15T08:05:00,401\n");
    assert!(note.contains("2 readings"), "{note}");
}

#[test]
fn a_question_names_the_flag_that_answers_it() {
    for (file, flags, row) in [
        (
            "time,glucose\n03/05/2024 08:00,99\n",
            ["--date-order", "day-first"],
            "2024-05-03T08:00:00,99",
        ),
        ("time,glucose\n2024-03-15 08:00,22\n", ["--unit", "mmol/L"], "2024-03-15T08:00:00,396"),
    ] {
        let (folder, flags) = (with(file), flags.join(" "));
        folder.refuses("readings export", &flags);
        assert!(folder.succeeds(&format!("readings export {flags}")).0.contains(row));
    }
}

#[test]
fn utc_is_printed_with_a_note_until_a_zone_is_given() {
    let folder = with(r#"[{"date":1709625600000,"sgv":99}]"#);
    let (out, note) = folder.succeeds("readings export");
    assert!(out.contains("T08:00:00") && note.contains("UTC") && note.contains("--tz"), "{note}");
    let (out, note) = folder.succeeds("readings export --tz -05:00");
    assert!(out.contains("T03:00:00") && !note.contains("--tz"), "{note}");
    folder.refuses("readings export --tz Mars/Olympus", "Mars/Olympus");
}

#[test]
fn a_workbook_that_trips_its_reader_is_called_damaged() {
    let folder = Folder::new();
    folder.write("book", include_bytes!("../../../tests/fixtures/import/damaged-strings.xls"));
    folder.refuses("readings book", "The Excel workbook is damaged");
}
