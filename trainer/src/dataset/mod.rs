//! People's records as labelled samples, divided into parts.

mod augment;
mod build;
mod labelled;
mod npz;
mod split;

pub use labelled::{BEDTIME_S, Dataset, Origin};
pub use npz::write_npz;
