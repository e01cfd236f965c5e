//! Settles a sheet's unit, and which of its values are a sensor's readings.

mod annotated;
mod lows;
mod people;
mod rhythm;
mod source;
mod units;

pub use source::{Source, commonest_unit, leave_out_strays, settle};
