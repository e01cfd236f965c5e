//! One site, followed: its replies taken in, and what is held of them.

use serde::Serialize;
use serde_json::Value;

use super::about::About;
use super::clock::{Clock, FUTURE_S};
use super::derive::Derived;
use super::doubts::Doubts;
use super::options::FeedOptions;
use super::page::{Fields, Page};
use super::planner::Planner;
use super::reply::{Fault, Reply};
use super::request::{Pages, Request};
use super::rows::Row;
use super::site::Site;
use super::uploads::Uploads;
use crate::alerts::{Remark, RemarkKind};
use crate::catalogue::Message;
use crate::forecast::STALE_AFTER_S;
use crate::glucose::Unit;
use crate::import::{ImportOptions, Importer};
use crate::{Error, ErrorKind, Reading, Result};

/// Two uploaders of a reading a minute; more is a site that never ends.
const MOST_ROWS_A_DAY: usize = 3000;
const MOST_REDIRECTS: u8 = 3;

type Outcome<'a> = std::result::Result<&'a Reply, Fault>;
type Taken = std::result::Result<(), Fault>;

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

/// One site, followed. Times are this device's, in Unix seconds.
pub struct Feed {
    site: Site,
    planner: Planner,
    /// The request whose reply is awaited.
    asked: Option<Request>,
    redirect: Option<(String, u8)>,
    is_respelt: bool,
    at_root: bool,
    about: About,
    clock: Clock,
    uploads: Uploads,
    fault: Option<Fault>,
    has_polled: bool,
    has_recalled: bool,
    has_bad_rows: bool,
    treatments_failed: bool,
}

impl Feed {
    /// Asks nothing until [`next`](Self::next) is called.
    pub fn new(site: Site, options: FeedOptions) -> Result<Self> {
        options.check()?;
        Ok(Self {
            site,
            planner: Planner::new(options),
            asked: None,
            redirect: None,
            is_respelt: false,
            at_root: false,
            about: About::default(),
            clock: Clock::default(),
            uploads: Uploads::default(),
            fault: None,
            has_polled: false,
            has_recalled: false,
            has_bad_rows: false,
            treatments_failed: false,
        })
    }

    /// The request to make, which stays the same until its reply is received, or the time to wait.
    pub fn next(&mut self, device_s: i64) -> Next {
        self.notice_time(device_s);
        let (held, now_s) = (&self.uploads.entries, self.clock.earliest_s(device_s));
        let planned =
            self.asked.take().map_or_else(|| self.planner.next(held, now_s, device_s), Ok);
        let request = match planned {
            Ok(request) => self.asked.insert(request),
            Err(seconds) => return Next::Wait { seconds: seconds as u32 },
        };
        let url = match &self.redirect {
            Some((url, _)) => url.clone(),
            None => self.site.url(&request.path(self.at_root)),
        };
        Next::Get { url }
    }

    /// Takes the outcome of the request that [`next`](Self::next) gave.
    pub fn receive(&mut self, outcome: std::result::Result<Reply, Fault>, device_s: i64) {
        self.notice_time(device_s);
        let reply = outcome.as_ref().map_err(|&fault| fault);
        let hops = self.redirect.take().map_or(0, |(_, hops)| hops);
        let moved =
            reply.ok().filter(|it| (300..400).contains(&it.status) && hops < MOST_REDIRECTS);
        if let Some(url) = moved.and_then(|it| self.site.redirected(it.location.as_ref()?)) {
            return self.redirect = Some((url, hops + 1));
        }
        // A browser cannot read Juggluco's refusal.
        let is_refused = matches!(reply.map(|it| it.status), Ok(401 | 403) | Err(Fault::CorsOff));
        let was_respelt = std::mem::take(&mut self.is_respelt);
        if is_refused && self.site.respell_token() && !was_respelt {
            return self.is_respelt = true;
        }
        let Some(request) = self.asked.take() else { return };
        let is_poll = matches!(request, Request::Entries(pages) if pages.reached_ms.is_none());
        let taken = match request {
            Request::Status => self.take_status(reply, device_s),
            Request::Profile => self.take_profile(reply),
            Request::Entries(pages) => self.take_entries(pages, reply, device_s),
            Request::Treatments(pages, rows) => self.take_treatments(pages, rows, reply),
        };
        match taken {
            Err(fault) if is_poll || fault == Fault::RateLimited => {
                self.planner.back_off(fault, reply.ok().and_then(|it| it.retry_after_s), device_s);
                // A 404 that sent the feed to the root may have been a passing one.
                (self.fault, self.at_root) = (Some(fault), false);
            }
            // The poll decides whether the site can be reached, but nobody should wait twice to hear it.
            Err(Fault::TimedOut) if !self.has_polled => self.fault = Some(Fault::TimedOut),
            _ => {}
        }
    }

    /// Why the last poll failed, if it did.
    pub fn fault(&self) -> Option<Fault> {
        self.fault
    }

    /// Whether all the entries of the days asked for have come.
    pub fn has_history(&self) -> bool {
        self.planner.has.entries
    }

    /// Hands all that was fetched to an importer, as files of entries, treatments and profiles.
    pub fn add_to(&self, importer: &mut Importer) -> Result<()> {
        let name = self.site.to_string();
        if self.uploads.add_entries(importer, &name, i64::MIN)? {
            self.uploads.add_the_rest(importer, &name, i64::MIN);
            return Ok(());
        }
        let message = match self.uploads.in_mmol {
            Some(_) => Message::new("live-values-in-mmol"),
            None => Message::new("live-no-readings").with("days", self.planner.days()),
        };
        Err(Error::of(ErrorKind::NoReadings, message).in_file(&name))
    }

    /// What is odd about the site, its rows or this device's clock.
    pub fn remarks(&self, device_s: i64) -> Vec<Remark> {
        let mut remarks = self.doubts(None, 0, device_s).remarks;
        remarks
            .retain(|it| matches!(it.kind, RemarkKind::FutureReading | RemarkKind::ValuesInMmol));
        remarks.extend(self.remarks_on_site());
        remarks
    }

    fn take_status(&mut self, reply: Outcome, device_s: i64) -> Taken {
        let status = reply.and_then(Reply::json::<Value>);
        self.planner.has.status |= matches!(status, Ok(_) | Err(Fault::NotNightscout));
        let about = About::new(&status?);
        about.time_s.inspect(|&site_s| self.clock.compare(site_s, device_s));
        self.about = About { unit: about.unit.or(self.about.unit), ..about };
        Ok(())
    }

    fn take_profile(&mut self, reply: Outcome) -> Taken {
        let profiles = reply.and_then(Reply::json::<Vec<serde::de::IgnoredAny>>);
        self.planner.has.profile = matches!(profiles, Ok(_) | Err(Fault::NotNightscout));
        if !profiles?.is_empty() {
            self.uploads.profile = Some(reply?.body.clone());
            self.uploads.note_change(Some(0));
        }
        Ok(())
    }

    fn take_entries(&mut self, mut pages: Pages, reply: Outcome, device_s: i64) -> Taken {
        let before_ms = pages.reached_ms;
        if reply.is_ok_and(|reply| reply.status == 404) && before_ms.is_none() && !self.at_root {
            (self.at_root, self.asked) = (true, Some(Request::Entries(pages)));
            return Ok(());
        }
        let turned = self.turn(&mut pages, reply, Fields::entry);
        self.planner.has.entries &= turned.is_ok() || before_ms.is_none();
        let (mut page, has_more) = turned?;
        match has_more {
            true => self.planner.go_on_with(Request::Entries(pages)),
            false => self.planner.has.entries |= pages.is_history,
        }
        let ms = pages.reached_ms.unwrap_or(pages.since_ms)..before_ms.unwrap_or(i64::MAX);
        page.rows.retain(|row| ms.contains(&row.ms));
        let difference = self.uploads.entries.replace(ms, page.rows);
        self.uploads.note_change(difference.from_s);
        if before_ms.is_none() {
            // What a first poll finds may have been there for any time.
            let is_known = std::mem::replace(&mut self.has_polled, true);
            (self.fault, self.has_bad_rows) = (None, page.left_out > 0);
            self.about.unit = page.unit.or(self.about.unit);
            let has_checked_time = self.planner.is_checking_time();
            self.planner.take_poll(device_s);
            let added = if is_known { &difference.added[..] } else { &[] };
            if self.check_dates(added, device_s) && !has_checked_time {
                self.planner.check_time();
            }
        } else {
            self.check_dates(&[], device_s);
        }
        self.uploads.settle_unit();
        self.uploads.forget_before(self.first_s(device_s));
        Ok(())
    }

    /// Tells whether an entry came so early or late that this device's clock may have been changed.
    fn check_dates(&mut self, added: &[Row], device_s: i64) -> bool {
        let entries = &self.uploads.entries;
        let Some(newest) = entries.last_before(device_s + FUTURE_S).or(entries.all().last()) else {
            return false;
        };
        let newest_s = newest.second();
        added.last().inspect(|row| self.clock.take_new_reading(row.second(), device_s));
        if self.clock.settle(newest_s, device_s) {
            let freed_s = self.uploads.arrivals.trust_all_dates();
            self.uploads.note_change(freed_s);
        }
        let now_s = self.now_s(device_s);
        let is_early = self.uploads.arrivals.mark_early(&self.uploads.entries, now_s);
        self.uploads.note_change(is_early.then_some(now_s));
        self.uploads.arrivals.take(added, now_s);
        is_early || !added.is_empty() && now_s - newest_s > STALE_AFTER_S
    }

    fn take_treatments(&mut self, mut pages: Pages, mut rows: Vec<Row>, reply: Outcome) -> Taken {
        let turned = self.turn(&mut pages, reply, Fields::treatment);
        self.treatments_failed = turned.is_err();
        let (mut page, has_more) = turned?;
        rows.append(&mut page.rows);
        if has_more {
            self.planner.go_on_with(Request::Treatments(pages, rows));
            return Ok(());
        }
        self.planner.has.treatments = true;
        let ms = pages.reached_ms.unwrap_or(pages.since_ms)..i64::MAX;
        let difference = self.uploads.treatments.replace(ms, rows);
        self.uploads.note_change(difference.from_s);
        Ok(())
    }

    /// Reads a page, and tells whether another follows.
    fn turn(
        &self,
        pages: &mut Pages,
        reply: Outcome,
        row_of: fn(Fields, &str) -> Option<Row>,
    ) -> std::result::Result<(Page, bool), Fault> {
        let mut page = Page::read(reply?, row_of)?;
        if pages.reached_ms.is_none() && page.rows.is_empty() && page.left_out > 0 {
            return Err(Fault::NotNightscout);
        }
        let has_more = pages.turn(&mut page.rows);
        let is_endless = pages.rows_seen > MOST_ROWS_A_DAY * (self.planner.days() as usize + 2);
        if is_endless && has_more { Err(Fault::TooLarge) } else { Ok((page, has_more)) }
    }
}

/// What following needs beyond the public interface.
impl Feed {
    /// Whether a poll has been answered, or has failed.
    pub(crate) fn has_tried(&self) -> bool {
        self.has_polled || self.fault.is_some()
    }

    /// Whether only the next poll is left to ask for.
    pub(crate) fn is_idle(&self) -> bool {
        self.asked.is_none() && self.planner.is_idle()
    }

    /// Whether the site is being asked for the time, because an entry's date was odd.
    pub(crate) fn is_checking_time(&self) -> bool {
        self.has_polled && self.planner.is_checking_time()
    }

    /// The unit that the site shows.
    pub(crate) fn unit(&self) -> Option<Unit> {
        self.about.unit
    }

    pub(crate) fn notice_time(&mut self, device_s: i64) {
        if self.clock.notice(device_s) {
            self.planner.check_time();
        }
    }

    /// The present, by the clock that is believed.
    pub(crate) fn now_s(&self, device_s: i64) -> i64 {
        self.clock.now_s(device_s)
    }

    /// The start of the days asked for.
    pub(crate) fn first_s(&self, device_s: i64) -> i64 {
        self.planner.first_s(self.clock.earliest_s(device_s))
    }

    /// The second from which rows have changed since this was last asked.
    pub(crate) fn take_change(&mut self) -> Option<i64> {
        self.uploads.changed_s.take()
    }

    /// Takes what an earlier run knew of an uploader that is ahead, and replaces it with what is known now.
    pub(crate) fn share_misdated(&mut self, stored_s: &mut Option<(i64, i64)>) {
        let Uploads { arrivals, entries, .. } = &mut self.uploads;
        if self.has_polled {
            stored_s
                .filter(|_| !self.has_recalled)
                .inspect(|&known| arrivals.recall(entries, known));
            (*stored_s, self.has_recalled) = (arrivals.ahead_s(), true);
        }
    }

    pub(crate) fn derive(&self, since_s: i64, options: &ImportOptions) -> Result<Derived> {
        self.uploads.derive(since_s, options)
    }

    pub(crate) fn doubts(&self, last: Option<Reading>, threshold: u16, device_s: i64) -> Doubts {
        self.uploads.doubts(last, threshold, self.now_s(device_s))
    }

    pub(crate) fn remarks_on_site(&self) -> impl Iterator<Item = Remark> {
        let has_rows = !self.uploads.entries.all().is_empty();
        let flags = [
            (self.has_bad_rows, RemarkKind::RowsLeftOut),
            (self.about.can_write, RemarkKind::TokenCanWrite),
            (has_rows && !self.has_history(), RemarkKind::HistoryIncomplete),
            (self.treatments_failed, RemarkKind::NoTreatments),
        ];
        let flagged = flags.into_iter().filter(|(holds, _)| *holds);
        self.clock.remark().into_iter().chain(flagged.map(|(_, kind)| Remark::new(kind)))
    }
}
