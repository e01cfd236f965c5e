//! Tandem t:connect and Tandem Source, as one file of several tables or as a file each.

use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Evidence, Format, Header, Layout, LeftOut, Reader, Recognized, Series, Sheet,
};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static TANDEM: Format = Format::brand("Tandem", Series::Single);

/// Where a bolus's time may be. One that is wholly extended has no time of completion.
const BOLUS_TIMES: [&str; 4] =
    ["completiondatetime", "bolexstartdatetime", "eventdatetime", "requestdatetime"];

struct Readings {
    time: usize,
    glucose: usize,
    description: Option<usize>,
    serial: Option<usize>,
}

struct Boluses {
    times: [Option<usize>; 4],
    delivered: usize,
    extended: Option<usize>,
    /// Tandem Source counts the extended part in what was delivered; t:connect does not.
    is_whole: bool,
    carbs: Option<usize>,
}

fn recognize(header: &Header) -> Option<Recognized> {
    if header.named(BOLUS_TIMES[0]).is_some() {
        let layout = Boluses {
            times: BOLUS_TIMES.map(|name| header.named(name)),
            delivered: header.named("insulindelivered")?,
            extended: header.named("bolexinsulindelivered"),
            is_whole: header.named("serialnumber|bolusdeliverymethod").is_some(),
            carbs: header.named("carbsize"),
        };
        return Some((&TANDEM, Box::new(layout)));
    }
    let time = header.named("eventdatetime")?;
    let (serial, description) = (header.named("serialnumber"), header.named("description"));
    let layout: Box<dyn Layout> = if let Some(glucose) = header.with(" readings ") {
        serial.or(description)?;
        let description = description.filter(|&column| header.cells(column).next().is_some());
        Box::new(Readings { time, glucose, description, serial })
    } else if header.with(" bg ").is_some() && serial.or(header.named("type")).is_some() {
        Box::new(LeftOut { time, remark: &remarks::NOT_SENSOR })
    } else {
        header.with("basal| iob ").filter(|_| header.with("cgm|gluc| bg ").is_none())?;
        Box::new(LeftOut { time, remark: &remarks::NOT_A_DOSE })
    };
    Some((&TANDEM, layout))
}

impl Layout for Readings {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = header.unit(self.glucose).into();
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = Stamp::parse_any(row.get(self.time)) else { return Ok(false) };
        sheet.device(row.get(self.serial));
        let label = row.get(self.description);
        if self.description.is_none() {
            sheet.ask_for_rhythm(Evidence::Glucose);
        } else if label != "EGV" && !Name::new(label).has(" egv | cgm ") {
            sheet.leave_out(row.get(self.glucose), &remarks::NOT_SENSOR);
            return Ok(true);
        }
        sheet.reading(stamp, row.get(self.glucose));
        Ok(true)
    }
}

impl Layout for Boluses {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let stamp = self.times.iter().find_map(|&time| Stamp::parse_any(row.get(time)));
        let Some(stamp) = stamp else { return Ok(false) };
        let delivered = sheet.units(row.get(self.delivered));
        let extended = sheet.units(row.get(self.extended));
        let is_whole = self.is_whole && delivered >= extended;
        let units = if is_whole { delivered } else { delivered + extended };
        let has_dose = sheet.dose_of(stamp, units, Insulin::Rapid);
        let has_meal = sheet.meal(stamp, row.get(self.carbs), Carbs::Grams);
        sheet.expect_amount(has_dose || has_meal);
        Ok(true)
    }
}
