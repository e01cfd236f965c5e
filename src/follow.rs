//! A site followed: its feed, the engine and the alert policy in one object, which the live page
//! and `lowcast watch` both drive.
//!
//! ```
//! use lowcast::alerts::AlertState;
//! use lowcast::follow::Follower;
//! use lowcast::forecast::Forecaster;
//! use lowcast::live::{Feed, FeedOptions, Next, Reply, Site};
//!
//! let feed = Feed::new(Site::new("my.site", None)?, FeedOptions::default())?;
//! let mut follower = Follower::new(feed, Forecaster::new()?, Default::default())?;
//! let now_s = 1_700_000_000;
//! while let Next::Get { url } = follower.next(now_s) {
//!     let body = if url.contains("sgv") { r#"[{"date":1699999940000,"sgv":61}]"# } else { "[]" };
//!     follower.receive(Ok(Reply::new(200, body.into())), now_s);
//! }
//! let status = follower.status(now_s).expect("the first round has ended");
//! assert_eq!((status.state, status.rings, status.age_s), (AlertState::Low, true, Some(60)));
//! # Ok::<(), lowcast::Error>(())
//! ```

use std::io::Cursor;

use serde::{Deserialize, Serialize};

use crate::alerts::signs::{Signs, change_mg_dl, within};
use crate::alerts::{Alarm, AlertState, Remark, RemarkKind, Sensitivity, Trend, WARNING_TASK};
use crate::forecast::{Curve, Forecast, ForecastOptions, Forecaster, Outlook, STALE_AFTER_S};
use crate::glucose::{LOW, Unit};
use crate::import::{ImportOptions, Imported, Importer};
use crate::live::{Fault, Feed, Next, Reply};
use crate::moment::{HOUR, MINUTE};
use crate::{Engine, ErrorKind, Moment, Reading, Record, Result};

/// A new row can change how import reads those just before it.
const REREAD_S: i64 = HOUR;
/// Import judges a row by its neighbours.
const CONTEXT_S: i64 = 3 * HOUR;
const SHOWN_S: i64 = 3 * HOUR;

/// The person's choices.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FollowSettings {
    /// How readily to warn.
    pub sensitivity: Sensitivity,
    /// As for a file; its threshold is the alerts' too.
    pub forecast: ForecastOptions,
    /// As for a file. Where neither these nor the site give a zone, it is UTC.
    pub import: ImportOptions,
}

/// How things stand at one moment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LiveStatus {
    /// A fresh low or warning outranks a failed poll.
    pub state: AlertState,
    /// Whether to sound the alarm now. It is true in one status only for each alert.
    pub rings: bool,
    /// Seconds left of a snooze that covers this state.
    pub snoozed_s: Option<i64>,
    /// The last reading, however old.
    pub reading: Option<Reading>,
    /// Its age in seconds.
    pub age_s: Option<i64>,
    /// Whether it is under 15 minutes old. Otherwise there is no trend, forecast or curve.
    pub is_fresh: bool,
    /// The change over the last 15 minutes.
    pub change_mg_dl: Option<i32>,
    /// The same as an arrow.
    pub trend: Option<Trend>,
    /// The three hours up to the last reading.
    pub recent: Vec<Reading>,
    /// What the same readings in a file would give.
    pub forecasts: Vec<Forecast>,
    /// The next two hours.
    pub curve: Option<Curve>,
    /// What counts as low.
    pub threshold_mg_dl: u16,
    /// Why the last poll failed, if it did.
    pub fault: Option<Fault>,
    /// Those that bear on the state come first.
    pub remarks: Vec<Remark>,
    /// The unit that the site shows.
    pub unit: Unit,
}

/// What holds until the readings or the settings change.
struct Assessment {
    outlook: Option<Outlook>,
    signs: Signs,
}

/// One site's readings, forecasts and alerts. Times are this device's, in Unix seconds.
pub struct Follower {
    feed: Feed,
    engine: Engine,
    settings: FollowSettings,
    alarm: Alarm,
    unit: Unit,
    assessment: Option<Assessment>,
}

impl Follower {
    /// Refuses bad settings at once, and asks nothing until [`next`](Self::next) is called.
    pub fn new(feed: Feed, forecaster: Forecaster, settings: FollowSettings) -> Result<Self> {
        let mut follower = Self {
            feed,
            engine: Engine::new(Record::default(), forecaster),
            settings: FollowSettings::default(),
            alarm: Alarm::default(),
            unit: Unit::default(),
            assessment: None,
        };
        follower.change_settings(settings)?;
        Ok(follower)
    }

    /// Takes effect at the next status. After an error the settings are as they were.
    pub fn change_settings(&mut self, mut settings: FollowSettings) -> Result<()> {
        settings.import.fallback_time_zone.get_or_insert_with(|| "UTC".to_owned());
        // One made-up reading meets every check, which would otherwise fail in the night.
        let mut importer = Importer::new(settings.import.clone());
        importer.add("", Cursor::new(r#"[{"date":1700000000000,"sgv":100}]"#))?;
        self.engine.forecaster().latest(&importer.finish()?.record, &settings.forecast)?;
        let is_read_differently = settings.import != self.settings.import;
        (self.settings, self.assessment) = (settings, None);
        if is_read_differently {
            self.reread(0);
        }
        Ok(())
    }

    /// See [`Feed::next`].
    pub fn next(&mut self, device_s: i64) -> Next {
        self.feed.next(device_s)
    }

    /// See [`Feed::receive`].
    pub fn receive(&mut self, outcome: std::result::Result<Reply, Fault>, device_s: i64) {
        self.feed.receive(outcome, device_s);
        if let Some(changed_s) = self.feed.take_change() {
            self.reread(changed_s - REREAD_S);
            self.engine.forget_before(Moment::new(self.feed.first_s(device_s), 0));
        }
    }

    /// How things stand, or `None` until the first round of requests has ended. Call it every few
    /// seconds: time alone makes readings stale and ends a snooze.
    pub fn status(&mut self, device_s: i64) -> Option<LiveStatus> {
        if !self.feed.is_ready() {
            return None;
        }
        let (now_s, fault) = (self.feed.now_s(device_s), self.feed.fault());
        let reading = self.engine.record().readings().last().copied();
        let age_s = reading.map(|reading| (now_s - reading.time.elapsed_s()).max(0));
        let mut status = LiveStatus {
            state: if fault.is_some() { AlertState::Unreachable } else { AlertState::Stale },
            rings: false,
            snoozed_s: None,
            reading,
            age_s,
            is_fresh: age_s.is_some_and(|age_s| age_s <= STALE_AFTER_S),
            change_mg_dl: None,
            trend: None,
            recent: within(self.engine.record().readings(), SHOWN_S).to_vec(),
            forecasts: Vec::new(),
            curve: None,
            threshold_mg_dl: self.threshold(),
            fault,
            remarks: self.feed.remarks_on(reading, self.threshold(), now_s),
            unit: self.feed.unit().unwrap_or(self.unit),
        };
        match reading.map(|reading| reading.time.elapsed_s()) {
            Some(reading_s) if status.is_fresh => self.judge_fresh(&mut status, reading_s, now_s),
            _ => status.rings = self.alarm.on_silence(self.engine.record().readings(), now_s),
        }
        status.snoozed_s = self.alarm.snoozed_s(now_s);
        status.remarks.extend(self.feed.remarks(device_s));
        Some(status)
    }

    /// Silences what is ringing, or else warnings, for up to two hours, and a low for up to half an
    /// hour. Anything worse still rings. Zero minutes ends a snooze.
    pub fn snooze(&mut self, minutes: u32, device_s: i64) {
        self.alarm.snooze(minutes, self.feed.now_s(device_s));
    }

    /// The readings, meals and doses fetched.
    pub fn record(&self) -> &Record {
        self.engine.record()
    }

    /// What has rung. Store it, and put it back here after a restart.
    pub fn alarm(&mut self) -> &mut Alarm {
        &mut self.alarm
    }

    fn threshold(&self) -> u16 {
        self.settings.forecast.threshold_mg_dl.unwrap_or(LOW)
    }

    fn judge_fresh(&mut self, status: &mut LiveStatus, reading_s: i64, now_s: i64) {
        let assessment = self.assessment.take().unwrap_or_else(|| self.assess());
        let (past, warn_at) = (self.engine.record().readings(), self.settings.sensitivity.chance());
        let mut signs = assessment.signs;
        status.remarks.splice(0..0, signs.remarks(past, warn_at));
        let other = status.remarks.iter().find(|it| it.kind == RemarkKind::OtherUploaderLow);
        if let Some(mg_dl) = other.and_then(|remark| remark.mg_dl) {
            signs = signs.with_other_low(mg_dl);
        }
        // Without the site, calm is not known.
        if status.fault.is_none() || signs.state(warn_at) != AlertState::Quiet {
            status.state = signs.state(warn_at);
        }
        status.rings = self.alarm.on_reading(signs, warn_at, reading_s, now_s);
        status.change_mg_dl = change_mg_dl(past);
        status.trend = status.change_mg_dl.map(Trend::of_change);
        if let Some(outlook) = &assessment.outlook {
            (status.forecasts, status.curve) = (outlook.forecasts.clone(), outlook.curve.clone());
        }
        self.assessment = Some(assessment);
    }

    /// A model that fails leaves the trend line to warn, with a remark that says so.
    fn assess(&self) -> Assessment {
        let (past, options) = (self.record().readings(), &self.settings.forecast);
        let since = past[past.len() - 1].time.plus(-30 * MINUTE);
        let replay = self.engine.replay_since(since, &[WARNING_TASK], options).ok();
        let chance_at = |index: usize| {
            let replay = replay.as_ref()?;
            *replay.tasks.first()?.probabilities.get(index.checked_sub(replay.first_reading)?)?
        };
        let signs = Signs::new(past, self.threshold(), &chance_at);
        Assessment { outlook: self.engine.outlook(options).ok(), signs }
    }

    /// Imports the rows from `since_s` on afresh. Rows that cannot be read leave the record as it
    /// was, so that it goes stale.
    fn reread(&mut self, since_s: i64) {
        let mut options = self.settings.import.clone();
        let mut imported = self.import(since_s, options.clone());
        if imported.as_ref().is_err_and(|error| error.kind() == ErrorKind::TimeZoneNeeded) {
            options.time_zone = options.fallback_time_zone.clone();
            imported = self.import(since_s, options);
        }
        let part = match imported {
            Ok(Imported { record, unit, .. }) => {
                self.unit = if unit == Unit::default() { self.unit } else { unit };
                record
            }
            Err(error) if error.kind() == ErrorKind::NoReadings => Record::default(),
            Err(_) => return,
        };
        self.engine.replace_from(Moment::new(since_s, 0), &part);
        self.assessment = None;
    }

    fn import(&self, since_s: i64, options: ImportOptions) -> Result<Imported> {
        let mut importer = Importer::new(options);
        // Only rows are imported, since a record that went through again could lose its instants.
        // They start at a reading already taken, so that of two uploaders the same one is followed.
        let readings = self.record().readings();
        let kept = &readings[..readings.partition_point(|it| it.time.elapsed_s() < since_s)];
        let context = within(kept, CONTEXT_S).first();
        let first_s = context.map_or(since_s - CONTEXT_S, |it| it.time.elapsed_s());
        self.feed.add_since(&mut importer, first_s)?;
        importer.finish()
    }
}
