use std::fs;

use lowcast::forecast::{CardFigure, Model};

use crate::{lowcast, outcome, shipped, workspace};

/// The card's figures come from the weights in training's memory, and `evaluate`'s from the file.
#[test]
fn every_architecture_learns_and_survives_export() {
    let folder = workspace(2);
    fs::write(
        folder.path().join("split.csv"),
        "person,part,file\na,train,1.csv\nb,validation,2.csv\n",
    )
    .unwrap();
    let split =
        "--set data.protocol=people --set data.split=../split.csv --set data.every_minutes=5";
    let auroc = |figures: &[CardFigure]| {
        figures.iter().find(|figure| figure.metric == "auroc").unwrap().model.value
    };
    for name in [
        "lstm-1",
        "lstm-2",
        "lstm-3",
        "lstm-features",
        "gat-1",
        "gat-2",
        "gat-horizontal",
        "gat-features",
    ] {
        let config = shipped(&format!("trainer/tests/configs/{name}.toml"));
        outcome(lowcast(&folder, &format!("train --data people -o model {split}")).arg(config))
            .unwrap();
        let trained = auroc(
            &Model::from_bytes(&fs::read(folder.path().join("model")).unwrap())
                .unwrap()
                .card()
                .figures,
        );
        let figures =
            outcome(&mut lowcast(&folder, "evaluate model people --split split.csv --format json"))
                .unwrap();
        assert!(trained > 0.85, "{name}: {trained}");
        assert_eq!(
            auroc(&serde_json::from_str::<Vec<CardFigure>>(&figures).unwrap()),
            trained,
            "{name}"
        );
    }
}

/// Settings are checked before data is read, so to get as far as the missing folder is to pass.
#[test]
fn the_thesis_configs_and_their_search_spaces_are_valid() {
    let folder = workspace(0);
    for name in ["lstm-1", "lstm-2", "lstm-3", "gat-1", "gat-2"] {
        for command in ["train", "tune"] {
            let config = shipped(&format!("configs/thesis/{name}.toml"));
            let message =
                outcome(lowcast(&folder, &format!("{command} --data nowhere -o out")).arg(config))
                    .unwrap_err();
            assert!(message.contains("the data folder nowhere"), "{command} {name}: {message}");
        }
    }
}
