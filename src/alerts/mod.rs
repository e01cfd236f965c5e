//! The one alert policy, which the live page, `lowcast watch` and the track record share. It is a
//! state machine with no socket and no clock: [`Alarm`] takes an event and the time, and gives effects.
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
pub(crate) mod event;
mod kind;
mod life;
pub(crate) mod outbox;
pub(crate) mod policy;
mod released;
mod remark;
mod sensitivity;
pub(crate) mod signs;
mod state;
mod steady;
pub(crate) mod track_record;
mod trend;

pub use alarm::Alarm;
pub use kind::AlertKind;
pub use policy::HighLimit;
pub use remark::{Remark, RemarkKind};
pub use sensitivity::Sensitivity;
#[cfg(feature = "cpu")]
pub(crate) use sensitivity::WARNING_TASK;
pub use state::AlertState;
pub use track_record::{Alert, AlertLevel, AlertRecord};
pub use trend::Trend;

pub use crate::scoring::burden::Burden;
