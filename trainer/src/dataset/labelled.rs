use anyhow::{Result, ensure};
use lowcast::Reading;
use lowcast::internal::labels::{CURVE_MINUTES, Extreme, Labeler, Target, glucose_later};
use lowcast::internal::windows::{Inputs, Logs, Sampler, Samples};

use super::moments::due_moments;
use crate::cohort::{Part, Person};

/// Where a sample comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub person: usize,
    /// The index of its present reading in the person's record.
    pub index: usize,
    pub reading: Reading,
    /// It is of a varied copy of the record, which nobody lived.
    pub is_varied: bool,
    /// It is a copy of another sample, with noise in its window.
    pub is_noisy: bool,
}

pub struct Dataset<'a> {
    pub people: &'a [Person],
    pub target: Target,
    pub samples: Samples,
    pub origins: Vec<Origin>,
    /// For each sample, each outcome.
    pub(super) extremes: Vec<Option<Extreme>>,
    /// For each sample, each point of the curve if the target has one.
    pub(super) later: Vec<[Option<f32>; CURVE_MINUTES.len()]>,
    pub(super) parts: [Vec<usize>; 3],
}

impl<'a> Dataset<'a> {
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
            later: Vec::new(),
            parts: Default::default(),
        };
        (0..people.len()).for_each(|person| dataset.add_person(person, inputs, every_minutes));
        ensure!(
            !dataset.origins.is_empty(),
            "no record is long and whole enough for one window and its horizon"
        );
        dataset.parts[part as usize] = (0..dataset.origins.len()).collect();
        Ok(dataset)
    }

    fn add_person(&mut self, person: usize, inputs: &Inputs, every_minutes: u32) {
        let readings = self.people[person].record.readings();
        let indices = due_moments(readings, &self.target, every_minutes);
        self.add_samples(person, readings, readings, inputs, &indices);
    }

    /// Adds those of some ascending readings that have a whole window and a label. The chances'
    /// labels are told from `truth`: the same readings, but for any noise that was added to them.
    pub(super) fn add_samples(
        &mut self,
        person: usize,
        readings: &[Reading],
        truth: &[Reading],
        inputs: &Inputs,
        indices: &[usize],
    ) {
        let Some(&last) = indices.last() else { return };
        let target = &self.target;
        let labeler = Labeler::new(truth, target.direction);
        let (mut labelled, mut labels) = (Vec::new(), Vec::new());
        let (outcomes, hardest) = (target.all_outcomes(), target.thresholds()[0]);
        for &index in indices {
            let reading = readings[index];
            let is_asked =
                target.count_current || !target.direction.is_beyond(reading.mg_dl, hardest);
            let extreme = |&outcome| labeler.extreme(outcome, reading.time, target.count_current);
            let extremes: Vec<Option<Extreme>> = outcomes.iter().map(extreme).collect();
            let later = target
                .curve
                .then(|| CURVE_MINUTES.map(|minutes| glucose_later(readings, index, minutes)));
            let has_label = is_asked && extremes.iter().any(Option::is_some)
                || later.is_some_and(|points| points.iter().any(Option::is_some));
            if has_label {
                labelled.push(index);
                let origin = Origin { person, index, reading, is_varied: false, is_noisy: false };
                labels.push((origin, extremes, later));
            }
        }
        let sampled = Sampler::new(inputs, readings, 0..=last)
            .with_logs(Logs::of(&self.people[person].record))
            .extend(&labelled, &mut self.samples);
        for ((origin, extremes, later), _) in
            labels.into_iter().zip(sampled).filter(|it| it.1.is_ok())
        {
            self.origins.push(origin);
            self.extremes.extend(extremes);
            self.later.extend(later);
        }
    }

    /// The glucose that came at each point of the curve, of a target that has one.
    pub fn later(&self, row: usize) -> [Option<f32>; CURVE_MINUTES.len()] {
        self.later[row]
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

    pub(super) fn extremes_of(&self, row: usize) -> &[Option<Extreme>] {
        let outcomes = self.target.outcomes.len() + self.target.other_outcomes.len();
        &self.extremes[row * outcomes..][..outcomes]
    }
}
