//! Tidepool's JSON export, the sheets of its workbook, and the notes of its app.

use crate::glucose::Unit;
use crate::import::cells::number::{Glucose, is_blank, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::cells::zone;
use crate::import::containers::json::Object;
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Event, Format, Header, Layout, LeftOut, Namer, Reader, Recognized, Scale, Series, Sheet,
};
use crate::{Carbs, Insulin, Result};

static TIDEPOOL: Format = Format::brand("Tidepool", Series::Uploaded);

pub const READERS: &[Reader] = &[
    Reader::Json { format: &TIDEPOOL, knows, read },
    Reader::Json {
        format: &TIDEPOOL,
        knows: |object| object.has("messagetext"),
        read: read_message,
    },
    Reader::Table(recognize),
];

const TYPES: [&str; 9] = [
    "cbg",
    "smbg",
    "bolus",
    "wizard",
    "food",
    "insulin",
    "upload",
    "physicalActivity",
    "reportedState",
];

fn kind(object: &Object) -> Option<&'static str> {
    let own = object.text("type");
    let exact = TYPES.into_iter().find(|&kind| own == kind);
    exact.or_else(|| {
        let name = Name::new(&own);
        TYPES.into_iter().find(|kind| name.is(kind))
    })
}

fn knows(object: &Object) -> bool {
    object.has("time") && kind(object).is_some()
}

/// Where a row has no offset, the device's own time gives it.
fn stamp(time: &str, offset_minutes: &str, device_time: &str) -> Option<Stamp> {
    let instant = Stamp::parse_any(time)?.in_utc();
    let own = match number(offset_minutes).filter(|minutes| minutes.abs() <= 18.0 * 60.0) {
        Some(minutes) => Some(instant.at_offset(minutes as i32 * 60)),
        None => Stamp::parse_any(device_time).and_then(|wall| zone::apply_wall(wall, instant)),
    };
    Some(own.unwrap_or(instant))
}

fn stamp_of(object: &Object) -> Option<Stamp> {
    stamp(&object.text("time"), &object.text("timezoneOffset"), &object.text("deviceTime"))
}

fn reading(stamp: Stamp, value: &str, unit: &str, sheet: &mut Sheet) {
    let unit = if unit == "mmol/L" { Some(Unit::MmolL) } else { Name::new(unit).unit() };
    match unit {
        Some(unit) => sheet.reading_in(stamp, value, unit),
        None => sheet.reading(stamp, value),
    }
}

fn bolus(stamp: Stamp, parts: [&str; 2], sheet: &mut Sheet) -> bool {
    let units = parts.map(|part| sheet.units(part)).iter().sum();
    sheet.dose_of(stamp, units, Insulin::Rapid)
}

// The exports write each nested object as JSON inside a string or a cell.

fn food(stamp: Stamp, nutrition: &str, sheet: &mut Sheet) {
    let grams = Object::parse(nutrition).object("carbohydrate").text("net");
    if !sheet.meal(stamp, &grams, Carbs::Grams) {
        sheet.event(stamp, Event::Meal(None));
    }
}

fn injection(stamp: Stamp, units: &str, formulation: &str, sheet: &mut Sheet) {
    let acting = Object::parse(formulation).object("simple").text("actingType");
    let is_long =
        ["long", "intermediate"].iter().any(|kind| [&*acting, formulation].contains(kind));
    let has_dose = sheet.dose(stamp, units, if is_long { Insulin::Long } else { Insulin::Rapid });
    sheet.expect_amount(has_dose);
}

fn sensor(stamp: Stamp, value: &str, unit: &str, annotations: &str, sheet: &mut Sheet) {
    let annotations =
        if annotations.is_empty() { Vec::new() } else { Object::parse_list(annotations) };
    let beyond = annotations.iter().find(|note| note.text("code") == "bg/out-of-range");
    match beyond.map(|note| note.text("value")).as_deref() {
        Some("low") => sheet.push(stamp, Glucose::Low),
        Some("high") => sheet.push(stamp, Glucose::High),
        _ => reading(stamp, value, unit, sheet),
    }
}

/// Any row may have a list of them.
fn notes(stamp: Stamp, list: &str, sheet: &mut Sheet) {
    for text in Object::texts(list) {
        sheet.note(stamp, &text);
    }
}

/// A name often holds the distance, so it is only a detail.
fn activity(stamp: Stamp, kind: &str, name: &str, sheet: &mut Sheet) {
    sheet.detailed_note(stamp, if ["", "other"].contains(&kind) { "Exercise" } else { kind }, name);
}

/// Such as illness, stress or alcohol.
fn states(stamp: Stamp, list: &str, sheet: &mut Sheet) {
    for state in Object::parse_list(list) {
        sheet
            .note(stamp, &state.text(if state.has("stateOther") { "stateOther" } else { "state" }));
    }
}

fn read_message(object: &Object, sheet: &mut Sheet) {
    match Stamp::parse_any(&object.text("timestamp")) {
        Some(stamp) => _ = sheet.note(stamp, &object.text("messagetext")),
        None => sheet.remark(&remarks::UNREADABLE_TIME),
    }
}

fn read(object: &Object, sheet: &mut Sheet) {
    let Some(stamp) = stamp_of(object) else { return sheet.remark(&remarks::UNREADABLE_TIME) };
    notes(stamp, &object.json("notes"), sheet);
    match kind(object).unwrap_or_default() {
        "cbg" => read_sensor(stamp, object, sheet),
        "smbg" => sheet.remark(&remarks::NOT_SENSOR),
        "bolus" => {
            let has_dose = bolus(stamp, [&object.text("normal"), &object.text("extended")], sheet);
            sheet.expect_amount(has_dose);
        }
        "wizard" => {
            sheet.meal(stamp, &object.text("carbInput"), Carbs::Grams);
            // Its bolus is either an id, or stands here in place of a row of its own.
            let json = object.json("bolus");
            let given = Object::parse(&json);
            let parts = [given.text("normal"), given.text("extended")];
            bolus(stamp_of(&given).unwrap_or(stamp), [&parts[0], &parts[1]], sheet);
        }
        "food" => {
            food(stamp, &object.json("nutrition"), sheet);
            sheet.note(stamp, &object.text("name"));
        }
        "physicalActivity" => {
            activity(stamp, &object.text("activityType"), &object.text("name"), sheet);
        }
        "reportedState" => states(stamp, &object.json("states"), sheet),
        "insulin" => {
            let dose = object.json("dose");
            injection(
                stamp,
                &Object::parse(&dose).text("total"),
                &object.json("formulation"),
                sheet,
            );
        }
        _ => sheet.name_zone(&object.text("timezone"), None, Namer::Upload),
    }
}

fn read_sensor(stamp: Stamp, object: &Object, sheet: &mut Sheet) {
    sheet.device(&object.text("deviceId"));
    sensor(stamp, &object.text("value"), &object.text("units"), &object.json("annotations"), sheet);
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
    device_time: Option<usize>,
    annotations: Option<usize>,
    nutrition: Option<usize>,
    dose: Option<usize>,
    formulation: Option<usize>,
    notes: Option<usize>,
    name: Option<usize>,
    activity: Option<usize>,
    states: Option<usize>,
}

fn recognize(header: &Header) -> Option<Recognized> {
    let is_research = || header.named("uploadid|devicetime").and(header.named("deviceid"));
    let time = header.named("zulutime").or_else(|| is_research().and(header.named("time")))?;
    let (sheet_kind, kind) = (Name::new(header.file), header.named("type|tidepooldatatype"));
    let value = header.named("value");
    if kind.is_none() && sheet_kind.has("basal") {
        return Some((&TIDEPOOL, Box::new(LeftOut { time, remark: &remarks::NOT_A_DOSE })));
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
        device_time: header.named("localtime").or_else(|| header.named("devicetime")),
        annotations: header.named("annotations"),
        nutrition: header.named("nutrition"),
        dose: header.named("dose|dosetotal"),
        formulation: header.named("formulation|formulationsimpleactingtype"),
        notes: header.named("notes"),
        name: header.named("name"),
        activity: header.named("activitytype"),
        states: header.named("states"),
    };
    Some((&TIDEPOOL, Box::new(layout)))
}

impl Layout for Table {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let stamp = stamp(row.get(self.time), row.get(self.offset), row.get(self.device_time));
        let Some(stamp) = stamp else { return Ok(false) };
        let row_kind = self.kind.map(|kind| Name::new(row.get(kind)));
        let kind = row_kind.as_ref().unwrap_or(&self.sheet_kind);
        notes(stamp, row.get(self.notes), sheet);
        if kind.has(" cgm | cbg ") {
            sheet.device(row.get(self.device));
            sensor(
                stamp,
                row.get(self.value),
                row.get(self.unit),
                row.get(self.annotations),
                sheet,
            );
            return Ok(true);
        }
        states(stamp, row.get(self.states), sheet);
        if kind.is("physicalactivity") {
            activity(stamp, row.get(self.activity), row.get(self.name), sheet);
        } else if kind.is("food") {
            sheet.note(stamp, row.get(self.name));
        }
        sheet.leave_out(row.get(self.value), &remarks::NOT_SENSOR);
        let has_dose = bolus(stamp, [row.get(self.normal), row.get(self.extended)], sheet);
        let has_meal = sheet.meal(stamp, row.get(self.carbs), Carbs::Grams);
        let (nutrition, dose) = (row.get(self.nutrition), row.get(self.dose));
        if has_dose || has_meal {
            return Ok(true);
        } else if kind.is("food") || nutrition.starts_with('{') {
            food(stamp, nutrition, sheet);
        } else if kind.is("insulin") || !is_blank(dose) {
            let total =
                if dose.starts_with('{') { Object::parse(dose).text("total") } else { dose.into() };
            injection(stamp, &total, row.get(self.formulation), sheet);
        } else if kind.is("bolus") {
            sheet.expect_amount(false);
        }
        Ok(true)
    }
}
