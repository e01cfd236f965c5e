//! Synthetic days from a convolutional GAN, and what they add to a bedtime classifier, after
//! Noguer et al. 2022. `docs/synthetic-days.md` says what departs from the paper.

mod adversarial;
mod checks;
mod days;
mod distance;
mod export;
mod file;
mod generator;
mod layers;
mod matching;
mod progress;
mod random;
#[cfg(test)]
mod reference;
mod report;
mod scale;
mod scorer;
mod source;
mod stats;
mod study;
mod synthesis;

pub use days::Selection;
pub use source::{RealDays, Source};
pub use stats::quantile;
pub use study::{Augmentation, AugmentationSummary};
pub use synthesis::Synthesis;
