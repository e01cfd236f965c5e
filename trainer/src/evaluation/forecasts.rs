//! One person's forecasts, whoever made them.

use lowcast::internal::labels::{CURVE_MINUTES, Target};
use lowcast::internal::model::Outputs;
use lowcast::internal::scoring::sigmoid;

use super::columns::scored_logits;

pub struct Forecasts {
    /// Each row's place among the person's readings. They never fall, but can repeat.
    pub(super) indices: Vec<usize>,
    /// For each of the `Columns`' names, a value a row; NaN where there is none.
    pub(super) columns: Vec<Vec<f32>>,
    /// Otherwise there is a row for each reading, and every forecaster is asked at the same moments.
    pub(super) is_asked_where_it_answers: bool,
}

impl Forecasts {
    /// `columns` hold a value for each of so many readings.
    pub fn at_every_reading(readings: usize, columns: Vec<Vec<f32>>) -> Self {
        Self { indices: (0..readings).collect(), columns, is_asked_where_it_answers: false }
    }

    /// A model's outputs for some samples, with the index of each one's reading. Only they are scored.
    pub fn at_samples(target: &Target, indices: &[usize], outputs: &Outputs) -> Self {
        let mut rows = Vec::from_iter(0..indices.len());
        rows.sort_by_key(|&row| indices[row]);
        let width = target.all_outcomes().len() * target.thresholds().len();
        let chances = |(place, _, _)| {
            Vec::from_iter(rows.iter().map(|&row| sigmoid(outputs.logits[row * width + place])))
        };
        let mut columns = Vec::from_iter(scored_logits(target).into_iter().map(chances));
        for point in (0..CURVE_MINUTES.len()).filter(|_| target.curve) {
            let percentile =
                |edge: usize| rows.iter().map(|&row| outputs.curves[row][point][edge]).collect();
            columns.extend([0, 1, 2].map::<_, Vec<f32>>(percentile));
        }
        let indices = rows.iter().map(|&row| indices[row]).collect();
        Self { indices, columns, is_asked_where_it_answers: true }
    }
}
