//! Apple Health's export.xml.

use crate::import::cells::stamp::{Clock, Stamp};
use crate::import::cells::words::Name;
use crate::import::cells::zone;
use crate::import::containers::xml::{Element, Search};
use crate::import::remarks;
use crate::import::sheets::{Evidence, Format, Namer, Reader, Series, Sheet};
use crate::{Carbs, Insulin};

pub const READERS: &[Reader] = &[Reader::Xml {
    format: &APPLE_HEALTH,
    search: Search { root: "HealthData", element: "Record", marks: &[GLUCOSE, INSULIN, CARBS] },
    read,
}];

static APPLE_HEALTH: Format = Format::described("import-format-apple-health", Series::Uploaded);

const GLUCOSE: &str = "HKQuantityTypeIdentifierBloodGlucose";
const INSULIN: &str = "HKQuantityTypeIdentifierInsulinDelivery";
const CARBS: &str = "HKQuantityTypeIdentifierDietaryCarbohydrates";

fn metadata<'a>(record: &'a Element, key: &str) -> &'a str {
    let entry = record.descendants.iter().find(|entry| entry.get("key") == key);
    entry.map_or("", |entry| entry.get("value"))
}

/// Every time is written with the offset of the day of export. Some apps add the zone of the time.
fn stamp(record: &Element, sheet: &mut Sheet) -> Option<Stamp> {
    let written = Stamp::parse(record.get("startDate"))?;
    let Clock::Offset(offset_s) = written.clock else { return Some(written) };
    let own_zone = metadata(record, "HKTimeZone");
    if sheet.zones.is_empty() {
        sheet.name_zone(own_zone, None, Namer::Upload);
    }
    let as_exported = Stamp { clock: Clock::Exported(offset_s), ..written };
    Some(zone::apply(own_zone, written).unwrap_or(as_exported))
}

fn read(record: &Element, sheet: &mut Sheet) {
    let (kind, value) = (record.get("type"), record.get("value"));
    let Some(stamp) = stamp(record, sheet) else { return sheet.remark(&remarks::UNREADABLE_TIME) };
    let is_basal = metadata(record, "HKInsulinDeliveryReason") == "1";
    let is_at_once = [record.get("startDate"), ""].contains(&record.get("endDate"));
    let has_amount = match kind {
        GLUCOSE => return read_glucose(stamp, record, sheet),
        INSULIN if is_basal && !is_at_once => return sheet.remark(&remarks::NOT_A_DOSE),
        INSULIN => sheet.dose(stamp, value, if is_basal { Insulin::Long } else { Insulin::Rapid }),
        CARBS => sheet.meal(stamp, value, Carbs::Grams),
        _ => return,
    };
    sheet.expect_amount(has_amount);
}

fn read_glucose(stamp: Stamp, record: &Element, sheet: &mut Sheet) {
    if metadata(record, "HKWasUserEntered") == "1" {
        return sheet.remark(&remarks::NOT_SENSOR);
    }
    let (app, value) = (record.get("sourceName"), record.get("value"));
    sheet.device(app);
    // A meter's app writes the same type as a sensor's.
    sheet.ask_for_rhythm(Evidence::Glucose);
    match Name::new(record.get("unit")).unit() {
        Some(unit) => sheet.relayed_reading(stamp, value, unit, app),
        None => sheet.remark(&remarks::UNREADABLE_VALUE),
    }
}
