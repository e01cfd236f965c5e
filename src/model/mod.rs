//! A trained model: everything from readings to calibrated chances, and its card.

mod calibration;
mod card;
mod contents;
mod curve;
mod ensemble;
mod file;
mod header;
mod load;
mod memory;
mod outputs;
mod personal;

pub use calibration::{Platt, put_in_order};
pub use card::{Card, CardFigure, Estimate};
pub use contents::{MOST_MEMBERS, Model};
pub use curve::{Curve, curve_values};
pub use ensemble::Ensemble;
pub use header::{Header, Spec};
pub use memory::{BATCH_BYTES, rows_at_once, sample_bytes};
pub use outputs::Outputs;
pub use personal::Personal;
