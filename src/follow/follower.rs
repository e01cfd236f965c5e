//! Turns what the feed holds into the alarm's events. It decides nothing itself.

use super::held::Held;
use super::settings::FollowSettings;
use super::status::LiveStatus;
use crate::alerts::event::{Absence, Effect, Event};
use crate::alerts::policy::Policy;
use crate::alerts::signs::{Signs, change_mg_dl, frozen_s, patience_s, within};
use crate::alerts::{Alarm, AlertKind, Remark, RemarkKind, Trend};
use crate::forecast::{Forecaster, STALE_AFTER_S};
use crate::live::{Doubts, Fault, Feed, Next, Reply};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Insulin, Moment, Reading, Record, Result};

const SHOWN_S: i64 = 3 * HOUR;
/// The first status waits this long for the history, which makes the chances exact.
const HISTORY_S: i64 = 5;
/// A reading that is first seen older than this was never the present one.
const LATE_S: i64 = 9 * MINUTE;

/// One site's readings, forecasts and alerts. Times are this device's, in Unix seconds.
pub struct Follower {
    feed: Feed,
    held: Held,
    settings: FollowSettings,
    policy: Policy,
    alarm: Alarm,
    effects: Vec<Effect>,
    started_s: Option<i64>,
    /// Set at the first status. Lows from before it were judged by an earlier run, or are history.
    judges_from_s: Option<i64>,
}

impl Follower {
    /// Refuses bad settings at once, and asks nothing until [`next`](Self::next) is called.
    pub fn new(feed: Feed, forecaster: Forecaster, settings: FollowSettings) -> Result<Self> {
        let mut follower = Self {
            feed,
            held: Held::new(forecaster),
            settings: FollowSettings::default(),
            policy: Policy::default(),
            alarm: Alarm::default(),
            effects: Vec::new(),
            started_s: None,
            judges_from_s: None,
        };
        follower.change_settings(settings)?;
        Ok(follower)
    }

    /// Takes effect at the next status. After an error the settings are as they were.
    pub fn change_settings(&mut self, settings: FollowSettings) -> Result<()> {
        settings.check(self.held.engine.forecaster())?;
        let is_read_differently = settings.import != self.settings.import;
        self.policy = Policy::new(settings.sensitivity);
        self.policy.rings_every_low |= settings.every_low;
        self.policy.grace_s = i64::from(settings.grace_minutes) * MINUTE;
        self.settings = settings;
        self.held.forget_assessment();
        self.held.catch_up(&mut self.feed, &self.settings, is_read_differently);
        Ok(())
    }

    /// See [`Feed::next`].
    pub fn next(&mut self, device_s: i64) -> Next {
        self.started_s.get_or_insert(device_s);
        self.feed.next(device_s)
    }

    /// See [`Feed::receive`].
    pub fn receive(&mut self, outcome: std::result::Result<Reply, Fault>, device_s: i64) {
        self.feed.receive(outcome, device_s);
        // A history of many pages is imported once, unless a status is asked for meanwhile.
        if self.feed.is_idle() {
            self.catch_up(device_s);
        }
    }

    /// How things stand, or `None` until the site has first answered or failed. Call it every few
    /// seconds: time alone makes readings stale, repeats an alert and ends a snooze.
    pub fn status(&mut self, device_s: i64) -> Option<LiveStatus> {
        self.feed.notice_time(device_s);
        self.catch_up(device_s);
        if !self.is_ready(device_s) {
            return None;
        }
        let (now_s, reading) = (self.feed.now_s(device_s), self.held.readings().last().copied());
        self.feed.share_misdated(self.alarm.misdated_s());
        let mut doubts = self.feed.doubts(reading, self.settings.threshold(), device_s);
        let is_unread = self.held.has_failed() || doubts.lags;
        let fault = self.feed.fault().or(is_unread.then_some(Fault::Unreadable));
        let judges_from_s = self.alarm.last_reading_s().unwrap_or(now_s);
        let judges_from_s = *self.judges_from_s.get_or_insert(judges_from_s);
        let event = self.observe(&mut doubts, now_s);
        let is_fresh = matches!(event, Event::Reading(_)) && doubts.distrust.is_none();
        self.step(event, device_s);
        self.step(Event::Fault(fault.is_some()), device_s);
        let is_late =
            |low: &Reading| (judges_from_s + 1..now_s - LATE_S).contains(&low.time.elapsed_s());
        let late = self.held.take_lows().into_iter().filter(is_late).min_by_key(|low| low.mg_dl);
        late.inspect(|&low| self.step(Event::LateLow(low.into()), device_s));

        let mut status = self.standing(reading, fault, doubts.remarks, now_s);
        if is_fresh {
            self.add_outlook(&mut status);
        }
        Some(status)
    }

    /// Answers the alert, or else quiets warnings: for up to two hours, and a low for up to half an
    /// hour. Anything worse still rings. Zero minutes ends a snooze.
    pub fn snooze(&mut self, minutes: u32, device_s: i64) {
        self.step(Event::Snooze(minutes), device_s);
    }

    /// Lets only an urgent low ring, for up to 12 hours. Zero minutes ends a pause.
    pub fn pause(&mut self, minutes: u32, device_s: i64) {
        self.step(Event::Pause(minutes), device_s);
    }

    /// The readings, meals and doses fetched.
    pub fn record(&self) -> &Record {
        self.held.engine.record()
    }

    /// What has rung. Store it, and put it back here after a restart.
    pub fn alarm(&mut self) -> &mut Alarm {
        &mut self.alarm
    }
}

/// What the watcher needs beyond the public interface.
#[doc(hidden)]
impl Follower {
    pub fn step(&mut self, event: Event, device_s: i64) {
        self.effects.extend(self.alarm.step(event, &self.policy, self.feed.now_s(device_s)));
    }

    /// The letters to send. Sounds are in the next status.
    pub fn take_letters(&mut self) -> Vec<Effect> {
        self.effects.extract_if(.., |effect| matches!(effect, Effect::Tell(..))).collect()
    }

    /// A change of settings resets it.
    pub fn policy(&mut self) -> &mut Policy {
        &mut self.policy
    }

    pub fn quiet(&self, device_s: i64) -> crate::alerts::event::Quiet {
        self.alarm.quiet(self.feed.now_s(device_s))
    }
}

impl Follower {
    fn catch_up(&mut self, device_s: i64) {
        self.held.catch_up(&mut self.feed, &self.settings, false);
        self.held.engine.forget_before(Moment::new(self.feed.first_s(device_s), 0));
    }

    /// The newest rows are judged while the history is still on its way, if that is slow or they are low.
    fn is_ready(&self, device_s: i64) -> bool {
        let has_waited =
            self.started_s.is_some_and(|since_s| (device_s - since_s).abs() >= HISTORY_S);
        let is_low =
            self.held.readings().last().is_some_and(|it| it.mg_dl < self.settings.threshold());
        let has_ended = self.feed.is_idle() || self.feed.fault().is_some();
        self.judges_from_s.is_some() || self.feed.has_tried() && (has_ended || has_waited || is_low)
    }

    fn observe(&mut self, doubts: &mut Doubts, now_s: i64) -> Event {
        let (threshold, past) = (self.settings.threshold(), self.held.readings());
        let last = past.last().copied();
        let age_s = last.map_or(i64::MAX, |last| now_s - last.time.elapsed_s());
        let is_low = last.is_some_and(|last| last.mg_dl < threshold);
        let mut absence = Absence {
            last_s: last.map(|last| last.time.elapsed_s()),
            patience_s: patience_s(past),
            distrust: doubts.distrust,
            was_low: match doubts.distrust {
                None => (is_low && age_s < HOUR).then_some(true),
                Some(_) => doubts.is_above_low.then_some(false),
            },
            is_warming_up: doubts.is_warming_up,
        };
        if let Some((seconds, last)) = frozen_s(past).zip(last).filter(|_| age_s <= STALE_AFTER_S) {
            doubts
                .remarks
                .insert(0, Remark::new(RemarkKind::Frozen).lasting(seconds).at(last.mg_dl));
            // A low rings as a low, whether or not it is true.
            let is_calm = !is_low && doubts.other_low.is_none();
            absence.distrust = absence.distrust.or(is_calm.then_some(AlertKind::Frozen));
        }
        match (absence.distrust, doubts.other_low) {
            // It may be this device's clock that is wrong, which the site is about to tell.
            (Some(AlertKind::WrongClock), _) if self.feed.is_checking_time() => {
                return match self.alarm.trouble() {
                    None => Event::Absence(Absence { distrust: None, ..absence }),
                    Some(_) => Event::Time,
                };
            }
            (Some(AlertKind::WrongClock), Some(mg_dl)) => {
                let offset_s = last.map_or(0, |last| last.time.offset_s());
                let time = Moment::new(now_s - now_s.rem_euclid(5 * MINUTE), offset_s);
                let signs = Signs::new(&[Reading { time, mg_dl }], threshold, &|_| None);
                return Event::Reading(signs);
            }
            (None, _) if age_s <= STALE_AFTER_S => {}
            _ => {
                let warms_up = absence.is_warming_up && absence.distrust.is_none();
                doubts.remarks.extend(warms_up.then(|| Remark::new(RemarkKind::WarmingUp)));
                return Event::Absence(absence);
            }
        }
        let signs = self.held.assess(&self.settings).signs;
        doubts.remarks.splice(0..0, signs.remarks(self.held.readings(), self.policy.warn_at));
        Event::Reading(doubts.other_low.map_or(signs, |mg_dl| signs.with_other_low(mg_dl)))
    }

    /// A status with no outlook.
    fn standing(
        &mut self,
        reading: Option<Reading>,
        fault: Option<Fault>,
        mut remarks: Vec<Remark>,
        now_s: i64,
    ) -> LiveStatus {
        let sounds =
            self.effects.extract_if(.., |effect| matches!(effect, Effect::Sound(_))).count();
        remarks.extend(self.feed.remarks_on_site());
        let has_said_so = remarks.iter().any(|remark| remark.kind == RemarkKind::NoTreatments);
        remarks.extend(
            (self.held.lacks_treatments && !has_said_so)
                .then(|| Remark::new(RemarkKind::NoTreatments)),
        );
        let (record, trouble) = (self.held.engine.record(), self.alarm.trouble());
        let is_recent = |time: Moment| (now_s - DAY..=now_s + MINUTE).contains(&time.elapsed_s());
        let mut doses = record.doses().iter().filter(|dose| dose.insulin == Insulin::Rapid);
        LiveStatus {
            state: self.alarm.state(),
            rings: sounds > 0,
            trouble,
            awaits_answer: self.alarm.ringing().is_some(),
            snooze_minutes: trouble.map(AlertKind::snooze_minutes).unwrap_or_default(),
            paused_s: self.alarm.paused_s(now_s),
            snoozed_s: self.alarm.snoozed_s(now_s),
            reading,
            age_s: reading.map(|reading| (now_s - reading.time.elapsed_s()).max(0)),
            is_fresh: false,
            change_mg_dl: None,
            trend: None,
            recent: within(record.readings(), SHOWN_S).to_vec(),
            forecasts: Vec::new(),
            curve: None,
            threshold_mg_dl: self.settings.threshold(),
            high_mg_dl: self.settings.high.map(|high| high.mg_dl),
            last_meal: record.meals().iter().rfind(|meal| is_recent(meal.time)).copied(),
            last_dose: doses.rfind(|dose| is_recent(dose.time)).copied(),
            now_s,
            fault,
            remarks,
            unit: self.feed.unit().or(self.held.unit).unwrap_or_default(),
        }
    }

    fn add_outlook(&mut self, status: &mut LiveStatus) {
        status.is_fresh = true;
        status.change_mg_dl = change_mg_dl(self.held.readings());
        status.trend = status.change_mg_dl.map(Trend::of_change);
        let learnt =
            self.settings.for_models().threshold_mg_dl.filter(|&it| it != status.threshold_mg_dl);
        let remark = learnt.map(|mg_dl| Remark::new(RemarkKind::ChancesAtOtherThreshold).at(mg_dl));
        status.remarks.extend(remark);
        let is_frozen = status.remarks.iter().any(|remark| remark.kind == RemarkKind::Frozen);
        if let Some(outlook) =
            self.held.assess(&self.settings).outlook.as_ref().filter(|_| !is_frozen)
        {
            (status.forecasts, status.curve) = (outlook.forecasts.clone(), outlook.curve.clone());
        }
    }
}
