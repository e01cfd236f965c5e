//! The alarm's state as it is stored, now and by release 0.1.

use serde::Deserialize;

use super::alarm::Memory;
use super::event::AlertId;
use super::kind::AlertKind;
use super::life::{Answer, Life};
use super::policy::{Policy, Trouble};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Cause {
    Silence,
    Warning,
    Low,
    VeryLow,
}

impl Cause {
    fn kind(self) -> AlertKind {
        use AlertKind::{Low, Silence, UrgentLow, Warning};
        [Silence, Warning, Low, UrgentLow][self as usize]
    }
}

#[derive(Deserialize)]
struct Snooze {
    cause: Cause,
    until_s: i64,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Stored {
    memory: Option<Memory>,
    /// This and the rest are release 0.1's: when each cause last rang, in the order of `Cause`.
    rang_s: [Option<i64>; 4],
    cause: Option<Cause>,
    snooze: Option<Snooze>,
    last_reading_s: Option<i64>,
}

impl From<Stored> for Memory {
    fn from(stored: Stored) -> Self {
        if let Some(memory) = stored.memory {
            return memory;
        }
        let mut memory = Self { last_reading_s: stored.last_reading_s, ..Self::default() };
        memory.trouble = stored.cause.map(|cause| Trouble::of(cause.kind()));
        let rang_s = stored.cause.and_then(|cause| stored.rang_s[cause as usize]);
        if let Some((Trouble { kind, rank, .. }, rang_s)) = memory.trouble.zip(rang_s) {
            let life = Life::new(kind, AlertId(memory.outbox.serial(rang_s)));
            let called_s = rang_s;
            memory.lives.push(Life { rank, rang_s, called_s, rings: 1, is_standing: true, ..life });
        }
        if let Some(Snooze { cause, until_s }) = stored.snooze {
            let kind = cause.kind();
            let is_its = |life: &mut Life| life.kind.rules().matter == kind.rules().matter;
            let life = memory.lives.pop_if(is_its).unwrap_or(Life::new(kind, AlertId::default()));
            let answer = Some(Answer { covers: Policy::top_rank(kind), until_s, is_chosen: true });
            memory.lives.push(Life { answer, ..life });
        }
        memory
    }
}
