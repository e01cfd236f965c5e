//! The forecasts that a record ends with, and what explains them.

mod drivers;
mod grounds;
pub(super) mod latest;
pub(super) mod scalogram;
mod what_if;
