//! A person's samples, worked out from their record into a file of the cache. No split decides
//! anything here, so folds share the files, and so do seeds but for the varied copies.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use lowcast::Reading;
use lowcast::internal::labels::{CURVE_MINUTES, Labeler, Outcome, Target, glucose_later};
use lowcast::internal::windows::{Logs, Sampler, Samples};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use sha2::{Digest, Sha256};

use super::augment::varied;
use super::moments::due_moments;
use super::sample::{Fields, Shape};
use super::tally::Tally;
use crate::cache::{Cached, Kept, RowFile, RowWriter};
use crate::config::{Config, Variation};

/// How many samples are made at a time.
const AT_ONCE: usize = 1024;

/// The samples of a person's record, or of its varied copies.
pub struct SampleFile<'a> {
    config: &'a Config,
    person: &'a Cached,
    variation: Option<Variation>,
    path: PathBuf,
}

/// A generator for one use on one person, which does not depend on who else is in the cohort.
pub fn random_for(purpose: &str, seed: u64, person: &Cached) -> ChaCha8Rng {
    ChaCha8Rng::from_seed(Sha256::digest(format!("{purpose} {seed} {}", person.content)).into())
}

impl<'a> SampleFile<'a> {
    pub fn new(config: &'a Config, person: &'a Cached, is_varied: bool) -> Result<Self> {
        let variation = config.data.vary.filter(|_| is_varied);
        let drawn = variation.map(|variation| (variation, config.seed));
        let key =
            (&person.content, &config.target, &config.inputs, config.data.every_minutes, drawn);
        let path = person.cache.path("samples", &serde_json::to_vec(&key)?);
        Ok(Self { config, person, variation, path })
    }
}

impl Kept for SampleFile<'_> {
    type Opened = (RowFile, Tally);

    fn path(&self) -> &Path {
        &self.path
    }

    fn open(&self) -> Option<Self::Opened> {
        RowFile::open(&self.path, Shape::of(self.config).width)
    }

    fn write(&self, out: &mut dyn Write) -> Result<()> {
        let (config, shape) = (self.config, Shape::of(self.config));
        let record = self.person.read()?.record;
        let (readings, target) = (record.readings(), &config.target);
        let mut writer = SampleWriter {
            config,
            logs: Logs::of(&record),
            rows: RowWriter::new(out, &self.path, shape.width),
            tally: Tally::new(&shape),
            shape,
        };
        let (due, real) = (
            due_moments(readings, target, config.data.every_minutes),
            Labels::new(target, readings),
        );
        if let Some(variation) = self.variation {
            let mut random = random_for("vary", config.seed, self.person);
            let mut copies = vec![Vec::new(); variation.copies];
            for index in due.into_iter().filter(|&index| real.are_known_at(readings, index)) {
                copies[random.random_range(0..variation.copies)].push(index);
            }
            for indices in copies {
                let (noisy, truth) =
                    varied(readings, target.threshold.into(), variation, &mut random);
                writer.add(&noisy, &Labels::new(target, &truth), &indices)?;
            }
        } else {
            writer.add(readings, &real, &due)?;
        }
        writer.rows.finish(&writer.tally)
    }
}

struct SampleWriter<'a> {
    config: &'a Config,
    logs: Logs<'a>,
    shape: Shape,
    rows: RowWriter<'a>,
    tally: Tally,
}

impl SampleWriter<'_> {
    /// Adds those of some ascending readings that have a whole window and a label.
    fn add(&mut self, readings: &[Reading], labels: &Labels, indices: &[usize]) -> Result<()> {
        let (inputs, mut words) = (&self.config.inputs, vec![0; self.shape.width]);
        let (mut of_chances, mut later) = (Vec::new(), Vec::new());
        let stretch_of = |index: &usize| index / Sampler::STRETCH;
        for stretch in indices.chunk_by(|first, second| stretch_of(first) == stretch_of(second)) {
            let sampler = Sampler::new(inputs, readings, stretch[0]..=stretch[stretch.len() - 1])
                .with_logs(self.logs);
            for indices in stretch.chunks(AT_ONCE) {
                let mut samples = Samples::new(inputs);
                let sampled = indices.iter().zip(sampler.extend(indices, &mut samples));
                for (row, (&index, _)) in sampled.filter(|(_, made)| made.is_ok()).enumerate() {
                    if !labels.tell(readings, index, &mut of_chances, &mut later) {
                        continue;
                    }
                    let (window, features, days_seen) = samples.row(row);
                    let (labels, later) = (&of_chances[..], &later[..]);
                    let fields = Fields { index, days_seen, labels, later, window, features };
                    self.tally.add(self.shape.write(&fields, &mut words));
                    self.rows.push(&words)?;
                }
            }
        }
        Ok(())
    }
}

struct Labels<'a> {
    target: &'a Target,
    outcomes: Vec<Outcome>,
    thresholds: Vec<u16>,
    labeler: Labeler<'a>,
}

impl<'a> Labels<'a> {
    /// The chances' labels are told from `truth`: the readings, but for any noise added to them.
    fn new(target: &'a Target, truth: &'a [Reading]) -> Self {
        let labeler = Labeler::new(truth, target.direction);
        Self { target, outcomes: target.all_outcomes(), thresholds: target.thresholds(), labeler }
    }

    fn is_asked(&self, reading: Reading, threshold: u16) -> bool {
        self.target.count_current || !self.target.direction.is_beyond(reading.mg_dl, threshold)
    }

    /// What [`tell`](Self::tell) would answer, with less work.
    fn are_known_at(&self, readings: &[Reading], index: usize) -> bool {
        let (target, reading) = (self.target, readings[index]);
        let has_label =
            |&own| self.labeler.extreme(own, reading.time, target.count_current).is_some();
        self.is_asked(reading, self.thresholds[0]) && self.outcomes.iter().any(has_label)
            || target.curve
                && CURVE_MINUTES.iter().any(|&own| glucose_later(readings, index, own).is_some())
    }

    /// Gives a sample's labels and its later glucose, and says whether any of them is known.
    fn tell(
        &self,
        readings: &[Reading],
        index: usize,
        labels: &mut Vec<i8>,
        later: &mut Vec<f32>,
    ) -> bool {
        let (target, reading) = (self.target, readings[index]);
        labels.clear();
        for &outcome in &self.outcomes {
            let extreme = self.labeler.extreme(outcome, reading.time, target.count_current);
            labels.extend(self.thresholds.iter().map(|&threshold| {
                let extreme = extreme.filter(|_| self.is_asked(reading, threshold));
                extreme.map_or(-1, |own| own.is_beyond(target.direction, threshold).into())
            }));
        }
        later.clear();
        if target.curve {
            let glucose = |minutes| glucose_later(readings, index, minutes).unwrap_or(f32::NAN);
            later.extend(CURVE_MINUTES.map(glucose));
        }
        labels.iter().any(|&label| label >= 0) || later.iter().any(|mg_dl| !mg_dl.is_nan())
    }
}
