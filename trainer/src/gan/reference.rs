//! Reads the fixture that `tools/reference/synthetic_days.py` writes.

use serde_json::Value;

pub fn cases(group: &str) -> Vec<Value> {
    let fixture: Value = serde_json::from_str(include_str!("reference.json")).unwrap();
    let cases = fixture[group].as_array().unwrap().clone();
    assert!(!cases.is_empty());
    cases
}

pub fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

#[track_caller]
pub fn assert_close(case: &Value, name: &str, ours: f64) {
    let theirs = case[name].as_f64().unwrap();
    assert!((ours - theirs).abs() <= 1e-8 * theirs.abs() + 1e-14, "{name}: {ours}, not {theirs}");
}
