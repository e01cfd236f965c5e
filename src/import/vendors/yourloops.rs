//! Diabeloop's YourLoops: a table for each kind of row, in UTC with each row's offset.

use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::cells::zone;
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Format, Header, Layout, LeftOut, Reader, Recognized, Series, Sheet};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static YOURLOOPS: Format = Format::brand("YourLoops", Series::Single);

#[derive(Clone, Copy)]
enum Kind {
    Sensor {
        unit: Option<usize>,
    },
    Boluses,
    /// A meal's row repeats a bolus that the table of boluses has.
    Meals,
}

struct YourLoops {
    time: usize,
    offset: usize,
    value: usize,
    kind: Kind,
}

fn recognize(header: &Header) -> Option<Recognized> {
    let has = |name| header.named(name).is_some();
    let left_out = |time, remark| Some((&YOURLOOPS, Box::new(LeftOut { time, remark }) as _));
    // The settings have grams, units and mg/dL, each with a date.
    if let Some(time) = header.named("effectivedate").filter(|_| has("name") && has("unit")) {
        return left_out(time, &remarks::OTHER_ROWS);
    }
    let (time, offset) = (header.named("timestamp")?, header.named("timezoneoffset")?);
    let (value, kind) = if has("cgmmodel") {
        (header.named("value")?, Kind::Sensor { unit: header.named("units") })
    } else if let Some(carbs) = header.named("carbsvalue|confirmedcarbs") {
        (carbs, Kind::Meals)
    } else if has("prescriptor") {
        (header.named("delivered")?, Kind::Boluses)
    } else if has("rate") && has("deliverytype|start") {
        return left_out(time, &remarks::NOT_A_DOSE);
    } else {
        header.named("acknowledgestatus|reportedintensity")?;
        return left_out(time, &remarks::OTHER_ROWS);
    };
    Some((&YOURLOOPS, Box::new(YourLoops { time, offset, value, kind })))
}

impl Layout for YourLoops {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(instant) = Stamp::parse_any(row.get(self.time)) else { return Ok(false) };
        let stamp = zone::apply(row.get(self.offset), instant).unwrap_or(instant.in_utc());
        let value = row.get(self.value);
        let has_amount = match self.kind {
            Kind::Sensor { unit } => {
                match Name::new(row.get(unit)).unit() {
                    Some(unit) => sheet.reading_in(stamp, value, unit),
                    None => sheet.reading(stamp, value),
                }
                true
            }
            Kind::Boluses => sheet.dose(stamp, value, Insulin::Rapid),
            Kind::Meals => sheet.meal(stamp, value, Carbs::Grams),
        };
        sheet.expect_amount(has_amount);
        Ok(true)
    }
}
