//! The Shanghai cohorts (Zhao et al. 2023), whose meals and injections are free text.

use super::{Format, Header, Layout, Recognized, Series};
use crate::import::bytes::row::Row;
use crate::import::cells::number::{is_blank, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::note;
use crate::import::sheet::{Event, Sheet};
use crate::{Insulin, Result};

static SHANGHAI: Format = Format {
    english: "the Shanghai cohort",
    spanish: "la cohorte de Shanghái",
    series: Series::Mixed,
};

struct Shanghai {
    sensor: usize,
    meter: Option<usize>,
    diet: usize,
    injection: usize,
    bolus: Option<usize>,
}

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    let layout = Shanghai {
        diet: header.named("dietaryintake")?,
        injection: header.named("insulindosesc")?,
        sensor: header.with(" cgm ")?,
        meter: header.with(" cbg "),
        bolus: header.with(" csii bolus "),
    };
    Some((&SHANGHAI, Box::new(layout)))
}

impl Layout for Shanghai {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = header.unit(self.sensor).into();
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = Stamp::parse_any(row.get(0)) else { return Ok(false) };
        sheet.reading(stamp, row.get(self.sensor));
        sheet.leave_out(row.get(self.meter), &note::NOT_SENSOR);
        sheet.dose(stamp, row.get(self.bolus), Insulin::Rapid);
        // The weights are of the food, not of its carbohydrate.
        if !is_blank(row.get(self.diet)) {
            sheet.event(stamp, Event::Meal(None));
        }
        // As `Novolin R, 4 IU; insulin glargine, 19 IU`.
        for injection in row.get(self.injection).split_inclusive("IU").filter(|i| i.ends_with("IU"))
        {
            let is_long = Name::new(injection).has(words::LONG_ACTING);
            let insulin = if is_long { Insulin::Long } else { Insulin::Rapid };
            let mut parts = injection.trim_end_matches("IU").trim_end().rsplit([' ', ',']);
            match parts.next().filter(|units| number(units).is_some()) {
                Some(units) => _ = sheet.dose(stamp, units, insulin),
                None => sheet.event(stamp, Event::Dose(insulin, None)),
            }
        }
        Ok(true)
    }
}
