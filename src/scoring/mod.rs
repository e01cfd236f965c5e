//! How good forecasts were. The trainer's figures and a person's own track record both come from
//! here.

pub mod alarms;
mod baseline;
pub mod burden;
mod chances;
mod curve;
mod error_grid;
mod ladder;
mod logistic;
mod ranking;
mod resample;
mod separation;
mod totals;

pub use baseline::Baseline;
pub use chances::{CUT, ChanceSums, ChanceTotals};
pub use curve::{CurveCase, CurveSums, CurveTotals, TimeLag};
pub use error_grid::{ErrorGrid, Zone};
pub use ladder::Ladder;
pub use logistic::{fit_counted_logistic, fit_logistic, logit, sigmoid};
pub use ranking::{Case, Confusion, Ranking};
pub use resample::resample;
pub use separation::{Separation, Steps};
pub use totals::{Drawn, Resampler, Totals};
