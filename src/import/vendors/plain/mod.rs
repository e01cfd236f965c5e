//! Any table with a time and a glucose column, or with a time and meals or doses alone.

mod amounts;
mod meaning;
mod naming;
mod table;
mod values;

#[cfg(not(target_arch = "wasm32"))]
pub use table::PLAIN;
pub use table::READERS;
