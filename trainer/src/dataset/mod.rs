//! People's records as labelled samples, divided into parts.

mod augment;
mod split;

use anyhow::{Result, ensure};
use lowcast::internal::labels::{Extreme, Labeler, Target};
use lowcast::internal::windows::{Inputs, Sampler, Samples};
use lowcast::{Moment, Reading};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::cohort::{Part, Person};
use crate::config::{Config, Protocol};

const DAY_S: i64 = 86_400;
const BEDTIME_S: i64 = 22 * 3600;
/// A reading older than this does not speak for a time on the clock.
const FRESH_S: i64 = 20 * 60;

/// Where a sample comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub person: usize,
    /// The index of its present reading in the person's record.
    pub index: usize,
    pub reading: Reading,
    /// Whether that is the last reading up to 22:00, at which nights are scored.
    pub at_bedtime: bool,
}

pub struct Dataset<'a> {
    pub people: &'a [Person],
    pub target: Target,
    pub samples: Samples,
    pub origins: Vec<Origin>,
    /// For each sample, each outcome.
    extremes: Vec<Option<Extreme>>,
    parts: [Vec<usize>; 3],
}

impl<'a> Dataset<'a> {
    /// Samples, then splits, then balances and augments, as the config says.
    pub fn build(config: &Config, people: &'a [Person]) -> Result<Self> {
        let data = &config.data;
        let mut dataset =
            Self::sample(people, &config.target, &config.inputs, data.every_minutes, Part::Train)?;
        let mut random = ChaCha8Rng::seed_from_u64(config.seed);
        if data.noise_before_split {
            dataset.add_noisy_copies(data.noise_percent, &mut random);
        }
        let rows = std::mem::take(&mut dataset.parts[Part::Train as usize]);
        dataset.parts = match data.protocol {
            Protocol::People => split::by_people(&dataset, rows, data.shares, &mut random),
            Protocol::Time => {
                split::by_time(&dataset, &rows, data.shares, config.inputs.window.length_s())
            }
            Protocol::Shuffled => split::shuffled(&dataset, rows, data.shares, &mut random),
        };
        if data.balance {
            dataset.balance(&mut random);
        }
        if !data.noise_before_split {
            dataset.add_noisy_copies(data.noise_percent, &mut random);
        }
        Ok(dataset)
    }

    /// Every sample that has a label, all in one part.
    pub fn sample(
        people: &'a [Person],
        target: &Target,
        inputs: &Inputs,
        every_minutes: u32,
        part: Part,
    ) -> Result<Self> {
        let mut dataset = Self {
            people,
            target: target.clone(),
            samples: Samples::new(inputs),
            origins: Vec::new(),
            extremes: Vec::new(),
            parts: Default::default(),
        };
        (0..people.len())
            .for_each(|person| dataset.add_person(person, inputs, i64::from(every_minutes) * 60));
        ensure!(
            !dataset.origins.is_empty(),
            "no record is long and whole enough for one window and its horizon"
        );
        dataset.parts[part as usize] = (0..dataset.origins.len()).collect();
        Ok(dataset)
    }

    fn add_person(&mut self, person: usize, inputs: &Inputs, every_s: i64) {
        let readings = self.people[person].record.readings();
        let Some(last) = readings.len().checked_sub(1) else { return };
        let (labeler, mut sampler) = (
            Labeler::new(readings, self.target.direction),
            Sampler::new(inputs, readings, 0..=last),
        );
        let (outcomes, hardest) = (self.target.all_outcomes(), self.target.thresholds()[0]);
        let has_night = outcomes.iter().any(|outcome| outcome.is_night());
        for (index, pair) in readings.windows(2).enumerate() {
            let (reading, next) = (pair[0], pair[1].time);
            let at_bedtime = has_night && is_last_before_mark(reading.time, next, DAY_S, BEDTIME_S);
            let is_beyond = self.target.direction.is_beyond(reading.mg_dl, hardest)
                && !self.target.count_current;
            if is_beyond || !(at_bedtime || is_last_before_mark(reading.time, next, every_s, 0)) {
                continue;
            }
            let extreme =
                |&outcome| labeler.extreme(outcome, reading.time, self.target.count_current);
            let extremes: Vec<Option<Extreme>> = outcomes.iter().map(extreme).collect();
            if extremes.iter().any(Option::is_some)
                && sampler.push(index, &mut self.samples).is_ok()
            {
                self.origins.push(Origin { person, index, reading, at_bedtime });
                self.extremes.extend(extremes);
            }
        }
    }

    pub fn rows(&self, part: Part) -> &[usize] {
        &self.parts[part as usize]
    }

    /// `None` where the record does not tell, or the person is beyond the threshold already.
    /// `outcome` is a place among all the target's outcomes.
    pub fn label(&self, row: usize, outcome: usize, threshold: u16) -> Option<bool> {
        let direction = self.target.direction;
        let is_asked = self.target.count_current
            || !direction.is_beyond(self.origins[row].reading.mg_dl, threshold);
        let extreme = self.extremes_of(row)[outcome].filter(|_| is_asked)?;
        Some(extreme.is_beyond(direction, threshold))
    }

    /// The outcome and threshold of each of a model's logits.
    pub fn columns(&self) -> Vec<(usize, u16)> {
        let thresholds = self.target.thresholds();
        let outcomes = 0..self.target.all_outcomes().len();
        outcomes
            .flat_map(|outcome| thresholds.iter().map(move |&threshold| (outcome, threshold)))
            .collect()
    }

    /// The people with samples in a part, in order.
    pub fn people_in(&self, part: Part) -> Vec<usize> {
        let mut is_in = vec![false; self.people.len()];
        self.rows(part).iter().for_each(|&row| is_in[self.origins[row].person] = true);
        (0..self.people.len()).filter(|&person| is_in[person]).collect()
    }

    fn extremes_of(&self, row: usize) -> &[Option<Extreme>] {
        let outcomes = self.target.outcomes.len() + self.target.other_outcomes.len();
        &self.extremes[row * outcomes..][..outcomes]
    }
}

/// Whether a reading is the last up to one of the times `phase_s + n × every_s` on the wall clock.
fn is_last_before_mark(reading: Moment, next: Moment, every_s: i64, phase_s: i64) -> bool {
    let to_mark_s = (phase_s - reading.wall_s()).rem_euclid(every_s);
    to_mark_s <= FRESH_S && next.elapsed_s() - reading.elapsed_s() > to_mark_s
}
