//! Work that another version of Lowcast began.

use std::fs;
use std::path::Path;

use crate::{Folder, in_repository};

const OLD_RUNS: &str = "2 runs are done again, because Lowcast 0.1.0 did them and this is ";

fn begun_by_the_first_release() -> Folder {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            match (entry.path(), to.join(entry.file_name())) {
                (from, to) if from.is_dir() => copy(&from, &to),
                (from, to) => fs::write(to, fs::read(from).unwrap()).unwrap(),
            }
        }
    }
    let folder = Folder::new();
    copy(&in_repository("trainer/tests/fixtures/released-0.1.0"), &folder.path(""));
    folder
}

/// If this fails after a key was added to the config, keep that key's default out of the config's
/// JSON (`skip_serializing_if`), from which the first release named its runs.
#[test]
fn a_released_study_opens_and_is_never_mixed_with_new_runs() {
    let folder = begun_by_the_first_release();
    let released = folder.read("config.study/runs.csv");
    fs::remove_file(folder.path("config.study/runs.csv")).unwrap();
    assert!(folder.run("study config.toml --merge").contains("the results of Lowcast 0.1.0;"));
    assert_eq!(folder.read("config.study/runs.csv"), released);
    assert!(folder.read("config.study/report.html").contains("config (Lowcast 0.1.0)"));

    assert!(folder.run("study config.toml --list").contains(OLD_RUNS));
    assert!(folder.run("study config.toml --shard 1/2").contains(OLD_RUNS));
    assert!(folder.run("study config.toml --merge").contains("Incomplete: 1 of 2"));
    assert!(folder.run("study config.toml").contains("1 run is done again"));
    assert!(!folder.run("study config.toml").contains("again"));
    assert_eq!(fs::read_dir(folder.path("config.study/runs")).unwrap().count(), 4);
}

#[test]
fn a_repeat_is_put_down_to_the_code_the_data_or_the_settings() {
    let folder = begun_by_the_first_release();
    let study = |flags: &str| folder.run(&format!("study config.toml --output new {flags}"));
    assert!(!study("").contains("because"));
    assert!(!study("--list --set study.seeds=3").contains("because"));
    assert!(study("--list --set training.epochs=3").contains("2 runs in the folder are not used"));

    let run = fs::read_dir(folder.path("new/runs")).unwrap().next().unwrap().unwrap();
    let name = run.file_name().into_string().unwrap();
    let of_other_source = format!("new/runs/{}+0.json", name.split_once('+').unwrap().0);
    fs::rename(run.path(), folder.path(&of_other_source)).unwrap();
    assert!(study("--list").contains("+0 did it and this is"));

    folder.write("people/a.csv", folder.read("people/a.csv").replacen(",140\n", ",141\n", 1));
    assert!(study("--list").contains("2 runs are done again, because their readings"));
}

#[test]
fn a_released_search_opens_and_starts_again_if_extended() {
    let folder = begun_by_the_first_release();
    let released = folder.read("config.best.toml.trials.json");
    let (trials, messages) = folder.succeeds("tune config.toml");
    assert!(trials.contains("2,0.9700571075783301,32") && !messages.contains("trial 1 of"));
    folder.write("config.best.toml.trials.json", &released);
    let messages = folder.run("tune config.toml --set tune.trials=3");
    assert!(messages.contains("because Lowcast 0.1.0 began") && messages.contains("trial 1 of 3"));
    assert_eq!(folder.read("config.best.toml.trials.json.0.1.0"), released);
}

#[test]
fn a_released_checkpoint_is_set_aside() {
    let folder = begun_by_the_first_release();
    fs::rename(folder.path("killed"), folder.path("model.checkpoint")).unwrap();
    let messages = folder.run("train config.toml -o model");
    assert!(messages.contains("because Lowcast 0.1.0 began") && messages.contains("epoch 1:"));
    assert!(folder.path("model.checkpoint.0.1.0").exists());
}
