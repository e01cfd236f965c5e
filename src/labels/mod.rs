//! What happened after a moment.

mod curve;
mod labeler;
mod outcome;
mod target;

pub use curve::{CURVE_MINUTES, CURVE_PERCENTILES, CURVE_TASK, glucose_later};
pub use labeler::{Extreme, Labeler};
pub use outcome::Outcome;
pub(crate) use outcome::{EVENING_S, LATEST_BEDTIME_S, NIGHT_LENGTH_S, NIGHT_START_S};
pub use target::{Direction, Target};
