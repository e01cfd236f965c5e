//! The figures of one task's chances.

use anyhow::Result;
use lowcast::internal::scoring::{Case, ChanceSums, Confusion, Drawn, Ladder, Ranking, Separation};

use super::columns::Task;
use super::episodes;
use super::measure::{Figure, count};
use super::row::{Row, Side};
use super::slice::Slice;

/// Which figures to give.
#[derive(Clone, Copy)]
pub struct Detail {
    /// Those of a yes-or-no forecast: accuracy, sensitivity and the like.
    pub at_cut: bool,
    /// Those by episode, which need a sample at every reading.
    pub episodes: bool,
}

type Metric = (&'static str, fn(Confusion) -> f64);

const AT_CUT: [Metric; 5] = [
    ("accuracy", Confusion::accuracy),
    ("sensitivity", Confusion::sensitivity),
    ("specificity", Confusion::specificity),
    ("precision", Confusion::precision),
    ("f2", Confusion::f2),
];

/// One task in one slice, summed up.
pub struct Chances<'a> {
    slice: &'a Slice<'a>,
    task: &'a Task,
    place: usize,
    separation: [Separation<Option<Drawn>>; 2],
    sums: ChanceSums,
    /// Of the trend line as a yes wherever it passes the threshold, or the present reading has.
    trend_sums: ChanceSums,
    /// Each group's moments with a forecast, and all its moments.
    answered: Vec<Vec<f64>>,
    people: usize,
}

impl<'a> Chances<'a> {
    /// `place` is the task's among the columns' tasks.
    pub fn new(slice: &'a Slice<'a>, task: &'a Task, place: usize) -> Result<Self> {
        let (groups, mut events) = (slice.groups(), [Vec::new(), Vec::new()]);
        slice.each_person(place, |own| {
            for row in own.rows.iter().filter(|row| row.happened) {
                events.iter_mut().zip(row.scores).for_each(|(events, score)| events.push(score));
            }
        })?;
        let mut ladders = events.map(|own| Ladder::new(own, groups));
        let (mut sums, mut trend_sums) = (ChanceSums::new(groups), ChanceSums::new(groups));
        let (mut answered, mut people) = (vec![vec![0.0; 2]; groups], 0);
        slice.each_person(place, |own| {
            let cases = own.cases(Side::Model);
            ladders[0].add(&cases);
            ladders[1].add(&own.cases(Side::Baseline));
            sums.add(&cases);
            trend_sums
                .add(&own.cases_by(|row: &Row| (row.scores[1] > 0.0 || row.is_beyond).into()));
            for (row, case) in own.rows.iter().zip(&cases) {
                let counts = &mut answered[case.group as usize];
                (counts[0], counts[1]) = (counts[0] + f64::from(row.is_answered), counts[1] + 1.0);
            }
            people += usize::from(!cases.is_empty());
        })?;
        let separation = ladders.map(|ladder| ladder.separation(&slice.resampler));
        Ok(Self { slice, task, place, separation, sums, trend_sums, answered, people })
    }

    pub fn figures(&self, detail: Detail) -> Result<Vec<Figure>> {
        let (resampler, is_short) = (&self.slice.resampler, self.task.question.outcome.is_short());
        let (totals, [ours, theirs]) = (self.sums.totals(resampler), self.separation.clone());
        let mut figures: Vec<Figure> = vec![
            ("auroc".into(), ours.auroc, theirs.auroc),
            ("auprc".into(), ours.auprc, theirs.auprc),
        ];
        figures.extend(detail.at_cut.then(|| ("ks".into(), ours.ks, theirs.ks)));
        figures.push(("calibration_error".into(), totals.calibration_error(), None));
        if detail.at_cut {
            let trend = is_short.then(|| self.trend_sums.totals(resampler));
            figures.extend(AT_CUT.map(|(name, metric)| {
                let baseline = trend.as_ref().and_then(|trend| trend.at_cut(metric));
                (name.into(), totals.at_cut(metric), baseline)
            }));
        }
        if !is_short {
            figures.extend(self.within_person()?);
        }
        if detail.episodes && self.task.is_alarm() && self.slice.has_every_moment() {
            figures.extend(episodes::at_fixed_cuts(self.slice, self.place)?);
        }
        Ok(figures)
    }

    /// The one figure that tells most: AUPRC where events are rare, and otherwise AUROC.
    pub fn main_figure(&self) -> Figure {
        let [ours, theirs] = self.separation.clone();
        match self.task.question.outcome.is_short() {
            true => ("auprc".into(), ours.auprc, theirs.auprc),
            false => ("auroc".into(), ours.auroc, theirs.auroc),
        }
    }

    pub fn brier(&self) -> Figure {
        ("brier".into(), self.sums.totals(&self.slice.resampler).brier(), None)
    }

    /// What the figures rest on.
    pub fn counts(&self) -> Vec<Figure> {
        let totals = self.sums.totals(&self.slice.resampler);
        let prevalence = totals.prevalence().map(|own| Drawn::unpaired(own.estimate));
        vec![
            count("people", self.people),
            count("n", self.moments()),
            ("prevalence".into(), prevalence, None),
            self.answered(),
        ]
    }

    pub fn answered(&self) -> Figure {
        ("answered".into(), self.slice.resampler.totals(&self.answered).ratio(0, 1), None)
    }

    pub fn moments(&self) -> usize {
        self.answered.iter().map(|own| own[1] as usize).sum()
    }

    /// One person alone has none, since their days are the groups.
    pub fn within_person(&self) -> Result<Option<Figure>> {
        if self.slice.people.len() == 1 {
            return Ok(None);
        }
        let [model, baseline] = Side::BOTH.map(|side| self.mean_auroc(side));
        Ok(Some(("auroc_within_person".into(), model?, baseline?)))
    }

    fn mean_auroc(&self, side: Side) -> Result<Option<Drawn>> {
        let mut parts = vec![vec![0.0; 2]; self.slice.groups()];
        self.slice.each_person(self.place, |own| {
            let Some(first) = own.rows.first() else { return };
            let cases = own.cases(side).into_iter().map(|case| Case { group: 0, ..case });
            let (auroc, rarer) = Ranking::new(cases.collect()).auroc_of_each_group()[0];
            if rarer > 0 {
                parts[own.group(first)] = vec![auroc * rarer as f64, rarer as f64];
            }
        })?;
        Ok(self.slice.resampler.totals(&parts).ratio(0, 1))
    }
}
