//! The continuous wavelet transform, as PyWavelets 1.9 defines it: the signal, zero beyond its
//! ends, is convolved with the differences of the wavelet's sampled integral.
//!
//! ```
//! let bump = [0.0, 0.0, 5.0, 10.0, 5.0, 0.0, 0.0];
//! let row = lowcast::wavelet::Wavelet::MexicanHat.transform(&bump, &[1.5])?;
//! assert!(row[3] > 0.0 && row[0] < 0.0);
//! # Ok::<(), lowcast::Error>(())
//! ```

mod plan;

use std::f64::consts::PI;

use burn::tensor::{Device, Tensor, TensorData};
use serde::{Deserialize, Serialize};

use self::plan::Plan;
use crate::catalogue::{Argument, Message};
use crate::{Error, ErrorKind, Result};

const BOUND: f64 = 8.0;
const SAMPLES: usize = 1 << 12;
const STEP: f64 = 2.0 * BOUND / (SAMPLES - 1) as f64;

/// The shape that a signal is compared with, at each scale and place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Wavelet {
    /// One peak between two dips: PyWavelets' `mexh`.
    #[default]
    MexicanHat,
    /// A cosine under a bell: PyWavelets' `morl`.
    Morlet,
}

/// Coefficient `i` is the sum over `j` of `signal[j] * taps[i + shift - j]`.
struct Kernel {
    taps: Vec<f64>,
    shift: usize,
}

/// A wavelet at some scales, from [`Wavelet::at_scales`].
pub struct Transform {
    kernels: Vec<Kernel>,
    /// For the length of the last signal.
    plan: Option<Plan>,
}

impl Transform {
    /// Adds a signal's coefficients, a row a scale, to the end of `coefficients`.
    pub fn append(&mut self, signal: &[f32], coefficients: &mut Vec<f32>) {
        self.plan.take_if(|plan| plan.points != signal.len());
        let plan = self.plan.get_or_insert_with(|| Plan::new(&self.kernels, signal.len()));
        plan.append(signal, coefficients);
    }
}

impl Wavelet {
    fn at(self, x: f64) -> f64 {
        let bell = (-x * x / 2.0).exp();
        match self {
            Self::MexicanHat => 2.0 / (3.0_f64.sqrt() * PI.powf(0.25)) * (1.0 - x * x) * bell,
            Self::Morlet => (5.0 * x).cos() * bell,
        }
    }

    /// Scales must be at least 1.
    fn kernels(self, scales: &[f32]) -> Vec<Kernel> {
        // The step as NumPy gets it from its grid: which sample a tap takes turns on the last bit.
        let step = (STEP - BOUND) + BOUND;
        let mut sum = 0.0;
        let integral: Vec<f64> = (0..SAMPLES)
            .map(|index| {
                sum += self.at(index as f64 * STEP - BOUND);
                sum * step
            })
            .collect();
        let kernel = |&scale: &f32| {
            let scale = f64::from(scale);
            let count = (scale * 2.0 * BOUND + 1.0).ceil() as usize;
            let sampled = (0..count)
                .rev()
                .filter_map(|tap| integral.get((tap as f64 / (scale * step)) as usize));
            let padded: Vec<f64> =
                [&0.0].into_iter().chain(sampled).chain([&0.0]).copied().collect();
            let taps: Vec<f64> =
                padded.windows(2).map(|pair| -scale.sqrt() * (pair[1] - pair[0])).collect();
            Kernel { shift: (taps.len() - 1) / 2, taps }
        };
        scales.iter().map(kernel).collect()
    }

    /// The coefficients of a signal of any length, a row a scale. Scales run from 1 to 10,000.
    ///
    /// ```
    /// let signal = [100.0, 104.0, 111.0, 107.0];
    /// let rows = lowcast::wavelet::Wavelet::MexicanHat.transform(&signal, &[1.0, 2.0])?;
    /// assert_eq!(rows.len(), 2 * signal.len());
    /// # Ok::<(), lowcast::Error>(())
    /// ```
    pub fn transform(self, signal: &[f32], scales: &[f32]) -> Result<Vec<f32>> {
        let mut coefficients = Vec::with_capacity(scales.len() * signal.len());
        self.at_scales(scales)?.append(signal, &mut coefficients);
        Ok(coefficients)
    }

    /// [`transform`](Self::transform) for many signals, which is far quicker if they are of one length.
    ///
    /// ```
    /// let mut transform = lowcast::wavelet::Wavelet::Morlet.at_scales(&[1.0, 2.0, 4.0])?;
    /// let mut coefficients = Vec::new();
    /// for window in [100.0, 104.0, 111.0, 107.0, 98.0].windows(4) {
    ///     transform.append(window, &mut coefficients);
    /// }
    /// assert_eq!(coefficients.len(), 2 * 3 * 4);
    /// # Ok::<(), lowcast::Error>(())
    /// ```
    pub fn at_scales(self, scales: &[f32]) -> Result<Transform> {
        if let Some(scale) = scales.iter().find(|scale| !(1.0..=10_000.0).contains(*scale)) {
            return Err(Error::of(
                ErrorKind::InvalidSetting,
                Message::new("wavelet-scale-out-of-range")
                    .with("scale", Argument::Decimal(scale.to_string())),
            ));
        }
        Ok(Transform { kernels: self.kernels(scales), plan: None })
    }

    /// The transform of a fixed window as a `points` by `scales × points` matrix, row by row.
    #[doc(hidden)]
    pub fn matrix(self, points: usize, scales: &[f32]) -> Vec<f32> {
        let kernels = self.kernels(scales);
        let mut matrix = Vec::with_capacity(points * scales.len() * points);
        for input in 0..points {
            for kernel in &kernels {
                matrix.extend((0..points).map(|output| {
                    let tap = (output + kernel.shift)
                        .checked_sub(input)
                        .and_then(|tap| kernel.taps.get(tap));
                    tap.map_or(0.0, |&tap| tap as f32)
                }));
            }
        }
        matrix
    }

    /// [`matrix`](Self::matrix) on a device: a batch of windows times it is their transforms.
    #[doc(hidden)]
    pub fn tensor(self, points: usize, scales: &[f32], device: &Device) -> Tensor<2> {
        Tensor::from_data(
            TensorData::new(self.matrix(points, scales), [points, scales.len() * points]),
            device,
        )
    }
}

/// `count` scales from 1 to `largest`, each the same multiple of the last.
#[doc(hidden)]
pub fn geometric_scales(count: usize, largest: f32) -> Vec<f32> {
    let steps = (count.max(2) - 1) as f64;
    // Rounded to sixteenths, so that every platform's `powf` gives the same scales.
    (0..count)
        .map(|place| (f64::from(largest).powf(place as f64 / steps) * 16.0).round() as f32 / 16.0)
        .collect()
}
