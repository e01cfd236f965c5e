//! A model's figures on one part of a dataset, each beside a simple baseline.

mod chances;
mod cohort;
mod curve;
mod episodes;
mod grids;
mod predictions;
mod readme;
mod scored;
mod table;

pub use chances::{AT_CUT, CUT, Detail};
pub use cohort::{Evaluation, evaluate};
pub use predictions::{Predictions, predict};
pub use readme::hub_readme;
pub use table::card_text;
