//! Tidepool's JSON export, and the sheets of its workbook.

use super::{Format, Header, JsonReader, Layout, LeftOut, Recognized, Series};
use crate::glucose::Unit;
use crate::import::bytes::json::Object;
use crate::import::bytes::row::Row;
use crate::import::cells::number::{Glucose, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::note;
use crate::import::sheet::{Event, Scale, Sheet};
use crate::{Carbs, Insulin, Result};

static TIDEPOOL: Format = Format::brand("Tidepool", Series::Uploaded);

pub(super) const JSON: JsonReader = JsonReader { format: &TIDEPOOL, knows, read };

const TYPES: [&str; 7] = ["cbg", "smbg", "bolus", "wizard", "food", "insulin", "upload"];

fn knows(object: &Object) -> bool {
    let own = object.text("type");
    object.has("time") && TYPES.iter().any(|kind| own.eq_ignore_ascii_case(kind))
}

fn stamp(time: &str, offset_minutes: &str) -> Option<Stamp> {
    let stamp = Stamp::parse_any(time)?;
    Some(match number(offset_minutes).filter(|minutes| minutes.abs() <= 18.0 * 60.0) {
        Some(minutes) => stamp.at_offset(minutes as i32 * 60),
        None => stamp.in_utc(),
    })
}

fn reading(stamp: Stamp, value: &str, unit: &str, sheet: &mut Sheet) {
    let unit = if unit == "mmol/L" { Some(Unit::MmolL) } else { Name::new(unit).unit() };
    match unit {
        Some(unit) => sheet.reading_in(stamp, value, unit),
        None => sheet.reading(stamp, value),
    }
}

fn bolus(stamp: Stamp, parts: [&str; 2], sheet: &mut Sheet) {
    let units: f64 = parts.into_iter().filter_map(number).sum();
    sheet.dose(stamp, &units.to_string(), Insulin::Rapid);
}

fn read(object: &Object, sheet: &mut Sheet) {
    let Some(stamp) = stamp(&object.text("time"), &object.text("timezoneOffset")) else {
        return sheet.remark(&note::UNREADABLE_TIME);
    };
    match object.text("type").to_ascii_lowercase().as_str() {
        "cbg" => read_sensor(stamp, object, sheet),
        "smbg" => sheet.remark(&note::NOT_SENSOR),
        "bolus" => bolus(stamp, [&object.text("normal"), &object.text("extended")], sheet),
        "wizard" => _ = sheet.meal(stamp, &object.text("carbInput"), Carbs::Grams),
        "food" => {
            let grams = object.object("nutrition").object("carbohydrate").text("net");
            if !sheet.meal(stamp, &grams, Carbs::Grams) {
                sheet.event(stamp, Event::Meal(None));
            }
        }
        "insulin" => {
            let acting = object.object("formulation").object("simple").text("actingType");
            let is_long = matches!(&*acting, "long" | "intermediate");
            let insulin = if is_long { Insulin::Long } else { Insulin::Rapid };
            sheet.dose(stamp, &object.object("dose").text("total"), insulin);
        }
        _ => sheet.name_zone(&object.text("timezone")),
    }
}

fn read_sensor(stamp: Stamp, object: &Object, sheet: &mut Sheet) {
    sheet.device(&object.text("deviceId"));
    let annotations =
        if object.has("annotations") { object.list("annotations") } else { Vec::new() };
    let beyond = annotations.iter().find(|note| note.text("code") == "bg/out-of-range");
    match beyond.map(|note| note.text("value")).as_deref() {
        Some("low") => sheet.push(stamp, Glucose::Low),
        Some("high") => sheet.push(stamp, Glucose::High),
        _ => reading(stamp, &object.text("value"), &object.text("units"), sheet),
    }
    // Tidepool stores mmol/L whatever the person reads, and rounds only what was written so.
    if let (Scale::MgDl(Some(Unit::MmolL)), true) = (sheet.scale, object.text("value").len() > 5) {
        sheet.scale = Scale::MgDl(Some(Unit::MgDl));
    }
}

/// A sheet of one type, or a table of all types with a column that names each row's.
struct Table {
    time: usize,
    sheet_kind: Name,
    kind: Option<usize>,
    offset: Option<usize>,
    device: Option<usize>,
    value: Option<usize>,
    unit: Option<usize>,
    normal: Option<usize>,
    extended: Option<usize>,
    carbs: Option<usize>,
}

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    let is_research = || header.named("uploadid|devicetime").and(header.named("deviceid"));
    let time = header.named("zulutime").or_else(|| is_research().and(header.named("time")))?;
    let (sheet_kind, kind) = (Name::new(header.file), header.named("type|tidepooldatatype"));
    let value = header.named("value");
    if kind.is_none() && sheet_kind.has("basal") {
        return Some((&TIDEPOOL, Box::new(LeftOut { time, remark: &note::NOT_A_DOSE })));
    }
    let layout = Table {
        time,
        sheet_kind,
        kind,
        offset: header.named("timezoneoffset"),
        device: header.named("deviceid"),
        value,
        unit: header.named("units"),
        normal: header.named("normal"),
        extended: header.named("extended"),
        carbs: header.named("carbinput|nutritioncarbohydratenet|carbohydratenet|netcarbs"),
    };
    Some((&TIDEPOOL, Box::new(layout)))
}

impl Layout for Table {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let Some(stamp) = stamp(row.get(self.time), row.get(self.offset)) else { return Ok(false) };
        let row_kind = self.kind.map(|kind| Name::new(row.get(kind)));
        if row_kind.as_ref().unwrap_or(&self.sheet_kind).has(" cgm | cbg ") {
            sheet.device(row.get(self.device));
            reading(stamp, row.get(self.value), row.get(self.unit), sheet);
        } else {
            sheet.leave_out(row.get(self.value), &note::NOT_SENSOR);
            bolus(stamp, [row.get(self.normal), row.get(self.extended)], sheet);
            sheet.meal(stamp, row.get(self.carbs), Carbs::Grams);
        }
        Ok(true)
    }
}
