//! The flags of every command that forecasts.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use jiff::civil::Time;
use lowcast::Language;
use lowcast::forecast::{Adjustment, ForecastOptions, Forecaster, Model};
use lowcast::glucose::MG_DL_PER_MMOL_L;
use lowcast::internal::catalogue::Message;

use crate::commands::{language, number};
use lowcast_research::files::cannot_read;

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
            self.add(&mut forecaster, path, &bytes).context(name)?;
        }
        Ok((forecaster, options))
    }

    fn add(&self, forecaster: &mut Forecaster, path: &Path, bytes: &[u8]) -> lowcast::Result<()> {
        let file = path.display().to_string();
        let warn = |message: Message| {
            eprintln!("{}", message.with("file", file.as_str()).text(self.language));
        };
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
}
