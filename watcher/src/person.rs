//! One person, watched: their follower, their carers and their stored state.

use anyhow::{Result, anyhow};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::alerts::AlertState;
use lowcast::follow::{Follower, LiveStatus};
use lowcast::glucose::Unit;
use lowcast::internal::alerts::{Effect, Event, Letter};
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{fault_words, reading_words, remark_words};
use lowcast::live::{Fault, Feed, Next, Reply};

use crate::budget::Budget;
use crate::carer::{Contact, Posting, id_of};
use crate::greeting::Greeting;
use crate::lines;
use crate::notify::{Note, Response};
use crate::plan::{Care, Person, Schedule, care_at};
use crate::store::{Kept, Unsent, person_file};
use crate::watcher::{Errand, Output, Ticket};
use crate::web::Request;

const UNSENT_RETRY_S: i64 = 60;

/// What all the people of a watcher share.
pub(crate) struct Shared {
    pub budget: Budget,
    pub language: Language,
    pub prints_json: bool,
    pub outputs: Vec<Output>,
}

pub(crate) struct Watched {
    place: usize,
    pub name: Option<String>,
    key: String,
    unit: Option<Unit>,
    zone: TimeZone,
    usual: Care,
    schedules: Vec<Schedule>,
    care: Option<usize>,
    pub follower: Follower,
    pub contacts: Vec<Contact>,
    is_fetching: bool,
    shown: Option<LiveStatus>,
    greeting: Greeting,
    unsent: Vec<Unsent>,
    unsent_tried_s: Option<i64>,
    stored: Option<Kept>,
}

impl Watched {
    pub fn new(
        place: usize,
        person: Person,
        mut kept: Kept,
        greeting: Greeting,
        language: Language,
    ) -> Result<Self> {
        let mut contacts: Vec<Contact> = Vec::new();
        for care in person.cares() {
            care.settings
                .check(&person.forecaster)
                .map_err(|it| anyhow!("{}", it.message(language)))?;
        }
        for address in person.carers() {
            let mut contact = Contact::new(&address).map_err(|it| anyhow!(it.text(language)))?;
            contact.notifier.recall(kept.notifiers.remove(&contact.id.0).unwrap_or_default());
            contacts.push(contact);
        }
        let Person { name, site, feed, forecaster, unit, zone, usual, schedules, key } = person;
        let mut follower =
            Follower::new(Feed::new(site, feed)?, forecaster, usual.settings.clone())?;
        kept.alarm
            .resume(&Vec::from_iter(contacts.iter().map(|it| it.id)), !kept.unsent.is_empty());
        *follower.alarm() = kept.alarm;
        Ok(Self {
            place,
            name,
            key,
            unit,
            zone,
            usual,
            schedules,
            care: None,
            follower,
            contacts,
            is_fetching: false,
            shown: None,
            greeting,
            unsent: kept.unsent,
            unsent_tried_s: None,
            stored: None,
        })
    }

    /// `crowd` is how many carers in all have been rung and not answered, and how many there are.
    pub fn tick(&mut self, shared: &mut Shared, crowd: (i64, i64), now_s: i64) {
        self.keep_to_schedule(shared, now_s);
        let mut requests = Vec::new();
        if let Some(status) = self.follower.status(now_s) {
            self.show(&status, shared);
            self.post_letters(&status, shared, &mut requests, now_s);
            self.post_unsent(shared, &mut requests, now_s);
            requests.extend(self.greet(&status, shared, now_s));
            self.shown = Some(status);
        }
        // After the status, which waits for no request that is only about to be made.
        if !self.is_fetching
            && let Next::Get { url } = self.follower.next(now_s)
        {
            self.is_fetching = true;
            requests.push((Errand::Site, Request::of_site(url)));
        }
        let is_ringing = self.is_ringing();
        let called = self.follower.alarm().called();
        for (carer, contact) in
            self.contacts.iter_mut().enumerate().filter(|_| self.shown.is_some())
        {
            if !is_ringing {
                contact.notifier.hush();
            }
            let request = contact.listen(called.contains(&contact.id), crowd, now_s);
            requests.extend(request.map(|it| (Errand::Listen(carer), it)));
        }
        // Stored before anything is sent, so that a restart knows the alert that a button names.
        self.store(shared);
        let ticket = |errand| Ticket::of_person(self.place, errand);
        shared
            .outputs
            .extend(requests.into_iter().map(|(errand, it)| Output::Send(ticket(errand), it)));
    }

    fn is_ringing(&mut self) -> bool {
        self.follower.alarm().ringing().is_some()
    }

    /// An alert is ringing, or a low that was answered goes on.
    pub fn needs_watching(&mut self) -> bool {
        self.is_ringing() || self.follower.alarm().state() == AlertState::Low
    }

    pub fn receive(
        &mut self,
        errand: Errand,
        outcome: Result<Reply, Fault>,
        shared: &mut Shared,
        now_s: i64,
    ) {
        match errand {
            Errand::Site => {
                self.is_fetching = false;
                self.follower.receive(outcome, now_s);
            }
            Errand::Post(carer, letter, note) => {
                let contact = &mut self.contacts[carer];
                let (is_delivered, failure) =
                    contact.posted(&note, &outcome, &mut shared.budget, now_s);
                let (id, wait_s) = (contact.id, outcome.ok().and_then(|reply| reply.retry_after_s));
                self.complain(failure, Message::new("watch-post-retrying"), shared);
                match (letter, is_delivered) {
                    (Some(letter), true) => self.follower.step(Event::Delivered(id, letter), now_s),
                    (Some(letter), false) => {
                        self.follower.step(Event::Undelivered(id, letter, wait_s), now_s)
                    }
                    (None, true) => self.unsent.clear(),
                    (None, false) => {}
                }
            }
            Errand::Greet(carer, note) => {
                let (is_delivered, failure) =
                    self.contacts[carer].posted(&note, &outcome, &mut shared.budget, now_s);
                self.complain(failure, Message::new("watch-post-retrying"), shared);
                if is_delivered {
                    self.greeting = Greeting::Done;
                }
            }
            Errand::Listen(carer) => {
                let ringing = self.follower.alarm().ringing().map(|(id, _)| id);
                let (responses, failure) =
                    self.contacts[carer].heard(&outcome, ringing, &mut shared.budget, now_s);
                self.complain(failure, Message::new("watch-listen-failed"), shared);
                let own_name = self.name.as_ref().map(|name| name.to_lowercase());
                for response in responses {
                    match response {
                        Response::Answer(id) => self.follower.step(Event::Answer(id), now_s),
                        Response::Pause(_, Some(name)) if own_name.as_ref() != Some(&name) => {}
                        Response::Pause(minutes, _) => self.follower.pause(minutes, now_s),
                    }
                }
            }
        }
    }

    /// The quiet word that the watcher was stopped on purpose, for the carer who is first now.
    pub fn farewell(&mut self, language: Language, now_s: i64) -> Option<Request> {
        let (title, body) =
            (Message::new("watch-stopped-title"), Message::new("watch-stopped-body"));
        let note = lines::aside(
            "stopped",
            self.name.as_deref(),
            title,
            body.text(language),
            language,
            now_s,
        );
        let first = self.first_carer()?;
        self.contacts[first].notifier.post(&note, now_s)
    }

    /// The same for its start.
    fn greet(
        &mut self,
        status: &LiveStatus,
        shared: &Shared,
        now_s: i64,
    ) -> Option<(Errand, Request)> {
        let first = self.first_carer().filter(|_| self.greeting.take_turn(status, now_s))?;
        let (voice, title) = (self.voice(status, shared), Message::new("watch-running-title"));
        let body =
            Message::new("watch-running-body").with("reading", voice.say(&reading_words(status)?));
        let (name, language) = (self.name.as_deref(), shared.language);
        let note = lines::aside("started", name, title, body.text(language), language, now_s);
        match self.contacts[first].post(note.clone(), &shared.budget, language, now_s) {
            Posting::Send(request) => Some((Errand::Greet(first, Box::new(note)), request)),
            Posting::Needless | Posting::Withheld => {
                self.greeting = Greeting::Done;
                None
            }
        }
    }

    fn first_carer(&mut self) -> Option<usize> {
        let first = *self.follower.policy().carers.first()?;
        self.contacts.iter().position(|contact| contact.id == first)
    }

    fn keep_to_schedule(&mut self, shared: &mut Shared, now_s: i64) {
        let place = care_at(&self.schedules, &self.zone, now_s);
        if self.care.replace(place) == Some(place) {
            return;
        }
        let care = place.checked_sub(1).map_or(&self.usual, |place| &self.schedules[place].care);
        // Each was checked at the start. Should one fail all the same, the limits before it still ring.
        if let Err(error) = self.follower.change_settings(care.settings.clone()) {
            self.say(error.message(shared.language).to_owned(), shared);
        }
        let policy = self.follower.policy();
        policy.carers = care.carers.iter().map(|address| id_of(address)).collect();
        policy.escalate_minutes = care.escalate_minutes.unwrap_or(policy.escalate_minutes);
        policy.escalate_urgent_minutes =
            care.escalate_urgent_minutes.unwrap_or(policy.escalate_urgent_minutes);
    }

    fn voice(&self, status: &LiveStatus, shared: &Shared) -> Voice {
        Voice { language: shared.language, unit: self.unit.unwrap_or(status.unit) }
    }

    /// A line for each new reading, state, ring or answer, and a message for each new fault or remark.
    fn show(&self, status: &LiveStatus, shared: &mut Shared) {
        let (voice, shown) = (self.voice(status, shared), self.shown.as_ref());
        if let Some(fault) =
            status.fault.filter(|_| shown.is_none_or(|old| old.fault != status.fault))
        {
            self.say(voice.say(&fault_words(fault)), shared);
        }
        for &remark in &status.remarks {
            if shown.is_none_or(|old| old.remarks.iter().all(|known| known.kind != remark.kind)) {
                self.say(voice.say(&remark_words(remark)), shared);
            }
        }
        let gist = |it: &LiveStatus| {
            (it.state, it.reading, it.is_fresh, it.trouble, it.awaits_answer, it.paused_s.is_some())
        };
        if status.rings || shown.is_none_or(|old| gist(old) != gist(status)) {
            shared.outputs.push(Output::Line(match shared.prints_json {
                true => lines::json(status, self.name.as_deref()),
                false => self.named(lines::text(status, voice), shared),
            }));
        }
    }

    fn post_letters(
        &mut self,
        status: &LiveStatus,
        shared: &Shared,
        requests: &mut Vec<(Errand, Request)>,
        now_s: i64,
    ) {
        let voice = self.voice(status, shared);
        // An outcome that is known at once may call the next carer.
        let mut letters = self.follower.take_letters();
        while let Some(Effect::Tell(id, letter)) = letters.pop() {
            let Some(carer) = self.contacts.iter().position(|contact| contact.id == id) else {
                continue;
            };
            let note = lines::note(letter, status, self.name.as_deref(), voice);
            match self.contacts[carer].post(note.clone(), &shared.budget, shared.language, now_s) {
                Posting::Send(request) => requests.push((post(carer, Some(letter), note), request)),
                Posting::Needless => self.follower.step(Event::Delivered(id, letter), now_s),
                Posting::Withheld => {
                    self.follower.step(Event::Undelivered(id, letter, None), now_s)
                }
            }
            letters.extend(self.follower.take_letters());
        }
    }

    /// Release 0.1 kept only their words. One that is still true rings anew, and the rest go quietly.
    fn post_unsent(&mut self, shared: &Shared, requests: &mut Vec<(Errand, Request)>, now_s: i64) {
        if self.shown.is_none() && self.is_ringing() {
            self.unsent.pop();
        }
        let has_tried =
            self.unsent_tried_s.is_some_and(|at_s| (now_s - at_s).abs() < UNSENT_RETRY_S);
        let Some(first) =
            self.contacts.first_mut().filter(|_| !self.unsent.is_empty() && !has_tried)
        else {
            return;
        };
        self.unsent_tried_s = Some(now_s);
        let bodies =
            Vec::from_iter(self.unsent.iter().map(|it| format!("{}\n{}", it.title, it.body)));
        let title = Message::new("watch-unsent-title");
        let note = lines::aside(
            "past",
            self.name.as_deref(),
            title,
            bodies.join("\n\n"),
            shared.language,
            now_s,
        );
        requests.extend(first.notifier.post(&note, now_s).map(|it| (post(0, None, note), it)));
    }

    /// Only what has changed is written, which spares a small board's memory card.
    fn store(&mut self, shared: &mut Shared) {
        let kept = Kept {
            alarm: self.follower.alarm().clone(),
            notifiers: self.contacts.iter().map(|it| (it.id.0, it.notifier.memory())).collect(),
            unsent: self.unsent.clone(),
            name: self.name.clone(),
        };
        if self.stored.as_ref() != Some(&kept) {
            let bytes = serde_json::to_vec(&kept).unwrap_or_default();
            shared.outputs.push(Output::Store(person_file(&self.key), bytes));
            self.stored = Some(kept);
        }
    }

    fn named(&self, text: String, shared: &Shared) -> String {
        match &self.name {
            Some(name) => lines::titled(Some(name), text, shared.language),
            None => text,
        }
    }

    fn say(&self, text: String, shared: &mut Shared) {
        shared.outputs.push(Output::Remark(self.named(text, shared)));
    }

    fn complain(&self, failure: Option<Message>, upshot: Message, shared: &mut Shared) {
        if let Some(failure) = failure {
            self.say([failure, upshot].map(|it| it.text(shared.language)).join(" "), shared);
        }
    }
}

fn post(carer: usize, letter: Option<Letter>, note: Note) -> Errand {
    Errand::Post(carer, letter, Box::new(note))
}
