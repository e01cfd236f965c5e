//! Nightscout: entries, treatments and profiles as JSON, and entries as CSV or TSV.

use crate::import::cells::number;
use crate::import::cells::stamp::{Clock, Stamp};
use crate::import::cells::words::{self, Name};
use crate::import::cells::zone;
use crate::import::containers::json::Object;
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{
    Event, Format, Header, Layout, Namer, Reader, Recognized, Scale, Series, Sheet,
};
use crate::moment::DAY;
use crate::{Carbs, Insulin, Result};

pub static NIGHTSCOUT: Format = Format::brand("Nightscout", Series::Uploaded);

pub const READERS: &[Reader] =
    &[Reader::Json { format: &NIGHTSCOUT, knows, read }, Reader::Table(recognize)];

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
    if object.text("isValid").eq_ignore_ascii_case("false") {
        return sheet.remark(&remarks::EXCLUDED);
    } else if object.has("defaultProfile") || object.has("carbratio") {
        return read_profile(object, sheet);
    }
    let is_entry = object.has("sgv") || object.has("mbg");
    let keys = match is_entry {
        true => ["date", "mills", "dateString", "sysTime"],
        false => ["created_at", "date", "mills", "timestamp"],
    };
    let Some(stamp) = keys.iter().find_map(|key| Stamp::parse_any(&object.text(key))) else {
        return sheet.remark(&remarks::UNREADABLE_TIME);
    };
    let stamp = on_own_clock(stamp.in_utc(), object);
    let kind = object.text("type");
    if !is_entry {
        let progress = sheet.progress();
        read_treatment(stamp, object, sheet);
        read_notes(stamp, object, sheet);
        if sheet.progress() == progress {
            sheet.remark(&remarks::NOTHING_READ);
        }
    } else if object.has("sgv") && !["mbg", "cal"].iter().any(|k| kind.eq_ignore_ascii_case(k)) {
        let device = object.text("device");
        sheet.device(&device);
        sheet.uploaded_reading(stamp, &object.text("sgv"), &device);
    } else {
        sheet.remark(&remarks::NOT_SENSOR);
    }
}

/// An offset of 0 is what the server writes where the uploader gave none.
fn on_own_clock(instant: Stamp, object: &Object) -> Stamp {
    let in_text = || {
        let text = object.text("dateString");
        let offset_s = (!text.ends_with('Z')).then(|| Stamp::parse(&text))??.clock.offset_s()?;
        Some(instant.at_offset(offset_s))
    };
    let own = if object.has("utcOffset") {
        zone::apply(&object.text("utcOffset"), instant)
    } else {
        in_text()
    };
    own.filter(|own| own.clock != Clock::Offset(0)).unwrap_or(instant)
}

/// Goes by the amounts, because every uploader has its own event types.
fn read_treatment(stamp: Stamp, object: &Object, sheet: &mut Sheet) {
    let kind = Name::new(&object.text("eventType"));
    if object.has("profileJson") {
        let zone = Object::parse(&object.json("profileJson")).text("timezone").into_owned();
        sheet.name_zone(&zone, Some(stamp), Namer::Profile);
    }
    let is_meal = kind.is("mealbolus|snackbolus|carbcorrection") && !object.has("carbs");
    let mut has_meal = sheet.meal(stamp, &object.text("carbs"), Carbs::Grams);
    if !has_meal && is_meal && !object.has("insulin") {
        sheet.event(stamp, Event::Meal(None));
        has_meal = true;
    }
    if kind.has("temp basal| prime ") || object.text("type") == "PRIMING" {
        // AndroidAPS can pass an extended bolus off as a basal rate.
        let extended = rapid_units(&object.object("extendedEmulated"), sheet);
        sheet.dose_of(stamp, extended, Insulin::Rapid);
        return sheet.leave_out(&object.text("insulin"), &remarks::NOT_A_DOSE);
    }
    let has_dose = read_injections(stamp, object, sheet) || {
        let named = ["insulinType", "insulinInjections"].map(|key| Name::new(&object.json(key)));
        let is_long = kind.has(words::LONG_ACTING) && !kind.has("bolus")
            || named.iter().any(|name| name.has(words::LONG_ACTING));
        let units = rapid_units(object, sheet);
        sheet.dose_of(stamp, units, if is_long { Insulin::Long } else { Insulin::Rapid })
    };
    if kind.has("bolus| smb |carb") && !kind.has("wizard") {
        sheet.expect_amount(has_meal || has_dose);
    }
}

/// Loop and its kin have what was eaten in `foodType`.
fn read_notes(stamp: Stamp, object: &Object, sheet: &mut Sheet) {
    if object.text("eventType").eq_ignore_ascii_case("Exercise") {
        sheet.note(stamp, "Exercise");
    }
    sheet.note(stamp, &object.text("notes"));
    sheet.note(stamp, &object.text("foodType"));
}

/// A combo bolus has only its first part in `insulin`. The whole is in `enteredinsulin`, and the
/// rest runs at `relative` units an hour.
fn rapid_units(object: &Object, sheet: &mut Sheet) -> f64 {
    let first = sheet.units(&object.text("insulin"));
    let is_combo = object.has("relative")
        || object.has("splitExt")
        || object.text("eventType") == "Combo Bolus";
    if !is_combo {
        return first;
    }
    let entered = sheet.units(&object.text("enteredinsulin"));
    let [rate, minutes] = ["relative", "duration"]
        .map(|key| number::number(&object.text(key)).unwrap_or(0.0).max(0.0));
    if entered > 0.0 { entered.max(first) } else { first + rate * minutes / 60.0 }
}

/// xDrip+ lists the insulins of one treatment, as JSON inside a string.
fn read_injections(stamp: Stamp, object: &Object, sheet: &mut Sheet) -> bool {
    let (mut rapid, mut long) = (0.0, 0.0);
    for injection in Object::parse_list(&object.json("insulinInjections")) {
        let is_long = Name::new(&injection.text("insulin")).has(words::LONG_ACTING);
        *(if is_long { &mut long } else { &mut rapid }) += sheet.units(&injection.text("units"));
    }
    sheet.dose_of(stamp, rapid, Insulin::Rapid) | sheet.dose_of(stamp, long, Insulin::Long)
}

fn read_profile(object: &Object, sheet: &mut Sheet) {
    let store = object.object("store");
    let default = object.text("defaultProfile");
    let profile = store.object(if store.has(&default) { &default } else { store.first_key() });
    // A profile that was never given a start has one in 1970.
    let starts =
        ["startDate", "mills", "created_at"].map(|key| Stamp::parse_any(&object.text(key)));
    let since = starts.into_iter().flatten().find(|start| start.unix_s() > Some(DAY));
    let is_by_loop = object.text("enteredBy") == "Loop" || object.has("loopSettings");
    let namer = if is_by_loop { Namer::ProfileOfEitherSign } else { Namer::Profile };
    for holder in [&profile, object] {
        sheet.name_zone(&holder.text("timezone"), since, namer);
        if sheet.scale == Scale::MgDl(None) {
            sheet.scale = Scale::MgDl(Name::new(&holder.text("units")).unit());
        }
    }
}

/// With no header: the date as text, Unix milliseconds, glucose, direction and device.
struct Entries;

fn recognize(header: &Header) -> Option<Recognized> {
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
        let stamp = if stamp.clock == Clock::Wall { stamp.in_utc() } else { stamp };
        sheet.uploaded_reading(stamp, row.get(2), row.get(4));
        Ok(true)
    }
}
