//! The wavelet paper's class balancing and noise.

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;

use super::Dataset;
use crate::cohort::Part;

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
            self.origins.push(self.origins[row]);
            self.extremes.extend(self.extremes_of(row).to_vec());
        }
    }
}
