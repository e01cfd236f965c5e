//! The paper's experiment: does a person's bedtime classifier improve with synthetic days?

mod classifier;
mod experiment;
mod folds;
mod metrics;
mod people;
mod settings;
mod summary;
mod table;

pub use people::Augmentation;
pub use summary::Summary as AugmentationSummary;
