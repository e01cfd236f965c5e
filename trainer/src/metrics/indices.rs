//! The indices that follow from the time spent at each value, with iglu's default parameters.

use std::ops::RangeBounds;

use lowcast::glucose::{HIGH, LOW};
use lowcast::internal::stretch::Distribution;

/// The target range of GRADE and of Rodbard's indices, in mg/dL.
pub const LOWER: f64 = 80.0;
pub const UPPER: f64 = 140.0;

/// The median absolute deviation, scaled to match a normal distribution's SD.
pub fn mad(time: &Distribution) -> f64 {
    let (median, mut deviations) = (time.percentile(50), Distribution::default());
    time.values().for_each(|(mg_dl, seconds)| deviations.add(mg_dl.abs_diff(median), seconds));
    1.4826 * f64::from(deviations.percentile(50))
}

/// Nathan et al. 2008.
pub fn ea1c(time: &Distribution) -> f64 {
    (46.7 + time.mean()) / 28.7
}

/// Wójcicki 1995.
pub fn j_index(time: &Distribution) -> f64 {
    0.001 * (time.mean() + time.sd()).powi(2)
}

/// Schlichtkrull et al. 1965, around 90 mg/dL.
pub fn m_value(time: &Distribution) -> f64 {
    time.mean_of(|mg_dl| (10.0 * (mg_dl / 90.0).log10()).abs().powi(3))
}

/// The part of GRADE (Hill et al. 2007) that some values make. It takes 18 mg/dL to a mmol/L.
pub fn grade(time: &Distribution, values: impl RangeBounds<f64>) -> f64 {
    // At 18 mg/dL and under, where the formula has no value, `min` gives the cap.
    let score = |mg_dl: f64| (425.0 * ((mg_dl / 18.0).log10().log10() + 0.16).powi(2)).min(50.0);
    time.mean_of(|mg_dl| if values.contains(&mg_dl) { score(mg_dl) } else { 0.0 })
}

/// In percent.
pub fn grade_share(time: &Distribution, values: impl RangeBounds<f64>) -> f64 {
    100.0 * grade(time, values) / grade(time, ..)
}

/// Rodbard 2009.
pub fn hypo_index(time: &Distribution) -> f64 {
    time.mean_of(|mg_dl| (LOWER - mg_dl).max(0.0).powi(2)) / 30.0
}

pub fn hyper_index(time: &Distribution) -> f64 {
    time.mean_of(|mg_dl| (mg_dl - UPPER).max(0.0).powf(1.1)) / 30.0
}

/// Leelarathna et al. 2020.
pub fn cogi(time: &Distribution) -> f64 {
    let unspent =
        |value: f64, best: f64, worst: f64| ((worst - value) / (worst - best)).clamp(0.0, 1.0);
    0.5 * time.percent_in(LOW..=HIGH)
        + 35.0 * unspent(time.percent_in(..LOW), 0.0, 15.0)
        + 15.0 * unspent(time.sd(), 18.0, 108.0)
}
