//! People's records as labelled samples, divided into parts. The samples lie in the cache, and are
//! read a few blocks at a time.

mod augment;
mod build;
mod moments;
mod npz;
mod prepare;
mod sample;
mod sheet;
mod split;
mod stream;
mod tally;

pub use build::{Dataset, Untrainable};
pub use moments::{BEDTIME_S, is_last_before_mark, most_samples};
pub use npz::write_npz;
pub use sample::{Sample, Shape};
pub use stream::{Draw, shuffled_rows};
