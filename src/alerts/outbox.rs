//! What each carer is still to be told. A newer letter about the present replaces an older one, so
//! nothing is sent late that is no longer true.

use serde::{Deserialize, Serialize};

use super::event::{AlertId, Effect, Lowest};
use super::kind::AlertKind;

/// After a long outage, a phone needs the latest lows and not all of them.
const MOST_PAST: usize = 5;
const LONGEST_RETRY_S: i64 = 60;
const LONGEST_ASKED_WAIT_S: i64 = 5 * 60;
/// A letter whose outcome takes longer than this has failed.
const SENDING_S: i64 = 45;

/// Tells one carer from the others, across restarts, and says nothing of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Carer(pub u64);

/// What a letter says of its alert.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum News {
    /// It needs an answer, and this carer does not know yet.
    Ring,
    /// It still does.
    Repeat,
    /// Someone has answered, which quiets it for that many minutes.
    Answered(u32),
    /// Alerts are paused for that many minutes; with zero, no longer.
    Paused(u32),
    /// It has ended.
    Over,
    /// It came and went without this carer being told.
    Past(Option<Lowest>),
}

/// One message to one carer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Letter {
    /// The same at each try, so that a letter sent twice can show once.
    pub serial: i64,
    /// What an answer to it must name.
    pub alert: AlertId,
    /// What the alert is for.
    pub kind: AlertKind,
    /// What has become of it.
    pub news: News,
}

impl Letter {
    /// Whether it should wake someone.
    pub fn rings(&self) -> bool {
        matches!(self.news, News::Ring | News::Repeat)
    }
}

/// How sending goes. A restart forgets it, and so tries again at once.
#[derive(Clone, Copy, Debug, Default, Eq)]
struct Attempts {
    under_way: Option<(Letter, i64)>,
    failures: u32,
    not_before_s: i64,
}

/// No part of what is stored.
impl PartialEq for Attempts {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Line {
    carer: Carer,
    present: Option<Letter>,
    past: Vec<Letter>,
    /// Whether they know of an alert, and not yet of its end.
    has_heard: bool,
    #[serde(skip)]
    attempts: Attempts,
}

impl Line {
    fn next(&self) -> Option<Letter> {
        self.present.or(self.past.first().copied())
    }

    fn is_sending(&self, letter: Letter) -> bool {
        self.attempts.under_way.is_some_and(|(sent, _)| sent == letter)
    }

    fn is_unaware(&self) -> bool {
        self.present.is_some_and(|letter| letter.news == News::Ring)
    }

    fn keep_past(&mut self, letter: Letter) {
        self.past.retain(|known| known.alert != letter.alert);
        self.past.push(letter);
        self.past.drain(..self.past.len().saturating_sub(MOST_PAST));
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Outbox {
    lines: Vec<Line>,
    last_serial: i64,
}

impl Outbox {
    /// A number that has not been given before, even where stored state was lost.
    pub fn serial(&mut self, at_s: i64) -> i64 {
        self.last_serial = (self.last_serial + 1).max(at_s * 1000);
        self.last_serial
    }

    pub fn letter(&mut self, alert: AlertId, kind: AlertKind, news: News, at_s: i64) -> Letter {
        Letter { serial: self.serial(at_s), alert, kind, news }
    }

    fn line(&mut self, carer: Carer) -> &mut Line {
        let known = self.lines.iter().position(|line| line.carer == carer);
        let place = known.unwrap_or_else(|| {
            self.lines.push(Line { carer, ..Line::default() });
            self.lines.len() - 1
        });
        &mut self.lines[place]
    }

    /// Each ring is tried at once, whatever failed before.
    pub fn ring(&mut self, carer: Carer, mut letter: Letter) {
        let line = self.line(carer);
        if line.is_unaware() || !line.has_heard {
            letter.news = News::Ring;
        }
        (line.present, line.attempts.not_before_s) = (Some(letter), 0);
    }

    /// Tells all who know of the alert, or were about to, and `also`.
    pub fn hush(&mut self, letter: Letter, also: Option<Carer>) {
        also.inspect(|&carer| _ = self.line(carer));
        for line in &mut self.lines {
            if line.has_heard || line.present.is_some() || also == Some(line.carer) {
                line.present = Some(letter);
            }
        }
    }

    /// `past` is for those whom its ring never reached.
    pub fn end(&mut self, over: Letter, past: Letter) {
        for line in &mut self.lines {
            let was_answered = |letter: Letter| matches!(letter.news, News::Answered(_));
            if line.is_unaware() || !line.has_heard && line.present.is_some_and(was_answered) {
                line.present = None;
                line.keep_past(past);
            } else if line.has_heard {
                line.present = Some(over);
            }
            line.has_heard = false;
        }
    }

    /// Drops the rings that are no longer true, where nothing is known to have ended.
    pub fn withdraw(&mut self) {
        self.lines.iter_mut().for_each(|line| _ = line.present.take_if(|letter| letter.rings()));
    }

    pub fn tell_past(&mut self, carer: Carer, letter: Letter) {
        self.line(carer).keep_past(letter);
    }

    /// For a ring that an earlier release delivered.
    pub fn mark_heard(&mut self, carer: Carer) {
        self.line(carer).has_heard = true;
    }

    pub fn delivered(&mut self, carer: Carer, letter: Letter) {
        let line = self.line(carer);
        if line.is_sending(letter) {
            line.attempts = Attempts::default();
        }
        line.past.retain(|known| *known != letter);
        let was_present = line.present.take_if(|known| *known == letter).is_some();
        line.has_heard |=
            was_present && (letter.rings() || matches!(letter.news, News::Answered(_)));
    }

    pub fn undelivered(&mut self, carer: Carer, letter: Letter, asked_s: Option<u32>, at_s: i64) {
        let line = self.line(carer);
        if !line.is_sending(letter) {
            return;
        }
        let is_replaced = line.present.is_some_and(|newer| newer != letter && newer.rings());
        let attempts = &mut line.attempts;
        let asked_s = asked_s.map_or(0, i64::from).min(LONGEST_ASKED_WAIT_S);
        let wait_s = (2 << attempts.failures.min(8)).min(LONGEST_RETRY_S).max(asked_s);
        attempts.not_before_s = if is_replaced { 0 } else { at_s + wait_s };
        (attempts.under_way, attempts.failures) = (None, attempts.failures.saturating_add(1));
    }

    /// A letter whose outcome has been awaited for too long.
    pub fn overdue(&self, at_s: i64) -> Option<(Carer, Letter)> {
        self.lines.iter().find_map(|line| {
            let (letter, since_s) = line.attempts.under_way?;
            (at_s - since_s >= SENDING_S).then_some((line.carer, letter))
        })
    }

    /// One letter at a time to each carer, so that they arrive in order and no carer waits for another.
    /// A ring does not wait for a quiet one.
    pub fn dispatch(&mut self, at_s: i64, effects: &mut Vec<Effect>) {
        for line in &mut self.lines {
            let Attempts { under_way, not_before_s, .. } = line.attempts;
            let is_free =
                |next: &Letter| under_way.is_none_or(|(sent, _)| next.rings() && !sent.rings());
            if let Some(letter) = line.next().filter(|next| is_free(next) && at_s >= not_before_s) {
                line.attempts.under_way = Some((letter, at_s));
                effects.push(Effect::Tell(line.carer, letter));
            }
        }
    }

    pub fn deadlines(&self) -> impl Iterator<Item = i64> {
        self.lines.iter().filter_map(|line| match line.attempts.under_way {
            Some((_, since_s)) => Some(since_s + SENDING_S),
            None => line.next().map(|_| line.attempts.not_before_s),
        })
    }

    /// Whether the latest ring has reached someone.
    pub fn is_heard(&self) -> bool {
        let is_stuck = |line: &Line| line.attempts.failures > 0 && line.present.is_some();
        self.lines.iter().any(|line| line.has_heard && !line.is_unaware() && !is_stuck(line))
    }

    pub fn keep_only(&mut self, is_known: impl Fn(Carer) -> bool) {
        self.lines.retain(|line| is_known(line.carer));
    }
}
