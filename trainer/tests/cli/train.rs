//! `lowcast train`, `evaluate` and `dataset`.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;

use crate::{Folder, in_repository, outcome};

const CONFIG: &str = r#"
card = { name = "Trial", author = "A lab", credit = ["Made-up people"], limits = ["Made up"] }
data = { folder = "people", split = "split.csv", every_minutes = 15 }
target = { outcomes = ["within 60min"], other_thresholds = [54, 80] }
inputs = { window = { points = 8 }, features = ["glucose", "change 15min", "change 30min"] }
network.dense = { hidden = [8], dropout = 0.1 }
training = { members = 2, epochs = 4, learning_rate = 0.03, checkpoint_seconds = 0 }
"#;

fn prepared() -> Folder {
    let folder = Folder::with(3, 20, CONFIG);
    folder.write(
        "split.csv",
        "person,part,file\na,train,p0.csv\nb,validation,p1.csv\nc,test,p2.csv\n",
    );
    folder
}

fn trained(folder: &Folder, flags: &str) -> Vec<u8> {
    folder.run(&format!("train config.toml -o model {flags}"));
    fs::read(folder.path("model")).unwrap()
}

#[test]
fn the_seed_decides_the_file_and_the_test_people_do_not() {
    let folder = prepared();
    let first = trained(&folder, "");
    assert!(trained(&folder, "--set seed=2") != first);
    folder.add_person("p2", 9, 20);
    assert!(trained(&folder, "") == first);
}

#[test]
fn the_card_holds_the_split_the_credit_and_figures_beside_a_baseline() {
    let folder = prepared();
    let (card, _) = folder.succeeds("train config.toml");
    for text in ["# Trial", "A lab", "1 to train, 1 to validate, 1 to test", "Made-up people"] {
        assert!(card.contains(text), "{text} is not in:\n{card}");
    }
    let parts = |flags: &str| {
        trained(&folder, flags);
        let figures = folder.model("model").card().figures.clone();
        let auroc = figures.into_iter().filter(|figure| figure.metric == "auroc");
        Vec::from_iter(auroc.map(|figure| {
            assert!(figure.model.value > 0.8 && figure.baseline.is_some(), "{figure:?}");
            figure.part
        }))
    };
    assert_eq!(parts(""), ["validation"]);
    assert_eq!(parts("--test"), ["validation", "test"]);
}

#[test]
fn rounding_moves_no_weight_far_and_leaves_half_its_bits_zero() {
    let folder = prepared();
    let [exact, rounded] = ["", "--set training.round_weights=true"].map(|flags| {
        trained(&folder, flags);
        let weights = folder.model("model").members.into_iter().flat_map(|own| own.into_values());
        Vec::from_iter(weights.flat_map(|weight| weight.values))
    });
    assert!(exact != rounded);
    for (exact, rounded) in exact.iter().zip(rounded) {
        assert!(rounded.to_bits() << 16 == 0 && (rounded - exact).abs() <= exact.abs() / 256.0);
    }
}

#[test]
fn a_killed_run_resumes_to_the_file_of_an_unbroken_one() {
    ["adam", "adamw"].into_iter().for_each(kill_and_resume);
}

fn kill_and_resume(optimizer: &str) {
    let folder = prepared();
    let long = &format!(
        "--set training.epochs=40 --set training.patience=0 --set training.optimizer={optimizer}"
    );
    let unbroken = trained(&folder, long);
    let mut command = folder.command(&format!("train config.toml -o model {long}"));
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut messages = BufReader::new(child.stderr.take().unwrap()).lines();
    assert!(messages.any(|line| line.unwrap().starts_with("network 1, epoch 3:")));
    child.kill().unwrap();
    child.wait().unwrap();
    folder.refuses("train config.toml -o model", "another config or other data");
    assert!(folder.run(&format!("train config.toml -o model {long}")).contains("resuming after"));
    assert!(fs::read(folder.path("model")).unwrap() == unbroken);
    assert!(!folder.path("model.checkpoint").exists());
}

#[test]
fn training_stops_early_once_validation_no_longer_improves() {
    let folder = prepared();
    let flags = "--set training.epochs=200 --set training.patience=2 --set training.members=1";
    trained(&folder, &format!("{flags} --losses losses.csv"));
    let losses = folder.read("losses.csv");
    let validation = losses.lines().skip(1).map(|line| line.rsplit(',').next().unwrap());
    let validation: Vec<f64> = validation.map(|loss| loss.parse().unwrap()).collect();
    let best = validation.iter().copied().reduce(f64::min).unwrap();
    assert!(validation.len() < 200 && validation[validation.len() - 3] == best, "{losses}");
}

#[test]
fn a_wrong_key_or_value_is_named_before_any_data_is_read() {
    let folder = Folder::with(0, 0, CONFIG);
    for (setting, cause) in [
        ("training.epocs=1", "epocs"),
        ("training.epochs=0", "training.epochs"),
        ("data.shares=[0.5,0.1,0.1]", "data.shares"),
        ("target.outcomes=['soon']", "`soon` is not an outcome"),
        ("inputs.features=['luck']", "feature `luck`"),
        ("target.outcomes=[]", "target.outcomes"),
        ("data.vary.copies=0", "data.vary"),
        ("inputs.window.points=1", "inputs.window.points"),
    ] {
        folder.refuses(&format!("train config.toml --set {setting}"), cause);
    }
}

#[test]
fn a_person_or_a_file_in_two_parts_is_refused() {
    let folder = prepared();
    for (lines, cause) in [
        ("a,train,p0.csv\na,test,p1.csv", "a is in two parts"),
        ("a,train,p0.csv\nb,test,p0.csv", "belongs to both"),
    ] {
        folder.write("split.csv", format!("person,part,file\n{lines}\n"));
        folder.refuses("train config.toml", cause);
    }
}

#[test]
fn a_leaky_model_says_so_on_its_card_and_wherever_it_forecasts() {
    let folder = prepared();
    let card = folder.run("train config.toml -o model --set data.protocol=shuffled");
    assert!(card.contains("leaky protocol"), "{card}");
    assert!(folder.succeeds("forecast people/p0.csv --model model").1.contains("overstates"));
}

#[test]
fn evaluate_gives_figures_by_episode_beside_the_trend_line() {
    let folder = prepared();
    trained(&folder, "");
    let figures = folder.json("evaluate model people --split split.csv --part test");
    for (metric, least, most) in [
        ("episodes_warned", 0.3, 1.0),
        ("mean_lead_minutes", 14.0, 60.0),
        ("false_alarms_a_day", 0.0, 1.0),
    ] {
        let metric = format!("{metric}_at_hindsight_cut");
        let figure = figures.as_array().unwrap().iter().find(|f| f["metric"] == metric).unwrap();
        assert_eq!(figure["part"], "test");
        for side in ["model", "baseline"] {
            assert!((least..=most).contains(&figure[side]["value"].as_f64().unwrap()), "{figure}");
        }
    }
}

/// The bytes of an array in a `.npz` file, after its header.
fn array(folder: &Folder, name: &str) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(fs::File::open(folder.path("d.npz")).unwrap()).unwrap();
    let mut bytes = Vec::new();
    archive.by_name(&format!("{name}.npy")).unwrap().read_to_end(&mut bytes).unwrap();
    bytes.split_off(10 + usize::from(u16::from_le_bytes([bytes[8], bytes[9]])))
}

#[test]
fn a_split_in_time_leaves_window_plus_horizon_between_parts_and_adds_noise_to_training_alone() {
    let folder = Folder::with(1, 20, &CONFIG.replace("split = \"split.csv\"", "protocol = 'time'"));
    let times_by_part = |flags: &str| {
        folder.run(&format!("dataset config.toml -o d.npz {flags}"));
        let mut times = [Vec::new(), Vec::new(), Vec::new()];
        for (time, part) in array(&folder, "time").as_chunks().0.iter().zip(array(&folder, "part"))
        {
            times[usize::from(part)].push(i64::from_le_bytes(*time));
        }
        times
    };
    let plain = times_by_part("");
    for pair in plain.windows(2) {
        assert!(pair[1][0] - pair[0].last().unwrap() >= (7 * 15 + 60) * 60);
    }
    for copies in ["data.noise_percent=5", "data.vary={copies=3,stretch=0.1}"] {
        let more = times_by_part(&format!("--set {copies}"));
        assert_eq!(more[1..], plain[1..]);
        assert!(more[0].iter().all(|time| plain[0].binary_search(time).is_ok()));
        assert!(more[0].len().abs_diff(2 * plain[0].len()) < 20, "{copies}");
    }
}

#[test]
fn the_arrays_mark_each_row_that_is_a_copy() {
    let folder = prepared();
    let marked = |flags: &str| {
        folder.run(&format!("dataset config.toml -o d.npz {flags}"));
        let windows = array(&folder, "windows");
        let windows = windows.chunks(8 * 4).map(<[u8]>::to_vec);
        Vec::from_iter(array(&folder, "copy").into_iter().zip(windows))
    };
    let mut all = marked("--set data.noise_percent=5 --set data.vary={copies=3,stretch=0.1}");
    let count = |kind| all.iter().filter(|row| row.0 == kind).count();
    assert!(count(1) > 1000 && count(3) == count(1) && count(2).abs_diff(count(1)) < 20);
    all.retain(|row| row.0 == 0);
    assert!(all == marked(""));
}

#[test]
fn other_thresholds_and_bedtimes_are_scored_too() {
    let folder = prepared();
    trained(&folder, "--set target.outcomes=['night'] --set target.other_thresholds=[80]");
    (0..3).for_each(|place| folder.add_person(&format!("p{place}"), 10 + place, 20));
    let figures = folder.json("evaluate model people");
    let figures = figures.as_array().unwrap();
    for (task, metric) in [
        ("low_night", "auroc_within_person"),
        ("low_night <80", "auroc"),
        ("low_night at 00:00", "auroc"),
    ] {
        let figure = figures.iter().find(|own| own["task"] == task && own["metric"] == metric);
        assert!(figure.is_some_and(|own| own["baseline"]["value"].is_number()), "{task}");
    }
}

/// Settings are checked before data is read, so to get as far as the missing data is to pass.
#[test]
fn the_configs_of_the_shipped_models_and_of_the_studies_are_valid() {
    let folder = Folder::new();
    let mut checked = 0;
    for place in ["models", "configs/thesis", "configs/wavelet/small", "configs/wavelet/full"] {
        for file in fs::read_dir(in_repository(place)).unwrap().map(|file| file.unwrap().path()) {
            if file.extension().is_none_or(|extension| extension != "toml") {
                continue;
            }
            let is_study = fs::read_to_string(&file).unwrap().contains("[study]");
            let command = if is_study { "study" } else { "train" };
            let mut command = folder.command(&format!("{command} --data nowhere --output out"));
            let message = outcome(command.arg(&file)).unwrap_err();
            assert!(message.contains("nowhere"), "{}: {message}", file.display());
            checked += 1;
        }
    }
    assert!(checked > 10);
}
