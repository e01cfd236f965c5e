use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::columns::{Columns, HISTORY};
use super::feature::Feature;
use super::fine::smoothed;
use super::history::History;
use super::inputs::Inputs;
use super::logs::Logs;
use super::samples::Samples;
use super::withheld::Withheld;
use crate::Reading;
use crate::moment::{DAY, HOUR};

/// Readings whose features are taken together: few enough for their columns to stay in the cache.
const READINGS_AT_ONCE: usize = 256;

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
    logs: Logs<'a>,
}

impl<'a> Sampler<'a> {
    /// How many readings to give one sampler, which bounds memory on a long record.
    pub const STRETCH: usize = 1 << 14;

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
        let given = &readings[first..=*stretch.end()];
        let readings = smoothed(given);
        let history = History::new(&readings, &inputs.features);
        Self { inputs, readings, given, first, history, logs: Logs::default() }
    }

    /// Without them, inputs that read a log give no samples.
    pub fn with_logs(self, logs: Logs<'a>) -> Self {
        Self { logs, ..self }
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
    }

    /// Appends the samples at some ascending readings of the stretch. For each reading, it says why
    /// there is none or that there is one.
    pub fn extend(&self, indices: &[usize], samples: &mut Samples) -> Vec<Result<(), Withheld>> {
        let mut nows = Vec::with_capacity(indices.len());
        let needed = self.inputs.logs();
        let window = |index: &usize| {
            let (now, start) = (index - self.first, samples.windows.len());
            if !needed.iter().all(|&log| self.logs.is_kept_up(log, self.given[now].time)) {
                return Err(Withheld::NotLogged);
            }
            samples.windows.resize(start + samples.points, 0.0);
            let filled =
                self.inputs.window.fill(&self.readings[..=now], &mut samples.windows[start..]);
            filled.map(|()| nows.push(now)).inspect_err(|_| samples.windows.truncate(start))
        };
        let outcomes = indices.iter().map(window).collect();
        let features = &self.inputs.features;
        for nows in nows.chunks(READINGS_AT_ONCE) {
            let (columns, start) =
                (Columns::new(&self.history, nows, features), samples.features.len());
            samples.features.resize(start + nows.len() * features.len(), 0.0);
            for (place, feature) in features.iter().enumerate() {
                set_column(
                    &mut samples.features[start + place..],
                    features.len(),
                    &columns.values(feature.kind, self.logs),
                );
            }
            samples.days_seen.extend(columns.days_seen());
        }
        outcomes
    }
}

/// `rows` starts with the column's first cell.
#[inline(never)]
fn set_column(rows: &mut [f32], width: usize, values: &[f32]) {
    for (row, &value) in values.iter().enumerate() {
        rows[row * width] = value;
    }
}
