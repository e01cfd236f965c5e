//! Folds, and their pooled figures.

use std::collections::{BTreeSet, HashMap};
use std::fs;

use serde_json::Value;

use crate::Folder;

const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 15 }
target = { outcomes = ["within 30min"], threshold = 90 }
inputs = { window = { points = 2, step_minutes = 5 }, features = ["glucose", "change 15min"] }
network.dense = {}
training = { epochs = 2, learning_rate = 0.05 }
"#;
const SPLIT: &str = "person,part,file,cohort,pump
a,train,p0.csv,north,yes
b,train,p1.csv,north,no
c,train,p2.csv,north,yes
d,validation,p3.csv,south,no
e,train,p4.csv,south,
f,train,p5.csv,south,no
g,test,p6.csv,south,yes
";

fn prepared() -> Folder {
    let folder = Folder::with(7, 4, CONFIG);
    folder.write("split.csv", SPLIT);
    folder
}

fn rows(text: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

fn people_in(folds: &str, fold: &str, part: &str) -> String {
    let rows = rows(folds).into_iter().filter(|row| row["fold"] == fold && row["part"] == part);
    rows.map(|row| row["id"].clone()).collect()
}

fn figure(scored: &Value, metric: &str) -> Value {
    let mut figures = scored["figures"].as_array().unwrap().iter();
    let is_meant = |own: &&Value| {
        own["task"].as_str().unwrap().starts_with("low_30min") && own["metric"] == metric
    };
    figures.find(is_meant).unwrap()["model"].clone()
}

#[test]
fn everyone_is_tested_once_and_the_splits_test_people_only_on_request() {
    let folder = prepared();
    let list =
        |flags: &str| folder.succeeds(&format!("crossvalidate config.toml --list {flags}")).0;
    let folds = list("--folds 3");
    let tested = ["1", "2", "3"].map(|fold| people_in(&folds, fold, "test"));
    assert_eq!(BTreeSet::from_iter(tested.concat().chars()), BTreeSet::from_iter('a'..='f'));
    assert!(
        tested.iter().all(|own| own.len() == 2 && &own[..1] <= "c" && &own[1..] > "c"),
        "{folds}"
    );
    assert!(folds == list("--folds 3") && folds != list("--folds 3 --set seed=2"));
    let cohorts = list("--leave-out cohort --test");
    assert_eq!(["north", "south"].map(|fold| people_in(&cohorts, fold, "test")), ["abc", "defg"]);
    assert_eq!(people_in(&cohorts, "south", "validation").len(), 1);
    assert!(!folder.path("config.folds").exists());
}

#[test]
fn the_pooled_figures_are_those_of_the_written_forecasts_and_a_second_run_trains_only_what_is_missing()
 {
    let folder = prepared();
    let pooled = folder.json("crossvalidate config.toml --folds 2 --predictions held.csv");
    let scored = folder.json("score held.csv people --split config.folds/tested.csv --part test");
    for metric in ["auprc", "episodes_warned", "false_alarms_a_day", "people"] {
        assert_eq!(figure(&pooled, metric), figure(&scored, metric), "{metric}");
    }
    assert_eq!(figure(&pooled, "people")["value"], 6.0);
    let cuts = rows(&folder.read("config.folds/tables/folds.csv"));
    assert_ne!(cuts[0]["Cut of low_30min"], cuts[1]["Cut of low_30min"]);
    let report = folder.read("config.folds/report.html");
    assert!(report.contains("1 held back as the split") && report.contains("fold: 2"));

    let runs =
        fs::read_dir(folder.path("config.folds/runs")).unwrap().map(|own| own.unwrap().path());
    let last = runs.filter(|path| path.extension().unwrap() == "json").max().unwrap();
    fs::remove_file(last).unwrap();
    let (again, messages) = folder.succeeds("crossvalidate config.toml --folds 2 --format json");
    assert_eq!(["finished already", "to train"].map(|own| messages.matches(own).count()), [1, 1]);
    assert_eq!(serde_json::from_str::<Value>(&again).unwrap(), pooled);
}

#[test]
fn a_folds_test_people_have_no_say_in_its_model_or_its_cut() {
    let folder = prepared();
    let models = |output: &str| {
        folder.run(&format!("crossvalidate config.toml --leave-out cohort -o {output}"));
        let runs =
            fs::read_dir(folder.path(output).join("runs")).unwrap().map(|own| own.unwrap().path());
        let models = runs.filter(|path| path.extension().unwrap() == "safetensors");
        let fold =
            |path: &std::path::Path| fs::read_to_string(path.with_extension("json")).unwrap();
        HashMap::<_, _>::from_iter(models.map(|path| (fold(&path), fs::read(path).unwrap())))
    };
    let before = models("before");
    (0..3).for_each(|person| folder.add_person(&format!("p{person}"), 20 + person, 4));
    let after = models("after");
    assert!(
        before[r#""north""#] == after[r#""north""#] && before[r#""south""#] != after[r#""south""#]
    );
}

#[test]
fn what_cannot_be_folded_is_refused_before_any_training() {
    let folder = prepared();
    for (flags, cause) in [
        ("--folds 1", "--folds must be 2"),
        ("--folds 7", "there are only 6"),
        ("--leave-out pump", "e has no pump"),
        ("--leave-out age", "attributes are: pump"),
        ("--leave-out cohort --set data.people=['north/']", "these people have 1"),
        ("--folds 2 --set data.people=['a','b']", "too few to both train and validate"),
        ("--set data.protocol=time", "data.protocol"),
        ("--by age", "--by knows no `age`"),
        ("--predictions held.json", "CSV or Parquet"),
    ] {
        folder.refuses(&format!("crossvalidate config.toml {flags}"), cause);
        assert!(!folder.path("config.folds").exists(), "{flags}");
    }
}
