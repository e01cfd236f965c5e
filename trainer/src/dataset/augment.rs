//! Changes to the samples after the split: the wavelet paper's balancing and noise, and varied records.

use lowcast::Reading;
use lowcast::glucose::{HIGH_MARKER, LOW_MARKER};
use lowcast::internal::windows::Inputs;
use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::labelled::{Dataset, Origin};
use crate::cohort::Part;
use crate::config::Variation;

impl Dataset<'_> {
    /// Evens the first task's labels for each person in each part.
    pub(super) fn balance(&mut self, random: &mut ChaCha8Rng) {
        for part in Part::ALL {
            let mut by_label = vec![[Vec::new(), Vec::new()]; self.people.len()];
            for &row in self.rows(part) {
                if let Some(label) = self.label(row, 0, self.target.threshold) {
                    by_label[self.origins[row].person][usize::from(label)].push(row);
                }
            }
            let mut kept = Vec::new();
            for classes in by_label {
                let fewer = classes[0].len().min(classes[1].len());
                for mut rows in classes {
                    rows.shuffle(random);
                    kept.extend(&rows[..fewer]);
                }
            }
            kept.sort_by_key(|&row: &usize| (self.origins[row].person, self.origins[row].index));
            self.parts[part as usize] = kept;
        }
    }

    /// Adds to the training part a copy of each sample, with noise in its window and the same label.
    pub(super) fn add_noisy_copies(&mut self, percent: f32, random: &mut ChaCha8Rng) {
        if percent == 0.0 {
            return;
        }
        for row in self.rows(Part::Train).to_vec() {
            for mg_dl in self.samples.copy_row(row) {
                *mg_dl *= 1.0 + percent / 100.0 * random.sample::<f32, _>(StandardNormal);
            }
            self.parts[Part::Train as usize].push(self.origins.len());
            self.origins.push(Origin { is_noisy: true, ..self.origins[row] });
            self.extremes.extend(self.extremes_of(row).to_vec());
            self.later.extend(self.later.get(row).copied());
        }
    }

    /// Adds each training moment once more, with its inputs and labels from a varied copy of its record.
    pub(super) fn add_varied_copies(
        &mut self,
        variation: Variation,
        inputs: &Inputs,
        random: &mut ChaCha8Rng,
    ) {
        let mut indices = vec![vec![Vec::new(); variation.copies]; self.people.len()];
        for &row in self.rows(Part::Train) {
            let origin = self.origins[row];
            indices[origin.person][random.random_range(0..variation.copies)].push(origin.index);
        }
        let first_row = self.origins.len();
        for (person, copies) in indices.iter().enumerate() {
            for indices in copies {
                let readings = self.people[person].record.readings();
                let (noisy, truth) =
                    varied(readings, self.target.threshold.into(), variation, random);
                self.add_samples(person, &noisy, &truth, inputs, indices);
            }
        }
        self.origins[first_row..].iter_mut().for_each(|origin| origin.is_varied = true);
        self.parts[Part::Train as usize].extend(first_row..self.origins.len());
    }
}

/// With noise, and without. A model that learnt to count noise as lows would alarm for it.
fn varied(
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
