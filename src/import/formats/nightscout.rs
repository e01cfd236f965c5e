//! Nightscout: entries, treatments and profiles as JSON, and entries as CSV or TSV.

use super::{Format, Header, JsonReader, Layout, Recognized, Series};
use crate::glucose::LOW_MARKER;
use crate::import::bytes::json::Object;
use crate::import::bytes::row::Row;
use crate::import::cells::number::{self, Glucose};
use crate::import::cells::stamp::{Clock, Stamp};
use crate::import::cells::words::{self, Name};
use crate::import::note;
use crate::import::sheet::{Event, Scale, Sheet};
use crate::{Carbs, Insulin, Result};

pub(super) static NIGHTSCOUT: Format = Format::brand("Nightscout", Series::Uploaded);

pub(super) const JSON: JsonReader = JsonReader { format: &NIGHTSCOUT, knows, read };

fn knows(object: &Object) -> bool {
    let is_treatment =
        || object.has("created_at") && (object.has("carbs") || object.has("insulin"));
    ["sgv", "mbg", "eventType", "defaultProfile", "carbratio"].iter().any(|key| object.has(key))
        || is_treatment()
}

fn read(object: &Object, sheet: &mut Sheet) {
    if sheet.scale == Scale::Unstated {
        sheet.scale = Scale::MgDl(None);
    }
    if object.has("defaultProfile") || object.has("carbratio") {
        return read_profile(object, sheet);
    } else if object.text("isValid") == "false" {
        return sheet.remark(&note::EXCLUDED);
    }
    let is_entry = object.has("sgv") || object.has("mbg");
    let keys = match is_entry {
        true => ["date", "mills", "dateString", "sysTime"],
        false => ["created_at", "date", "mills", "timestamp"],
    };
    let Some(stamp) = keys.iter().find_map(|key| Stamp::parse_any(&object.text(key))) else {
        return sheet.remark(&note::UNREADABLE_TIME);
    };
    let kind = object.text("type");
    if !is_entry {
        read_treatment(stamp.in_utc(), object, sheet);
    } else if object.has("sgv") && !["mbg", "cal"].iter().any(|k| kind.eq_ignore_ascii_case(k)) {
        sheet.device(&object.text("device"));
        sensor_value(stamp.in_utc(), &object.text("sgv"), sheet);
    } else {
        sheet.remark(&note::NOT_SENSOR);
    }
}

/// Dexcom's receivers send status codes in place of values under 39 mg/dL.
pub(super) fn sensor_value(stamp: Stamp, cell: &str, sheet: &mut Sheet) {
    match sheet.glucose(cell) {
        Some(Glucose::Number(code)) if code < LOW_MARKER.into() => sheet.remark(&note::STATUS_CODE),
        Some(value) => sheet.push(stamp, value),
        None => {}
    }
}

/// Goes by the amounts, because every uploader has its own event types.
fn read_treatment(stamp: Stamp, object: &Object, sheet: &mut Sheet) {
    let kind = Name::new(&object.text("eventType"));
    let is_meal = kind.is("mealbolus|snackbolus|carbcorrection") && !object.has("carbs");
    if !sheet.meal(stamp, &object.text("carbs"), Carbs::Grams) && is_meal && !object.has("insulin")
    {
        sheet.event(stamp, Event::Meal(None));
    }
    if kind.has("temp basal| prime ") || object.text("type") == "PRIMING" {
        return sheet.leave_out(&object.text("insulin"), &note::NOT_A_DOSE);
    }
    let named = ["insulinType", "insulinInjections"].map(|key| Name::new(&object.text(key)));
    let is_long = kind.has(words::LONG_ACTING) && !kind.has("bolus")
        || named.iter().any(|name| name.has(words::LONG_ACTING));
    sheet.dose(
        stamp,
        &object.text("insulin"),
        if is_long { Insulin::Long } else { Insulin::Rapid },
    );
}

/// Profiles come newest first, and the first with a zone is taken.
fn read_profile(object: &Object, sheet: &mut Sheet) {
    let store = object.object("store");
    let default = object.text("defaultProfile");
    let profile = store.object(if store.has(&default) { &default } else { store.first_key() });
    for holder in [&profile, object] {
        sheet.name_zone(&holder.text("timezone"));
        if sheet.scale == Scale::MgDl(None) {
            sheet.scale = Scale::MgDl(Name::new(&holder.text("units")).unit());
        }
    }
}

/// With no header: the date as text, Unix milliseconds, glucose, direction and device.
struct Entries;

pub(super) fn recognize(header: &Header) -> Option<Recognized> {
    let is_millis = |cell: &str| {
        number::number(cell).is_some_and(|millis| millis > 6e11)
            || Stamp::parse_any(cell).is_some_and(|stamp| stamp.clock == Clock::Utc)
    };
    let is_entries = header.is_data
        && header.mostly(1, is_millis)
        && header.mostly(2, |cell| number::glucose(cell).is_some());
    is_entries.then(|| (&NIGHTSCOUT, Box::new(Entries) as Box<dyn Layout>))
}

impl Layout for Entries {
    fn start(&self, _header: &Header, sheet: &mut Sheet) {
        sheet.scale = Scale::MgDl(None);
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        // Spreadsheets round the milliseconds, so the text is better where it has a zone.
        let zoned = Stamp::parse(row.get(0)).filter(|stamp| stamp.clock != Clock::Wall);
        let Some(stamp) = zoned.or_else(|| Stamp::parse_any(row.get(1))) else { return Ok(false) };
        sheet.device(row.get(4));
        sensor_value(stamp.in_utc(), row.get(2), sheet);
        Ok(true)
    }
}
