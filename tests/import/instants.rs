//! A Nightscout row's instant is its own, whatever the other rows, the zones and a stored record say.

use lowcast::import::{from_snapshot, to_snapshot};
use lowcast::{Moment, Reading};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

/// 2024-01-01 23:00 UTC, from which some steps lead to dates that can be read both ways.
const START_S: i64 = 1_704_150_000;

#[derive(Clone, Debug)]
struct Row {
    unix_s: i64,
    /// A bolus where there is none.
    sgv: Option<u16>,
    offset: Option<i32>,
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    // Closer rows of different files may cover each other's minutes, and be counted once.
    let step_s = prop::sample::select(&[900, 900, 900, 3_600, 42_000, 30 * 86_400 + 4_000][..]);
    let offsets = prop::sample::select(&[0, 0, 0, -300, -480, 60, 330, 780][..]);
    let row = (step_s, prop::option::weighted(0.8, 39..402u16), prop::option::of(offsets));
    prop::collection::vec(row, 0..30).prop_map(|rows| {
        let mut unix_s = START_S;
        let row = |(step_s, sgv, offset)| {
            unix_s += step_s;
            Row { unix_s, sgv, offset }
        };
        rows.into_iter().map(row).collect()
    })
}

fn file(rows: &[Row], profile: &str) -> String {
    let line = |row: &Row| {
        let offset = row.offset.map(|minutes| format!(",\"utcOffset\":{minutes}"));
        let bolus = || r#""eventType":"Bolus","insulin":1"#.to_owned();
        let value = row.sgv.map_or_else(bolus, |sgv| format!("\"sgv\":{sgv}"));
        format!("{{\"date\":{}000,{value}{}}}\n", row.unix_s, offset.unwrap_or_default())
    };
    let profile = format!(r#"{{"defaultProfile":"a","store":{{"a":{{"timezone":"{profile}"}}}}}}"#);
    rows.iter().map(line).chain([profile]).collect()
}

fn added(stored: Option<&[u8]>, file: &str, fallback: &str, chosen: Option<&str>) -> Record {
    let mut options = ImportOptions::default();
    options.fallback_time_zone = Some(fallback.to_owned());
    options.time_zone = chosen.map(str::to_owned);
    let mut importer = Importer::new(options);
    if let Some(stored) = stored {
        importer.add_record(from_snapshot(stored).unwrap());
    }
    importer.add("file", Cursor::new(file)).unwrap();
    importer.finish().unwrap().record
}

fn instants(record: &Record) -> Vec<(i64, Option<u16>)> {
    let readings = record.readings().iter().map(|r| (r.time.elapsed_s(), Some(r.mg_dl)));
    readings.chain(record.doses().iter().map(|dose| (dose.time.elapsed_s(), None))).collect()
}

fn zones() -> impl Strategy<Value = (&'static str, &'static str, Option<&'static str>)> {
    let zone =
        || prop::sample::select(&["UTC", "Europe/London", "America/New_York", "Asia/Tokyo"][..]);
    (zone(), zone(), prop::option::weighted(0.2, zone()))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_row_keeps_its_instant_through_any_merges(
        rows in rows().prop_shuffle(),
        cuts: [prop::sample::Index; 2],
        zones in prop::array::uniform3(zones()),
    ) {
        let rows = [vec![Row { unix_s: START_S, sgv: Some(119), offset: Some(0) }], rows].concat();
        let [a, b] = cuts.map(|cut| cut.index(rows.len()));
        let mut stored = None;
        for (part, (profile, fallback, chosen)) in [&rows[..=a], &rows[a.min(b)..=b], &rows[a.max(b)..]].iter().zip(zones) {
            stored = Some(to_snapshot(&added(stored.as_deref(), &file(part, profile), fallback, chosen)));
        }
        let mut written: Vec<_> = rows.iter().map(|row| (row.unix_s, row.sgv)).collect();
        let mut kept = instants(&from_snapshot(&stored.unwrap()).unwrap());
        written.sort_unstable();
        kept.sort_unstable();
        prop_assert_eq!(kept, written);
    }
}

fn steady(count: i64, offset: i32) -> Vec<Row> {
    let row =
        |n| Row { unix_s: START_S + 300 * n, sgv: Some(120 - n as u16), offset: Some(offset) };
    (0..count).map(row).collect()
}

#[test]
fn a_first_snapshot_at_offset_0_is_known_by_the_readings_that_a_file_repeats() {
    let reading = |row: &Row| Reading { time: Moment::new(row.unix_s, 0), mg_dl: row.sgv.unwrap() };
    let stored =
        to_snapshot(&Record::new(steady(10, 0).iter().map(reading).collect(), vec![], vec![]));
    let record = added(Some(&stored), &file(&steady(20, -300)[5..], "UTC"), "UTC", None);
    assert_eq!(steps(&record), [5; 19]);
}

/// People's browsers hold these bytes, so they must stay readable.
#[test]
fn the_second_snapshot_format_is_fixed() {
    let bytes = include_bytes!("../fixtures/import/snapshot-2.bin");
    assert_eq!(to_snapshot(&added(None, &file(&steady(3, 0), "UTC"), "UTC", None)), bytes);
    let record = added(Some(bytes), &file(&steady(6, -300)[3..], "UTC"), "UTC", None);
    assert_eq!(steps(&record), [5; 5]);
}
