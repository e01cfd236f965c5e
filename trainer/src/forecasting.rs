//! Forecasts along a record, by the shipped models and any others.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use anyhow::{Context, Result};
use jiff::civil::Time;
use lowcast::forecast::{
    Adjustment, Forecast, ForecastOptions, Forecaster, Model, Replay, Withheld,
};
use lowcast::glucose::{MG_DL_PER_MMOL_L, Unit};
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::ForecastWords;
use lowcast::{Language, Record};
use serde::Deserialize;

use crate::cohort::{Entry, Person, head_count};
use crate::files::cannot_read;
use crate::parallel::locked;
use crate::readings;
use crate::tables::Table;

/// The built-in tasks keep their columns, whatever models are added.
const COLUMNS: [&str; 6] =
    ["low_30min", "low_60min", "low_night", "low_24h", "low_120min", "high_120min"];

/// What to forecast with.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Forecasting {
    /// In mg/dL, or in mmol/L if it is under 10.
    pub threshold: Option<f64>,
    pub bedtime: Option<Time>,
    /// Model files, which take over their tasks from the shipped models, and fits.
    pub models: Vec<PathBuf>,
}

impl Forecasting {
    /// Its warnings are in that language.
    pub fn load(&self, language: Language) -> Result<(Forecaster, ForecastOptions)> {
        let mut options = ForecastOptions::default();
        let in_mg_dl = |value: f64| if value < 10.0 { value * MG_DL_PER_MMOL_L } else { value };
        options.threshold_mg_dl = self.threshold.map(|value| in_mg_dl(value).round() as u16);
        if let Some(bedtime) = self.bedtime {
            options.bedtime_minute = bedtime.hour() as u16 * 60 + bedtime.minute() as u16;
        }
        let mut forecaster = Forecaster::new()?;
        for path in &self.models {
            let name = path.display().to_string();
            let bytes = fs::read(path).with_context(|| cannot_read(path))?;
            add(&mut forecaster, path, &bytes, language).context(name)?;
        }
        Ok((forecaster, options))
    }

    /// Each person's [`replay_table`], under their `id`.
    pub fn table(&self, people: &[Entry], with_curve: bool) -> Result<Table> {
        let (forecaster, mut options) = self.load(Language::English)?;
        options.replay_curve = with_curve;
        let voice = Voice { language: Language::English, unit: Unit::MgDl };
        let short = Mutex::new(BTreeMap::<_, Vec<_>>::new());
        let table = readings::of_each(people, "forecasting", |Person { name, record, .. }| {
            for line in lacks(&forecaster.latest(&record, &options)?, voice) {
                locked(&short).entry(line).or_default().push(name.clone());
            }
            Ok(replay_table(&record, forecaster.replay(&record, &options)?))
        })?;
        for (line, names) in &*locked(&short) {
            let who = if let [name] = &names[..] { name.clone() } else { head_count(names.len()) };
            log::warn!("{who}, at the last reading: {line}");
        }
        Ok(table)
    }
}

fn add(
    forecaster: &mut Forecaster,
    path: &Path,
    bytes: &[u8],
    language: Language,
) -> lowcast::Result<()> {
    let file = path.display().to_string();
    let warn =
        |message: Message| log::warn!("{}", message.with("file", file.as_str()).text(language));
    if Adjustment::is_file(bytes) {
        if !forecaster.adjust(&Adjustment::from_bytes(bytes)?) {
            let cause = Message::new("forecasts-fit-outdated");
            warn(Message::new("error-in-file").with("cause", cause));
        }
        return Ok(());
    }
    let model = Model::from_bytes(bytes)?;
    if model.card().leaky || model.card().counts_current {
        warn(Message::new("forecast-overstated"));
    }
    match Adjustment::of(&model).map(|adjustment| forecaster.adjust(&adjustment)) {
        Some(true) => return Ok(()),
        Some(false) => warn(Message::new("forecast-frozen-fit")),
        None => {}
    }
    forecaster.add_model(model)
}

/// A line for each task that the record is too short for, or has no insulin or carbs for.
pub fn lacks(forecasts: &[Forecast], voice: Voice) -> Vec<String> {
    let short = forecasts
        .iter()
        .filter(|own| matches!(own.withheld, Some(Withheld::TooLittleData | Withheld::NotLogged)));
    short
        .map(|own| format!("{}: {}", own.task, voice.say(&ForecastWords::new(own).meaning)))
        .collect()
}

/// A row a reading: `time`, `glucose`, each task's chance, and then any curve's percentiles.
pub fn replay_table(record: &Record, mut replay: Replay) -> Table {
    replay.tasks.sort_by_key(|task| {
        COLUMNS.iter().position(|name| *name == task.task).unwrap_or(COLUMNS.len())
    });
    let mut table = readings::of_record(record);
    for task in replay.tasks {
        let chances = task.probabilities.iter().map(|own| own.map_or(f64::NAN, f64::from));
        table.push(task.task, Vec::from_iter(chances));
    }
    let Some(curve) = replay.curve else { return table };
    let names = curve.minutes.iter().flat_map(|m| [10, 50, 90].map(|q| format!("q{q}_{m}min")));
    for (place, name) in names.enumerate() {
        let own = curve.mg_dl.iter().skip(place).step_by(3 * curve.minutes.len());
        table.push(name, Vec::from_iter(own.copied().map(f64::from)));
    }
    table
}
