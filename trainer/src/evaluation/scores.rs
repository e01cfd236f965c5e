//! Many people's scores, and the figures that they give together.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use anyhow::{Context, Result};
use lowcast::forecast::CardFigure;
use lowcast::internal::scoring::{Case, Resampler};
use rayon::prelude::*;

use super::alarm;
use super::chances::{Chances, Detail};
use super::columns::{Columns, Task};
use super::curve::{self, Horizon};
use super::cuts::Cuts;
use super::episodes::{self, EpisodeCounts, FALSE_ALARMS_A_DAY};
use super::measure::{Figure, Measure, named};
use super::person::PersonScores;
use super::row::Side;
use super::slice::Slice;
use super::subgroups::{self, Subgroup};

pub struct Scores {
    columns: Columns,
    people: Vec<PersonScores>,
    /// For each task, the cuts that these people give.
    own_cuts: Vec<OnceLock<[Option<f32>; 2]>>,
}

impl Scores {
    /// The people's order decides the draws. Those with no scored moment are left out.
    pub fn new(columns: Columns, mut people: Vec<PersonScores>) -> Self {
        people.retain(PersonScores::is_scored);
        Self::of_all(columns, people)
    }

    /// Keeps everyone, so that the draws are those of another forecaster on the same people.
    pub(super) fn of_all(columns: Columns, people: Vec<PersonScores>) -> Self {
        Self { own_cuts: vec![OnceLock::new(); columns.tasks.len()], columns, people }
    }

    pub fn columns(&self) -> &Columns {
        &self.columns
    }

    pub fn people(&self) -> &[PersonScores] {
        &self.people
    }

    /// For each short task, the lowest cuts that give these people one false alarm a day at most.
    pub fn choose_cuts(&self) -> Result<Cuts> {
        let Some(slice) = self.whole() else { return Ok(Cuts::default()) };
        let alarms = self.columns.tasks.par_iter().enumerate().filter(|(_, task)| task.is_alarm());
        let cuts =
            alarms.map(|(place, task)| Ok((task.name.clone(), self.own_cuts(&slice, place)?)));
        Ok(Cuts(cuts.collect::<Result<_>>()?))
    }

    fn own_cuts(&self, whole: &Slice, task: usize) -> Result<[Option<f32>; 2]> {
        if let Some(&cuts) = self.own_cuts[task].get() {
            return Ok(cuts);
        }
        let cut = |side| episodes::lowest_cut(whole, task, side, FALSE_ALARMS_A_DAY);
        let cuts = [cut(Side::Model)?, cut(Side::Baseline)?];
        Ok(*self.own_cuts[task].get_or_init(|| cuts))
    }

    /// Sets the cuts at which everyone's episodes are judged.
    pub fn fix_cuts(&mut self, cuts: &Cuts) {
        self.people.iter_mut().for_each(|person| person.fix_cuts(&self.columns, cuts));
    }

    /// Of each task at its main setting, and then of the curve.
    pub fn figures(&self, part: &str, detail: Detail) -> Result<Vec<CardFigure>> {
        let measures = self.main_measures(detail, false)?;
        Ok(measures.iter().map(|own| own.figure(part)).collect())
    }

    /// Of the curve alone, with the counts that they rest on.
    pub fn figures_of_curve(&self, part: &str) -> Vec<CardFigure> {
        let figures = |horizon: &Horizon| [horizon.figures(), horizon.counts()].concat();
        let measures = self.whole().map(|slice| self.of_points(&slice, "", &figures));
        measures.iter().flatten().map(|own| own.figure(part)).collect()
    }

    /// It makes the draws that every figure of all these people has.
    pub fn resampler(&self) -> Resampler {
        Resampler::new(self.people.iter().map(|person| person.groups.count()).sum())
    }

    pub(super) fn whole(&self) -> Option<Slice<'_>> {
        Slice::of(&self.people)
    }

    /// `is_full` adds what a card has no room for.
    pub(super) fn main_measures(&self, detail: Detail, is_full: bool) -> Result<Vec<Measure>> {
        let Some(slice) = &self.whole() else { return Ok(Vec::new()) };
        let of_task = |place, task: &Task| {
            let chances = Chances::new(slice, task, place)?;
            let mut figures = chances.figures(detail)?;
            if detail.episodes && task.is_alarm() {
                let cuts = self.own_cuts(slice, place)?;
                figures.extend(episodes::at_hindsight_cuts(slice, place, cuts)?);
            }
            if is_full {
                if task.question.outcome.is_short() {
                    figures.extend(chances.within_person()?);
                }
                figures.push(chances.brier());
                figures.extend(chances.counts());
            }
            Ok(figures)
        };
        let mut measures = self.of_tasks("", &|_, task| task.is_main, &of_task)?;
        measures.extend(self.of_points(slice, "", &|horizon| {
            let counts = if is_full { horizon.counts() } else { Vec::new() };
            [horizon.figures(), counts].concat()
        }));
        Ok(measures)
    }

    /// A figure of each task at its other thresholds and bedtimes, where any forecast was made.
    pub(super) fn measures_at_other_settings(&self) -> Result<Vec<Measure>> {
        let Some(slice) = &self.whole() else { return Ok(Vec::new()) };
        let is_wanted = |place, task: &Task| !task.is_main && self.answers(place).0 > 0;
        self.of_tasks("", &is_wanted, &|place, task| {
            let (chances, (answered, asked)) =
                (Chances::new(slice, task, place)?, self.answers(place));
            let answered = (answered < asked).then(|| chances.answered());
            Ok([chances.main_figure()].into_iter().chain(answered).collect())
        })
    }

    /// All that `evaluate` and `score` give, with the subgroups of each of `by`.
    pub(super) fn all_measures(&self, by: &[String]) -> Result<Vec<Measure>> {
        let Some(whole) = &self.whole() else { return Ok(Vec::new()) };
        let mut measures = self.main_measures(Detail { at_cut: true, episodes: true }, true)?;
        measures.extend(self.measures_at_other_settings()?);
        measures.extend(self.of_points(whole, "", &|horizon| horizon.clinical_figures()));
        measures.extend(alarm::measures(whole));
        for subgroup in by.iter().flat_map(|by| subgroups::divide(whole, by)) {
            measures.extend(self.of_subgroup(&subgroup)?);
        }
        Ok(measures)
    }

    fn of_subgroup(&self, Subgroup { suffix, slice }: &Subgroup) -> Result<Vec<Measure>> {
        let shown = |moments: usize, figures: Vec<Figure>, counts: Vec<Figure>| match moments {
            0 => Vec::new(),
            // One person cannot be resampled, and a figure is never given without its interval.
            _ if slice.groups() == 1 => counts.into_iter().take(2).collect(),
            _ => [figures, counts].concat(),
        };
        let mut measures = self.of_tasks(suffix, &|_, task| task.is_main, &|place, task| {
            let chances = Chances::new(slice, task, place)?;
            let mut figures = chances.figures(Detail { at_cut: false, episodes: true })?;
            figures.retain(|own| own.0 != episodes::CUT_METRIC);
            Ok(shown(chances.moments(), figures, chances.counts()))
        })?;
        measures.extend(self.of_points(slice, suffix, &|horizon| {
            shown(horizon.moments(), horizon.figures(), horizon.counts())
        }));
        Ok(measures)
    }

    pub(super) fn of_tasks(
        &self,
        suffix: &str,
        is_wanted: &(dyn Fn(usize, &Task) -> bool + Sync),
        figures: &(dyn Fn(usize, &Task) -> Result<Vec<Figure>> + Sync),
    ) -> Result<Vec<Measure>> {
        let tasks = self.columns.tasks.par_iter().enumerate();
        let each = tasks.filter(|&(place, task)| is_wanted(place, task)).map(|(place, task)| {
            let baseline = task.question.baseline().name();
            Ok(named(&format!("{}{suffix}", task.name), baseline, figures(place, task)?))
        });
        Ok(each.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }

    fn of_points(
        &self,
        slice: &Slice,
        suffix: &str,
        figures: &(dyn Fn(&Horizon) -> Vec<Figure> + Sync),
    ) -> Vec<Measure> {
        let each = self.columns.points.par_iter().enumerate().flat_map_iter(|(place, &point)| {
            let own = figures(&Horizon::new(slice, point, place));
            named(&format!("{}{suffix}", point.name()), curve::BASELINE_NAME, own)
        });
        each.collect()
    }

    /// How many of a task's moments have a forecast, and how many there are.
    fn answers(&self, task: usize) -> (usize, usize) {
        let each = self.people.iter().map(|person| &person.tasks[task]);
        each.fold((0, 0), |sum, own| (sum.0 + own.answered, sum.1 + own.asked))
    }

    /// For each main task and each point of the curve, the moments that have no forecast.
    pub fn missing(&self) -> BTreeMap<String, usize> {
        let tasks = self.columns.tasks.iter().enumerate().filter(|(_, task)| task.is_main);
        let tasks = tasks.map(|(place, task)| {
            let (answered, asked) = self.answers(place);
            (task.name.clone(), asked - answered)
        });
        let points = self.columns.points.iter().enumerate().map(|(place, point)| {
            let sums = self.people.iter().map(|person| person.points[place].whole());
            (point.name(), sums.map(|own| own.cases() - own.answered()).sum())
        });
        tasks.chain(points).collect()
    }

    /// All of a task's cases at once, in order of person and time.
    pub fn cases(&self, task: &str, side: Side) -> Result<Vec<Case>> {
        let (place, mut cases) = (self.place_of(task)?, Vec::new());
        if let Some(slice) = self.whole() {
            slice.each_person(place, |own| cases.extend(own.cases(side)))?;
        }
        Ok(cases)
    }

    /// What a short task did for each group as an alarm that warns from a cut.
    pub fn episodes_at(&self, task: &str, side: Side, cut: f32) -> Result<Vec<EpisodeCounts>> {
        let place = self.place_of(task)?;
        self.whole().map_or(Ok(Vec::new()), |slice| episodes::counts(&slice, place, side, &|_| cut))
    }

    /// The lowest cut that gives these people at most so many false alarms a day.
    pub fn cut_for(&self, task: &str, side: Side, false_alarms_a_day: f64) -> Result<Option<f32>> {
        let place = self.place_of(task)?;
        self.whole()
            .map_or(Ok(None), |own| episodes::lowest_cut(&own, place, side, false_alarms_a_day))
    }

    fn place_of(&self, task: &str) -> Result<usize> {
        let place = self.columns.tasks.iter().position(|own| own.name == task);
        place.with_context(|| format!("{task} was not scored"))
    }
}

impl PersonScores {
    pub fn fix_cuts(&mut self, columns: &Columns, cuts: &Cuts) {
        for (own, task) in self.tasks.iter_mut().zip(&columns.tasks) {
            own.cuts = cuts.of(&task.name);
        }
    }
}
