//! Several files, several uploaders, and stored records.

use lowcast::ErrorKind;
use lowcast::import::{ImportNoteKind as Kind, from_snapshot, to_snapshot};

use crate::clocks::autumn;
use crate::vendors::{LIBREVIEW, SAMPLES};
use crate::*;

fn later(rows: &[(DateTime, u16)], seconds: i64) -> Vec<(DateTime, u16)> {
    rows.iter().map(|&(time, value)| (time + seconds.seconds(), value + 9)).collect()
}

#[test]
fn a_file_given_twice_counts_once() {
    for sample in SAMPLES {
        assert_eq!(merged(&[sample, sample]).record, import(sample).record, "{sample}");
    }
}

#[test]
fn overlapping_exports_join_in_either_order() {
    let rows = autumn(5);
    let (early, late) = (table(&rows[..50]), table(&rows[10..]));
    for files in [[&*early, &late], [&late, &early]] {
        let imported = merged(&files);
        assert_eq!(imported.record, import(table(&rows)).record);
        assert_eq!(note(&imported, Kind::Duplicate).count, 40);
    }
}

#[test]
fn two_devices_do_not_zigzag() {
    let rows = curve("2024-03-15T08:00", 15, 20);
    let merged = values(&merged(&[&table(&rows), &table(&later(&rows, 420))]));
    // The first reading of each is kept, since neither's interval is known yet.
    assert_eq!(merged[2..], values_of(&rows)[1..]);
}

#[test]
fn two_uploaders_give_one_series() {
    let rows = curve("2024-03-15T08:00", 5, 40);
    for (seconds, second_name) in [(2, "a"), (100, "a"), (100, "b")] {
        let entries = |rows: &[(DateTime, u16)], device: &str| -> String {
            let entry = |(time, sgv): &_| {
                format!(r#"{{"dateString":"{time}Z","sgv":{sgv},"device":"{device}"}}"#)
            };
            rows.iter().map(entry).collect()
        };
        let file = entries(&rows, "a") + &entries(&later(&rows, seconds), second_name);
        let imported = import_with(zoned("UTC"), &[file.as_bytes()]).unwrap();
        // Under one name, the second copy shows itself only by coming again.
        assert!(values(&imported).ends_with(&values_of(&rows[1..])));
        assert!(imported.record.readings().len() <= rows.len() + 1);
    }
}

#[test]
fn fast_sensors_keep_every_reading() {
    for minutes in 1..=3 {
        let mut rows = curve("2024-03-15T08:00", minutes, 200);
        rows.drain(50..90);
        rows.remove(20);
        rows.iter_mut().step_by(3).for_each(|row| row.0 += 7.seconds());
        assert_eq!(values(&import(table(&rows))), values_of(&rows));
    }
}

#[test]
fn a_later_export_merges_into_a_stored_record() {
    let (rows, food) = (autumn(5), "time,carbs\n2024-10-27 02:30,40\n2024-10-27 03:10,20\n");
    let zones = [ImportOptions::default(), zoned("Europe/Madrid")];
    for (stored_options, later_options) in
        [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(a, b)| (&zones[a], &zones[b]))
    {
        for from in [10, 52] {
            let stored = import_with(
                stored_options.clone(),
                &[table(&rows[..55]).as_bytes(), food.as_bytes()],
            );
            let mut importer = Importer::new(later_options.clone());
            importer.add("later", Cursor::new(table(&rows[from..]))).unwrap();
            importer.add("food", Cursor::new(food)).unwrap();
            importer.add_record(from_snapshot(&to_snapshot(&stored.unwrap().record)).unwrap());
            let imported = importer.finish().unwrap();
            assert_eq!(values(&imported), values_of(&rows));
            assert_eq!(steps(&imported.record), [5; 59]);
            assert_eq!(imported.record.meals().len(), 2);
        }
    }
}

#[test]
fn a_snapshot_is_small_and_notices_any_damage() {
    let days = import(table(&curve("2024-03-15T08:00", 5, 1_000))).record;
    assert!(to_snapshot(&days).len() < 4_100);
    let record = import(LIBREVIEW).record;
    let bytes = to_snapshot(&record);
    assert_eq!(from_snapshot(&bytes).unwrap(), record);
    for index in 0..bytes.len() {
        let mut damaged = bytes.clone();
        damaged[index] ^= 4;
        let kind = if index == 14 { ErrorKind::NewerFormat } else { ErrorKind::DamagedFile };
        assert_eq!(from_snapshot(&damaged).unwrap_err().kind(), kind);
        assert_eq!(from_snapshot(&bytes[..index]).unwrap_err().kind(), ErrorKind::DamagedFile);
    }
}

#[test]
fn a_snapshot_whose_amount_is_no_number_is_damaged() {
    let readings = import(LIBREVIEW).record.readings().to_vec();
    let meal = lowcast::Meal { time: readings[0].time, carbs: Some(Carbs::Grams(f32::NAN)) };
    let bytes = to_snapshot(&Record::new(readings, vec![meal], vec![]));
    assert_eq!(from_snapshot(&bytes).unwrap_err().kind(), ErrorKind::DamagedFile);
}

/// People's browsers hold these bytes, so they must stay readable.
#[test]
fn the_first_snapshot_format_is_fixed() {
    let bytes = include_bytes!("../fixtures/import/snapshot-1.bin");
    assert_eq!(from_snapshot(bytes).unwrap(), without_notes(&import(LIBREVIEW).record));
    assert_eq!(to_snapshot(&from_snapshot(bytes).unwrap()), bytes);
}

#[test]
fn a_failed_file_changes_nothing() {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add("good", Cursor::new(LIBREVIEW)).unwrap();
    let half_good = r#"[{"date":1709625600000,"sgv":99},{"date":17096"#;
    assert!(importer.add("bad", Cursor::new(half_good)).is_err());
    assert_eq!(importer.finish().unwrap().record, import(LIBREVIEW).record);
}
