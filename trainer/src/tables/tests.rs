use std::fs;
use std::path::Path;

use proptest::prelude::*;

use super::*;

fn cells(table: &Table) -> Vec<(&str, Vec<Option<String>>)> {
    let texts = |column: &Column| {
        Vec::from_iter((0..column.len()).map(|row| column.text(row).map(String::from)))
    };
    table.columns.iter().map(|(name, column)| (&**name, texts(column))).collect()
}

fn read_bytes(bytes: &[u8]) -> Result<Table> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("table"), bytes)?;
    read(&folder.path().join("table").into())
}

fn refusal(bytes: &[u8]) -> String {
    format!("{:#}", read_bytes(bytes).unwrap_err())
}

fn counting(rows: usize) -> Table {
    let id = |row: usize| (!row.is_multiple_of(7)).then(|| format!("p{}", row / 3));
    Table::default()
        .with("id", Texts::from_iter((0..rows).map(id)))
        .with("row", Vec::from_iter((0..rows as i64).map(Some)))
}

fn saved(table: &Table, path: &Path) -> Vec<u8> {
    table.save(path).unwrap();
    fs::read(path).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    })]

    #[test]
    fn what_is_written_reads_back(
        rows in prop::collection::vec(
            (
                prop::option::of("['=+@a-cé\",;-][a-c\",;= ]{0,4}[a-c1]"),
                prop::option::of(prop::num::f64::NORMAL),
                any::<Option<i64>>(),
                prop::option::of(0..4_000_000_000_i64),
            ),
            1..40,
        ),
        zone in prop::option::of(Just("UTC".to_owned())),
    ) {
        let times = Times { seconds: rows.iter().map(|row| row.3).collect(), zone };
        let table = Table::default()
            .with("=text", Texts::from_iter(rows.iter().map(|row| row.0.as_ref())))
            .with("number", Vec::from_iter(rows.iter().map(|row| row.1.unwrap_or(f64::NAN))))
            .with("integer", Vec::from_iter(rows.iter().map(|row| row.2)))
            .with("time", times);
        let folder = tempfile::tempdir().unwrap();
        for name in ["a.csv", "a.csv.gz", "a.parquet"] {
            let back = read_bytes(&saved(&table, &folder.path().join(name))).unwrap();
            prop_assert_eq!(cells(&back), cells(&table));
            for (row, (_, number, ..)) in rows.iter().enumerate() {
                prop_assert_eq!(back.columns[1].1.number(row).unwrap(), *number);
                let [read, written] = [&back, &table].map(|own| own.columns[3].1.time(row).unwrap());
                prop_assert_eq!(read, written);
            }
        }
    }
}

#[test]
fn rows_keep_their_order_through_batches_groups_and_a_dictionary_that_fills_up() {
    let long = |row: usize| Some(format!("{row:0>40}"));
    let table = counting(120_000).with("long", Texts::from_iter((0..120_000).map(long)));
    let folder = tempfile::tempdir().unwrap();
    table.save(&folder.path().join("a.parquet")).unwrap();
    assert!(read(&folder.path().join("a.parquet").into()).unwrap() == table);

    let mut next = 1;
    let reader = Reader::open(&table.into()).unwrap();
    let check = |batch: Batch| {
        assert_eq!((batch.first_row, batch.columns[0].number(0)?), (next, Some(next as f64 - 1.0)));
        next += batch.rows as u64;
        Ok(())
    };
    reader.each_batch(&[reader.find("ROW").unwrap()], check).unwrap();
    assert_eq!(next, 120_001);
}

#[test]
fn a_folders_keys_are_columns() {
    let folder = tempfile::tempdir().unwrap();
    counting(1).save(&folder.path().join("site=a%2Fb/0.parquet")).unwrap();
    counting(2).save(&folder.path().join("site=__HIVE_DEFAULT_PARTITION__/0.csv")).unwrap();
    fs::write(folder.path().join("_SUCCESS"), "").unwrap();
    let table = read(&folder.path().to_owned().into()).unwrap();
    assert_eq!(table.column("site"), Some(&Texts::from_iter([None, None, Some("a/b")]).into()));
    assert_eq!(table.column("row"), Some(&Texts::from_iter(["0", "1", "0"].map(Some)).into()));
}

#[test]
fn text_and_json_are_as_other_programs_expect() {
    let table = Table::default()
        .with("id", Texts::from_iter([Some("=1+1"), Some("-3")]))
        .with("mean", vec![-1.5, f64::NAN]);
    let text = |format| {
        let mut bytes = Vec::new();
        table.write(format, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap()
    };
    assert_eq!(text(Format::Csv), "id,mean\n'=1+1,-1.5\n-3,\n");
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&text(Format::Json)).unwrap(),
        serde_json::json!([{"id": "=1+1", "mean": -1.5}, {"id": "-3", "mean": null}])
    );
}

#[test]
fn bad_text_is_refused_with_its_cause() {
    for (bytes, cause) in [
        (&b""[..], "empty"),
        (b"\xff\xfei\0d\0", "UTF-16"),
        (b"PK\x03\x04\0\0", "not CSV"),
        (b"id,id\n1,2\n", "two columns are called `id`"),
        (b"id,gl\na,1\nb\n", "line 3 has 1 cells"),
        (b"id,gl\na,5,5\n", "line 2 has 3 cells"),
        (b"id,gl\na,1\n\xe9,2\n", "line 3 is not in UTF-8"),
        (b"id,gl\na,\"1\nb,2\nc,3\n", "line 2 does not end"),
    ] {
        assert!(refusal(bytes).contains(cause), "{}", refusal(bytes));
    }
}

#[test]
fn a_damaged_file_is_an_error_and_never_a_panic() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.csv.gz", "a.parquet"] {
        let whole = saved(&counting(40), &folder.path().join(name));
        for cut in [5, whole.len() / 2, whole.len() - 1] {
            assert!(refusal(&whole[..cut]).contains("damaged or cut short"), "{name} {cut}");
        }
        for place in 4..whole.len() {
            let mut bytes = whole.clone();
            bytes[place] ^= 0x55;
            // Parquet has no checksum, so a changed value cannot be known.
            assert!(read_bytes(&bytes).ok().is_none_or(|table| table.rows() == 40), "{place}");
        }
    }
}
