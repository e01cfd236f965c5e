//! How good forecasts were. The trainer's figures and a person's own track record both come from
//! here.

pub mod alarms;
mod baseline;
mod logistic;
mod ranking;
mod resample;

pub use baseline::Baseline;
pub use logistic::{fit_logistic, logit, sigmoid};
pub use ranking::{Case, Confusion, Ranking};
pub use resample::resample;
