//! A long table wherever a folder of people is taken.

use std::fs;

use lowcast::{Moment, Reading, Record};
use lowcast_research::tables::{Data, Table, Texts, Times};
use lowcast_research::{Cohort, Entry};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use serde_json::json;

use crate::cohorts::CONFIG;
use crate::{Folder, in_repository};

const FIRST_OF_JUNE_AT_EIGHT: i64 = 1_717_228_800;

fn readings(seed: u64, days: u32) -> Vec<Reading> {
    lowcast::sample::record(seed, days, Moment::new(1_750_000_200, 0)).readings().to_vec()
}

/// Of the same people as `Folder::with` writes.
fn rows(people: u64, days: u32) -> Vec<String> {
    let row = |seed, own: Reading| format!("p{seed},{},{}\n", own.time, own.mg_dl);
    let rows = |seed| readings(seed, days).into_iter().map(move |own| row(seed, own));
    (0..people).flat_map(rows).collect()
}

fn shuffled(mut rows: Vec<String>) -> String {
    rows.shuffle(&mut ChaCha8Rng::seed_from_u64(1));
    rows.concat()
}

fn people(data: impl Into<Data>) -> Vec<Entry> {
    Cohort::new(data).people(&[]).unwrap()
}

fn record(entry: &Entry) -> Record {
    entry.read().unwrap().record
}

#[test]
fn what_pandas_polars_and_pyarrow_write_gives_the_same_people() {
    let paths = fs::read_dir(in_repository("trainer/tests/fixtures/tables")).unwrap();
    let (refused, read): (Vec<_>, Vec<_>) = (paths.map(|entry| entry.unwrap().path()))
        .partition(|path| path.to_string_lossy().contains("tables/refused-"));
    assert_eq!((refused.len(), read.len()), (2, 10));
    for path in read {
        let people = people(path.clone());
        assert_eq!(Vec::from_iter(people.iter().map(|own| &*own.name)), ["12", "7"], "{path:?}");
        for (entry, start) in people.iter().zip([200, 100]) {
            let expected = (0..12).filter(|&row| row != 3);
            let expected = expected.map(|row| (FIRST_OF_JUNE_AT_EIGHT + 300 * row, start + row));
            let record = record(entry);
            let read = record.readings().iter().map(|own| (own.time.wall_s(), own.mg_dl.into()));
            assert_eq!(Vec::from_iter(read), Vec::from_iter(expected), "{path:?}");
        }
    }
    for path in refused {
        let refusal = format!("{:#}", Cohort::new(path).people(&[]).unwrap_err());
        assert!(
            refusal.contains("Brotli") || refusal.contains("`gl` holds something"),
            "{refusal}"
        );
    }
}

#[test]
fn rows_in_any_order_give_the_records_that_files_do() {
    // More rows than wait in memory, so that each person is in several places on the disk.
    let folder = Folder::with(3, 80, "");
    let rows = rows(3, 80);
    let (early, late) = rows.split_at(30_000);
    folder.write("parts/0.csv", format!("id,time,gl\n{}", early.concat()));
    folder.write("parts/1.csv", format!("id,time,gl\n{}", late.concat()));
    folder.write("shuffled.csv", format!("id,time,gl\n{}", shuffled(rows)));
    let records = |name| Vec::from_iter(people(folder.path(name)).iter().map(record));
    let expected = records("people");
    assert!(
        expected.len() == 3 && records("parts") == expected && records("shuffled.csv") == expected
    );
}

#[test]
fn a_repeated_hour_is_untangled_and_a_zone_is_followed() {
    const AUTUMN_CHANGE: i64 = 1_729_990_800;
    let instants = (-36..36).map(|step| AUTUMN_CHANGE + 300 * step);
    let wall = |unix_s| Moment::new(unix_s, if unix_s < AUTUMN_CHANGE { 7200 } else { 3600 });
    let folder = Folder::new();
    let row = |(unix_s, value)| format!("a,{},{value}\n", wall(unix_s));
    let rows = Vec::from_iter(instants.clone().zip(100..).map(row));
    folder.write("wall.csv", format!("id,time,gl\n{}", shuffled(rows)));
    let in_memory = |zone: &str| {
        let times =
            Times { seconds: instants.clone().map(Some).collect(), zone: Some(zone.into()) };
        Table::default().with("time", times).with("gl", Vec::from_iter((100..172).map(Some)))
    };
    let each = |text| Texts::from_iter([Some(text); 72]);
    let own_zone = in_memory("UTC").with("id", each("a")).with("tz", each("Europe/Madrid"));
    for data in
        [Data::from(folder.path("wall.csv")), in_memory("Europe/Madrid").into(), own_zone.into()]
    {
        let record = record(&people(data)[0]);
        let read = record.readings().iter().map(|own| (own.time.wall_s(), own.mg_dl));
        assert!(read.eq(instants.clone().map(|unix_s| wall(unix_s).wall_s()).zip(100..)));
    }
}

#[test]
fn metabonets_layout_is_read_unaided() {
    let mut table = "id,source_file,date,CGM,basal,bolus,insulin,carbs,age,heartrate\n".to_owned();
    for (source, age, is_pumped) in [("Loop", 9, true), ("T1DEXI", 41, false)] {
        for step in 0..2 * 288 {
            let time = Moment::new(FIRST_OF_JUNE_AT_EIGHT - 8 * 3600 + 300 * step, 0);
            let glucose = if step % 50 == 0 { String::new() } else { (100 + age).to_string() };
            let basal = if is_pumped { 0.125 } else { f64::from(step % 288 == 260) * 20.0 };
            let (bolus, carbs) = if step % 96 == 50 { (4.5, "40") } else { (0.0, "") };
            let insulin = basal + bolus;
            table += &format!(
                "1,{source},{time},{glucose},{basal},{bolus},{insulin},{carbs},{age},{step}\n"
            );
        }
    }
    let folder = Folder::new();
    folder.write("metabonet.csv", table + "2,Loop,2024-06-01T00:00:00,,0.1,0,0.1,0,30,\n");
    let rows = folder
        .json("metrics metabonet.csv --only readings,mean,daily_bolus,daily_basal,daily_carbs");
    let row = |cohort: &str, age: f64, basal: f64| {
        json!({
            "id": format!("{cohort}/1"), "cohort": cohort, "age": age, "readings": 564,
            "first_date": "2024-06-01", "last_date": "2024-06-02", "mean": 100.0 + age,
            "daily_bolus": 13.5, "daily_basal": basal, "daily_carbs": 120.0,
        })
    };
    assert_eq!(rows, json!([row("Loop", 9.0, 36.0), row("T1DEXI", 41.0, 20.0)]));
    let doses =
        people(folder.path("metabonet.csv")).into_iter().map(|own| record(&own).doses().len());
    assert_eq!(Vec::from_iter(doses), [6, 8]);
}

#[test]
fn readings_that_were_filled_in_with_straight_lines_are_left_out() {
    // A five-minute sensor for two days, and then a fifteen-minute one that was filled.
    let quick = readings(1, 2).into_iter().map(|own| f64::from(own.mg_dl));
    let slow = Vec::from_iter((0..60).map(|step| f64::from(100 + step % 2 * 10 + step % 7)));
    let line = |two: &[f64]| [0.0, 1.0, 2.0].map(|third| two[0] + third * (two[1] - two[0]) / 3.0);
    let values =
        Vec::from_iter(quick.clone().chain(slow.windows(2).flat_map(line)).chain([slow[59]]));
    for (unit, copies) in [(1.0, 1), (18.01559, 1), (1.0, 2)] {
        let rows = (0..values.len() * copies).map(|row| row / copies);
        let seconds = rows.clone().map(|step| Some(FIRST_OF_JUNE_AT_EIGHT + 300 * step as i64));
        let table = Table::default()
            .with("time", Times { seconds: seconds.collect(), zone: None })
            .with("gl", Vec::from_iter(rows.map(|step| values[step] / unit)));
        let record = record(&people(table)[0]);
        let read = Vec::from_iter(record.readings().iter().map(|own| f64::from(own.mg_dl)));
        // Where the two meet, a few true readings may lie on a line by chance.
        let (first, last) = (quick.len() - 20, read.len() - slow.len());
        assert!(quick.clone().take(first).eq(read[..first].iter().copied()), "{unit} {copies}");
        assert_eq!(read[last..], slow, "{unit} {copies}");
    }
}

#[test]
fn what_may_join_two_people_or_part_one_is_told() {
    let folder = Folder::new();
    let said = |line: &str| folder.succeeds(&format!("metrics {line}")).1;
    let rows = rows(2, 2);
    let of_export = |(place, row): (usize, &String)| format!("{}.csv,{row}", place % 576 / 288);
    let exports = String::from_iter(rows.iter().enumerate().map(of_export));
    folder.write("exports.csv", format!("source_file,id,time,gl\n{exports}"));
    folder.refuses("metrics exports.csv", "may be one person or several");
    assert!(said("exports.csv --cohort-column source_file").contains("4 people"));

    for (study, month) in [("a", "-06-"), ("b", "-05-")] {
        let rows = rows.concat().replace("-06-", month);
        folder.write(&format!("studies/{study}.csv"), format!("id,time,gl\n{rows}"));
    }
    assert!(said("studies").contains("several files were joined for 2 people"));
    assert!(!said("studies/a.csv").contains("joined"));
}

#[test]
fn a_basal_rate_is_not_added_up() {
    let folder = Folder::new();
    folder.write(
        "rate.csv",
        format!("id,time,gl,basal\n{}", rows(1, 9).concat().replace('\n', ",1.2\n")),
    );
    let (table, messages) = folder.succeeds("metrics rate.csv --only daily_basal");
    assert!(
        table.trim_end().ends_with(',') && messages.contains("not a rate"),
        "{table}{messages}"
    );
}

#[test]
fn a_files_name_is_part_of_its_digest() {
    let folder = Folder::new();
    let digest = |name: &str| {
        folder.write(&format!("{name}/a/{name}.csv"), "time,glucose\n2024-06-01 08:00,99\n");
        people(folder.path(name))[0].digest().unwrap()
    };
    assert_ne!(digest("cgm"), digest("HUPA0001P"));
}

#[test]
fn many_peoples_notes_are_a_few_lines_and_a_table() {
    let folder = Folder::new();
    let mut table = "id,time,gl\n".to_owned();
    for person in 0..60 {
        let times = (0..8).map(|step| Moment::new(FIRST_OF_JUNE_AT_EIGHT + 300 * step, 0));
        let own = Vec::from_iter(times.zip(["9000", "oops", "Low", "50", "60", "70", "80", "90"]));
        table.extend(own.iter().map(|(time, value)| format!("{person},{time},{value}\n")));
        let rows = String::from_iter(own.iter().map(|(time, value)| format!("{time},{value}\n")));
        folder.write(&format!("people/{person}.csv"), format!("time,glucose\n{rows}"));
    }
    let stranger = |(own, other): (Reading, Reading)| format!("two,{},{}\n", own.time, other.mg_dl);
    table.extend(readings(1, 3).into_iter().zip(readings(1, 3)).map(stranger));
    table.extend(readings(1, 3).into_iter().zip(readings(2, 3).into_iter().rev()).map(stranger));
    folder.write("long.csv", table + "0,yesterday,100\n,2024-06-01T09:00:00,100\n");
    let (rows, messages) = folder.succeeds("metrics long.csv --only readings --notes notes.json");
    assert_eq!(rows.lines().filter(|line| line.ends_with(",6")).count(), 60, "{rows}");
    assert!(messages.lines().count() < 10, "{messages}");
    for words in ["no id were left out: 1", "altogether: one person. two:", "(and 59 more"] {
        assert!(messages.contains(words), "{messages}");
    }
    let notes: Vec<serde_json::Value> = serde_json::from_str(&folder.read("notes.json")).unwrap();
    let count = |kind: &str| notes.iter().filter(|note| note["kind"] == kind).count();
    let kinds = ["impossible_value", "unreadable_value", "unreadable_time", "person_left_out"];
    assert_eq!(kinds.map(count), [60, 60, 1, 1]);
    assert!(folder.succeeds("metrics people").1.lines().count() < 10);

    folder
        .write("alike.csv", "sep=;\nid;time;gl\n7;2024-06-01 08:00;99\n007;2024-06-01 08:00;99\n");
    assert!(folder.succeeds("metrics alike.csv").1.contains("007 and 7 are alike"));
}

#[test]
fn a_table_trains_the_model_that_the_folder_does() {
    let folder = Folder::with(3, 10, CONFIG);
    folder.write("split.csv", "person,part\np0,train\np1,validation\np2,test\n");
    folder.write("long.csv", format!("who,when,sugar\n{}", shuffled(rows(3, 10))));
    let table = r#""long.csv", layout = { id = "who", time = "when", glucose = "sugar" }"#;
    folder.write("long.toml", CONFIG.replace("\"people\"", table));
    folder.run("train config.toml");
    folder.run("train long.toml");
    let flags = "--id-column who --time-column when --glucose-column sugar";
    assert_eq!(
        folder.json(&format!("evaluate long.safetensors long.csv --split split.csv {flags}")),
        folder.json("evaluate config.safetensors people --split split.csv")
    );
    let synth = format!("synth --cohort long.csv --person p0 --unit mg {flags}");
    folder.refuses(&synth, "and there are 8");
}

#[test]
fn tables_with_no_ids_are_named_as_exports_are() {
    let folder = Folder::new();
    for name in ["ana/all.parquet", "ben/all.parquet", "cy.csv.gz"] {
        let time = Times { seconds: vec![Some(FIRST_OF_JUNE_AT_EIGHT)], zone: None };
        let table = Table::default().with("time", time).with("gl", vec![99.0]);
        table.save(&folder.path("people").join(name)).unwrap();
    }
    let names = |data| Vec::from_iter(people(folder.path(data)).into_iter().map(|own| own.name));
    assert_eq!([names("people"), names("people/cy.csv.gz")].concat(), ["ana", "ben", "cy", "cy"]);
}

#[test]
fn a_digest_follows_a_persons_rows_alone() {
    let folder = Folder::new();
    let digests = |name: &str, rows: &[String]| {
        folder.write(name, format!("id,time,gl\n{}", rows.concat()));
        Vec::from_iter(people(folder.path(name)).iter().map(|entry| entry.digest().unwrap()))
    };
    let rows = rows(2, 1);
    let (whole, cut) = (digests("whole.csv", &rows), digests("cut.csv", &rows[1..]));
    assert!(whole[0] != cut[0] && whole[1] == cut[1]);
}

#[test]
fn what_cannot_be_read_says_what_to_do() {
    let folder = Folder::new();
    let rows = rows(2, 1).concat();
    let with_more = rows.replace('\n', ",1\n");
    for (table, flags, cause) in [
        (format!("who,time,gl\n{rows}"), "", "--id-column"),
        (format!("id,time,pulse\n{rows}"), "", "--glucose-column"),
        (format!("id,time,cgm,glucose\n{with_more}"), "", "both `cgm` and `glucose`"),
        (format!("id,time,gl\n{rows}"), "--time-column at", "no column `at`"),
        (format!("id,time,gl\n{rows}"), "--tz Mars", "Mars"),
        (format!("id,time,gl\n{rows}"), "--split split.csv", "such as `p9`"),
        (format!("id,time,gl\n{rows}"), "--person p9", "no such person"),
        ("id,time,gl\n".to_owned(), "", "no rows"),
        ("id,time,gl\na,01/02/2024 08:00,99\n".to_owned(), "", "--date-order"),
    ] {
        folder.write("long.csv", table);
        folder.write("split.csv", "person,part\np0,train\np9,test\n");
        folder.refuses(&format!("metrics long.csv {flags}"), cause);
    }
    folder.write("long.csv", format!("id,time,gl\n{rows}"));
    folder.run("metrics long.csv -o metrics.parquet");
    for file in ["long.csv", "metrics.parquet"] {
        folder.refuses(&format!("report {file}"), "lowcast metrics");
    }
}
