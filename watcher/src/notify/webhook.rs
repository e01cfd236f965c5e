//! A JSON webhook, for Home Assistant or a siren. It has the fields that Apprise sends, and the facts.

use serde_json::json;

use super::{Note, Notifier, Tone, is_web_address};
use crate::web::Request;

pub struct Webhook(String);

impl Webhook {
    pub fn new(scheme: &str, rest: &str) -> Option<Self> {
        Some(format!("{scheme}://{rest}")).filter(|url| is_web_address(url)).map(Self)
    }
}

impl Notifier for Webhook {
    fn route(&self) -> &'static str {
        "Webhook"
    }

    fn post(&mut self, note: &Note, _: i64) -> Option<Request> {
        let kind = match &note.tone {
            Tone::Ring(ring) if ring.kind.is_urgent() => "failure",
            Tone::Ring(_) => "warning",
            Tone::Quiet | Tone::Needless => "info",
        };
        let mut body = json!({
            "version": "1.0", "title": note.title, "message": note.body, "type": kind,
            "attachments": [], "rings": matches!(note.tone, Tone::Ring(_)),
        });
        body.as_object_mut()?.extend(note.facts.as_object().cloned().unwrap_or_default());
        let request = Request::new("POST", self.0.clone(), body.to_string());
        Some(request.with("Content-Type", "application/json"))
    }
}
