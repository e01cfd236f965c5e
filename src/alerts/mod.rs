//! The one alert policy, which the live page, `lowcast watch` and the track record share. It is a
//! pure function of readings, chances, settings and the time.
//!
//! ```
//! use lowcast::alerts::AlertRecord;
//! use lowcast::forecast::{ForecastOptions, Forecaster};
//!
//! let record = lowcast::sample::record(1, 3, lowcast::Moment::new(1_700_000_000, 0));
//! let replay = Forecaster::new()?.replay(&record, &ForecastOptions::default())?;
//! for level in AlertRecord::new(&record, &replay)?.levels {
//!     println!("{:?}: {} alerts", level.sensitivity, level.alerts.len());
//! }
//! # Ok::<(), lowcast::Error>(())
//! ```

mod alarm;
mod remark;
mod sensitivity;
pub(crate) mod signs;
mod state;
pub(crate) mod track_record;
mod trend;

pub use alarm::Alarm;
pub use remark::{Remark, RemarkKind};
pub use sensitivity::Sensitivity;
#[cfg(feature = "cpu")]
pub(crate) use sensitivity::WARNING_TASK;
pub use state::AlertState;
pub use track_record::{Alert, AlertLevel, AlertRecord};
pub use trend::Trend;
