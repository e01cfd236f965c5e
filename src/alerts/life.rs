//! One alert, from its first sound until its trouble has been gone for a while. Times are steady.

use serde::{Deserialize, Serialize};

use super::event::{AlertId, Lowest};
use super::kind::{AlertKind, Matter};
use super::outbox::Carer;
use super::policy::{Policy, Sound, Trouble};
use crate::moment::MINUTE;

/// Quiets the ranks up to `covers`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Answer {
    pub covers: u8,
    pub until_s: i64,
    /// Its length was chosen, so it outlasts the dip.
    pub is_chosen: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Life {
    /// The id of its first sound.
    pub first: AlertId,
    pub id: AlertId,
    /// What it last sounded for.
    pub kind: AlertKind,
    /// The worst that it has sounded for.
    pub rank: u8,
    /// Whether it has sounded, and the trouble has been there ever since.
    pub is_standing: bool,
    pub rang_s: i64,
    pub rings: u32,
    pub answer: Option<Answer>,
    /// Who has been rung, and when the last of them was first.
    pub called: Vec<Carer>,
    pub called_s: i64,
    pub gone_since_s: Option<i64>,
    pub lowest: Option<Lowest>,
}

/// Why an alert sounds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Due {
    /// It needs an answer that it did not need before.
    Anew,
    Again,
}

impl Life {
    /// One that has not sounded yet.
    pub fn new(kind: AlertKind, id: AlertId) -> Self {
        Self {
            first: id,
            id,
            kind,
            rank: 0,
            is_standing: false,
            rang_s: 0,
            rings: 0,
            answer: None,
            called: Vec::new(),
            called_s: 0,
            gone_since_s: None,
            lowest: None,
        }
    }

    pub fn is_ringing(&self) -> bool {
        self.is_standing && self.answer.is_none()
    }

    /// When the answer that covers a rank ends.
    pub fn quiet_until_s(&self, rank: u8) -> Option<i64> {
        self.answer.filter(|answer| rank <= answer.covers).map(|answer| answer.until_s)
    }

    /// When that trouble sounds next, if it stays as it is, and why.
    pub fn next_ring(&self, trouble: Trouble, policy: &Policy) -> Option<(i64, Due)> {
        let is_deserved = match trouble.sound {
            Sound::Yes => true,
            Sound::UnlessAnswered => {
                self.answer.is_none() || trouble.kind.is_urgent() && trouble.rank > self.rank
            }
            Sound::IfUnanswered => self.is_ringing(),
            Sound::No => false,
        };
        if self.answer.is_some() || trouble.rank > self.rank {
            let held_s = self.answer.map_or(0, |_| policy.foretold_s(self.kind, trouble.kind));
            let soonest_s =
                if held_s > 0 && self.rank > 0 { self.rang_s + held_s } else { i64::MIN };
            let at_s = self.quiet_until_s(trouble.rank).unwrap_or(soonest_s);
            return is_deserved.then_some((at_s, Due::Anew));
        }
        let rules = trouble.kind.rules();
        let is_spent = rules.most_rings.is_some_and(|most| self.rings >= most);
        let at_s = self.rang_s + i64::from(rules.repeat_minutes) * MINUTE;
        match self.is_standing {
            true => (!is_spent).then_some((at_s, Due::Again)),
            // A warning that comes and goes is one warning, for as long as an answer would have held.
            false if rules.most_rings.is_some() => {
                let at_s = self.rang_s + i64::from(trouble.kind.quiet_minutes()) * MINUTE;
                is_deserved.then_some((at_s, Due::Anew))
            }
            false => is_deserved.then_some((at_s, Due::Anew)),
        }
    }

    /// The next carer, and when they are called.
    pub fn next_call(&self, policy: &Policy) -> Option<(i64, Carer)> {
        let wait_s = policy.escalation_s(self.kind).filter(|_| self.is_ringing())?;
        Some((self.called_s + wait_s, self.uncalled(policy)?))
    }

    pub fn uncalled(&self, policy: &Policy) -> Option<Carer> {
        policy.carers.iter().copied().find(|carer| !self.called.contains(carer))
    }

    pub fn is_forgotten(&self, at_s: i64) -> bool {
        let is_quieted = self.answer.is_some_and(|it| it.is_chosen && at_s < it.until_s);
        let gone_s = self.gone_since_s.map_or(0, |since_s| at_s - since_s);
        let matter = self.kind.rules().matter;
        gone_s >= Policy::remembered_s(matter) && !(is_quieted && matter == Matter::Dip)
    }

    /// From now on, anything above that rank sounds anew.
    pub fn mend_to(&mut self, rank: u8) {
        self.rank = self.rank.min(rank);
        self.answer.iter_mut().for_each(|answer| answer.covers = answer.covers.min(rank));
    }
}
