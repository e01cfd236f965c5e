use serde_json::{Value, json};

use crate::Folder;

const QUICK: &str =
    "--folds 4 --sizes 20 --repeats 1 --gan-steps 1 --cohort-steps 1 --classifier-steps 2";

#[test]
fn a_cohort_study_has_intervals_and_resumes() {
    let folder = Folder::new();
    folder.add_nights("people/a.csv", 1, 19, 5);
    folder.add_nights("people/b.csv", 2, 20, 7);
    folder.add_nights("people/few-lows.csv", 3, 19, 4);
    let line = format!("augment --cohort people {QUICK} --state state --format json");
    let (output, messages) = folder.succeeds(&line);
    assert!(messages.contains("few-lows is not studied: 4 nights with a low"), "{messages}");
    assert!(messages.contains("19 days of other people"), "{messages}");
    let study: Value = serde_json::from_str(&output).unwrap();
    assert_eq!(study["people"][1], json!({"name": "b", "nights": 20, "low_nights": 7}));
    let arms = study["arms"].as_array().unwrap();
    let kinds: Vec<_> =
        arms.iter().map(|arm| json!([arm["synthetic_days"], arm["class_weights"]])).collect();
    assert_eq!(json!(kinds), json!([[0, false], [0, true], [20, false], [20, true]]));
    assert!(arms[2]["over_class_weights"]["g_mean"]["interval"].is_array());

    let files = std::fs::read_dir(folder.path("state")).unwrap().map(|entry| entry.unwrap().path());
    let folds: Vec<_> = files.filter(|path| path.extension().unwrap() == "json").collect();
    assert_eq!(folds.len(), 2 * 4);
    std::fs::write(&folds[0], "{").unwrap();
    folder.refuses(&line, "delete it to do that run again");
    std::fs::remove_file(&folds[0]).unwrap();
    assert_eq!(folder.succeeds(&line).0, output);
    folder.add_nights("people/b.csv", 4, 20, 7);
    assert!(folder.succeeds(&line).1.contains("4 runs are done again, because their readings"));
}

#[test]
fn one_person_gets_tables_without_intervals_and_other_settings_get_new_folds() {
    let folder = Folder::new();
    folder.add_nights("real.csv", 1, 19, 6);
    let (text, _) = folder.succeeds(&format!("augment real.csv {QUICK} --state state"));
    assert!(text.contains("| +20 days, class weights") && text.contains("| 6 of 19"), "{text}");
    assert!(!text.contains("interval") && !text.contains("NaN"), "{text}");
    folder.succeeds(&format!("augment real.csv {QUICK} --state state --seed 2"));
    assert_eq!(std::fs::read_dir(folder.path("state")).unwrap().count(), 2 * 4);
}

#[test]
fn too_little_data_is_refused_with_the_count() {
    let folder = Folder::new();
    folder.add_nights("people/short.csv", 1, 17, 6);
    folder.add_nights("people/few-lows.csv", 1, 20, 4);
    folder.add_nights("people/all-lows.csv", 1, 20, 18);
    folder.refuses("augment", "give one person's");
    folder.refuses("augment people/short.csv", "17 complete days, where 18");
    folder.refuses("augment people/few-lows.csv", "4 nights with a low, where 5");
    folder.refuses("augment people/all-lows.csv", "2 nights without a low");
    folder.refuses("augment people/few-lows.csv --first-days 56", "where 56");
    folder.refuses("augment --cohort people", "nobody has enough");
}
