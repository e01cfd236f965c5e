//! `lowcast score`, and what `evaluate` shares with it.

use std::fs;

use lowcast::{Moment, Reading};
use serde_json::{Value, json};

use crate::{Folder, in_repository};

const DAYS: u32 = 6;
const SPLIT: &str =
    "person,part,site\np0,validation,a\np1,validation,b\np2,test,a\np3,test,a\np4,test,b\n";
const TEST_PART: &str = "people --split split.csv --part test";

fn readings(person: u64) -> Vec<Reading> {
    lowcast::sample::record(person, DAYS, Moment::new(1_750_000_200, 0)).readings().to_vec()
}

/// The lower the glucose, the higher.
fn chance(reading: Reading) -> f32 {
    (60.0 / f32::from(reading.mg_dl)).powi(4).min(1.0)
}

/// A row for each of some people's readings for which `cells` gives any.
fn table(head: &str, people: &[u64], cells: impl Fn(Reading) -> Option<String>) -> String {
    let mut text = format!("id,time,{head}\n");
    for &person in people {
        let row = |own: Reading| Some(format!("p{person},{},{}\n", own.time, cells(own)?));
        text.extend(readings(person).into_iter().filter_map(row));
    }
    text
}

fn chances(people: &[u64]) -> String {
    table("low_30min", people, |own| Some(chance(own).to_string()))
}

/// So many people, and their chances in `chances.csv`.
fn prepared(people: u64) -> Folder {
    let folder = Folder::with(people, DAYS, "");
    folder.write("chances.csv", chances(&Vec::from_iter(0..people)));
    folder.write("split.csv", SPLIT);
    folder
}

fn find<'a>(list: &'a Value, task: &str, metric: &str) -> Option<&'a Value> {
    list.as_array().unwrap().iter().find(|own| own["task"] == task && own["metric"] == metric)
}

#[track_caller]
fn value(found: &Value, task: &str, metric: &str) -> f64 {
    find(&found["figures"], task, metric).unwrap()["model"]["value"].as_f64().unwrap()
}

#[test]
fn a_models_own_predictions_score_as_the_model_does_and_differ_from_it_by_nothing() {
    let folder = prepared(2);
    fs::copy(in_repository("models/hour.safetensors"), folder.path("hour")).unwrap();
    let own = folder.json("evaluate hour people --predictions own.csv");
    let scored = folder.json("score own.csv people --against hour");
    assert!(find(&own, "low_30min", "episodes_warned").is_some());
    assert!(find(&own, "low_60min <80", "auprc").is_some());
    assert_eq!(scored["figures"], own);
    let differences = scored["differences"].as_array().unwrap();
    assert!(differences.len() > 100);
    let nothing = json!({"value": 0.0, "low": 0.0, "high": 0.0});
    assert!(differences.iter().all(|own| own["difference"] == nothing));

    fs::copy(in_repository("models/night.safetensors"), folder.path("night")).unwrap();
    let own = folder.json("evaluate night people --predictions own.parquet");
    assert!(find(&own, "low_night at 00:00", "auroc").is_some());
    assert_eq!(folder.json("score own.parquet people")["figures"], own);
}

#[test]
fn a_small_record_gives_the_figures_worked_out_on_paper() {
    let folder = Folder::new();
    // Five hours at 100 mg/dL, but for a low at readings 40 to 42.
    let mg_dl = |index: i64| if (40..43).contains(&index) { 60 } else { 100 };
    let time = |index: i64| Moment::new(1_750_032_000 + 300 * index, 0);
    folder.write_readings(
        "people/a.csv",
        (0..60).map(|i| Reading { time: time(i), mg_dl: mg_dl(i) }),
    );
    let row = |i| format!("a,{},{},90\n", time(i), if (30..37).contains(&i) { 0.75 } else { 0.25 });
    folder.write(
        "p.csv",
        format!("id,time,low_30min,q50_15min\n{}", String::from_iter((0..60).map(row))),
    );
    let found = folder.json("score p.csv people --cut 0.5");
    // Readings 19 to 53 have 80% of two hours behind them and of 32 minutes ahead, and three are low.
    // Of the six before the low, three have the higher chance; so have four of the 26 others.
    for (metric, expected) in [
        ("n", 32.0),
        ("prevalence", 6.0 / 32.0),
        ("auroc", (0.5 + 22.0 / 26.0) / 2.0),
        ("auprc", 0.5 * 3.0 / 7.0 + 0.5 * 6.0 / 32.0),
        ("episodes_warned", 1.0),
        ("mean_lead_minutes", 50.0),
        ("false_alarms_a_day", 0.0),
    ] {
        assert!((value(&found, "low_30min", metric) - expected).abs() < 1e-9, "{metric}: {found}");
    }
    let curve = ["n", "mae", "bias_under_70"].map(|metric| value(&found, "curve_15min", metric));
    assert_eq!(curve, [38.0, (35.0 * 10.0 + 3.0 * 30.0) / 38.0, 30.0]);
    assert!(find(&found["figures"], "curve_15min", "in_band").is_none());
}

#[test]
fn every_row_is_accounted_for_and_a_skipped_moment_still_counts() {
    let folder = prepared(3);
    let (head, is_hard) = ("low_30min,q50_30min", |own: Reading| own.mg_dl < 85);
    let cells = |own: Reading| format!("{},120", chance(own));
    let filled = |own| Some(if is_hard(own) { format!("0,{}", own.mg_dl) } else { cells(own) });
    let nothing = table(head, &[2], |own| Some(format!("0,{}", own.mg_dl)));
    folder.write("filled.csv", table(head, &[0, 1], filled) + nothing.split_once('\n').unwrap().1);
    let skipping = table(head, &[0, 1], |own| (!is_hard(own)).then(|| cells(own)));
    let again = skipping.lines().nth(200).unwrap().replace(",120", ",400");
    let strays =
        format!("{again}\np0,2020-01-01T00:00:00,1,50\n,,1,50\nzoe,2020-01-01 00:00,1,50\n");
    folder.write("skipping.csv", format!("{skipping}{strays}"));

    let (text, messages) = folder.succeeds("score skipping.csv people --format json");
    let found: Value = serde_json::from_str(&text).unwrap();
    let (rows, matched) = (&found["rows"], skipping.lines().count() - 1);
    let counts =
        ["given", "matched", "doubled", "unmatched", "of_unknown_people"].map(|own| &rows[own]);
    assert_eq!(counts, [matched + 4, matched, 1, 2, 1].map(Value::from).each_ref());
    assert_eq!(rows["people_without_rows"], json!(["p2"]));
    for told in ["p0 at 2020-01-01T00:00:00", "zoe", "no rows for one person", "Forecasts missing"]
    {
        assert!(messages.contains(told), "{told} is not in:\n{messages}");
    }
    let filled = folder.json("score filled.csv people");
    for (task, metric) in [("low_30min", "auprc"), ("curve_30min", "rmse")] {
        assert_eq!(value(&found, task, metric), value(&filled, task, metric));
        let (asked, missing) = (value(&filled, task, "n"), rows["missing"][task].as_f64().unwrap());
        assert!(missing > asked / 3.0);
        assert!((value(&found, task, "answered") - (1.0 - missing / asked)).abs() < 1e-9);
    }
}

#[test]
fn a_table_gains_nothing_unremarked_by_disowning_people_or_skipping_wide_bands() {
    let folder = prepared(5);
    let with_part = |people, part| table("low_30min,part", people, |_| Some(format!("0.1,{part}")));
    let disowned = with_part(&[4], "train");
    folder.write("p.csv", with_part(&[2, 3], "test") + disowned.split_once('\n').unwrap().1);
    let (text, messages) = folder.succeeds(&format!("score p.csv {TEST_PART}"));
    assert!(messages.contains("flatter it: p4") && text.contains("under ten people"), "{messages}");

    let head = "q10_30min,q50_30min,q90_30min";
    let band = |own: Reading| format!("{},{},{}", own.mg_dl / 2, own.mg_dl, own.mg_dl * 2);
    folder.write("all.csv", table(head, &[2, 3, 4], |own| Some(band(own))));
    folder.write("some.csv", table(head, &[2, 3, 4], |own| (own.mg_dl < 120).then(|| band(own))));
    let is_paired = |file: &str, metric| {
        let found = folder.json(&format!("score {file} {TEST_PART} --against all.csv"));
        find(&found["differences"], "curve_30min", metric).is_some()
    };
    assert!(is_paired("all.csv", "band_width") && is_paired("some.csv", "in_band"));
    assert!(!is_paired("some.csv", "band_width"));

    folder.write("crossed.csv", table(head, &[2, 3, 4], |_| Some("150,100,50".into())));
    let (_, messages) = folder.succeeds(&format!("score crossed.csv {TEST_PART}"));
    assert!(messages.contains("a q10 lies over its q90"), "{messages}");
}

#[test]
fn the_cut_comes_from_validation_or_a_flag_and_never_from_the_scored_part() {
    let folder = prepared(5);
    let validation = folder.json("score chances.csv people --split split.csv");
    let cut = value(&validation, "low_30min", "alarm_cut");
    assert!((0.5..=1.0).contains(&value(&validation, "low_30min", "false_alarms_a_day")));
    assert!(validation["notes"].to_string().contains("That is the part scored here"));

    // Chances that are far too low on the test people rank them as well as before, but never warn.
    let timid = table("low_30min", &[2, 3, 4], |own| Some((chance(own) / 1024.0).to_string()));
    folder.write("timid.csv", chances(&[0, 1, 1]) + timid.split_once('\n').unwrap().1);
    let found = folder.json(&format!("score timid.csv {TEST_PART}"));
    assert_eq!(value(&found, "low_30min", "alarm_cut"), cut);
    assert!(found["notes"].to_string().contains("validation part of timid.csv that repeat"));
    assert_eq!(value(&found, "low_30min", "episodes_warned"), 0.0);
    assert!(value(&found, "low_30min", "episodes_warned_at_hindsight_cut") > 0.2);

    folder.write("timid.csv", timid);
    let (text, messages) = folder.succeeds(&format!("score timid.csv {TEST_PART}"));
    assert!(
        !text.contains("episodes_warned ") && text.contains("episodes_warned_at_hindsight_cut")
    );
    assert!(messages.contains("cut of low_30min is not fixed"), "{messages}");
    let found = folder.json(&format!("score timid.csv {TEST_PART} --cut low_30min=0.0001"));
    assert_eq!(value(&found, "low_30min", "alarm_cut"), 0.0001);
    assert!(value(&found, "low_30min", "episodes_warned") > 0.2);
}

#[test]
fn a_card_stores_the_validation_cut_which_the_test_part_and_evaluate_then_use() {
    let config = r#"
        data = { folder = "people", split = "split.csv", every_minutes = 5 }
        target.outcomes = ["within 30min"]
        inputs = { window = { points = 4 }, features = ["glucose", "change 15min"] }
        network.dense = {}
        training = { epochs = 2, learning_rate = 0.03, round_weights = true }
    "#;
    let folder = Folder::with(3, DAYS, config);
    folder.write("split.csv", "person,part\np0,train\np1,validation\np2,test\n");
    let printed = folder.run("train config.toml --test -o model");
    let card = folder.model("model").card().clone();
    let cuts = Vec::from_iter(card.figures.iter().filter(|own| own.metric == "alarm_cut"));
    assert!(cuts.len() == 2 && cuts[0].model == cuts[1].model && cuts[0].baseline.is_some());
    assert!(printed.contains(&format!("| {} ", cuts[0].model.value)), "{printed}");
    assert!(printed.contains("low_30min [range: 70 to 99]"), "{printed}");

    folder.add_person("new/a", 7, DAYS);
    let found = json!({"figures": folder.json("evaluate model people/new")});
    assert_eq!(value(&found, "low_30min", "alarm_cut"), cuts[0].model.value);
}

#[test]
fn a_difference_is_paired_and_a_subgroup_is_scored_as_it_would_be_alone() {
    let folder = prepared(5);
    let coarse =
        |own: Reading| Some(chance(Reading { mg_dl: own.mg_dl / 30 * 30, ..own }).to_string());
    folder.write("coarse.csv", table("low_30min", &[2, 3, 4], coarse));
    let found = folder
        .json(&format!("score chances.csv {TEST_PART} --against coarse.csv --by site,night,range"));
    let lead = find(&found["differences"], "low_30min", "auprc").unwrap();
    assert_eq!(lead["against"], value(&found["against"], "low_30min", "auprc"));
    assert!(lead["difference"]["low"].as_f64().unwrap() > 0.0, "{lead}");

    let count = |subgroup: &&str| value(&found, &format!("low_30min [{subgroup}]"), "n");
    for subgroups in [
        &["site: a", "site: b"][..],
        &["night: 00:00 to 06:00", "night: 06:00 to 24:00"],
        &["range: 70 to 99", "range: 100 to 180", "range: over 180"],
    ] {
        assert_eq!(subgroups.iter().map(count).sum::<f64>(), value(&found, "low_30min", "n"));
    }
    assert!(find(&found["figures"], "low_30min [site: b]", "auprc").is_none());
    folder.write("split.csv", SPLIT.replace("p4,test", "p4,train"));
    let alone = folder.json(&format!("score chances.csv {TEST_PART} --against baseline"));
    for metric in ["auprc", "false_alarms_a_day"] {
        let within = find(&found["figures"], "low_30min [site: a]", metric).unwrap();
        assert_eq!(within["model"], find(&alone["figures"], "low_30min", metric).unwrap()["model"]);
    }
    let baseline = &find(&alone["figures"], "low_30min", "auroc").unwrap()["baseline"]["value"];
    assert_eq!(&find(&alone["differences"], "low_30min", "auroc").unwrap()["against"], baseline);
}

#[test]
fn the_alarms_cost_is_that_of_lowcast_alerts() {
    let folder = prepared(1);
    let (forecasts, _) = folder.succeeds("forecast people/p0.csv --format csv");
    folder.write("own.csv", format!("id,{}", forecasts.trim_end().replace('\n', "\np0,")));
    let found = folder.json("score own.csv people");
    for level in folder.json("alerts people/p0.csv")["levels"].as_array().unwrap() {
        let task = format!("alarm_level_{}", level["sensitivity"]);
        let sum = |name: &str| level["burden"][name].as_f64().unwrap();
        assert!((value(&found, &task, "sounds_a_day") - sum("sounds") / sum("days")).abs() < 1e-9);
        assert_eq!(value(&found, &task, "warned_10min_ahead"), sum("warned") / sum("serious_lows"));
    }
}

#[test]
fn in_a_repeated_hour_each_row_has_its_own_reading() {
    let folder = Folder::new();
    let again = |(index, own): (usize, Reading)| Reading {
        time: Moment::new(own.time.elapsed_s(), if index < 800 { 7200 } else { 3600 }),
        ..own
    };
    let own = Vec::from_iter(readings(0).into_iter().enumerate().map(again));
    let rows = |row: &dyn Fn(&Reading) -> String| String::from_iter(own.iter().map(row));
    let hours = |own: &Reading| (own.time.wall_s() - own.time.elapsed_s()) / 3600;
    let data = rows(&|own| format!("{}+0{}:00,{}\n", own.time, hours(own), own.mg_dl));
    folder.write("people/a.csv", format!("time,glucose\n{data}"));
    let given = rows(&|own| format!("a,{},{},0.5\n", own.time, own.mg_dl));
    folder.write("p.csv", format!("id,time,glucose,low_60min\n{given}"));
    let rows = &folder.json("score p.csv people")["rows"];
    assert!(rows["matched"] == own.len() && rows["with_other_glucose"] == 0, "{rows}");
}

#[test]
fn a_table_that_would_be_misread_is_refused_with_the_cause() {
    let folder = prepared(1);
    let time = readings(0)[500].time;
    for (text, flags, cause) in [
        ("id,time,low_30\np0,TIME,0.5", "", "a column such as low_30min"),
        ("time,low_30min\nTIME,0.5", "", "the columns id and time"),
        ("id,time,low_30min\np0,TIME,55", "", "row 1: low_30min is 55, not a chance"),
        ("id,time,low_30min\np0,TIME,high", "", "\"high\" is not a number"),
        ("id,time,low_30min\np0,Monday,0.5", "", "\"Monday\" is not a time"),
        ("id,time,low_30min\np0,TIMEZ,0.5", "", "have a zone"),
        ("id,time,low_30min\np0,2020-01-01T00:00:00,0.5", "", "no row is at the time of a reading"),
        ("id,time,low_30min\nann,TIME,0.5", "", "(ann...) is a person of the data (p0...)"),
        ("id,time,q50_30min\np0,TIME,6.5", "", "glucose in mg/dL"),
        ("id,time,q10_30min,q50_30min,q90_30min\np0,TIME,5,100,7", "", "glucose in mg/dL"),
        ("id,time,q10_30min,q50_30min\np0,TIME,90,100", "", "all three"),
        ("id,time,low_2h,low_120min\np0,TIME,0.5,0.5", "", "are one task"),
        ("id,time,low_60min\np0,TIME,0.5", "--against chances.csv", "no task or point"),
        ("id,time,low_60min\np0,TIME,0.5", "--cut low_30min=0.5", "no task named low_30min"),
        ("id,time,low_60min\np0,TIME,0.5", "--by age", "knows no `age`"),
    ] {
        folder.write("p.csv", text.replace("TIME", &time.to_string()));
        folder.refuses(&format!("score p.csv people {flags}"), cause);
    }
}
