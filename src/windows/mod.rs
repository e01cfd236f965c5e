//! Readings to network input: a window of even steps, and features of the history. Both see only
//! the readings up to the present one.

mod feature;
mod grid;
mod history;
mod scaling;

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

pub use feature::Feature;
pub(crate) use feature::{Kind, Periods, Scope, Statistic};
pub use grid::Window;
use history::{History, Period};
pub use scaling::Scaling;

use crate::Reading;
use crate::forecast::Withheld;
use crate::moment::DAY;
use crate::span::Span;

const MOST_FEATURES: usize = 256;
/// The history whose length decides how far its features are trusted.
const HISTORY: Scope = Scope { periods: Periods::Whole, back: Span::days(28) };

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Inputs {
    pub window: Window,
    pub features: Vec<Feature>,
}

impl Inputs {
    pub fn validate(&self) -> Result<(), String> {
        if self.features.len() > MOST_FEATURES {
            return Err(format!("inputs.features may hold at most {MOST_FEATURES}"));
        }
        self.window.validate()
    }
}

/// Unscaled input, a row a sample.
#[derive(Clone, Debug)]
pub struct Samples {
    points: usize,
    feature_count: usize,
    windows: Vec<f32>,
    features: Vec<f32>,
    days_seen: Vec<f32>,
}

impl Samples {
    pub fn new(inputs: &Inputs) -> Self {
        let (points, feature_count) = (inputs.window.points, inputs.features.len());
        Self {
            points,
            feature_count,
            windows: Vec::new(),
            features: Vec::new(),
            days_seen: Vec::new(),
        }
    }

    pub fn rows(&self) -> usize {
        self.days_seen.len()
    }

    /// In mg/dL, oldest first.
    pub fn window(&self, row: usize) -> &[f32] {
        &self.windows[row * self.points..][..self.points]
    }

    pub fn features(&self, row: usize) -> &[f32] {
        &self.features[row * self.feature_count..][..self.feature_count]
    }

    /// Appends a copy of a row, and lends its window to be altered.
    pub fn copy_row(&mut self, row: usize) -> &mut [f32] {
        self.windows.extend_from_within(row * self.points..(row + 1) * self.points);
        self.features.extend_from_within(row * self.feature_count..(row + 1) * self.feature_count);
        self.days_seen.push(self.days_seen[row]);
        let start = self.windows.len() - self.points;
        &mut self.windows[start..]
    }
}

/// Makes samples at the readings of one stretch of a record.
pub struct Sampler<'a> {
    inputs: &'a Inputs,
    readings: &'a [Reading],
    /// The index of the first reading that `history` holds.
    first: usize,
    history: History<'a>,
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
        let history = History::new(&readings[first..=*stretch.end()], &inputs.features);
        Self { inputs, readings, first, history, scopes, scope_places }
    }

    /// Appends the sample at a reading of the stretch, or says why there is none.
    pub fn push(&mut self, index: usize, samples: &mut Samples) -> Result<(), Withheld> {
        let start = samples.windows.len();
        samples.windows.resize(start + samples.points, 0.0);
        if let Err(reason) =
            self.inputs.window.fill(&self.readings[..=index], &mut samples.windows[start..])
        {
            samples.windows.truncate(start);
            return Err(reason);
        }
        let now = index - self.first;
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
