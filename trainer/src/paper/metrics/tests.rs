//! Against scikit-learn and statsmodels, by way of tools/reference/paper.py.

use lowcast::internal::scoring::{Case, Ranking, Resampler};
use serde_json::Value;

use super::*;

const PEOPLE: usize = 18;
const RATES: [f64; 3] = [0.01, 0.05, 0.1];

fn expected(key: &str) -> Vec<f64> {
    let all: Value = serde_json::from_str(include_str!("reference.json")).unwrap();
    serde_json::from_value(all[key].clone()).unwrap()
}

fn cases(scores: &str) -> Vec<Case> {
    let rows = expected(scores).into_iter().zip(expected("happened")).zip(expected("groups"));
    let case = |((score, happened), group): ((f64, f64), f64)| Case {
        score: score as f32,
        happened: happened > 0.0,
        group: group as u32,
    };
    rows.map(case).collect()
}

#[track_caller]
fn assert_close(found: impl IntoIterator<Item = f64>, key: &str, within: f64) {
    let (found, expected) = (Vec::from_iter(found), expected(key));
    let is_close = found.iter().zip(&expected).all(|(own, other)| (own - other).abs() < within);
    assert!(is_close && found.len() == expected.len(), "{key}: {found:?}, not {expected:?}");
}

#[test]
fn the_slope_and_intercept_are_statsmodels_and_so_are_their_intervals() {
    let cases = cases("scores");
    let Calibration { intercept, slope, .. } = Calibration::of(&cases, &Resampler::new(PEOPLE));
    let both = [intercept.unwrap(), slope.unwrap()];
    assert_close(both.map(|own| own.value), "intercept_and_slope", 1e-5);
    // The reference refits its own 2,000 draws, so the ends differ by their noise.
    assert_close(both.iter().flat_map(|own| [own.low, own.high]), "intervals", 0.03);
}

#[test]
fn a_slope_that_does_not_exist_is_not_given() {
    let of = |cases: &[(f32, bool)]| {
        let case = |&(score, happened): &(f32, bool)| Case { score, happened, group: 0 };
        let Calibration { intercept, slope, .. } =
            Calibration::of(&Vec::from_iter(cases.iter().map(case)), &Resampler::new(1));
        (intercept.map(|own| (own.value * 1e3).round()), slope.is_some())
    };
    assert_eq!(of(&[]), (None, false));
    assert_eq!(of(&[(0.2, false), (0.6, false)]), (None, false));
    assert_eq!(of(&[(0.2, false), (0.8, true)]), (Some(0.0), false));
    // ln 9, and from the least chance that is told from zero, ln 999,999.
    assert_eq!(of(&[(0.1, false), (0.1, true)]), (Some(2197.0), false));
    assert_eq!(of(&[(0.0, false), (0.0, true)]), (Some(13816.0), false));
}

#[test]
fn the_curves_are_scikit_learns() {
    let cases = cases("scores");
    let (ranking, tenths) =
        (Ranking::new(cases.clone()), (1..=10).map(|own| f64::from(own) / 10.0));
    assert_close(precision_by_recall(&ranking, tenths.clone()), "precision_by_recall", 1e-9);
    assert_close(roc(&ranking, tenths), "roc", 1e-9);
    let resampler = Resampler::new(PEOPLE);
    let benefits = net_benefit(&cases, &resampler);
    assert_close(benefits.iter().map(|own| own.1.unwrap().value), "net_benefit", 1e-9);
    let share = expected("happened").iter().sum::<f64>() / cases.len() as f64;
    assert_close([net_benefit_of_always(share, 0.3)], "net_benefit_of_always", 1e-9);
    let bins = reliability(&cases, &resampler);
    assert_close(bins.iter().flat_map(|bin| [bin.mean_chance, bin.observed.value]), "bins", 1e-6);
}

#[test]
fn matched_points_lie_on_the_roc_curves_and_their_difference_is_paired() {
    let [model, other] = ["scores", "other_scores"].map(|scores| {
        let ranking = Ranking::new(cases(scores));
        let cuts = cuts_at_shares(&ranking, 64, &RATES);
        let tradeoff = Tradeoff::of_moments(&ranking, &cuts, &Resampler::new(PEOPLE));
        RATES.map(|rate| tradeoff.found_at(rate).unwrap())
    });
    assert_close(model.iter().map(|own| own.estimate.value), "matched", 1e-9);
    let leads =
        Vec::from_iter(model.iter().zip(&other).map(|(own, other)| own.less(other).unwrap()));
    assert_close(leads.iter().map(|own| own.value), "leads", 1e-9);
    assert_close(leads.iter().flat_map(|own| [own.low, own.high]), "lead_intervals", 0.015);
}
