//! A site in memory that answers as Nightscout 15 documents, or with xDrip+'s limits.

use jiff::Timestamp;
use serde_json::{Value, json};

#[derive(Default)]
pub struct Nightscout {
    pub entries: Vec<Value>,
    pub treatments: Vec<Value>,
    /// The most rows of a reply.
    pub cap: Option<usize>,
    /// No date filter, no status and no profile.
    pub is_xdrip: bool,
    pub permissions: Vec<&'static str>,
}

pub fn entry(second: i64, mg_dl: u16) -> Value {
    json!({ "type": "sgv", "date": second * 1000, "sgv": mg_dl, "device": "phone" })
}

pub fn meal(second: i64, grams: u16) -> Value {
    let time = format!("{:.3}", Timestamp::from_second(second).unwrap());
    json!({ "eventType": "Meal Bolus", "created_at": time, "carbs": grams, "insulin": 4 })
}

fn ms(row: &Value) -> i64 {
    row["date"].as_i64().unwrap_or_else(|| parse_ms(row["created_at"].as_str().unwrap()))
}

fn parse_ms(text: &str) -> i64 {
    text.parse().unwrap_or_else(|_| text.parse::<Timestamp>().unwrap().as_millisecond())
}

impl Nightscout {
    /// The status and body for a URL, or for its path and query.
    pub fn answer(&self, url: &str, now_s: i64) -> (u16, String) {
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let value = |end: &str| {
            let mut pairs = query.split('&').filter_map(|pair| pair.split_once('='));
            pairs.find(|(name, _)| name.ends_with(end)).map(|(_, value)| value)
        };
        let rows = match path.rsplit('/').next().unwrap() {
            "sgv.json" => &self.entries,
            "treatments.json" => &self.treatments,
            "profile.json" if !self.is_xdrip => return (200, "[]".into()),
            "status.json" if !self.is_xdrip => {
                let authorized = json!({ "permissionGroups": [self.permissions] });
                let status = json!({ "serverTimeEpoch": now_s * 1000, "authorized": authorized });
                return (200, status.to_string());
            }
            _ => return (404, "Path not found".into()),
        };
        let limit = |end| value(end).filter(|_| !self.is_xdrip).map(parse_ms);
        let (from, before, to) = (limit("[$gte]"), limit("[$lt]"), limit("[$lte]"));
        let is_wanted = |at: i64| {
            from.is_none_or(|from| at >= from)
                && before.is_none_or(|before| at < before)
                && to.is_none_or(|to| at <= to)
        };
        let mut found: Vec<&Value> = rows.iter().filter(|row| is_wanted(ms(row))).collect();
        found.sort_by_key(|row| -ms(row));
        let count = value("count").map_or(10, |count| count.parse().unwrap());
        found.truncate(count.min(self.cap.unwrap_or(usize::MAX)));
        (200, serde_json::to_string(&found).unwrap())
    }
}
