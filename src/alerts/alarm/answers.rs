//! How people quiet the alarm, and for how long.

use super::Alarm;
use crate::alerts::event::{AlertId, Quiet};
use crate::alerts::kind::AlertKind;
use crate::alerts::life::{Answer, Life};
use crate::alerts::outbox::News;
use crate::alerts::policy::Policy;
use crate::moment::{HOUR, MINUTE};

const LONGEST_PAUSE_S: i64 = 12 * HOUR;

impl Alarm {
    pub(super) fn take_answer(&mut self, id: AlertId, at_s: i64) {
        let life = self.memory.lives.iter().find(|life| life.id == id && life.is_ringing());
        if let Some(&Life { kind, rank, .. }) = life {
            self.quiet_for(kind, rank, None, at_s);
        }
    }

    pub(super) fn snooze(&mut self, minutes: u32, at_s: i64) {
        let kind = self.trouble().unwrap_or(AlertKind::Warning);
        // A low that is only shown has not been heard, so an answer to the warning before it leaves it be.
        let kind = self.ringing().map_or(kind, |(_, ringing)| {
            if ringing.rules().rank < kind.rules().rank { ringing } else { kind }
        });
        if minutes > 0 || self.life(kind).is_some_and(|life| life.answer.is_some()) {
            let minutes = minutes.min(kind.rules().quiet_minutes.1);
            let shown = self.memory.trouble.filter(|it| it.kind == kind).map_or(0, |it| it.rank);
            self.quiet_for(kind, Policy::top_rank(kind).max(shown), Some(minutes), at_s);
        }
    }

    fn quiet_for(&mut self, kind: AlertKind, covers: u8, chosen: Option<u32>, at_s: i64) {
        let (mut life, minutes) =
            (self.take_life(kind, at_s), chosen.unwrap_or(kind.quiet_minutes()));
        if life.is_ringing() {
            let letter = self.memory.outbox.letter(life.id, kind, News::Answered(minutes), at_s);
            self.memory.outbox.hush(letter, None);
        }
        let until_s = at_s + i64::from(minutes) * MINUTE;
        life.answer = Some(Answer { covers, until_s, is_chosen: chosen.is_some() });
        self.memory.lives.push(life);
    }

    pub(super) fn pause(&mut self, minutes: u32, policy: &Policy, at_s: i64) {
        let seconds = (i64::from(minutes) * MINUTE).min(LONGEST_PAUSE_S);
        self.memory.paused_until_s = Some(at_s + seconds).filter(|_| seconds > 0);
        // A ring that goes on must not give way to this news.
        if self.ringing().is_none() {
            let kind = self.trouble().unwrap_or(AlertKind::Warning);
            let news = News::Paused((seconds / MINUTE) as u32);
            let letter = self.memory.outbox.letter(AlertId::default(), kind, news, at_s);
            self.memory.outbox.hush(letter, policy.carers.first().copied());
        }
    }

    pub(super) fn adopt(&mut self, quiet: &Quiet, at_s: i64) {
        let clock = self.memory.clock;
        let within = |until_s: i64, longest_s: i64| clock.at(until_s).min(at_s + longest_s);
        self.memory.paused_until_s = quiet.paused_until_s.map(|it| within(it, LONGEST_PAUSE_S));
        for answer in self.memory.lives.iter_mut().filter_map(|life| life.answer.as_mut()) {
            answer.until_s = answer.until_s.min(at_s);
        }
        for &(kind, covers, until_s) in &quiet.answers {
            let until_s = within(until_s, i64::from(kind.rules().quiet_minutes.1) * MINUTE);
            let mut life = self.take_life(kind, at_s);
            life.answer = Some(Answer { covers, until_s, is_chosen: true })
                .filter(|_| until_s > at_s)
                .or(life.answer);
            self.memory.lives.push(life);
        }
    }
}
