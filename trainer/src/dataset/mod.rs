//! People's records as labelled samples, divided into parts.

mod augment;
mod build;
mod labelled;
mod split;

pub use labelled::{BEDTIME_S, Dataset, Origin};
