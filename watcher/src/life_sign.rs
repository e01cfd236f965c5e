//! The sign of life: a ping to a monitor, or a message on ntfy that is put off again and again, and so
//! rings when the watcher dies.

use lowcast::Language;
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::live::{Fault, Reply};
use serde_json::Value;

use crate::budget::{Budget, USUAL_SIGN_S};
use crate::notify::{self, Note, Notifier, Tone};
use crate::web::Request;

const PING_S: i64 = 60;
const RETRY_S: i64 = 30;
/// How long after a missed sign the message rings.
pub(crate) const SLACK_MINUTES: i64 = 8;

pub(crate) enum Route {
    Ping(String),
    Delayed(Box<dyn Notifier>),
}

pub(crate) struct LifeSign {
    route: Route,
    /// Tells this watcher's delayed message from others'.
    key: String,
    names: Vec<String>,
    /// When the last was given or tried, and how long that holds.
    held: Option<(i64, i64)>,
    is_under_way: bool,
    is_failing: bool,
}

impl LifeSign {
    pub fn new(route: Route, key: String, names: Vec<String>) -> Self {
        Self { route, key, names, held: None, is_under_way: false, is_failing: false }
    }

    /// To be called only while all is in order.
    pub fn give(&mut self, budget: &Budget, language: Language, now_s: i64) -> Option<Request> {
        let holds = |(since_s, seconds)| (since_s..since_s + seconds).contains(&now_s);
        if self.is_under_way || self.held.is_some_and(holds) {
            return None;
        }
        let (request, seconds) = match &self.route {
            Route::Ping(url) => (Request::new("GET", url.clone(), String::new()), PING_S),
            Route::Delayed(notifier) => {
                let server = notifier.metered_server();
                let seconds = server.map_or(USUAL_SIGN_S, |server| budget.sign_s(server, now_s));
                // A watcher that starts again and again must not use up the day's messages.
                let left_s = budget.own.sign_due_s - now_s;
                if self.held.is_none() && seconds > USUAL_SIGN_S && (1..=seconds).contains(&left_s)
                {
                    self.held = Some((now_s, left_s));
                    return None;
                }
                let minutes = seconds / 60 + SLACK_MINUTES;
                let note = death_note(&self.names, minutes, language);
                (notifier.dead_man(&self.key, Some((&note, minutes)))?, seconds)
            }
        };
        (self.held, self.is_under_way) = (Some((now_s, seconds)), true);
        Some(request)
    }

    /// Gives what to say of a new failure.
    pub fn given(
        &mut self,
        outcome: &Result<Reply, Fault>,
        budget: &mut Budget,
        now_s: i64,
    ) -> Option<Message> {
        let route = match &self.route {
            Route::Ping(_) => "Ping",
            Route::Delayed(notifier) => notifier.route(),
        };
        let failure = notify::failure(route, outcome);
        match (&self.route, &failure, self.held) {
            (_, Some(_), _) => self.held = Some((now_s, RETRY_S)),
            (Route::Delayed(notifier), None, Some((since_s, seconds))) => {
                notifier.metered_server().inspect(|server| budget.spend(server, now_s));
                budget.own.sign_due_s = since_s + seconds;
            }
            _ => {}
        }
        self.is_under_way = false;
        let was_failing = std::mem::replace(&mut self.is_failing, failure.is_some());
        failure.filter(|_| !was_failing)
    }

    pub fn call_off(&self) -> Option<Request> {
        match &self.route {
            Route::Ping(_) => None,
            Route::Delayed(notifier) => notifier.dead_man(&self.key, None),
        }
    }
}

pub(crate) fn death_note(names: &[String], minutes: i64, language: Language) -> Note {
    let title = match names {
        [] => Message::new("watch-dead-title"),
        _ => Message::new("watch-dead-title-named")
            .with("names", Argument::List(names.iter().map(|name| name.as_str().into()).collect())),
    };
    let body = Message::new("watch-dead-body").with("minutes", minutes);
    let (title, body) = (title.text(language), body.text(language));
    Note { serial: 0, title, body, tone: Tone::Quiet, facts: Value::Null }
}
