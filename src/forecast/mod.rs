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

// Each folder uses only those before it: question, facts, models, past, present.
mod facts;
mod models;
mod past;
mod present;
mod question;

/// The earlier name of [`PastPeriod`].
pub use facts::chance::PastPeriod as Stretch;
pub use facts::chance::{
    AgainstUsual, Driver, DriverFact, Forecast, Happened, NightHalves, PastPeriod, Usual,
};
pub use facts::curve::{Curve, CurvePoint, CurveReplay};
pub use facts::verdict::Verdict;
pub use models::adjustment::Adjustment;
pub use models::forecaster::Forecaster;
#[cfg(feature = "cpu")]
pub use past::fit::{Fit, FitVerdict, TaskFit};
pub use past::nights::PastNight;
pub use past::replay::{Replay, TaskReplay};
pub use past::review::{AlarmLevel, Review};
pub use past::track_record::{CalibrationBin, TrackRecord};
pub(crate) use past::usual::written;
pub use present::latest::{Outlook, STALE_AFTER_S};
pub use present::scalogram::{Scalogram, scalogram};
pub use question::options::ForecastOptions;

pub use crate::labels::Direction;
pub use crate::model::{Card, CardFigure, Estimate, Model};
pub use crate::scoring::alarms::{Alarms, WarnedEpisode};
pub use crate::windows::Withheld;
