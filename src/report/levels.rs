//! Each sensitivity, by what a person would have felt of it.

use super::phrase::{Phrase, Value};
use crate::alerts::AlertLevel;

/// Its name.
pub fn level_name(level: &AlertLevel) -> Phrase {
    Phrase::new("alerts-sensitivity").with("level", Value::Count(level.sensitivity.level().into()))
}

/// What it cost, and then what it caught.
pub fn level_meaning(AlertLevel { burden, .. }: &AlertLevel) -> Vec<Phrase> {
    let rate = Value::Decimal(f64::from(burden.sounds) / burden.days.max(1.0));
    let nights = Phrase::new("alerts-level-nights")
        .with("woken", Value::Count(burden.calm_nights_woken))
        .with("nights", Value::Count(burden.calm_nights));
    let minutes = (burden.notice_minutes / f64::from(burden.warned.max(1))).round() as u32;
    let caught = match (burden.serious_lows, burden.warned) {
        (0, _) => Phrase::new("alerts-level-no-lows"),
        (_, 0) => Phrase::new("alerts-level-none-caught"),
        (_, warned) => Phrase::new("alerts-level-caught")
            .with("warned", Value::Count(warned))
            .with("minutes", Value::Count(minutes)),
    };
    let sounds = Phrase::new("alerts-level-sounds").with("rate", rate);
    let caught = caught.with("lows", Value::Count(burden.serious_lows));
    [Some(sounds), (burden.calm_nights > 0).then_some(nights), Some(caught)]
        .into_iter()
        .flatten()
        .collect()
}
