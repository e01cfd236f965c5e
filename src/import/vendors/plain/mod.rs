//! Any table with a time and a glucose column, or with a time and meals or doses alone.

mod amounts;
mod meaning;
mod naming;
mod table;
mod values;

pub use table::{PLAIN, READERS};
