//! Tables with two columns of times, and devices whose clocks are set apart.

use lowcast::import::ImportNoteKind as Kind;

use crate::*;

#[test]
fn the_clock_that_the_person_saw_is_taken() {
    for (inner, seen) in [
        ("GlucoseInternalTime", "GlucoseDisplayTime"),
        ("InternalTime", "Time"),
        ("systemTime", "displayTime"),
        ("Time", "Local time"),
        ("Server time", "Device time"),
    ] {
        let rows = curve("2024-03-15T00:02:10", 5, 12);
        let line =
            |(time, value): &(DateTime, u16)| format!("{},{time},{value}\n", *time + 543.minutes());
        let file =
            format!("{inner},{seen},GlucoseValue\n{}", rows.iter().map(line).collect::<String>());
        assert_eq!(times(&import(&file)), times(&import(table(&rows))), "{inner}");
    }
    let split = "Internal date,Internal time,Display date,Display time,Glucose\n\
        2024-03-16,08:05,2024-03-15,23:02,99\n";
    assert_eq!(times(&import(split)), ["2024-03-15T23:02:00"]);
}

#[test]
fn dexcom_studios_inner_clock_shows_a_change_of_the_other() {
    let rows = curve("2024-05-14T06:00", 5, 60);
    let line = |((inner, value), (seen, _)): (&(DateTime, u16), (DateTime, u16))| {
        format!("{inner},{seen},{value}\n")
    };
    let lines: String = rows.iter().zip(shifted(rows.clone(), 30, 2)).map(line).collect();
    let imported = import(format!("GlucoseInternalTime,GlucoseDisplayTime,GlucoseValue\n{lines}"));
    assert_eq!(steps(&imported.record), [5; 59]);
}

/// A CareLink section of one device, which may log a change at 09:17 on the second day.
fn section(serial: &str, new_time: Option<&str>, readings: &[(DateTime, u16)]) -> String {
    let change = new_time.map(|new| format!("2024-03-16;09:17:00;2024-03-16 {new};;;\n"));
    let rows = readings
        .iter()
        .map(|(time, value)| format!("{};{};;;{value};20\n", time.date(), time.time()));
    format!(
        "-------;Model;Pump;{serial};-------\n\
         Date;Time;New Device Time;BWZ Carb Input (grams);Sensor Glucose (mg/dL);ISIG Value\n\
         2024-03-16;20:00:00;;30;;\n{}{}",
        change.unwrap_or_default(),
        rows.collect::<String>()
    )
}

#[test]
fn a_pumps_change_leaves_a_phones_readings_alone() {
    let phone = curve("2024-03-15T00:00", 5, 864);
    // Gaps, one round the change and one that a forward change would fit into.
    let gaps = [&phone[..380], &phone[420..600], &phone[660..]].concat();
    let worn_before = curve("2024-03-10T00:00", 5, 30);
    for rows in [&phone, &gaps] {
        let alone = import(table(rows)).record;
        for new_time in ["06:17:00", "10:17:00", "13:17:00"] {
            let (pump, once_worn) =
                (section("A", Some(new_time), &[]), section("A", Some(new_time), &worn_before));
            for imported in [
                merged(&[&pump, &table(rows)]),
                merged(&[&table(rows), &once_worn]),
                import(pump.clone() + &section("B", None, rows)),
            ] {
                assert!(imported.record.readings().ends_with(alone.readings()), "{new_time}");
                assert_eq!(imported.record.meals()[0].time.to_string(), "2024-03-16T20:00:00");
                assert!(!has_note(&imported, Kind::ClockChange));
            }
        }
    }
}

#[test]
fn a_pumps_change_holds_for_readings_that_show_it() {
    let rows = curve("2024-03-15T00:00", 5, 864);
    let (forward, back) = (shifted(rows.clone(), 400, 3), shifted(rows, 400, -3));
    for imported in [
        merged(&[&section("A", Some("12:17:00"), &[]), &table(&forward)]),
        merged(&[&section("A", Some("06:17:00"), &[]), &table(&back)]),
        import(section("A", Some("12:17:00"), &[]) + &section("A", None, &forward)),
    ] {
        assert_eq!(steps(&imported.record), [5; 863]);
    }
}

#[test]
fn a_pumps_own_short_sensor_does_not_tear_a_phones_readings() {
    let phone = curve("2024-03-15T00:00", 5, 864);
    let own = shifted(phone[340..480].to_vec(), 60, -3);
    let imported = merged(&[&table(&phone), &section("A", Some("06:17:00"), &own)]);
    assert_eq!(imported.record.readings(), import(table(&phone)).record.readings());
}
