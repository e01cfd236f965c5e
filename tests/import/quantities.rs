//! Values under a bare heading: glucose, another quantity, or nobody knows.

use lowcast::ErrorKind;
use lowcast::import::ImportNoteKind as Kind;

use crate::containers::zip;
use crate::*;

fn bare(title: &str) -> String {
    title.to_owned()
        + &table(&curve("2024-03-15T00:00", 5, 30)).replace("time,glucose", "Time,Value")
}

fn named(name: &str, file: &str) -> Imported {
    let mut importer = Importer::new(ImportOptions::default());
    importer.add(name, Cursor::new(file)).unwrap();
    importer.finish().unwrap()
}

#[test]
fn a_title_that_names_another_quantity_is_quoted() {
    for (title, quoted) in [
        ("Heart rate (bpm)\n", "Heart rate (bpm)"),
        ("Export of 2024-03-16\nHerzfrequenz,\n\n", "Herzfrequenz"),
        ("Metric,Frecuencia cardíaca\n", "Frecuencia cardíaca"),
        ("# SpO2 %\n", "# SpO2 %"),
        ("Skin temperature\n", "Skin temperature"),
        ("Triglycerides (mg/dL)\n", "Triglycerides (mg/dL)"),
    ] {
        let error = refusal(bare(title));
        assert_eq!(error.kind(), ErrorKind::UnknownFormat, "{error}");
        assert!(error.to_string().contains(&format!("\"{quoted}\"")), "{error}");
    }
    for file in [
        bare("").replace("Value", "Oxygen level"),
        bare("").replace("Value\n", "Value\n,bpm\n"),
        bare("").replace('\n', " bpm\n").replace("Value bpm", "Value"),
        bare("Pulse\n").replace("Time,Value\n", ""),
        bare("Pulse\n") + &bare(""),
        bare("Pulse\nDetails,Values\n"),
    ] {
        assert!(refusal(&file).to_string().contains("not glucose"), "{file}");
    }
}

#[test]
fn another_quantity_beside_glucose_is_left_out() {
    let glucose = curve("2024-03-16T00:00", 5, 20);
    let (titled, plain) =
        (table(&glucose).replace("time,glucose", "Glucose\nTime,Value"), table(&glucose));
    for file in [bare("Heart rate\n") + &titled, titled + &bare("Heart rate\n")] {
        let imported = import(&file);
        assert_eq!(values(&imported), values_of(&glucose), "{file}");
        assert_eq!(note(&imported, Kind::OtherRows).count, 30);
    }
    let imported = import(zip(&[("heart_rate.csv", bare("").as_bytes()), ("a", plain.as_bytes())]));
    assert_eq!(values(&imported), values_of(&glucose));
    assert_eq!(note(&imported, Kind::OtherFiles).count, 1);
}

#[test]
fn values_that_nothing_names_are_read_with_a_note() {
    for file in [
        bare(""),
        bare("My export\nWeight: 70 kg\n"),
        bare("Glucose and heart rate\n"),
        bare("").replace("Time,Value\n", ""),
    ] {
        assert_eq!(note(&import(&file), Kind::UnnamedValues).count, 30, "{file}");
    }
}

#[test]
fn any_word_for_glucose_or_its_unit_settles_it() {
    let with_column = |name: &str, cell: &str| {
        bare("").replace('\n', &format!(",{cell}\n")).replacen(cell, name, 1)
    };
    for (name, file) in [
        ("a", bare("Blood sugar\n")),
        ("a", bare("Dexcom export\n")),
        ("a", bare("").replace("Value", "Value (mg/dL)")),
        ("a", bare("").replace("Time", "bg_ts")),
        ("a", bare("Heart rate study\n").replace("Value", "Glucose")),
        ("a", with_column("Unit", "mg/dL")),
        ("a", with_column("Type", "CGM")),
        ("march/glucose.csv", bare("")),
    ] {
        let imported = named(name, &file);
        assert_eq!(values(&imported).len(), 30, "{file}");
        assert!(!has_note(&imported, Kind::UnnamedValues), "{file}");
    }
}
