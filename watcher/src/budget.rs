//! ntfy.sh takes 250 messages a day from one address, and then none until midnight UTC. As they run
//! short, what matters least gives way first, so that a new low always has room.

use std::collections::BTreeMap;

use lowcast::alerts::AlertState;
use serde::{Deserialize, Serialize};

use crate::notify::{Note, Tone};
use crate::short_digest;

const DAY_S: i64 = 86_400;
pub(crate) const USUAL_SIGN_S: i64 = 15 * 60;
/// What is kept back from each use, in 250ths of the day's messages.
const FROM_SIGNS: i64 = 80;
const FROM_QUIET: i64 = 50;
const FROM_REPEATS: i64 = 20;
const FROM_WARNINGS: i64 = 10;
const FROM_URGENT: i64 = 4;
/// With the minute that the next try may take, an urgent low still rings every five.
const URGENT_S: i64 = 4 * 60;

/// One watcher's messages of one day. Watchers on one machine read each other's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Ledger {
    day: i64,
    /// By a digest of the server.
    used: BTreeMap<String, i64>,
    /// When it next gives a sign of life, which a restart must not bring forward on a short day.
    pub(crate) sign_due_s: i64,
    /// Whether its last run was stopped on purpose.
    pub(crate) was_stopped: bool,
}

pub(crate) struct Budget {
    /// Zero for no limit.
    limit: i64,
    pub own: Ledger,
    pub others: Vec<Ledger>,
}

impl Budget {
    pub fn new(limit: u32, own: Ledger) -> Self {
        Self { limit: limit.into(), own, others: Vec::new() }
    }

    pub fn spend(&mut self, server: &str, now_s: i64) {
        if self.own.day != now_s.div_euclid(DAY_S) {
            (self.own.day, self.own.used) = (now_s.div_euclid(DAY_S), BTreeMap::new());
        }
        *self.own.used.entry(short_digest(server)).or_default() += 1;
    }

    /// What each watcher has used of that server today.
    fn uses(&self, server: &str, now_s: i64) -> impl Iterator<Item = i64> {
        let (key, all) = (short_digest(server), self.others.iter().chain([&self.own]));
        let today = all.filter(move |ledger| ledger.day == now_s.div_euclid(DAY_S));
        today.filter_map(move |ledger| ledger.used.get(&key).copied())
    }

    fn spare(&self, server: &str, kept_back: i64, now_s: i64) -> i64 {
        match self.limit {
            0 => i64::MAX,
            limit => limit - limit * kept_back / 250 - self.uses(server, now_s).sum::<i64>(),
        }
    }

    pub fn is_short(&self, server: &str, now_s: i64) -> bool {
        self.spare(server, FROM_QUIET, now_s) <= 0
    }

    /// `rang_s` is when this carer was last rung.
    pub fn admits(&self, server: &str, note: &Note, rang_s: i64, now_s: i64) -> bool {
        let spare = |kept_back| self.spare(server, kept_back, now_s);
        // What is left is spread over the rest of the day.
        let is_its_turn = |kept| spare(kept) > 0 && now_s - rang_s >= left_s(now_s) / spare(kept);
        match &note.tone {
            _ if !self.is_short(server, now_s) => true,
            Tone::Ring(ring) if ring.is_repeat && ring.kind.is_urgent() => {
                now_s - rang_s >= URGENT_S && (spare(FROM_WARNINGS) > 0 || is_its_turn(FROM_URGENT))
            }
            Tone::Ring(ring) if ring.is_repeat => is_its_turn(FROM_REPEATS),
            Tone::Ring(ring) if ring.kind.state() == AlertState::Low || ring.kind.is_urgent() => {
                true
            }
            Tone::Ring(_) => spare(FROM_WARNINGS) > 0,
            Tone::Quiet | Tone::Needless => false,
        }
    }

    /// How long a sign of life given now must last.
    pub fn sign_s(&self, server: &str, now_s: i64) -> i64 {
        let watchers = self.uses(server, now_s).count().max(1) as i64;
        let spread_s = left_s(now_s) * watchers / self.spare(server, FROM_SIGNS, now_s).max(1);
        spread_s.min(left_s(now_s)).max(USUAL_SIGN_S)
    }
}

fn left_s(now_s: i64) -> i64 {
    DAY_S - now_s.rem_euclid(DAY_S)
}
