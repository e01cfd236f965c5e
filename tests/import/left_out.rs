//! Whatever is dropped is named.

use crate::vendors::SAMPLES;
use crate::*;

fn count(imported: &Imported, words: &str) -> usize {
    imported
        .notes
        .iter()
        .filter(|note| note.english.starts_with(words))
        .map(|note| note.count)
        .sum()
}

#[test]
fn rows_that_hold_nothing_for_us_are_counted() {
    let rows = "Rows left out because they hold no reading";
    let table = "time,glucose,alarm\n2024-03-15 08:00,99,\n2024-03-15 08:02,,Signal loss\n";
    assert_eq!(count(&import(table), rows), 1);
    let site = entry(0, 99, ",\"utcOffset\":60")
        + r#"{"eventType":"Site Change","created_at":"2024-07-15T12:00Z"}
             {"type":"basal","time":"2024-07-15T12:00Z","rate":0.8}"#;
    assert_eq!(count(&import(site), rows), 2);
}

/// Taking a dated row out of a table must change the record or the notes' counts.
#[test]
fn no_row_of_any_vendors_table_passes_unnoticed() {
    let outcome = |file: &str| {
        let imported = import_with(zoned("UTC"), &[file.as_bytes()]).ok()?;
        Some((imported.record, imported.notes.iter().map(|note| note.count).sum::<usize>()))
    };
    let mut tried = 0;
    for sample in SAMPLES.iter().filter(|sample| !sample.starts_with(['[', '{', '<'])) {
        let rows = sample.split_inclusive('\n').skip(1);
        for row in rows.filter(|row| row.contains("08:") && row.contains("24")) {
            assert_ne!(outcome(&sample.replacen(row, "", 1)), outcome(sample), "{row}");
            tried += 1;
        }
    }
    assert!(tried > 40, "{tried}");
}
