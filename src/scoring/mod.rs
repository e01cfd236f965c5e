//! How good forecasts were. The trainer's figures and a person's own track record both come from
//! here.

pub mod alarms;
mod baseline;
pub mod burden;
mod curve;
mod error_grid;
mod logistic;
mod ranking;
mod resample;
mod separation;

pub use baseline::Baseline;
pub use curve::{CurveCase, CurveErrors, TimeLag};
pub use error_grid::{ErrorGrid, Zone};
pub use logistic::{fit_logistic, logit, sigmoid};
pub use ranking::{Case, Confusion, Ranking};
pub use resample::{resample, resample_ratio};
pub use separation::{Separation, Steps};
