//! A table of several people is refused, and one person's is not.

use lowcast::ErrorKind;
use lowcast::import::ImportNoteKind as Kind;

use crate::clocks::autumn;
use crate::containers::zip;
use crate::*;

type Rows = Vec<(DateTime, u16)>;

fn later(rows: Rows, minutes: i64) -> Rows {
    rows.into_iter().map(|(time, value)| (time + minutes.minutes(), value)).collect()
}

/// A second sensor on the same person: a tenth higher, with noise of its own.
fn second_sensor(rows: &Rows) -> Rows {
    let noisy =
        |(&(time, value), n): (&(DateTime, u16), u16)| (time, value + value / 10 + n * 7 % 9);
    rows.iter().zip(0..).map(noisy).collect()
}

fn long_table(column: &str, series: &[Rows], is_sorted: bool) -> String {
    let labelled = series.iter().zip(11..).flat_map(|(rows, n)| rows.iter().map(move |r| (r, n)));
    let mut rows: Vec<_> = labelled.collect();
    if is_sorted {
        rows.sort_by_key(|(row, _)| row.0);
    }
    let lines = rows.iter().map(|((time, value), n)| format!("{n},{time},{value}\n"));
    format!("{column},time,gl\n{}", lines.collect::<String>())
}

fn wide_table(header: &str, first: &Rows, second: &Rows) -> String {
    let lines = first.iter().zip(second).map(|(a, b)| format!("{},{},{}\n", a.0, a.1, b.1));
    format!("time,{header}\n{}", lines.collect::<String>())
}

#[track_caller]
fn assert_people(file: impl AsRef<[u8]>, column: &str) {
    let error = refusal(file);
    let text = error.to_string();
    assert_eq!(error.kind(), ErrorKind::UnknownFormat, "{text}");
    assert!(text.contains("several people") && text.contains(&format!("\"{column}\"")), "{text}");
}

#[test]
fn a_column_whose_values_each_carry_a_series_is_named() {
    for column in ["id", "DeidentID", "SUBJID", "p_num", "PtID", "record_id", "kdo", "x"] {
        // On the same minutes, between each other's, a day apart, and months apart.
        for apart in [0, 2, 1_440, 100_000] {
            let people: Vec<_> = (0..3).map(|n| later(person(n), n as i64 * apart)).collect();
            for is_sorted in [false, true] {
                assert_people(long_table(column, &people, is_sorted), column);
            }
        }
    }
}

#[test]
fn people_are_found_however_few_many_or_unequal() {
    let short = |seed| person(seed)[..12].to_vec();
    let many: Vec<_> = (0..80).map(short).collect();
    assert_people(long_table("code", &many, true), "code");
    assert_people(long_table("code", &[person(1), short(2)], true), "code");
    let next_days = [person(1), later(person(2), 3 * 1_440)];
    assert_people(long_table("DeidentID", &next_days, true), "DeidentID");
    let devices = long_table("serial", &[person(1), person(2), person(3)], true);
    assert_people(zip(&[("cohort.csv", devices.as_bytes())]), "serial");
}

#[test]
fn people_with_no_column_of_their_own_show_by_disagreeing() {
    let (first, second) = (person(1), person(2));
    let mut sorted = [first.clone(), second.clone()].concat();
    sorted.sort_by_key(|row| row.0);
    assert_people(table(&sorted), "glucose");
    assert_people(table(&first) + &table(&later(second, 2)), "glucose");
}

#[test]
fn a_column_for_each_person_is_refused() {
    for (header, second) in [
        ("glucose_1,glucose_2", "glucose_2"),
        ("Ann (mg/dL),Bob (mg/dL)", "Bob (mg/dL)"),
        ("Patient 1 CGM,Patient 2 CGM", "Patient 2 CGM"),
        ("Ann,Bob", "Bob"),
    ] {
        assert_people(wide_table(header, &person(1), &person(2)), second);
    }
}

#[test]
fn a_study_column_is_heeded_in_a_vendors_table() {
    let file = long_table("Subject", &[person(1), person(2)], false).replace("\n1", "\nEGV,,1");
    let header =
        "Event Type,Event Subtype,Subject,Timestamp (YYYY-MM-DDThh:mm:ss),Glucose Value (mg/dL)";
    assert_people(file.replace("Subject,time,gl", header), "Subject");
}

#[test]
fn one_persons_sensors_days_and_labels_are_not_people() {
    let rows = person(1);
    let halves = |gap| [rows[..400].to_vec(), later(rows[400..].to_vec(), gap)];
    for (column, gap) in [("sensor_id", 120), ("visit", 100_000), ("x", 0), ("x", 120)] {
        let imported = import(long_table(column, &halves(gap), true));
        assert_eq!(values(&imported), values_of(&rows), "{column}");
    }
    for column in ["device", "arm"] {
        let both = [rows.clone(), second_sensor(&rows)];
        assert_eq!(values(&import(long_table(column, &both, true))), values_of(&rows), "{column}");
    }
    let by_range = [true, false].map(|is_high| {
        rows.iter().copied().filter(|row| (row.1 > 140) == is_high).collect::<Rows>()
    });
    let numbered: Vec<_> = rows.iter().map(|&row| vec![row]).collect();
    for (column, series) in [("x", &by_range[..]), ("range_id", &by_range), ("id", &numbered)] {
        assert_eq!(values(&import(long_table(column, series, true))), values_of(&rows), "{column}");
    }
    let night = autumn(5);
    let passes = [night[..36].to_vec(), night[36..].to_vec()];
    assert_eq!(values(&import(long_table("x", &passes, true))), values_of(&night));
}

#[test]
fn a_second_column_of_the_same_person_is_noted() {
    let rows = person(1);
    let in_mmol_l = rows.iter().map(|&(time, value)| (time, (value + 9) / 18)).collect();
    for (header, second) in [
        ("Dexcom GL,Libre GL", second_sensor(&rows)),
        ("glucose left,glucose right", second_sensor(&rows)),
        ("glucose (mg/dL),glucose (mmol/L)", in_mmol_l),
    ] {
        let imported = import(wide_table(header, &rows, &second));
        assert_eq!(values(&imported), values_of(&rows), "{header}");
        assert_eq!(note(&imported, Kind::Overlap).count, rows.len());
    }
}

#[test]
fn a_second_column_may_first_hold_glucose_on_a_later_page() {
    let rows = person(1);
    let first_page = table(&rows[..20]).replace('\n', ",off\n").replacen(",off", ",glucose 2", 1);
    let rest = rows[20..].to_vec();
    let imported = import(first_page + &wide_table("glucose,glucose 2", &rest, &rest));
    assert_eq!(values(&imported), values_of(&rows));
}
