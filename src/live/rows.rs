//! A site's rows as they came, kept so that import reads them as it would a file.

use jiff::Timestamp;
use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;

use super::reply::{Fault, Reply};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Row {
    pub ms: i64,
    json: Box<str>,
}

/// The fields that the feed itself looks at.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Fields {
    date: Value,
    mills: Value,
    created_at: Value,
    sgv: Value,
    #[serde(rename = "dateString")]
    date_string: Value,
    #[serde(rename = "isValid")]
    is_valid: Value,
    pub device: Value,
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.parse().ok())
}

fn millis(value: &Value) -> Option<i64> {
    let time = match number(value) {
        Some(ms) => Timestamp::from_millisecond(ms as i64),
        None => value.as_str()?.parse(),
    };
    time.ok().map(Timestamp::as_millisecond)
}

impl Fields {
    pub fn entry_ms(&self) -> Option<i64> {
        let stamps = [&self.date, &self.mills, &self.date_string];
        stamps.into_iter().find_map(millis).filter(|_| !self.sgv.is_null())
    }

    pub fn treatment_ms(&self) -> Option<i64> {
        [&self.created_at, &self.date, &self.mills].into_iter().find_map(millis)
    }

    pub fn mg_dl(&self) -> Option<u16> {
        number(&self.sgv).filter(|_| self.is_valid != false).map(|value| value.round() as u16)
    }
}

impl Row {
    /// The rows of a reply. One in which no row has a time is no Nightscout's.
    pub fn all_of(reply: &Reply, ms_of: fn(&Fields) -> Option<i64>) -> Result<Vec<Self>, Fault> {
        let raw: Vec<Box<RawValue>> = reply.json()?;
        let row = |json: &str| {
            Some(Self { ms: ms_of(&serde_json::from_str(json).ok()?)?, json: json.into() })
        };
        let rows: Vec<Self> = raw.iter().filter_map(|json| row(json.get())).collect();
        if rows.is_empty() && !raw.is_empty() { Err(Fault::NotNightscout) } else { Ok(rows) }
    }

    pub fn second(&self) -> i64 {
        self.ms.div_euclid(1000)
    }

    pub fn fields(&self) -> Fields {
        serde_json::from_str(&self.json).unwrap_or_default()
    }
}

/// One collection's rows, oldest first.
#[derive(Default)]
pub(super) struct Rows(Vec<Row>);

impl Rows {
    pub fn since(&self, second: i64) -> &[Row] {
        &self.0[self.0.partition_point(|row| row.second() < second)..]
    }

    pub fn last_before(&self, second: i64) -> Option<&Row> {
        self.0[..self.0.len() - self.since(second).len()].last()
    }

    /// Makes `fetched` all that there is from its oldest row on, or from `since_ms` if it has none.
    /// Gives the second of the first difference.
    pub fn replace(&mut self, since_ms: i64, mut fetched: Vec<Row>) -> Option<i64> {
        fetched.sort();
        fetched.dedup();
        let from_ms = fetched.first().map_or(since_ms, |row| row.ms);
        let known = self.0.split_off(self.0.partition_point(|row| row.ms < from_ms));
        let same = known.iter().zip(&fetched).take_while(|(old, new)| old == new).count();
        let changed =
            [known.get(same), fetched.get(same)].into_iter().flatten().map(Row::second).min();
        self.0.append(&mut fetched);
        changed
    }

    pub fn forget_before(&mut self, second: i64) {
        self.0.drain(..self.0.len() - self.since(second).len());
    }
}

/// Rows as a file of them would have them: a JSON array, newest first.
pub(super) fn as_file<'a>(rows: impl DoubleEndedIterator<Item = &'a Row>) -> Option<Vec<u8>> {
    let texts: Vec<&str> = rows.rev().map(|row| &*row.json).collect();
    (!texts.is_empty()).then(|| format!("[{}]", texts.join(",")).into_bytes())
}
