//! Seeded mutations of samples of every reader. `LOWCAST_FUZZ` sets how many a reader gets, and
//! `LOWCAST_FUZZ_FROM` the first seed.

use std::panic;

use lowcast::forecast::{Adjustment, Model};
use lowcast::import::{from_snapshot, to_snapshot};
use rand::SeedableRng;

use crate::clocks::autumn;
use crate::containers::{XLS, XLSX, zip};
use crate::damage::*;
use crate::vendors::*;
use crate::*;

pub const MODELS: [&[u8]; 5] = [
    include_bytes!("../fixtures/models-1/dense.safetensors"),
    include_bytes!("../fixtures/models-1/gat.safetensors"),
    include_bytes!("../fixtures/models-1/image.safetensors"),
    include_bytes!("../fixtures/models-1/lstm.safetensors"),
    include_bytes!("../fixtures/models-1/scalogram.safetensors"),
];
pub const FIT: &[u8] = include_bytes!("../fixtures/fits-1/low_24h.safetensors");

const HUPA_UCM: &str = "time;glucose;calories;heart_rate;steps;basal_rate;bolus_volume_delivered;carb_input\n\
    2019-03-05T08:00:00;40;1;80;0;0.1;0;0\n2019-03-05T08:05:00;40;1;80;0;0.1;2;4\n\
    2019-03-05T08:10:00;40;1;80;0;0.1;0;0\n2019-03-05T08:15:00;43.5;1;80;0;0.1;0;0\n";
const SHANGHAI: &str = "Date\tCGM (mg / dl)\tCBG (mg / dl)\tDietary intake\tInsulin dose - s.c.\n\
    2021-07-30 16:43\t99\t180\tRice 100 g\tNovolin R, 4 IU; insulin glargine, 19 IU\n";
const NIGHTSCOUT_TABLE: &str = "2024-03-05T08:05:00.000Z,1709625900000,110,Flat,a\n\
    2024-03-05T08:00:00.000Z,1709625600000,38,Flat,a\n";
const TIDEPOOL_TABLE: &str = "Zulu Time,Timezone Offset,Type,Value,Units,Normal\n\
    2024-03-15 08:00,60,cbg,99,mg/dL,\n2024-03-15 08:01,60,bolus,,,2\n";

/// Gives the reader damaged copies of its samples, each with the whole one. It says whether it
/// took the copy, and may refuse any; but it must take some, or the damage never got inside.
fn survive(samples: &[impl AsRef<[u8]>], damage: Damage, read: fn(&[u8], &[u8], u64) -> bool) {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let (first, count): (u64, u64) =
        (setting("LOWCAST_FUZZ_FROM", 0), setting("LOWCAST_FUZZ", 300));
    let (mut taken, mut panicked) = (0, Vec::new());
    for seed in first..first + count {
        let whole = samples[seed as usize % samples.len()].as_ref();
        let bytes = damage(whole, &mut Random::seed_from_u64(seed));
        match panic::catch_unwind(|| read(&bytes, whole, seed)) {
            Ok(is_taken) => taken += usize::from(is_taken),
            Err(_) => panicked.push(seed),
        }
    }
    println!("{count} inputs, of which {taken} were read");
    assert_eq!(panicked, [0; 0], "these seeds panicked");
    assert!(taken > 0);
}

fn is_sound(outcome: Result<Imported>) -> bool {
    let Ok(Imported { record, .. }) = outcome else { return false };
    assert!(record.readings().is_sorted_by(|a, b| a.time.elapsed_s() < b.time.elapsed_s()));
    assert_eq!(from_snapshot(&to_snapshot(&record)).unwrap(), record);
    true
}

/// One copy in four is merged with the whole file.
fn export(bytes: &[u8], whole: &[u8], seed: u64) -> bool {
    let files = if seed % 32 < 8 { &[bytes, whole][..] } else { &[bytes] };
    let outcome = import_with(zoned("Europe/Madrid"), files);
    assert!(outcome.iter().flat_map(values).all(|mg_dl| (13..=700).contains(&mg_dl)));
    is_sound(outcome)
}

macro_rules! text_readers {
    ($($reader:ident $samples:expr;)*) => {$(
        #[test]
        fn $reader() {
            survive(&$samples, mutate, export);
        }
    )*};
}

text_readers! {
    apple_health [APPLE_HEALTH];
    carelink [CARELINK, CARELINK_2015];
    clarity [CLARITY];
    dexcom_studio [DEXCOM_STUDIO];
    glooko [GLOOKO];
    hupa_ucm [HUPA_UCM];
    libre [LIBREVIEW, LIBRE_DESKTOP];
    nightscout [NIGHTSCOUT, NIGHTSCOUT_TABLE];
    shanghai [SHANGHAI];
    tandem [TANDEM];
    tidepool [TIDEPOOL, TIDEPOOL_TABLE];
    xdrip [XDRIP];
    yourloops [YOURLOOPS];
}

#[test]
fn plain_tables() {
    let rows = curve("2024-03-15T08:00", 5, 16).into_iter().zip([1, 2].into_iter().cycle());
    let rows: String =
        rows.map(|((time, v), who)| format!("{time},{v},{v},{who},sleep\n")).collect();
    let grouped = format!("Export\ntime,value 1,value 2,arm,event\n{rows}");
    survive(&[PLAIN, LOG, NIGHTSCOUT_EXPORTER, &table(&autumn(15)), &grouped], mutate, export);
}

#[test]
fn encodings() {
    let utf_16 = |bytes: fn(u16) -> [u8; 2]| LIBRE_DESKTOP.encode_utf16().flat_map(bytes).collect();
    let legacy = encoding_rs::WINDOWS_1252.encode(LIBRE_DESKTOP).0.into_owned();
    survive(&[utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes), legacy], overwrite, export);
}

#[test]
fn archives() {
    let inner = zip(&[("xdrip.csv", XDRIP.as_bytes())]);
    survive(&[zip(&[("inner.zip", &inner)]), inner], overwrite, export);
}

#[test]
fn xlsx() {
    survive(&[XLSX], mutate_part, export);
}

#[test]
fn xls() {
    survive(&[XLS], overwrite, export);
}

#[test]
fn snapshots() {
    let second = include_bytes!("../fixtures/import/snapshot-2.bin").to_vec();
    let records = [import(LIBREVIEW), import(table(&autumn(15))), import(TIDEPOOL)];
    let third = include_bytes!("../fixtures/import/snapshot-3.bin").to_vec();
    let samples =
        [&records.map(|imported| to_snapshot(&imported.record))[..], &[second, third]].concat();
    survive(&samples, mutate_snapshot, |bytes, _, _| {
        let Ok(record) = from_snapshot(bytes) else { return false };
        assert_eq!(from_snapshot(&to_snapshot(&record)).unwrap(), record);
        let mut importer = Importer::new(ImportOptions::default());
        importer.add_record(record);
        importer.add("export", Cursor::new(XDRIP)).unwrap();
        importer.finish().is_ok()
    });
}

#[test]
fn models() {
    survive(&MODELS, mutate_model, |bytes, _, _| {
        let Ok(model) = Model::from_bytes(bytes) else { return false };
        let again = Model::from_bytes(&model.to_bytes().unwrap()).unwrap();
        assert_eq!((again.header.spec, again.members), (model.header.spec, model.members));
        true
    });
}

#[test]
fn fits() {
    let own_file = Adjustment::from_bytes(FIT).unwrap().to_bytes().unwrap();
    survive(&[own_file], mutate_model, |bytes, _, _| Adjustment::from_bytes(bytes).is_ok());
}
