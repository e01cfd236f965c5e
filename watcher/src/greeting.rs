//! When to tell a carer, quietly, that the watcher has started. A service that crashes and comes straight
//! back says nothing, or it could use up the day's messages.

use lowcast::follow::LiveStatus;

use crate::life_sign::SLACK_MINUTES;

const RETRY_S: i64 = 60;

pub(crate) enum Greeting {
    /// Due unless the last run judged a reading soon enough before this run's first.
    IfAway(i64),
    /// With the time of the last try.
    Due(Option<i64>),
    Done,
}

impl Greeting {
    /// `last_reading_s` is that of the last run, if there was one and it was not stopped on purpose.
    pub fn new(last_reading_s: Option<i64>) -> Self {
        last_reading_s.map_or(Self::Due(None), Self::IfAway)
    }

    /// It waits for a fresh reading, which shows that all works, and never comes on top of an alert.
    pub fn take_turn(&mut self, status: &LiveStatus, now_s: i64) -> bool {
        let Some(reading) = status.reading.filter(|_| status.is_fresh) else { return false };
        if let Self::IfAway(last_s) = *self {
            // Long enough for the message for a dead watcher to have rung.
            let was_away = reading.time.elapsed_s() - last_s > SLACK_MINUTES * 60;
            *self = if was_away { Self::Due(None) } else { Self::Done };
        }
        let Self::Due(tried_s) = self else { return false };
        let is_turn =
            !status.awaits_answer && tried_s.is_none_or(|at_s| (now_s - at_s).abs() >= RETRY_S);
        *tried_s = if is_turn { Some(now_s) } else { *tried_s };
        is_turn
    }
}
