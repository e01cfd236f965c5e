//! Meals and doses add up, or the notes say why not.

use lowcast::Carbs::Grams;
use lowcast::Insulin::{Long, Rapid};
use lowcast::import::ImportNoteKind as Kind;

use crate::vendors::{CARELINK, TIDEPOOL};
use crate::*;

fn beside_a_sensor(log: &str) -> Imported {
    let sensor = table(&curve("2024-03-15T00:00", 5, 12));
    import_with(zoned("UTC"), &[sensor.as_bytes(), log.as_bytes()]).unwrap()
}

fn units(imported: &Imported) -> Vec<f32> {
    doses(imported).into_iter().filter_map(|(_, units)| units).collect()
}

#[test]
fn tandems_extended_boluses_are_counted_once() {
    let boluses = "Type,CompletionDateTime,InsulinDelivered,BolexStartDateTime,BolexInsulinDelivered,CarbSize\n\
        Bolus,2024-03-15T08:00:00,5,2024-03-15T08:00:00,2,30\n\
        Bolus,,,2024-03-15T12:00:00,4,50\n\
        Bolus,2024-03-15T18:00:00,,,,0\n";
    let imported = beside_a_sensor(boluses);
    assert_eq!(units(&imported), [7.0, 4.0]);
    assert_eq!(meals(&imported), [Some(Grams(30.0)), Some(Grams(50.0))]);
    assert_eq!(note(&imported, Kind::NoAmount).lines, [4]);
    assert_eq!(units(&beside_a_sensor(&boluses.replace("Type", "SerialNumber"))), [5.0, 4.0]);
}

#[test]
fn nightscouts_combo_boluses_and_injections_are_whole() {
    let treatments = [
        r#""eventType":"Combo Bolus","insulin":2,"enteredinsulin":"5","relative":1.5,"duration":120"#,
        r#""eventType":"Combo Bolus","insulin":1,"relative":2,"duration":90"#,
        r#""eventType":"Temp Basal","extendedEmulated":{"enteredinsulin":3,"relative":1}"#,
        r#""eventType":"<none>","carbs":0,"insulin":26,"insulinInjections":"[{\"insulin\":\"Fiasp\",\"units\":6},{\"insulin\":\"Lantus\",\"units\":20}]""#,
        r#""eventType":"Correction Bolus","insulin":null"#,
    ];
    let rows = treatments.iter().zip(0..).map(|(fields, hour)| {
        format!("{{\"created_at\":{},{fields}}}\n", 1_710_460_800_000_i64 + hour * 3_600_000)
    });
    let imported = beside_a_sensor(&rows.collect::<String>());
    assert_eq!(units(&imported), [5.0, 4.0, 3.0, 6.0, 20.0]);
    assert_eq!(doses(&imported)[3..], [(Rapid, Some(6.0)), (Long, Some(20.0))]);
    assert_eq!(note(&imported, Kind::NoAmount).lines, [5]);
    let copy = "created_at,eventType,insulin,enteredinsulin\n2024-03-15 08:00,Combo Bolus,2,5\n";
    assert_eq!(units(&beside_a_sensor(copy)), [5.0]);
}

#[test]
fn tidepools_json_is_read_inside_a_string_or_a_cell() {
    let nutrition = r#"{"carbohydrate":{"net":20,"units":"grams"}}"#;
    let low = r#"[{"code":"bg/out-of-range","value":"low","threshold":40}]"#;
    let quote = |file: String, json| file.replace(json, &serde_json::to_string(json).unwrap());
    let imported = import([nutrition, low].into_iter().fold(TIDEPOOL.to_owned(), quote));
    assert_eq!(imported.record, import(TIDEPOOL).record);
    assert_eq!(note(&imported, Kind::OutOfRange).count, 1);

    let imported = import(format!(
        "Zulu Time\tTimezone Offset\tType\tValue\tUnits\tAnnotations\tNutrition\tDose\n\
         2024-03-15 08:00\t60\tcbg\t40\tmg/dL\t{low}\t\t\n\
         2024-03-15 08:01\t60\tfood\t\t\t\t{nutrition}\t\n\
         2024-03-15 08:02\t60\tinsulin\t\t\t\t\t{{\"total\":3}}\n\
         2024-03-15 08:03\t60\tfood\t\t\t\t\t\n"
    ));
    assert_eq!((values(&imported), units(&imported)), (vec![39], vec![3.0]));
    assert_eq!(meals(&imported), [Some(Grams(20.0)), None]);
    assert_eq!(note(&imported, Kind::NoAmount).lines, [5]);
}

#[test]
fn a_ratio_before_the_amount_is_no_meal() {
    for ratio in ["KH-Faktor (Gramm)", "Rapport glucides (grammes)", "Carb Factor (grams)"] {
        let file = CARELINK.replace("BWZ Carb Ratio (g/U)", ratio);
        assert_eq!(import(file).record, import(CARELINK).record, "{ratio}");
        let log = format!("time;{ratio};carbs\n2024-03-15 08:00;12;60\n");
        assert_eq!(meals(&beside_a_sensor(&log)), [Some(Grams(60.0))], "{ratio}");
    }
}

#[test]
fn the_equal_halves_of_a_dual_bolus_are_both_counted() {
    let file = "Date,Time,Bolus Type,Bolus Volume Selected (U),Bolus Volume Delivered (U),Sensor Glucose (mg/dL),ISIG Value\n\
        2024-03-15,08:00:00,Dual (normal part),3,3,\n2024-03-15,08:00:00,Dual (square part),3,3,\n";
    assert_eq!(units(&beside_a_sensor(file)), [6.0]);
}

#[test]
fn a_dose_and_its_parts_are_counted_once() {
    let imported = beside_a_sensor(
        "Time;Blood Glucose Measurement (mg/dL);Insulin Injection Units (Pen);Basal Injection Units;\
         Insulin (Meal);Insulin (Correction);Meal Carbohydrates (Grams, Factor 1)\n\
         2024-03-15 08:00;55;5;;4;1;40\n2024-03-15 12:00;210;;;2;2;\n2024-03-15 22:00;;;18;;;\n",
    );
    assert_eq!(doses(&imported), [(Rapid, Some(5.0)), (Rapid, Some(4.0)), (Long, Some(18.0))]);
    assert_eq!((meals(&imported), values(&imported).len()), (vec![Some(Grams(40.0))], 12));
}

#[test]
fn a_column_that_may_hold_totals_is_noted() {
    let imported = import("time,glucose,total insulin\n2024-03-15 08:00,99,40\n");
    assert_eq!((doses(&imported), note(&imported, Kind::NoAmount).count), (vec![], 1));
}

#[test]
fn a_pumps_basal_is_no_dose_though_its_first_rows_have_none() {
    let rows = crate::curve("2024-03-01T00:00", 5, 200).into_iter().enumerate();
    let basal = |index| if index < 100 { "" } else { "0.8" };
    let rows: String =
        rows.map(|(index, (time, mg_dl))| format!("{time},{},,{mg_dl}\n", basal(index))).collect();
    let imported = crate::import(format!("time,Basal,CorrectionDelivered,CGM\n{rows}"));
    assert_eq!((imported.record.readings().len(), imported.record.doses().len()), (200, 0));
}

#[test]
fn a_plain_logs_insulin_is_what_was_taken() {
    let (rapid, long) = (|units| (Rapid, Some(units)), |units| (Long, Some(units)));
    for (header, rows, taken) in [
        ("Event,Value,Unit", &["Bolus,4,U", "Fill tubing,11,U"][..], &[rapid(4.0)][..]),
        ("Type,Insulin (U)", &["Bolus,4", "Prime,11"], &[rapid(4.0)]),
        ("Insulin type,Insulin (U)", &["Fiasp,4", "Tresiba,17"], &[rapid(4.0), long(17.0)]),
        ("Type,Insulin", &["Long-acting,17", "Verlängerter Bolus,4"], &[long(17.0), rapid(4.0)]),
        ("Bolus programmed,Bolus delivered", &["7,4", "5,0"], &[rapid(4.0)]),
        ("Bolus programmed,Carbs", &["7,40"], &[rapid(7.0)]),
        ("Insulin to carb,Carb bolus (U)", &["12,4"], &[rapid(4.0)]),
        ("Insulin:Carb,Bolus", &["12,4"], &[rapid(4.0)]),
        ("Normal bolus,Square bolus", &["2,2"], &[rapid(4.0)]),
        ("Bolus (U),Extended (U)", &["2,2"], &[rapid(4.0)]),
    ] {
        let rows = rows.iter().zip(10..).map(|(row, hour)| format!("2024-03-15 {hour}:00,{row}\n"));
        let log = format!("time,{header}\n{}", rows.collect::<String>());
        assert_eq!(doses(&beside_a_sensor(&log)), taken, "{log}");
    }
}

#[test]
fn a_bolus_that_was_not_delivered_is_no_meal() {
    for words in ["Not Delivered", "Nicht abgegeben", "No administrado"] {
        let imported = beside_a_sensor(&format!(
            "Date,Time,BWZ Carb Input (grams),BWZ Status,Sensor Glucose (mg/dL),ISIG Value\n\
             2024-03-15,08:01:19,70,Delivered,,\n2024-03-15,08:01:10,80,{words},,\n"
        ));
        assert_eq!(meals(&imported), [Some(Grams(70.0))]);
        assert_eq!(note(&imported, Kind::NoAmount).lines, [3]);
    }
    let log = "time,carbs,bolus,status\n2024-03-15 08:00,80,8,Not delivered\n2024-03-15 08:02,70,7,Done\n";
    let imported = beside_a_sensor(log);
    assert_eq!((meals(&imported), units(&imported)), (vec![Some(Grams(70.0))], vec![7.0]));
}

#[test]
fn a_rows_total_of_basal_and_bolus_is_no_bolus() {
    let rows = curve("2024-03-01T00:00", 5, 200).into_iter().zip(0..);
    for (header, basal_scale) in [
        ("insulin,basal,bolus", 1.0),
        ("Insulin (U),Basal rate (U/h),Bolus (U)", 12.0),
        ("insulin,other,bolus", 1.0),
    ] {
        let lines = rows.clone().map(|((time, mg_dl), n)| {
            let bolus = if n % 80 == 30 { 4.0 } else { 0.0 };
            format!("{time},{mg_dl},{},{},{bolus}\n", bolus + 0.07, 0.07 * basal_scale)
        });
        let imported = import(format!("time,glucose,{header}\n{}", lines.collect::<String>()));
        assert_eq!(doses(&imported), [(Rapid, Some(4.0)); 3], "{header}");
        assert!(has_note(&imported, Kind::NoAmount));
    }
    let pens = "time,insulin,basal,bolus\n2024-03-15 08:00,22,18,4\n2024-03-15 12:00,5,,\n";
    let taken = [(Long, Some(18.0)), (Rapid, Some(4.0)), (Rapid, Some(5.0))];
    assert_eq!(doses(&beside_a_sensor(pens)), taken);
}
