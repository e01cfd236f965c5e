//! Units and markers.

use lowcast::ErrorKind;
use lowcast::glucose::Unit;
use lowcast::import::ImportNoteKind as Kind;

use crate::*;

fn column(header: &str, cells: &[&str]) -> String {
    let rows = curve("2024-03-15T08:00", 5, cells.len()).into_iter().zip(cells);
    rows.fold(format!("time,{header}\n"), |file, ((time, _), cell)| {
        format!("{file}{time},{cell}\n")
    })
}

#[test]
fn highs_in_unmarked_mmol_never_become_lows() {
    let imported = import(column("glucose", &["20", "22.5", "25", "27.8"]));
    assert_eq!(values(&imported), [360, 405, 450, 501]);
    assert_eq!((imported.unit, note(&imported, Kind::UnitInferred).count), (Unit::MmolL, 4));
}

#[test]
fn stray_mmol_rows_in_a_mg_table_are_left_out() {
    let imported = import(column("glucose mg/dL", &["120", "130", "140", "18.5", "22", "150"]));
    assert_eq!(values(&imported), [120, 130, 140, 150]);
    assert_eq!(note(&imported, Kind::ImpossibleValue).lines, [5, 6]);
}

#[test]
fn a_wrong_header_is_noticed() {
    for (header, cells) in [("glucose (mmol/L)", ["99", "180"]), ("glucose (mg/dL)", ["5.5", "10"])]
    {
        let imported = import(column(header, &cells));
        assert_eq!(values(&imported), [99, 180]);
        assert_eq!(note(&imported, Kind::UnitCorrected).count, 2);
    }
}

#[test]
fn an_open_unit_is_asked_for() {
    for cells in [&["22", "25", "27"][..], &["5.5", "6.1", "120", "130"], &["0.99", "1.20"]] {
        assert_eq!(refusal(column("glucose", cells)).kind(), ErrorKind::UnitNeeded, "{cells:?}");
    }
    let mut options = ImportOptions::default();
    options.unit = Some(Unit::MmolL);
    let files = [column("glucose", &["22"]), table(&curve("2024-03-16T08:00", 5, 1))];
    let imported = import_with(options, &[files[0].as_bytes(), files[1].as_bytes()]).unwrap();
    assert_eq!(values(&imported), [396, 300], "the answer is only for the file that asked");
}

#[test]
fn the_edges_of_the_range_in_mmol_are_inside_it() {
    assert_eq!(values(&import(column("mmol/L", &["3.9", "10.0", "3.0"]))), [70, 180, 54]);
}

#[test]
fn markers_count_as_out_of_range() {
    let cells = ["Low", "HI", "<40", "> 22.2", "Niedrig", "Alto", "100 mg/dL", "n/a", "4. Mai"];
    let imported = import(column("glucose", &cells));
    assert_eq!(values(&imported), [39, 401, 39, 401, 39, 401, 100]);
    assert_eq!(note(&imported, Kind::OutOfRange).count, 6);
    assert_eq!(note(&imported, Kind::UnreadableValue).lines, [10]);
}
