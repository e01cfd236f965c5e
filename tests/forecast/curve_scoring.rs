//! The curve's labels and metrics, and what a model makes of a network's numbers.

use lowcast::forecast::Model;
use lowcast::internal::labels::glucose_later;
use lowcast::internal::model::Outputs;
use lowcast::internal::nets::{Batch, Readout};
use lowcast::internal::scoring::{
    CurveCase, CurveSums, CurveTotals, ErrorGrid, Resampler, TimeLag,
};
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

fn totals(cases: impl IntoIterator<Item = CurveCase>) -> CurveTotals {
    let mut sums = CurveSums::default();
    cases.into_iter().for_each(|case| sums.add(case));
    CurveTotals::new(&[sums], &Resampler::new(1))
}

#[test]
fn errors_and_the_time_lag_equal_scikit_learn_and_numpy() {
    let reference = reference();
    let readings = readings((0..).step_by(5).zip(reference.glucose));
    let (mut cases, mut lag) = (Vec::new(), TimeLag::new(30));
    for (index, &median) in reference.median.iter().enumerate() {
        let actual = glucose_later(&readings, index, 30).unwrap();
        cases.push(CurveCase { band: [median; 3], actual, is_answered: true });
        lag.add(&TimeLag::path(&readings, index, 120), median);
    }
    let errors = totals(cases);
    assert!((errors.rmse().unwrap().estimate.value - reference.rmse).abs() < 1e-9);
    assert!((errors.mae().unwrap().estimate.value - reference.mae).abs() < 1e-9);
    let minutes = TimeLag::minutes(&[&lag], &Resampler::new(1));
    assert_eq!(minutes.unwrap().estimate.value, reference.lag);
}

#[test]
fn the_band_holds_its_edges_and_is_near_a_low_under_80() {
    let case = |low, actual| CurveCase { band: [low, 100.0, 120.0], actual, is_answered: true };
    let errors = totals([case(70.0, 70.0), case(70.0, 69.0), case(80.0, 60.0), case(80.0, 120.0)]);
    let figures = [errors.in_band(), errors.under_band_near_lows(), errors.band_width()];
    assert_eq!(figures.map(|figure| figure.unwrap().estimate.value), [0.5, 0.5, 45.0]);
    let lows = [errors.mae_under_70(), errors.bias_under_70(), errors.rmse_under_70()];
    assert_eq!(lows.map(|figure| figure.unwrap().estimate.value), [35.5, 35.5, 1280.5_f64.sqrt()]);
}

#[test]
fn a_missing_band_holds_nothing_and_narrows_nothing() {
    let given = CurveCase { band: [90.0, 100.0, 120.0], actual: 103.0, is_answered: true };
    let errors = totals([given, CurveCase { band: [99.0; 3], actual: 99.0, is_answered: false }]);
    let figures = [errors.in_band(), errors.band_width(), errors.mae(), errors.rmse_answered()];
    assert_eq!(figures.map(|figure| figure.unwrap().estimate.value), [0.5, 30.0, 1.5, 3.0]);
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
