//! An ntfy topic. A message's button makes the phone post to that same topic, which is then read, so
//! an answer needs no open port here and no other permission there.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use lowcast::internal::alerts::AlertId;
use lowcast::live::Reply;
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Note, Notifier, PAUSE_MINUTES, Response, Tone, is_web_address};
use crate::web::Request;
use crate::{digest, hex};

/// A longer message would be turned into an attachment.
const MOST_BYTES: usize = 4000;
/// A typed order that is older than this was meant for an earlier run.
const TYPED_S: i64 = 5 * 60;

pub struct Ntfy {
    /// Whoever knows it can read the alerts.
    url: String,
    /// Such as `auth=…`, or nothing.
    query: String,
    server: String,
    /// With the address, it makes the buttons' values, so neither alone gives them away.
    salt: String,
    /// Kept across a restart, or an old press of Pause would be obeyed again.
    last_seen: Option<String>,
}

#[derive(Deserialize)]
struct Seen {
    id: Option<String>,
    #[serde(default)]
    time: i64,
    #[serde(default)]
    message: String,
}

impl Ntfy {
    pub fn new(scheme: &str, rest: &str) -> Option<Self> {
        let (location, query) = rest.split_once('?').unwrap_or((rest, ""));
        let (authority, _topic) = location.trim_end_matches('/').split_once('/')?;
        let mut salt = [0; 16];
        getrandom::fill(&mut salt).ok()?;
        let topic = Self {
            url: format!("{scheme}://{}", location.trim_end_matches('/')),
            query: query.to_owned(),
            server: authority.rsplit('@').next()?.to_ascii_lowercase(),
            salt: hex(&salt),
            last_seen: None,
        };
        is_web_address(&topic.address("", "")).then_some(topic)
    }

    fn address(&self, path: &str, query: &str) -> String {
        let queries = Vec::from_iter([query, &self.query].into_iter().filter(|it| !it.is_empty()));
        let mark = if queries.is_empty() { "" } else { "?" };
        format!("{}{path}{mark}{}", self.url, queries.join("&"))
    }

    fn code(&self, verb: &str, alert: AlertId) -> String {
        hex(&digest(format!("{} {} {verb} {}", self.salt, self.url, alert.0))[..16])
    }

    /// The phone does not sign in for a button, so a protected topic's button carries the login.
    fn button(&self, label: &str, code: &str) -> Value {
        let (url, mut headers) = (self.address("", ""), json!({ "Priority": "1" }));
        let (scheme, rest) = url.split_once("://").unwrap_or_default();
        let login = rest.split('/').next().and_then(|authority| authority.rsplit_once('@'));
        if let Some((login, _)) = login {
            headers["Authorization"] = format!("Basic {}", BASE64_STANDARD.encode(login)).into();
        }
        let url = format!("{scheme}://{}", &rest[login.map_or(0, |(login, _)| login.len() + 1)..]);
        let body = format!("{label} {code}");
        json!({
            "action": "http", "label": label, "url": url, "method": "POST",
            "headers": headers, "body": body, "clear": true,
        })
    }

    fn message(&self, path: &str, note: &Note, priority: &str) -> Request {
        let body = note.body[..note.body.floor_char_boundary(MOST_BYTES)].to_owned();
        // ntfy would put the word "triggered" in place of an empty one.
        let body = if body.is_empty() { note.title.clone() } else { body };
        let request = Request::new("POST", self.address(path, ""), body);
        let request = request.with("Title", header_text(&note.title)).with("Priority", priority);
        let Tone::Ring(ring) = &note.tone else { return request };
        let (answer, pause) = &ring.buttons;
        let mut buttons = vec![self.button(answer, &self.code("answer", ring.alert))];
        buttons.extend(pause.iter().map(|it| self.button(it, &self.code("pause", ring.alert))));
        let request = request.with("Actions", ascii_json(&buttons.into()));
        if ring.kind.is_urgent() { request.with("Tags", "rotating_light") } else { request }
    }
}

impl Notifier for Ntfy {
    fn route(&self) -> &'static str {
        "ntfy"
    }

    fn post(&mut self, note: &Note, _: i64) -> Option<Request> {
        let request = match &note.tone {
            Tone::Needless => return None,
            Tone::Quiet => self.message("", note, "2"),
            Tone::Ring(_) => self.message("", note, "5"),
        };
        // A message that replaces another makes no sound, so only tries of one note share an id.
        // Other people's notes on this topic may have the same serial, but have another salt.
        let id = &self.code("note", AlertId(note.serial))[..20];
        Some(request.with("X-Sequence-ID", format!("lowcast-{id}")))
    }

    fn can_answer(&self) -> bool {
        true
    }

    fn listen(&mut self, _: i64) -> Option<Request> {
        let query = format!("poll=1&since={}", self.last_seen.as_deref().unwrap_or("all"));
        Some(Request::new("GET", self.address("/json", &query), String::new()))
    }

    /// A server allows a burst of 60 requests. This takes 8 of them, and leaves the rest for alerts.
    fn eager_s(&self, since_ring_s: i64) -> Option<i64> {
        (0..60).contains(&since_ring_s).then_some(3)
    }

    fn heard(&mut self, reply: &Reply, ringing: Option<AlertId>, now_s: i64) -> Vec<Response> {
        let lines = reply.body.split(|&byte| byte == b'\n').filter(|_| reply.status == 200);
        let seen =
            Vec::from_iter(lines.filter_map(|line| serde_json::from_slice::<Seen>(line).ok()));
        let last = seen.iter().rev().find_map(|it| it.id.clone());
        let is_id = |id: &String| id.bytes().all(|byte| byte.is_ascii_alphanumeric());
        self.last_seen = last.filter(is_id).or(self.last_seen.take());
        let codes =
            ringing.map(|alert| (alert, self.code("answer", alert), self.code("pause", alert)));
        let response = |Seen { message, time, .. }: &Seen| match &codes {
            Some((alert, code, _)) if message.contains(code) => Some(Response::Answer(*alert)),
            Some((_, _, code)) if message.contains(code) => {
                Some(Response::Pause(PAUSE_MINUTES, None))
            }
            _ => typed_pause(message).filter(|_| (now_s - time).abs() <= TYPED_S),
        };
        seen.iter().filter_map(response).collect()
    }

    fn dead_man(&self, name: &str, due: Option<(&Note, i64)>) -> Option<Request> {
        let path = format!("/lowcast-{name}");
        Some(match due {
            Some((note, minutes)) => {
                self.message(&path, note, "5").with("In", format!("{minutes}m"))
            }
            None => Request::new("DELETE", self.address(&path, ""), String::new()),
        })
    }

    fn metered_server(&self) -> Option<&str> {
        Some(&self.server)
    }

    fn memory(&self) -> Value {
        json!([self.salt, self.last_seen])
    }

    fn recall(&mut self, memory: Value) {
        if let Ok(known) = serde_json::from_value(memory) {
            (self.salt, self.last_seen) = known;
        }
    }
}

/// "pause 90" or "pause 90 Ana", typed in the app.
fn typed_pause(message: &str) -> Option<Response> {
    let message = message.trim().to_lowercase();
    let order = message.strip_prefix("pause ")?.trim();
    let (minutes, name) =
        order.split_once(' ').map_or((order, None), |(it, name)| (it, Some(name)));
    Some(Response::Pause(minutes.parse().ok()?, name.map(|name| name.trim().to_owned())))
}

/// A header holds only ASCII; ntfy reads the rest as RFC 2047 writes it.
fn header_text(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let encoded = String::from_iter(text.bytes().map(|byte| format!("={byte:02X}")));
    format!("=?UTF-8?Q?{encoded}?=")
}

fn ascii_json(value: &Value) -> String {
    value.to_string().encode_utf16().fold(String::new(), |mut text, unit| {
        match u8::try_from(unit).ok().filter(u8::is_ascii) {
            Some(byte) => text.push(byte.into()),
            None => _ = write!(text, "\\u{unit:04x}"),
        }
        text
    })
}
