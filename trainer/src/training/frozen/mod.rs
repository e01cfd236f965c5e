//! A frozen body gives the same features in every epoch and run, so they are computed once and only
//! the head is trained.

mod hub;
mod hub_cache;
mod known_features;
mod pretrained;

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, anyhow, ensure};
use burn::module::Module;
use burn::tensor::{Device, Tensor};
use indicatif::ProgressBar;
use lowcast::forecast::Model;
use lowcast::internal::model::Outputs;
use lowcast::internal::nets::image::Settings;
use lowcast::internal::nets::{
    Architecture, Batch, Network, Readout, Sizes, Weights, load_weights, weights_of,
};

use crate::cohort::Part;
use crate::config::{Config, Pretrained};
use crate::dataset::Dataset;
use crate::digest::short_digest;
use crate::version::VERSION;
use known_features::{KnownFeatures, key_of};

/// Every pass has this many windows, so that a window's features do not depend on its company.
const WINDOWS_A_PASS: usize = 8;
/// How many samples a head runs at once outside training.
pub const HEAD_ROWS: usize = 256;
/// A kill loses no more than this many windows' work.
const WINDOWS_A_FILE: usize = 256;

/// Keeps the last body used, with the features that it has given.
#[derive(Default)]
pub struct FeatureCache {
    /// Where they are kept for later processes too.
    folder: Option<PathBuf>,
    last: Mutex<Option<Backbone>>,
}

struct Backbone {
    made_from: (Settings, Pretrained, usize),
    network: Network,
    weights: Arc<Weights>,
    digest: String,
    origin: String,
    known: KnownFeatures,
}

/// A body's features of one dataset.
pub struct Frozen {
    pub settings: Settings,
    /// The body's part of a member.
    weights: Arc<Weights>,
    pub digest: String,
    origin: String,
    /// By row; empty for one that is in no part.
    features: Vec<Arc<[f32]>>,
}

/// The settings that decide a frozen body's features, and its source.
fn body_of(config: &Config) -> Option<(Settings, Pretrained, usize)> {
    let Architecture::Image(settings) = &config.network else { return None };
    let body = Settings { hidden: None, dropout: None, ..settings.clone() };
    Some((body, config.training.pretrained.clone()?, config.inputs.window.points))
}

/// Checks a config's pretrained weights, if it has any, and gives their digest.
pub fn digest_of_weights(config: &Config) -> Result<Option<String>> {
    let digest = |(settings, source, _)| Ok(pretrained::load(&settings, &source)?.digest);
    let digest: Result<_> = body_of(config).map(digest).transpose();
    digest.context("training.pretrained")
}

impl FeatureCache {
    pub fn in_folder(folder: PathBuf) -> Self {
        Self { folder: Some(folder), last: Mutex::default() }
    }

    fn load(&self, made_from: (Settings, Pretrained, usize), device: &Device) -> Result<Backbone> {
        let (settings, source, points) = &made_from;
        let loaded = pretrained::load(settings, source).context("training.pretrained")?;
        let (cpu, sizes) = (Device::flex(), Sizes { points: *points, features: 0, outputs: 0 });
        // Random weights are the same in every run, as pretrained ones are.
        cpu.seed(0);
        let network = settings.body_alone(loaded.body, sizes, &cpu);
        let weights = Arc::new(weights_of(&network));
        let name = format!("{VERSION} {settings:?} {points} {} {device:?}", loaded.digest);
        let folder = self.folder.as_ref().map(|own| own.join(short_digest(name)));
        Ok(Backbone {
            network: network.fork(device),
            weights,
            digest: loaded.digest,
            origin: loaded.origin,
            known: KnownFeatures::new(settings.encoded(), folder),
            made_from,
        })
    }
}

impl Frozen {
    /// `None` for a network that is trained whole.
    pub fn of(
        config: &Config,
        dataset: &Dataset,
        cache: &FeatureCache,
        device: &Device,
        bar: &ProgressBar,
    ) -> Result<Option<Self>> {
        let (Some(wanted), Architecture::Image(settings)) = (body_of(config), &config.network)
        else {
            return Ok(None);
        };
        let mut last = cache.last.lock().unwrap_or_else(PoisonError::into_inner);
        let backbone = match last.take().filter(|backbone| backbone.made_from == wanted) {
            Some(backbone) => last.insert(backbone),
            None => last.insert(cache.load(wanted, device)?),
        };
        Ok(Some(Self {
            features: backbone.features_of(dataset, device, bar)?,
            settings: settings.clone(),
            weights: backbone.weights.clone(),
            digest: backbone.digest.clone(),
            origin: backbone.origin.clone(),
        }))
    }

    /// The head's input for the batch of these rows.
    pub fn for_head(&self, batch: Batch, rows: &[usize]) -> Batch {
        let (history, mut features) = (batch.features.len() / rows.len(), Vec::new());
        for (place, &row) in rows.iter().enumerate() {
            features.extend_from_slice(&self.features[row]);
            features.extend_from_slice(&batch.features[place * history..][..history]);
        }
        Batch { features, ..batch }
    }

    /// Joins the body to a model that holds only its trained head.
    pub fn complete(&self, model: &mut Model) {
        model.members[0].extend(Weights::clone(&self.weights));
        model.header.card.architecture += &format!("; the body has {}", self.origin);
    }

    /// What the whole model would give for these rows.
    pub fn outputs(
        &self,
        model: &Model,
        dataset: &Dataset,
        rows: &[usize],
        device: &Device,
    ) -> Result<Outputs> {
        let (header, spec) = (&model.header, &model.header.spec);
        let of_head = model.members[0].iter().filter(|(name, _)| !self.weights.contains_key(*name));
        let weights = of_head.map(|(name, weight)| (name.clone(), weight.clone())).collect();
        let head = load_weights(self.settings.head_alone(spec.sizes(), device), &weights)
            .map_err(|fault| anyhow!(fault))?;
        let mut outputs = Outputs::default();
        for rows in rows.chunks(HEAD_ROWS) {
            let batch = header.scaling.batch(&spec.inputs.features, &dataset.samples, rows);
            let batch = self.for_head(batch, rows);
            let values =
                values_of(Readout::new(&spec.target).values(head.forward(&batch, device)))?;
            outputs.append(Outputs::of(&spec.target, &header.calibration, &batch, &values)?);
        }
        Ok(outputs)
    }
}

impl Backbone {
    fn features_of(
        &mut self,
        dataset: &Dataset,
        device: &Device,
        bar: &ProgressBar,
    ) -> Result<Vec<Arc<[f32]>>> {
        // Noisy copies come after the samples, which are in order. No other run has the same ones,
        // so they are not kept.
        let place = |row: usize| (dataset.origins[row].person, dataset.origins[row].index);
        let first_copy = (1..dataset.origins.len()).find(|&row| place(row) <= place(row - 1));
        let rows = Part::ALL.map(|part| dataset.rows(part)).concat();
        let mut features = vec![Arc::from([]); dataset.origins.len()];
        bar.set_length(rows.len() as u64);
        for rows in rows.chunks(WINDOWS_A_FILE) {
            self.known.refresh();
            let mut missing = Vec::new();
            for &row in rows {
                let key = key_of(dataset.samples.window(row));
                match self.known.get(&key) {
                    Some(known) => features[row] = known,
                    None => missing.push((row, key)),
                }
            }
            for pass in missing.chunks(WINDOWS_A_PASS) {
                let windows = pass.iter().map(|&(row, _)| dataset.samples.window(row));
                for (&(row, _), own) in pass.iter().zip(self.encode(windows, device)?) {
                    features[row] = own;
                }
            }
            missing.retain(|&(row, _)| first_copy.is_none_or(|first| row < first));
            self.known
                .add(missing.iter().map(|&(row, key)| (key, features[row].clone())).collect())?;
            bar.inc(rows.len() as u64);
        }
        bar.finish_and_clear();
        Ok(features)
    }

    fn encode<'a>(
        &self,
        windows: impl Iterator<Item = &'a [f32]> + Clone,
        device: &Device,
    ) -> Result<Vec<Arc<[f32]>>> {
        let windows = windows.cycle().take(WINDOWS_A_PASS).collect::<Vec<_>>().concat();
        let batch = Batch { rows: WINDOWS_A_PASS, windows, features: Vec::new() };
        let values = values_of(self.network.forward(&batch, device))?;
        Ok(values.chunks(values.len() / WINDOWS_A_PASS).map(Arc::from).collect())
    }
}

fn values_of(tensor: Tensor<2>) -> Result<Vec<f32>> {
    let values: Vec<f32> = tensor.into_data().try_into_vec().map_err(|cause| anyhow!("{cause}"))?;
    ensure!(values.iter().all(|value| value.is_finite()), "the network's output is not a number");
    Ok(values)
}
