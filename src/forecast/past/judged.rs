//! Forecasts whose outcome is known, and the loss that one set of chances saves against another.

use crate::labels::{Labeler, Outcome};
use crate::model::Estimate;
use crate::moment::DAY;
use crate::scoring::resample;
use crate::{Moment, Reading};

#[derive(Clone, Copy)]
pub(crate) struct JudgedForecast {
    pub index: usize,
    pub made_at: Moment,
    /// Until its period ends.
    ahead_s: i32,
    pub probability: f32,
    pub happened: bool,
}

impl JudgedForecast {
    /// The elapsed second at which its period ends.
    pub fn until_s(&self) -> i64 {
        self.made_at.elapsed_s() + i64::from(self.ahead_s)
    }
}

/// Of some chances, each with its reading's index, those whose outcome the record tells.
pub(crate) fn judged(
    forecasts: impl Iterator<Item = (usize, f32)>,
    (outcome, threshold): (Outcome, u16),
    readings: &[Reading],
    labeler: &Labeler,
) -> Vec<JudgedForecast> {
    let judge = |(index, probability): (usize, f32)| {
        let made_at = readings[index].time;
        let until_s = outcome.period(made_at)?.1.elapsed_s();
        let happened = labeler.happened(outcome, made_at, threshold)?;
        let ahead_s = (until_s - made_at.elapsed_s()) as i32;
        let judged = JudgedForecast { index, made_at, ahead_s, probability, happened };
        labeler.is_over(until_s).then_some(judged)
    };
    // Grown by doubling, a long record's list would take three times the memory.
    let mut judged = Vec::with_capacity(forecasts.size_hint().1.unwrap_or(0));
    judged.extend(forecasts.filter_map(judge));
    judged
}

/// Runs of forecasts in the same so many days. Days turn at noon, so that a night stays whole.
pub(crate) fn blocks(
    forecasts: &[JudgedForecast],
    days: i64,
) -> impl Iterator<Item = &[JudgedForecast]> {
    let block = move |forecast: &JudgedForecast| {
        (forecast.made_at.wall_s() - DAY / 2).div_euclid(days * DAY)
    };
    forecasts.chunk_by(move |first, second| block(first) == block(second))
}

pub(crate) fn days_with(forecasts: &[JudgedForecast], happened: bool) -> usize {
    blocks(forecasts, 1)
        .filter(|day| day.iter().any(|forecast| forecast.happened == happened))
        .count()
}

/// The share by which the `new` chances' loss is less than the `old` ones', with days resampled.
pub(crate) fn gain(
    outcome: Outcome,
    forecasts: &[JudgedForecast],
    old: &[f32],
    new: &[f32],
    loss: fn(f32, bool) -> f64,
) -> Option<Estimate> {
    // Forecasts of a whole day ahead share their outcomes with the next day's.
    let block_days = if outcome.reach_s() >= DAY { 2 } else { 1 };
    let mut chances = old.iter().zip(new);
    let sums: Vec<(f64, f64)> = blocks(forecasts, block_days)
        .map(|block| {
            let losses = block
                .iter()
                .zip(&mut chances)
                .map(|(t, (&old, &new))| (loss(old, t.happened), loss(new, t.happened)));
            losses.fold((0.0, 0.0), |sum, losses| (sum.0 + losses.0, sum.1 + losses.1))
        })
        .collect();
    resample(sums.len(), &|counts| {
        let total = |of: fn(&(f64, f64)) -> f64| {
            sums.iter().zip(counts).map(|(sum, count)| of(sum) * count).sum::<f64>()
        };
        1.0 - total(|sum| sum.1) / total(|sum| sum.0)
    })
}
