//! What every network takes.

use burn::tensor::{Device, Tensor, TensorData};

/// Scaled input for some samples, a row each.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub rows: usize,
    /// In mg/dL, oldest first.
    pub windows: Vec<f32>,
    pub features: Vec<f32>,
}

/// The glucose that a standardised window shows as zero.
pub const TYPICAL_MG_DL: f32 = 140.0;

impl Batch {
    /// The windows as `[rows, points]` on a log scale, about zero for typical glucose and with a
    /// spread of about one.
    pub fn standard_windows(&self, device: &Device) -> Tensor<2> {
        let values =
            self.windows.iter().map(|mg_dl| (mg_dl.clamp(39.0, 401.0) / TYPICAL_MG_DL).ln() / 0.4);
        self.tensor(values.collect(), device)
    }

    /// The same samples, in order, at most that many at a time.
    pub fn parts(&self, most_rows: usize) -> impl Iterator<Item = Self> {
        (0..self.rows).step_by(most_rows).map(move |first| {
            let rows = most_rows.min(self.rows - first);
            let part = |all: &[f32]| {
                let width = all.len() / self.rows;
                all[first * width..][..rows * width].to_vec()
            };
            Self { rows, windows: part(&self.windows), features: part(&self.features) }
        })
    }

    /// `[rows, features]`, or `None` for a model without features.
    pub fn feature_tensor(&self, device: &Device) -> Option<Tensor<2>> {
        (!self.features.is_empty()).then(|| self.tensor(self.features.clone(), device))
    }

    fn tensor(&self, values: Vec<f32>, device: &Device) -> Tensor<2> {
        let shape = [self.rows, values.len() / self.rows];
        Tensor::from_data(TensorData::new(values, shape), device)
    }
}

/// The sizes that a network takes from the rest of its model.
#[derive(Clone, Copy, Debug)]
pub struct Sizes {
    pub points: usize,
    pub features: usize,
    pub outputs: usize,
}
