//! Running the networks, on this module's one device.

use burn::tensor::Device;
use js_sys::{Float32Array, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::{settings, to_js};
use crate::Result;
use crate::forecast::{Direction, Forecast, Forecaster, Model, Review, TaskReplay};
use crate::import::from_snapshot;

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
    let device = (Device::wgpu_options().init_async().await)
        .map_err(|error| crate::Error::new(crate::ErrorKind::Device, error.to_string()))?;
    Ok(DEVICE.get_or_init(|| device).clone())
}

async fn forecaster(models: &[Uint8Array]) -> Result<Forecaster> {
    let mut forecaster = Forecaster::shipped_on(device().await?)?;
    for file in models {
        forecaster.add_model(Model::from_bytes(&file.to_vec())?)?;
    }
    Ok(forecaster)
}

#[wasm_bindgen]
pub async fn forecast(
    record: Vec<u8>,
    options: String,
    models: Vec<Uint8Array>,
) -> Result<Vec<Ts<Forecast>>> {
    let forecaster = forecaster(&models).await?;
    let forecasts = forecaster.latest_async(&from_snapshot(&record)?, &settings(&options)?).await?;
    forecasts.iter().map(to_js).collect()
}

/// Every forecast along a record, and how well they did.
#[derive(Serialize, Tsify)]
pub struct ReviewedReplay {
    /// The index in the record of the first reading covered.
    first_reading: usize,
    tasks: Vec<ReplayColumn>,
    review: Review,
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

impl From<TaskReplay> for ReplayColumn {
    fn from(replay: TaskReplay) -> Self {
        let TaskReplay { task, direction, threshold_mg_dl, probabilities, .. } = replay;
        let column = Vec::from_iter(probabilities.iter().map(|chance| chance.unwrap_or(f32::NAN)));
        Self { task, direction, threshold_mg_dl, probabilities: column.as_slice().into() }
    }
}

#[wasm_bindgen]
pub async fn replay(
    record: Vec<u8>,
    options: String,
    models: Vec<Uint8Array>,
    progress: Progress,
) -> Result<Ts<ReviewedReplay>> {
    let (record, options) = (from_snapshot(&record)?, settings(&options)?);
    let report = &mut |share| progress.report(share);
    let replay = forecaster(&models).await?.replay_async(&record, &options, report).await?;
    let review = replay.review(&record)?;
    let tasks = replay.tasks.into_iter().map(ReplayColumn::from).collect();
    to_js(&ReviewedReplay { first_reading: replay.first_reading, tasks, review })
}

#[cfg(feature = "cpu")]
mod models {
    use super::*;
    use crate::forecast::{Card, TaskFit};

    /// What came of fitting the models to one person.
    #[derive(Serialize, Tsify)]
    pub struct PersonalFit {
        tasks: Vec<TaskFit>,
        /// A file for each model in which a fit was kept, to pass in `models` from now on.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        #[tsify(type = "Uint8Array[]")]
        models: js_sys::Array,
    }

    #[wasm_bindgen]
    pub async fn fit(
        record: Vec<u8>,
        options: String,
        models: Vec<Uint8Array>,
        progress: Progress,
    ) -> Result<Ts<PersonalFit>> {
        let (record, options) = (from_snapshot(&record)?, settings(&options)?);
        let report = &mut |share| progress.report(share);
        let fit = forecaster(&models).await?.fit_async(&record, &options, report).await?;
        let file = |model: &Model| Ok(Uint8Array::from(model.to_bytes()?.as_slice()));
        let models = fit.models.iter().map(file).collect::<Result<_>>()?;
        to_js(&PersonalFit { tasks: fit.tasks, models })
    }

    #[wasm_bindgen]
    pub fn card(file: &[u8]) -> Result<Ts<Card>> {
        let model = Model::from_bytes(file)?;
        let card = to_js(model.card());
        Forecaster::new()?.add_model(model)?;
        card
    }

    #[wasm_bindgen]
    pub async fn cards(models: Vec<Uint8Array>) -> Result<Vec<Ts<Card>>> {
        forecaster(&models).await?.cards().into_iter().map(to_js).collect()
    }
}
