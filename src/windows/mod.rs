//! Readings to network input: a window of even steps, and features of the history. Both see only
//! what was read and logged up to the present reading.

mod columns;
mod feature;
mod fine;
mod grid;
mod history;
mod inputs;
mod logs;
mod sampler;
mod samples;
mod scaling;
mod tally;
mod totals;
mod withheld;

pub use feature::Feature;
pub use grid::Window;
pub use inputs::Inputs;
pub use logs::Logs;
pub use sampler::Sampler;
pub use samples::Samples;
pub use scaling::Scaling;
pub use withheld::Withheld;
