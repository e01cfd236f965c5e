//! What a row's label and unit say of the value beside them.

use crate::glucose::Unit;
use crate::import::cells::words::{self, Name};
use crate::import::remarks;
use crate::import::sheets::Logged;
use crate::{Carbs, Insulin};

/// A pump's hourly rate is less than this, and a long-acting injection hardly ever.
const LEAST_INJECTED_BASAL: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Sensor,
    /// A sensor's or a meter's.
    Glucose,
    /// A finger prick, a calibration, a scan or a threshold.
    NotSensor,
    Grams,
    Servings,
    Dose(Insulin),
    /// A pump's rate or an injection.
    Basal,
    /// Insulin that is no single dose.
    Background,
    Other,
    Unknown,
}

impl Meaning {
    pub fn of_label(name: &Name) -> Self {
        let is_insulin = name.has(words::INSULIN)
            || name.has(words::INSULIN_BRANDS)
            || name.is("rapid|long|rapidacting|longacting|fastacting|rapida|lenta|correction|smb");
        let is_total = name.has("total|gesamt|daily|tages");
        if name.is("basal") {
            Self::Basal
        } else if name.has(words::PRIMING) {
            Self::Other
        } else if is_insulin || name.has("basal") {
            let is_background = !is_insulin || is_total || name.has(words::NOT_AMOUNT);
            if is_background || name.is_ratio() {
                Self::Background
            } else {
                Self::Dose(insulin(name))
            }
        } else if name.has(words::CARBS) || name.is("meal|food|snack|comida|repas|mahlzeit") {
            let is_amount = !(is_total || name.is_ratio() || name.has(words::NOT_AMOUNT));
            if is_amount { carbs(name) } else { Self::Other }
        } else if is_not_sensor(name) {
            Self::NotSensor
        } else if is_sensor(name) {
            Self::Sensor
        } else if name.has(words::OTHER_MEASURE) || name.has("target|ziel|objetivo|cible") {
            Self::Other
        } else if name.has(words::GLUCOSE) {
            Self::Glucose
        } else {
            Self::Unknown
        }
    }

    /// A label beside a column that is headed as glucose can only say how that was measured.
    pub fn of_glucose_label(name: &Name) -> Self {
        if is_not_sensor(name) {
            Self::NotSensor
        } else if is_sensor(name) {
            Self::Sensor
        } else {
            Self::Glucose
        }
    }

    pub fn of_unit(cell: &str) -> Self {
        let name = Name::new(cell);
        if name.unit().is_some() || name.is("gl") {
            Self::Glucose
        } else if name.is("uh|iuh|ieh|eh|uih|uhr|uhour|unitshour|unitshr") {
            Self::Background
        } else if name.is("u|iu|ie|e|ui|unit|units|einheiten|unidades|unites") {
            Self::Dose(Insulin::Rapid)
        } else if name.is("g|gr|gkh|gcho|ghc|gcarb|gcarbs|gram|grams|gramm|gramos|grammes") {
            Self::Grams
        } else if name.has(words::SERVINGS) {
            Self::Servings
        } else if ["%", "°C", "°F"].contains(&cell)
            || name.is("kg|lb|lbs|bpm|countmin|beatsmin|count|min|ms|h|steps|mmhg|kcal|km|gu")
        {
            Self::Other
        } else {
            Self::Unknown
        }
    }

    /// The unit is the surer of the two.
    pub fn with_unit(self, unit: Self) -> Self {
        match (self, unit) {
            (Self::Other | Self::Background, _) | (_, Self::Unknown) => self,
            (Self::Dose(_) | Self::Basal, Self::Dose(_)) => self,
            (Self::Sensor | Self::NotSensor, Self::Glucose) => self,
            // The glucose that was entered with a meal or a dose.
            (_, Self::Glucose) if self.is_logged() => Self::NotSensor,
            _ => unit,
        }
    }

    /// What becomes of an amount with this meaning. `None` where it may be a reading.
    pub fn logged(self, amount: impl FnOnce() -> Option<f64>) -> Option<Logged> {
        Some(match self {
            Self::Grams => Logged::Meal(Carbs::Grams),
            Self::Servings => Logged::Meal(Carbs::Servings),
            Self::Dose(insulin) => Logged::Dose(insulin),
            Self::Basal if amount() >= Some(LEAST_INJECTED_BASAL) => Logged::Dose(Insulin::Long),
            Self::Basal | Self::Background => Logged::LeftOut(&remarks::NOT_A_DOSE),
            Self::NotSensor => Logged::LeftOut(&remarks::NOT_SENSOR),
            Self::Other => Logged::LeftOut(&remarks::OTHER_MEASURE),
            Self::Sensor | Self::Glucose | Self::Unknown => return None,
        })
    }

    pub fn is_glucose(self) -> bool {
        matches!(self, Self::Sensor | Self::Glucose)
    }

    /// Whether it is something that only a log holds.
    pub fn is_logged(self) -> bool {
        matches!(
            self,
            Self::Grams | Self::Servings | Self::Dose(_) | Self::Basal | Self::Background
        )
    }
}

fn is_not_sensor(name: &Name) -> bool {
    name.has(words::NOT_SENSOR) || name.is("bg|bgm|blood|bloodglucose")
}

fn is_sensor(name: &Name) -> bool {
    name.is("cgm|sgv|egv|sensor") || name.has(words::SENSOR) && name.has(words::GLUCOSE)
}

pub fn insulin(name: &Name) -> Insulin {
    let is_extended_bolus = name.has("verlang|prolong") && name.has("bol");
    if name.has(words::LONG_ACTING) && !is_extended_bolus { Insulin::Long } else { Insulin::Rapid }
}

fn carbs(name: &Name) -> Meaning {
    if name.has(words::SERVINGS) { Meaning::Servings } else { Meaning::Grams }
}

/// What one row's label and unit came to.
#[derive(Clone, Copy)]
pub struct Told {
    pub meaning: Meaning,
    pub unit: Option<Unit>,
}

/// Remembers the few pairs of label and unit that a table has, since the lists of words are long.
#[derive(Default)]
pub struct Memory(Vec<(String, String, Told)>);

impl Memory {
    const MOST: usize = 32;

    pub fn recall(&mut self, label: &str, unit: &str, tell: impl FnOnce() -> Told) -> Told {
        if let Some((.., told)) = self.0.iter().find(|known| known.0 == label && known.1 == unit) {
            return *told;
        }
        let told = tell();
        if self.0.len() < Self::MOST {
            self.0.push((label.to_owned(), unit.to_owned(), told));
        }
        told
    }
}
