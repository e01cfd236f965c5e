//! From dates and times as written to one steady clock.

pub(super) mod changes;
pub(super) mod dates;
mod passes;
pub(super) mod timeline;
pub(super) mod zone;
