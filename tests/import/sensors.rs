//! Only a sensor's glucose becomes a reading.

use lowcast::Carbs::Grams;
use lowcast::ErrorKind;
use lowcast::Insulin::{Long, Rapid};
use lowcast::import::ImportNoteKind as Kind;

use crate::*;

const TWO_SHEETS: &[u8] = include_bytes!("../fixtures/import/meter-and-sensor.xlsx");

fn sensor() -> Vec<(DateTime, u16)> {
    curve("2024-03-15T00:00", 15, 96)
}

/// Four a day, each tested again after ten minutes.
fn finger_pricks(count: usize) -> Vec<(DateTime, u16)> {
    let first = curve("2024-03-15T07:07", 310, count).into_iter();
    first.flat_map(|(time, _)| [(time, 55), (time + 10.minutes(), 57)]).take(count).collect()
}

#[test]
fn finger_pricks_beside_a_sensor_are_left_out() {
    for count in [1, 3, 4, 9, 40] {
        let imported = merged(&[&table(&finger_pricks(count)), &table(&sensor())]);
        assert_eq!(values(&imported), values_of(&sensor()), "{count}");
        assert_eq!(note(&imported, Kind::NotSensor).count, count);
    }
    assert_eq!(values(&import(TWO_SHEETS)), [99, 108, 117, 126, 135]);
}

#[test]
fn finger_pricks_alone_are_refused_as_such() {
    let health = finger_pricks(20).into_iter().map(|(time, value)| {
        format!(
            r#"<Record type="HKQuantityTypeIdentifierBloodGlucose" unit="mg/dL" startDate="{time} +0100" value="{value}"/>"#
        )
    });
    for file in [
        table(&finger_pricks(20)),
        table(&curve("2024-03-15T07:00", 300, 4)),
        table(&finger_pricks(2)).replace("glucose", "Meter glucose"),
        table(&finger_pricks(20)).replace("time,glucose\n", ""),
        format!("<HealthData>{}</HealthData>", health.collect::<String>()),
    ] {
        let error = refusal(&file);
        assert_eq!(error.kind(), ErrorKind::NoReadings, "{file}");
        assert!(error.to_string().contains("Finger pricks"), "{error}");
    }
}

#[test]
fn a_sensor_is_known_by_its_header_or_its_rhythm() {
    let hourly = curve("2024-03-15T00:00", 60, 30);
    assert_eq!(values(&import(table(&hourly))), values_of(&hourly));
    let named = table(&finger_pricks(20)).replace("glucose", "Sensor glucose");
    assert_eq!(values(&import(named)).len(), 20);
    let one_more = table(&curve("2024-03-16T00:00", 15, 1));
    assert_eq!(values(&merged(&[&table(&sensor()), &one_more])).len(), 97);
}

#[test]
fn a_log_in_one_column_gives_meals_and_doses() {
    for (header, labels) in [
        ("Value\tLabel", ["Carbohydra", "Fast Insuli", "Long Insuli", "Bike"]),
        ("Valeur\tQuoi", ["Glucides", "Bolus", "Lantus", "Marche"]),
        ("Amount\tType\tUnit", ["Lunch\tg", "Pen\tU", "Basal\tU", "Walk\tmin"]),
    ] {
        let rows = labels.iter().zip([42, 5, 24, 30]).zip(10..);
        let rows =
            rows.map(|((label, value), hour)| format!("2024-03-15 {hour}:07\t{value}\t{label}\n"));
        let log = format!("Time\t{header}\n{}", rows.collect::<String>());
        let imported = merged(&[&log, &table(&sensor())]);
        assert_eq!(values(&imported), values_of(&sensor()), "{log}");
        assert_eq!(meals(&imported), [Some(Grams(42.0))], "{log}");
        assert_eq!(doses(&imported), [(Rapid, Some(5.0)), (Long, Some(24.0))], "{log}");
        assert_eq!(refusal(&log).kind(), ErrorKind::NoReadings, "{log}");
    }
}

#[test]
fn other_measures_at_a_sensors_rhythm_are_no_readings() {
    let rows =
        |more: &str| table(&sensor()).replace('\n', &format!(",{more}\n")).replacen(more, "x", 1);
    for file in [
        rows("bpm").replace("glucose,x", "value,unit"),
        rows("Heart rate").replace("glucose,x", "value,type"),
    ] {
        assert_eq!(refusal(file).kind(), ErrorKind::NoReadings);
    }
}

#[test]
fn rows_that_are_called_something_else_are_no_readings() {
    for (column, other) in [("source", "Meter"), ("type", "Carbs")] {
        let rows = "2024-03-15 08:00,99,CGM\n2024-03-15 08:05,110,CGM\n2024-03-15 08:10,45,";
        assert_eq!(values(&import(format!("time,glucose,{column}\n{rows}{other}\n"))), [99, 110]);
    }
    let snacks = "Time,Value,Label\n2024-03-15 08:00,45,Dextro\n2024-03-15 16:00,40,Dextro\n";
    assert_eq!(refusal(snacks).kind(), ErrorKind::NoReadings);
}

#[test]
fn a_note_about_a_meal_does_not_make_a_reading_one() {
    let file = "time,value,note\n2024-03-15 08:00,99,\n2024-03-15 08:05,110,carbs\n";
    assert_eq!(values(&import(file)), [99, 110]);
}

#[test]
fn a_low_that_was_rechecked_or_treated_makes_no_sensor() {
    let thrice = |start| curve(start, 15, 3);
    let meter = [curve("2024-03-13T06:40", 400, 3), thrice("2024-03-14T11:02")].concat();
    let log = table(&[thrice("2024-03-13T16:20"), thrice("2024-03-14T09:50")].concat());
    let log = log.replace('\n', ",Juice\n").replace("glucose,Juice", "Value,Label");
    for file in [table(&meter), log] {
        assert_eq!(refusal(&file).kind(), ErrorKind::NoReadings, "{file}");
        assert_eq!(values(&merged(&[&file, &table(&sensor())])), values_of(&sensor()), "{file}");
    }
}

#[test]
fn one_burst_of_rechecks_makes_no_sensor() {
    let burst = |minutes: &[i64]| {
        let start: DateTime = "2024-03-17T11:02".parse().unwrap();
        let rows =
            minutes.iter().zip((48..).step_by(9)).map(|(m, value)| (start + m.minutes(), value));
        rows.collect::<Vec<_>>()
    };
    let (by_hand, by_the_clock) =
        (burst(&[0, 12, 29, 38, 58, 73]), burst(&[0, 15, 30, 45, 60, 75]));
    let among_others = [finger_pricks(8), by_the_clock.clone()].concat();
    for rows in [&by_hand, &among_others] {
        assert!(refusal(table(rows)).to_string().contains("Finger pricks"));
    }
    // Alone, even steps could as well be a sensor's first hour.
    assert_eq!(values(&import(table(&by_the_clock))).len(), 6);
    for rows in [&by_hand, &among_others, &by_the_clock] {
        assert_eq!(values(&merged(&[&table(rows), &table(&sensor())])), values_of(&sensor()));
        let mut importer = Importer::new(ImportOptions::default());
        importer.add_record(import(table(&sensor())).record);
        importer.add("meter", Cursor::new(table(rows))).unwrap();
        assert_eq!(values(&importer.finish().unwrap()), values_of(&sensor()));
    }
    let next_page = table(&curve("2024-03-16T00:00", 15, 10));
    assert_eq!(values(&merged(&[&table(&sensor()), &next_page])).len(), 106);
}

/// A sensor's values that start and end in a low, with one word at the lows and another elsewhere.
fn worded(header: &str, at_lows: &str, elsewhere: &str) -> (String, Vec<u16>) {
    let written = [52, 61, 78, 96, 104, 110, 88, 73, 58, 47].repeat(10);
    let rows = curve("2024-03-15T22:00", 5, written.len()).into_iter().zip(&written);
    let rows = rows.map(|((time, _), &value)| {
        format!("{time},{value},{}\n", if value < 70 { at_lows } else { elsewhere })
    });
    (format!("time,{header}\n{}", rows.collect::<String>()), written)
}

#[test]
fn a_word_on_a_reading_does_not_cost_it() {
    for (header, at_lows, elsewhere) in [
        ("value,context", "meal", "sleep"),
        ("value,doing", "sport", "sleeping"),
        ("value,type", "low", "sensor"),
        ("glucose,type", "low", "CGM"),
        ("value,event", "carbs", ""),
        ("value,event", "exercise", ""),
        ("glucose,event", "Urgent low alert", ""),
        ("value,event", "exercise", "sleep"),
        ("value,event", "sleep", "sleep"),
        ("value,event", "meal", "normal"),
        ("value,event", "carbs", "exercise"),
        ("glucose,event", "Urgent low alert", "in range"),
    ] {
        let (file, written) = worded(header, at_lows, elsewhere);
        let imported = import(file);
        assert_eq!((values(&imported), meals(&imported)), (written, vec![]), "{header} {at_lows}");
    }
    let (pulse, _) = worded("value,metric", "Heart rate", "Heart rate");
    assert_eq!(refusal(pulse).kind(), ErrorKind::NoReadings);
}

#[test]
fn a_labelled_row_between_a_sensors_is_what_it_says() {
    let imported = import(
        "time,value,event\n2024-03-15 08:00,99,\n2024-03-15 08:05,92,\n2024-03-15 08:10,40,carbs\n\
         2024-03-15 08:10,85,\n2024-03-15 08:12,50,carbs\n2024-03-15 08:15,81,\n\
         2024-03-15 08:20,4,bolus\n2024-03-15 08:25,80,\n2024-03-15 08:30,70,calibration\n",
    );
    assert_eq!(values(&imported), [99, 92, 85, 81, 80]);
    assert_eq!(meals(&imported), [Some(Grams(40.0)), Some(Grams(50.0))]);
    assert_eq!(doses(&imported), [(Rapid, Some(4.0))]);
}
