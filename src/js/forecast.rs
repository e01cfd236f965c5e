//! Running the networks, on this module's one device.

use std::rc::Rc;

use burn::tensor::Device;
use js_sys::{Float32Array, Promise, Uint8Array};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::boundary::{device_failure, settings};
use crate::alerts::AlertRecord;
use crate::forecast::{
    Adjustment, Curve, Direction, Forecast, Forecaster, Model, Outlook, Review, TaskReplay,
};
use crate::import::from_snapshot;
use crate::report::forecast::ForecastWords;
use crate::report::levels::level_meaning;
use crate::report::phrase::Phrase;
use crate::{Engine, Moment, Record, Result};

#[wasm_bindgen(typescript_custom_section)]
const EARLIER_NAMES: &str =
    "/** The earlier name of `PastPeriod`. */\nexport type Stretch = PastPeriod;";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "{ report(share: number): void }")]
    pub type Progress;
    #[wasm_bindgen(method)]
    fn report(this: &Progress, share: f32);
}

#[cfg(feature = "cpu")]
async fn device() -> Result<Device> {
    Ok(Device::flex())
}

/// The GPU is opened at first use and kept, with the shaders compiled for it.
#[cfg(not(feature = "cpu"))]
async fn device() -> Result<Device> {
    static DEVICE: std::sync::OnceLock<Device> = std::sync::OnceLock::new();
    if let Some(device) = DEVICE.get() {
        return Ok(device.clone());
    }
    let device = Device::wgpu_options().init_async().await.map_err(device_failure)?;
    Ok(DEVICE.get_or_init(|| device).clone())
}

/// An `Outlook`, with its forecasts in words.
#[derive(Serialize, Tsify)]
pub struct WordedOutlook {
    /// One for each task.
    forecasts: Vec<Forecast>,
    /// Given at low readings too; missing where too much of the last hour is.
    curve: Option<Curve>,
    /// One for each forecast.
    words: Vec<ForecastWords>,
}

impl From<Outlook> for WordedOutlook {
    fn from(Outlook { forecasts, curve }: Outlook) -> Self {
        Self { words: forecasts.iter().map(ForecastWords::new).collect(), forecasts, curve }
    }
}

/// Every forecast along a record, and how well they did.
#[derive(Serialize, Tsify)]
pub struct ReviewedReplay {
    /// The index in the record of the first reading covered.
    first_reading: usize,
    tasks: Vec<ReplayColumn>,
    /// Given with `replay_curve`; `curveAt` reads it.
    #[tsify(optional)]
    curve: Option<ReplayCurve>,
    review: Review,
    /// The alerts that each sensitivity would have given.
    alerts: AlertRecord,
    /// For each of its levels, what a person would have felt of it.
    level_words: Vec<Vec<Phrase>>,
}

#[derive(Serialize, Tsify)]
struct ReplayColumn {
    task: String,
    direction: Direction,
    threshold_mg_dl: u16,
    /// One for each reading covered; NaN where no forecast is made.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float32Array")]
    probabilities: Float32Array,
}

#[derive(Serialize, Tsify)]
struct ReplayCurve {
    /// The times ahead, the soonest first.
    minutes: Vec<u32>,
    /// For each reading covered and each time ahead: q10, q50 and q90. NaN where none is made.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float32Array")]
    mg_dl: Float32Array,
}

impl From<TaskReplay> for ReplayColumn {
    fn from(replay: TaskReplay) -> Self {
        let TaskReplay { task, direction, threshold_mg_dl, probabilities, .. } = replay;
        let column = Vec::from_iter(probabilities.iter().map(|chance| chance.unwrap_or(f32::NAN)));
        Self { task, direction, threshold_mg_dl, probabilities: column.as_slice().into() }
    }
}

/// An answer that is under way keeps the record as it stood when it was asked for.
#[wasm_bindgen]
pub struct OpenEngine {
    engine: Rc<Engine>,
    outdated_fits: Vec<String>,
}

/// Of a file in `fits` only the adjustment is taken, even where it holds a whole model.
#[wasm_bindgen]
pub async fn open_engine(
    record: Option<Vec<u8>>,
    models: Vec<Uint8Array>,
    fits: Vec<Uint8Array>,
) -> Result<OpenEngine> {
    let mut forecaster = Forecaster::shipped_on(device().await?)?;
    let mut adjustments = Vec::new();
    for file in models.iter().map(Uint8Array::to_vec) {
        if Adjustment::is_file(&file) {
            adjustments.push(Adjustment::from_bytes(&file)?);
        } else {
            forecaster.add_model(Model::from_bytes(&file)?)?;
        }
    }
    for file in fits {
        adjustments.push(Adjustment::from_bytes(&file.to_vec())?);
    }
    adjustments.retain(|adjustment| !forecaster.adjust(adjustment));
    let outdated_fits = adjustments.iter().flat_map(Adjustment::tasks).cloned().collect();
    let record = record.map_or(Ok(Record::default()), |bytes| from_snapshot(&bytes))?;
    Ok(OpenEngine { engine: Rc::new(Engine::new(record, forecaster)), outdated_fits })
}

fn promise<T: Serialize>(answer: impl Future<Output = Result<T>> + 'static) -> Promise {
    future_to_promise(async {
        Ok(serde_wasm_bindgen::to_value(&answer.await?).map_err(device_failure)?)
    })
}

#[wasm_bindgen]
impl OpenEngine {
    pub fn outdated_fits(&self) -> Vec<String> {
        self.outdated_fits.clone()
    }

    pub fn add(&mut self, more: &[u8]) -> Result<()> {
        Rc::make_mut(&mut self.engine).add(&from_snapshot(more)?);
        Ok(())
    }

    pub fn replace_from(&mut self, since_s: f64, part: Option<Vec<u8>>) -> Result<()> {
        let part = part.map_or(Ok(Record::default()), |bytes| from_snapshot(&bytes))?;
        Rc::make_mut(&mut self.engine).replace_from(Moment::new(since_s.ceil() as i64, 0), &part);
        Ok(())
    }

    pub fn forget_before(&mut self, elapsed_s: f64) {
        Rc::make_mut(&mut self.engine).forget_before(Moment::new(elapsed_s.ceil() as i64, 0));
    }

    #[wasm_bindgen(unchecked_return_type = "Promise<WordedOutlook>")]
    pub fn outlook(&self, options: String) -> Promise {
        let engine = Rc::clone(&self.engine);
        promise(async move {
            let (record, options) = (engine.record(), settings(&options)?);
            engine.forecaster().outlook_async(record, &options).await.map(WordedOutlook::from)
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Promise<ReviewedReplay>")]
    pub fn replay(&self, options: String, progress: Progress) -> Promise {
        let engine = Rc::clone(&self.engine);
        promise(async move {
            let (record, options) = (engine.record(), settings(&options)?);
            let report = &mut |share| progress.report(share);
            let mut replay =
                engine.forecaster().replay_async(record, None, &options, report).await?;
            let curve = replay.curve.take().map(|curve| ReplayCurve {
                mg_dl: curve.mg_dl.as_slice().into(),
                minutes: curve.minutes,
            });
            let (review, alerts) = (replay.review(record)?, AlertRecord::new(record, &replay)?);
            let tasks = replay.tasks.into_iter().map(ReplayColumn::from).collect();
            let level_words = alerts.levels.iter().map(level_meaning).collect();
            let first_reading = replay.first_reading;
            Ok(ReviewedReplay { first_reading, tasks, curve, review, alerts, level_words })
        })
    }
}

#[cfg(feature = "cpu")]
mod on_the_cpu {
    use tsify::Ts;

    use super::*;
    use crate::forecast::{Card, TaskFit};
    use crate::js::boundary::to_js;
    use crate::js::files::GlucoseRecord;

    /// What came of fitting the models to one person.
    #[derive(Serialize, Tsify)]
    pub struct PersonalFit {
        tasks: Vec<TaskFit>,
        /// A file for each model in which a fit was kept, to pass in `fits` from now on.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        #[tsify(type = "Uint8Array[]")]
        models: js_sys::Array,
    }

    #[wasm_bindgen]
    impl OpenEngine {
        #[wasm_bindgen(unchecked_return_type = "Promise<PersonalFit>")]
        pub fn fit(&self, options: String, progress: Progress) -> Promise {
            let engine = Rc::clone(&self.engine);
            promise(async move {
                let (options, report) = (settings(&options)?, &mut |share| progress.report(share));
                let fit = engine.forecaster().fit_async(engine.record(), &options, report).await?;
                let models = fit.files.iter().map(|file| Uint8Array::from(&file[..])).collect();
                Ok(PersonalFit { tasks: fit.tasks, models })
            })
        }

        pub fn record(&self) -> Result<Ts<GlucoseRecord>> {
            to_js(&GlucoseRecord::of(self.engine.record())?)
        }

        pub fn cards(&self) -> Result<Vec<Ts<Card>>> {
            self.engine.forecaster().cards().into_iter().map(to_js).collect()
        }
    }

    #[wasm_bindgen]
    pub fn card(file: &[u8]) -> Result<Ts<Card>> {
        if Adjustment::is_file(file) {
            return to_js(Adjustment::from_bytes(file)?.card());
        }
        let model = Model::from_bytes(file)?;
        let card = to_js(model.card());
        Forecaster::new()?.add_model(model)?;
        card
    }
}
