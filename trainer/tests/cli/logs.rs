//! A model that reads insulin and carbs, from its config to a forecast.

use lowcast::Moment;

use crate::Folder;

const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 5 }
target = { outcomes = ["within 60min"] }
inputs = { window = { points = 2 }, features = ["glucose", "insulin 60min", "carbs_on_board 3h"] }
network.dense = { hidden = [] }
training = { epochs = 10, learning_rate = 0.05 }
"#;

/// Nothing in the glucose tells of the low that follows each dose by an hour.
fn person(seed: i64) -> String {
    let has_dose = |step: i64| step % 48 == 0 && (step / 48 * (step / 48) + seed) % 5 < 2;
    let row = |step: i64| {
        let is_low = (12..16).any(|ago| step >= ago && has_dose(step - ago));
        let mg_dl = if is_low { 60 } else { 110 } + step * step % 7;
        let units = if has_dose(step) { "6" } else { "" };
        let grams = if step % 100 == 0 { "30" } else { "" };
        format!("{},{mg_dl},{units},{grams}\n", Moment::new(1_750_000_200 + step * 300, 0))
    };
    "time,glucose,bolus,carbs\n".to_owned() + &String::from_iter((0..288 * 6).map(row))
}

#[test]
fn a_model_learns_from_doses_and_says_when_a_file_lacks_them() {
    let folder = Folder::with(1, 3, CONFIG);
    folder.write("people/a.csv", person(0));
    folder.write("people/b.csv", person(1));
    folder.write("split.csv", "person,part,file\na,train,a.csv\nb,validation,b.csv\n");
    let card = folder.run("train config.toml");
    assert!(card.contains("It needs a log of carbs in grams and rapid insulin"), "{card}");
    let model = folder.model("config.safetensors");
    let auroc = model.card().figures.iter().find(|figure| figure.metric == "auroc").unwrap();
    assert!(auroc.model.value > 0.95, "{auroc:?}");
    let scored =
        folder.json("evaluate config.safetensors people --split split.csv --part validation");
    let auroc = scored.as_array().unwrap().iter().find(|own| own["metric"] == "auroc").unwrap();
    assert!(auroc["model"]["value"].as_f64().unwrap() > 0.9, "{auroc}");

    let hour = |file: &str| {
        let all = folder.json(&format!("forecast people/{file} --model config.safetensors"));
        let task = &model.card().tasks[0];
        all.as_array().unwrap().iter().find(|own| own["task"] == **task).unwrap().clone()
    };
    assert!(hour("b.csv")["probability"].is_number());
    assert_eq!(hour("p0.csv")["withheld"], "not_logged");
    for format in ["text", "csv"] {
        let line = format!("forecast people/p0.csv --model config.safetensors --format {format}");
        assert!(folder.run(&line).contains("needs logged insulin or carbs"), "{format}");
    }
}
