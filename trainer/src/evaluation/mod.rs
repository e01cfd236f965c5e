//! A model's figures on one part of a dataset, each beside a simple baseline.

mod episodes;
mod table;

use anyhow::Result;
use burn::tensor::Device;
use lowcast::forecast::{CardFigure, Estimate, Model};
use lowcast::internal::labels::Outcome;
use lowcast::internal::model::Ensemble;
use lowcast::internal::scoring::{Baseline, Case, Ranking, resample, sigmoid};

pub use table::{card_text, figure_table};

use crate::cohort::Part;
use crate::dataset::Dataset;

/// The chance at or over which a forecast counts as a yes.
pub const CUT: f32 = 0.5;

/// A model's logits for some rows, a row each.
pub fn predict(
    model: &Model,
    dataset: &Dataset,
    rows: &[usize],
    device: &Device,
) -> Result<Vec<f32>> {
    let (ensemble, header) = (Ensemble::new(model, device)?, &model.header);
    let mut logits = Vec::new();
    for rows in rows.chunks(header.spec.network.batch_rows()) {
        logits.extend(ensemble.logits_now(&header.scaling.batch(
            &header.spec.inputs.features,
            &dataset.samples,
            rows,
        ))?);
    }
    Ok(logits)
}

pub struct Predictions<'a> {
    dataset: &'a Dataset<'a>,
    part: Part,
    logits: Vec<f32>,
}

/// The scored samples of one task, at the main threshold.
pub struct Scored<'a> {
    dataset: &'a Dataset<'a>,
    outcome: Outcome,
    /// In order of person and time.
    rows: Vec<usize>,
    cases: Vec<Case>,
}

/// Which figures to give.
#[derive(Clone, Copy)]
pub struct Detail {
    /// Those of a yes-or-no forecast: accuracy, sensitivity and the like.
    pub at_cut: bool,
    /// Those by episode, which need a sample at every reading.
    pub episodes: bool,
}

type Metric = (&'static str, fn(&Ranking, &[f64]) -> f64);

const RANKING: [Metric; 2] = [("auroc", Ranking::auroc), ("auprc", Ranking::auprc)];
const CALIBRATION: Metric = ("calibration_error", Ranking::calibration_error);
const KS: Metric = ("ks", Ranking::ks);
const AT_CUT: [Metric; 5] = [
    ("accuracy", |ranking, weights| ranking.at_cut(CUT, weights).accuracy()),
    ("sensitivity", |ranking, weights| ranking.at_cut(CUT, weights).sensitivity()),
    ("specificity", |ranking, weights| ranking.at_cut(CUT, weights).specificity()),
    ("precision", |ranking, weights| ranking.at_cut(CUT, weights).precision()),
    ("f2", |ranking, weights| ranking.at_cut(CUT, weights).f2()),
];

impl<'a> Predictions<'a> {
    pub fn new(
        model: &Model,
        dataset: &'a Dataset<'a>,
        part: Part,
        device: &Device,
    ) -> Result<Self> {
        Ok(Self::of_logits(dataset, part, predict(model, dataset, dataset.rows(part), device)?))
    }

    /// `logits` are those of the part's rows.
    pub fn of_logits(dataset: &'a Dataset<'a>, part: Part, logits: Vec<f32>) -> Self {
        Self { dataset, part, logits }
    }

    /// `task` is a place among the target's outcomes. Nights are scored at 22:00.
    pub fn task(&self, task: usize) -> Scored<'a> {
        let (dataset, target) = (self.dataset, &self.dataset.target);
        let (outcome, column) =
            (target.outcomes[task], task * target.thresholds().len() + target.main_place());
        let is_one_person = dataset.people_in(self.part).len() == 1;
        let mut scored = Scored { dataset, outcome, rows: Vec::new(), cases: Vec::new() };
        let (mut group, mut last_key) = (0, None);
        for (&row, logits) in
            dataset.rows(self.part).iter().zip(self.logits.chunks(dataset.columns().len()))
        {
            let origin = dataset.origins[row];
            let label = dataset
                .label(row, task, target.threshold)
                .filter(|_| origin.at_bedtime || !outcome.is_night());
            let Some(happened) = label else { continue };
            let key = if is_one_person {
                origin.reading.time.wall_s().div_euclid(86_400)
            } else {
                origin.person as i64
            };
            group += u32::from(last_key.replace(key).is_some_and(|last| last != key));
            scored.rows.push(row);
            scored.cases.push(Case { score: sigmoid(logits[column]), happened, group });
        }
        scored
    }

    /// A figure that the part cannot give, such as an AUROC with no positives, is left out.
    pub fn figures(&self, detail: Detail) -> Vec<CardFigure> {
        let mut figures = Vec::new();
        for task in 0..self.dataset.target.outcomes.len() {
            let scored = self.task(task);
            let baseline_cases = scored.baseline_cases();
            let (model, baseline) = (scored.ranking(), Ranking::new(baseline_cases.clone()));
            let mut add = |metric: &str, model: Option<Estimate>, baseline: Option<Estimate>| {
                figures.extend(model.map(|model| CardFigure {
                    task: self.dataset.target.task(scored.outcome),
                    part: self.part.to_string(),
                    metric: metric.to_owned(),
                    model,
                    baseline,
                    baseline_name: scored.baseline().name().to_owned(),
                }));
            };
            let estimate = |ranking: &Ranking, (_, metric): Metric| {
                resample(ranking.groups(), &|weights| metric(ranking, weights))
            };
            for metric in RANKING.into_iter().chain(detail.at_cut.then_some(KS)) {
                add(metric.0, estimate(&model, metric), estimate(&baseline, metric));
            }
            for metric in
                [CALIBRATION].into_iter().chain(AT_CUT.into_iter().filter(|_| detail.at_cut))
            {
                add(metric.0, estimate(&model, metric), None);
            }
            if detail.episodes && scored.outcome.is_short() {
                let (of_model, of_baseline) = (
                    episodes::figures(&scored, &scored.cases),
                    episodes::figures(&scored, &baseline_cases),
                );
                of_model
                    .into_iter()
                    .zip(of_baseline)
                    .for_each(|((name, model), (_, baseline))| add(name, model, baseline));
            }
        }
        figures
    }
}

impl Scored<'_> {
    pub fn ranking(&self) -> Ranking {
        Ranking::new(self.cases.clone())
    }

    fn baseline(&self) -> Baseline {
        let target = &self.dataset.target;
        Baseline { outcome: self.outcome, direction: target.direction, threshold: target.threshold }
    }

    /// The same cases with the baseline's scores.
    pub fn baseline_cases(&self) -> Vec<Case> {
        let origins = &self.dataset.origins;
        let by_person = self.rows.chunk_by(|&first, &second| {
            origins[first].person == origins[second].person
                && origins[first].index <= origins[second].index
        });
        let scores = by_person.flat_map(|rows| {
            let readings = self.dataset.people[origins[rows[0]].person].record.readings();
            self.baseline()
                .scores(readings, &Vec::from_iter(rows.iter().map(|&row| origins[row].index)))
        });
        scores.zip(&self.cases).map(|(score, &case)| Case { score, ..case }).collect()
    }
}
