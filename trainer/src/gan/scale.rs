use burn::tensor::{Device, Tensor, TensorData};
use serde::{Deserialize, Serialize};

use super::stats;

/// The networks see the logarithm of glucose, standardised over the training days. The logarithm
/// gives the narrow low range its due beside the wide high one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    pub log_mean: f64,
    pub log_sd: f64,
}

impl Scale {
    /// Keeps a flat trace from dividing by zero.
    const LEAST_SD: f64 = 0.01;

    pub fn fit<'a>(rows: impl Iterator<Item = &'a [u16]>) -> Self {
        let logs: Vec<f64> = rows.flatten().map(|&mg_dl| f64::from(mg_dl).ln()).collect();
        let log_sd = stats::variance(&logs).sqrt().max(Self::LEAST_SD);
        Self { log_mean: stats::mean(&logs), log_sd }
    }

    pub fn encode(self, mg_dl: f64) -> f64 {
        (mg_dl.ln() - self.log_mean) / self.log_sd
    }

    pub fn decode(self, value: f32) -> f64 {
        (f64::from(value) * self.log_sd + self.log_mean).exp()
    }

    /// A row of the tensor for each of `rows`, which are equally long and not empty.
    pub fn tensor<'a>(self, rows: impl Iterator<Item = &'a [u16]>, device: &Device) -> Tensor<2> {
        let rows: Vec<_> = rows.collect();
        let values = rows.iter().copied().flatten().map(|&mg_dl| self.encode(mg_dl.into()) as f32);
        Tensor::from_data(TensorData::new(values.collect(), [rows.len(), rows[0].len()]), device)
    }
}
