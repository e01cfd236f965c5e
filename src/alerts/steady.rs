use serde::{Deserialize, Serialize};

/// A clock that never goes back, so that a clock set back puts off no ring.
#[derive(Clone, Copy, Debug, Default, Eq, Serialize, Deserialize)]
pub(super) struct Steady {
    ahead_s: i64,
    last_s: Option<i64>,
}

impl Steady {
    pub fn advance(&mut self, now_s: i64) -> i64 {
        self.ahead_s += self.last_s.replace(now_s).map_or(0, |last_s| (last_s - now_s).max(0));
        self.at(now_s)
    }

    pub fn at(self, now_s: i64) -> i64 {
        now_s + self.ahead_s
    }

    /// What the caller's clock shows at that time.
    pub fn shown(self, at_s: i64) -> i64 {
        at_s - self.ahead_s
    }
}

/// The mere passing of time is no change that is worth storing.
impl PartialEq for Steady {
    fn eq(&self, other: &Self) -> bool {
        self.ahead_s == other.ahead_s
    }
}
