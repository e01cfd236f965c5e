//! Dexcom Studio, for the G4. The person's details, the readings, the meter's values and the events
//! are four lists side by side, so a row's cells have nothing to do with each other.

use crate::import::cells::number::is_blank;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Format, Header, Layout, Reader, Recognized, Series, Sheet};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static DEXCOM_STUDIO: Format = Format::brand("Dexcom Studio", Series::Single);

struct DexcomStudio {
    /// The receiver's own clock, which nobody sets.
    internal_time: Option<usize>,
    display_time: usize,
    glucose: usize,
    meter: Option<usize>,
    event_time: Option<usize>,
    event: Option<usize>,
}

fn recognize(header: &Header) -> Option<Recognized> {
    let layout = DexcomStudio {
        display_time: header.named("glucosedisplaytime")?,
        glucose: header.named("glucosevalue")?,
        internal_time: header.named("glucoseinternaltime"),
        meter: header.named("metervalue"),
        event_time: header.named("eventtime"),
        event: header.named("eventdescription"),
    };
    Some((&DEXCOM_STUDIO, Box::new(layout)))
}

impl Layout for DexcomStudio {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let shown = Stamp::parse_any(row.get(self.display_time));
        let logged = Stamp::parse_any(row.get(self.event_time));
        if let Some(stamp) = shown {
            let internal_s = Stamp::parse_any(row.get(self.internal_time)).and_then(Stamp::unix_s);
            sheet.origin.counter = internal_s.and_then(|s| s.try_into().ok()).unwrap_or(0);
            sheet.reading(stamp, row.get(self.glucose));
        } else if logged.is_none() && is_blank(row.get(self.meter)) {
            return Ok(false);
        } else {
            sheet.leave_out(row.get(self.glucose), &remarks::UNREADABLE_TIME);
        }
        sheet.leave_out(row.get(self.meter), &remarks::NOT_SENSOR);
        if let Some(stamp) = logged {
            read_event(stamp, row.get(self.event), sheet);
        }
        Ok(true)
    }
}

/// As `Carbs 45 grams` and `Insulin 2.50 units`, without the kind of insulin.
fn read_event(stamp: Stamp, description: &str, sheet: &mut Sheet) {
    let (kind, amount) = description.split_once(' ').unwrap_or((description, ""));
    let kind = Name::new(kind);
    if kind.has(words::INSULIN) {
        if !sheet.dose(stamp, amount, Insulin::Rapid) {
            sheet.event(stamp, Event::Dose(Insulin::Rapid, None));
        }
    } else if !kind.has(words::CARBS) {
        sheet.remark(&remarks::OTHER_MEASURE);
    } else if !sheet.meal(stamp, amount, Carbs::Grams) {
        sheet.event(stamp, Event::Meal(None));
    }
}
