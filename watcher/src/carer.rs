//! One carer of one person: their notifier, and how talking to it goes.

use lowcast::Language;
use lowcast::internal::alerts::{AlertId, Carer};
use lowcast::internal::catalogue::Message;
use lowcast::live::{Fault, Reply};

use crate::budget::Budget;
use crate::digest;
use crate::notify::{self, Note, Notifier, Response, Tone};
use crate::web::Request;

/// Pushover allows a question every five seconds, and ntfy.sh one every five in the long run.
const LISTEN_S: i64 = 7;
const IDLE_LISTEN_S: i64 = 60;

pub(crate) fn id_of(address: &str) -> Carer {
    // Within what JSON's readers keep exactly.
    Carer(digest(address)[..6].iter().fold(0, |id, &byte| id << 8 | u64::from(byte)))
}

pub(crate) enum Posting {
    Send(Request),
    Needless,
    /// For want of messages.
    Withheld,
}

pub(crate) struct Contact {
    pub id: Carer,
    pub notifier: Box<dyn Notifier>,
    rang_s: i64,
    /// When they were last told of an alert that was new to them.
    woken_s: i64,
    listened_s: Option<i64>,
    is_listening: bool,
    /// Whether posting and listening are failing, so that each is said once.
    is_failing: [bool; 2],
}

impl Contact {
    pub fn new(address: &str) -> Result<Self, Message> {
        Ok(Self {
            id: id_of(address),
            notifier: notify::open(address)?,
            rang_s: 0,
            woken_s: 0,
            listened_s: None,
            is_listening: false,
            is_failing: [false; 2],
        })
    }

    pub fn post(
        &mut self,
        mut note: Note,
        budget: &Budget,
        language: Language,
        now_s: i64,
    ) -> Posting {
        if let Some(server) = self.notifier.metered_server() {
            if !budget.admits(server, &note, self.rang_s, now_s) {
                let rings = matches!(note.tone, Tone::Ring(_));
                return if rings { Posting::Withheld } else { Posting::Needless };
            } else if budget.is_short(server, now_s) {
                note.body += &format!("\n{}", Message::new("watch-budget-short").text(language));
            }
        }
        self.notifier.post(&note, now_s).map_or(Posting::Needless, Posting::Send)
    }

    /// Tells whether it was delivered, and gives what to say of a new failure.
    pub fn posted(
        &mut self,
        note: &Note,
        outcome: &Result<Reply, Fault>,
        budget: &mut Budget,
        now_s: i64,
    ) -> (bool, Option<Message>) {
        let failure = notify::failure(self.notifier.route(), outcome);
        if let (Ok(reply), None) = (outcome, &failure) {
            self.notifier.metered_server().inspect(|server| budget.spend(server, now_s));
            self.notifier.posted(note, reply, now_s);
            if let Tone::Ring(ring) = &note.tone {
                self.rang_s = now_s;
                self.woken_s = if ring.is_repeat { self.woken_s } else { now_s };
            }
        }
        let was_failing = std::mem::replace(&mut self.is_failing[0], failure.is_some());
        (failure.is_none(), failure.filter(|_| !was_failing))
    }

    /// `crowd` is how many are listened to at once, and so share a server's patience.
    pub fn listen(&mut self, is_called: bool, crowd: (i64, i64), now_s: i64) -> Option<Request> {
        let every_s = if is_called || self.notifier.is_busy() {
            self.notifier.eager_s(now_s - self.woken_s).unwrap_or(LISTEN_S) * crowd.0.max(1)
        } else {
            IDLE_LISTEN_S.max(4 * LISTEN_S * crowd.1)
        };
        let listened_s = *self.listened_s.get_or_insert(now_s);
        if self.is_listening || (0..every_s).contains(&(now_s - listened_s)) {
            return None;
        }
        self.listened_s = Some(now_s);
        self.notifier.listen(now_s).inspect(|_| self.is_listening = true)
    }

    pub fn heard(
        &mut self,
        outcome: &Result<Reply, Fault>,
        ringing: Option<AlertId>,
        budget: &mut Budget,
        now_s: i64,
    ) -> (Vec<Response>, Option<Message>) {
        (self.is_listening, self.listened_s) = (false, Some(now_s));
        let heard = outcome.as_ref().map(|reply| self.notifier.heard(reply, ringing, now_s));
        let heard = heard.unwrap_or_default();
        // At home, the phone posts from this same address.
        for server in heard.iter().filter_map(|_| self.notifier.metered_server()) {
            budget.spend(server, now_s);
        }
        let failure = notify::failure(self.notifier.route(), outcome);
        let was_failing = std::mem::replace(&mut self.is_failing[1], failure.is_some());
        (heard, failure.filter(|_| !was_failing))
    }
}
