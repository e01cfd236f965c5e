//! Dexcom Clarity, G5 to G7 and Stelo. English columns are found by name and others by position.

use crate::glucose::Unit;
use crate::import::cells::number::{self, Glucose, is_blank};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::{self, Name};
use crate::import::containers::row::Row;
use crate::import::remarks;
use crate::import::sheets::{Event, Format, Header, Layout, Reader, Recognized, Series, Sheet};
use crate::{Carbs, Insulin, Result};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static CLARITY: Format = Format::brand("Dexcom Clarity", Series::Single);

/// From the time to the glucose column, in the full layout.
const TO_GLUCOSE: usize = 6;

struct Clarity {
    time: usize,
    kind: usize,
    glucose: usize,
    subtype: Option<usize>,
    source: Option<usize>,
    insulin: Option<usize>,
    carbs: Option<usize>,
    counter: Option<usize>,
    transmitter: Option<usize>,
    /// What this file's language calls a sensor row.
    sensor_label: String,
    /// The same without its case and accents, which can be written in more than one way.
    sensor_name: Name,
    /// The side of the range that the last reading was on.
    nearer_limit: Option<Glucose>,
    /// 180 mg/dL, in the file's unit.
    middle: f32,
}

fn recognize(header: &Header) -> Option<Recognized> {
    let glucose = header.find(|name| name.unit().is_some() && !name.has(" min |мин|分|분"))?;
    let is_english = header.named("eventtype").is_some() && header.named("eventsubtype").is_some();
    let time = match header.with("thh mm|tuu mm|ttt mm") {
        Some(time) => time,
        None if is_english => header.with("timestamp")?,
        None => {
            let has_rate = header.unit(glucose + 4).is_some();
            glucose.checked_sub(TO_GLUCOSE).filter(|&time| has_rate && header.holds_dates(time))?
        }
    };
    let is_in_order = glucose == time + TO_GLUCOSE;
    let find = |words, from_time: usize| {
        header.with(words).or((is_in_order && !is_english).then_some(time + from_time))
    };
    let kind = find(" event type ", 1)?;
    let sensor_label = commonest_label(header, time, kind, glucose);
    let layout = Clarity {
        time,
        kind,
        glucose,
        subtype: find(" event subtype ", 2),
        source: find(" source device ", 5),
        insulin: find(" insulin value ", 7),
        carbs: find(" carb value ", 8),
        counter: find(" transmitter time ", 11),
        transmitter: find(" transmitter id ", 12),
        sensor_name: Name::new(&sensor_label),
        sensor_label,
        nearer_limit: None,
        middle: if header.unit(glucose) == Some(Unit::MmolL) { 10.0 } else { 180.0 },
    };
    Some((&CLARITY, Box::new(layout)))
}

fn commonest_label(header: &Header, time: usize, kind: usize, glucose: usize) -> String {
    let rows = header.sample.iter().filter(|row| !is_blank(row.get(time)));
    let labels = rows.filter(|row| !is_blank(row.get(glucose))).map(|row| row.get(kind));
    let labels = labels.map(|label| (label, Name::new(label)));
    let labels: Vec<_> = labels.filter(|(_, name)| !name.has(words::NOT_SENSOR)).collect();
    let uses = |(_, name): &&(&str, Name)| labels.iter().filter(|(_, other)| other == name).count();
    let has_english = labels.iter().any(|(_, name)| name.is("egv|fastingglucose"));
    labels.iter().max_by_key(uses).filter(|_| !has_english).map_or("EGV", |(label, _)| label).into()
}

impl Layout for Clarity {
    fn start(&self, header: &Header, sheet: &mut Sheet) {
        sheet.scale = header.unit(self.glucose).into();
    }

    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let (kind, glucose) = (row.get(self.kind), row.get(self.glucose));
        // Only the sensor's own values are timed by its transmitter.
        let is_sensor = kind.eq_ignore_ascii_case(&self.sensor_label)
            || Name::new(kind) == self.sensor_name
            || Name::new(kind).has(" egv ")
            || !is_blank(glucose)
                && !is_blank(row.get(self.counter))
                && !Name::new(kind).has(words::NOT_SENSOR);
        let Some(stamp) = Stamp::parse_any(row.get(self.time)) else {
            // The person, the devices and the alert settings come first, with no time.
            let is_setting = is_blank(row.get(self.time)) && !kind.is_empty() && !is_sensor;
            if is_setting {
                sheet.leave_out(glucose, &remarks::NOT_SENSOR);
            }
            return Ok(is_setting);
        };
        if is_sensor {
            self.read_sensor(stamp, row, sheet);
            return Ok(true);
        }
        sheet.leave_out(glucose, &remarks::NOT_SENSOR);
        let subtype = row.get(self.subtype);
        let is_long = Name::new(subtype).has(words::LONG_ACTING);
        let insulin = if is_long { Insulin::Long } else { Insulin::Rapid };
        let has_dose = sheet.dose(stamp, row.get(self.insulin), insulin);
        let has_meal = sheet.meal(stamp, row.get(self.carbs), Carbs::Grams);
        match Name::new(kind) {
            _ if has_dose || has_meal => {}
            kind if kind.has(words::INSULIN) => sheet.event(stamp, Event::Dose(insulin, None)),
            kind if kind.has(words::CARBS) => sheet.event(stamp, Event::Meal(None)),
            name if name.has(words::EXERCISE) => sheet.detailed_note(stamp, kind, subtype),
            name if name.has(words::HEALTH) => {
                sheet.note(stamp, if is_blank(subtype) { kind } else { subtype });
            }
            _ => {}
        }
        Ok(true)
    }
}

impl Clarity {
    fn read_sensor(&mut self, stamp: Stamp, row: &Row, sheet: &mut Sheet) {
        sheet.device(row.get(self.source));
        sheet.device(row.get(self.transmitter));
        sheet.origin.counter = number::whole(row.get(self.counter)).unwrap_or(0.0) as u32;
        let (cell, subtype) = (row.get(self.glucose), row.get(self.subtype));
        let cell = if cell.is_empty() { subtype } else { cell };
        // A marker is written in both columns; in an unknown language, the curve tells which.
        let by_curve = self.nearer_limit.filter(|_| !cell.is_empty() && cell == subtype);
        let Some(value) = number::glucose(cell).or(by_curve) else {
            return sheet.leave_out(cell, &remarks::UNREADABLE_VALUE);
        };
        if let Glucose::Number(value) = value {
            self.nearer_limit = match value / self.middle {
                ..0.5 => Some(Glucose::Low),
                1.7.. => Some(Glucose::High),
                _ => None,
            };
        }
        sheet.push(stamp, value);
    }
}
