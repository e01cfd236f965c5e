//! `lowcast readings`, and the flags that every command shares.

use std::process::Command;

/// Whether it succeeded, and its standard output and standard error.
fn readings(file: &str, flags: &[&str]) -> (bool, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("export");
    std::fs::write(&path, file).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lowcast"));
    let output = command.arg("readings").arg(path).args(flags).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.success(), text(output.stdout), text(output.stderr))
}

#[test]
fn readings_go_to_standard_output_and_the_note_to_standard_error() {
    let (succeeded, out, note) =
        readings("time,mmol/L\n2024-03-15 08:05,High\n2024-03-15 08:00,5.5\n", &[]);
    assert!(succeeded);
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
        let (succeeded, out, message) = readings(file, &[]);
        assert!(!succeeded && out.is_empty());
        assert!(message.contains(&flags.join(" ")), "{message}");
        assert!(readings(file, &flags).1.contains(row));
    }
}

#[test]
fn utc_is_printed_with_a_note_until_a_zone_is_given() {
    let file = r#"[{"date":1709625600000,"sgv":99}]"#;
    let (_, out, note) = readings(file, &[]);
    assert!(out.contains("T08:00:00") && note.contains("UTC") && note.contains("--tz"), "{note}");
    let (_, out, note) = readings(file, &["--tz", "-05:00"]);
    assert!(out.contains("T03:00:00") && !note.contains("--tz"), "{note}");
    assert!(!readings(file, &["--tz", "Mars/Olympus"]).0);
}
