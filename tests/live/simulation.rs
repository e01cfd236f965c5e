//! The alarm's machine through ten thousand days of readings, gaps, clock jumps, faults, answers and
//! restarts. The invariants are kept by a witness that knows only what a bystander would, on a clock
//! that never jumps. A failure shrinks to a few spells.

use lowcast::alerts::AlertKind::{self, SilenceAfterLow, UrgentLow, WrongClock};
use lowcast::alerts::{Alarm, AlertState};
use lowcast::internal::alerts::{Absence, AlertId, Carer, Effect, Event, Letter, Policy, Signs};
use lowcast::{Moment, Reading};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestCaseResult, TestRunner};

use crate::{DAY, HOUR, MINUTE, START_S};

const CARERS: [Carer; 3] = [Carer(0), Carer(1), Carer(2)];
const PATIENCE_S: i64 = 15 * MINUTE;

#[derive(Clone, Copy, Debug)]
enum Sensor {
    Towards(u16),
    Silent,
    Distrusted,
    SiteDown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Route {
    Works,
    Fails,
    /// The outcome never comes.
    Hangs,
}

#[derive(Clone, Copy, Debug)]
enum Act {
    /// With the button of the ring that many before the last.
    Answer(usize),
    Snooze(u32),
    Pause(u32),
    Jump(i64),
    Restart,
    Route(usize, Route),
}

type Spell = (Sensor, Option<Act>, i64);

fn spells() -> impl Strategy<Value = Vec<Spell>> {
    let sensor = prop_oneof![
        3 => (40_u16..54).prop_map(Sensor::Towards),
        3 => (54_u16..80).prop_map(Sensor::Towards),
        3 => (80_u16..160).prop_map(Sensor::Towards),
        3 => prop::sample::select(&[Sensor::Silent, Sensor::Distrusted, Sensor::SiteDown][..]),
    ];
    let route = prop::sample::select(&[Route::Works, Route::Works, Route::Fails, Route::Hangs][..]);
    let act = prop_oneof![
        4 => Just(Act::Answer(0)),
        2 => (1_usize..9).prop_map(Act::Answer),
        1 => (0_u32..150).prop_map(Act::Snooze),
        1 => (0_u32..150).prop_map(Act::Pause),
        1 => (-3 * HOUR..3 * HOUR).prop_map(Act::Jump),
        2 => Just(Act::Restart),
        2 => (0_usize..3, route).prop_map(|(carer, route)| Act::Route(carer, route)),
    ];
    let readings = prop_oneof![1_i64..4, 1_i64..24];
    prop::collection::vec((sensor, prop::option::weighted(0.8, act), readings), 1..200)
}

struct Witness {
    alarm: Alarm,
    policy: Policy,
    now_s: i64,
    ahead_s: i64,
    routes: [Route; 3],
    /// Dated by the alarm's clock.
    readings: Vec<Reading>,
    read_s: i64,
    is_fresh: bool,
    has_fault: bool,
    rings: Vec<Letter>,
    sounded: Option<(i64, AlertKind)>,
    /// When each carer was last tried with a ring.
    tried_s: [i64; 3],
    is_heard: bool,
    /// When someone answered what they had been rung for, and what that was.
    answers: Vec<(i64, AlertKind)>,
    paused_until_s: i64,
    /// Since when an urgent low has stood, through any silence that followed it.
    urgent_s: Option<i64>,
    /// The last reading that was not low. No answer from before it covers an urgent low.
    over_s: i64,
}

impl Witness {
    fn new() -> Self {
        Self {
            alarm: Alarm::default(),
            policy: Policy { carers: CARERS.into(), ..Policy::default() },
            now_s: START_S,
            ahead_s: 0,
            routes: [Route::Works; 3],
            readings: vec![Reading { time: Moment::new(START_S, 0), mg_dl: 120 }],
            read_s: START_S,
            is_fresh: false,
            has_fault: false,
            rings: Vec::new(),
            sounded: None,
            tried_s: [0; 3],
            is_heard: false,
            answers: Vec::new(),
            paused_until_s: 0,
            urgent_s: None,
            over_s: START_S,
        }
    }

    fn mg_dl(&self) -> u16 {
        self.readings[self.readings.len() - 1].mg_dl
    }

    /// Gives how many effects there were.
    fn step(&mut self, event: Event) -> Result<usize, TestCaseError> {
        let effects = self.alarm.step(event, &self.policy, self.now_s + self.ahead_s);
        for effect in &effects {
            match *effect {
                Effect::Sound(kind) => self.sounded = Some((self.now_s, kind)),
                Effect::Tell(carer, letter) => self.send(carer, letter)?,
            }
        }
        Ok(effects.len())
    }

    fn send(&mut self, carer: Carer, letter: Letter) -> TestCaseResult {
        let place = carer.0 as usize;
        if letter.rings() {
            let is_true = letter.kind.state() != AlertState::Low || self.mg_dl() < 70;
            prop_assert!(is_true, "a low was rung that is over");
            self.tried_s[place] = self.now_s;
            self.is_heard |= self.routes[place] == Route::Works;
            self.rings.extend((self.routes[place] == Route::Works).then_some(letter));
        }
        match self.routes[place] {
            Route::Works => self.step(Event::Delivered(carer, letter)).map(drop),
            // Asking for a long wait keeps the simulation quick, and must hold up no new ring.
            Route::Fails => self.step(Event::Undelivered(carer, letter, Some(300))).map(drop),
            Route::Hangs => Ok(()),
        }
    }

    fn is_snoozed(&self) -> bool {
        self.alarm.snoozed_s(self.now_s + self.ahead_s).is_some()
    }

    fn act(&mut self, act: Act) -> TestCaseResult {
        let (ringing, was_snoozed) = (self.alarm.ringing(), self.is_snoozed());
        match act {
            Act::Answer(back) => {
                let id =
                    self.rings.iter().rev().nth(back).map_or(AlertId(7), |letter| letter.alert);
                self.step(Event::Answer(id))?;
                match ringing {
                    Some((ringing, kind)) if ringing == id => self.answers.push((self.now_s, kind)),
                    Some(_) => {
                        prop_assert!(self.alarm.ringing().is_some(), "an old answer counted")
                    }
                    // It may have stood behind a pause.
                    None if !was_snoozed && self.is_snoozed() => {
                        prop_assert!(self.now_s <= self.paused_until_s, "an old answer counted");
                        self.answers
                            .extend(self.rings.last().map(|letter| (self.now_s, letter.kind)));
                    }
                    None => {}
                }
            }
            Act::Snooze(minutes) => {
                self.answers.extend(self.alarm.trouble().map(|kind| (self.now_s, kind)));
                self.step(Event::Snooze(minutes))?;
            }
            Act::Pause(minutes) => {
                self.paused_until_s = self.now_s + i64::from(minutes) * MINUTE;
                self.step(Event::Pause(minutes))?;
            }
            // The readings are dated by the clock that is believed, so they move with it.
            Act::Jump(seconds) => {
                self.ahead_s += seconds;
                let moved =
                    |it: &mut Reading| it.time = Moment::new(it.time.elapsed_s() + seconds, 0);
                self.readings.iter_mut().for_each(moved);
            }
            Act::Restart => {
                self.alarm =
                    serde_json::from_str(&serde_json::to_string(&self.alarm).unwrap()).unwrap();
                prop_assert!(!self.alarm.is_in_order(), "a sign of life before any judgement");
            }
            Act::Route(carer, route) => self.routes[carer] = route,
        }
        Ok(())
    }

    fn read(&mut self, target: u16) {
        let mg_dl = target.clamp(self.mg_dl().saturating_sub(15), self.mg_dl() + 15);
        self.readings.drain(..self.readings.len().saturating_sub(14));
        self.readings.push(Reading { time: Moment::new(self.now_s + self.ahead_s, 0), mg_dl });
        self.read_s = self.now_s;
        self.over_s = if mg_dl >= 70 { self.now_s } else { self.over_s };
        self.urgent_s = self.urgent_s.or(Some(self.now_s)).filter(|_| mg_dl < 54);
    }

    /// As a follower does at each status.
    fn look(&mut self, sensor: Sensor) -> TestCaseResult {
        let distrust = matches!(sensor, Sensor::Distrusted).then_some(WrongClock);
        self.is_fresh = self.now_s - self.read_s <= PATIENCE_S && distrust.is_none();
        self.has_fault = matches!(sensor, Sensor::SiteDown);
        let chance = |index: usize| Some((110.0 - f32::from(self.readings[index].mg_dl)) / 42.0);
        let last_s = Some(self.read_s + self.ahead_s);
        self.step(match self.is_fresh {
            true => Event::Reading(Signs::new(&self.readings, 70, &chance)),
            false => Event::Absence(Absence {
                last_s,
                patience_s: PATIENCE_S,
                distrust,
                ..Absence::default()
            }),
        })?;
        self.step(Event::Fault(self.has_fault))?;
        self.check()
    }

    fn has_answered(&self, minutes: i64, is_it: impl Fn(AlertKind) -> bool) -> bool {
        let recent =
            self.answers.iter().rev().take_while(|it| self.now_s - it.0 <= minutes * MINUTE);
        recent.map(|it| it.1).any(is_it)
    }

    fn has_sounded(&self, minutes: i64, is_it: impl Fn(AlertKind) -> bool) -> bool {
        self.sounded
            .is_some_and(|(at_s, kind)| is_it(kind) && self.now_s - at_s <= minutes * MINUTE)
    }

    fn check(&mut self) -> TestCaseResult {
        let is_calm = self.is_fresh && !self.has_fault && self.mg_dl() >= 70;
        prop_assert!(is_calm || self.alarm.state() != AlertState::Quiet, "unearned calm");

        let is_paused = self.now_s <= self.paused_until_s;
        let is_rising = self.readings.iter().rev().take(5).any(|it| it.mg_dl < self.mg_dl());
        // Whoever has answered the silence knows of the low before it.
        let has_answered_silence = self.has_answered(120, |kind| kind == SilenceAfterLow);
        self.urgent_s = self.urgent_s.filter(|_| self.is_fresh || !has_answered_silence);
        if self.urgent_s.is_some() {
            // Only an answer to what is urgent may quiet it: for half an hour, or while it rises.
            let minutes =
                (if is_rising { 60 } else { 30 }).min((self.now_s - self.over_s) / MINUTE);
            let is_answered = self.is_fresh && self.has_answered(minutes, AlertKind::is_urgent);
            let is_tried = self.tried_s.iter().any(|&at_s| self.now_s - at_s <= 5 * MINUTE);
            let is_sounded = self.has_sounded(3, AlertKind::is_urgent);
            prop_assert!(is_answered || is_sounded && is_tried, "an urgent low is left unrung");
        }
        let is_ringing = self.alarm.ringing().is_some_and(|(_, kind)| kind == UrgentLow);
        let unanswered_s = self
            .urgent_s
            .map(|since_s| since_s.max(self.answers.last().map_or(0, |it| it.0 + HOUR)));
        if is_ringing && unanswered_s.is_some_and(|since_s| self.now_s - since_s > 40 * MINUTE) {
            let has_stood = self
                .readings
                .windows(2)
                .all(|it| it[1].time.elapsed_s() - it[0].time.elapsed_s() == 300);
            let is_escalated = self.now_s - self.tried_s[2] <= 5 * MINUTE;
            prop_assert!(is_escalated || !has_stood, "the last carer was never called");
        }
        let has_lasted = self.readings.iter().rev().take(6).filter(|it| it.mg_dl < 70).count() == 6;
        if self.is_fresh && has_lasted && !is_rising && !is_paused {
            let is_low =
                |kind: AlertKind| kind.state() == AlertState::Low || kind == SilenceAfterLow;
            let is_foretold = self.has_sounded(30, |kind| kind == AlertKind::Warning);
            // A repeat may wait ten seconds for a reading.
            let is_due = |(at_s, kind)| !is_low(kind) || self.now_s - at_s > 5 * MINUTE + 10;
            let is_told =
                !self.sounded.is_none_or(is_due) || self.has_answered(30, is_low) || is_foretold;
            prop_assert!(
                is_told || self.has_answered(30, |kind| kind.state() == AlertState::Stale),
                "a lasting low is hidden"
            );
        }
        if !self.is_fresh && !is_paused {
            let is_blind = |kind: AlertKind| kind.state() == AlertState::Stale;
            let is_told = self.has_sounded(29, |_| true) || self.has_answered(120, |_| true);
            prop_assert!(
                self.alarm.trouble().is_some_and(is_blind) && is_told,
                "a silence is hidden"
            );
        }
        prop_assert!(
            self.alarm.trouble().is_some() || self.alarm.is_in_order(),
            "no sign of life in calm"
        );
        self.is_heard &= self.alarm.trouble().is_some();
        let is_unheard =
            self.alarm.ringing().is_some() && !self.is_heard && self.answers.is_empty();
        prop_assert!(!(is_unheard && self.alarm.is_in_order()), "a sign of life with nobody told");
        Ok(())
    }

    /// Five minutes, from one deadline to the next.
    fn wait(&mut self, sensor: Sensor) -> TestCaseResult {
        let end_s = self.now_s + 5 * MINUTE;
        loop {
            let own_s = self.alarm.deadline_s(&self.policy).map(|at_s| at_s - self.ahead_s);
            let stale_s = Some(self.read_s + PATIENCE_S + 1).filter(|&at_s| at_s > self.now_s);
            let next_s = [own_s, stale_s].into_iter().flatten().fold(end_s, i64::min);
            prop_assert!(next_s > self.now_s, "a deadline has passed with nothing done");
            self.now_s = next_s - 1;
            prop_assert_eq!(self.step(Event::Time)?, 0, "it acted before its deadline");
            self.now_s = next_s;
            if next_s == end_s {
                return Ok(());
            }
            self.look(sensor)?;
        }
    }
}

#[test]
fn the_invariants_hold_for_ten_thousand_days() {
    let config = ProptestConfig {
        cases: 4200,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    };
    let seconds = std::cell::Cell::new(0);
    let outcome = TestRunner::new(config).run(&spells(), |spells| {
        let mut witness = Witness::new();
        for (sensor, act, readings) in spells {
            act.map_or(Ok(()), |act| witness.act(act))?;
            for _ in 0..readings {
                if let Sensor::Towards(target) = sensor {
                    witness.read(target);
                }
                witness.look(sensor)?;
                witness.wait(sensor)?;
            }
        }
        seconds.set(seconds.get() + witness.now_s - START_S);
        Ok(())
    });
    outcome.unwrap();
    assert!(seconds.get() >= 10_000 * DAY, "only {} days", seconds.get() / DAY);
}
