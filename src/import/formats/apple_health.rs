//! Apple Health's export.xml. It runs to gigabytes of other data, so the text is searched for the
//! three types wanted and only those records are parsed.

use memchr::memmem::Finder;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event as Xml};

use super::{Format, Series};
use crate::import::bytes::Contents;
use crate::import::bytes::text::Text;
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words::Name;
use crate::import::errors;
use crate::import::sheet::{Origin, Sheet};
use crate::import::{limits, note};
use crate::{Carbs, Insulin, Result};

static APPLE_HEALTH: Format =
    Format { english: "Apple Health", spanish: "Apple Salud", series: Series::Uploaded };

const GLUCOSE: &str = "HKQuantityTypeIdentifierBloodGlucose";
const INSULIN: &str = "HKQuantityTypeIdentifierInsulinDelivery";
const CARBS: &str = "HKQuantityTypeIdentifierDietaryCarbohydrates";
const START: &str = "<Record";
const END: &str = "</HealthData>";
/// Even a fifteen-minute sensor gives more in a day, and no one pricks a finger so often.
const MOST_STRIPS_A_DAY: usize = 24;

pub(in crate::import) fn read(contents: &mut Contents, name: &str, text: &mut Text) -> Result<()> {
    if !text.ahead(limits::LINE_BYTES)?.contains("<HealthData") {
        return Err(errors::foreign_markup());
    }
    let mut sheet = Sheet::new(name, &APPLE_HEALTH);
    let (records, types) = (Finder::new(START), [GLUCOSE, INSULIN, CARBS].map(Finder::new));
    loop {
        let line = text.line();
        let window = text.ahead(limits::LINE_BYTES)?;
        let taken = match records.find(window.as_bytes()) {
            Some(0) => {
                let next = records.find(&window.as_bytes()[START.len()..]);
                let record = &window[..next.map_or(window.len(), |next| next + START.len())];
                if types.iter().any(|wanted| wanted.find(record.as_bytes()).is_some()) {
                    sheet.origin = Origin { line, ..Origin::default() };
                    Record::parse(record)
                        .ok_or_else(|| errors::damaged_at(line))?
                        .add_to(&mut sheet);
                    contents.check_room(&sheet)?;
                }
                next.unwrap_or(0) + START.len()
            }
            Some(start) => start,
            None if window.len() >= limits::LINE_BYTES => {
                window.floor_char_boundary(window.len() - limits::LINE_BYTES / 2)
            }
            None if window.contains(END) => break,
            None => return Err(errors::damaged_at(line)),
        };
        text.consume(taken);
    }
    leave_out_meters(&mut sheet);
    contents.keep(sheet)
}

/// A record's attributes and metadata, which have no names in common.
struct Record(Vec<(String, String)>);

impl Record {
    fn parse(text: &str) -> Option<Self> {
        fn attributes(tag: &BytesStart) -> Option<Vec<(String, String)>> {
            let mut attributes = tag.attributes();
            let pairs = attributes.with_checks(false).map(|attribute| {
                attribute.ok().map(|a| (a.key.0.to_owned(), a.value.into_owned()))
            });
            pairs.collect()
        }
        let mut reader = Reader::from_str(text);
        let mut record = match reader.read_event().ok()? {
            Xml::Empty(tag) => return attributes(&tag).map(Self),
            Xml::Start(tag) => Self(attributes(&tag)?),
            _ => return None,
        };
        loop {
            match reader.read_event().ok()? {
                Xml::Empty(tag) | Xml::Start(tag) => {
                    let entry = Self(attributes(&tag)?);
                    record.0.push((entry.get("key").to_owned(), entry.get("value").to_owned()));
                }
                Xml::End(tag) if tag.name().0 == "Record" => return Some(record),
                Xml::Eof => return None,
                _ => {}
            }
        }
    }

    fn get(&self, key: &str) -> &str {
        self.0.iter().find(|(name, _)| name == key).map_or("", |(_, value)| value)
    }

    fn add_to(&self, sheet: &mut Sheet) {
        let (kind, value) = (self.get("type"), self.get("value"));
        let Some(stamp) = Stamp::parse(self.get("startDate")) else {
            return sheet.remark(&note::UNREADABLE_TIME);
        };
        let is_by_hand = self.get("HKWasUserEntered") == "1";
        let is_basal = self.get("HKInsulinDeliveryReason") == "1";
        let is_at_once = [self.get("startDate"), ""].contains(&self.get("endDate"));
        match kind {
            GLUCOSE if is_by_hand => sheet.remark(&note::NOT_SENSOR),
            GLUCOSE => {
                sheet.device(self.get("sourceName"));
                match Name::new(self.get("unit")).unit() {
                    Some(unit) => sheet.reading_in(stamp, value, unit),
                    None => sheet.remark(&note::UNREADABLE_VALUE),
                }
            }
            INSULIN if is_basal && !is_at_once => sheet.remark(&note::NOT_A_DOSE),
            INSULIN if is_basal => _ = sheet.dose(stamp, value, Insulin::Long),
            INSULIN => _ = sheet.dose(stamp, value, Insulin::Rapid),
            CARBS => _ = sheet.meal(stamp, value, Carbs::Grams),
            _ => {}
        }
    }
}

/// A meter's app writes the same type as a sensor's. Beside a sensor, it shows by how seldom.
fn leave_out_meters(sheet: &mut Sheet) {
    sheet.readings.sort_by_key(|entry| entry.origin.device);
    let days = sheet
        .readings
        .chunk_by(|a, b| (a.origin.device, a.stamp.date) == (b.origin.device, b.stamp.date));
    let full_days = days.filter(|day| day.len() > MOST_STRIPS_A_DAY);
    let sensors: Vec<_> = full_days.map(|day| day[0].origin.device).collect();
    sheet.readings.retain(|entry| {
        let is_kept = sensors.is_empty() || sensors.binary_search(&entry.origin.device).is_ok();
        if !is_kept {
            sheet.tally.add(&note::NOT_SENSOR, entry.origin.line);
        }
        is_kept
    });
}
