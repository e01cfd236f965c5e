//! The Shanghai cohorts (Zhao et al. 2023), whose meals and injections are free text.

use crate::import::cells::number::{is_blank, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Format, Header, Layout, Reader, Recognized, Series, Sheet};
use crate::{Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static SHANGHAI: Format = Format::described("import-format-shanghai", Series::Mixed);

struct Shanghai {
    sensor: usize,
    meter: Option<usize>,
    diet: usize,
    injection: usize,
    bolus: Option<usize>,
}

fn recognize(header: &Header) -> Option<Recognized> {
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
        sheet.leave_out(row.get(self.meter), &remarks::NOT_SENSOR);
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
