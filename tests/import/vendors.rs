//! Each format's readings, meals and doses, and what it must leave out.

use lowcast::Carbs::{Grams, Servings};
use lowcast::Insulin::{Long, Rapid};
use lowcast::glucose::Unit;
use lowcast::import::ImportNoteKind as Kind;

use crate::*;

macro_rules! samples {
    ($($name:ident $file:literal)*) => {
        $(pub const $name: &str = include_str!(concat!("../fixtures/import/", $file));)*
        pub const SAMPLES: &[&str] = &[$($name),*];
    };
}

samples! {
    APPLE_HEALTH "apple-health.xml"
    CARELINK "carelink.csv"
    CARELINK_2015 "carelink-2015.csv"
    CLARITY "clarity-fr.csv"
    DEXCOM_STUDIO "dexcom-studio.txt"
    GLOOKO "glooko.csv"
    LIBRE_DESKTOP "libre-desktop-es.txt"
    LIBREVIEW "libreview-de.csv"
    NIGHTSCOUT "nightscout.json"
    NIGHTSCOUT_EXPORTER "nightscout-exporter.csv"
    PLAIN "plain.csv"
    TANDEM "tandem.csv"
    TIDEPOOL "tidepool.json"
    XDRIP "xdrip.csv"
    YOURLOOPS "yourloops.csv"
    LOG "log.csv"
}

#[test]
fn libreview_keeps_history_and_events_but_not_scans_or_strips() {
    let imported = import(LIBREVIEW);
    assert_eq!(values(&imported), [99, 110]);
    assert_eq!(times(&imported)[0], "2024-03-05T08:00:00", "the title's date tells the order");
    assert_eq!(meals(&imported), [Some(Grams(45.0)), Some(Servings(3.0)), None]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5)), (Rapid, None), (Long, Some(14.0))]);
    assert_eq!(imported.unit, Unit::MmolL);
}

#[test]
fn libreview_is_known_by_its_shape_in_an_unknown_language() {
    let header = LIBREVIEW.lines().nth(2).unwrap();
    let imported = import(LIBREVIEW.replace(header, &["ข้อมูล"; 19].join(",")));
    assert_eq!(imported.record, import(LIBREVIEW).record);
}

#[test]
fn libre_desktop_has_servings_and_logs_its_clock_changes() {
    let imported = import(LIBRE_DESKTOP);
    assert_eq!(times(&imported), ["2024-03-31T02:15:00", "2024-03-31T03:30:00"]);
    assert_eq!(steps(&imported.record), [15]);
    assert_eq!(meals(&imported), [Some(Servings(1.5))]);
    assert_eq!(doses(&imported), [(Rapid, Some(3.0)), (Long, None)]);
}

#[test]
fn clarity_leaves_out_alert_thresholds_and_calibrations() {
    let imported = import(CLARITY);
    assert_eq!(values(&imported), [99, 110, 39]);
    assert_eq!(meals(&imported), [Some(Grams(45.0))]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5)), (Long, Some(14.0))]);
    assert_eq!(note(&imported, Kind::NotSensor).lines, [3, 5]);
}

#[test]
fn clarity_tells_an_unknown_marker_by_the_curve() {
    let unknown = CLARITY.replace("Glycémie basse", "ต่ำ").replace("Étalonnage", "สอบเทียบ");
    assert_eq!(values(&import(unknown.replace("6,1", "2,5"))), [99, 45, 39]);
    assert_eq!(values(&import(unknown.replace("6,1", "21,0"))), [99, 378, 401]);
    assert_eq!(note(&import(unknown), Kind::UnreadableValue).lines, [7]);
}

#[test]
fn clarity_knows_its_label_however_the_accent_is_written() {
    let header = CLARITY.lines().next().unwrap();
    let row =
        |minute, accent| format!("\n1,2024-03-05T08:{minute}:00,estim{accent}e,,,,G7,\"5,5\"");
    let file = [header, &row(10, "é"), &row(15, "e\u{301}"), &row(20, "É"), "\n"].concat();
    assert_eq!(values(&import(file)), [99; 3]);
}

#[test]
fn carelink_counts_a_bolus_once_and_the_daily_total_never() {
    let imported = import(CARELINK);
    assert_eq!(values(&imported), [99, 110]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5))]);
    assert_eq!(meals(&imported), [Some(Grams(45.0)), Some(Grams(20.0))]);
    assert_eq!(note(&imported, Kind::NotADose).count, 1);
    assert!(imported.notes.iter().all(|note| note.kind != Kind::UnreadableTime));
}

#[test]
fn carelink_is_read_with_translated_headers() {
    let header = CARELINK.lines().find(|line| line.starts_with("Index")).unwrap();
    let german = "Index;Datum;Zeit;Neue Gerätezeit;BZ-Messwert (mg/dl);Gewähltes Bolusvolumen (IE);\
        Abgegebenes Bolusvolumen (IE);BE-Faktor;Kohlenhydrate (Gramm);Kalibrier-BZ (mg/dl);\
        Sensorglukose (mg/dl);ISIG-Wert;Ereignis;Bolusnummer;Bolusquelle";
    let file = CARELINK.replace(header, german).replace("Aggregated", "Summierte");
    assert_eq!(import(file).record, import(CARELINK).record);
}

#[test]
fn older_and_rarer_tables_give_the_same_morning() {
    let files = [CARELINK_2015, DEXCOM_STUDIO, TANDEM, XDRIP, NIGHTSCOUT_EXPORTER, NIGHTSCOUT];
    for file in files.into_iter().chain([YOURLOOPS, LOG]) {
        let imported = import(file);
        assert_eq!(values(&imported), [99, 110], "{file}");
        assert_eq!(meals(&imported), [Some(Grams(45.0))], "{file}");
        assert_eq!(doses(&imported), [(Rapid, Some(2.5))], "{file}");
    }
    for file in [DEXCOM_STUDIO, XDRIP, YOURLOOPS] {
        assert_eq!(times(&import(file))[0], "2024-03-05T08:00:00");
    }
}

#[test]
fn nightscout_takes_fractions_and_text_but_not_status_codes() {
    let entry = |minute: i64, sgv| {
        format!(r#"{{"date":{},"sgv":{sgv}}}"#, 1_709_625_600_000 + minute * 60_000)
    };
    let file = format!("[{},\n{},\n{}]", entry(0, "135.4"), entry(5, "\"135\""), entry(10, "9"));
    let imported = import_with(zoned("UTC"), &[file.as_bytes()]).unwrap();
    assert_eq!(values(&imported), [135, 135]);
    assert_eq!(note(&imported, Kind::StatusCode).lines, [3]);
}

#[test]
fn nightscout_is_read_as_lines_wrapped_from_mongodb_and_as_tsv() {
    for file in [
        "{\"date\":1709625600000,\"sgv\":99}\n{\"date\":1709625900000,\"sgv\":110}\n",
        r#"{"status":200,"result":[{"date":1709625600000,"sgv":99},{"date":1709625900000,"sgv":110}]}"#,
        r#"[{"date":{"$numberLong":"1709625600000"},"sgv":99},{"dateString":"2024-03-05T08:05Z","sgv":110}]"#,
        "Tue Mar 05 09:05:00 CET 2024\t1709625900000\t110\tFlat\nTue Mar 05 09:00:00 CET 2024\t1709625600000\t99\tFlat\n",
        "2024-03-05T08:05:00.000Z,1.70963E+12,110,Flat,\n2024-03-05T08:00:00.000Z,1.70963E+12,99,Flat,\n",
    ] {
        let imported = import_with(zoned("UTC"), &[file.as_bytes()]).unwrap();
        assert_eq!(times(&imported), ["2024-03-05T08:00:00", "2024-03-05T08:05:00"], "{file}");
        assert_eq!(values(&imported), [99, 110]);
    }
}

#[test]
fn tidepool_is_shown_on_the_persons_clock() {
    let imported = import(TIDEPOOL);
    assert_eq!(values(&imported), [99, 110, 39]);
    assert_eq!(times(&imported)[0], "2024-03-05T08:00:00");
    assert_eq!(meals(&imported), [Some(Grams(45.0)), Some(Grams(20.0))]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5))]);
}

#[test]
fn apple_health_leaves_out_values_typed_in_and_pump_basal() {
    let imported = import(APPLE_HEALTH);
    assert_eq!(values(&imported), [99, 110]);
    assert_eq!(times(&imported)[0], "2024-03-05T08:00:00");
    assert_eq!(meals(&imported), [Some(Grams(45.0))]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5)), (Long, Some(14.0))]);
}

#[test]
fn apple_health_is_streamed_and_tells_a_meter_from_a_sensor() {
    let record = |kind, source, time: DateTime, value| {
        let start = time.strftime("%F %T +0100");
        format!(
            r#"<Record type="HKQuantityTypeIdentifier{kind}" sourceName="{source}" unit="mg/dL" startDate="{start}" value="{value}"/>"#
        )
    };
    let rows = curve("2024-03-05T00:00", 5, 3_000);
    let mut file = String::from("<HealthData>");
    for &(time, value) in &rows {
        file += &(record("BloodGlucose", "é", time, value) + &record("StepCount", "é", time, 7));
    }
    file += &record("BloodGlucose", "Meter", "2024-06-01T12:00".parse().unwrap(), 50);
    file += &"<Workout/>".repeat(20_000);
    assert_eq!(values(&import(file + "</HealthData>")), values_of(&rows));
}

#[test]
fn glooko_writes_out_of_range_as_numbers() {
    assert_eq!(values(&import(GLOOKO)), [99, 110, 39, 401]);
    let swaps = [
        ("mg/dl", "mmol/l"),
        (",2001,", ",111.1,"),
        (",1,", ",0.1,"),
        (",110,", ",6.1,"),
        (",99,", ",5.5,"),
    ];
    let mmol_l = swaps.iter().fold(GLOOKO.to_owned(), |file, (from, to)| file.replace(from, to));
    assert_eq!(values(&import(mmol_l)), [99, 110, 39, 401]);
}

#[test]
fn a_plain_table_keeps_events_with_and_without_amounts() {
    let imported = import(PLAIN);
    assert_eq!(values(&imported), [99, 110, 105]);
    assert_eq!(meals(&imported), [Some(Grams(45.0)), None]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.5)), (Long, Some(14.0))]);
}

#[test]
fn logs_of_meals_and_boluses_join_the_readings() {
    let food = "meal_ts,meal_type,carbs_g,fat_g\n15/03/2024 08:00,Breakfast,30,5\n15/03/2024 12:00,Lunch,,\n";
    let boluses = "bolus_ts,bolus_dose\n15/03/2024 08:01,2.36\n";
    let imported = merged(&["bg_ts,value\n15/03/2024 08:00,5.5\n", food, boluses]);
    assert_eq!(values(&imported), [99]);
    assert_eq!(meals(&imported), [Some(Grams(30.0)), None]);
    assert_eq!(doses(&imported), [(Rapid, Some(2.36))]);
    assert_eq!(refusal(food).kind(), lowcast::ErrorKind::NoReadings);
}

#[test]
fn only_hupa_ucm_has_its_straight_lines_undone() {
    // Corners 15 minutes apart, then 30, then a gap of 45.
    let line = [
        100, 103, 106, 109, 108, 107, 106, 105, 104, 103, 105, 107, 109, 111, 113, 115, 117, 119,
        121,
    ];
    let rows: Vec<_> = curve("2019-03-05T08:00", 5, 19).iter().map(|row| row.0).zip(line).collect();
    let published = rows.iter().map(|(time, value)| format!("{time};{value};1;80;0;0.1;0;0\n"));
    let header =
        "time;glucose;calories;heart_rate;steps;basal_rate;bolus_volume_delivered;carb_input\n";
    let imported = import(header.to_owned() + &published.collect::<String>());
    assert_eq!(values(&imported), [100, 109, 106, 103, 121]);
    assert_eq!(steps(&imported.record), [15, 15, 15, 45]);
    assert_eq!(values(&import(table(&rows))), line);
}

#[test]
fn hupa_ucm_keeps_a_flat_run_at_the_sensors_floor() {
    let kept = |level: u16, rows: usize| {
        let line = [vec![level + 6, level + 4, level + 2], vec![level; rows + 1]].concat();
        let line = line.into_iter().chain([level + 3, level + 6, level + 9]);
        let rows = curve("2019-03-05T00:00", 5, rows + 7).into_iter().zip(line);
        let rows = rows.map(|((time, _), value)| format!("{time};{value};1;80;0;0.1;0;0\n"));
        let header =
            "time;glucose;calories;heart_rate;steps;basal_rate;bolus_volume_delivered;carb_input\n";
        steps(&import(header.to_owned() + &rows.collect::<String>()).record)
    };
    assert_eq!(kept(40, 24), [15; 10]);
    assert_eq!(kept(53, 24), [15; 10]);
    assert_eq!(kept(110, 24), [15, 120, 15], "a gap whose ends happen to be equal");
    assert_eq!(kept(40, 144), [15, 720, 15], "longer than the sensor remembers");
}

#[test]
fn shanghai_has_meals_and_injections_in_words() {
    let imported = import(
        "Date\tCGM (mg / dl)\tCBG (mg / dl)\tDietary intake\tInsulin dose - s.c.\n\
         2021-07-30 16:43\t99\t180\tRice 100 g\tNovolin R, 4 IU; insulin glargine, 19 IU\n",
    );
    assert_eq!((values(&imported), meals(&imported)), (vec![99], vec![None]));
    assert_eq!(doses(&imported), [(Rapid, Some(4.0)), (Long, Some(19.0))]);
}
