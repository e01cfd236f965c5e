//! Trying the routes before they are needed. The drill passes only when its alerts are answered.

use std::thread;
use std::time::Duration;

use anyhow::{Result, anyhow, bail, ensure};
use lowcast::alerts::{Alarm, AlertKind};
use lowcast::internal::alerts::{AlertId, Carer, Effect, Event, Policy, Signs};
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::{Language, Moment, Reading};

use crate::life_sign::death_note;
use crate::notify::{self, Note, Notifier, Response, Ring, Tone};
use crate::plan::{Person, Plan};
use crate::web::{Client, Request, now_s};
use crate::{lines, talk};

pub const WAIT_MINUTES: u32 = 5;
/// As often as the notifiers may be asked in the long run.
const LISTEN_S: i64 = 5;

pub struct Drill {
    /// In the order in which they are rung.
    phones: Vec<Box<dyn Notifier>>,
    /// Whose they are, where that is known.
    owners: Vec<String>,
    name: Option<String>,
    client: Client,
    language: Language,
}

impl Drill {
    pub fn new(addresses: &[String], name: Option<&str>, language: Language) -> Result<Self> {
        ensure!(!addresses.is_empty(), Message::new("watch-not-a-topic").text(language));
        let phones = addresses.iter().map(|address| notify::open(address));
        let phones = phones.collect::<Result<_, _>>().map_err(|it| anyhow!(it.text(language)))?;
        Ok(Self {
            phones,
            owners: Vec::new(),
            name: name.map(str::to_owned),
            client: Client::new()?,
            language,
        })
    }

    /// One for each order of carers in a household.
    pub fn all(plan: &Plan) -> Result<Vec<Self>> {
        let mut orders: Vec<Vec<String>> = Vec::new();
        for order in plan.people.iter().map(Person::carers) {
            orders.extend((!orders.contains(&order)).then_some(order));
        }
        let drill = |order: &Vec<String>| {
            let people = plan.people.iter().filter(|person| person.carers() == *order);
            let names =
                Argument::List(people.filter_map(|it| Some(it.name.as_deref()?.into())).collect());
            let drill = Self::new(order, Some(&names.text(plan.language)), plan.language)?;
            Ok(drill.with_owners(plan.names_of(order)))
        };
        orders.iter().map(drill).collect()
    }

    #[must_use]
    pub fn with_owners(self, owners: Vec<String>) -> Self {
        Self { owners, ..self }
    }

    /// Posts one alert to each, and fails if any cannot be reached.
    pub fn post_once(mut self) -> Result<()> {
        // A warning, which Pushover repeats only once.
        let note = self.test_note(now_s(), Some((AlertId(now_s()), AlertKind::Warning)));
        (0..self.phones.len()).try_for_each(|phone| self.post(phone, &note))?;
        self.say(Message::new("watch-test-sent"));
        Ok(())
    }

    /// Each phone alone, then the escalation, then the message for a dead watcher.
    pub fn run(mut self, wait_minutes: u32, tries_dead_man: bool) -> Result<()> {
        let (all, wait_s) = (0..self.phones.len(), i64::from(wait_minutes) * 60);
        for phone in all.clone() {
            let lock = Message::new("drill-lock").with("route", self.phones[phone].route());
            self.pause_for(lock.with("number", self.label(phone)))?;
            self.ring(&[phone], wait_s)?;
        }
        if let Some(last) = all.clone().skip(1).rfind(|&phone| self.phones[phone].can_answer()) {
            let escalation = Message::new("drill-escalation").with("first", self.label(0));
            self.pause_for(escalation.with("number", self.label(last)))?;
            self.ring(&Vec::from_iter(0..=last), wait_s + 60 * last as i64)?;
        }
        let delayed = all.into_iter().find(|&it| self.phones[it].dead_man("", None).is_some());
        match delayed.filter(|_| tries_dead_man) {
            Some(phone) => self.try_dead_man(phone, wait_s + 60)?,
            None if tries_dead_man => self.say(Message::new("watch-no-sign-of-life")),
            None => {}
        }
        self.say(Message::new("drill-passed"));
        Ok(())
    }

    /// The real alarm, given an urgent low, until the last of those phones answers.
    fn ring(&mut self, phones: &[usize], wait_s: i64) -> Result<()> {
        let carers = phones.iter().map(|&phone| Carer(phone as u64)).collect();
        let policy = Policy { carers, escalate_urgent_minutes: 1, ..Policy::default() };
        let (mut alarm, last, start_s) = (Alarm::default(), phones[phones.len() - 1], now_s());
        let low = Reading { time: Moment::new(start_s, 0), mg_dl: 50 };
        let mut events = vec![Event::Reading(Signs::new(&[low], 70, &|_| None))];
        let can_answer = self.phones[last].can_answer();
        (can_answer && phones.len() == 1).then(|| self.say(Message::new("drill-waiting")));
        let is_answered = loop {
            while let Some(event) = events.pop() {
                for effect in alarm.step(event, &policy, now_s()) {
                    let Effect::Tell(carer, letter) = effect else { continue };
                    let note = self.test_note(letter.serial, Some((letter.alert, letter.kind)));
                    self.post(carer.0 as usize, &note)?;
                    events.push(Event::Delivered(carer, letter));
                }
            }
            self.wait_to_listen(last, start_s + 60 * (phones.len() as i64 - 1));
            let alert = alarm.ringing().map(|(alert, _)| alert).unwrap_or_default();
            let is_answered = self.has_answered(last, alert)?;
            if is_answered || !can_answer || now_s() - start_s >= wait_s {
                break is_answered;
            }
            events.push(Event::Time);
        };
        phones.iter().try_for_each(|&phone| self.hush(phone))?;
        self.conclude(last, is_answered)
    }

    fn try_dead_man(&mut self, phone: usize, wait_s: i64) -> Result<()> {
        eprintln!();
        self.say(Message::new("drill-dead").with("number", self.label(phone)));
        let (start_s, names) = (now_s(), Vec::from_iter(self.name.clone()));
        let test = self.test_note(start_s, Some((AlertId(-start_s), AlertKind::Silence)));
        let note = Note { title: death_note(&names, 1, self.language).title, ..test };
        let request = self.phones[phone].dead_man("drill", Some((&note, 1)));
        request.map_or(Ok(()), |request| self.send(phone, &request).map(drop))?;
        let mut is_answered = false;
        while !is_answered && now_s() - start_s < wait_s {
            self.wait_to_listen(phone, start_s + 60);
            is_answered = self.has_answered(phone, AlertId(-start_s))?;
        }
        self.conclude(phone, is_answered)
    }

    fn wait_to_listen(&self, phone: usize, rings_s: i64) {
        let seconds = self.phones[phone].eager_s(now_s() - rings_s).unwrap_or(LISTEN_S);
        thread::sleep(Duration::from_secs(seconds.unsigned_abs()));
    }

    fn conclude(&self, phone: usize, is_answered: bool) -> Result<()> {
        match (is_answered, self.phones[phone].can_answer()) {
            (true, _) => self.say(Message::new("drill-answered")),
            (false, false) => self.say(Message::new("drill-one-way")),
            (false, true) => {
                bail!(
                    Message::new("drill-unanswered")
                        .with("number", self.label(phone))
                        .text(self.language)
                )
            }
        }
        Ok(())
    }

    fn send(&self, phone: usize, request: &Request) -> Result<lowcast::live::Reply> {
        let outcome = self.client.send(request);
        let failure = notify::failure(self.phones[phone].route(), &outcome);
        let failure = failure.map(|message| message.text(self.language));
        outcome
            .ok()
            .filter(|_| failure.is_none())
            .ok_or_else(|| anyhow!(failure.unwrap_or_default()))
    }

    fn post(&mut self, phone: usize, note: &Note) -> Result<()> {
        if let Some(request) = self.phones[phone].post(note, now_s()) {
            let reply = self.send(phone, &request)?;
            self.phones[phone].posted(note, &reply, now_s());
        }
        Ok(())
    }

    fn has_answered(&mut self, phone: usize, alert: AlertId) -> Result<bool> {
        let Some(request) = self.phones[phone].listen(now_s()) else { return Ok(false) };
        let reply = self.send(phone, &request)?;
        Ok(self.phones[phone]
            .heard(&reply, Some(alert), now_s())
            .contains(&Response::Answer(alert)))
    }

    /// Stops what is still ringing there.
    fn hush(&mut self, phone: usize) -> Result<()> {
        self.post(phone, &self.test_note(now_s(), None))?;
        self.phones[phone].hush();
        while self.phones[phone].is_busy() {
            self.has_answered(phone, AlertId::default())?;
        }
        Ok(())
    }

    fn test_note(&self, serial: i64, ring: Option<(AlertId, AlertKind)>) -> Note {
        let (title, body) = (Message::new("watch-test-title"), Message::new("watch-test-body"));
        let (name, language) = (self.name.as_deref(), self.language);
        let note = lines::aside("test", name, title, body.text(language), language, now_s());
        let buttons = (Message::new("watch-answer").text(language), None);
        let ring = ring.map(|(alert, kind)| Ring { alert, kind, is_repeat: false, buttons });
        Note { serial, tone: ring.map_or(Tone::Needless, Tone::Ring), ..note }
    }

    /// "2", or "2 (Dad)".
    fn label(&self, phone: usize) -> String {
        let owner = self.owners.get(phone).map(|name| format!(" ({name})"));
        format!("{}{}", phone + 1, owner.unwrap_or_default())
    }

    fn say(&self, message: Message) {
        talk::say(&message.text(self.language));
    }

    fn pause_for(&self, message: Message) -> Result<()> {
        eprintln!();
        self.say(message);
        Ok(talk::pause(&Message::new("drill-enter").text(self.language))?)
    }
}
