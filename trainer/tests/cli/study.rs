use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};

use crate::{Folder, said};

const SHARED: &str = r#"
[data]
folder = "people"
protocol = "time"
shares = [0.5, 0.25, 0.25]
[target]
direction = "high"
threshold = 170
outcomes = ["within 2h"]
[inputs]
window = { points = 8 }
features = ["mean 1h"]
[network.dense]
hidden = [4]
[training]
epochs = 3
patience = 0
learning_rate = 0.05
checkpoint_seconds = 0
"#;

const GRID: &str = r#"
[study]
seeds = 3
parts = ["test"]
grid.data.protocol = ["time", "shuffled"]
"#;

fn prepared(study: &str) -> Folder {
    Folder::with(2, 10, &format!("{SHARED}{study}"))
}

fn rows(folder: &Folder, name: &str) -> Vec<HashMap<String, String>> {
    let mut table = csv::Reader::from_path(folder.path(name)).unwrap();
    table.deserialize().map(Result::unwrap).collect()
}

fn numbers(rows: &[HashMap<String, String>], column: &str, filter: &[(&str, &str)]) -> Vec<f64> {
    let wanted = rows.iter().filter(|row| filter.iter().all(|(key, value)| row[*key] == *value));
    wanted.map(|row| row[column].parse().unwrap()).collect()
}

/// When each file of that kind was written.
fn run_files(folder: &Folder, study: &str, extension: &str) -> BTreeMap<String, SystemTime> {
    let listing = fs::read_dir(folder.path(study).join("runs")).into_iter().flatten().flatten();
    let dated = listing.filter_map(|file| {
        Some((file.file_name().into_string().ok()?, file.metadata().ok()?.modified().ok()?))
    });
    dated.filter(|(name, _)| name.ends_with(extension)).collect()
}

#[test]
fn the_summary_is_the_mean_and_deviation_of_the_runs_and_a_leak_is_labelled_everywhere() {
    let folder = prepared(GRID);
    let printed = folder.run("study config.toml");
    let (runs, summary) =
        (rows(&folder, "config.study/runs.csv"), rows(&folder, "config.study/summary.csv"));
    let filter = [("data.protocol", "shuffled"), ("metric", "auroc"), ("leaky", "true")];
    let values = numbers(&runs, "value", &filter);
    let mean = values.iter().sum::<f64>() / 3.0;
    let sd = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / 2.0).sqrt();
    assert!(values.len() == 3 && sd > 1e-4, "{values:?}");
    assert!((numbers(&summary, "mean", &filter)[0] - mean).abs() < 1e-5);
    assert!((numbers(&summary, "sd", &filter)[0] - sd).abs() < 1e-5);
    assert!(numbers(&summary, "baseline_mean", &filter)[0] > 0.0);
    assert!(
        runs.iter().all(|row| (row["leaky"] == "true") == (row["data.protocol"] == "shuffled"))
    );
    let report = folder.read("config.study/report.html");
    for text in [&printed, &report] {
        assert!(text.contains("protocol = shuffled [leaky]") && !text.contains("time [leaky]"));
        let text = text.replace("<span>", "");
        let [low, high] = ["low", "high"].map(|end| numbers(&summary, end, &filter)[0]);
        assert!(
            text.contains(&format!("{mean:.3} ({low:.3} to {high:.3})")) && !text.contains('±')
        );
    }
    assert_eq!(report.matches("<svg").count(), 2 * 3);
}

#[test]
fn a_run_gives_the_model_that_train_gives_with_its_seed() {
    let folder = prepared("[study]\nseeds = [7]\nkeep_models = true");
    folder.run("study config.toml");
    folder.run("train config.toml --set seed=7");
    let kept = run_files(&folder, "config.study", "safetensors").into_keys().next().unwrap();
    let [studied, trained] =
        [&format!("config.study/runs/{kept}"), "config.safetensors"].map(|name| folder.model(name));
    assert_eq!(studied.members, trained.members);
    assert_eq!(studied.card().figures[0], trained.card().figures[0]);
}

#[test]
fn a_killed_study_keeps_its_finished_runs_and_ends_as_an_unbroken_one() {
    let folder = prepared(GRID);
    let study = "study config.toml --set training.epochs=25 --output";
    folder.run(&format!("{study} unbroken"));
    let mut child =
        folder.command(&format!("{study} killed")).stderr(Stdio::null()).spawn().unwrap();
    while run_files(&folder, "killed", "json").is_empty()
        || run_files(&folder, "killed", "checkpoint").is_empty()
    {
        assert!(child.try_wait().unwrap().is_none(), "it ended before it could be killed");
        std::thread::sleep(Duration::from_millis(1));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let before = run_files(&folder, "killed", "json");
    assert!(folder.run(&format!("{study} killed --merge")).contains("Incomplete"));
    folder.run(&format!("{study} killed"));
    let after = run_files(&folder, "killed", "json");
    assert!(after.len() == 6 && before.iter().all(|(name, time)| after[name] == *time));
    assert_eq!(folder.read("killed/runs.csv"), folder.read("unbroken/runs.csv"));
}

#[test]
#[cfg(unix)]
fn the_tasks_of_a_job_array_share_the_runs_and_the_last_writes_the_results() {
    let folder = prepared(GRID);
    folder.run("study config.toml --output whole");
    for (task, finished) in [("2", 2), ("0", 4), ("1", 6)] {
        assert!(!folder.path("config.study/runs.csv").exists());
        let mut script = Command::new("bash");
        script.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/study.sbatch.sh"));
        script.arg(folder.path("config.toml")).env("LOWCAST", env!("CARGO_BIN_EXE_lowcast"));
        for (name, value) in [("ID", task), ("MIN", "0"), ("MAX", "2"), ("COUNT", "3")] {
            script.env(format!("SLURM_ARRAY_TASK_{name}"), value);
        }
        assert!(said(script.output().unwrap(), true).contains("2 runs, of which 0 are finished"));
        assert_eq!(run_files(&folder, "config.study", "json").len(), finished);
    }
    assert_eq!(folder.read("config.study/runs.csv"), folder.read("whole/runs.csv"));
    assert!(folder.fail("study config.toml --shard 0/3").contains("from 1 to N"));
}

#[test]
fn more_seeds_reuse_the_runs_and_other_settings_or_data_do_not() {
    let folder = prepared("[study]");
    folder.run("study config.toml");
    let finished = |flags| {
        folder.run(&format!("study config.toml --list {flags}")).matches("finished").count()
    };
    assert_eq!(finished("--set study.seeds=4"), 1);
    assert_eq!(finished("--set training.epochs=4"), 0);
    folder.add_person("p1", 9, 10);
    assert_eq!(finished(""), 0);
}

#[test]
fn a_run_on_other_people_that_still_waits_is_not_put_down_to_changed_readings() {
    let folder = prepared("[study]\ngrid.data.people = [['p0'], ['p1']]");
    folder.run("study config.toml --shard 1/2");
    let resumed = folder.run("study config.toml");
    assert!(resumed.contains("of which 1 are finished") && !resumed.contains("again"), "{resumed}");
    folder.add_person("p1", 9, 10);
    assert!(folder.run("study config.toml --list").contains("1 run is done again, because its"));
}

#[test]
fn personal_models_are_averaged_over_people_and_one_without_data_is_named() {
    let folder = prepared(
        "[study]\npersonal = true\nseeds = 2\n[[study.variants]]\nname = '<i>'\ntraining.epochs = 2",
    );
    folder.write(
        "people/=brief.csv",
        "time,glucose\n2025-01-01T00:00:00,100\n2025-01-01T00:05:00,101\n",
    );
    folder.run("study config.toml");
    let summary = rows(&folder, "config.study/summary.csv");
    let each = numbers(&summary, "mean", &[("metric", "f2"), ("over", "seeds")]);
    let all = [("metric", "f2"), ("over", "people"), ("count", "2")];
    assert!((numbers(&summary, "mean", &all)[0] - (each[0] + each[1]) / 2.0).abs() < 1e-5);
    assert_eq!(numbers(&summary, "low", &all), [each[0].min(each[1])]);
    assert_eq!(numbers(&summary, "baseline_mean", &all).len(), 1);
    let left_out = &rows(&folder, "config.study/runs.csv")[0];
    assert!(left_out["person"] == "'=brief" && left_out["note"].starts_with("not trained"));
    let report = folder.read("config.study/report.html");
    assert!(report.contains("&lt;i&gt;, =brief: not trained") && !report.contains("<i>"));
}

#[test]
fn a_wrong_key_or_value_anywhere_in_the_grid_is_named_before_any_work() {
    let folder = prepared("");
    let mistakes = [
        ("", "no [study] table"),
        ("[study]\nsedes = 2", "sedes"),
        ("[study]\nseeds = 0", "study.seeds"),
        ("[study]\nseeds = [1, 1]", "a seed twice"),
        ("[study]\nparts = ['tests']", "tests"),
        ("[study.grid]\ntraining.epocs = [1]", "epocs"),
        ("[study.grid]\ntraining.epochs = [1, 0]", "epochs = 0: training.epochs must"),
        ("[study.grid]\ntraining.epochs = 1", "a list of values"),
        ("[study.grid]\ndata.people = [['p0'], ['p7']]", "p7"),
        ("[study]\npersonal = true\ngrid.data.protocol = ['people']", "study.personal"),
        ("[[study.variants]]\ntraining.epochs = 1", "needs a name"),
        (
            "[[study.variants]]\nname = 'b'\nnetwork.scalogram.hidden = [1]",
            "unknown field `hidden`",
        ),
        (
            "[study]\ngrid.data.balance = [true]\nvariants = [{name = 'a', data.balance = false}]",
            "both",
        ),
    ];
    for (study, named) in mistakes {
        folder.write("config.toml", format!("{SHARED}{study}"));
        let message = folder.fail("study config.toml");
        assert!(message.contains(named) && !folder.path("config.study").exists(), "{message}");
    }
}
