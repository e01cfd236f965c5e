//! Tandem t:connect and Tandem Source, as one file of several tables or as a file each.

use super::{Format, Header, Layout, LeftOut, Recognized, Series};
use crate::import::bytes::row::Row;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::note;
use crate::import::sheet::Sheet;
use crate::{Carbs, Insulin, Result};

static TANDEM: Format = Format::brand("Tandem", Series::Single);

enum Tandem {
    Readings { time: usize, glucose: usize, description: Option<usize>, serial: Option<usize> },
    Boluses { time: usize, insulin: usize, carbs: Option<usize> },
}

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    if let Some(time) = header.named("completiondatetime") {
        let (insulin, carbs) = (header.named("insulindelivered")?, header.named("carbsize"));
        return Some((&TANDEM, Box::new(Tandem::Boluses { time, insulin, carbs })));
    }
    let time = header.named("eventdatetime")?;
    let (serial, description) = (header.named("serialnumber"), header.named("description"));
    let layout: Box<dyn Layout> = if let Some(glucose) = header.with(" readings ") {
        serial.or(description)?;
        let description = description.filter(|&column| header.cells(column).next().is_some());
        Box::new(Tandem::Readings { time, glucose, description, serial })
    } else if header.with(" bg ").is_some() && serial.or(header.named("type")).is_some() {
        Box::new(LeftOut { time, remark: &note::NOT_SENSOR })
    } else {
        header.with("basal| iob ").filter(|_| header.with("cgm|gluc| bg ").is_none())?;
        Box::new(LeftOut { time, remark: &note::NOT_A_DOSE })
    };
    Some((&TANDEM, layout))
}

impl Layout for Tandem {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        if let Self::Readings { glucose, .. } = self {
            sheet.scale = header.unit(*glucose).into();
        }
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let (Self::Readings { time, .. } | Self::Boluses { time, .. }) = *self;
        let Some(stamp) = Stamp::parse_any(row.get(time)) else { return Ok(false) };
        match *self {
            Self::Readings { glucose, description, serial, .. } => {
                sheet.device(row.get(serial));
                let label = row.get(description);
                if description.is_none() || label == "EGV" || Name::new(label).has(" egv | cgm ") {
                    sheet.reading(stamp, row.get(glucose));
                } else {
                    sheet.leave_out(row.get(glucose), &note::NOT_SENSOR);
                }
            }
            Self::Boluses { insulin, carbs, .. } => {
                sheet.dose(stamp, row.get(insulin), Insulin::Rapid);
                sheet.meal(stamp, row.get(carbs), Carbs::Grams);
            }
        }
        Ok(true)
    }
}
