//! People's records as labelled samples, divided into parts.

mod augment;
mod build;
mod labelled;
mod moments;
mod npz;
mod split;

pub use labelled::Dataset;
pub use moments::{BEDTIME_S, is_last_before_mark};
pub use npz::write_npz;
