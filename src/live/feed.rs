//! Which request comes next. A round asks for the entries, and now and then for more.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::clock::{Clock, FUTURE_S};
use super::reply::{Fault, Reply};
use super::request::{Pages, Request};
use super::rows::{Fields, Row};
use super::site::Site;
use super::uploads::Uploads;
use crate::alerts::{Remark, RemarkKind};
use crate::catalogue::Message;
use crate::forecast::STALE_AFTER_S;
use crate::glucose::Unit;
use crate::import::Importer;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Error, ErrorKind, Reading, Result};

/// Each poll reaches this far back, for uploads that come late.
const OVERLAP_S: i64 = 3 * HOUR;
/// A sensor holds up to a day of readings for a phone that was out of reach.
const WIDE_OVERLAP_S: i64 = 26 * HOUR;
const WIDE_EVERY_S: i64 = 30 * MINUTE;
/// Also how soon a history that came in part is asked for again.
const TREATMENTS_EVERY_S: i64 = 5 * MINUTE;
const LONGEST_ASKED_WAIT_S: i64 = 15 * MINUTE;
/// Two uploaders of a reading a minute; more is a site that never ends.
const MOST_ROWS_A_DAY: usize = 3000;
const MOST_REDIRECTS: u8 = 3;

/// How much is fetched, and how often.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FeedOptions {
    /// Days of history to fetch and hold. The default of 30 is all that a forecast looks at.
    pub days: u32,
    /// Seconds between polls: 1 to 300.
    pub every_s: u32,
    /// The wait doubles after each failure, up to this. A site's `Retry-After` can exceed it.
    pub longest_wait_s: u32,
}

impl FeedOptions {
    /// Five years.
    pub const MOST_DAYS: u32 = 1830;
}

impl Default for FeedOptions {
    fn default() -> Self {
        Self { days: 30, every_s: 60, longest_wait_s: 300 }
    }
}

/// What a [`Feed`] wants of its caller.
#[derive(Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Next {
    /// A GET, with no cache and no redirect followed.
    Get {
        /// Holds the token, so it must not be printed.
        url: String,
    },
    /// Nothing for a while.
    Wait {
        /// Until the next round.
        seconds: u32,
    },
}

/// When something was last done, by the device's clock.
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

/// One site, followed. Times are this device's, in Unix seconds.
pub struct Feed {
    site: Site,
    options: FeedOptions,
    round: VecDeque<Request>,
    redirect: Option<(String, u8)>,
    at_root: bool,
    polled: Done,
    wait_s: i64,
    failures: u32,
    polled_wide: Done,
    polled_treatments: Done,
    wants_status: bool,
    has_status: bool,
    has_profile: bool,
    has_entries: bool,
    has_treatments: bool,
    treatments_failed: bool,
    is_ready: bool,
    can_write: bool,
    unit: Option<Unit>,
    fault: Option<Fault>,
    clock: Clock,
    uploads: Uploads,
}

impl Feed {
    /// Asks nothing until [`next`](Self::next) is called.
    pub fn new(site: Site, options: FeedOptions) -> Result<Self> {
        let refusal = |message| Err(Error::of(ErrorKind::InvalidSetting, message));
        if !(1..=FeedOptions::MOST_DAYS).contains(&options.days) {
            return refusal(
                Message::new("live-days-out-of-range").with("most", FeedOptions::MOST_DAYS),
            );
        } else if !(1..=300).contains(&options.every_s) {
            return refusal(Message::new("live-poll-out-of-range"));
        }
        Ok(Self {
            site,
            options,
            round: VecDeque::new(),
            redirect: None,
            at_root: false,
            polled: Done::default(),
            wait_s: 0,
            failures: 0,
            polled_wide: Done::default(),
            polled_treatments: Done::default(),
            wants_status: true,
            has_status: false,
            has_profile: false,
            has_entries: false,
            has_treatments: false,
            treatments_failed: false,
            is_ready: false,
            can_write: false,
            unit: None,
            fault: None,
            clock: Clock::default(),
            uploads: Uploads::default(),
        })
    }

    /// The request to make, which stays the same until its reply is received, or the time to wait.
    pub fn next(&mut self, device_s: i64) -> Next {
        if self.round.is_empty() {
            match self.polled.left_s(self.wait_s, device_s) {
                0 if self.wants_status && self.failures == 0 => {
                    self.round.push_back(Request::Status)
                }
                0 => self.ask_for_entries(device_s),
                seconds => return Next::Wait { seconds: seconds as u32 },
            }
        }
        let url = match &self.redirect {
            Some((url, _)) => url.clone(),
            None => self.site.url(&self.round[0].path(self.at_root)),
        };
        Next::Get { url }
    }

    /// Takes the outcome of the request that [`next`](Self::next) gave.
    pub fn receive(&mut self, outcome: std::result::Result<Reply, Fault>, device_s: i64) {
        let reply = outcome.as_ref().map_err(|&fault| fault);
        let hops = self.redirect.take().map_or(0, |(_, hops)| hops);
        let moved =
            reply.ok().filter(|it| (300..400).contains(&it.status) && hops < MOST_REDIRECTS);
        if let Some(url) = moved.and_then(|it| self.site.redirected(it.location.as_ref()?)) {
            return self.redirect = Some((url, hops + 1));
        }
        let Some(request) = self.round.pop_front() else { return };
        let is_entries = matches!(request, Request::Entries(_));
        let failed = match request {
            Request::Status => self.take_status(reply, device_s),
            Request::Profile => self.take_profile(reply),
            Request::Entries(pages) => self.take_entries(pages, reply, device_s),
            Request::Treatments(pages) => self.take_treatments(pages, reply),
        }
        .err();
        // The entries decide whether the site can be reached, but nobody should wait twice to hear it.
        let decides = |&fault: &Fault| {
            is_entries
                || fault == Fault::RateLimited
                || fault == Fault::TimedOut && !self.has_rows()
        };
        if let Some(fault) = failed.filter(decides) {
            self.back_off(fault, reply.ok().and_then(|reply| reply.retry_after_s));
        }
        if self.round.is_empty() {
            (self.polled, self.is_ready) = (Done(Some(device_s)), true);
        }
    }

    /// Why the last poll failed, if it did.
    pub fn fault(&self) -> Option<Fault> {
        self.fault
    }

    /// Whether all the entries of the days asked for have come.
    pub fn has_history(&self) -> bool {
        self.has_entries
    }

    /// Hands all that was fetched to an importer, as files of entries, treatments and profiles.
    pub fn add_to(&self, importer: &mut Importer) -> Result<()> {
        if self.uploads.add_to(importer, &self.site.to_string(), i64::MIN)? {
            return Ok(());
        }
        let message = Message::new("live-no-readings").with("days", self.options.days);
        Err(Error::of(ErrorKind::NoReadings, message).in_file(&self.site.to_string()))
    }

    /// What is odd about the site, its rows or this device's clock.
    pub fn remarks(&self, device_s: i64) -> Vec<Remark> {
        let flags = [
            (self.can_write, RemarkKind::TokenCanWrite),
            (!self.has_entries && self.has_rows(), RemarkKind::HistoryIncomplete),
            (self.treatments_failed, RemarkKind::NoTreatments),
        ];
        let flagged =
            flags.into_iter().filter(|(holds, _)| *holds).map(|(_, kind)| Remark::new(kind));
        let of_time = [self.uploads.future_remark(self.now_s(device_s)), self.clock.remark()];
        of_time.into_iter().flatten().chain(flagged).collect()
    }

    fn has_rows(&self) -> bool {
        self.uploads.entries.last_before(i64::MAX).is_some()
    }

    fn back_off(&mut self, fault: Fault, asked_s: Option<u32>) {
        let every_s = i64::from(self.options.every_s);
        let longest_s = every_s.max(self.options.longest_wait_s.into());
        let doublings = self.failures + u32::from(fault == Fault::RateLimited);
        let asked_s = asked_s.map_or(0, i64::from).min(LONGEST_ASKED_WAIT_S);
        self.wait_s = (every_s << doublings.min(16)).min(longest_s).max(asked_s);
        self.failures = self.failures.saturating_add(1);
        // A 404 that sent the feed to the root may have been a passing one.
        (self.fault, self.at_root) = (Some(fault), false);
        self.round.clear();
    }

    pub(crate) fn first_s(&self, device_s: i64) -> i64 {
        self.clock.earliest_s(device_s) - i64::from(self.options.days) * DAY
    }

    fn ask_for_entries(&mut self, device_s: i64) {
        let is_wide = self.polled_wide.take_if_due(WIDE_EVERY_S, device_s);
        let wants_more =
            self.polled_treatments.take_if_due(TREATMENTS_EVERY_S, device_s) || is_wide;
        let (now_s, first_s) = (self.clock.earliest_s(device_s), self.first_s(device_s));
        // From the last entry before the overlap, so that a gap or an outage is covered whole.
        let overlap_s = now_s - if is_wide { WIDE_OVERLAP_S } else { OVERLAP_S };
        let known_s = self.uploads.entries.last_before(overlap_s).map(Row::second);
        let since_s = known_s.unwrap_or(first_s).max(first_s);
        let pages = |is_whole| Pages::since(if is_whole { first_s } else { since_s }, now_s);
        let lacks_history = !self.has_entries && (wants_more || !self.has_rows());
        self.round.push_back(Request::Entries(pages(lacks_history)));
        if !self.has_profile && (is_wide || lacks_history) {
            self.round.push_back(Request::Profile);
        }
        if wants_more || lacks_history {
            self.wants_status |= !self.has_status;
            self.round.push_back(Request::Treatments(pages(!self.has_treatments)));
        }
    }

    fn take_status(&mut self, reply: Outcome, device_s: i64) -> Taken {
        let status = reply.and_then(Reply::json::<Value>);
        self.has_status |= matches!(status, Ok(_) | Err(Fault::NotNightscout));
        if let Ok(status) = &status {
            if let Some(ms) = status["serverTimeEpoch"].as_i64() {
                self.clock.compare(ms / 1000, device_s);
            }
            self.can_write = can_write(&status["authorized"]["permissionGroups"]);
            let is_mmol = |units: &str| units.to_ascii_lowercase().starts_with("mmol");
            let unit = |units| if is_mmol(units) { Unit::MmolL } else { Unit::MgDl };
            self.unit = status["settings"]["units"].as_str().map(unit);
        }
        self.ask_for_entries(device_s);
        self.wants_status = false;
        status.map(drop)
    }

    fn take_profile(&mut self, reply: Outcome) -> Taken {
        let profiles = reply.and_then(Reply::json::<Vec<serde::de::IgnoredAny>>);
        self.has_profile = matches!(profiles, Ok(_) | Err(Fault::NotNightscout));
        if !profiles?.is_empty() {
            self.uploads.profile = Some(reply?.body.clone());
            self.uploads.note_change(Some(0));
        }
        Ok(())
    }

    fn take_entries(&mut self, mut pages: Pages, reply: Outcome, device_s: i64) -> Taken {
        if reply.is_ok_and(|reply| reply.status == 404) && pages.rows.is_empty() && !self.at_root {
            self.at_root = true;
            self.round.push_front(Request::Entries(pages));
            return Ok(());
        }
        let has_more = self.add_page(&mut pages, reply, Fields::entry_ms);
        if has_more == Ok(true) {
            self.round.push_front(Request::Entries(pages));
            return Ok(());
        } else if pages.rows.is_empty() {
            has_more?;
        }
        // The newest pages are enough for an alert, so they count though an older one failed.
        let is_whole = pages.since_ms / 1000 <= self.first_s(device_s);
        self.has_entries = has_more.is_ok() && (self.has_entries || is_whole);
        (self.fault, self.failures, self.wait_s) = (None, 0, self.options.every_s.into());
        self.keep_entries(pages, device_s);
        has_more
            .map(drop)
            .or_else(|fault| if fault == Fault::RateLimited { Err(fault) } else { Ok(()) })
    }

    fn keep_entries(&mut self, pages: Pages, device_s: i64) {
        let newest_s = |uploads: &Uploads| uploads.entries.last_before(i64::MAX).map(Row::second);
        let known_s = newest_s(&self.uploads);
        let changed_s = self.uploads.entries.replace(pages.since_ms, pages.rows);
        self.uploads.note_change(changed_s);
        let Some(newest_s) = newest_s(&self.uploads) else { return };
        let by_device_s = self.uploads.entries.last_before(device_s + FUTURE_S).map(Row::second);
        if self.clock.settle(by_device_s.unwrap_or(newest_s), device_s) {
            self.uploads.trust_all_dates();
        }
        // A reading that arrives early or very late may mean that this device's clock was changed.
        let now_s = self.now_s(device_s);
        let is_late = Some(newest_s) > known_s && now_s - newest_s > STALE_AFTER_S;
        if (self.uploads.mark_misdated(now_s) || is_late) && known_s.is_some() {
            (self.wants_status, self.wait_s) = (true, 1);
        }
        self.uploads.forget_before(self.first_s(device_s));
    }

    fn take_treatments(&mut self, mut pages: Pages, reply: Outcome) -> Taken {
        let has_more = self.add_page(&mut pages, reply, Fields::treatment_ms);
        self.treatments_failed = has_more.is_err();
        if has_more? {
            self.round.push_front(Request::Treatments(pages));
        } else {
            self.has_treatments = true;
            let changed_s = self.uploads.treatments.replace(pages.since_ms, pages.rows);
            self.uploads.note_change(changed_s);
        }
        Ok(())
    }

    /// Tells whether another page follows.
    fn add_page(
        &self,
        pages: &mut Pages,
        reply: Outcome,
        ms_of: fn(&Fields) -> Option<i64>,
    ) -> std::result::Result<bool, Fault> {
        let has_more = pages.add(Row::all_of(reply?, ms_of)?);
        let is_endless = pages.rows.len() > MOST_ROWS_A_DAY * (self.options.days as usize + 2);
        if is_endless { Err(Fault::TooLarge) } else { Ok(has_more) }
    }
}

/// What following needs beyond the public interface.
impl Feed {
    /// Whether the first round has ended, well or badly.
    pub(crate) fn is_ready(&self) -> bool {
        self.is_ready
    }

    /// The unit that the site shows.
    pub(crate) fn unit(&self) -> Option<Unit> {
        self.unit
    }

    /// The present, by the clock that is believed.
    pub(crate) fn now_s(&self, device_s: i64) -> i64 {
        self.clock.now_s(device_s)
    }

    /// The second from which rows have changed since this was last asked.
    pub(crate) fn take_change(&mut self) -> Option<i64> {
        self.uploads.changed_s.take()
    }

    pub(crate) fn add_since(&self, importer: &mut Importer, since_s: i64) -> Result<bool> {
        self.uploads.add_to(importer, self.site.origin(), since_s)
    }

    pub(crate) fn remarks_on(
        &self,
        last: Option<Reading>,
        threshold: u16,
        now_s: i64,
    ) -> Vec<Remark> {
        self.uploads.remarks(last, threshold, now_s)
    }
}

type Outcome<'a> = std::result::Result<&'a Reply, Fault>;
type Taken = std::result::Result<(), Fault>;

/// Nightscout's permissions are such as `*:*:read`, `api:treatments:create` and `*`.
fn can_write(permissions: &Value) -> bool {
    match permissions {
        Value::Array(each) => each.iter().any(can_write),
        Value::String(permission) => !permission.ends_with(":read"),
        _ => false,
    }
}
