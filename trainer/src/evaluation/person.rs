//! One person's forecasts set against what happened, in a form that takes little memory.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use anyhow::{Context, Result};
use lowcast::Reading;
use lowcast::internal::labels::{Direction, Labeler};
use lowcast::internal::scoring::Baseline;
use lowcast::internal::scoring::burden::usual_step_s;

use super::alarm::AlarmCost;
use super::columns::{Columns, Question, Task};
use super::curve::{self, PointSums};
use super::episodes::Episodes;
use super::forecasts::Forecasts;
use super::moments::{self, Asked, DAY_S};
use super::row::{Row, Situation};
use super::shelf::{Shelf, Shelved};
use crate::cohort::Entry;

/// What is known of a person besides their readings.
#[derive(Clone, Debug, Default)]
pub struct Subject {
    pub name: String,
    pub cohort: Option<String>,
    pub attributes: BTreeMap<String, String>,
}

impl Subject {
    pub fn of(entry: &Entry) -> Self {
        let (cohort, attributes) = (entry.cohort.clone(), entry.attributes.clone());
        Self { name: entry.name.clone(), cohort, attributes }
    }
}

/// Scores people one at a time, from any thread.
#[derive(Clone)]
pub struct Scorer {
    pub(super) columns: Columns,
    pub(super) by_day: bool,
    pub(super) is_thorough: bool,
    /// Whether each of the curve's medians is kept, to be drawn.
    pub(super) keeps_dots: bool,
    pub(super) shelf: Shelf,
}

pub struct PersonScores {
    pub subject: Subject,
    pub readings: usize,
    /// From the first reading to the last.
    pub days_spanned: f64,
    /// What the readings stand for.
    pub days_covered: f64,
    /// The usual time between readings.
    pub step_s: i64,
    pub(super) groups: Groups,
    pub(super) tasks: Vec<TaskRows>,
    pub(super) points: Vec<PointSums>,
    pub(super) alarm: Option<AlarmCost>,
}

/// What is resampled of a person: all of them at once, or each of their days.
pub struct Groups {
    /// The elapsed second of the first reading.
    pub first_s: i64,
    /// Where each group after the first starts, in elapsed seconds.
    pub later_starts: Vec<i64>,
}

pub struct TaskRows {
    rows: Shelved,
    pub asked: usize,
    pub answered: usize,
    pub episodes: Option<Episodes>,
    /// For each side, the score from which it warns this person.
    pub cuts: [Option<f32>; 2],
}

impl Scorer {
    /// For so many people. They are resampled, or the days of one person alone.
    pub fn new(columns: Columns, people: usize) -> Self {
        let shelf = Shelf::default();
        Self { columns, by_day: people == 1, is_thorough: false, keeps_dots: false, shelf }
    }

    /// Also finds the curve's time lag and error grids, and what the alarm would cost.
    pub fn thorough(self) -> Self {
        Self { is_thorough: true, ..self }
    }

    pub fn columns(&self) -> &Columns {
        &self.columns
    }

    pub fn person(
        &self,
        subject: Subject,
        readings: &[Reading],
        forecasts: &Forecasts,
    ) -> Result<PersonScores> {
        let second = |reading: Option<&Reading>| reading.map_or(0, |own| own.time.elapsed_s());
        let (first_s, last_s) = (second(readings.first()), second(readings.last()));
        (u32::try_from(last_s - first_s).ok())
            .with_context(|| format!("the readings of {} span over 130 years", subject.name))?;
        let day = |index: usize| readings[index].time.wall_s().div_euclid(DAY_S);
        let new_days = (forecasts.indices.windows(2))
            .filter(|pair| self.by_day && day(pair[0]) < day(pair[1]))
            .map(|pair| readings[pair[1]].time.elapsed_s());
        let record = Judged {
            readings,
            forecasts,
            groups: Groups { first_s, later_starts: new_days.collect() },
            labelers: [Direction::Low, Direction::High].map(|own| Labeler::new(readings, own)),
            trend: OnceCell::new(),
        };
        let tasks = self.columns.tasks.iter().map(|task| self.task(task, &record));
        Ok(PersonScores {
            subject,
            readings: readings.len(),
            days_spanned: (last_s - first_s) as f64 / DAY_S as f64,
            days_covered: record.labelers[0].seen_s(first_s - 1, last_s) as f64 / DAY_S as f64,
            step_s: usual_step_s(readings),
            tasks: tasks.collect::<Result<_>>()?,
            points: curve::sums(self, &record)?,
            alarm: self.is_thorough.then(|| AlarmCost::of(&self.columns, &record)).flatten(),
            groups: record.groups,
        })
    }

    fn task(&self, task: &Task, record: &Judged) -> Result<TaskRows> {
        let (Question { direction, threshold, .. }, readings) = (task.question, record.readings);
        let (labeler, counts_current) = (record.labeler(direction), self.columns.counts_current);
        let asked = moments::asked(task, counts_current, (readings, labeler), record.forecasts);
        let mut bytes = Vec::with_capacity(asked.len() * Row::BYTES);
        for (own, baseline) in asked.iter().zip(record.baseline(task.question, &asked)) {
            let reading = readings[own.index];
            let is_beyond = direction.is_beyond(reading.mg_dl, threshold);
            let row = Row {
                scores: [own.chance.unwrap_or(0.0), baseline],
                second: (reading.time.elapsed_s() - record.groups.first_s) as u32,
                situation: Situation::of(reading),
                happened: own.happened,
                is_answered: own.chance.is_some(),
                is_beyond,
                // A warning to someone who is low already is no success, whatever the protocol.
                can_warn: task.is_alarm() && !is_beyond && moments::has_history(labeler, reading),
            };
            row.write(&mut bytes);
        }
        let judged = match record.forecasts.is_asked_where_it_answers {
            true => asked.first().zip(asked.last()).map(|(first, last)| (first.index, last.index)),
            false => asked.first().map(|_| (0, readings.len() - 1)),
        };
        let episodes = judged.filter(|_| task.is_alarm()).map(|(first, last)| {
            let seconds = readings[first].time.elapsed_s()..=readings[last].time.elapsed_s();
            Episodes::new(labeler, threshold, seconds, &record.groups)
        });
        Ok(TaskRows {
            rows: self.shelf.put(&bytes)?,
            asked: asked.len(),
            answered: asked.iter().filter(|own| own.chance.is_some()).count(),
            episodes,
            cuts: [None; 2],
        })
    }
}

/// A record while it is being scored.
pub struct Judged<'a> {
    pub readings: &'a [Reading],
    pub forecasts: &'a Forecasts,
    pub groups: Groups,
    labelers: [Labeler<'a>; 2],
    /// At each reading with a row, how far under 0 mg/dL the trend line leads.
    trend: OnceCell<Vec<f32>>,
}

impl<'a> Judged<'a> {
    pub fn labeler(&self, direction: Direction) -> &Labeler<'a> {
        &self.labelers[usize::from(direction == Direction::High)]
    }

    fn baseline(&self, question: Question, asked: &[Asked]) -> Vec<f32> {
        let indices = asked.iter().map(|own| own.index);
        if !question.outcome.is_short() {
            return question.baseline().scores(self.readings, &Vec::from_iter(indices));
        }
        // One line serves every short task and threshold.
        let trend = self.trend.get_or_init(|| {
            let line = Baseline { direction: Direction::Low, threshold: 0, ..question.baseline() };
            let (rows, mut trend) = (&self.forecasts.indices, vec![0.0; self.readings.len()]);
            rows.iter().zip(line.scores(self.readings, rows)).for_each(|(&i, own)| trend[i] = own);
            trend
        });
        let sign = if question.direction == Direction::Low { 1.0 } else { -1.0 };
        indices.map(|index| sign * (f32::from(question.threshold) + trend[index])).collect()
    }
}

impl PersonScores {
    /// Whether their record is long and whole enough for any forecast to be judged.
    pub fn is_scored(&self) -> bool {
        self.tasks.iter().any(|task| task.asked > 0)
            || self.points.iter().any(|point| point.whole().cases() > 0)
    }
}

impl Groups {
    pub fn count(&self) -> usize {
        self.later_starts.len() + 1
    }

    pub fn at(&self, elapsed_s: i64) -> usize {
        self.later_starts.partition_point(|&start| start <= elapsed_s)
    }

    pub fn of_row(&self, row: &Row) -> usize {
        if self.later_starts.is_empty() { 0 } else { self.at(self.first_s + i64::from(row.second)) }
    }
}

impl TaskRows {
    /// In order of time.
    pub fn rows(&self) -> Result<Vec<Row>> {
        Ok(self.rows.bytes()?.as_chunks().0.iter().map(Row::read).collect())
    }
}
