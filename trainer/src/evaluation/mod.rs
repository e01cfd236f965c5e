//! A model's figures on one part of a dataset, each beside a simple baseline.

mod chances;
mod curve;
mod episodes;
mod grids;
mod predictions;
mod scored;
mod table;

pub use chances::{CUT, Detail};
pub use grids::error_grid_page;
pub use predictions::{Predictions, predict};
pub use table::{card_text, figure_table};
