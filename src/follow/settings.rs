use std::io::Cursor;

use serde::Deserialize;

use crate::alerts::{HighLimit, Sensitivity};
use crate::catalogue::Message;
use crate::forecast::{ForecastOptions, Forecaster};
use crate::glucose::{LOW, TIGHT_HIGH, VERY_LOW};
use crate::import::{ImportOptions, Importer};
use crate::{Error, ErrorKind, Result};

/// The highest threshold that an alarm takes, and the highest that the models have learnt.
const MOST_MG_DL: u16 = 90;
const MOST_LEARNT_MG_DL: u16 = 80;

/// The person's choices.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FollowSettings {
    /// How readily to warn.
    pub sensitivity: Sensitivity,
    /// Whether every low sounds at once, and not only one that is deep or lasts.
    pub every_low: bool,
    /// When a high rings. By default none does.
    pub high: Option<HighLimit>,
    /// How long a start may go without any reading before that rings. Someone who has just mistyped
    /// a token needs the message, and no siren.
    pub grace_minutes: u32,
    /// As for a file. Its threshold is the alerts' too, and may be up to 90 mg/dL; over 80, the chances
    /// are those of going under 80.
    pub forecast: ForecastOptions,
    /// As for a file. Where neither these nor the site give a zone, it is UTC.
    pub import: ImportOptions,
}

impl FollowSettings {
    pub(super) fn threshold(&self) -> u16 {
        self.forecast.threshold_mg_dl.unwrap_or(LOW)
    }

    pub(super) fn for_models(&self) -> ForecastOptions {
        let threshold_mg_dl = self.forecast.threshold_mg_dl.map(|it| it.min(MOST_LEARNT_MG_DL));
        ForecastOptions { threshold_mg_dl, ..self.forecast.clone() }
    }

    /// One made-up reading meets every check, which would otherwise fail in the night.
    #[doc(hidden)]
    pub fn check(&self, forecaster: &Forecaster) -> Result<()> {
        let refusal = |id| Err(Error::of(ErrorKind::InvalidSetting, Message::new(id)));
        let is_sound =
            |high: HighLimit| (TIGHT_HIGH..=400).contains(&high.mg_dl) && high.minutes <= 240;
        if !(VERY_LOW..=MOST_MG_DL).contains(&self.threshold()) {
            return refusal("live-threshold-out-of-range");
        } else if !self.high.is_none_or(is_sound) {
            return refusal("live-high-out-of-range");
        }
        let mut options = self.import.clone();
        options.fallback_time_zone = Some("UTC".to_owned());
        let mut importer = Importer::new(options);
        importer.add("", Cursor::new(r#"[{"date":1700000000000,"sgv":100}]"#))?;
        forecaster.latest(&importer.finish()?.record, &self.for_models()).map(drop)
    }
}
