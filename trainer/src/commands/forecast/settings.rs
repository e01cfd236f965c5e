//! The flags of every command that forecasts.

use std::path::PathBuf;

use anyhow::Result;
use jiff::civil::Time;
use lowcast::Language;
use lowcast::forecast::{ForecastOptions, Forecaster};
use lowcast_research::forecasting::Forecasting;

use crate::commands::{language, number};

#[derive(clap::Args)]
pub struct ForecastArgs {
    /// What counts as low: 54 to 80 mg/dL, or 3.0 to 4.4 mmol/L [default: 70]
    #[arg(long, value_name = "GLUCOSE", value_parser = number::decimal)]
    threshold: Option<f64>,
    /// When past nights are forecast: 20:00 to 02:00 [default: 22:00]
    #[arg(long, value_name = "HH:MM")]
    bedtime: Option<Time>,
    /// A model file, which takes over its tasks from the built-in models, or a file of `lowcast fit`
    #[arg(long = "model", value_name = "FILE")]
    models: Vec<PathBuf>,
    /// The language of text
    #[arg(long, default_value = "en", value_parser = language::by_code())]
    pub language: Language,
}

impl ForecastArgs {
    pub fn load(&self) -> Result<(Forecaster, ForecastOptions)> {
        let (threshold, bedtime) = (self.threshold, self.bedtime);
        Forecasting { threshold, bedtime, models: self.models.clone() }.load(self.language)
    }
}
