//! `lowcast forecast`, and what `review` and `fit` share with it.

mod command;
mod settings;
mod table;
pub mod text;

pub use command::{Args, run};
pub use settings::ForecastArgs;
