//! Pretrained weights, and features that are computed once.

use std::fs;

use serde_json::Value;

use crate::Folder;
use crate::images::{FROZEN, Reference};

fn with_random_body(study: &str) -> Folder {
    Folder::with(1, 5, &(FROZEN.replace("weights.safetensors", "random") + study))
}

#[test]
fn the_whole_exported_model_gives_the_figures_that_the_kept_features_gave() {
    let folder = with_random_body("");
    // Over a long horizon, `evaluate` takes the same hourly samples.
    folder.write("config.toml", folder.read("config.toml").replace("within 2h", "within 4h"));
    folder.add_person("p1", 1, 3);
    folder.write("split.csv", "person,part,file\np0,train,p0.csv\np1,validation,p1.csv\n");
    let flags = "--set data.split=split.csv --set data.protocol=people --set data.every_minutes=60";
    let card = folder.run(&format!("train config.toml {flags}"));
    assert!(card.contains("random weights, not pretrained"), "{card}");
    let model = folder.model("config.safetensors");
    let evaluate =
        "evaluate config.safetensors people --split split.csv --answered-only --format json";
    let whole: Vec<Value> =
        serde_json::from_slice(&folder.command(evaluate).output().unwrap().stdout).unwrap();
    for metric in ["auroc", "calibration_error"] {
        let kept = model.card().figures.iter().find(|figure| figure.metric == metric).unwrap();
        let whole = whole.iter().find(|figure| figure["metric"] == metric).unwrap();
        assert!(
            (whole["model"]["value"].as_f64().unwrap() - kept.model.value).abs() < 1e-4,
            "{metric}"
        );
    }
}

#[test]
fn a_study_computes_features_once_and_again_only_if_their_file_is_damaged() {
    let folder = with_random_body("[study]\nseeds = 2\ngrid.data.noise_percent = [0, 5]");
    let files = || {
        let folder =
            fs::read_dir(folder.path("config.study/features")).unwrap().next().unwrap().unwrap();
        let dated =
            |file: fs::DirEntry| (file.path(), file.metadata().unwrap().modified().unwrap());
        Vec::from_iter(fs::read_dir(folder.path()).unwrap().flatten().map(dated))
    };
    let results = |flags: &str| {
        let _ = fs::remove_dir_all(folder.path("config.study/runs"));
        folder.run(&format!("study config.toml {flags}"));
        folder.read("config.study/runs.csv")
    };
    let (first, written) = (results(""), files());
    assert_eq!(written.len(), 1, "four runs share one file, which holds no noisy copies");
    assert!(results("") == first && files() == written);
    let whole = fs::read(&written[0].0).unwrap();
    fs::write(&written[0].0, [&whole[..40], &[0x7f; 400], &whole[440..]].concat()).unwrap();
    assert!(results("") == first && fs::read(&written[0].0).unwrap() == whole);
}

#[test]
fn weights_that_do_not_fit_are_refused_by_name() {
    let folder = Folder::with(1, 4, &format!("{FROZEN}[study]"));
    assert!(folder.fail("study config.toml").contains("weights.safetensors"));
    assert!(!folder.path("config.study").exists());
    folder.write("weights.safetensors", "no weights");
    assert!(folder.fail("train config.toml").contains("not a safetensors file"));
    let alexnet = Reference::of("alexnet");
    folder.write("weights.safetensors", alexnet.file(str::to_owned));
    assert!(folder.fail("train config.toml").contains("`conv1.weight` is missing"));
    folder.write(
        "weights.safetensors",
        alexnet.file(|name| format!("conv1{}", name.trim_start_matches('0'))),
    );
    assert!(folder.fail("train config.toml").contains("`conv1.weight` has shape [6, 3, 11, 11]"));
    assert!(
        folder
            .fail("train config.toml --set training.pretrained=hf:../x")
            .contains("hf:OWNER/NAME")
    );
    let scratch = "train config.toml --set network.image.body=alexnet --set network.image.size=67";
    assert!(folder.fail(scratch).contains("training.pretrained"));
    folder.write("config.toml", FROZEN.replace("pretrained", "# pretrained"));
    assert!(folder.fail("train config.toml").contains("training.pretrained"));
}
