//! Following a site: the requests, the readings that result, and the alerts.

mod addresses;
mod faults;
mod fetching;
mod golden;
mod instants;
mod memory;
mod nightscout;
mod oddities;
mod peers;
mod people;
mod policy;
#[path = "../support/shared.rs"]
mod shared;
mod simulation;

use lowcast::alerts::RemarkKind;
use lowcast::follow::{FollowSettings, Follower, LiveStatus};
use lowcast::forecast::Forecaster;
use lowcast::internal::alerts::Event;
use lowcast::live::{Feed, FeedOptions, Next, Reply, Site};
use lowcast::{Moment, Reading};
use nightscout::{Nightscout, entry};

const MINUTE: i64 = 60;
const HOUR: i64 = 3600;
const DAY: i64 = 86_400;
/// A noon.
const START_S: i64 = 20_000 * DAY + 12 * HOUR;

/// A follower, its site and their clock.
struct Scene {
    follower: Follower,
    site: Nightscout,
    now_s: i64,
    /// How far the device's clock is ahead.
    device_ahead_s: i64,
    asked: Vec<String>,
}

fn follower() -> Follower {
    let site = Site::new("https://my.site", Some("secret-token")).unwrap();
    let feed = Feed::new(site, FeedOptions::default()).unwrap();
    Follower::new(feed, Forecaster::new().unwrap(), FollowSettings::default()).unwrap()
}

impl Scene {
    fn new(entries: Vec<serde_json::Value>) -> Self {
        let site = Nightscout { entries, ..Nightscout::default() };
        Self { follower: follower(), site, now_s: START_S, device_ahead_s: 0, asked: Vec::new() }
    }

    /// After two hours at one level, with the flicker of a sensor that works.
    fn steady(mg_dl: u16) -> Self {
        let row = |step: u16| entry(START_S - i64::from(step) * 5 * MINUTE, mg_dl + step % 2);
        Self::new((0..25).map(row).collect())
    }

    fn device_s(&self) -> i64 {
        self.now_s + self.device_ahead_s
    }

    /// Carries requests until the follower waits, and gives for how long.
    fn carry(&mut self) -> u32 {
        loop {
            match self.follower.next(self.device_s()) {
                Next::Wait { seconds } => return seconds,
                Next::Get { url } => {
                    let (status, body) = self.site.answer(&url, self.now_s);
                    self.follower.receive(Ok(Reply::new(status, body.into())), self.device_s());
                    self.asked.push(url);
                }
            }
        }
    }

    fn poll(&mut self) -> LiveStatus {
        self.carry();
        self.follower.status(self.device_s()).unwrap()
    }

    fn after(&mut self, minutes: i64) -> LiveStatus {
        self.now_s += minutes * MINUTE;
        self.poll()
    }

    /// The next five-minute reading.
    fn reads(&mut self, mg_dl: u16) -> LiveStatus {
        self.site.entries.push(entry(self.now_s + 5 * MINUTE, mg_dl));
        self.after(5)
    }

    /// Whether each reading rang.
    fn rings(&mut self, values: &[u16]) -> Vec<bool> {
        values.iter().map(|&mg_dl| self.reads(mg_dl).rings).collect()
    }

    /// Whether each reading rang, for someone who answers at once.
    fn rings_answered(&mut self, values: &[u16]) -> Vec<bool> {
        values.iter().map(|&mg_dl| self.reads(mg_dl).rings && self.answer()).collect()
    }

    fn answer(&mut self) -> bool {
        let (ringing, device_s) = (self.follower.alarm().ringing(), self.device_s());
        ringing.inspect(|&(id, _)| self.follower.step(Event::Answer(id), device_s)).is_some()
    }

    fn values(&self) -> Vec<u16> {
        self.follower.record().readings().iter().map(|reading| reading.mg_dl).collect()
    }
}

fn says(status: &LiveStatus, kind: RemarkKind) -> bool {
    status.remarks.iter().any(|remark| remark.kind == kind)
}

/// Made-up readings that end at `end_s`.
fn sample(days: u32, end_s: i64) -> Vec<Reading> {
    lowcast::sample::record(1, days, Moment::new(end_s, 0)).readings().to_vec()
}

fn entries(readings: &[Reading]) -> Vec<serde_json::Value> {
    readings.iter().map(|reading| entry(reading.time.elapsed_s(), reading.mg_dl)).collect()
}
