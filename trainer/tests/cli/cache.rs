//! The cache of prepared people, the cores, and runs that do not fit.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Stdio;
use std::time::{Duration, SystemTime};

use crate::{Folder, said};

const CONFIG: &str = r#"
data = { folder = "people", every_minutes = 15, vary = { copies = 2, stretch = 0.1 } }
target = { outcomes = ["within 60min"], direction = "high", threshold = 170 }
inputs = { window = { points = 8 }, features = ["glucose", "change 15min", "mean 3h"] }
network.dense = { hidden = [8], dropout = 0.2 }
training = { epochs = 2, learning_rate = 0.03 }
"#;
const TRAIN: &str = "train config.toml -o model";

/// Each with the time that it was written.
fn files(folder: &Folder, extension: &str) -> BTreeMap<PathBuf, SystemTime> {
    let listing = fs::read_dir(folder.path(".cache")).into_iter().flatten().flatten();
    let wanted = listing.filter(|file| file.path().extension().is_some_and(|own| own == extension));
    wanted.map(|file| (file.path(), file.metadata().unwrap().modified().unwrap())).collect()
}

fn model(folder: &Folder) -> Vec<u8> {
    fs::read(folder.path("model")).unwrap()
}

#[test]
fn the_model_is_the_same_on_any_number_of_threads() {
    let folder = Folder::with(4, 4, CONFIG);
    for flags in [
        "--set training.members=3 --set training.shards=3 --set data.noise_percent=2",
        "--set network={lstm={units=[4],dropout=0.3}} --set data.protocol=time",
        // Its products are large enough for burn to want to divide them.
        "--set network={dense={hidden=[256,256]}} --set training.batch_size=512 --set data.protocol=shuffled",
    ] {
        let [one, two, five] = ["1", "2", "5"].map(|threads| {
            let mut command = folder.command(&format!("{TRAIN} --cache cache{threads} {flags}"));
            said(command.env("RAYON_NUM_THREADS", threads).output().unwrap(), true);
            model(&folder)
        });
        assert!(one == two && one == five, "{flags}");
    }
}

#[test]
fn a_person_is_prepared_again_only_for_other_readings_or_other_inputs() {
    let folder = Folder::with(4, 3, &CONFIG.replace(", vary = { copies = 2, stretch = 0.1 }", ""));
    let (first_messages, first) = (folder.run(TRAIN), files(&folder, "samples"));
    assert_eq!((first.len(), files(&folder, "record").len()), (4, 4));
    let again = folder.run(&format!("{TRAIN} --set seed=3 --set data.protocol=time"));
    let note = first_messages.lines().find(|line| line.starts_with("p2: ")).unwrap();
    assert!(again.contains(note), "the import's notes are told again");
    folder.run("study config.toml --set study.seeds=2");
    folder.run("tune config.toml --set tune={trials=2,space={'training.epochs'=[1,2]}}");
    assert_eq!(files(&folder, "samples"), first);

    folder.add_person("p1", 9, 3);
    folder.run("dataset config.toml -o d.npz");
    assert_eq!(files(&folder, "samples").len(), 5);
    folder.run("dataset config.toml -o d.npz --set inputs.window.points=9");
    assert_eq!((files(&folder, "samples").len(), files(&folder, "record").len()), (9, 5));
}

#[test]
fn damaged_files_are_made_again() {
    let folder = Folder::with(3, 3, CONFIG);
    folder.run(TRAIN);
    let sound = model(&folder);
    let damages: [fn(&mut Vec<u8>); 3] =
        [|bytes| bytes[100] ^= 1, |bytes| bytes.truncate(bytes.len() / 2), Vec::clear];
    for damage in damages {
        for path in files(&folder, "samples").keys().chain(files(&folder, "record").keys()) {
            let mut bytes = fs::read(path).unwrap();
            damage(&mut bytes);
            fs::write(path, bytes).unwrap();
        }
        assert!(folder.run(TRAIN).contains("is damaged, and is prepared again"));
        assert!(model(&folder) == sound);
    }
    assert!(!folder.run(TRAIN).contains("damaged"));
}

#[test]
fn a_killed_preparation_resumes_and_processes_share_it() {
    let folder = Folder::with(10, 6, CONFIG);
    let start = |output: usize| {
        let mut command = folder.command(&format!("dataset config.toml -o {output}.npz"));
        command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap()
    };
    let mut killed = start(0);
    while files(&folder, "samples").is_empty() && killed.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    killed.kill().unwrap();
    killed.wait().unwrap();
    let before = files(&folder, "samples");
    for child in [1, 2, 3].map(start) {
        assert!(!said(child.wait_with_output().unwrap(), true).contains("damaged"));
    }
    let after = files(&folder, "samples");
    assert!(!before.is_empty() && before.iter().all(|(path, time)| after[path] == *time));
    folder.run("dataset config.toml -o 0.npz --cache other");
    let arrays = |output: usize| fs::read(folder.path(&format!("{output}.npz"))).unwrap();
    assert!((1..=3).all(|output| arrays(output) == arrays(0)));
}

#[test]
fn the_cache_is_private_tells_its_size_and_deletes_only_its_own() {
    let folder = Folder::with(3, 3, CONFIG);
    assert!(folder.run("cache").starts_with("0 kB in 0 files"));
    folder.run(TRAIN);
    #[cfg(unix)]
    for path in files(&folder, "record").into_keys().chain([folder.path(".cache")]) {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(fs::metadata(path).unwrap().permissions().mode() & 0o077, 0);
    }
    assert!(folder.run("cache").contains(" kB in 7 files, in "));

    folder.write(".cache/my.record", "someone's own");
    for path in files(&folder, "samples").keys().chain(files(&folder, "record").keys()) {
        let long_ago = SystemTime::now() - Duration::from_secs(15 * 86_400);
        File::options().write(true).open(path).unwrap().set_modified(long_ago).unwrap();
    }
    folder.run(&format!("{TRAIN} --set data.every_minutes=30"));
    assert!(folder.run("cache").contains(" in 7 files"), "the samples that lay unused are gone");
    assert!(folder.run("cache --clear").starts_with("deleted "));
    assert_eq!(fs::read_dir(folder.path(".cache")).unwrap().count(), 1);
    assert_eq!(folder.read(".cache/my.record"), "someone's own");
}

#[test]
fn a_cache_that_cannot_be_written_fails_a_study_without_finishing_its_runs() {
    let folder = Folder::with(3, 3, CONFIG);
    folder.refuses("study config.toml --set study.seeds=1 --cache config.toml/cache", "--cache");
    assert!(!folder.path("config.study/runs").exists());
}

#[test]
#[cfg(target_os = "linux")]
fn a_run_that_memory_cannot_hold_is_refused_before_any_sample_is_prepared() {
    let folder = Folder::with(3, 5, CONFIG);
    let large = "--set network={lstm={units=[512]}} --set inputs.window.points=96 --set training.batch_size=4096";
    let mut command = std::process::Command::new("sh");
    command.args(["-c", r#"ulimit -v 2000000 && exec "$@""#, "sh", env!("CARGO_BIN_EXE_lowcast")]);
    command.args(format!("{TRAIN} --cache .cache --set training.shards=1 {large}").split(' '));
    command.current_dir(folder.path("")).env("RAYON_NUM_THREADS", "2");
    let message = said(command.output().unwrap(), false);
    assert!(
        message.contains("GB of memory and") && message.contains("training.batch_size"),
        "{message}"
    );
    assert!(files(&folder, "samples").is_empty());
    let told = folder.command(TRAIN).env("LOWCAST_MEMORY_MB", "1").output().unwrap();
    assert!(said(told, false).contains("of memory and 1 MB is free"));
}
