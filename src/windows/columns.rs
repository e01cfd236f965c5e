//! The features' values at many readings of a stretch, a feature at a time.

use std::f32::consts::TAU;

use super::feature::{Feature, Kind, Periods, Scope, Statistic};
use super::history::History;
use super::logs::Logs;
use super::tally::{Tally, logs};
use crate::moment::DAY;
use crate::span::Span;

/// The history whose length decides how far its features are trusted.
pub(super) const HISTORY: Scope =
    Scope { periods: Periods::Whole, back: Span::days(28), by_clock: false };

pub(super) struct Columns<'a> {
    history: &'a History,
    nows: &'a [usize],
    /// That of [`HISTORY`] first.
    tallies: Vec<(Scope, Tally<'a>)>,
    /// By seconds ago.
    glucose: Vec<(i64, Vec<f32>)>,
    seconds_of_day: Vec<i64>,
}

impl<'a> Columns<'a> {
    /// Works out what the features have in common, at some ascending readings.
    pub fn new(history: &'a History, nows: &'a [usize], features: &[Feature]) -> Self {
        let mut scopes: Vec<(Scope, Vec<Statistic>)> = vec![(HISTORY, Vec::new())];
        let mut glucose: Vec<(i64, Vec<f32>)> = Vec::new();
        for feature in features {
            let times = match feature.kind {
                Kind::Over(statistic, scope) => {
                    match scopes.iter_mut().find(|(known, _)| *known == scope) {
                        Some((_, statistics)) => statistics.push(statistic),
                        None => scopes.push((scope, vec![statistic])),
                    }
                    continue;
                }
                Kind::Change(from, to) => [from.seconds(), to.seconds()],
                Kind::HeadingUnder(_, time) => [time.seconds(), 0],
                Kind::Glucose => [0; 2],
                _ => continue,
            };
            for back_s in times {
                if glucose.iter().all(|(known, _)| *known != back_s) {
                    glucose.push((back_s, history.glucose_ago(nows, back_s)));
                }
            }
        }
        let tally = |(scope, statistics): (Scope, Vec<Statistic>)| {
            (scope, Tally::new(history, nows, scope, &statistics))
        };
        Self {
            history,
            nows,
            tallies: scopes.into_iter().map(tally).collect(),
            glucose,
            seconds_of_day: nows.iter().map(|&now| history.moment(now).second_of_day()).collect(),
        }
    }

    pub fn days_seen(&self) -> impl Iterator<Item = f32> {
        self.tallies[0].1.days_seen()
    }

    /// One of the features that `new` was given, on a scale that suits a network; NaN where nothing
    /// tells it.
    pub fn values(&self, kind: Kind, logged: Logs) -> Vec<f32> {
        let wave = |cycles: u16, wave: fn(f32) -> f32| {
            let turns = |second: i64| (second * i64::from(cycles) % DAY) as f32 / DAY as f32;
            self.seconds_of_day.iter().map(|&second| wave(TAU * turns(second))).collect()
        };
        let ratios = |above: &[f32], below: &[f32]| -> Vec<f64> {
            above.iter().zip(below).map(|(&above, &below)| f64::from(above / below)).collect()
        };
        match kind {
            Kind::Glucose => self.ago(0).iter().map(|mg_dl| mg_dl.ln()).collect(),
            Kind::Change(from, to) => {
                logs(&ratios(self.ago(to.seconds()), self.ago(from.seconds())))
            }
            Kind::HeadingUnder(mg_dl, time) => {
                let under = |(then, present): (&f32, &f32)| {
                    let ratio = f32::from(mg_dl) * then / (present * present);
                    if ratio <= 1.0 { 0.0 } else { ratio.ln().clamp(0.0, 1.0) }
                };
                self.ago(time.seconds()).iter().zip(self.ago(0)).map(under).collect()
            }
            Kind::HourSine(cycles) => wave(cycles, f32::sin),
            Kind::HourCosine(cycles) => wave(cycles, f32::cos),
            Kind::Interval => {
                self.nows.iter().map(|&now| self.history.interval_minutes(now) as f32).collect()
            }
            Kind::Over(statistic, scope) => {
                let kept = self.tallies.iter().find(|(kept, _)| *kept == scope);
                kept.expect("`new` tallies every scope of its features").1.values(statistic)
            }
            Kind::Logged(amount) => self
                .nows
                .iter()
                .map(|&now| logged.value(amount, self.history.moment(now)))
                .collect(),
        }
    }

    fn ago(&self, back_s: i64) -> &[f32] {
        let kept = self.glucose.iter().find(|(kept, _)| *kept == back_s);
        &kept.expect("`new` looks up every time that its features read").1
    }
}
