//! A model that has its weights, and what it gives for its dataset's samples.

use anyhow::Result;
use burn::tensor::Device;
use lowcast::forecast::Model;
use lowcast::internal::model::{Ensemble, Header, Outputs};
use lowcast::internal::nets::{Network, Readout};

use super::checkpoint::EpochLoss;
use super::frozen::{Frozen, HEAD_ROWS, values_of};
use super::options::threads_on;
use crate::cohort::Part;
use crate::dataset::{Dataset, Sample};
use crate::evaluation::{Columns, Forecasts, Scorer, Scores, Subject};
use crate::parallel;
use crate::progress::Progress;

pub struct Trained {
    /// Its card has no figures yet.
    pub model: Model,
    pub losses: Vec<EpochLoss>,
    pub(super) frozen: Option<Frozen>,
}

impl Trained {
    /// On a part of the dataset that it was trained with, without running a frozen body again.
    /// Varied copies are left out, since nobody lived them.
    pub fn scores(&self, dataset: &Dataset, part: Part, device: &Device) -> Result<Scores> {
        let (runner, target) = (self.runner(device)?, &self.model.header.spec.target);
        let mut stretches = dataset.stretches(part);
        stretches.retain(|stretch| !stretch.is_varied());
        let people = Vec::from_iter(stretches.chunk_by(|one, next| one.person() == next.person()));
        let scorer = Scorer::new(Columns::of(target), people.len());
        let progress = Progress::new("scoring", people.len());
        let each = parallel::map_on(runner.threads, people, |stretches| {
            let (mut indices, mut outputs) = (Vec::new(), Outputs::default());
            for stretch in stretches {
                stretch.read(|samples| {
                    indices.extend(samples.iter().map(Sample::index));
                    outputs.append(runner.outputs(dataset, samples)?);
                    Ok(())
                })?;
            }
            let person = &dataset.people[stretches[0].person()];
            let forecasts = Forecasts::at_samples(target, &indices, &outputs);
            let record = person.read()?.record;
            let scores =
                scorer.person(Subject::of(&person.entry), record.readings(), &forecasts)?;
            progress.add(1);
            Ok(scores)
        })?;
        Ok(Scores::new(scorer.columns().clone(), each))
    }

    pub(super) fn runner(&self, device: &Device) -> Result<Runner<'_>> {
        let (model, device) = (&self.model, device.clone());
        let networks = match &self.frozen {
            Some(frozen) => Networks::Head(frozen, frozen.head(model, &device)?),
            None => Networks::Whole(Ensemble::new(model, &device)?),
        };
        Ok(Runner { header: &model.header, networks, threads: threads_on(&device), device })
    }
}

/// A model on its device.
pub(super) struct Runner<'a> {
    header: &'a Header,
    networks: Networks<'a>,
    device: Device,
    /// How many may use the device at once.
    pub threads: usize,
}

#[allow(clippy::large_enum_variant, reason = "there is one at a time")]
enum Networks<'a> {
    Whole(Ensemble),
    Head(&'a Frozen, Network),
}

impl Runner<'_> {
    /// How many logits it gives for a sample.
    pub fn columns(&self) -> usize {
        self.header.calibration.len()
    }

    pub fn outputs(&self, dataset: &Dataset, samples: &[Sample]) -> Result<Outputs> {
        let Header { spec, scaling, calibration, .. } = self.header;
        let is_whole = matches!(self.networks, Networks::Whole(_));
        let mut outputs = Outputs::default();
        for pass in samples.chunks(if is_whole { spec.network.batch_rows() } else { HEAD_ROWS }) {
            let batch = dataset.batch(scaling, pass);
            outputs.append(match &self.networks {
                Networks::Whole(ensemble) => ensemble.outputs_now(&batch)?,
                Networks::Head(frozen, head) => {
                    let batch = frozen.for_head(batch, pass);
                    let values =
                        Readout::new(&spec.target).values(head.forward(&batch, &self.device));
                    Outputs::of(&spec.target, calibration, &batch, &values_of(values)?)?
                }
            });
        }
        Ok(outputs)
    }
}
