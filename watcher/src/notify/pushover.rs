//! Pushover. At emergency priority it passes an iPhone's mute switch, repeats by itself, and gives a
//! receipt that tells whether it was acknowledged.

use std::env;

use lowcast::internal::alerts::AlertId;
use lowcast::live::Reply;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Note, Notifier, Response, Ring, Tone};
use crate::web::Request;

const SERVER: &str = "https://api.pushover.net";
const MOST_TITLE: usize = 250;
const MOST_MESSAGE: usize = 1024;
const LONGEST_S: u32 = 10_800;
const MOST_RETRIES: u32 = 50;
/// So that the repeats of a long alert carry a new reading.
const RENEWED_S: i64 = 14 * 60;

pub struct Pushover {
    server: String,
    user: String,
    token: String,
    devices: String,
    receipts: Vec<Receipt>,
    /// The receipt last asked about, and whether that was to cancel it.
    asked: Option<(String, bool)>,
}

#[derive(Clone, Serialize, Deserialize)]
struct Receipt {
    id: String,
    alert: AlertId,
    sent_s: i64,
    expires_s: i64,
    /// Once it is not, it is cancelled.
    is_wanted: bool,
}

impl Pushover {
    /// `USER@TOKEN`, and any devices as a path.
    pub fn new(rest: &str) -> Option<Self> {
        let (user, rest) = rest.split('?').next()?.split_once('@')?;
        let mut parts = rest.split('/').filter(|part| !part.is_empty());
        let token = parts.next()?;
        let is_key =
            |key: &str| !key.is_empty() && key.bytes().all(|it| it.is_ascii_alphanumeric());
        (is_key(user) && is_key(token)).then(|| Self {
            server: env::var("LOWCAST_PUSHOVER_URL").unwrap_or(SERVER.to_owned()),
            user: user.to_owned(),
            token: token.to_owned(),
            devices: Vec::from_iter(parts).join(","),
            receipts: Vec::new(),
            asked: None,
        })
    }

    fn form(&self, path: &str, fields: &[(&str, &str)]) -> Request {
        let mut form = form_urlencoded::Serializer::new(String::new());
        let body = form.append_pair("token", &self.token).extend_pairs(fields).finish();
        let request = Request::new("POST", format!("{}/1/{path}", self.server), body);
        request.with("Content-Type", "application/x-www-form-urlencoded")
    }

    fn message(&self, note: &Note, more: &[(&str, &str)]) -> Request {
        let title = String::from_iter(note.title.chars().take(MOST_TITLE));
        // An empty message is refused.
        let body = if note.body.is_empty() { &note.title } else { &note.body };
        let body = String::from_iter(body.chars().take(MOST_MESSAGE));
        let mut fields = vec![("user", &*self.user), ("title", &title), ("message", &body)];
        fields.extend(Some(("device", &*self.devices)).filter(|(_, names)| !names.is_empty()));
        self.form("messages.json", &[&fields, more].concat())
    }
}

/// Seconds between its repeats, and until the last.
fn pace(ring: &Ring) -> (u32, u32) {
    let retry_s = ring.kind.repeat_minutes() * 60;
    let rings = ring.kind.most_rings().unwrap_or(MOST_RETRIES);
    (retry_s, (retry_s * rings - 30).min(LONGEST_S))
}

impl Notifier for Pushover {
    fn route(&self) -> &'static str {
        "Pushover"
    }

    fn post(&mut self, note: &Note, now_s: i64) -> Option<Request> {
        let Tone::Ring(ring) = &note.tone else {
            return matches!(note.tone, Tone::Quiet)
                .then(|| self.message(note, &[("priority", "-1")]));
        };
        let repeats_itself = |it: &Receipt| {
            it.is_wanted && it.alert == ring.alert && (0..RENEWED_S).contains(&(now_s - it.sent_s))
        };
        if self.receipts.iter().any(repeats_itself) {
            return None;
        }
        let (retry_s, expire_s) = pace(ring);
        let sound = if ring.kind.is_urgent() { "siren" } else { "persistent" };
        let (retry, expire) = (retry_s.to_string(), expire_s.to_string());
        let fields = [("priority", "2"), ("retry", &retry), ("expire", &expire), ("sound", sound)];
        Some(self.message(note, &fields))
    }

    fn posted(&mut self, note: &Note, reply: &Reply, now_s: i64) {
        let Tone::Ring(ring) = &note.tone else { return };
        let reply = serde_json::from_slice::<Value>(&reply.body).unwrap_or_default();
        let is_id = |id: &&str| id.bytes().all(|byte| byte.is_ascii_alphanumeric());
        if let Some(id) = reply["receipt"].as_str().filter(is_id) {
            // Only now, so that the phone is never left without one that rings.
            self.hush();
            let expires_s = now_s + i64::from(pace(ring).1);
            let (id, alert) = (id.to_owned(), ring.alert);
            self.receipts.push(Receipt { id, alert, sent_s: now_s, expires_s, is_wanted: true });
        }
    }

    fn can_answer(&self) -> bool {
        true
    }

    fn listen(&mut self, now_s: i64) -> Option<Request> {
        self.receipts
            .retain(|it| now_s < it.expires_s || it.is_wanted && now_s < it.sent_s + 86_400);
        // A cancellation that keeps failing takes turns with the receipt that matters.
        let has_just_cancelled = self.asked.as_ref().is_some_and(|(_, cancels)| *cancels);
        let receipt = self.receipts.iter().min_by_key(|it| it.is_wanted != has_just_cancelled)?;
        self.asked = Some((receipt.id.clone(), !receipt.is_wanted));
        Some(if receipt.is_wanted {
            let url =
                format!("{}/1/receipts/{}.json?token={}", self.server, receipt.id, self.token);
            Request::new("GET", url, String::new())
        } else {
            self.form(&format!("receipts/{}/cancel.json", receipt.id), &[])
        })
    }

    fn hush(&mut self) {
        self.receipts.iter_mut().for_each(|receipt| receipt.is_wanted = false);
    }

    fn is_busy(&self) -> bool {
        self.receipts.iter().any(|receipt| !receipt.is_wanted)
    }

    fn heard(&mut self, reply: &Reply, _: Option<AlertId>, _: i64) -> Vec<Response> {
        let Some((id, cancels)) = self.asked.clone() else { return Vec::new() };
        let told = serde_json::from_slice::<Value>(&reply.body).unwrap_or_default();
        let is_answered = reply.status == 200 && told["acknowledged"] == 1;
        // Pushover asks that a request which it has refused is not made again.
        let is_refused = (400..500).contains(&reply.status) && reply.status != 429;
        let is_done = is_answered || is_refused || cancels && reply.status == 200;
        let done = self.receipts.extract_if(.., |receipt| is_done && receipt.id == id);
        done.filter(|_| is_answered).map(|receipt| Response::Answer(receipt.alert)).collect()
    }

    fn memory(&self) -> Value {
        serde_json::to_value(&self.receipts).unwrap_or_default()
    }

    fn recall(&mut self, memory: Value) {
        self.receipts = serde_json::from_value(memory).unwrap_or_default();
    }
}
