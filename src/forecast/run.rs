//! One model applied to one record at one threshold.

use super::{Direction, ForecastOptions, Withheld};
use crate::labels::Target;
use crate::model::{Ensemble, put_in_order};
use crate::nets::Batch;
use crate::windows::{Sampler, Samples};
use crate::{Moment, Reading, Result};

/// Readings whose running totals are held at once, which bounds memory on a long record.
const STRETCH: usize = 1 << 15;

pub(super) struct Run<'a> {
    pub ensemble: &'a Ensemble,
    pub readings: &'a [Reading],
    pub threshold: u16,
    /// Whether to apply the model's fit to a person, where it has one.
    pub fitted: bool,
    /// The learnt thresholds on either side of the chosen one, and the second's share.
    blend: Option<(usize, usize, f32)>,
}

impl<'a> Run<'a> {
    pub fn new(ensemble: &'a Ensemble, readings: &'a [Reading], options: &ForecastOptions) -> Self {
        let target = &ensemble.header.spec.target;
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
        Self { ensemble, readings, threshold, fitted: true, blend }
    }

    pub fn target(&self) -> &'a Target {
        &self.ensemble.header.spec.target
    }

    fn push(
        &self,
        sampler: &mut Sampler,
        index: usize,
        samples: &mut Samples,
    ) -> std::result::Result<(), Withheld> {
        if self.target().direction.is_beyond(self.readings[index].mg_dl, self.threshold) {
            return Err(Withheld::AlreadyBeyond);
        }
        self.blend.ok_or(Withheld::ThresholdNotLearnt)?;
        sampler.push(index, samples)
    }

    fn scaled(&self, samples: &Samples) -> Batch {
        let header = &self.ensemble.header;
        header.scaling.batch(
            &header.spec.inputs.features,
            samples,
            &Vec::from_iter(0..samples.rows()),
        )
    }

    /// The network's input at one reading.
    pub fn batch_at(&self, index: usize) -> std::result::Result<Batch, Withheld> {
        let inputs = &self.ensemble.header.spec.inputs;
        let mut samples = Samples::new(inputs);
        self.push(&mut Sampler::new(inputs, self.readings, index..=index), index, &mut samples)?;
        Ok(self.scaled(&samples))
    }

    /// The logit of every outcome, a row for each sample and its moment.
    pub async fn logits(&self, batch: &Batch, moments: &[Moment]) -> Result<Vec<f32>> {
        let header = &self.ensemble.header;
        let thresholds = self.target().thresholds().len();
        let mut logits = self.ensemble.logits(batch).await?;
        if self.fitted && !header.personal.is_empty() {
            for (row, &moment) in logits.chunks_mut(header.calibration.len()).zip(moments) {
                for fit in header.personal.iter().filter(|fit| fit.applies_at(moment)) {
                    row[fit.outcome * thresholds..][..thresholds]
                        .iter_mut()
                        .for_each(|l| *l = fit.adjust(*l, moment));
                }
            }
            put_in_order(self.target(), &mut logits);
        }
        let (below, above, share) = self.blend.unwrap_or_default();
        Ok(logits
            .chunks(thresholds)
            .map(|outcome| outcome[below] + share * (outcome[above] - outcome[below]))
            .collect())
    }

    /// Calls `each` with the index and logits of those of some ascending readings that can be forecast.
    pub async fn along(
        &self,
        indices: &[usize],
        each: &mut dyn FnMut(usize, &[f32]),
    ) -> Result<()> {
        let spec = &self.ensemble.header.spec;
        for stretch in indices.chunk_by(|first, second| first / STRETCH == second / STRETCH) {
            let mut sampler =
                Sampler::new(&spec.inputs, self.readings, stretch[0]..=stretch[stretch.len() - 1]);
            for chunk in stretch.chunks(spec.network.batch_rows()) {
                let mut samples = Samples::new(&spec.inputs);
                let mut answered = chunk.to_vec();
                answered.retain(|&index| self.push(&mut sampler, index, &mut samples).is_ok());
                if answered.is_empty() {
                    continue;
                }
                let moments: Vec<Moment> =
                    answered.iter().map(|&index| self.readings[index].time).collect();
                let logits = self.logits(&self.scaled(&samples), &moments).await?;
                answered
                    .iter()
                    .zip(logits.chunks(logits.len() / answered.len()))
                    .for_each(|(&i, row)| each(i, row));
            }
        }
        Ok(())
    }
}
