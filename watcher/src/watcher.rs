//! Everyone who is watched, as a machine: inputs and the time go in, and outputs come out.

use anyhow::{Result, ensure};
use lowcast::internal::alerts::Letter;
use lowcast::internal::catalogue::Message;
use lowcast::live::{Fault, Reply};

use crate::budget::{Budget, Ledger};
use crate::greeting::Greeting;
use crate::life_sign::{LifeSign, Route};
use crate::notify::{self, Note};
use crate::person::{Shared, Watched};
use crate::plan::{Person, Plan};
use crate::store::{Kept, ledger_file};
use crate::web::Request;

/// Says what a request was for, when its outcome comes back.
pub struct Ticket(Option<(usize, Errand)>);

impl Ticket {
    pub(crate) fn of_person(place: usize, errand: Errand) -> Self {
        Self(Some((place, errand)))
    }
}

/// A carer is named by their place among the person's.
pub(crate) enum Errand {
    Site,
    Post(usize, Option<Letter>, Box<Note>),
    Greet(usize, Box<Note>),
    Listen(usize),
}

pub enum Input {
    Outcome(Ticket, Result<Reply, Fault>),
    /// For the person at that place, until that second.
    Pause(usize, i64),
    /// What the other watchers on this machine have posted.
    Ledgers(Vec<Ledger>),
    Time,
}

pub enum Output {
    /// Its outcome must come back, however it ends.
    Send(Ticket, Request),
    /// For standard output.
    Line(String),
    /// For standard error.
    Remark(String),
    /// A file's name and its new contents.
    Store(String, Vec<u8>),
}

/// What is left to do at a stop on purpose, in this order.
pub struct Farewell {
    /// A file's name and its new contents.
    pub ledger: (String, Vec<u8>),
    pub notes: Vec<Request>,
    /// Calls off the message for a dead watcher. It is sent only if every note has arrived, and there is
    /// none while an alert is ringing.
    pub call_off: Option<Request>,
}

pub struct Watcher {
    people: Vec<Watched>,
    shared: Shared,
    life_sign: Option<LifeSign>,
    key: String,
    stored: Ledger,
    is_short: bool,
    ticked_s: Option<i64>,
}

impl Watcher {
    /// `kept` is each person's stored state, in order. Every setting is checked here.
    pub fn new(plan: Plan, kept: Vec<Kept>, ledger: Ledger) -> Result<Self> {
        let language = plan.language;
        let refusal = Message::new("watch-not-a-ping");
        ensure!(plan.ping.as_deref().is_none_or(notify::is_web_address), refusal.text(language));
        let key = plan.people.first().map(|person| person.key.clone()).unwrap_or_default();
        let names = plan.people.iter().filter_map(|person| person.name.clone()).collect();
        let addresses = Vec::from_iter(plan.people.iter().flat_map(Person::carers));
        let mut notifiers = addresses.iter().filter_map(|address| notify::open(address).ok());
        let delayed = notifiers.find(|notifier| notifier.dead_man(&key, None).is_some());
        let route = plan.ping.map(Route::Ping).or(delayed.map(Route::Delayed));
        let started = plan
            .people
            .iter()
            .map(|it| Message::new("watch-started").with("site", it.site.to_string()));
        let is_unwatched = route.is_none() && !addresses.is_empty();
        let remarks = started.chain(is_unwatched.then(|| Message::new("watch-no-sign-of-life")));
        let outputs = remarks.map(|message| Output::Remark(message.text(language))).collect();
        let people = plan.people.into_iter().zip(kept).enumerate();
        let people = people.map(|(place, (person, kept))| {
            let last_reading_s = kept.alarm.last_reading_s().filter(|_| !ledger.was_stopped);
            let greeting =
                if plan.tells_start { Greeting::new(last_reading_s) } else { Greeting::Done };
            Watched::new(place, person, kept, greeting, language)
        });
        let mut budget = Budget::new(plan.daily_messages, ledger.clone());
        budget.own.was_stopped = false;
        Ok(Self {
            people: people.collect::<Result<_>>()?,
            shared: Shared { budget, language, prints_json: plan.prints_json, outputs },
            life_sign: route.map(|route| LifeSign::new(route, key.clone(), names)),
            key,
            stored: ledger,
            is_short: false,
            ticked_s: None,
        })
    }

    /// Call it with [`Input::Time`] about once a second. `now_s` is this machine's, in Unix seconds.
    pub fn step(&mut self, input: Input, now_s: i64) -> Vec<Output> {
        let concerned = self.take(input, now_s);
        let is_new_second = self.ticked_s.replace(now_s) != Some(now_s);
        let mut crowd = (0, 0);
        for person in &mut self.people {
            let called = person.follower.alarm().called();
            for contact in person.contacts.iter().filter(|it| it.notifier.can_answer()) {
                crowd = (crowd.0 + i64::from(called.contains(&contact.id)), crowd.1 + 1);
            }
        }
        for (place, person) in self.people.iter_mut().enumerate() {
            if is_new_second || concerned == Some(place) {
                person.tick(&mut self.shared, crowd, now_s);
            }
        }
        self.give_sign_of_life(now_s);
        self.mind_the_budget(now_s);
        std::mem::take(&mut self.shared.outputs)
    }

    /// For a stop on purpose.
    pub fn stop(mut self, now_s: i64) -> Farewell {
        let language = self.shared.language;
        let is_calm = !self.people.iter_mut().any(Watched::needs_watching);
        let notes = self.people.iter_mut().filter_map(|person| person.farewell(language, now_s));
        // The next start must set the message for a dead watcher again, however short the day is.
        (self.stored.sign_due_s, self.stored.was_stopped) = (0, true);
        Farewell {
            notes: notes.collect(),
            call_off: self.life_sign.as_ref().filter(|_| is_calm).and_then(LifeSign::call_off),
            ledger: (ledger_file(&self.key), serde_json::to_vec(&self.stored).unwrap_or_default()),
        }
    }

    /// Gives the place of the person whom it concerns.
    fn take(&mut self, input: Input, now_s: i64) -> Option<usize> {
        match input {
            Input::Outcome(Ticket(Some((place, errand))), outcome) => {
                self.people[place].receive(errand, outcome, &mut self.shared, now_s);
                return Some(place);
            }
            Input::Pause(place, until_s) => {
                let minutes = u32::try_from((until_s - now_s + 30) / 60).unwrap_or(0);
                self.people[place].follower.pause(minutes, now_s);
                return Some(place);
            }
            Input::Outcome(Ticket(None), outcome) => {
                let failure =
                    self.life_sign.as_mut()?.given(&outcome, &mut self.shared.budget, now_s)?;
                self.shared.outputs.push(Output::Remark(failure.text(self.shared.language)));
            }
            Input::Ledgers(others) => self.shared.budget.others = others,
            Input::Time => {}
        }
        None
    }

    /// One sign for all, and only while each person's alarm is in order.
    fn give_sign_of_life(&mut self, now_s: i64) {
        if self.people.iter_mut().all(|person| person.follower.alarm().is_in_order())
            && let Some(sign) = &mut self.life_sign
            && let Some(request) = sign.give(&self.shared.budget, self.shared.language, now_s)
        {
            self.shared.outputs.push(Output::Send(Ticket(None), request));
        }
    }

    fn mind_the_budget(&mut self, now_s: i64) {
        let Shared { budget, outputs, language, .. } = &mut self.shared;
        if budget.own != self.stored {
            self.stored = budget.own.clone();
            let bytes = serde_json::to_vec(&self.stored).unwrap_or_default();
            outputs.push(Output::Store(ledger_file(&self.key), bytes));
        }
        let contacts = self.people.iter().flat_map(|person| &person.contacts);
        let mut servers = contacts.filter_map(|contact| contact.notifier.metered_server());
        let is_short = servers.any(|server| budget.is_short(server, now_s));
        if !std::mem::replace(&mut self.is_short, is_short) && is_short {
            outputs.push(Output::Remark(Message::new("watch-budget-short").text(*language)));
        }
    }
}
