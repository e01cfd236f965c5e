//! What a forecast says, as plain data.

pub(super) mod chance;
pub(super) mod curve;
pub(super) mod verdict;
