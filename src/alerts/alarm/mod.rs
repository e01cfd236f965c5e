//! The machine. Everything that decides whether, when and for whom an alert rings is reached from
//! [`Alarm::step`].

mod answers;
mod readings;
mod ringing;

use serde::{Deserialize, Serialize};

use super::event::{AlertId, Effect, Event, Lowest, Quiet};
use super::kind::AlertKind;
use super::life::Life;
use super::outbox::{Carer, Outbox};
use super::policy::{Policy, Trouble};
use super::released::Stored;
use super::state::AlertState;
use super::steady::Steady;

/// The policy's memory of what has rung, who was told and what was answered. Stored, it lets a
/// program start again without repeating or losing an alert.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Stored")]
pub struct Alarm {
    pub(super) memory: Memory,
    #[serde(skip)]
    run: Run,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Memory {
    pub clock: Steady,
    /// By the caller's clock, as readings are dated.
    pub last_reading_s: Option<i64>,
    /// The time of the last low reading, with the lowest value of that low.
    pub last_low: Option<Lowest>,
    /// The date of a reading that came ahead of its time, and when it came. After a restart nothing
    /// else would show that it did.
    pub misdated_s: Option<(i64, i64)>,
    pub trouble: Option<Trouble>,
    /// At most one of each matter.
    pub lives: Vec<Life>,
    pub outbox: Outbox,
    pub paused_until_s: Option<i64>,
}

/// What holds only since the program started.
#[derive(Clone, Copy, Debug, Default, Eq)]
struct Run {
    /// When it first looked at the site. Until then nothing stored is known to be still true.
    looked_s: Option<i64>,
    has_judged: bool,
    is_fresh: bool,
    has_fault: bool,
    is_warming_up: bool,
    /// When the present wait for a reading becomes a silence, by the caller's clock.
    silent_s: Option<i64>,
}

/// No part of what is stored.
impl PartialEq for Run {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl From<Stored> for Alarm {
    fn from(stored: Stored) -> Self {
        Self { memory: stored.into(), run: Run::default() }
    }
}

#[doc(hidden)]
impl Alarm {
    pub fn step(&mut self, event: Event, policy: &Policy, now_s: i64) -> Vec<Effect> {
        let at_s = self.memory.clock.advance(now_s);
        let is_new_reading = matches!(event, Event::Reading(signs) if self.is_new(signs));
        self.memory.paused_until_s.take_if(|until_s| at_s >= *until_s);
        match event {
            Event::Reading(signs) => self.take_reading(signs, policy, at_s),
            Event::Absence(absence) => self.take_absence(absence, policy, now_s),
            Event::Fault(has_fault) => self.run.has_fault = has_fault,
            Event::LateLow(lowest) => self.take_late_low(lowest, policy, at_s),
            Event::Answer(id) => self.take_answer(id, at_s),
            Event::Snooze(minutes) => self.snooze(minutes, at_s),
            Event::Pause(minutes) => self.pause(minutes, policy, at_s),
            Event::Adopt(quiet) => self.adopt(&quiet, at_s),
            Event::Delivered(carer, letter) => self.memory.outbox.delivered(carer, letter),
            Event::Undelivered(carer, letter, wait_s) => {
                self.take_failure(carer, letter, wait_s, policy, at_s);
            }
            Event::Time => {}
        }
        let mut effects = Vec::new();
        if self.run.looked_s.is_some() {
            while let Some((carer, letter)) = self.memory.outbox.overdue(at_s) {
                self.take_failure(carer, letter, None, policy, at_s);
            }
            effects.extend(self.ring_if_due(is_new_reading, policy, at_s).map(Effect::Sound));
            let call = self.ringing_life().and_then(|life| life.next_call(policy));
            call.filter(|&(due_s, _)| at_s >= due_s).inspect(|&(_, carer)| self.call(carer, at_s));
            self.memory.outbox.dispatch(at_s, &mut effects);
        }
        effects
    }

    /// When it next has something to do unless it is told more, by the caller's clock.
    pub fn deadline_s(&self, policy: &Policy) -> Option<i64> {
        let ring = self.next_ring(policy).map(|(due_s, _)| due_s);
        let call = self.ringing_life().and_then(|life| Some(life.next_call(policy)?.0));
        let own = [ring, call, self.memory.paused_until_s].into_iter().flatten();
        let steady = own.chain(self.memory.outbox.deadlines());
        steady.map(|at_s| self.memory.clock.shown(at_s.max(0))).chain(self.run.silent_s).min()
    }

    /// Calm is shown only for a fresh reading from a site that answers.
    pub fn state(&self) -> AlertState {
        match self.memory.trouble.filter(|_| self.run.is_fresh) {
            Some(trouble) => trouble.kind.state(),
            None if self.run.has_fault => AlertState::Unreachable,
            None if self.run.is_fresh => AlertState::Quiet,
            None => AlertState::Stale,
        }
    }

    /// What is wrong now, whether or not it sounds.
    pub fn trouble(&self) -> Option<AlertKind> {
        self.memory.trouble.map(|trouble| trouble.kind)
    }

    /// The alert that waits for an answer.
    pub fn ringing(&self) -> Option<(AlertId, AlertKind)> {
        self.ringing_life().map(|life| (life.id, life.kind))
    }

    /// Who has been rung for it, and so can answer it.
    pub fn called(&self) -> &[Carer] {
        self.ringing_life().map_or(&[], |life| &life.called)
    }

    /// Whether a sign of life may be given: this run has judged a reading that is not yet overdue, or
    /// else the trouble has reached someone or is meant not to ring.
    pub fn is_in_order(&self) -> bool {
        match self.ringing_life() {
            _ if self.run.looked_s.is_none() => false,
            Some(_) => self.memory.outbox.is_heard(),
            None => {
                self.run.has_judged || self.memory.trouble.is_some() && self.run.silent_s.is_none()
            }
        }
    }

    /// Seconds left of an answer that covers how things stand.
    pub fn snoozed_s(&self, now_s: i64) -> Option<i64> {
        let trouble = self.memory.trouble.unwrap_or(Trouble::of(AlertKind::Warning));
        let until_s = self.life(trouble.kind)?.quiet_until_s(trouble.rank)?;
        Some(until_s - self.memory.clock.at(now_s)).filter(|&left_s| left_s > 0)
    }

    pub fn paused_s(&self, now_s: i64) -> Option<i64> {
        Some(self.memory.paused_until_s? - self.memory.clock.at(now_s)).filter(|&left_s| left_s > 0)
    }

    pub fn last_reading_s(&self) -> Option<i64> {
        self.memory.last_reading_s
    }

    pub fn misdated_s(&mut self) -> &mut Option<(i64, i64)> {
        &mut self.memory.misdated_s
    }

    pub fn quiet(&self, now_s: i64) -> Quiet {
        let shown = |at_s| Some(self.memory.clock.shown(at_s)).filter(|&until_s| until_s > now_s);
        let answer =
            |life: &Life| Some((life.kind, life.answer?.covers, shown(life.answer?.until_s)?));
        Quiet {
            answers: self.memory.lives.iter().filter_map(answer).collect(),
            paused_until_s: self.memory.paused_until_s.and_then(shown),
        }
    }

    /// Fits stored state to the carers that there are now. An earlier release had one, and did not
    /// name it; if it left a ring unsent, the alert sounds anew.
    pub fn resume(&mut self, carers: &[Carer], has_unsent: bool) {
        self.memory.outbox.keep_only(|carer| carers.contains(&carer));
        let Some(&first) = carers.first() else { return };
        for life in self.memory.lives.iter_mut().filter(|life| life.is_ringing()) {
            let is_released = life.called.is_empty();
            life.called.retain(|carer| carers.contains(carer));
            if is_released && !has_unsent {
                life.called.push(first);
                self.memory.outbox.mark_heard(first);
            } else if life.called.is_empty() {
                life.rank = 0;
            }
        }
    }
}
