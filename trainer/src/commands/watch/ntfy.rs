//! Alerts posted to an ntfy topic, and the delayed message that rings if they stop.

use std::collections::VecDeque;
use std::fmt::Write;

use anyhow::{Result, ensure};
use jiff::Timestamp;
use lowcast::Language;
use lowcast::internal::catalogue::Message;
use serde::{Deserialize, Serialize};
use ureq::Agent;
use ureq::http::Uri;

use super::lines::tell;
use crate::web::{self, now_s};

/// 144 posts a day, which leaves room for alerts in ntfy.sh's 250.
const RENEW_EVERY_S: i64 = 10 * 60;
const DEATH_DELAY_MINUTES: i64 = 20;
const LONGEST_RETRY_S: i64 = 60;
const LONGEST_ASKED_WAIT_S: i64 = 5 * 60;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    /// ntfy replaces a message of the same id, so a post that is tried twice shows once.
    id: String,
    title: String,
    body: String,
}

impl Notice {
    pub fn new(title: String, body: String) -> Self {
        Self { id: format!("lowcast-{}", Timestamp::now().as_microsecond()), title, body }
    }
}

pub struct Failure {
    /// `None` where the server did not answer.
    status: Option<u16>,
    retry_after_s: Option<u32>,
}

impl Failure {
    pub fn text(&self, language: Language) -> String {
        match self.status {
            Some(status) => Message::new("watch-post-refused").with("status", status),
            None => Message::new("watch-post-unanswered"),
        }
        .text(language)
    }
}

pub struct Topic {
    agent: Agent,
    /// Whoever knows it can read the alerts, so it is never printed.
    url: String,
    /// Such as `?auth=…`, or nothing.
    query: String,
    language: Language,
    failures: u32,
    /// When the last failure or renewal was, and how long it holds.
    pause: (i64, i64),
    renewed: (i64, i64),
}

/// False too after the clock was set back.
fn holds((since_s, seconds): (i64, i64)) -> bool {
    (since_s..since_s + seconds).contains(&now_s())
}

impl Topic {
    pub fn new(address: &str, language: Language) -> Result<Self> {
        let (url, query) = address.split_at(address.find('?').unwrap_or(address.len()));
        let url = url.trim_end_matches('/').to_owned();
        let names_a_topic =
            |uri: Uri| matches!(uri.scheme_str(), Some("http" | "https")) && uri.path().len() > 1;
        let refusal = Message::new("watch-not-a-topic");
        ensure!(url.parse().is_ok_and(names_a_topic), "{}", refusal.text(language));
        let (agent, query) = (web::agent(&url)?, query.to_owned());
        Ok(Self { agent, url, query, language, failures: 0, pause: (0, 0), renewed: (0, 0) })
    }

    pub fn post(&self, notice: &Notice) -> Result<(), Failure> {
        self.send("", ("X-Sequence-ID", &notice.id), &notice.title, &notice.body)
    }

    /// For a new alert, which is tried at once whatever failed before.
    pub fn end_pause(&mut self) {
        self.pause = (0, 0);
    }

    /// Posts what is unsent, in order. Only then is the delayed message put off again, so that a
    /// watcher whose alerts do not get through counts as dead.
    pub fn deliver(&mut self, unsent: &mut VecDeque<Notice>, watcher: &str) {
        if holds(self.pause) {
            return;
        }
        let outcome = match unsent.front() {
            Some(notice) => self.post(notice).map(|()| drop(unsent.pop_front())),
            None if holds(self.renewed) => return,
            None => self.renew(watcher).map(|()| self.renewed = (now_s(), RENEW_EVERY_S)),
        };
        let Err(failure) = outcome else { return self.failures = 0 };
        if self.failures == 0 {
            let retrying = Message::new("watch-post-retrying").text(self.language);
            tell(&format!("{} {retrying}", failure.text(self.language)));
        }
        let least_s = if failure.status == Some(429) { 10 } else { 2 };
        let asked_s = failure.retry_after_s.map_or(0, i64::from).min(LONGEST_ASKED_WAIT_S);
        self.pause = (now_s(), (least_s << self.failures.min(8)).min(LONGEST_RETRY_S).max(asked_s));
        self.failures = self.failures.saturating_add(1);
    }

    fn renew(&self, watcher: &str) -> Result<(), Failure> {
        let title = Message::new("watch-dead-title").text(self.language);
        let body = Message::new("watch-dead-body").with("minutes", DEATH_DELAY_MINUTES);
        let delay = format!("{DEATH_DELAY_MINUTES}m");
        self.send(&format!("/lowcast-{watcher}"), ("In", &delay), &title, &body.text(self.language))
    }

    fn send(&self, path: &str, own: (&str, &str), title: &str, body: &str) -> Result<(), Failure> {
        let request = self.agent.post(format!("{}{path}{}", self.url, self.query));
        let request = request.header("Title", header_text(title)).header("Priority", "5");
        match web::read(request.header(own.0, own.1).send(body)) {
            Ok(reply) if (200..300).contains(&reply.status) => Ok(()),
            Ok(reply) => {
                Err(Failure { status: Some(reply.status), retry_after_s: reply.retry_after_s })
            }
            Err(_) => Err(Failure { status: None, retry_after_s: None }),
        }
    }
}

/// A header holds only ASCII; ntfy reads the rest as RFC 2047 writes it.
fn header_text(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    text.bytes().fold("=?UTF-8?Q?".to_owned(), |mut encoded, byte| {
        let _ = write!(encoded, "={byte:02X}");
        encoded
    }) + "?="
}
