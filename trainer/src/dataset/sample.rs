//! A sample as a row of 32-bit words.

use bytemuck::{cast_slice, cast_slice_mut};
use lowcast::internal::labels::CURVE_MINUTES;

use crate::config::Config;

const INDEX: usize = 0;
/// The person's place and the kind of copy, which differ between runs and so are set on reading.
const OWNER: usize = 1;
const DAYS_SEEN: usize = 2;
const LABELS: usize = 3;
pub(super) const VARIED: u8 = 1;
pub(super) const NOISY: u8 = 2;

/// Where the rest of a row's fields start.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub(super) columns: usize,
    later: usize,
    window: usize,
    features: usize,
    pub(super) width: usize,
}

/// What a row is made of.
pub(super) struct Fields<'a> {
    pub index: usize,
    pub days_seen: f32,
    pub labels: &'a [i8],
    pub later: &'a [f32],
    pub window: &'a [f32],
    pub features: &'a [f32],
}

impl Shape {
    pub fn of(config: &Config) -> Self {
        let Config { target, inputs, .. } = config;
        let columns = target.all_outcomes().len() * target.thresholds().len();
        let later = LABELS + columns.div_ceil(4);
        let window = later + if target.curve { CURVE_MINUTES.len() } else { 0 };
        let features = window + inputs.window.points;
        Self { columns, later, window, features, width: features + inputs.features.len() }
    }

    pub fn bytes(&self) -> usize {
        self.width * size_of::<u32>()
    }

    pub(super) fn feature_count(&self) -> usize {
        self.width - self.features
    }

    pub(super) fn samples<'a>(&'a self, words: &'a [u32]) -> impl Iterator<Item = Sample<'a>> {
        words.chunks_exact(self.width).map(|words| Sample { shape: self, words })
    }

    pub(super) fn write<'a>(&'a self, fields: &Fields, words: &'a mut [u32]) -> Sample<'a> {
        (words[INDEX], words[DAYS_SEEN]) = (fields.index as u32, fields.days_seen.to_bits());
        cast_slice_mut(&mut words[LABELS..])[..self.columns].copy_from_slice(fields.labels);
        words[self.later..self.window].copy_from_slice(cast_slice(fields.later));
        words[self.window..self.features].copy_from_slice(cast_slice(fields.window));
        words[self.features..].copy_from_slice(cast_slice(fields.features));
        Sample { shape: self, words }
    }

    /// Says whose a row is, and lends its window to be altered.
    pub(super) fn own<'a>(&self, words: &'a mut [u32], person: usize, copy: u8) -> &'a mut [f32] {
        words[OWNER] = (person as u32) << 2 | u32::from(copy);
        cast_slice_mut(&mut words[self.window..self.features])
    }
}

/// One moment, with what came before it and what happened next.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    shape: &'a Shape,
    pub(super) words: &'a [u32],
}

impl<'a> Sample<'a> {
    /// A place among the dataset's people.
    pub fn person(&self) -> usize {
        self.words[OWNER] as usize >> 2
    }

    /// The place of its present reading in the person's record.
    pub fn index(&self) -> usize {
        self.words[INDEX] as usize
    }

    /// 0 for a real sample, 1 for one of a varied record, 2 for a noisy copy, and 3 for both.
    pub fn copy(&self) -> u8 {
        self.words[OWNER] as u8 & (VARIED | NOISY)
    }

    /// In mg/dL, oldest first.
    pub fn window(&self) -> &'a [f32] {
        cast_slice(&self.words[self.shape.window..self.shape.features])
    }

    /// Before they are scaled.
    pub fn features(&self) -> &'a [f32] {
        cast_slice(&self.words[self.shape.features..])
    }

    pub(super) fn days_seen(&self) -> f32 {
        f32::from_bits(self.words[DAYS_SEEN])
    }

    /// For each of a model's logits, 1 or 0; or -1 where the record does not tell, or the person is
    /// beyond the threshold already.
    pub fn labels(&self) -> &'a [i8] {
        &cast_slice(&self.words[LABELS..self.shape.later])[..self.shape.columns]
    }

    /// The glucose that came at each point of the curve, if the target has one. NaN is unknown.
    pub fn later(&self) -> &'a [f32] {
        cast_slice(&self.words[self.shape.later..self.shape.window])
    }
}
