//! People's records as labelled samples, divided into parts.

mod augment;
mod build;
mod labelled;
mod moments;
mod npz;
mod split;

pub use labelled::{Dataset, Origin};
pub use moments::{BEDTIME_S, due_moments};
pub use npz::write_npz;
