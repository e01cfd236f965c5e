//! The rows of one reply. Each is read alone, so that a bad one costs no other.

use std::hash::{DefaultHasher, Hash, Hasher};

use jiff::Timestamp;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::about::unit_named;
use super::reply::{Fault, Reply};
use super::rows::Row;
use crate::glucose::Unit;

/// Rows of these types are no sensor's, whatever fields they have.
const OTHER_TYPES: [&str; 4] = ["mbg", "cal", "cbg", "smbg"];

/// The fields that the feed looks at. Of an entry, import is given no others.
#[derive(Default, Deserialize, Serialize)]
#[serde(default)]
pub(super) struct Fields {
    date: Value,
    sgv: Value,
    #[serde(skip_serializing_if = "Value::is_null")]
    device: Value,
    #[serde(rename = "isValid", skip_serializing_if = "Value::is_null")]
    is_valid: Value,
    #[serde(rename = "utcOffset", skip_serializing_if = "Value::is_null")]
    utc_offset: Value,
    #[serde(rename = "dateString", skip_serializing_if = "Value::is_null")]
    date_string: Value,
    #[serde(skip_serializing)]
    mills: Value,
    #[serde(skip_serializing)]
    created_at: Value,
    #[serde(rename = "type", skip_serializing)]
    kind: Value,
    #[serde(rename = "eventType", skip_serializing)]
    event_type: Value,
    /// xDrip+ and Juggluco put the person's unit on the first row.
    #[serde(skip_serializing)]
    units_hint: Value,
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.trim().parse().ok())
}

fn millis(value: &Value) -> Option<i64> {
    let time = match number(value) {
        Some(ms) => Timestamp::from_millisecond(ms as i64),
        None => value.as_str()?.parse(),
    };
    time.ok().map(Timestamp::as_millisecond)
}

fn is_one_of(value: &Value, names: &[&str]) -> bool {
    value.as_str().is_some_and(|text| names.iter().any(|name| name.eq_ignore_ascii_case(text)))
}

impl Fields {
    pub fn of(row: &Row) -> Self {
        serde_json::from_str(&row.json).unwrap_or_default()
    }

    pub fn is_sensor_change(&self) -> bool {
        is_one_of(&self.event_type, &["Sensor Start", "Sensor Change"]) && !self.is_deleted()
    }

    fn is_deleted(&self) -> bool {
        self.is_valid == false || is_one_of(&self.is_valid, &["false"])
    }

    pub fn entry(mut self, _: &str) -> Option<Row> {
        let ms = [&self.date, &self.mills, &self.date_string].into_iter().find_map(millis)?;
        if self.sgv.is_null() || is_one_of(&self.kind, &OTHER_TYPES) {
            return None;
        }
        self.date = ms.into();
        let mut device = DefaultHasher::new();
        self.device.as_str().unwrap_or_default().hash(&mut device);
        let value = number(&self.sgv).filter(|_| !self.is_deleted());
        let hundredths = value.map(|value| (value * 100.0).round() as u32);
        let json = serde_json::to_string(&self).ok()?.into();
        Some(Row { ms, json, hundredths, device: device.finish() })
    }

    pub fn treatment(self, json: &str) -> Option<Row> {
        let ms = [&self.created_at, &self.date, &self.mills].into_iter().find_map(millis)?;
        let is_treatment = self.sgv.is_null() && !is_one_of(&self.kind, &OTHER_TYPES);
        is_treatment.then(|| Row { ms, json: json.into(), hundredths: None, device: 0 })
    }
}

#[derive(Default)]
pub(super) struct Page {
    pub rows: Vec<Row>,
    /// How many could not be read.
    pub left_out: usize,
    pub unit: Option<Unit>,
}

impl Page {
    pub fn read(reply: &Reply, row_of: fn(Fields, &str) -> Option<Row>) -> Result<Self, Fault> {
        let body = reply.body.trim_ascii();
        let items = match reply.json::<IgnoredAny>() {
            // Juggluco's empty page.
            Ok(_) if body == b"{}" => Vec::new(),
            Ok(_) => items(body).ok_or(Fault::NotNightscout)?,
            Err(fault @ (Fault::NotNightscout | Fault::CutShort)) if reply.status < 300 => {
                items(body).ok_or(fault)?
            }
            Err(fault) => return Err(fault),
        };
        let mut page = Self::default();
        for item in items {
            let json = String::from_utf8_lossy(item);
            let fields = serde_json::from_str::<Fields>(&json).ok().filter(|_| item[0] == b'{');
            page.unit = page.unit.or(fields.as_ref().and_then(|it| unit_named(&it.units_hint)));
            match fields.and_then(|fields| row_of(fields, &json)) {
                Some(row) => page.rows.push(row),
                None => page.left_out += 1,
            }
        }
        Ok(page)
    }
}

/// The items of an array, told apart by brackets and commas alone: a JSON parser would refuse them
/// all for the `NaN` of one.
fn items(body: &[u8]) -> Option<Vec<&[u8]>> {
    let inside = body.strip_prefix(b"[")?.strip_suffix(b"]")?;
    let (mut depth, mut is_text, mut is_escaped) = (0, false, false);
    let parts = inside.split(|&byte| {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = is_text,
            b'"' => is_text = !is_text,
            b'{' | b'[' if !is_text => depth += 1,
            b'}' | b']' if !is_text => depth -= 1,
            _ => {}
        }
        byte == b',' && depth == 0 && !is_text
    });
    let items = parts.map(<[u8]>::trim_ascii).filter(|item| !item.is_empty()).collect();
    (depth == 0 && !is_text).then_some(items)
}
