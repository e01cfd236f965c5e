//! One model, run at one threshold.

use super::forecaster::ModelInUse;
use crate::forecast::question::options::ForecastOptions;
use crate::labels::{Direction, Target};
use crate::model::{Header, Outputs, Personal, put_in_order};
use crate::windows::{Samples, Withheld};
use crate::{Moment, Reading, Result};

pub(crate) struct ModelRunner<'a> {
    pub used: &'a ModelInUse,
    pub threshold: u16,
    /// The model's fits to a person that apply.
    pub personal: &'a [Personal],
    /// The learnt thresholds on either side of the chosen one, and the second's share.
    blend: Option<(usize, usize, f32)>,
}

impl<'a> ModelRunner<'a> {
    pub fn new(used: &'a ModelInUse, options: &ForecastOptions) -> Self {
        let target = &used.model.header.spec.target;
        let chosen = options.threshold_mg_dl.filter(|_| target.direction == Direction::Low);
        let threshold = chosen.unwrap_or(target.threshold);
        let learnt = target.thresholds();
        let exact = learnt.iter().position(|&t| t == threshold).map(|place| (place, place, 0.0));
        let blend = exact.or_else(|| {
            let below =
                learnt.windows(2).position(|pair| pair[0] < threshold && threshold < pair[1])?;
            let share =
                f32::from(threshold - learnt[below]) / f32::from(learnt[below + 1] - learnt[below]);
            Some((below, below + 1, share))
        });
        Self { used, threshold, personal: &used.model.header.personal, blend }
    }

    pub fn header(&self) -> &'a Header {
        &self.used.model.header
    }

    pub fn target(&self) -> &'a Target {
        &self.header().spec.target
    }

    /// Why the model gives no chance at a reading, whatever came before it.
    pub fn refusal(&self, reading: Reading) -> Option<Withheld> {
        if self.target().direction.is_beyond(reading.mg_dl, self.threshold) {
            return Some(Withheld::AlreadyBeyond);
        }
        self.blend.is_none().then_some(Withheld::ThresholdNotLearnt)
    }

    /// A row for each sample and its moment, with one logit for each outcome.
    pub async fn outputs(&self, samples: &Samples, moments: &[Moment]) -> Result<Outputs> {
        let header = self.header();
        let rows = Vec::from_iter(0..samples.rows());
        let batch = header.scaling.batch(&header.spec.inputs.features, samples, &rows);
        let thresholds = self.target().thresholds().len();
        let Outputs { mut logits, curves } = self.used.ensemble.outputs(&batch).await?;
        if !self.personal.is_empty() {
            for (row, &moment) in logits.chunks_mut(header.calibration.len()).zip(moments) {
                for fit in self.personal.iter().filter(|fit| fit.applies_at(moment)) {
                    row[fit.outcome * thresholds..][..thresholds]
                        .iter_mut()
                        .for_each(|l| *l = fit.adjust(*l, moment));
                }
            }
            put_in_order(self.target(), &mut logits);
        }
        let (below, above, share) = self.blend.unwrap_or_default();
        let at_threshold = |own: &[f32]| own[below] + share * (own[above] - own[below]);
        Ok(Outputs { logits: logits.chunks(thresholds).map(at_threshold).collect(), curves })
    }
}
