//! What the researchers' commands say of the people whom they read.

use std::collections::BTreeSet;

use lowcast::{Moment, Reading};

use crate::Folder;

pub const CONFIG: &str = r#"
data = { folder = "people", split = "split.csv", every_minutes = 30 }
target = { direction = "high", threshold = 170, outcomes = ["within 6h"] }
inputs = { window = { points = 4 }, features = ["glucose"] }
network.dense = {}
training.epochs = 1
"#;
const EVALUATE: &str = "evaluate config.safetensors";

fn trained() -> Folder {
    let folder = Folder::with(3, 10, CONFIG);
    let split = "person,part,file\na,train,p0.csv\nb,validation,p1.csv\nc,test,p2.csv\n";
    folder.write("split.csv", split);
    folder.run("train config.toml");
    folder
}

fn readings(seed: u64) -> Vec<Reading> {
    lowcast::sample::record(seed, 10, Moment::new(1_750_000_200, 0)).readings().to_vec()
}

fn parts(folder: &Folder, people: &str) -> Vec<String> {
    let figures = folder.json(&format!("{EVALUATE} {people}"));
    let parts = figures.as_array().unwrap().iter().map(|own| own["part"].as_str().unwrap().into());
    Vec::from_iter(BTreeSet::from_iter(parts))
}

#[test]
fn what_the_import_left_out_is_told_with_the_persons_name() {
    let folder = trained();
    folder.write("people/p1.csv", folder.read("people/p1.csv") + "2025-07-01T00:00:00,9000\n");
    let note =
        folder.succeeds("readings people/p1.csv").1.lines().last().unwrap().trim().to_owned();
    assert!(note.contains('1') && !note.contains("readings,"), "{note}");
    let evaluate = format!("{EVALUATE} people --split split.csv");
    for line in ["train config.toml", "dataset config.toml -o d.npz", &evaluate] {
        let messages = folder.succeeds(line).1;
        assert!(messages.contains(&format!("b: {note}")), "{line}: {messages}");
    }
}

#[test]
fn a_sub_folder_of_several_people_is_refused_but_one_persons_two_sensors_are_not() {
    let folder = trained();
    folder.write_readings("cohorts/site/ana.csv", readings(5).into_iter());
    let other_sensor = |own: Reading| Reading { mg_dl: own.mg_dl + own.mg_dl / 10, ..own };
    folder
        .write_readings("cohorts/site/b.csv", readings(5).into_iter().step_by(3).map(other_sensor));
    folder.run(&format!("{EVALUATE} cohorts"));

    let stranger = readings(6).into_iter().rev().zip(readings(6));
    let stranger = stranger.map(|(value, own)| Reading { mg_dl: value.mg_dl, ..own });
    folder.write_readings("cohorts/site/b.csv", stranger);
    folder.write("all.toml", CONFIG.replace("\"people\", split = \"split.csv\"", "\"cohorts\""));
    for line in ["train all.toml", &format!("{EVALUATE} cohorts")] {
        let message = folder.fail(line);
        assert!(message.contains("ana.csv and") && message.contains("cannot be one"), "{message}");
    }
}

#[test]
fn people_who_made_a_model_are_never_its_test_people_under_any_name() {
    let folder = trained();
    assert_eq!(parts(&folder, "people"), ["test", "train", "validation"]);
    let messages = folder.succeeds(&format!("{EVALUATE} people")).1;
    assert!(messages.contains("their figures flatter it: p0\n"), "{messages}");

    let moved = |own: Reading| Reading { time: Moment::new(own.time.elapsed_s() + 3600, 0), ..own };
    folder.write_readings("renamed/new.csv", readings(0).into_iter().skip(5 * 288).map(moved));
    assert_eq!(parts(&folder, "renamed"), ["train"]);
    folder.write("other.csv", "person,part,file\nc,test,p0.csv\n");
    assert_eq!(parts(&folder, "people --split other.csv --part test"), ["train"]);
    folder.write_readings("strangers/a.csv", readings(7).into_iter());
    assert_eq!(parts(&folder, "strangers"), ["test"]);
}

#[test]
fn a_card_says_when_a_split_parts_one_person_under_two_names() {
    let folder = trained();
    assert!(folder.model("config.safetensors").card().limits.is_empty());
    folder.add_person("p2", 0, 10);
    let (card, messages) = folder.succeeds("train config.toml --test");
    let warning = "of c are also those of a person who trained the model, which flatters the test";
    assert!(card.contains(warning) && messages.contains(warning), "{card}");
}

#[test]
fn a_file_that_does_not_say_who_trained_it_vouches_for_nobody() {
    let folder = trained();
    let mut model = folder.model("config.safetensors");
    model.header.card.training_marks.clear();
    model.header.card.validation_marks.clear();
    folder.write("config.safetensors", model.to_bytes().unwrap());
    assert_eq!(parts(&folder, "people"), ["unknown"]);
    assert_eq!(parts(&folder, "people --split split.csv --part test"), ["test"]);
}
