//! Against scikit-learn and SciPy, through the fixture of `tools/reference/patterns.py`.

use serde_json::Value;

use crate::patterns::cart::Columns;
use crate::patterns::mining::mine;
use crate::patterns::problem::Problem;
use crate::patterns::samples::{Sample, Samples};
use crate::patterns::{
    PatternFeature, PatternMethod, PatternOptions, PatternOutcome, PatternSupport, TreeNode, auc,
    confirm, rules,
};

fn fixture() -> Value {
    serde_json::from_str(include_str!("../../../tests/fixtures/patterns.json")).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn numbers(value: &Value) -> Vec<f64> {
    list(value).iter().map(|number| number.as_f64().unwrap()).collect()
}

#[track_caller]
fn assert_close(ours: impl IntoIterator<Item = f64>, theirs: &Value) {
    let (ours, theirs) = (Vec::from_iter(ours), numbers(theirs));
    let is_close = ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 1e-8);
    assert!(ours.len() == theirs.len() && is_close, "{ours:?} is not {theirs:?}");
}

fn samples(fixture: &Value) -> Samples {
    let labels = numbers(&fixture["labels"]);
    let row = |(block, row)| Sample {
        values: std::array::from_fn(|column| numbers(row).get(column).copied().unwrap_or(0.0)),
        block,
        is_meal: false,
        day: 0,
        next_span: 0..1,
        next_extremes: [if labels[block] > 0.0 { 60 } else { 100 }; 2],
    };
    let rows = list(&fixture["rows"]).iter().enumerate().map(row).collect();
    Samples { features: PatternFeature::ALL[..6].to_vec(), rows }
}

fn options(tree: &Value) -> PatternOptions {
    PatternOptions {
        method: PatternMethod::Paper,
        max_depth: tree["max_depth"].as_u64().unwrap() as u32,
        min_share: tree["min_share"].as_f64().unwrap(),
        ..PatternOptions::default()
    }
}

#[test]
fn trees_equal_scikit_learns() {
    let fixture = fixture();
    let samples = samples(&fixture);
    let columns = Columns::of(&samples);
    for theirs in list(&fixture["trees"]) {
        let options = options(theirs);
        let ours = &mine(&samples, &options).trees[0];
        let each = |figure: fn(&TreeNode) -> f64| ours.nodes.iter().map(figure);
        assert_close(each(|node| node.samples as f64), &theirs["samples"]);
        assert_close(each(|node| node.positives as f64), &theirs["positives"]);
        assert_close(each(|node| node.impurity), &theirs["impurity"]);
        // scikit-learn marks a leaf with −2.
        let feature = each(|node| node.split.map_or(-2.0, |split| f64::from(split.feature as u8)));
        assert_close(feature, &theirs["feature"]);
        assert_close(each(|node| node.split.map_or(-2.0, |it| it.threshold)), &theirs["threshold"]);
        let importance = |&feature| {
            ours.importances.iter().find(|it| it.feature == feature).map_or(0.0, |it| it.importance)
        };
        assert_close(samples.features.iter().map(importance), &theirs["importances"]);
        let problem = Problem::new(PatternOutcome::Low, &samples.rows, &columns, &options);
        assert_close(auc::by_fold(&problem, &[0]), &theirs["auc"]);
    }
}

#[test]
fn a_nodes_merged_rules_select_exactly_its_samples() {
    let fixture = fixture();
    let samples = samples(&fixture);
    let mut has_two_sided_rule = false;
    for tree in list(&fixture["trees"]) {
        let nodes = &mine(&samples, &options(tree)).trees[0].nodes;
        for (index, node) in nodes.iter().enumerate() {
            let rules = rules::leading_to(nodes, index);
            let selected = samples.rows.iter().filter(|row| rules::all_hold(&rules, row));
            assert_eq!(selected.count(), node.samples);
            has_two_sided_rule |= rules.iter().any(|rule| rule.above.and(rule.at_most).is_some());
        }
    }
    assert!(has_two_sided_rule);
}

#[test]
fn fishers_test_equals_scipys() {
    for case in list(&fixture()["fisher"]) {
        let [a, b, c, d] = std::array::from_fn(|cell| numbers(&case["table"])[cell] as usize);
        let table = PatternSupport {
            blocks: a + b,
            followed: a,
            other_blocks: c + d,
            other_followed: c,
            ..PatternSupport::default()
        };
        assert!((confirm::fisher(&table) / case["p"].as_f64().unwrap() - 1.0).abs() < 1e-9);
    }
}
