//! What trials are judged by.

use anyhow::{Result, ensure};
use lowcast::internal::labels::{CURVE_MINUTES, CURVE_TASK, Target};
use lowcast::internal::scoring::{CUT, Ranking};
use serde::Deserialize;

use crate::cohort::Part;
use crate::evaluation::{Scores, Side};

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Metric {
    Auprc,
    Auroc,
    F2,
    Rmse,
    Mae,
    #[serde(rename = "rmse_under_70")]
    RmseUnder70,
    #[serde(rename = "mae_under_70")]
    MaeUnder70,
}

impl Metric {
    /// As a figure names it.
    pub fn name(self) -> &'static str {
        ["auprc", "auroc", "f2", "rmse", "mae", "rmse_under_70", "mae_under_70"][self as usize]
    }

    /// `None` for an error of the curve.
    fn of_chances(self) -> Option<fn(&Ranking) -> f64> {
        match self {
            Self::Auprc => Some(|ranking| ranking.separation().auprc),
            Self::Auroc => Some(|ranking| ranking.separation().auroc),
            Self::F2 => Some(|ranking| ranking.at_cut(CUT, &ranking.equal_weights()).f2()),
            Self::Rmse | Self::Mae | Self::RmseUnder70 | Self::MaeUnder70 => None,
        }
    }

    /// A search takes the highest score, so an error's score is its negative. This turns either into
    /// the other.
    pub fn signed(self, value: f64) -> f64 {
        if self.of_chances().is_some() { value } else { -value }
    }
}

/// A metric, and the tasks or points of the curve that it is averaged over.
#[derive(Clone)]
pub struct Goal {
    pub metric: Metric,
    tasks: Vec<String>,
}

impl Goal {
    pub fn new(metric: Option<Metric>, minutes: Option<&[u16]>, target: &Target) -> Result<Self> {
        let has_chances = !target.outcomes.is_empty();
        let metric = metric.unwrap_or(if has_chances { Metric::Auprc } else { Metric::Rmse });
        let name = metric.name();
        if metric.of_chances().is_some() {
            ensure!(
                has_chances,
                "tune.metric `{name}` needs target.outcomes; a curve has rmse and mae"
            );
            ensure!(
                minutes.is_none(),
                "tune.minutes is for an error of the curve, not for `{name}`"
            );
            let tasks = target.outcomes.iter().map(|&outcome| target.task(outcome)).collect();
            return Ok(Self { metric, tasks });
        }
        ensure!(target.curve, "tune.metric `{name}` needs target.curve = true");
        let minutes = minutes.unwrap_or(&CURVE_MINUTES);
        ensure!(
            !minutes.is_empty() && minutes.iter().all(|own| CURVE_MINUTES.contains(own)),
            "tune.minutes must list some of {CURVE_MINUTES:?}"
        );
        Ok(Self {
            metric,
            tasks: minutes.iter().map(|own| format!("{CURVE_TASK}_{own}min")).collect(),
        })
    }

    /// Higher is better.
    pub fn score(&self, scores: &Scores) -> Result<f64> {
        let (name, mut total) = (self.metric.name(), 0.0);
        if let Some(metric) = self.metric.of_chances() {
            for task in &self.tasks {
                total += metric(&Ranking::new(scores.cases(task, Side::Model)?));
            }
        } else {
            let figures = scores.figures_of_curve(&Part::Validation.to_string());
            for task in &self.tasks {
                let figure = figures.iter().find(|own| own.task == *task && own.metric == name);
                total += figure.map_or(f64::NAN, |own| own.model.value);
            }
        }
        ensure!(total.is_finite(), "the validation part gives no {name}");
        Ok(self.metric.signed(total / self.tasks.len() as f64))
    }
}
