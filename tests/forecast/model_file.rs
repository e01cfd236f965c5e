use lowcast::ErrorKind;
use lowcast::forecast::{ForecastOptions, Forecaster, Model};
use proptest::prelude::*;

use crate::causality::seeded;
use crate::{every_five_minutes, record};

const NIGHT: &[u8] = include_bytes!("../../models/night.safetensors");

fn refusal(bytes: &[u8]) -> (ErrorKind, String) {
    let outcome = Model::from_bytes(bytes).and_then(|model| Forecaster::new()?.add_model(model));
    outcome.map_err(|error| (error.kind(), error.to_string())).unwrap_err()
}

fn altered(change: fn(&mut Model)) -> Vec<u8> {
    let mut model = Model::from_bytes(NIGHT).unwrap();
    change(&mut model);
    model.to_bytes().unwrap()
}

#[test]
fn a_model_is_written_back_byte_for_byte() {
    assert!(altered(|_| {}) == NIGHT);
}

#[test]
fn the_shipped_models_are_small_and_scored_on_people_kept_apart() {
    let models = Model::shipped().unwrap();
    assert!(models.iter().map(|model| model.to_bytes().unwrap().len()).sum::<usize>() < 2_000_000);
    for card in models.iter().map(Model::card) {
        assert!(
            !card.leaky
                && !card.counts_current
                && !card.credit.is_empty()
                && !card.limits.is_empty()
        );
        assert!(card.figures.iter().any(|figure| figure.baseline.is_some()));
    }
}

#[test]
fn each_fault_is_named() {
    let mut flipped = NIGHT.to_vec();
    *flipped.last_mut().unwrap() ^= 1;
    for (bytes, cause) in [
        (vec![], "not a model file"),
        (NIGHT[..NIGHT.len() - 4].to_vec(), "cut short"),
        (b"\x02\0\0\0\0\0\0\0{}".to_vec(), "not written by Lowcast"),
        (flipped, "checksum"),
        (altered(|model| model.members.clear()), "no network"),
        (altered(|model| drop(model.members[0].pop_first())), "is missing"),
        (
            altered(|model| model.members[0].values_mut().for_each(|weight| weight.shape.push(1))),
            "has shape",
        ),
        (
            altered(|model| {
                model.members[0].values_mut().for_each(|weight| weight.values[0] = f32::NAN)
            }),
            "not a number",
        ),
        (altered(|model| model.header.calibration.truncate(1)), "calibration"),
        (altered(|model| model.header.spec.inputs.features.truncate(1)), "scaling"),
        (altered(|model| model.header.spec.inputs.window.points = usize::MAX), "points"),
    ] {
        let (kind, message) = refusal(&bytes);
        assert!(kind == ErrorKind::DamagedModel && message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_later_format_asks_for_an_update() {
    let marker = br#"format_version\":1"#;
    let mut bytes = NIGHT.to_vec();
    bytes[NIGHT.windows(marker.len()).position(|window| window == marker).unwrap()
        + marker.len()
        - 1] = b'2';
    assert_eq!(refusal(&bytes).0, ErrorKind::NewerFormat);
}

#[test]
fn a_model_takes_over_only_its_own_tasks() {
    let mut forecaster = Forecaster::new().unwrap();
    forecaster
        .add_model(
            Model::from_bytes(&altered(|model| model.header.card.name = "Mine".into())).unwrap(),
        )
        .unwrap();
    let mine: Vec<bool> = forecaster.cards().iter().map(|card| card.name == "Mine").collect();
    assert_eq!(mine, [true, false, false, false]);
}

/// Files that people hold must keep their meaning. These are never written again: a change to a
/// feature or a network needs a new name, or a new format version with a migration.
#[test]
fn files_of_format_1_give_the_chances_that_they_gave() {
    let zigzag = |minute: i64| 65 + (minute / 5 * 3 % 190).abs_diff(95) as u16;
    let record = record(every_five_minutes(5830, zigzag));
    for (network, chance) in [
        ("dense", 0.031_909),
        ("scalogram", 0.071_728),
        ("lstm", 0.480_689),
        ("gat", 0.148_662),
        ("image", 0.000_152),
    ] {
        let bytes = std::fs::read(format!("tests/fixtures/models-1/{network}.safetensors"));
        let mut forecaster = Forecaster::new().unwrap();
        forecaster.add_model(Model::from_bytes(&bytes.unwrap()).unwrap()).unwrap();
        let forecasts = forecaster.latest(&record, &ForecastOptions::default()).unwrap();
        let hour = forecasts.iter().find(|forecast| forecast.task == "low_60min").unwrap();
        let found = hour.probability.unwrap();
        assert!((found - chance).abs() < 1e-6 + 1e-4 * chance, "{network}: {found}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_changed_byte_is_refused_or_changes_nothing(place in 0..NIGHT.len().min(16_000), byte: u8) {
        let mut bytes = NIGHT.to_vec();
        bytes[place] = byte;
        prop_assert!(Model::from_bytes(&bytes).ok().is_none_or(|model| model == Model::from_bytes(NIGHT).unwrap()));
    }
}
