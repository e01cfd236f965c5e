//! The curve as a target of `lowcast train`, and its figures from `lowcast evaluate`.

use lowcast::forecast::{CardFigure, Estimate};

use crate::Folder;

const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 30 }
target = { curve = true }
inputs = { window = { points = 8, step_minutes = 5 }, features = ["glucose", "change 15min"] }
training = { epochs = 6, batch_size = 64, learning_rate = 0.03, schedule = "cosine" }
"#;

fn prepared(network: &str) -> Folder {
    let folder = Folder::with(2, 14, &format!("{CONFIG}{network}"));
    folder.write("split.csv", "person,part,file\na,train,p0.csv\nb,validation,p1.csv\n");
    folder
}

fn find<'a>(figures: &'a [CardFigure], task: &str, metric: &str) -> &'a CardFigure {
    figures.iter().find(|figure| figure.task == task && figure.metric == metric).unwrap()
}

#[test]
fn every_architecture_learns_a_curve_alone_or_beside_chances() {
    let beside = "--set target.outcomes=['night'] --set target.other_thresholds=[80]";
    for (network, flags) in [
        ("network.dense = {}", beside),
        ("network.scalogram = { scales = 4, channels = [2] }", ""),
        ("network.lstm = { units = [4] }", ""),
        ("network.gat = {}", ""),
    ] {
        let folder = prepared(network);
        folder.run(&format!("train config.toml -o model {flags}"));
        let card = folder.model("model").card().clone();
        assert_eq!(card.tasks.last().unwrap(), "curve");
        let rmse = find(&card.figures, "curve_30min", "rmse");
        assert!(rmse.model.value < 0.95 * rmse.baseline.unwrap().value, "{network}: {rmse:?}");
        let held = find(&card.figures, "curve_60min", "in_band").model.value;
        assert!((0.7..0.9).contains(&held), "{network}: {held}");
    }
}

#[test]
fn evaluate_gives_the_time_lag_and_draws_both_error_grids() {
    let folder = prepared("network.dense = {}");
    folder.run("train config.toml -o model");
    let figures = folder.json("evaluate model people --split split.csv --grids grids.html");
    let figures: Vec<CardFigure> = serde_json::from_value(figures).unwrap();
    let lag = find(&figures, "curve_30min", "time_lag_minutes");
    assert!(lag.model.value < 30.0 && lag.baseline.unwrap().value == 30.0, "{lag:?}");
    let page = folder.read("grids.html");
    for grid in ["clarke", "parkes"] {
        let shares = ['a', 'b', 'c', 'd', 'e']
            .map(|zone| find(&figures, "curve_60min", &format!("{grid}_{zone}")).model.value);
        assert!((shares.iter().sum::<f64>() - 1.0).abs() < 1e-9);
        assert!(page.contains(&format!("A {:.1}%", 100.0 * shares[0])));
    }
    assert_eq!(page.matches("<svg").count(), 12);
}

#[test]
fn what_needs_chances_refuses_a_curve_alone() {
    let folder = prepared("network.dense = {}");
    folder.refuses("train config.toml --set data.balance=true", "needs target.outcomes");
    folder.write(
        "config.toml",
        format!("{CONFIG}network.dense = {{}}\ntune.space.training.epochs = [1]"),
    );
    for (flags, cause) in [
        ("tune.metric=auroc", "needs target.outcomes"),
        ("tune.minutes=[20]", "tune.minutes must list some of [15, 30,"),
        ("tune.minutes=[30] --set target.outcomes=['night']", "not for `auprc`"),
        ("tune.metric=mae --set target={outcomes=['night']}", "needs target.curve"),
    ] {
        folder.refuses(&format!("tune config.toml --set {flags}"), cause);
    }
}

#[test]
fn a_search_takes_the_lowest_error_of_the_curve() {
    let folder = prepared(
        "network.dense = {}\n[tune]\nminutes = [30]\nspace.training.learning_rate = [1e-6, 0.03]",
    );
    let trials = folder.succeeds("tune config.toml").0;
    let errors =
        trials.lines().skip(1).map(|line| line.split(',').nth(1).unwrap().parse().unwrap());
    let errors: Vec<f64> = errors.collect();
    assert!(trials.starts_with("trial,rmse,") && errors[0] != errors[1], "{trials}");
    folder.run("train config.best.toml -o model");
    let error = find(&folder.model("model").card().figures, "curve_30min", "rmse").model.value;
    assert_eq!(error, errors[0].min(errors[1]));
}

#[test]
fn a_study_gives_the_curves_figures_alone_or_beside_chances() {
    let folder =
        prepared("network.dense = {}\nstudy.grid.target.outcomes = [[], ['within 60min']]");
    let printed = folder.run("study config.toml");
    folder.run("train config.toml -o model");
    let card = folder.model("model").card().clone();
    let Estimate { value, low, high } = find(&card.figures, "curve_30min", "rmse").model;
    let summary = folder.read("config.study/summary.csv");
    assert!(summary.contains(&format!("rmse,seeds,1,{value:.6},,{low:.6},{high:.6}")), "{summary}");
    assert_eq!(summary.matches("curve_120min,validation,rmse_under_70").count(), 2);
    assert!(printed.find("## low_60min").unwrap() < printed.find("## curve_15min").unwrap());
    assert!(folder.read("config.study/report.html").contains("curve_30min, validation part"));
}
