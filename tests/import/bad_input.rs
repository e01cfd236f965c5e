//! Files that cannot be read, wholly or in part, and the limits.

use std::io::{self, Read, Seek, SeekFrom};

use lowcast::import::ImportNoteKind as Kind;
use lowcast::{ErrorKind, Language};

use crate::containers::{XLS, XLSX, zip};
use crate::vendors::{APPLE_HEALTH, NIGHTSCOUT, PLAIN, TANDEM};
use crate::*;

fn assert_refused(file: impl AsRef<[u8]>, kind: ErrorKind, cause: &str) {
    let error = refusal(file);
    assert_eq!(error.kind(), kind, "{error}");
    assert!(
        error.to_string().starts_with("file: ") && error.to_string().contains(cause),
        "{error}"
    );
    assert_ne!(error.message(Language::Spanish), error.message(Language::English));
}

#[test]
fn empty_binary_and_foreign_files_are_named() {
    for empty in ["", " \r\n", "\u{feff}", "[]"] {
        assert_refused(empty, ErrorKind::EmptyFile, "empty");
    }
    let noise: Vec<_> =
        (0..5_000u32).map(|n| (n.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
    for (file, cause) in [
        (&noise[..], "binary"),
        (&[0; 100], "binary"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\r", "picture"),
        (b"Dear doctor,\nmy glucose was 120 on 2024-03-15.\n", "not a sensor export"),
        (b"time,temperature\n2024-03-15 08:00,21.5\n", "headed as glucose"),
        (b"date,glucose\n2024-03-15,99\n2024-03-16,110\n", "dates and times"),
        (b"{\"name\": \"lowcast\"}", "Nightscout or Tidepool"),
        (b"<html></html>", "web page"),
        (&zip(&[("a", b"Hello"), ("b", b"")]), "Nothing in this archive"),
        (
            b"id,time,gl\na,2024-03-15 08:00,99\na,2024-03-15 08:05,99\nb,2024-03-15 08:00,99\n",
            "line 4",
        ),
    ] {
        assert_refused(file, ErrorKind::UnknownFormat, cause);
    }
}

#[test]
fn a_file_with_no_readings_says_what_it_held() {
    assert_refused("time,glucose\n", ErrorKind::NoReadings, "no sensor readings");
    assert_refused(TANDEM.replace("EGV", "BG"), ErrorKind::NoReadings, "Strip values");
}

#[test]
fn a_file_cut_short_is_not_taken_for_whole() {
    let archive = zip(&[("plain.csv", PLAIN.as_bytes())]);
    for file in [NIGHTSCOUT.as_bytes(), APPLE_HEALTH.as_bytes(), &archive, XLSX, XLS] {
        assert_refused(&file[..file.len() / 2], ErrorKind::DamagedFile, "cut short");
    }
    for file in [
        "time,glucose\n2024-03-15 08:00,245\n2024-03-15 08:05,25",
        "time,glucose,trend\n2024-03-15 08:00,245,up\n2024-03-15 08:05,25",
    ] {
        let imported = import(file);
        assert_eq!(
            (values(&imported), &note(&imported, Kind::CutShort).lines),
            (vec![245], &vec![3])
        );
    }
}

#[test]
fn the_note_gives_reasons_and_lines_in_both_languages() {
    let imported = import(
        "time,glucose\n\n2024-03-15 08:00,99\n2024-02-30 08:05,99\n####,99\n2024-03-15 08:15,?!\n\
         2024-03-15 08:20,9999\n2024-03-15 08:25,110\n",
    );
    assert_eq!(
        note(&imported, Kind::Read).english,
        "Read as a plain table: 2 readings, 0 meals, 0 doses."
    );
    assert_eq!(note(&imported, Kind::UnreadableValue).lines, [6]);
    assert_eq!(note(&imported, Kind::ImpossibleValue).lines, [7]);
    let times = note(&imported, Kind::UnreadableTime);
    assert!(times.message(Language::English).ends_with("date and time: 2 (lines 4, 5)."));
    assert!(times.message(Language::Spanish).ends_with("hora legibles: 2 (líneas 4, 5)."));
}

/// Claims a size, and fails the test if anything reads it.
struct Huge(u64);

impl Read for Huge {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("a file over the limit was read")
    }
}

impl Seek for Huge {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Ok(self.0)
    }
}

#[test]
fn input_past_a_limit_is_refused() {
    let error =
        Importer::new(ImportOptions::default()).add("huge", Huge(8_000_000_001)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooLarge);

    let nested =
        |depth| (0..depth).fold(PLAIN.as_bytes().to_vec(), |inner, _| zip(&[("a", &inner)]));
    assert_eq!(values(&import(nested(3))).len(), 3);
    assert_refused(nested(4), ErrorKind::TooLarge, "3 archives");
    assert_refused(zip(&[("a", &vec![b'\n'; 21_000_000])]), ErrorKind::TooLarge, "250 times");
    assert_refused("[".repeat(100_000), ErrorKind::TooLarge, "32 levels");
    assert_refused(
        format!("[{{\"a\":\"{}\"}}]", "x".repeat(9_000_000)),
        ErrorKind::TooLarge,
        "8 MB",
    );
    assert_refused(PLAIN.to_owned() + &"x".repeat(70_000), ErrorKind::TooLarge, "in a line");
}

#[test]
fn what_lies_past_a_limit_is_never_passed_over() {
    let commas = ",".repeat(1_000);
    assert_eq!(values(&import(PLAIN.replace('\n', &format!("{commas}\n")))).len(), 3);
    for file in [
        format!("time{commas}glucose\n2024-03-15 08:00{commas}99\n"),
        format!("time,glucose{commas}carbs\n2024-03-15 08:00,99{commas}45\n"),
    ] {
        assert_refused(file, ErrorKind::TooLarge, "1000 columns");
    }
    let padded = |bytes| {
        APPLE_HEALTH.replacen("<Record ", &format!("<Record device=\"{}\" ", "x".repeat(bytes)), 1)
    };
    assert_eq!(import(padded(1_000_000)).record, import(APPLE_HEALTH).record);
    assert_refused(padded(9_000_000), ErrorKind::TooLarge, "8 MB");
}

#[test]
fn a_database_and_a_damaged_workbook_are_named_inside_a_zip() {
    let database = |table: &str| [b"SQLite format 3\0", &[0; 200][..], table.as_bytes()].concat();
    let xdrip = zip(&[("a.sqlite", &database("BgReadings")), ("readme", b"Hello")]);
    assert_refused(xdrip, ErrorKind::UnknownFormat, "xDrip+");
    assert_refused(database("notes"), ErrorKind::UnknownFormat, "database");
    let book = include_bytes!("../fixtures/import/damaged-strings.zip");
    assert_refused(book, ErrorKind::DamagedFile, "book.xls: The Excel workbook");
}
