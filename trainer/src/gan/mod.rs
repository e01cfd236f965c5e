//! Synthetic days from a convolutional GAN, and what they add to a bedtime classifier, after
//! Noguer et al. 2022. `docs/synthetic-days.md` says what departs from the paper.

pub mod checks;
pub mod days;
mod distance;
pub mod export;
pub mod file;
mod generator;
mod layers;
mod matching;
pub mod random;
#[cfg(test)]
mod reference;
pub mod report;
mod scale;
mod scorer;
pub mod source;
mod stats;
pub mod study;
pub mod train;

use indicatif::{ProgressBar, ProgressStyle};

/// Drawn on standard error if that is a terminal.
pub fn progress_bar(label: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left");
    let bar = ProgressBar::new(length).with_style(style.expect("the template is valid"));
    bar.with_message(label).with_finish(indicatif::ProgressFinish::AndClear)
}
