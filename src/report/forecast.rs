//! A forecast in words, for the page and the command.

use serde::Serialize;

use super::phrase::{Phrase, Value};
use super::voice::name_of;
use crate::forecast::written;
use crate::forecast::{
    AgainstUsual, Direction, Driver, DriverFact, Forecast, Happened, NightHalves, Usual, Withheld,
};

/// Halves whose chances are closer than this ratio are called alike.
const ALIKE: f32 = 1.15;

/// All that is said of one forecast.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct ForecastWords {
    /// What follows the percentage, or stands in its place where the forecast is withheld.
    pub meaning: Phrase,
    /// The person's usual rate, or why a chance has none beside it.
    pub usual: Option<Phrase>,
    /// Whether that rate comes first, since one night or day can barely be told from the next.
    pub usual_leads: bool,
    /// How the chance compares with that rate, or that there are no grounds to say.
    pub comparison: Option<Phrase>,
    /// Which half of a night is the riskier.
    pub halves: Option<LedPhrase>,
    /// What moved the chance most, strongest first. `None` where no reasons should be given.
    pub drivers: Option<Vec<DriverWords>>,
    /// What a past night held.
    pub outcome: Option<LedPhrase>,
}

/// A sentence with a lead-in, which the page sets in bold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LedPhrase {
    /// The lead-in.
    pub lead: Phrase,
    /// What follows it.
    pub rest: Phrase,
}

/// One reason for a chance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct DriverWords {
    /// Whether it raised the chance, or else lowered it.
    pub raises: bool,
    /// The same as a lead-in, and the reason.
    pub sentence: LedPhrase,
}

impl ForecastWords {
    /// Composes them.
    pub fn new(forecast: &Forecast) -> Self {
        let has_chance = forecast.probability.is_some();
        let counted = counted_usual(&forecast.task);
        let usual_leads = counted.is_some() && forecast.usual.is_some();
        let comparison = match forecast.usual.and_then(|usual| usual.comparison) {
            Some(comparison) => Some(Phrase::new(format!("forecasts-{}", name_of(comparison)))),
            None => (usual_leads && has_chance).then(|| Phrase::new("forecasts-no-grounds")),
        };
        let usual = forecast.usual.map(|usual| usual_rate(forecast, usual, counted));
        let drivers = forecast.drivers.iter().filter_map(|&it| driver(forecast, it));
        let is_past = !forecast.at_last_reading || forecast.happened.is_some();
        Self {
            meaning: meaning(forecast),
            usual: usual.or_else(|| has_chance.then(|| Phrase::new("forecasts-no-usual"))),
            usual_leads,
            comparison,
            halves: forecast.halves.map(|it| halves(forecast, it)),
            drivers: (has_chance && !contradicts(forecast)).then(|| drivers.collect()),
            outcome: is_past.then(|| outcome(forecast)),
        }
    }
}

fn meaning(forecast: &Forecast) -> Phrase {
    let phrase = match forecast.withheld {
        None => Phrase::new("forecasts-chance-of"),
        Some(Withheld::AlreadyBeyond) => Phrase::new("forecasts-already_beyond"),
        Some(Withheld::TooLittleData) => Phrase::new("forecasts-too_little_data"),
        Some(Withheld::Gap) => Phrase::new("forecasts-gap"),
        Some(Withheld::NoBedtimeReading) => Phrase::new("forecasts-no_bedtime_reading"),
        Some(Withheld::ThresholdNotLearnt) => Phrase::new("forecasts-threshold_not_learnt"),
        Some(Withheld::NotLogged) => Phrase::new("forecasts-not_logged"),
    };
    phrase.with("limit", limit(forecast)).with("task", Value::Text(forecast.task.clone()))
}

/// The sentence for a task whose usual rate is a count of nights or days.
fn counted_usual(task: &str) -> Option<Phrase> {
    if task.ends_with("_night") {
        Some(Phrase::new("forecasts-usual-nights"))
    } else {
        task.ends_with("_24h").then(|| Phrase::new("forecasts-usual-days"))
    }
}

fn usual_rate(forecast: &Forecast, usual: Usual, counted: Option<Phrase>) -> Phrase {
    let Usual { rate, events, of, .. } = usual;
    let Some(counted) = counted else {
        return Phrase::new("forecasts-usual-rate").with("rate", Value::Chance(rate));
    };
    // Counts speak for themselves at the two ends, where a percentage would claim too much.
    let rate = if 0 < events && events < of {
        Value::Phrase(Phrase::new("forecasts-in-brackets").with("rate", Value::Chance(rate)))
    } else {
        Value::Text(String::new())
    };
    some_of(counted, events, of).with("rate", rate).with("direction", direction(forecast))
}

fn halves(forecast: &Forecast, NightHalves { middle, first, second }: NightHalves) -> LedPhrase {
    // Two chances that are written alike cannot be called different.
    let riskier = match first / second {
        ratio if written(first) == written(second) || ratio.max(1.0 / ratio) < ALIKE => "neither",
        1.0.. => "first",
        _ => "second",
    };
    LedPhrase {
        lead: Phrase::new("forecasts-riskier").with("riskier", Value::Text(riskier.into())),
        rest: Phrase::new("forecasts-halves")
            .with("first", Value::Chance(first))
            .with("second", Value::Chance(second))
            .with("middle", Value::Clock(middle))
            .with("until", Value::Clock(forecast.until)),
    }
}

/// Reasons that all point one way would only puzzle under a chance that went the other.
fn contradicts(forecast: &Forecast) -> bool {
    let way = match forecast.usual.and_then(|usual| usual.comparison) {
        Some(AgainstUsual::Lower) => -1.0,
        Some(AgainstUsual::Higher) => 1.0,
        Some(AgainstUsual::Near) | None => return false,
    };
    !forecast.drivers.is_empty() && forecast.drivers.iter().all(|it| it.effect * way < 0.0)
}

fn driver(forecast: &Forecast, Driver { fact, effect }: Driver) -> Option<DriverWords> {
    let reason = match fact {
        DriverFact::Level { mg_dl } => {
            Phrase::new("forecasts-driver-level").with("glucose", Value::Reading(mg_dl))
        }
        DriverFact::Trend { change_mg_dl, minutes } => {
            let way = match change_mg_dl {
                ..0 => "down",
                0 => "flat",
                1.. => "up",
            };
            Phrase::new("forecasts-driver-trend")
                .with("way", Value::Text(way.into()))
                .with("change", Value::Glucose(change_mg_dl.unsigned_abs() as u16))
                .with("time", Value::Minutes(minutes))
        }
        DriverFact::LastDay { furthest_mg_dl } => {
            Phrase::new("forecasts-driver-last-day").with("glucose", Value::Reading(furthest_mg_dl))
        }
        DriverFact::RecentDays { events, of } => {
            some_of(Phrase::new("forecasts-driver-days"), events, of)
        }
        DriverFact::RecentNights { events, of } => {
            some_of(Phrase::new("forecasts-driver-nights"), events, of)
        }
        DriverFact::TimeOfDay | DriverFact::Movement { .. } => return None,
    };
    let raises = effect > 0.0;
    let lead =
        if raises { Phrase::new("forecasts-raises") } else { Phrase::new("forecasts-lowers") };
    let rest = reason.with("direction", direction(forecast));
    Some(DriverWords { raises, sentence: LedPhrase { lead, rest } })
}

fn outcome(forecast: &Forecast) -> LedPhrase {
    let told = |Happened { event, furthest_mg_dl }| {
        let phrase = match forecast.direction {
            Direction::High if event => Phrase::new("forecasts-outcome-high"),
            Direction::High => Phrase::new("forecasts-outcome-no-high"),
            Direction::Low if event => Phrase::new("forecasts-outcome-low"),
            Direction::Low if furthest_mg_dl < forecast.threshold_mg_dl => {
                Phrase::new("forecasts-outcome-brief")
            }
            Direction::Low => Phrase::new("forecasts-outcome-none"),
        };
        let furthest = Value::Reading(furthest_mg_dl);
        let phrase = phrase.with("lowest", furthest.clone()).with("highest", furthest);
        phrase.with("limit", limit(forecast))
    };
    LedPhrase {
        lead: Phrase::new("forecasts-outcome"),
        rest: forecast.happened.map_or_else(|| Phrase::new("forecasts-outcome-unknown"), told),
    }
}

fn some_of(phrase: Phrase, events: u32, of: u32) -> Phrase {
    phrase.with("events", Value::Count(events)).with("of", Value::Count(of))
}

/// "under 70 mg/dL".
fn limit(forecast: &Forecast) -> Value {
    let beyond = Phrase::new("forecasts-beyond").with("direction", direction(forecast));
    Value::Phrase(beyond.with("glucose", Value::Glucose(forecast.threshold_mg_dl)))
}

fn direction(forecast: &Forecast) -> Value {
    Value::Text(name_of(forecast.direction))
}
