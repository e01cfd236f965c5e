use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::feature::{Feature, Kind, Periods, Scope};
use super::fine::smoothed;
use super::history::{History, Period};
use super::inputs::Inputs;
use super::samples::Samples;
use super::withheld::Withheld;
use crate::Reading;
use crate::moment::{DAY, HOUR};
use crate::span::Span;

/// The history whose length decides how far its features are trusted.
const HISTORY: Scope = Scope { periods: Periods::Whole, back: Span::days(28), by_clock: false };

/// Makes samples at the readings of one stretch of a record.
pub struct Sampler<'a> {
    inputs: &'a Inputs,
    /// The stretch and as much before it as the inputs look at, smoothed where the sensor is fine.
    readings: Cow<'a, [Reading]>,
    /// The same as the record has them.
    given: &'a [Reading],
    /// The index in the record of the first of them.
    first: usize,
    history: History,
    scopes: Vec<(Scope, Vec<Period>)>,
    /// For each feature, its place in `scopes`.
    scope_places: Vec<usize>,
}

impl<'a> Sampler<'a> {
    pub fn new(
        inputs: &'a Inputs,
        readings: &'a [Reading],
        stretch: RangeInclusive<usize>,
    ) -> Self {
        let reach_s =
            inputs.features.iter().map(Feature::reach_s).fold(HISTORY.back.seconds(), i64::max);
        let start_s = readings[*stretch.start()].time.elapsed_s() - reach_s - DAY;
        // A few readings more, since the interval and each reading's weight look further back.
        let first = readings.partition_point(|r| r.time.elapsed_s() < start_s).saturating_sub(8);
        let mut scopes = vec![(HISTORY, Vec::new())];
        let mut place_of = |feature: &Feature| {
            let Kind::Over(_, scope) = feature.kind else { return 0 };
            scopes.iter().position(|(known, _)| *known == scope).unwrap_or_else(|| {
                scopes.push((scope, Vec::new()));
                scopes.len() - 1
            })
        };
        let scope_places = inputs.features.iter().map(&mut place_of).collect();
        let given = &readings[first..=*stretch.end()];
        let readings = smoothed(given);
        let history = History::new(&readings, &inputs.features);
        Self { inputs, readings, given, first, history, scopes, scope_places }
    }

    /// Goes on with a record that has the same times and other glucose. The cost is that of the
    /// readings from the first that differs.
    pub fn alter(&mut self, readings: &'a [Reading]) {
        let given = &readings[self.first..][..self.given.len()];
        let changed = given.iter().zip(self.given).position(|(new, old)| new.mg_dl != old.mg_dl);
        self.given = given;
        let Some(changed) = changed else { return };
        // Smoothing and the totals look back a few readings or minutes, and never this far.
        let hour_before_s = given[changed].time.elapsed_s() - HOUR;
        let context =
            given.partition_point(|r| r.time.elapsed_s() < hour_before_s).saturating_sub(64);
        match &mut self.readings {
            Cow::Borrowed(unsmoothed) => *unsmoothed = given,
            Cow::Owned(own) => {
                own[changed..].copy_from_slice(&smoothed(&given[context..])[changed - context..]);
            }
        }
        self.history.alter(&self.readings, context, changed);
        self.scopes.iter().flat_map(|(_, periods)| periods).for_each(Period::forget_glucose);
    }

    /// Appends the sample at a reading of the stretch, or says why there is none.
    pub fn push(&mut self, index: usize, samples: &mut Samples) -> Result<(), Withheld> {
        let (now, start) = (index - self.first, samples.windows.len());
        samples.windows.resize(start + samples.points, 0.0);
        if let Err(reason) =
            self.inputs.window.fill(&self.readings[..=now], &mut samples.windows[start..])
        {
            samples.windows.truncate(start);
            return Err(reason);
        }
        for (scope, periods) in &mut self.scopes {
            self.history.periods(*scope, now, periods);
        }
        let features = self.inputs.features.iter().zip(&self.scope_places);
        samples.features.extend(
            features.map(|(f, &place)| self.history.value(f.kind, now, &self.scopes[place].1)),
        );
        samples.days_seen.push(self.history.days_seen(&self.scopes[0].1));
        Ok(())
    }
}
