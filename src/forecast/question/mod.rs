//! What is asked, at which threshold, and at which readings.

pub(super) mod options;
pub(super) mod schedule;
pub(super) mod task;
