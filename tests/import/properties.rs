//! What must hold for any record.

use lowcast::import::{from_snapshot, to_snapshot};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

/// Sorted rows whose steps are drawn from the choices, starting near an autumn clock change.
fn rows(steps_s: &'static [i64]) -> impl Strategy<Value = Vec<(DateTime, u16)>> {
    let rows = prop::collection::vec((prop::sample::select(steps_s), 39..402u16), 1..150);
    (0..40_000i64, rows).prop_map(|(start_s, rows)| {
        let mut time = jiff::civil::datetime(2024, 10, 26, 18, 0, 0, 0) + start_s.seconds();
        let row = |(step_s, value): (i64, u16)| {
            time += step_s.seconds();
            (time, value)
        };
        rows.into_iter().map(row).collect()
    })
}

/// Off the night of a change, because two passes through an hour can only be told afterwards.
fn untidy_rows() -> impl Strategy<Value = Vec<(DateTime, u16)>> {
    let steps_s = &[0, 1, 30, 60, 60, 60, 120, 180, 240, 300, 300, 300, 900, 3_900];
    rows(steps_s).prop_map(|rows| shifted(rows, 0, 30 * 24))
}

/// Headed as a sensor's, since a few uneven rows would otherwise be taken for finger pricks.
fn table(rows: &[(DateTime, u16)]) -> String {
    crate::table(rows).replace("glucose", "sensor glucose")
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn rows_four_minutes_apart_come_out_as_written(rows in rows(&[240, 300, 300, 420, 480, 900, 3_900])) {
        let imported = import(table(&rows));
        prop_assert_eq!(values(&imported), values_of(&rows));
        prop_assert_eq!(times(&imported), rows.iter().map(|row| row.0.to_string()).collect::<Vec<_>>());
    }

    #[test]
    fn cutting_a_file_changes_no_earlier_reading(rows in untidy_rows(), cut: prop::sample::Index) {
        let part = import(table(&rows[..=cut.index(rows.len())])).record;
        prop_assert!(import(table(&rows)).record.readings().starts_with(part.readings()));
    }

    #[test]
    fn a_row_far_from_its_neighbours_is_kept(rows in untidy_rows()) {
        let kept = times(&import(table(&rows)));
        for two in rows.windows(2).filter(|two| two[1].0.duration_since(two[0].0).as_secs() >= 240) {
            prop_assert!(kept.contains(&two[1].0.to_string()));
        }
    }

    #[test]
    fn every_row_is_kept_or_accounted_for(rows in rows(&[0, 0, 60, 120, 300, 300])) {
        let imported = import(table(&rows));
        let is_left_out = |note: &&ImportNote| matches!(note.kind, ImportNoteKind::Duplicate | ImportNoteKind::Overlap);
        let left_out: usize = imported.notes.iter().filter(is_left_out).map(|note| note.count).sum();
        prop_assert_eq!(imported.record.readings().len() + left_out, rows.len());
    }

    #[test]
    fn a_stored_record_and_its_own_file_make_the_same_record(rows in rows(&[0, 60, 300, 300, 900])) {
        let record = import(table(&rows)).record;
        let mut importer = Importer::new(ImportOptions::default());
        importer.add_record(from_snapshot(&to_snapshot(&record)).unwrap());
        importer.add("again", Cursor::new(table(&rows))).unwrap();
        prop_assert_eq!(importer.finish().unwrap().record, record);
    }
}
