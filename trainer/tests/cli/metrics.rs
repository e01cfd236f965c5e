//! `lowcast metrics`: its figures, its rows and its files.

use lowcast::Moment;
use lowcast_research::tables::{self, Column};
use serde_json::{Value, json};

use crate::Folder;

/// Metrics that iglu defines otherwise, as docs/cohorts.md says, with how far apart they may be.
const LOOSER: [(&str, f64); 5] =
    [("q25", 1.0), ("median", 1.0), ("q75", 1.0), ("iqr", 1.0), ("mad", 1.5)];

#[test]
fn the_figures_are_iglus() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../fixtures/iglu.json")).unwrap();
    let mut table = "id,time,gl\n".to_owned();
    for (id, case) in cases.iter().enumerate() {
        let start: jiff::civil::DateTime = case["start"].as_str().unwrap().parse().unwrap();
        for (row, value) in case["mg_dl"].as_array().unwrap().iter().enumerate() {
            let minutes = row as i64 * case["minutes"].as_i64().unwrap();
            table +=
                &format!("{id},{},{value}\n", start + jiff::SignedDuration::from_mins(minutes));
        }
    }
    let folder = Folder::new();
    folder.write("long.csv", table);
    let (rows, mut apart) = (folder.json("metrics long.csv"), Vec::new());
    for (id, case) in cases.iter().enumerate() {
        let figures = case["figures"].as_object().unwrap();
        assert!(figures.len() > 60);
        for (name, expected) in figures {
            let (ours, expected) = (rows[id][name].as_f64().unwrap(), expected.as_f64().unwrap());
            let slack = match LOOSER.iter().find(|(own, _)| own == name) {
                Some(&(_, slack)) => slack,
                // iglu multiplies by 10 × 1.509², and the consensus by 22.77.
                None if name.contains("bgi") => 1e-4 * expected,
                None => 1e-6,
            };
            if (ours - expected).abs() > slack {
                apart.push(format!("{id} {name}: {ours} against {expected}"));
            }
        }
    }
    assert!(apart.is_empty(), "{apart:#?}");
}

#[test]
fn a_row_agrees_with_the_report_of_its_dates() {
    let folder = Folder::with(2, 20, "");
    let check = |row: &Value, flags: String| {
        let report = folder.json(&format!("report people/p1.csv {flags}"));
        for name in ["first_date", "last_date", "readings", "coverage", "mean", "cv", "gri", "mage"]
        {
            assert_eq!(row[name], report[name], "{name}");
        }
        assert_eq!(row["in_range"], report["ranges"]["in_range"]);
        assert_eq!(row["low_episodes_night"], report["episodes"]["low"]["night"]);
        assert_eq!(row["enough"] == 1, report["enough"]["consensus"]);
    };
    let whole = folder.json("metrics people");
    check(&whole[1], String::new());
    assert_eq!(folder.json("metrics people/p1.csv")[0], whole[1]);

    let weeks = folder.json("metrics people --period week --person p1");
    assert_eq!((&weeks[1]["first_date"], &weeks[1]["days"]), (&json!("2025-06-02"), &json!(7)));
    check(&weeks[1], "--from 2025-06-02 --to 2025-06-08".to_owned());
    for (period, count) in [("day", 21), ("month", 2), ("14d", 2)] {
        let rows = folder.json(&format!("metrics people --period {period} --person p1"));
        let readings = rows.as_array().unwrap().iter().map(|row| row["readings"].as_u64().unwrap());
        assert_eq!(
            (readings.len(), json!(readings.sum::<u64>())),
            (count, whole[1]["readings"].clone())
        );
    }
}

#[test]
fn what_the_readings_cannot_give_is_blank() {
    let folder = Folder::new();
    let noon = |step: i64| Moment::new(1_717_243_200 + 300 * step, 0);
    let rows = String::from_iter((0..12).map(|step| format!("a,{},100\n", noon(step))));
    folder.write("long.csv", format!("id,time,gl\n{rows}b,{},100\n", noon(0)));
    let only = "readings_night,mean_night,cv_night,lbgi_night,modd,mage,daily_bolus,sd";
    let text = folder.succeeds(&format!("metrics long.csv --only {only}")).0;
    let rows = "a,2024-06-01,2024-06-01,0,,,,,,,0\nb,2024-06-01,2024-06-01,0,,,,,,,\n";
    assert_eq!(text, format!("id,first_date,last_date,{only}\n{rows}"));
}

#[test]
fn every_format_holds_the_same_table() {
    let folder = Folder::with(2, 3, "");
    folder.write("split.csv", "person,part,age,mean,code\np0,train,31,x,007\np1,test,,y,8\n");
    let metrics = "metrics people --split split.csv";
    let rows = folder.json(metrics);
    let row = |names: [&str; 4]| names.map(|name| rows[0][name].clone());
    let expected = [json!("train"), json!(31.0), json!("x"), json!("007")];
    assert_eq!(row(["part", "age", "attribute_mean", "code"]), expected);
    for name in ["m.csv", "m.csv.gz", "m.parquet"] {
        folder.run(&format!("{metrics} -o {name}"));
        let table = tables::read(&folder.path(name).into()).unwrap();
        assert_eq!(table.columns.len(), rows[1].as_object().unwrap().len());
        assert_eq!(table.column("cv").unwrap().number(1).unwrap(), rows[1]["cv"].as_f64());
        let is_typed = matches!(table.column("readings"), Some(Column::Integers(_)));
        assert_eq!(is_typed, name == "m.parquet");
    }
    folder.refuses("metrics people --only mean,mode", "no metric `mode`");
    folder.refuses("metrics people --period 0d", "a period is day");
    folder.refuses("metrics people -o m.xlsx", "must end in");
    folder.refuses(&format!("{metrics} -o split.csv"), "is being read");
}
