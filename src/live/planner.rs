//! Which request comes next. A poll for the newest entries goes before all else, and the history, the
//! profile and the treatments are fetched between polls. Times are this device's.

use std::collections::VecDeque;

use super::options::FeedOptions;
use super::reply::Fault;
use super::request::{Pages, Request};
use super::rows::{Row, Rows};
use crate::moment::{DAY, HOUR, MINUTE};

/// Each poll reaches this far back, for uploads that come late.
const OVERLAP_S: i64 = 3 * HOUR;
/// A sensor holds up to a day of readings for a phone that was out of reach.
const WIDE_OVERLAP_S: i64 = 26 * HOUR;
const WIDE_EVERY_S: i64 = 30 * MINUTE;
/// Also how soon a history that came in part is asked for again.
const TREATMENTS_EVERY_S: i64 = 5 * MINUTE;
const LONGEST_ASKED_WAIT_S: i64 = 15 * MINUTE;

/// When something was last done.
#[derive(Clone, Copy, Default)]
struct Done(Option<i64>);

impl Done {
    /// Zero too after the clock was set back.
    fn left_s(self, every_s: i64, device_s: i64) -> i64 {
        self.0.filter(|&at_s| at_s <= device_s).map_or(0, |at_s| (at_s + every_s - device_s).max(0))
    }

    fn take_if_due(&mut self, every_s: i64, device_s: i64) -> bool {
        let is_due = self.left_s(every_s, device_s) == 0;
        self.0 = if is_due { Some(device_s) } else { self.0 };
        is_due
    }
}

/// What has come whole, or is known not to be there.
#[derive(Default)]
pub(super) struct Fetched {
    pub status: bool,
    pub profile: bool,
    pub entries: bool,
    pub treatments: bool,
}

#[derive(Default)]
pub(super) struct Planner {
    pub has: Fetched,
    options: FeedOptions,
    later: VecDeque<Request>,
    polled: Done,
    polled_wide: Done,
    polled_treatments: Done,
    wait_s: i64,
    failures: u32,
    /// So that polls slower than their interval still leave room for the rest.
    has_just_polled: bool,
    knows_time: bool,
}

impl Planner {
    pub fn new(options: FeedOptions) -> Self {
        Self { options, ..Self::default() }
    }

    pub fn days(&self) -> u32 {
        self.options.days
    }

    /// The start of the days asked for.
    pub fn first_s(&self, now_s: i64) -> i64 {
        now_s - i64::from(self.options.days) * DAY
    }

    /// Whether only the next poll is left to ask for.
    pub fn is_idle(&self) -> bool {
        self.later.is_empty()
    }

    /// The request, or the seconds until there is one. `now_s` is the earliest that the present can be.
    pub fn next(&mut self, held: &Rows, now_s: i64, device_s: i64) -> Result<Request, i64> {
        let left_s = self.polled.left_s(self.wait_s, device_s);
        if (left_s > 0 || self.has_just_polled)
            && let Some(request) = self.later.pop_front()
        {
            self.has_just_polled = false;
            Ok(request)
        } else if left_s > 0 {
            Err(left_s)
        } else if !self.knows_time && self.failures == 0 {
            self.knows_time = true;
            Ok(Request::Status)
        } else {
            Ok(self.poll(held, now_s, device_s))
        }
    }

    fn poll(&mut self, held: &Rows, now_s: i64, device_s: i64) -> Request {
        let is_free = self.is_idle();
        let is_wide = is_free && self.polled_wide.take_if_due(WIDE_EVERY_S, device_s);
        let wants_more =
            is_free && self.polled_treatments.take_if_due(TREATMENTS_EVERY_S, device_s) || is_wide;
        let overlap_s = match (is_free, is_wide) {
            (false, _) => 0,
            (true, false) => OVERLAP_S,
            (true, true) => WIDE_OVERLAP_S,
        };
        // From the last entry before the overlap, so that a gap or an outage is covered whole.
        let known_s = held.last_before(now_s - overlap_s).map(Row::second);
        let first_s = self.first_s(now_s);
        let pages = |is_history: bool| match known_s.filter(|_| !is_history) {
            Some(known_s) => Pages::since(known_s.max(first_s), now_s, false),
            None => Pages::since(first_s, now_s, true),
        };
        let lacks_history = !self.has.entries && (wants_more || held.all().is_empty());
        if is_free && !self.has.profile && (is_wide || lacks_history) {
            self.later.push_back(Request::Profile);
        }
        if is_free && (wants_more || lacks_history) {
            self.knows_time &= self.has.status || self.polled.0.is_none();
            self.later.push_back(Request::Treatments(pages(!self.has.treatments), Vec::new()));
        }
        Request::Entries(pages(lacks_history))
    }

    /// Puts a request before the others that wait.
    pub fn go_on_with(&mut self, request: Request) {
        self.later.push_front(request);
    }

    pub fn take_poll(&mut self, device_s: i64) {
        (self.failures, self.wait_s) = (0, self.options.every_s.into());
        (self.polled, self.has_just_polled) = (Done(Some(device_s)), true);
    }

    /// Asks the site for the time at once, and polls after it.
    pub fn check_time(&mut self) {
        self.knows_time = false;
        (self.polled, self.has_just_polled) = (Done::default(), false);
    }

    pub fn is_checking_time(&self) -> bool {
        self.polled.0.is_none()
    }

    pub fn back_off(&mut self, fault: Fault, asked_s: Option<u32>, device_s: i64) {
        let every_s = i64::from(self.options.every_s);
        let longest_s = every_s.max(self.options.longest_wait_s.into());
        let doublings = self.failures + u32::from(fault == Fault::RateLimited);
        let asked_s = asked_s.map_or(0, i64::from).min(LONGEST_ASKED_WAIT_S);
        self.wait_s = (every_s << doublings.min(16)).min(longest_s).max(asked_s);
        self.failures = self.failures.saturating_add(1);
        self.polled = Done(Some(device_s));
        // Pages that are given up would leave a hole in what is held.
        self.has.entries &= !self.later.iter().any(|it| matches!(it, Request::Entries(_)));
        self.later.clear();
    }
}
