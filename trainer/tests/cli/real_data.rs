//! The shipped models on the real cohorts, in the folder that `LOWCAST_SHARED` names.

use lowcast::forecast::{CardFigure, Model};

use crate::{Folder, outcome};

/// Any change to import, labels or features that moves a figure makes the cards untrue.
#[test]
#[ignore = "needs LOWCAST_SHARED"]
fn the_shipped_cards_figures_are_what_the_models_score() {
    let data = crate::shared::path("data");
    let folder = Folder::new();
    for mut model in Model::shipped().unwrap() {
        // The cards score the split as it is. `evaluate` would set t1d-uom/2304 apart, whose file
        // repeats readings of a training person.
        model.header.card.training_marks.clear();
        folder.write("model", model.to_bytes().unwrap());
        let mut command = folder.command(
            "evaluate model --answered-only --by cohort,interval,night,range --format json",
        );
        command.arg(data.join("cohorts")).arg("--split").arg(data.join("split-repaired.csv"));
        let scored: Vec<CardFigure> =
            serde_json::from_str(&outcome(&mut command).unwrap()).unwrap();
        let on_card = model.card().figures.iter().filter(|figure| figure.part == "validation");
        assert!(on_card.clone().count() >= 3);
        for stated in on_card {
            let is_same =
                |own: &&CardFigure| own.task == stated.task && own.metric == stated.metric;
            let found = scored.iter().find(is_same).unwrap().model.value;
            let slack = 0.002 * stated.model.value.max(1.0);
            assert!((found - stated.model.value).abs() < slack, "{found} against {stated:?}");
        }
    }
}
