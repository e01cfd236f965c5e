//! The curve's labels and metrics, and what a model makes of a network's numbers.

use lowcast::forecast::Model;
use lowcast::internal::labels::glucose_later;
use lowcast::internal::model::Outputs;
use lowcast::internal::nets::{Batch, Readout};
use lowcast::internal::scoring::{CurveCase, CurveErrors, ErrorGrid, TimeLag};
use proptest::prelude::*;
use serde::Deserialize;

use crate::causality::seeded;
use crate::readings;

#[derive(Deserialize)]
struct Reference {
    glucose: Vec<u16>,
    median: Vec<f32>,
    rmse: f64,
    mae: f64,
    lag: f64,
    points: Vec<(f64, f64)>,
    clarke: String,
    parkes: String,
}

fn reference() -> Reference {
    serde_json::from_str(include_str!("../fixtures/curve.json")).unwrap()
}

#[test]
fn zones_equal_those_of_the_error_grids_package() {
    let Reference { points, clarke, parkes, .. } = reference();
    for (grid, theirs) in [(ErrorGrid::Clarke, clarke), (ErrorGrid::Parkes, parkes)] {
        let ours: String = points.iter().map(|&point| format!("{:?}", grid.zone(point))).collect();
        assert!("ABCDE".chars().all(|zone| theirs.contains(zone)));
        assert_eq!(ours, theirs, "{grid:?}");
    }
}

#[test]
fn errors_and_the_time_lag_equal_scikit_learn_and_numpy() {
    let reference = reference();
    let readings = readings((0..).step_by(5).zip(reference.glucose));
    let (mut cases, mut lag) = (Vec::new(), TimeLag::new(30));
    for (index, &median) in reference.median.iter().enumerate() {
        let (actual, group) = (glucose_later(&readings, index, 30).unwrap(), index as u32 / 50);
        cases.push(CurveCase { band: [median; 3], actual, group });
        lag.add(&readings, index, median, group);
    }
    let errors = CurveErrors(cases);
    assert!((errors.rmse().unwrap().value - reference.rmse).abs() < 1e-9);
    assert!((errors.mae().unwrap().value - reference.mae).abs() < 1e-9);
    assert_eq!(lag.minutes().unwrap().value, reference.lag);
}

#[test]
fn the_band_holds_its_edges_and_is_near_a_low_under_80() {
    let case = |low: f32, actual| CurveCase { band: [low, 100.0, 120.0], actual, group: 0 };
    let cases = [case(70.0, 70.0), case(70.0, 69.0), case(80.0, 60.0), case(80.0, 120.0)];
    let errors = CurveErrors(cases.into());
    let figures = [errors.in_band(), errors.under_band_near_lows(), errors.band_width()];
    assert_eq!(figures.map(|figure| figure.unwrap().value), [0.5, 0.5, 45.0]);
}

#[test]
fn glucose_later_lies_between_readings_but_not_in_a_gap_or_past_the_end() {
    let readings = readings([(0, 100), (10, 100), (30, 60), (55, 90), (65, 90)]);
    let later = [15, 30, 45, 60, 90].map(|minutes| glucose_later(&readings, 0, minutes));
    assert_eq!(later, [Some(90.0), Some(60.0), None, Some(90.0), None]);
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn whatever_a_network_gives_the_curve_is_in_order_and_on_a_sensors_scale(
        numbers in prop::collection::vec(prop_oneof![-3.0..3.0_f32, -1e30..1e30_f32], 18),
        present in 1.0..900.0_f32,
    ) {
        let header = Model::from_bytes(include_bytes!("../../models/hour.safetensors")).unwrap().header;
        let values = [vec![0.0; Readout::new(&header.spec.target).columns()], numbers].concat();
        let batch = Batch { rows: 1, windows: vec![present], features: Vec::new() };
        let outputs = Outputs::of(&header.spec.target, &header.calibration, &batch, &values).unwrap();
        for [low, median, high] in outputs.curves[0] {
            prop_assert!([39.0, low, median, high, 401.0].is_sorted());
        }
    }
}
