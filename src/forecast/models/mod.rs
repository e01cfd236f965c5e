//! The models in use, and how they are asked together.

pub(super) mod adjustment;
pub(super) mod agreement;
pub(super) mod forecaster;
mod memo;
pub(super) mod panel;
mod runner;
