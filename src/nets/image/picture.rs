//! A window as a colour picture of its scalogram: time runs to the right, and scales grow
//! downwards.

use burn::module::Module;
use burn::tensor::{Device, Tensor, TensorData};

use crate::wavelet::Wavelet;

/// Where red, green and blue peak on a scale from -2 to 2, as in the "jet" colour map.
const PEAKS: [f32; 3] = [1.0, 0.0, -1.0];
/// The mean and spread of ImageNet's colours, by which pretrained bodies expect theirs scaled.
const MEANS: [f32; 3] = [0.485, 0.456, 0.406];
const SPREADS: [f32; 3] = [0.229, 0.224, 0.225];

#[derive(Module, Debug)]
pub struct Painter {
    transform: Tensor<2>,
    across: Tensor<2>,
    down: Tensor<2>,
}

impl Painter {
    pub fn new(
        wavelet: Wavelet,
        scales: &[f32],
        points: usize,
        size: usize,
        device: &Device,
    ) -> Self {
        let transform = wavelet.tensor(points, scales, device);
        // Coefficients grow with the root of the scale; this keeps the rows alike in size.
        let gains: Vec<f32> = scales.iter().map(|scale| scale.sqrt().recip()).collect();
        Self {
            transform,
            across: stretch(&vec![1.0; points], size, device),
            down: stretch(&gains, size, device),
        }
    }

    /// From `[rows, points]` to `[rows, 3, size, size]`. All pictures share one colour scale and
    /// keep the sign, so that a dip does not look like a peak, nor a flat day like a wild one.
    pub fn paint(&self, windows: Tensor<2>) -> Tensor<4> {
        let ([rows, points], [scales, size]) = (windows.dims(), self.down.dims());
        let device = windows.device();
        let coefficients = windows.matmul(self.transform.clone()).reshape([rows * scales, points]);
        let wide = coefficients.matmul(self.across.clone()).reshape([rows, scales, size]);
        let square = self.down.clone().transpose().unsqueeze::<3>().matmul(wide);
        let levels = square.reshape([rows, 1, size, size]).tanh() * 2.0;
        let by_colour = |values: [f32; 3]| {
            Tensor::<4>::from_data(TensorData::new(values.to_vec(), [1, 3, 1, 1]), &device)
        };
        let colours = (-(levels - by_colour(PEAKS)).abs() + 1.5).clamp(0.0, 1.0);
        (colours - by_colour(MEANS)) / by_colour(SPREADS)
    }
}

/// Linear interpolation as a matrix, from as many values as there are gains to `size` pixels.
fn stretch(gains: &[f32], size: usize, device: &Device) -> Tensor<2> {
    let step = (gains.len() - 1) as f32 / (size - 1) as f32;
    let mut matrix = Vec::with_capacity(gains.len() * size);
    for (value, gain) in gains.iter().enumerate() {
        let share = |pixel: usize| (1.0 - (pixel as f32 * step - value as f32).abs()).max(0.0);
        matrix.extend((0..size).map(|pixel| gain * share(pixel)));
    }
    Tensor::from_data(TensorData::new(matrix, [gains.len(), size]), device)
}
