//! What the command says when it fails: our words, never the system's or a library's.

use crate::Folder;

fn with_a_person() -> Folder {
    let folder = Folder::new();
    folder.add_person("a", 1, 3);
    folder
}

#[test]
fn a_number_may_have_a_decimal_comma() {
    let folder = with_a_person();
    let output = |flags: &str| folder.succeeds(&format!("{flags} people/a.csv --format json")).0;
    assert_eq!(output("forecast --threshold 4,4"), output("forecast --threshold 79"));
    assert_ne!(output("forecast --threshold 4,4"), output("forecast"));
    assert_eq!(output("patterns --min-share 0,2"), output("patterns --min-share 0.2"));
}

#[test]
fn a_wrong_value_is_told_what_its_flag_takes() {
    let folder = Folder::new();
    for (flags, whole) in [
        (
            "forecast --threshold low",
            r#"--threshold takes a number, with a decimal point or comma, and not "low""#,
        ),
        (
            "forecast --threshold NaN",
            r#"--threshold takes a number, with a decimal point or comma, and not "NaN""#,
        ),
        (
            "forecast --bedtime 25:00",
            r#"--bedtime takes a time of day, such as 22:30, and not "25:00""#,
        ),
        ("report --days 1.5", r#"--days takes a whole number, such as 14, and not "1.5""#),
        ("report --days=-1", "-1 is out of range for --days; see --help"),
        (
            "report --days 99999999999999999999",
            "99999999999999999999 is out of range for --days; see --help",
        ),
        (
            "report --from 31/03/2025",
            r#"--from takes a date, such as 2025-03-31, and not "31/03/2025""#,
        ),
    ] {
        assert_eq!(folder.fail(&format!("{flags} a")), format!("error: {whole}\n"));
    }
    folder.refuses("patterns a --method best", ": choose one of past-only, paper\n");
}

#[test]
fn a_file_that_cannot_be_used_is_named_with_the_cause() {
    let folder = with_a_person();
    for (line, whole) in [
        ("readings gone.csv", "cannot read gone.csv: there is no such file or folder"),
        (
            "report gone.csv --language es",
            "no se puede leer gone.csv: no existe ese archivo o carpeta",
        ),
        ("report people --language de", "people ist ein Ordner; nenne die Dateien darin"),
        ("card people", "cannot read people: it is a folder, not a file"),
    ] {
        assert_eq!(folder.fail(line), format!("error: {whole}\n"));
    }
    for (language, words) in
        [("en", "this is not a model file"), ("fr", "ce n'est pas un fichier de modèle")]
    {
        let line = format!("forecast people/a.csv --model people/a.csv --language {language}");
        folder.refuses(&line, &format!("people/a.csv: {words}"));
    }
}
