//! Puts all sources on the person's clock, and joins them into one record.

mod clock;
mod merge;
mod own_offsets;
mod witnesses;
mod zones;

pub use clock::one_clock;
pub use merge::merge;
pub use zones::Zones;
