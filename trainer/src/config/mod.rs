//! A training config: read from TOML, overridden from the command line, and checked whole before
//! any work starts.

mod args;
mod data;
mod rules;
mod training;
mod whole;

pub use args::{ConfigArgs, set};
pub use data::{DataSettings, Protocol, Variation};
pub use training::{CalibrateOn, Optimizer, Pretrained, TrainingSettings};
pub use whole::Config;
