use anyhow::Result;
use burn::tensor::Device;
use lowcast::forecast::{CardFigure, Model};
use lowcast::internal::labels::{CURVE_MINUTES, CURVE_TASK};
use lowcast::internal::model::{Ensemble, Outputs};
use lowcast::internal::scoring::{Case, CurveCase, CurveErrors, sigmoid};

use super::chances::{self, Detail};
use super::curve::{self, Horizon};
use super::scored::{Figure, Scored};
use crate::cohort::Part;
use crate::dataset::{BEDTIME_S, Dataset};

/// The hours at which nights are scored besides, among those that a person can choose.
const OTHER_BEDTIME_HOURS: [i64; 3] = [21, 0, 2];

/// A model's outputs for some rows.
pub fn predict(
    model: &Model,
    dataset: &Dataset,
    rows: &[usize],
    device: &Device,
) -> Result<Outputs> {
    let (ensemble, header) = (Ensemble::new(model, device)?, &model.header);
    let mut outputs = Outputs::default();
    for rows in rows.chunks(header.spec.network.batch_rows()) {
        let batch = header.scaling.batch(&header.spec.inputs.features, &dataset.samples, rows);
        outputs.append(ensemble.outputs_now(&batch)?);
    }
    Ok(outputs)
}

pub struct Predictions<'a> {
    dataset: &'a Dataset<'a>,
    part: Part,
    outputs: Outputs,
    /// People are resampled, or the days of one person alone.
    by_person: bool,
}

impl<'a> Predictions<'a> {
    pub fn new(
        model: &Model,
        dataset: &'a Dataset<'a>,
        part: Part,
        device: &Device,
    ) -> Result<Self> {
        Ok(Self::of_outputs(dataset, part, predict(model, dataset, dataset.rows(part), device)?))
    }

    /// `outputs` are those of the part's rows.
    pub fn of_outputs(dataset: &'a Dataset<'a>, part: Part, outputs: Outputs) -> Self {
        Self { dataset, part, outputs, by_person: dataset.people_in(part).len() != 1 }
    }

    /// `task` is a place among the target's outcomes. Nights are scored at 22:00.
    pub fn task(&self, task: usize) -> Scored<'a> {
        self.task_at(task, self.dataset.target.main_place(), BEDTIME_S)
    }

    /// Gives rows, met in order, the number of the group that they are resampled with.
    fn grouping(&self) -> impl FnMut(usize) -> u32 {
        let (mut group, mut last_key) = (0, None);
        move |row| {
            let origin = self.dataset.origins[row];
            let day = origin.reading.time.wall_s().div_euclid(86_400);
            let key = if self.by_person { origin.person as i64 } else { day };
            group += u32::from(last_key.replace(key).is_some_and(|last| last != key));
            group
        }
    }

    fn task_at(&self, task: usize, threshold_place: usize, bedtime_s: i64) -> Scored<'a> {
        let (dataset, thresholds) = (self.dataset, self.dataset.target.thresholds());
        let (outcome, threshold) = (dataset.target.outcomes[task], thresholds[threshold_place]);
        let column = task * thresholds.len() + threshold_place;
        let mut scored =
            Scored { dataset, outcome, threshold, rows: Vec::new(), cases: Vec::new() };
        let (mut group_of, logits) =
            (self.grouping(), self.outputs.logits.chunks(dataset.columns().len()));
        for (&row, logits) in dataset.rows(self.part).iter().zip(logits) {
            let label = dataset
                .label(row, task, threshold)
                .filter(|_| !outcome.is_night() || dataset.is_last_before(row, bedtime_s));
            let Some(happened) = label else { continue };
            scored.rows.push(row);
            let score = sigmoid(logits[column]);
            scored.cases.push(Case { score, happened, group: group_of(row) });
        }
        scored
    }

    /// Each point of the curve; none if the target has no curve.
    pub fn horizons(&self) -> Vec<Horizon<'a>> {
        let horizon = |(place, &minutes): (usize, &u16)| {
            let (mut rows, mut cases, mut group_of) = (Vec::new(), Vec::new(), self.grouping());
            for (&row, curve) in self.dataset.rows(self.part).iter().zip(&self.outputs.curves) {
                let Some(actual) = self.dataset.later(row)[place] else { continue };
                rows.push(row);
                cases.push(CurveCase { band: curve[place], actual, group: group_of(row) });
            }
            Horizon { dataset: self.dataset, minutes, rows, errors: CurveErrors(cases) }
        };
        CURVE_MINUTES
            .iter()
            .enumerate()
            .filter(|_| self.dataset.target.curve)
            .map(horizon)
            .collect()
    }

    /// Of each task at the main threshold, and then of the curve.
    pub fn figures(&self, detail: Detail) -> Vec<CardFigure> {
        let (target, mut figures) = (&self.dataset.target, Vec::new());
        for scored in (0..target.outcomes.len()).map(|task| self.task(task)) {
            let own = chances::figures(&scored, detail, self.by_person);
            figures.extend(self.named(&target.task(scored.outcome), scored.baseline().name(), own));
        }
        figures.extend(self.of_curve(Horizon::figures));
        figures
    }

    /// A figure of each task at the hardest and the easiest threshold, and at other bedtimes.
    pub fn figures_at_other_settings(&self) -> Vec<CardFigure> {
        let (target, mut figures) = (&self.dataset.target, Vec::new());
        let (thresholds, main) = (target.thresholds(), target.main_place());
        let sign = if target.direction.is_beyond(0, 1) { '<' } else { '>' };
        for (task, &outcome) in target.outcomes.iter().enumerate() {
            let ends = [0, thresholds.len() - 1].into_iter().filter(|&place| place != main);
            let ends = ends.map(|place| (format!("{sign}{}", thresholds[place]), place, BEDTIME_S));
            let hours = OTHER_BEDTIME_HOURS.into_iter().filter(|_| outcome.is_night());
            let bedtimes = hours.map(|hour| (format!("at {hour:02}:00"), main, hour * 3600));
            for (setting, place, bedtime_s) in ends.chain(bedtimes) {
                let scored = self.task_at(task, place, bedtime_s);
                let name = format!("{} {setting}", target.task(outcome));
                let own = vec![chances::main_figure(&scored)];
                figures.extend(self.named(&name, scored.baseline().name(), own));
            }
        }
        figures
    }

    /// The curve's time lag and error grids.
    pub fn clinical_figures(&self) -> Vec<CardFigure> {
        self.of_curve(Horizon::clinical_figures)
    }

    fn of_curve(&self, figures: fn(&Horizon<'a>) -> Vec<Figure>) -> Vec<CardFigure> {
        let named = |horizon: Horizon<'a>| {
            let task = format!("{CURVE_TASK}_{}min", horizon.minutes);
            self.named(&task, curve::BASELINE_NAME, figures(&horizon))
        };
        self.horizons().into_iter().flat_map(named).collect()
    }

    /// A figure that the part cannot give, such as an AUROC with no positives, is left out.
    fn named(&self, task: &str, baseline_name: &str, figures: Vec<Figure>) -> Vec<CardFigure> {
        let named = |(metric, model, baseline): Figure| {
            Some(CardFigure {
                task: task.to_owned(),
                part: self.part.to_string(),
                metric,
                model: model?,
                baseline,
                baseline_name: baseline_name.to_owned(),
            })
        };
        figures.into_iter().filter_map(named).collect()
    }
}
