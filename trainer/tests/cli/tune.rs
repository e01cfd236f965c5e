use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::{Folder, outcome};

const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 15 }
target = { outcomes = ["within 60min"] }
inputs = { window = { points = 2, step_minutes = 5 }, features = ["glucose", "change 15min"] }
network.dense.hidden = [4]
training = { epochs = 2, checkpoint_seconds = 0 }
"#;

const TUNE: &str = r#"
[tune]
trials = 6
random_trials = 3
optional = ["training.focal"]
[tune.space]
"network.dense.hidden.0" = { low = 2, high = 8 }
"inputs.features" = [["glucose"], ["glucose", "change 15min"]]
training.learning_rate = { low = 0.001, high = 0.1, log = true }
training.focal = { alpha = { low = 0.1, high = 0.9 }, gamma = [1, 2] }
"#;

fn prepared(tune: &str) -> Folder {
    let folder = Folder::with(3, 14, "");
    folder.write(
        "split.csv",
        "person,part,file\na,train,p0.csv\nb,validation,p1.csv\nc,test,p2.csv\n",
    );
    folder.write("c.toml", format!("{CONFIG}{tune}"));
    folder
}

fn scores(trials: &str) -> Vec<Option<f64>> {
    trials.lines().skip(1).map(|line| line.split(',').nth(1).unwrap().parse().ok()).collect()
}

#[test]
fn the_best_config_trains_to_the_best_score_from_any_folder() {
    let folder = prepared(TUNE);
    for (tune, best) in
        [("tune c.toml", "c.best.toml"), ("tune c.toml -o runs/best.toml", "runs/best.toml")]
    {
        let scores = scores(&outcome(&mut folder.command(tune)).unwrap());
        assert!(scores.len() == 6 && scores.iter().any(|score| *score != scores[0]));
        outcome(&mut folder.command(&format!("train {best} -o model"))).unwrap();
        let model = folder.model("model");
        let auprc = model
            .card()
            .figures
            .iter()
            .find(|figure| figure.metric == "auprc")
            .unwrap()
            .model
            .value;
        assert_eq!(Some(auprc), scores.into_iter().flatten().reduce(f64::max));
    }
}

#[test]
fn a_killed_or_extended_search_ends_as_an_unbroken_one() {
    let folder = prepared(TUNE);
    let run = |rest: &str| folder.command(&format!("tune c.toml --set tune.repeats=2 {rest}"));
    let unbroken = outcome(&mut run("-o unbroken.toml")).unwrap();

    let mut child =
        run("--set tune.trials=4").stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut messages = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(messages.any(|line| line.unwrap().starts_with("trial 2 ")));
    child.kill().unwrap();
    child.wait().unwrap();
    let resumed = run("").output().unwrap();
    assert!(!String::from_utf8(resumed.stderr).unwrap().contains("trial 2 of"));
    assert_eq!(String::from_utf8(resumed.stdout).unwrap(), unbroken);

    assert!(
        outcome(&mut run("--set seed=1")).unwrap_err().contains("another config or other data")
    );
    fs::write(folder.path("c.best.toml.trials.json"), "{").unwrap();
    assert!(outcome(&mut run("")).unwrap_err().contains("is damaged"));
}

#[test]
fn the_test_people_change_nothing_and_the_validation_people_do() {
    let folder = prepared(TUNE);
    let trials = |output: &str| {
        outcome(&mut folder.command(&format!("tune c.toml --set tune.trials=2 -o {output}")))
            .unwrap()
    };
    let replace = |file: &str| fs::copy(folder.path("people/p0.csv"), folder.path(file)).unwrap();
    let before = trials("first");
    replace("people/p2.csv");
    assert_eq!(trials("second"), before);
    replace("people/p1.csv");
    assert_ne!(trials("third"), before);
}

#[test]
fn a_failed_trial_is_kept_and_the_search_goes_on() {
    // Each value is valid with the first of the other key; the two last together are not.
    let folder = prepared("");
    let gat = "network = { gat = { layers = 1, heads = 1 } }";
    let space = "[tune.space]\ninputs.window.points = [2, 24]\nnetwork.gat.edge_units = [0, 512]\n";
    fs::write(folder.path("c.toml"), CONFIG.replace("network.dense.hidden = [4]", gat) + space)
        .unwrap();
    let trials =
        outcome(&mut folder.command("tune c.toml --set training.samples_per_epoch=32")).unwrap();
    assert_eq!(
        (scores(&trials).len(), scores(&trials).iter().flatten().count()),
        (4, 3),
        "{trials}"
    );
    assert!(trials.contains("points squared"), "{trials}");
}

#[test]
fn faults_are_named_before_any_data_is_read() {
    let folder = Folder::new();
    for (tune, cause) in [
        ("", "no [tune] table"),
        ("[tune]", "nothing to vary"),
        ("[tune]\ntrails = 3", "trails"),
        ("[tune]\ntrials = 0", "tune.trials"),
        ("[tune]\nmetric = \"luck\"", "luck"),
        ("[tune]\noptional = [\"training.focl\"]", "training.focl"),
        ("[tune.space]\ntraining.epoks = [1]", "epoks"),
        ("[tune.space]\ntraining.epochs = [1, 2, 0]", "training.epochs"),
        ("[tune.space]\ntraining.epochs = []", "list of choices"),
        ("[tune.space]\ntraining.epochs = [1]\n\"training.epochs\" = [2]", "twice"),
        ("[tune.space]\ntraining.epochs = { low = 1.0, high = 3.0 }", "training.epochs"),
        ("[tune.space]\ntraining.epochs = { low = 3, high = 1 }", "low must be under high"),
        ("[tune.space]\ntraining.epochs = { low = 1, hihg = 3 }", "hihg"),
        ("[tune.space]\ntraining.momentum = { low = 0.0, high = 0.5, log = true }", "over 0"),
        ("[tune.space]\ntraining.momentum = { low = 0.0, high = 1.5 }", "training.momentum"),
        ("[tune.space]\n\"network.dense.hidden.1\" = [1]", "item 1"),
        ("[tune.space]\ntarget.threshold = [70, 80]", "cannot be tuned"),
    ] {
        fs::write(folder.path("c.toml"), format!("{CONFIG}{tune}")).unwrap();
        let message = outcome(&mut folder.command("tune c.toml")).unwrap_err();
        assert!(message.contains(cause), "{tune}: {message}");
    }
}

#[test]
fn it_needs_a_validation_part_and_spares_the_config() {
    let folder = prepared(TUNE);
    let refusal =
        |rest: &str| outcome(&mut folder.command(&format!("tune c.toml {rest}"))).unwrap_err();
    assert!(refusal("--set data.people=[\"a\",\"c\"]").contains("needs validation samples"));
    assert!(refusal("-o ./c.toml").contains("overwrite the config"));
}
