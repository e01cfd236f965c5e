//! From dates and times as written to one steady clock.

mod change;
pub mod dates;
mod device_clock;
mod passes;
mod point;
mod timeline;

pub use change::Change;
pub use device_clock::find_changes;
pub use passes::is_autumn_night;
pub use point::Point;
pub use timeline::{MOST_CHANGES, Timeline};
