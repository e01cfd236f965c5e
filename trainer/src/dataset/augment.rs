//! Changes to the samples after the split: the wavelet paper's balancing and noise, and varied records.

use lowcast::Reading;
use lowcast::glucose::{HIGH_MARKER, LOW_MARKER};
use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use crate::cohort::Part;
use crate::config::Variation;

/// Leaves out some of one person's samples, until their labels are even in each part.
pub fn balance(parts: &mut [Option<Part>], labels: &[i8], random: &mut ChaCha8Rng) {
    let mut by_class = Part::ALL.map(|_| [Vec::new(), Vec::new()]);
    for (row, (part, &label)) in parts.iter_mut().zip(labels).enumerate() {
        if let Some(part) = part.take().filter(|_| label >= 0) {
            by_class[part as usize][label as usize].push(row);
        }
    }
    for (part, classes) in Part::ALL.into_iter().zip(by_class) {
        let fewer = classes[0].len().min(classes[1].len());
        for mut rows in classes {
            rows.shuffle(random);
            rows[..fewer].iter().for_each(|&row| parts[row] = Some(part));
        }
    }
}

pub fn add_noise(window: &mut [f32], percent: f32, random: &mut ChaCha8Rng) {
    for mg_dl in window {
        *mg_dl *= 1.0 + percent / 100.0 * random.sample::<f32, _>(StandardNormal);
    }
}

/// With noise, and without. A model that learnt to count noise as lows would alarm for it.
pub fn varied(
    readings: &[Reading],
    threshold: f32,
    variation: Variation,
    random: &mut ChaCha8Rng,
) -> (Vec<Reading>, Vec<Reading>) {
    let stretch = (variation.stretch * random.random_range(-1.0..=1.0_f32)).exp();
    let shift = variation.shift_mg_dl * random.random_range(-1.0..=1.0_f32);
    let noise = variation.noise_mg_dl * random.random::<f32>();
    let vary = |reading: &Reading| {
        let moved = threshold + stretch * (f32::from(reading.mg_dl) - threshold) + shift;
        let noisy = moved + noise * random.sample::<f32, _>(StandardNormal);
        let shown = |mg_dl: f32| Reading {
            mg_dl: (mg_dl.round() as u16).clamp(LOW_MARKER, HIGH_MARKER),
            ..*reading
        };
        (shown(noisy), shown(moved))
    };
    readings.iter().map(vary).unzip()
}
