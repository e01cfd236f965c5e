//! The CSV that xDrip+ exports in SiDiary's layout.

use super::when::When;
use super::{Format, Header, Layout, Recognized, Series};
use crate::import::bytes::row::Row;
use crate::import::cells::stamp::Stamp;
use crate::import::note;
use crate::import::sheet::{Scale, Sheet};
use crate::{Carbs, Insulin, Result};

static XDRIP: Format = Format::brand("xDrip+", Series::Uploaded);

struct XDrip {
    when: When,
    sensor: usize,
    meter: Option<usize>,
    grams: Option<usize>,
    bolus: Option<usize>,
}

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    let layout = XDrip {
        sensor: header.named("udtcgms")?,
        when: When::split(header.named("day")?, header.named("time")?),
        meter: header.named("bglevel"),
        grams: header.named("chgr"),
        bolus: header.named("bolus"),
    };
    Some((&XDRIP, Box::new(layout)))
}

impl Layout for XDrip {
    fn start(&self, _header: &Header, sheet: &mut Sheet) {
        sheet.scale = Scale::MgDl(None);
        // The exporter always writes the day first, which this date stands witness to.
        sheet.title_dates.extend(Stamp::parse("31.12.2000"));
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = self.when.of(row) else { return Ok(false) };
        super::nightscout::sensor_value(stamp, row.get(self.sensor), sheet);
        sheet.leave_out(row.get(self.meter), &note::NOT_SENSOR);
        sheet.meal(stamp, row.get(self.grams), Carbs::Grams);
        sheet.dose(stamp, row.get(self.bolus), Insulin::Rapid);
        Ok(true)
    }
}
