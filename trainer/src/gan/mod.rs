//! Synthetic days from a convolutional GAN, and what they add to a bedtime classifier, after
//! Noguer et al. 2022. `docs/synthetic-days.md` says what departs from the paper.

pub mod adversarial;
pub mod checks;
pub mod days;
mod distance;
pub mod export;
pub mod file;
mod generator;
mod layers;
mod matching;
pub mod progress;
pub mod random;
#[cfg(test)]
mod reference;
pub mod report;
mod scale;
mod scorer;
pub mod source;
mod stats;
pub mod study;
