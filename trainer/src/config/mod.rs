//! A training config: read from TOML, overridden from the command line, and checked whole before
//! any work starts.

mod data;
mod file;
mod rules;
mod training;
mod whole;

pub use data::{DataSettings, Protocol, Variation};
pub use file::{ConfigFile, set};
pub use training::{CalibrateOn, Optimizer, Pretrained, TrainingSettings};
pub use whole::Config;
