//! Any bytes are refused, or give a sound record.

#![no_main]

use std::io::{Cursor, Write};

use libfuzzer_sys::fuzz_target;
use lowcast::Language;
use lowcast::import::{DateOrder, ImportOptions, Importer, from_snapshot, to_snapshot};

const BOOK: &[u8] = include_bytes!("../../tests/fixtures/import/plain.xlsx");
const SHEET: &str = "xl/worksheets/sheet1.xml";

/// A workbook's checksums would stop every mutation at the door, so a bare sheet is packed here.
fn workbook_with(sheet: &[u8]) -> zip::result::ZipResult<Vec<u8>> {
    let mut original = zip::ZipArchive::new(Cursor::new(BOOK))?;
    let mut book = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..original.len() {
        let part = original.by_index_raw(index)?;
        if part.name_raw() != SHEET.as_bytes() {
            book.raw_copy_file(part)?;
        }
    }
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    book.start_file(SHEET, stored)?;
    book.write_all(sheet)?;
    Ok(book.finish()?.into_inner())
}

/// The length picks the options, so that any export is a seed as it is.
fn options(length: usize) -> ImportOptions {
    let mut options = ImportOptions::default();
    options.date_order = Some(DateOrder::DayFirst);
    match length % 3 {
        0 => options.time_zone = Some("Europe/Madrid".to_owned()),
        1 => options.fallback_time_zone = Some("America/New_York".to_owned()),
        _ => options.fallback_time_zone = Some("UTC".to_owned()),
    }
    options
}

fuzz_target!(
    // libFuzzer's own hook would also stop at the workbook reader's panics, which Lowcast catches.
    init: drop(std::panic::take_hook()),
    |bytes: &[u8]| {
        let book = bytes.starts_with(b"<worksheet").then(|| workbook_with(bytes).unwrap());
        let mut importer = Importer::new(options(bytes.len()));
        let added = importer.add("file", Cursor::new(book.as_deref().unwrap_or(bytes)));
        let record = match added.and_then(|()| importer.finish()) {
            Ok(imported) => imported.record,
            Err(error) => return assert!(!error.message(Language::English).is_empty()),
        };
        let readings = record.readings();
        assert!(readings.iter().all(|reading| (13..=700).contains(&reading.mg_dl)));
        assert!(readings.windows(2).all(|two| two[0].time.elapsed_s() < two[1].time.elapsed_s()));
        assert_eq!(from_snapshot(&to_snapshot(&record)).unwrap(), record);
    }
);
