//! When the alarm rings, and for whom.

use super::Alarm;
use crate::alerts::event::AlertId;
use crate::alerts::kind::AlertKind;
use crate::alerts::life::{Due, Life};
use crate::alerts::outbox::{Carer, Letter, News};
use crate::alerts::policy::{Policy, Trouble};
use crate::moment::MINUTE;

/// Sensors drift off their grid, so a reading this much early counts as on time.
const DRIFT_S: i64 = MINUTE;
/// A repeat would otherwise come just before the poll that brings the next reading.
const POLL_S: i64 = 10;

impl Alarm {
    pub(super) fn life(&self, kind: AlertKind) -> Option<&Life> {
        self.memory.lives.iter().find(|life| life.kind.rules().matter == kind.rules().matter)
    }

    pub(super) fn life_mut(&mut self, kind: AlertKind) -> Option<&mut Life> {
        self.memory.lives.iter_mut().find(|life| life.kind.rules().matter == kind.rules().matter)
    }

    /// Takes the life of that matter out, or makes one.
    pub(super) fn take_life(&mut self, kind: AlertKind, at_s: i64) -> Life {
        let is_its = |life: &mut Life| life.kind.rules().matter == kind.rules().matter;
        let known = self.memory.lives.extract_if(.., is_its).last();
        known.unwrap_or_else(|| Life::new(kind, AlertId(self.memory.outbox.serial(at_s))))
    }

    /// The trouble, unless a pause holds it back.
    fn audible(&self) -> Option<Trouble> {
        self.memory.trouble.filter(|Trouble { kind, .. }| {
            let is_expected = self.run.is_warming_up && *kind == AlertKind::Silence;
            kind.is_urgent() || self.memory.paused_until_s.is_none() && !is_expected
        })
    }

    pub(super) fn ringing_life(&self) -> Option<&Life> {
        self.life(self.audible()?.kind).filter(|life| life.is_ringing())
    }

    pub(super) fn next_ring(&self, policy: &Policy) -> Option<(i64, Due)> {
        let trouble = self.audible()?;
        match self.life(trouble.kind) {
            Some(life) => life.next_ring(trouble, policy),
            None => Life::new(trouble.kind, AlertId(0)).next_ring(trouble, policy),
        }
    }

    pub(super) fn ring_if_due(
        &mut self,
        is_new: bool,
        policy: &Policy,
        at_s: i64,
    ) -> Option<AlertKind> {
        let (due_s, due) = self.next_ring(policy)?;
        let early_s = if due == Due::Anew { DRIFT_S } else { 2 * POLL_S };
        if at_s + if is_new { early_s } else { 0 } < due_s {
            return None;
        }
        let trouble = self.memory.trouble?;
        let waits_for_poll = is_new && trouble.kind.repeat_minutes() == 5;
        let rang_s = at_s + if waits_for_poll { POLL_S } else { 0 };
        let mut life = self.take_life(trouble.kind, at_s);
        if due == Due::Anew {
            // Those who have not answered a low are not let off because it got worse.
            if !life.is_ringing() || !life.kind.rules().escalates {
                (life.called, life.called_s) = (Vec::new(), rang_s);
            }
            life.id = AlertId(self.memory.outbox.serial(at_s));
            (life.rank, life.rings, life.answer) = (trouble.rank, 0, None);
        }
        if life.kind != trouble.kind {
            // It has eased, so an answer now covers less, and turning urgent again sounds anew.
            life.rank = trouble.rank;
        }
        // A schedule may have put another carer first meanwhile.
        life.called.extend(policy.carers.first().filter(|first| !life.called.contains(first)));
        (life.kind, life.rang_s, life.is_standing) = (trouble.kind, rang_s, true);
        life.rings += 1;
        life.lowest = life.lowest.or(trouble.low);
        let news = if due == Due::Anew { News::Ring } else { News::Repeat };
        let letter = self.memory.outbox.letter(life.id, life.kind, news, at_s);
        life.called.iter().for_each(|&carer| self.memory.outbox.ring(carer, letter));
        self.memory.lives.push(life);
        Some(trouble.kind)
    }

    pub(super) fn call(&mut self, carer: Carer, at_s: i64) {
        let Some((id, kind)) = self.ringing() else { return };
        let letter = self.memory.outbox.letter(id, kind, News::Ring, at_s);
        self.memory.outbox.ring(carer, letter);
        if let Some(life) = self.life_mut(kind) {
            life.called.push(carer);
            life.called_s = at_s;
        }
    }

    /// A ring that cannot be delivered goes to the next carer at once.
    pub(super) fn take_failure(
        &mut self,
        carer: Carer,
        letter: Letter,
        wait_s: Option<u32>,
        policy: &Policy,
        at_s: i64,
    ) {
        self.memory.outbox.undelivered(carer, letter, wait_s, at_s);
        let life =
            self.ringing_life().filter(|life| letter.rings() && life.called.last() == Some(&carer));
        life.and_then(|life| life.uncalled(policy)).inspect(|&next| self.call(next, at_s));
    }
}
