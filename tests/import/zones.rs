//! The rank of the evidence for the person's clock.

use lowcast::ErrorKind;
use lowcast::import::ImportNoteKind as Kind;

use crate::*;

/// From noon UTC on 15 July to noon on 15 January before it.
const WINTER: i64 = -182 * 24 * 60;

fn on_device(zone: &str, file: &str) -> Result<Imported> {
    let mut options = ImportOptions::default();
    options.fallback_time_zone = Some(zone.to_owned());
    import_with(options, &[file.as_bytes()])
}

fn hours(imported: &Imported) -> Vec<String> {
    times(imported).iter().map(|time| time[11..16].to_owned()).collect()
}

fn profile(zone: &str, start: &str, by: &str) -> String {
    format!(
        r#"{{"defaultProfile":"a","startDate":"{start}T00:00:00Z","enteredBy":"{by}","store":{{"a":{{"timezone":"{zone}"}}}}}}"#
    )
}

#[test]
fn an_entrys_own_offset_beats_the_profile_and_places_its_meals() {
    let meal = r#"{"created_at":"2024-07-15T11:00:00Z","carbs":30,"utcOffset":0}"#;
    for own in [r#","utcOffset":330"#, r#","dateString":"2024-07-15T17:30:00+0530""#] {
        for (zone, is_conflict) in [("UTC", false), ("Asia/Kolkata", false), ("Europe/Oslo", true)]
        {
            let file =
                entry(0, 99, own) + &entry(5, 99, "") + meal + &profile(zone, "2024-01-01", "");
            let imported = import(file);
            assert_eq!(hours(&imported), ["17:30", "17:35"], "{zone}");
            assert_eq!(imported.record.meals()[0].time.to_string(), "2024-07-15T16:30:00");
            assert_eq!(has_note(&imported, Kind::TimeZoneConflict), is_conflict, "{zone}");
        }
    }
}

#[test]
fn the_option_beats_everything_and_says_so() {
    let file = entry(0, 99, r#","utcOffset":330"#);
    let imported = import_with(zoned("Europe/Madrid"), &[file.as_bytes()]).unwrap();
    assert_eq!(hours(&imported), ["14:00"]);
    assert!(note(&imported, Kind::TimeZoneConflict).english.contains("UTC+05:30"));
}

#[test]
fn a_default_utc_is_no_evidence() {
    let file = entry(0, 99, r#","utcOffset":0"#) + &profile("UTC", "1970-01-01", "");
    assert_eq!(refusal(&file).kind(), ErrorKind::TimeZoneNeeded);
    let imported = on_device("Asia/Tokyo", &file).unwrap();
    assert_eq!(hours(&imported), ["21:00"]);
    assert!(has_note(&imported, Kind::FallbackTimeZone));
}

#[test]
fn each_profile_holds_from_its_start() {
    let profiles =
        [profile("ETC/GMT+7", "2024-03-10", "Loop"), profile("ETC/GMT+8", "2024-02-01", "Loop")];
    for order in [[0, 1], [1, 0]] {
        let file =
            entry(WINTER, 99, "") + &entry(0, 99, "") + &profiles[order[0]] + &profiles[order[1]];
        let imported = on_device("Europe/Madrid", &file).unwrap();
        assert_eq!(hours(&imported), ["04:00", "05:00"]);
        assert!(note(&imported, Kind::TimeZoneConflict).english.contains("Europe/Madrid"));
    }
}

#[test]
fn the_sign_of_gmt_is_told_or_asked_for() {
    let file = |by| entry(0, 99, "") + &profile("GMT+5", "2024-04-01", by);
    assert_eq!(hours(&on_device("America/Chicago", &file("Loop")).unwrap()), ["07:00"]);
    assert_eq!(hours(&on_device("Asia/Karachi", &file("Loop")).unwrap()), ["17:00"]);
    assert_eq!(on_device("UTC", &file("Loop")).unwrap_err().kind(), ErrorKind::TimeZoneNeeded);
    assert!(note(&import(file("")), Kind::TimeZoneConflict).english.contains("GMT+5"));
    let with_own = file("Loop") + &entry(WINTER, 99, r#","utcOffset":-360"#);
    assert_eq!(hours(&import(with_own)), ["06:00", "07:00"]);
}

#[test]
fn an_offset_of_zero_is_londons_winter_only_beside_its_summer() {
    let file = |offset| entry(WINTER, 99, r#","utcOffset":0"#) + &entry(0, 99, offset);
    assert_eq!(hours(&import(file(r#","utcOffset":60"#))), ["12:00", "13:00"]);
    let berlin = on_device("Europe/Berlin", &file(r#","utcOffset":120"#)).unwrap();
    assert_eq!(hours(&berlin), ["13:00", "14:00"]);
}

#[test]
fn apple_healths_offset_is_only_that_of_the_day_of_export() {
    let file = |january: &str, july: &str| {
        let record = |day, zone| {
            format!(
                r#"<Record type="HKQuantityTypeIdentifierBloodGlucose" unit="mg/dL" startDate="2024-{day} 14:00:00 +0200" value="99"><MetadataEntry key="HKTimeZone" value="{zone}"/></Record>"#
            )
        };
        format!("<HealthData>{}{}</HealthData>", record("01-15", january), record("07-15", july))
    };
    assert_eq!(hours(&import(file("Asia/Tokyo", "Europe/Rome"))), ["21:00", "14:00"]);
    assert_eq!(hours(&import(file("", "Europe/Rome"))), ["13:00", "14:00"]);
    assert_eq!(hours(&on_device("Europe/Rome", &file("", "")).unwrap()), ["13:00", "14:00"]);
    let unknown = on_device("UTC", &file("", "")).unwrap();
    assert_eq!(hours(&unknown), ["14:00", "14:00"]);
    assert!(note(&unknown, Kind::FallbackTimeZone).english.contains("day of export"));
}

#[test]
fn a_column_gives_the_offset_in_any_unit() {
    for cell in ["-210", "-3.5", "-12600", "-03:30", "-0330", "America/St_Johns"] {
        let file = format!("time,timezone offset,glucose\n2024-01-15T12:00:00Z,{cell},99\n");
        assert_eq!(hours(&import(file)), ["08:30"], "{cell}");
    }
    let tidepool = r#"{"type":"cbg","time":"2024-01-15T12:00:00Z","deviceTime":"2024-01-15T08:31:00","value":99}"#;
    assert_eq!(hours(&import(tidepool)), ["08:30"]);
}
