//! Values under 39 mg/dL: true lows, and the codes that are written among them.

use lowcast::import::ImportNoteKind as Kind;

use crate::*;

/// Newest first, as a site gives them.
fn entries(device: &str, sgvs: &[u16]) -> String {
    let more = format!(r#","device":"{device}""#);
    sgvs.iter().enumerate().rev().map(|(at, &sgv)| entry(5 * at as i64, sgv, &more)).collect()
}

fn read(file: &str) -> Imported {
    import_with(zoned("UTC"), &[file.as_bytes()]).unwrap()
}

/// The same values in every layout that an uploader's codes can reach.
fn layouts(sgvs: &[u16]) -> [String; 5] {
    let rows = || curve("2024-07-15T12:00", 5, sgvs.len()).into_iter().zip(sgvs);
    let lines = |line: fn(DateTime, u16) -> String| -> String {
        rows().map(|((time, _), &sgv)| line(time, sgv) + "\n").collect()
    };
    let health = lines(|time, sgv| {
        format!(
            r#"<Record type="HKQuantityTypeIdentifierBloodGlucose" sourceName="xDrip4iOS" unit="mg/dL" startDate="{time} +0200" value="{sgv}"/>"#
        )
    });
    [
        entries("xDrip-LibreReceiver", sgvs),
        lines(|time, sgv| format!("{time}Z,1.7E+12,{sgv},Flat,")),
        "date,sgv\n".to_owned() + &lines(|time, sgv| format!("{time},{sgv}")),
        "DAY;TIME;UDT_CGMS\n".to_owned()
            + &lines(|t, sgv| format!("{};{sgv}", t.strftime("%d.%m.%Y;%R"))),
        format!("<HealthData>{health}</HealthData>"),
    ]
}

#[test]
fn a_libre_falls_under_39_in_every_layout() {
    let low = [70, 52, 38, 31, 22, 17, 24, 37, 38, 49];
    for file in layouts(&low) {
        assert_eq!(values(&read(&file)), low, "{file}");
    }
}

#[test]
fn codes_stay_out_of_every_layout() {
    let named = "time,glucose,device\n2024-07-15 12:00,120,xDrip\n2024-07-15 12:05,38,xDrip\n";
    assert_eq!(values(&read(named)), [120]);
    for file in layouts(&[120, 118, 38, 38, 38, 115, 10, 5, 112, 110]) {
        let imported = read(&file);
        assert_eq!(values(&imported), [120, 118, 115, 112, 110], "{file}");
        assert_eq!(note(&imported, Kind::StatusCode).count, 5);
    }
}

#[test]
fn the_source_and_the_neighbours_decide() {
    for (device, written, kept) in [
        ("AAPS-Dexcom", &[110, 37, 37][..], &[110, 39, 39][..]),
        ("AAPS-Dexcom", &[37], &[39]),
        ("xDrip-DexcomG5", &[52, 44, 38, 38], &[52, 44]),
        ("xDrip-LibreReceiver", &[52, 44, 38, 38], &[52, 44, 38, 38]),
        ("xDrip-LibreReceiver", &[130, 38], &[130]),
        ("xDrip-LibreReceiver", &[82, 38, 38, 33, 41], &[82, 38, 38, 33, 41]),
        ("nightscout-librelink-up", &[95, 38, 38], &[95, 38, 38]),
        ("Juggluco", &[95, 38], &[95, 38]),
        ("", &[130, 30], &[130, 30]),
        ("", &[130, 30, 128], &[130, 128]),
        ("", &[130, 30, 27, 128], &[130, 30, 27, 128]),
        ("", &[30], &[30]),
        ("", &[50, 38, 38, 38, 38, 38, 38, 38, 38, 140], &[50, 38, 38, 38, 38, 38, 38, 140]),
    ] {
        assert_eq!(values(&read(&entries(device, written))), kept, "{device}: {written:?}");
    }
}

#[test]
fn the_latest_low_is_kept_beside_a_second_uploader_and_a_deleted_row() {
    let deleted = entry(15, 140, r#","device":"share2","isValid":false"#);
    let file = deleted + &entries("xDrip", &[60, 50, 41, 33]) + &entries("share2", &[60, 50, 41]);
    assert_eq!(values(&read(&file)), [60, 50, 41, 33]);
    let twice = entries("", &[60, 50, 38, 33]).repeat(2);
    assert_eq!(values(&read(&twice)), [60, 50, 38, 33]);
}

#[test]
fn a_plain_tables_deepest_values_count_only_within_a_low() {
    let plain = |cells: &[&str]| {
        let rows = curve("2024-07-15T12:00", 5, cells.len()).into_iter().zip(cells);
        let rows: String = rows.map(|((time, _), cell)| format!("{time},{cell}\n")).collect();
        values(&import(format!("time,glucose (mg/dL)\n{rows}")))
    };
    assert_eq!(plain(&["60", "44.5", "33.4", "29.2", "41"]), [60, 44, 33, 29, 41]);
    assert_eq!(plain(&["60", "41", "25", "18", "27", "40"]), [60, 41, 25, 18, 27, 40]);
    assert_eq!(plain(&["120", "125", "18", "127", "130"]), [120, 125, 127, 130]);
}

#[test]
fn hours_of_38_are_a_failed_sensor_whatever_follows() {
    for (count, after, kept) in [(50, &[62][..], 6), (50, &[], 6), (12, &[62], 12)] {
        let around = |count| [&[77, 64][..], &vec![38; count], after].concat();
        for file in layouts(&around(count)) {
            let imported = read(&file);
            assert_eq!(values(&imported), around(kept), "{file}");
            assert_eq!(has_note(&imported, Kind::StatusCode), kept < count);
        }
    }
}

#[test]
fn a_failed_sensor_is_known_in_mmol_l() {
    let health = |mg_dl: &[u16]| {
        let [.., file] = layouts(mg_dl);
        let in_mmol_l = |file: String, value: &u16| {
            file.replace(
                &format!("\"{value}\""),
                &format!("\"{:.4}\"", f32::from(*value) / 18.0156),
            )
        };
        values(&read(&mg_dl.iter().fold(file.replace("mg/dL", "mmol/L"), in_mmol_l)))
    };
    assert_eq!(health(&[140, 136, 38, 38, 38, 131]), [140, 136, 131]);
    assert_eq!(health(&[61, 47, 38, 32, 44]), [61, 47, 38, 32, 44]);
}
