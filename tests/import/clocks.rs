//! Clock changes and time zones.

use lowcast::ErrorKind;
use lowcast::import::ImportNoteKind as Kind;

use crate::vendors::{LIBREVIEW, NIGHTSCOUT, TIDEPOOL};
use crate::*;

/// Five hours in true order, in which 02:00 to 03:00 happens twice.
pub fn autumn(minutes: i64) -> Vec<(DateTime, u16)> {
    let hour = 60 / minutes as usize;
    shifted(curve("2024-10-27T00:00", minutes, 5 * hour), 3 * hour, -1)
}

/// Sorted by the wall clock, with the second pass listed first at every third time.
fn interleaved(mut rows: Vec<(DateTime, u16)>) -> Vec<(DateTime, u16)> {
    rows.sort_by_key(|row| row.0);
    for index in (1..rows.len()).step_by(3) {
        if rows[index].0 == rows[index - 1].0 {
            rows.swap(index, index - 1);
        }
    }
    rows
}

fn assert_true_order(imported: &Imported, rows: &[(DateTime, u16)], minutes: i64) {
    assert_eq!(values(imported), values_of(rows));
    assert_eq!(times(imported), rows.iter().map(|row| row.0.to_string()).collect::<Vec<_>>());
    assert_eq!(steps(&imported.record), vec![minutes; rows.len() - 1]);
}

#[test]
fn the_repeated_hour_keeps_both_passes_in_true_order() {
    for minutes in [1, 5, 15] {
        let rows = autumn(minutes);
        let newest_first: Vec<_> = rows.iter().rev().copied().collect();
        for written in [rows.clone(), newest_first, interleaved(rows.clone())] {
            assert_true_order(&import(table(&written)), &rows, minutes);
            let with_zone = import_with(zoned("Europe/Madrid"), &[table(&written).as_bytes()]);
            assert_true_order(&with_zone.unwrap(), &rows, minutes);
        }
    }
    assert_eq!(note(&import(table(&interleaved(autumn(15)))), Kind::PassesInferred).count, 8);
}

#[test]
fn the_transmitter_counter_orders_passes_that_the_values_cannot() {
    let mut rows = autumn(5);
    rows.iter_mut().enumerate().for_each(|(index, row)| row.1 = 70 + (index as u16 * 37) % 101);
    let mut counted: Vec<_> = rows.iter().zip((7_200..).step_by(300)).collect();
    counted.sort_by_key(|(row, _)| **row);
    let header =
        "Timestamp (YYYY-MM-DDThh:mm:ss),Event Type,Glucose Value (mg/dL),Transmitter Time\n";
    let lines =
        counted.iter().map(|((time, value), counter)| format!("{time},EGV,{value},{counter}\n"));
    assert_true_order(&import(header.to_owned() + &lines.collect::<String>()), &rows, 5);
}

#[test]
fn a_flight_west_repeats_several_hours() {
    let rows = shifted(curve("2024-05-14T06:00", 15, 60), 36, -3);
    assert_true_order(&import(table(&rows)), &rows, 15);
    let header = LIBREVIEW.lines().nth(2).unwrap().replace("mmol/L", "mg/dL");
    let lines = interleaved(rows.clone())
        .into_iter()
        .map(|(time, value)| format!("\nLibre,A,{time},0,{value}"));
    assert_true_order(&import(header + &lines.collect::<String>()), &rows, 15);
}

#[test]
fn an_export_pasted_under_another_is_no_clock_change() {
    let rows = curve("2024-05-14T06:00", 5, 60);
    assert_true_order(&import(table(&[&rows[..36], &rows[24..]].concat())), &rows, 5);
}

#[test]
fn readings_inside_the_skipped_hour_are_kept() {
    let unchanged = curve("2024-03-31T00:00", 15, 40);
    let in_madrid =
        |rows: &[_]| import_with(zoned("Europe/Madrid"), &[table(rows).as_bytes()]).unwrap();
    assert_true_order(&import(table(&unchanged)), &unchanged, 15);
    assert_true_order(&in_madrid(&unchanged), &unchanged, 15);
    for changed_at in [8, 30] {
        let rows = shifted(unchanged.clone(), changed_at, 1);
        assert_true_order(&in_madrid(&rows), &rows, 15);
    }
}

#[test]
fn meals_from_another_file_follow_the_change() {
    let imported = merged(&[&table(&autumn(5)), "time,carbs\n2024-10-27 03:55,40\n"]);
    assert_eq!(imported.record.meals()[0].time, imported.record.readings().last().unwrap().time);
}

#[test]
fn gmt_plus_four_is_ahead_of_utc() {
    let late = NIGHTSCOUT.replace("1709625900000", "1709672700000");
    assert_eq!(times(&import(&late)), ["2024-03-05T12:00:00", "2024-03-06T01:05:00"]);
    assert_eq!(times(&import(late.replace("GMT+4", "ETC/GMT+4")))[0], "2024-03-05T04:00:00");
}

#[test]
fn a_chosen_zone_beats_the_files_and_the_files_beat_the_fallback() {
    let bare = NIGHTSCOUT.replace("GMT+4", "");
    let mut fallback = ImportOptions::default();
    fallback.fallback_time_zone = Some("Europe/Madrid".to_owned());
    let hour = |options: &ImportOptions, file: &str| {
        times(&import_with(options.clone(), &[file.as_bytes()]).unwrap())[0][11..16].to_owned()
    };
    assert_eq!(hour(&fallback, NIGHTSCOUT), "12:00");
    assert_eq!(hour(&fallback, TIDEPOOL), "08:00");
    assert_eq!(hour(&fallback, &bare), "09:00");
    assert_eq!(hour(&zoned("-03:30"), NIGHTSCOUT), "04:30");
    assert_eq!(hour(&zoned("UTC"), TIDEPOOL), "13:00");
    let imported = import_with(fallback, &[bare.as_bytes()]).unwrap();
    assert!(note(&imported, Kind::FallbackTimeZone).english.contains("Europe/Madrid"));
    assert_eq!(refusal(&bare).kind(), ErrorKind::TimeZoneNeeded);
    let unknown = import_with(zoned("Mars/Olympus"), &[bare.as_bytes()]);
    assert_eq!(unknown.unwrap_err().kind(), ErrorKind::InvalidSetting);
}

#[test]
fn utc_and_wall_clock_copies_of_one_night_are_one() {
    let in_utc = table(&curve("2024-10-26T22:00", 5, 60)).replace(":00,", ":00Z,");
    let on_the_wall = table(&interleaved(autumn(5)));
    for files in [&[in_utc.as_bytes()][..], &[on_the_wall.as_bytes(), in_utc.as_bytes()]] {
        let imported = import_with(zoned("Europe/Madrid"), files).unwrap();
        assert_true_order(&imported, &autumn(5), 5);
        assert_eq!(imported.record.readings()[0].time.elapsed_s(), 1_729_980_000);
    }
}
