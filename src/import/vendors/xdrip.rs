//! The CSV that xDrip+ exports in SiDiary's layout, and advice on its database.

use crate::import::cells::stamp::Stamp;
use crate::import::containers::row::Row;
use crate::import::sheets::{
    Format, Header, Layout, Reader, Recognized, Scale, Series, Sheet, When,
};
use crate::import::{errors, remarks};
use crate::{Carbs, Error, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize), Reader::Binary(advise)];

static XDRIP: Format = Format::brand("xDrip+", Series::Uploaded);

struct XDrip {
    when: When,
    sensor: usize,
    meter: Option<usize>,
    grams: Option<usize>,
    bolus: Option<usize>,
    note: Option<usize>,
}

/// "Export database" writes `exportDATE-TIME.sqlite`, whose readings are in `BgReadings`.
fn advise(name: &str, head: &[u8]) -> Option<Error> {
    let is_named = name.rsplit(['/', '\\']).next().is_some_and(|file| file.starts_with("export2"));
    let is_database = head.starts_with(errors::SQLITE)
        && (is_named || memchr::memmem::find(head, b"BgReadings").is_some());
    is_database.then(|| errors::unknown_format("import-xdrip-database"))
}

fn recognize(header: &Header) -> Option<Recognized> {
    let layout = XDrip {
        sensor: header.named("udtcgms")?,
        when: When::split(header.named("day")?, header.named("time")?),
        meter: header.named("bglevel"),
        grams: header.named("chgr"),
        bolus: header.named("bolus"),
        note: header.named("remark"),
    };
    Some((&XDRIP, Box::new(layout)))
}

impl Layout for XDrip {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = Scale::MgDl(None);
        // The exporter always writes the day first, which this date stands witness to. It also
        // writes dots: other dates are a spreadsheet's, in an order of its own.
        if header.named("day").is_some_and(|day| header.mostly(day, |cell| cell.contains('.'))) {
            sheet.title_dates.extend(Stamp::parse("31.12.2000"));
        }
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = self.when.of(row) else { return Ok(false) };
        sheet.uploaded_reading(stamp, row.get(self.sensor), "xDrip+");
        sheet.leave_out(row.get(self.meter), &remarks::NOT_SENSOR);
        sheet.meal(stamp, row.get(self.grams), Carbs::Grams);
        sheet.dose(stamp, row.get(self.bolus), Insulin::Rapid);
        if let Some(note) = self.note.filter(|&note| row.len() > note) {
            // It is the last column, is never quoted, and has `||` for a line's end.
            sheet.note(stamp, &row.rest(note).replace("||", " "));
        }
        Ok(true)
    }
}
