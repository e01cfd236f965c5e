//! Zip archives and workbooks.

use std::io::Write;

use lowcast::Carbs::Grams;
use lowcast::Insulin::{Long, Rapid};
use lowcast::import::ImportNoteKind as Kind;
use zip::write::SimpleFileOptions;

use crate::vendors::{GLOOKO, PLAIN, SAMPLES};
use crate::*;

pub const XLSX: &[u8] = include_bytes!("../fixtures/import/plain.xlsx");
pub const XLS: &[u8] = include_bytes!("../fixtures/import/plain.xls");
const TIDEPOOL_XLSX: &[u8] = include_bytes!("../fixtures/import/tidepool.xlsx");

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn every_format_is_read_inside_a_zip_among_other_files() {
    for sample in SAMPLES.iter().map(|sample| sample.as_bytes()).chain([XLSX, XLS]) {
        let inner = zip(&[("data", sample), ("readme.txt", b"Hello"), ("logo", b"\x89PNG\0\0\0")]);
        let imported = import(zip(&[("folder/inner.zip", &inner)]));
        assert_eq!(imported.record, import(sample).record);
        assert!(note(&imported, Kind::OtherFiles).count >= 2);
    }
}

#[test]
fn workbooks_give_what_the_csv_gives() {
    for book in [XLSX, XLS] {
        assert_eq!(import(book).record, import(PLAIN).record);
    }
}

#[test]
fn tidepools_workbook_tells_the_sensors_sheet_from_the_meters() {
    let imported = import(TIDEPOOL_XLSX);
    assert_eq!(values(&imported), [99, 110]);
    assert_eq!(times(&imported)[0], "2024-03-05T08:00:00");
    assert_eq!(
        (meals(&imported), doses(&imported)),
        (vec![Some(Grams(45.0))], vec![(Rapid, Some(2.5))])
    );
}

#[test]
fn glookos_archive_gives_doses_but_not_meter_values_or_totals() {
    let title = GLOOKO.lines().next().unwrap();
    let part = |header, row| format!("{title}\nTimestamp,{header}\n05/03/2024 {row}\n");
    let parts = [
        ("cgm_data_1.csv", GLOOKO.replace("2024-03-05 08", "15/03/2024 08")),
        (
            "bg_data_1.csv",
            part("Glucose Value (mg/dl),Manual Reading,Serial Number", "09:00,180,M,S2"),
        ),
        (
            "Insulin data/bolus_data_1.csv",
            part(
                "Insulin Type,Blood Glucose Input (mg/dl),Carbs Input (g),Carbs Ratio,\
                 Insulin Delivered (U),Initial Delivery (U),Extended Delivery (U),Serial Number",
                "08:03,Normal,180,45,10,2.5,2,0.5,S3",
            ),
        ),
        (
            "Insulin data/insulin_data_1.csv",
            part(
                "Total Bolus (U),Total Insulin (U),Total Basal (U),Serial Number",
                "00:00,20,40,20,S3",
            ),
        ),
        (
            "Manual data/manual_insulin_data_1.csv",
            part("Name,Value,Insulin Type", "22:00,Tresiba,14,"),
        ),
    ];
    let imported = import(zip(&parts.each_ref().map(|(name, text)| (*name, text.as_bytes()))));
    assert_eq!(values(&imported), [99, 110, 39, 401]);
    assert_eq!(meals(&imported), [Some(Grams(45.0))]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5)), (Long, Some(14.0))]);
    let dose_time = imported.record.doses()[0].time.to_string();
    assert_eq!(dose_time, "2024-03-05T08:03:00", "a short table follows the others' date order");
}

#[test]
fn a_spare_sector_in_an_old_workbooks_header_is_passed_over() {
    let mut book = XLS.to_vec();
    let sectors = (book.len() / 512 - 1) as u32;
    book[44] += 1;
    book[80..84].copy_from_slice(&sectors.to_le_bytes());
    assert_eq!(import(zip(&[("book.xls", &book)])).record, import(PLAIN).record);
}
