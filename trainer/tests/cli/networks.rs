use lowcast::forecast::CardFigure;

use crate::{Folder, in_repository, outcome};

/// The card's figures come from the weights in training's memory, and `evaluate`'s from the file.
#[test]
fn every_architecture_learns_and_survives_export() {
    let folder = Folder::with(2, 14, "");
    folder.write("split.csv", "person,part,file\na,train,p0.csv\nb,validation,p1.csv\n");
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
        let config = in_repository(&format!("trainer/tests/configs/{name}.toml"));
        outcome(folder.command(&format!("train --data people -o model {split}")).arg(config))
            .unwrap();
        let trained = auroc(&folder.model("model").card().figures);
        let figures = outcome(
            &mut folder
                .command("evaluate model people --split split.csv --answered-only --format json"),
        )
        .unwrap();
        assert!(trained > 0.85, "{name}: {trained}");
        let exported = auroc(&serde_json::from_str::<Vec<CardFigure>>(&figures).unwrap());
        assert_eq!(exported, trained, "{name}");
    }
}

/// Settings are checked before data is read, so to get as far as the missing folder is to pass.
#[test]
fn the_search_spaces_of_the_thesis_configs_are_valid() {
    let folder = Folder::new();
    for name in ["lstm-1", "lstm-2", "lstm-3", "gat-1", "gat-2"] {
        let config = in_repository(&format!("configs/thesis/{name}.toml"));
        let message =
            outcome(folder.command("tune --data nowhere -o out").arg(config)).unwrap_err();
        assert!(message.contains("the data folder nowhere"), "{name}: {message}");
    }
}
