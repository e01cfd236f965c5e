//! The routes to a carer. A notifier turns a note into a request and a reply into an answer, and sends
//! nothing itself. A new one is a file here, and its scheme in [`open`].

mod ntfy;
mod pushover;
mod webhook;

use lowcast::alerts::AlertKind;
use lowcast::internal::alerts::AlertId;
use lowcast::internal::catalogue::Message;
use lowcast::live::{Fault, Reply};
use serde_json::Value;

use crate::web::Request;

/// How long the button on a message about missing readings pauses for: a new sensor's warm-up.
pub const PAUSE_MINUTES: u32 = 120;

/// One message, in words.
#[derive(Clone)]
pub struct Note {
    /// The same at each try, so that a note sent twice can show once.
    pub serial: i64,
    pub title: String,
    pub body: String,
    pub tone: Tone,
    /// What a program that receives it may want to know.
    pub facts: Value,
}

#[derive(Clone)]
pub enum Tone {
    Ring(Ring),
    Quiet,
    /// A phone need not be told, though a program may want to be.
    Needless,
}

/// What is to wake someone.
#[derive(Clone)]
pub struct Ring {
    pub alert: AlertId,
    pub kind: AlertKind,
    pub is_repeat: bool,
    /// The words of the button that answers, and of the one that pauses if there is to be one.
    pub buttons: (String, Option<String>),
}

/// What a carer has said.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Response {
    Answer(AlertId),
    /// For that many minutes, and the person of that name if one is given.
    Pause(u32, Option<String>),
}

pub trait Notifier: Send {
    /// What messages call it. Its address is a secret.
    fn route(&self) -> &'static str;

    /// `None` where there is nothing to send.
    fn post(&mut self, note: &Note, now_s: i64) -> Option<Request>;

    /// Takes the reply to a post that succeeded.
    fn posted(&mut self, _note: &Note, _reply: &Reply, _now_s: i64) {}

    /// Whether a carer can answer this way.
    fn can_answer(&self) -> bool {
        false
    }

    /// The request that finds out whether they have. It is asked for often while an alert is ringing,
    /// and now and then otherwise.
    fn listen(&mut self, _now_s: i64) -> Option<Request> {
        None
    }

    /// The seconds between those requests, where it allows a quicker pace so soon after a first ring.
    fn eager_s(&self, _since_ring_s: i64) -> Option<i64> {
        None
    }

    /// No alert is waiting for an answer, so whatever rings by itself must stop.
    fn hush(&mut self) {}

    /// Whether it has something to do that should not wait, though nothing is ringing.
    fn is_busy(&self) -> bool {
        false
    }

    /// Takes the reply to [`listen`](Self::listen), whatever its status.
    fn heard(&mut self, _reply: &Reply, _ringing: Option<AlertId>, _now_s: i64) -> Vec<Response> {
        Vec::new()
    }

    /// Puts off a message that rings in that many minutes, or with `None` calls it off. `name` tells
    /// this watcher's from others'.
    fn dead_man(&self, _name: &str, _due: Option<(&Note, i64)>) -> Option<Request> {
        None
    }

    /// The server, where that counts the messages of a day.
    fn metered_server(&self) -> Option<&str> {
        None
    }

    /// What must outlast a restart. It holds no part of the address.
    fn memory(&self) -> Value {
        Value::Null
    }

    fn recall(&mut self, _memory: Value) {}
}

/// Reads an address, as Apprise writes them. The error does not repeat it.
pub fn open(address: &str) -> Result<Box<dyn Notifier>, Message> {
    fn boxed(notifier: impl Notifier + 'static) -> Box<dyn Notifier> {
        Box::new(notifier)
    }
    let (scheme, rest) = address.trim().split_once("://").unwrap_or_default();
    let notifier = match scheme.to_ascii_lowercase().as_str() {
        scheme @ ("http" | "https") => ntfy::Ntfy::new(scheme, rest).map(boxed),
        "pover" => pushover::Pushover::new(rest).map(boxed),
        "json" => webhook::Webhook::new("http", rest).map(boxed),
        "jsons" => webhook::Webhook::new("https", rest).map(boxed),
        _ => None,
    };
    notifier.ok_or(Message::new("watch-not-a-topic"))
}

/// A topic on that ntfy server whose name cannot be guessed.
pub fn new_topic(server: &str) -> anyhow::Result<String> {
    let mut name = [0; 12];
    getrandom::fill(&mut name).map_err(|error| anyhow::anyhow!("{error}"))?;
    Ok(format!("{}/lowcast-{}", server.trim_end_matches('/'), crate::hex(&name)))
}

/// Why a request to a notifier failed, or `None` where it did not.
pub fn failure(route: &str, outcome: &Result<Reply, Fault>) -> Option<Message> {
    let message = match outcome {
        Ok(reply) if (200..300).contains(&reply.status) => return None,
        Ok(reply) => Message::new("watch-post-refused").with("status", reply.status),
        Err(_) => Message::new("watch-post-unanswered"),
    };
    Some(message.with("route", route))
}

/// Whether it is an HTTP address with a host.
pub fn is_web_address(url: &str) -> bool {
    url.parse::<ureq::http::Uri>().is_ok_and(|uri| {
        matches!(uri.scheme_str(), Some("http" | "https"))
            && uri.host().is_some_and(|it| !it.is_empty())
    })
}
