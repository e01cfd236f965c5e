//! Any stored record is refused, or can be stored again and merged. Its checksum is put right
//! first, so that mutations reach what lies behind it.

#![no_main]

use std::io::Cursor;

use libfuzzer_sys::fuzz_target;
use lowcast::import::{ImportOptions, Importer, from_snapshot, to_snapshot};

const EXPORT: &str = "time,glucose\n2024-03-05 08:00,99\n2024-03-05 08:05,110\n";

fuzz_target!(|bytes: &[u8]| {
    let Some((signed, _)) = bytes.split_last_chunk::<8>() else { return };
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let checksum = signed.iter().fold(0xcbf2_9ce4_8422_2325, mix).to_le_bytes();
    let Ok(record) = from_snapshot(&[signed, &checksum].concat()) else { return };
    assert_eq!(from_snapshot(&to_snapshot(&record)).unwrap(), record);

    let mut importer = Importer::new(ImportOptions::default());
    importer.add_record(record);
    importer.add("export", Cursor::new(EXPORT)).unwrap();
    assert!(!importer.finish().unwrap().record.readings().is_empty());
});
