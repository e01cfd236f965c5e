//! Reads a glucose sensor's export and gives a summary, the patterns that precede lows and highs,
//! and the chance of a low in the next hour, tonight and within 24 hours.
//!
//! The crate touches no file system, network or clock, so the same code runs natively and in a
//! browser. Lowcast is not a medical device and does not replace a sensor's alarms.

mod error;
pub mod glucose;
pub mod import;
#[cfg(target_arch = "wasm32")]
mod js;
mod language;
mod moment;
pub mod patterns;
mod record;
pub mod sample;
pub mod summary;

pub use error::{Error, ErrorKind, Result};
pub use language::Language;
pub use moment::Moment;
pub use record::{Carbs, Dose, Insulin, Meal, Reading, Record};
