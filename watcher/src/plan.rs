//! What is to be watched, whether flags or a household's file said so.

use jiff::Timestamp;
use jiff::civil::{Time, Weekday};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::follow::FollowSettings;
use lowcast::forecast::Forecaster;
use lowcast::glucose::{MG_DL_PER_MMOL_L, Unit};
use lowcast::live::{FeedOptions, Site};

/// What ntfy.sh allows each IP address.
pub const DAILY_MESSAGES: u32 = 250;

pub struct Plan {
    pub people: Vec<Person>,
    /// Each one's name and address, where they have names.
    pub carers: Vec<(String, String)>,
    /// Whether a phone is told of the start, as it must be where nobody sees the output.
    pub tells_start: bool,
    /// A monitor that gets the sign of life in place of ntfy.
    pub ping: Option<String>,
    /// For each ntfy server. Zero is no limit.
    pub daily_messages: u32,
    pub language: Language,
    pub prints_json: bool,
}

pub struct Person {
    pub name: Option<String>,
    pub site: Site,
    pub feed: FeedOptions,
    pub forecaster: Forecaster,
    /// The site's, where none is given.
    pub unit: Option<Unit>,
    /// The clock that the schedules go by.
    pub zone: TimeZone,
    pub usual: Care,
    /// The first that covers a moment holds.
    pub schedules: Vec<Schedule>,
    /// Names their stored state.
    pub key: String,
}

/// The limits and the carers at some time.
#[derive(Clone, Default, PartialEq)]
pub struct Care {
    pub settings: FollowSettings,
    /// The notifiers' addresses, in the order in which they are called.
    pub carers: Vec<String>,
    pub escalate_minutes: Option<u32>,
    pub escalate_urgent_minutes: Option<u32>,
}

pub struct Schedule {
    /// On which it starts. One that runs past midnight ends on the next.
    pub days: Vec<Weekday>,
    pub from: Time,
    /// Equal to `from` for a whole day.
    pub until: Time,
    pub care: Care,
}

impl Plan {
    /// Whose those addresses are.
    pub fn names_of(&self, addresses: &[String]) -> Vec<String> {
        let owner = |address| self.carers.iter().find(|(_, known)| known == address);
        addresses.iter().filter_map(owner).map(|(name, _)| name.clone()).collect()
    }
}

impl Person {
    /// Release 0.1's name for the state of one site and one topic.
    pub fn key_of(site: &Site, first_notifier: Option<&str>) -> String {
        crate::short_digest(format!("{site} {}", first_notifier.unwrap_or_default()))
    }

    /// Everyone who may be rung for them at some time, once each.
    pub fn carers(&self) -> Vec<String> {
        let mut all: Vec<String> = Vec::new();
        for address in self.cares().flat_map(|care| &care.carers) {
            all.extend((!all.contains(address)).then(|| address.clone()));
        }
        all
    }

    /// The usual care, and then each schedule's.
    pub fn cares(&self) -> impl Iterator<Item = &Care> {
        [&self.usual].into_iter().chain(self.schedules.iter().map(|schedule| &schedule.care))
    }
}

/// Which of [`Person::cares`] holds.
pub(crate) fn care_at(schedules: &[Schedule], zone: &TimeZone, now_s: i64) -> usize {
    let now = zone.to_datetime(Timestamp::from_second(now_s).unwrap_or_default());
    let covers = |Schedule { days, from, until, .. }: &Schedule| {
        let (today, yesterday) = (now.weekday(), now.weekday().previous());
        let has_begun = days.contains(&today) && now.time() >= *from;
        match from < until {
            true => has_begun && now.time() < *until,
            false => has_begun || days.contains(&yesterday) && now.time() < *until,
        }
    };
    schedules.iter().position(covers).map_or(0, |place| place + 1)
}

/// No limit is under 35 mg/dL, nor over 35 mmol/L.
pub fn limit_mg_dl(written: f64) -> u16 {
    (if written < 35.0 { written * MG_DL_PER_MMOL_L } else { written }).round() as u16
}

/// Fit to stand in a title and a header.
pub fn is_name(name: &str) -> bool {
    (1..=40).contains(&name.trim().chars().count()) && !name.contains(char::is_control)
}
