//! The chance of a low in the next hours, tonight and within 24 hours, and the curve of the next two
//! hours. A forecast sees only the readings up to its own.
//!
//! ```
//! use lowcast::forecast::{ForecastOptions, Forecaster};
//! use lowcast::{Moment, Reading, Record};
//!
//! let reading = |step: i64| Reading { time: Moment::new(step * 300, 0), mg_dl: 120 };
//! let record = Record::new((0..600).map(reading).collect(), vec![], vec![]);
//! for forecast in Forecaster::new()?.latest(&record, &ForecastOptions::default())? {
//!     println!("{}: {:?}", forecast.task, forecast.probability);
//! }
//! # Ok::<(), lowcast::Error>(())
//! ```

mod adjustment;
mod agreement;
mod curve;
mod drivers;
#[cfg(feature = "cpu")]
mod fit;
mod forecaster;
mod grounds;
mod judged;
mod latest;
mod memo;
mod nights;
mod options;
mod panel;
mod replay;
mod review;
mod runner;
mod scalogram;
mod schedule;
mod task;
mod track_record;
mod types;
mod usual;
mod what_if;

pub use adjustment::Adjustment;
pub use curve::{Curve, CurvePoint, CurveReplay};
#[cfg(feature = "cpu")]
pub use fit::{Fit, FitVerdict, TaskFit};
pub use forecaster::Forecaster;
pub use latest::{Outlook, STALE_AFTER_S};
pub use nights::PastNight;
pub use options::ForecastOptions;
pub use replay::{Replay, TaskReplay};
pub use review::{AlarmLevel, Review};
pub use scalogram::{Scalogram, scalogram};
pub use track_record::{CalibrationBin, TrackRecord, Verdict};
/// The earlier name of [`PastPeriod`].
pub use types::PastPeriod as Stretch;
pub use types::{
    AgainstUsual, Driver, DriverFact, Forecast, Happened, NightHalves, PastPeriod, Usual,
};

pub use crate::labels::Direction;
pub use crate::model::{Card, CardFigure, Estimate, Model};
pub use crate::scoring::alarms::{Alarms, WarnedEpisode};
pub use crate::windows::Withheld;
