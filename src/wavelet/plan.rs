//! The transform by FFT, prepared once for any number of signals of one length. It serves the
//! crate's users, whose signals may be long; the networks multiply by a matrix instead.

use std::sync::Arc;

use rustfft::num_complex::Complex32;
use rustfft::{Fft, FftPlanner};

use super::Kernel;

/// Signals and kernels are real, so one complex transform carries two scales, one in each part.
pub(super) struct Plan {
    pub points: usize,
    scales: usize,
    forward: Arc<dyn Fft<f32>>,
    inverse: Arc<dyn Fft<f32>>,
    /// A spectrum for each pair of scales.
    kernels: Vec<Complex32>,
    spectrum: Vec<Complex32>,
    products: Vec<Complex32>,
    scratch: Vec<Complex32>,
}

impl Plan {
    pub fn new(kernels: &[Kernel], points: usize) -> Self {
        let lags = kernels.iter().flat_map(|kernel| taps_within(kernel, points));
        let reach = lags.map(|(lag, _)| lag.unsigned_abs()).max().unwrap_or(0);
        let size = quick_size(points + reach);
        let mut planner = FftPlanner::new();
        let (forward, inverse) = (planner.plan_fft_forward(size), planner.plan_fft_inverse(size));
        let mut spectra = vec![Complex32::ZERO; size * kernels.len().div_ceil(2)];
        for (pair, spectrum) in kernels.chunks(2).zip(spectra.chunks_mut(size)) {
            for (kernel, part) in pair.iter().zip([Complex32::ONE, Complex32::I]) {
                for (lag, tap) in taps_within(kernel, points) {
                    spectrum[lag.rem_euclid(size as isize) as usize] +=
                        part * (tap / size as f64) as f32;
                }
            }
            forward.process(spectrum);
        }
        let scratch = forward.get_inplace_scratch_len().max(inverse.get_inplace_scratch_len());
        Self {
            points,
            scales: kernels.len(),
            forward,
            inverse,
            kernels: spectra,
            spectrum: vec![Complex32::ZERO; size],
            products: vec![Complex32::ZERO; size],
            scratch: vec![Complex32::ZERO; scratch],
        }
    }

    pub fn append(&mut self, signal: &[f32], coefficients: &mut Vec<f32>) {
        let (start, padding) = self.spectrum.split_at_mut(self.points);
        start.iter_mut().zip(signal).for_each(|(own, &value)| *own = value.into());
        padding.fill(Complex32::ZERO);
        self.forward.process_with_scratch(&mut self.spectrum, &mut self.scratch);
        for (pair, kernel) in self.kernels.chunks(self.spectrum.len()).enumerate() {
            for ((product, tap), wave) in self.products.iter_mut().zip(kernel).zip(&self.spectrum) {
                *product = tap * wave;
            }
            self.inverse.process_with_scratch(&mut self.products, &mut self.scratch);
            let rows = &self.products[..self.points];
            coefficients.extend(rows.iter().map(|both| both.re));
            if 2 * pair + 1 < self.scales {
                coefficients.extend(rows.iter().map(|both| both.im));
            }
        }
    }
}

/// Each tap with its lag, but for those that reach past the far end of any signal.
fn taps_within(kernel: &Kernel, points: usize) -> impl Iterator<Item = (isize, f64)> {
    let lags = -(kernel.shift as isize)..;
    lags.zip(kernel.taps.iter().copied()).filter(move |(lag, _)| lag.unsigned_abs() < points)
}

/// The next power of two, or three quarters of it if that is enough.
fn quick_size(least: usize) -> usize {
    let power = least.max(8).next_power_of_two();
    if power / 4 * 3 >= least { power / 4 * 3 } else { power }
}
