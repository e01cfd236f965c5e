//! A record and its models, kept open.

use std::sync::Arc;

use crate::forecast::Forecaster;
#[cfg(feature = "cpu")]
use crate::forecast::{Fit, ForecastOptions, Outlook, Replay};
use crate::{Moment, Record};

/// One person's record and verified models. It takes new readings, and answers at the last of them at
/// a cost that does not grow with the record.
///
/// ```
/// use lowcast::forecast::{ForecastOptions, Forecaster};
/// use lowcast::{Engine, Moment, Reading, Record};
///
/// let mut engine = Engine::new(Record::default(), Forecaster::new()?);
/// for step in 0..24 {
///     let reading = Reading { time: Moment::new(step * 300, 0), mg_dl: 120 };
///     engine.add(&Record::new(vec![reading], vec![], vec![]));
/// }
/// let outlook = engine.outlook(&ForecastOptions::default())?;
/// let soon = outlook.forecasts.iter().find(|forecast| forecast.task == "low_30min");
/// assert!(soon.is_some_and(|forecast| forecast.probability.is_some()));
/// # Ok::<(), lowcast::Error>(())
/// ```
#[derive(Clone)]
pub struct Engine {
    record: Record,
    forecaster: Arc<Forecaster>,
}

impl Engine {
    /// The record may be empty; until it has a reading, each answer is an error that says so.
    pub fn new(record: Record, forecaster: Forecaster) -> Self {
        Self { record, forecaster: Arc::new(forecaster) }
    }

    /// All that it holds now.
    pub fn record(&self) -> &Record {
        &self.record
    }

    /// The models in use.
    pub fn forecaster(&self) -> &Forecaster {
        &self.forecaster
    }

    /// Takes in readings, meals and doses, however late. A reading replaces any held one less than 40
    /// seconds from it, and a meal or a dose replaces those of its kind at the same second: so one
    /// that is repeated counts once, and one that is corrected counts as corrected.
    pub fn add(&mut self, more: &Record) {
        self.record.merge(more, i64::MIN);
    }

    /// Makes everything at or after `since` what `part` has there, so that deletions arrive too.
    pub fn replace_from(&mut self, since: Moment, part: &Record) {
        self.record.keep(i64::MIN..since.elapsed_s());
        self.record.merge(part, since.elapsed_s());
    }

    /// Lets go of everything before that moment. The shipped models look back 30 days; whether a
    /// night or a day may be called lower or higher than usual is told from up to 120.
    pub fn forget_before(&mut self, moment: Moment) {
        self.record.keep(moment.elapsed_s()..i64::MAX);
    }
}

#[cfg(feature = "cpu")]
impl Engine {
    /// Each task's forecast and the curve, at the last reading.
    pub fn outlook(&self, options: &ForecastOptions) -> crate::Result<Outlook> {
        pollster::block_on(self.forecaster.outlook_async(&self.record, options))
    }

    /// Every forecast that would have been made along the record.
    pub fn replay(&self, options: &ForecastOptions) -> crate::Result<Replay> {
        self.forecaster.replay(&self.record, options)
    }

    /// The same chances for the readings at or after `since` and the tasks named, in that order. Only
    /// the models that bear on those are run.
    pub fn replay_since(
        &self,
        since: Moment,
        tasks: &[&str],
        options: &ForecastOptions,
    ) -> crate::Result<Replay> {
        let (only, progress) = (Some((since, tasks)), &mut |_| {});
        pollster::block_on(self.forecaster.replay_async(&self.record, only, options, progress))
    }

    /// Adapts the models to the record's earlier weeks, and keeps what is better on its later ones.
    pub fn fit(&self, options: &ForecastOptions) -> crate::Result<Fit> {
        self.forecaster.fit(&self.record, options)
    }
}
