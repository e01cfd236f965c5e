//! The chance of a low in the next hour, tonight and within 24 hours. A forecast sees only the
//! readings up to its own.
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

mod drivers;
#[cfg(feature = "cpu")]
mod fit;
mod latest;
mod nights;
mod replay;
mod review;
mod run;
mod scalogram;
mod schedule;
mod track_record;
mod types;
mod usual;

use burn::tensor::Device;

#[cfg(feature = "cpu")]
pub use fit::{Fit, FitVerdict, TaskFit};
pub use nights::PastNight;
pub use replay::{Replay, TaskReplay};
pub use review::{AlarmLevel, Review};
pub use scalogram::{Scalogram, scalogram};
pub use track_record::{CalibrationBin, TrackRecord, Verdict};
pub use types::{
    AgainstUsual, Driver, DriverFact, Forecast, ForecastOptions, Happened, NightHalves, Stretch,
    Usual,
};

pub use crate::labels::Direction;
use crate::model::Ensemble;
pub use crate::model::{Card, CardFigure, Estimate, Model};
pub use crate::scoring::alarms::{Alarms, WarnedEpisode};
pub use crate::windows::Withheld;
use crate::{Error, ErrorKind, Reading, Record, Result};

/// Called with the share of some long work that is done, from 0 to 1.
pub(crate) type Progress<'a> = &'a mut dyn FnMut(f32);

/// A set of models, one for each task.
pub struct Forecaster {
    slots: Vec<Slot>,
    device: Device,
}

struct Slot {
    model: Model,
    ensemble: Ensemble,
    /// The places among the model's outcomes of the tasks that it still serves.
    served: Vec<usize>,
}

#[cfg(feature = "cpu")]
impl Forecaster {
    /// The shipped models, on the CPU.
    pub fn new() -> Result<Self> {
        Self::shipped_on(Device::flex())
    }

    /// Each task's forecast at the last reading, with what drove it.
    pub fn latest(&self, record: &Record, options: &ForecastOptions) -> Result<Vec<Forecast>> {
        pollster::block_on(self.latest_async(record, options))
    }

    /// Every forecast that would have been made along the record.
    pub fn replay(&self, record: &Record, options: &ForecastOptions) -> Result<Replay> {
        pollster::block_on(self.replay_async(record, options, &mut |_| {}))
    }

    /// Adapts the models to the record's earlier weeks, and keeps what is better on its later ones.
    pub fn fit(&self, record: &Record, options: &ForecastOptions) -> Result<Fit> {
        pollster::block_on(self.fit_async(record, options, &mut |_| {}))
    }
}

impl Forecaster {
    pub(crate) fn shipped_on(device: Device) -> Result<Self> {
        let mut forecaster = Self { slots: Vec::new(), device };
        Model::shipped()?.into_iter().try_for_each(|model| forecaster.add_model(model))?;
        Ok(forecaster)
    }

    /// Lets a model take over its tasks, after verifying that its weights fit its network.
    pub fn add_model(&mut self, model: Model) -> Result<()> {
        let ensemble = Ensemble::new(&model, &self.device)?;
        let slot = Slot {
            served: (0..model.header.spec.target.outcomes.len()).collect(),
            model,
            ensemble,
        };
        let taken: Vec<String> = slot.served.iter().map(|&place| slot.task(place)).collect();
        let mut position = self.slots.len();
        for (index, earlier) in self.slots.iter_mut().enumerate().rev() {
            let kept: Vec<usize> = earlier
                .served
                .iter()
                .copied()
                .filter(|&p| !taken.contains(&earlier.task(p)))
                .collect();
            if kept.len() < earlier.served.len() {
                (earlier.served, position) = (kept, index);
            }
        }
        self.slots.insert(position, slot);
        self.slots.retain(|slot| !slot.served.is_empty());
        Ok(())
    }

    /// The cards of the models in use.
    pub fn cards(&self) -> Vec<&Card> {
        self.slots.iter().map(|slot| slot.model.card()).collect()
    }
}

impl Slot {
    fn task(&self, place: usize) -> String {
        let target = &self.model.header.spec.target;
        target.task(target.outcomes[place])
    }
}

fn readings_of(record: &Record) -> Result<&[Reading]> {
    match record.readings() {
        [] => {
            Err(Error::new(ErrorKind::NoReadings, "there are no sensor readings to forecast from")
                .spanish("no hay lecturas del sensor con las que hacer una previsión"))
        }
        readings => Ok(readings),
    }
}
