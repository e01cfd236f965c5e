//! Means, intervals and standard deviations over a study's runs.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use lowcast::forecast::Estimate;
use lowcast::internal::labels::CURVE_TASK;
use lowcast::internal::scoring::resample;

use super::plan::{Job, Plan};
use super::run::{RunResult, Score};
use crate::cohort::Part;
use crate::evaluation::Side;

pub struct Summary<'a> {
    pub finished: usize,
    /// In order of setting, task and part; a personal study's people come before their mean.
    pub groups: Vec<Group<'a>>,
    /// Runs or parts without figures: a setting, a person and the cause, and how many seeds.
    pub notes: BTreeMap<(usize, Option<&'a str>, &'a str), usize>,
}

/// The scores of one task and part under one setting.
pub struct Group<'a> {
    pub setting: usize,
    /// `None` for a general model, and for the mean over personal ones.
    pub person: Option<&'a str>,
    pub task: &'a str,
    pub part: Part,
    /// What the spread is over: each seed's score or, for the mean over people, each one's scores.
    pub units: Vec<Vec<&'a Score>>,
    pub is_over_people: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread {
    pub count: usize,
    pub mean: f64,
    /// The sample standard deviation, which one value does not have.
    pub sd: Option<f64>,
}

impl Spread {
    fn of(values: &[f64]) -> Option<Self> {
        let count = values.len();
        let mean = values.iter().sum::<f64>() / count as f64;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        let sd = (count > 1).then(|| (squares / (count - 1) as f64).sqrt());
        (count > 0).then_some(Self { count, mean, sd })
    }
}

impl<'a> Summary<'a> {
    pub fn new(plan: &Plan, runs: &'a [(&'a Job, RunResult)]) -> Self {
        let (mut scores, mut notes) = (BTreeMap::<_, Vec<_>>::new(), BTreeMap::new());
        for (job, run) in runs {
            let person = job.person.as_deref();
            for score in &run.scores {
                let key = (job.setting, score.task.as_str(), score.part as usize);
                scores.entry(key).or_default().push((person, score));
            }
            for note in &run.notes {
                *notes.entry((job.setting, person, note.as_str())).or_default() += 1;
            }
        }
        let mut groups = Vec::new();
        for ((setting, task, part), scores) in scores {
            let group = |person: Option<&'a str>, units| {
                let is_over_people = plan.study.personal && person.is_none();
                Group { setting, person, task, part: Part::ALL[part], units, is_over_people }
            };
            let mut people = Vec::new();
            for own in scores.chunk_by(|first, second| first.0 == second.0) {
                groups.push(group(own[0].0, own.iter().map(|&(_, score)| vec![score]).collect()));
                people.push(own.iter().map(|&(_, score)| score).collect());
            }
            if plan.study.personal {
                groups.push(group(None, people));
            }
        }
        Self { finished: runs.len(), groups, notes }
    }

    /// The groups that are no single person's, by task and part, the test part first.
    pub fn sections(&self) -> Vec<Vec<&Group<'a>>> {
        let mut sections = BTreeMap::<_, Vec<_>>::new();
        for group in self.groups.iter().filter(|group| group.person.is_none()) {
            // The curve comes last, and 30 minutes before 120.
            let is_curve = group.task.starts_with(CURVE_TASK);
            let key = (is_curve, group.task.len(), group.task, Reverse(group.part as usize));
            sections.entry(key).or_default().push(group);
        }
        sections.into_values().collect()
    }

    /// The people behind a mean over people.
    pub fn people_in(&self, mean: &Group) -> Vec<&Group<'a>> {
        let is_behind = |group: &&Group| {
            (group.setting, group.task, group.part) == (mean.setting, mean.task, mean.part)
                && group.person.is_some()
        };
        self.groups.iter().filter(is_behind).collect()
    }
}

impl<'a> Group<'a> {
    pub fn scores(&self) -> impl Iterator<Item = &'a Score> {
        self.units.iter().flatten().copied()
    }

    /// In the order that the runs give them.
    pub fn metrics(&self) -> Vec<&'a str> {
        let mut metrics = Vec::new();
        for figure in self.scores().flat_map(|score| &score.figures) {
            if !metrics.contains(&figure.metric.as_str()) {
                metrics.push(figure.metric.as_str());
            }
        }
        metrics
    }

    fn unit_means(&self, value: impl Fn(&Score) -> Option<f64>) -> Vec<f64> {
        let mean = |unit: &Vec<&Score>| {
            let values: Vec<f64> = unit.iter().filter_map(|score| value(score)).collect();
            Spread::of(&values).map(|spread| spread.mean)
        };
        self.units.iter().filter_map(mean).collect()
    }

    pub fn spread(&self, value: impl Fn(&Score) -> Option<f64>) -> Option<Spread> {
        Spread::of(&self.unit_means(value))
    }

    pub fn mean(&self, metric: &str, side: Side) -> Option<Spread> {
        self.spread(|score| Some(estimate(score, metric, side)?.value))
    }

    /// The mean with a 95% interval: of a mean over people, from resampling them; otherwise the mean
    /// of the runs' own. The mean over one person has none, and so no width.
    pub fn estimate(&self, metric: &str, side: Side) -> Option<Estimate> {
        let of_units = |end: fn(Estimate) -> f64| {
            self.unit_means(|score| estimate(score, metric, side).map(end))
        };
        let means = of_units(|own| own.value);
        let value = Spread::of(&means)?.mean;
        if !self.is_over_people {
            let end = |end| Some(Spread::of(&of_units(end))?.mean);
            return Some(Estimate { value, low: end(|own| own.low)?, high: end(|own| own.high)? });
        }
        resample(means.len(), &|counts| {
            means.iter().zip(counts).map(|(mean, count)| mean * count).sum::<f64>()
                / means.len() as f64
        })
    }

    /// The lowest and the highest of the model's figures, over several seeds.
    pub fn range_of_seeds(&self, metric: &str) -> Option<[f64; 2]> {
        let values = self.unit_means(|score| Some(estimate(score, metric, Side::Model)?.value));
        let end = |end: fn(f64, f64) -> f64| values.iter().copied().reduce(end);
        Some([end(f64::min)?, end(f64::max)?]).filter(|_| values.len() > 1 && !self.is_over_people)
    }
}

fn estimate(score: &Score, metric: &str, side: Side) -> Option<Estimate> {
    let figure = score.figures.iter().find(|figure| figure.metric == metric)?;
    if side == Side::Model { Some(figure.model) } else { figure.baseline }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_deviation_is_the_samples_and_one_value_has_none() {
        assert_eq!(
            Spread::of(&[1.0, 3.0, 5.0]),
            Some(Spread { count: 3, mean: 3.0, sd: Some(2.0) })
        );
        assert_eq!(Spread::of(&[4.0]), Some(Spread { count: 1, mean: 4.0, sd: None }));
        assert_eq!(Spread::of(&[]), None);
    }
}
