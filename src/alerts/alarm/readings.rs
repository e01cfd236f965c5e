//! What readings, and the lack of them, do to the alarm.

use super::{Alarm, Memory, Run};
use crate::alerts::event::{Absence, AlertId, Lowest};
use crate::alerts::kind::{AlertKind, Matter};
use crate::alerts::life::Life;
use crate::alerts::outbox::{Letter, News};
use crate::alerts::policy::{Policy, Trouble};
use crate::alerts::signs::Signs;
use crate::alerts::state::AlertState;
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

/// Lows this close together are one.
const SAME_LOW_S: i64 = 30 * MINUTE;
const AS_DEEP_MG_DL: u16 = 5;

impl Alarm {
    pub(super) fn is_new(&self, signs: Signs) -> bool {
        self.memory.last_reading_s != Some(signs.reading.time.elapsed_s())
    }

    pub(super) fn take_reading(&mut self, signs: Signs, policy: &Policy, at_s: i64) {
        let second = signs.reading.time.elapsed_s();
        let before_s = self.memory.last_reading_s.replace(second);
        self.run.looked_s.get_or_insert(at_s);
        self.run = Run { has_judged: true, is_fresh: true, is_warming_up: false, ..self.run };
        self.run.silent_s = None;
        let trouble = policy.trouble(signs);
        let is_after_gap = before_s.is_some_and(|before_s| second - before_s > MAX_STEP_S);
        self.change_trouble(trouble, at_s);
        if let Some(dip) = self.life_mut(AlertKind::Low) {
            dip.mend_to(if is_after_gap { 0 } else { Policy::rank_kept(signs) });
            dip.gone_since_s = dip.gone_since_s.filter(|_| signs.is_clear);
        }
        self.memory.lives.retain(|life| !life.is_forgotten(at_s));
        if signs.is_low {
            let known = self.low_near(second).map_or(u16::MAX, |known| known.mg_dl);
            let mg_dl = signs.reading.mg_dl.min(known);
            self.memory.last_low = Some(Lowest { mg_dl, ..signs.reading.into() });
            self.note_lowest(signs.reading.into());
        }
    }

    pub(super) fn take_absence(&mut self, absence: Absence, policy: &Policy, now_s: i64) {
        let at_s = self.memory.clock.at(now_s);
        let looked_s = self.memory.clock.shown(*self.run.looked_s.get_or_insert(at_s));
        (self.run.is_fresh, self.run.is_warming_up) = (false, absence.is_warming_up);
        // One failed request is no reason to ring, nor is a restart. A reading from the future is.
        let silent_s = match absence.last_s.or(self.memory.last_reading_s) {
            Some(last_s) if last_s > now_s + absence.patience_s / 3 => now_s,
            Some(last_s) => last_s + absence.patience_s + 1,
            None => looked_s + policy.grace_s,
        };
        let matter = self.memory.trouble.map(|trouble| trouble.kind.rules().matter);
        let is_blind = absence.distrust.is_some() || matter == Some(Matter::Blindness);
        self.run.silent_s = Some(silent_s).filter(|&silent_s| now_s < silent_s && !is_blind);
        if self.run.silent_s.is_some() {
            return;
        }
        let ringing =
            self.memory.trouble.and_then(|it| self.life(it.kind)).filter(|it| it.is_ringing());
        // Once it has been answered and the low is old, a sensor that was taken off is a plain silence.
        let is_recent = self.memory.last_low.is_some_and(|low| (now_s - low.at_s).abs() < HOUR);
        let follows_low = match self.trouble() {
            Some(AlertKind::SilenceAfterLow) => ringing.is_some() || is_recent,
            kind => kind.is_some_and(|kind| kind.state() == AlertState::Low),
        };
        // Whoever logs a sensor change knows why the readings have stopped.
        let explained = ringing.filter(|it| it.kind == AlertKind::Silence && absence.is_warming_up);
        if let Some(&Life { id, .. }) = explained {
            self.take_answer(id, at_s);
        }
        let kind = match absence.distrust {
            _ if absence.was_low.unwrap_or(follows_low) => AlertKind::SilenceAfterLow,
            distrust => distrust.unwrap_or(AlertKind::Silence),
        };
        self.change_trouble(Some(Trouble::of(kind)), at_s);
    }

    /// Ends whatever stood for another trouble than this.
    fn change_trouble(&mut self, trouble: Option<Trouble>, at_s: i64) {
        let Memory { lives, outbox, .. } = &mut self.memory;
        let matter = trouble.map(|trouble| trouble.kind.rules().matter);
        let goes_on = |from: &Life| match trouble.map(|trouble| trouble.kind.state()) {
            Some(AlertState::Low) => from.kind.rules().matter == Matter::Blindness,
            state => state == Some(AlertState::Stale),
        };
        let mut unanswered = None;
        for life in lives.iter_mut() {
            let is_same = Some(life.kind.rules().matter) == matter;
            life.gone_since_s = life.gone_since_s.or(Some(at_s)).filter(|_| !is_same);
            let has_eased = life.kind.state() == AlertState::Low
                && trouble.is_some_and(|trouble| trouble.kind == AlertKind::Warning);
            if !life.is_standing || is_same && !has_eased {
                continue;
            }
            unanswered = (life.is_ringing() && goes_on(life)).then(|| life.clone());
            life.is_standing = false;
            if matter == Some(Matter::Blindness) {
                // Nobody knows that it is over.
                outbox.withdraw();
                continue;
            }
            let over = outbox.letter(life.id, life.kind, News::Over, at_s);
            let past = Letter { alert: life.first, news: News::Past(life.lowest), ..over };
            outbox.end(over, past);
        }
        if let Some((Trouble { kind, .. }, from)) = trouble.zip(unanswered) {
            // No earlier answer may swallow the ring that it takes over, and no carer is let off.
            let life = self.take_life(kind, at_s);
            let Life { called, called_s, .. } = from;
            let called_s = if from.kind.rules().escalates { called_s } else { at_s };
            let life = Life { kind, called, called_s, rank: 0, answer: None, ..life };
            self.memory.lives.push(Life { is_standing: true, gone_since_s: None, ..life });
        }
        self.memory.trouble = trouble;
    }

    fn low_near(&self, second: i64) -> Option<Lowest> {
        self.memory.last_low.filter(|low| (second - low.at_s).abs() <= SAME_LOW_S)
    }

    fn note_lowest(&mut self, reading: Lowest) {
        if let Some(life) = self.life_mut(AlertKind::Low) {
            life.lowest =
                life.lowest.filter(|known| known.mg_dl <= reading.mg_dl).or(Some(reading));
        }
    }

    pub(super) fn take_late_low(&mut self, lowest: Lowest, policy: &Policy, at_s: i64) {
        let is_low_now = self.trouble().is_some_and(|kind| kind.state() == AlertState::Low);
        let is_known = |known: Lowest| is_low_now || known.mg_dl <= lowest.mg_dl + AS_DEEP_MG_DL;
        if self.low_near(lowest.at_s).is_some_and(is_known) {
            return;
        }
        self.memory.last_low = Some(lowest);
        let outbox = &mut self.memory.outbox;
        let id = AlertId(outbox.serial(at_s));
        let letter = outbox.letter(id, AlertKind::Low, News::Past(Some(lowest)), at_s);
        policy.carers.first().inspect(|&&carer| outbox.tell_past(carer, letter));
    }
}
