//! A frozen body gives the same features in every epoch and run, so they are computed once and only
//! the head is trained.

mod hub;
mod hub_cache;
mod known_features;
mod pretrained;

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context, Result, anyhow, ensure};
use burn::module::Module;
use burn::tensor::{Device, Tensor};
use lowcast::forecast::Model;
use lowcast::internal::nets::image::Settings;
use lowcast::internal::nets::{
    Architecture, Batch, Network, Sizes, Weights, load_weights, weights_of,
};

use super::memory::require_features;
use super::options::{RunOptions, threads_on};
use crate::cohort::Part;
use crate::config::{Config, Pretrained};
use crate::dataset::{Dataset, Sample};
use crate::digest::short_digest;
use crate::parallel;
use crate::progress::Progress;
use crate::version::VERSION;
use known_features::{Key, KnownFeatures, key_of};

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
    /// By window.
    features: HashMap<Key, Arc<[f32]>>,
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
    pub fn of(config: &Config, dataset: &Dataset, options: &RunOptions) -> Result<Option<Self>> {
        let (Some(wanted), Architecture::Image(settings)) = (body_of(config), &config.network)
        else {
            return Ok(None);
        };
        let samples = Part::ALL.into_iter().map(|part| dataset.count(part)).sum();
        require_features(samples, settings.encoded())?;
        let (cache, progress) = (&options.features, Progress::new("running the body", samples));
        let mut last = cache.last.lock().unwrap_or_else(PoisonError::into_inner);
        let backbone = match last.take().filter(|backbone| backbone.made_from == wanted) {
            Some(backbone) => last.insert(backbone),
            None => last.insert(cache.load(wanted, &options.device)?),
        };
        Ok(Some(Self {
            features: backbone.features_of(dataset, options, &progress)?,
            settings: settings.clone(),
            weights: backbone.weights.clone(),
            digest: backbone.digest.clone(),
            origin: backbone.origin.clone(),
        }))
    }

    /// The head's input for the batch of these samples.
    pub fn for_head(&self, batch: Batch, samples: &[Sample]) -> Batch {
        let (history, mut features) = (batch.features.len() / samples.len(), Vec::new());
        for (place, sample) in samples.iter().enumerate() {
            features.extend_from_slice(&self.features[&key_of(sample.window())]);
            features.extend_from_slice(&batch.features[place * history..][..history]);
        }
        Batch { features, ..batch }
    }

    /// Joins the body to a model that holds only its trained head.
    pub fn complete(&self, model: &mut Model) {
        model.members[0].extend(Weights::clone(&self.weights));
        model.header.card.architecture += &format!("; the body has {}", self.origin);
    }

    /// The rest of a whole model.
    pub fn head(&self, model: &Model, device: &Device) -> Result<Network> {
        let of_head = model.members[0].iter().filter(|(name, _)| !self.weights.contains_key(*name));
        let weights = of_head.map(|(name, weight)| (name.clone(), weight.clone())).collect();
        load_weights(self.settings.head_alone(model.header.spec.sizes(), device), &weights)
            .map_err(|fault| anyhow!(fault))
    }
}

impl Backbone {
    fn features_of(
        &mut self,
        dataset: &Dataset,
        options: &RunOptions,
        progress: &Progress,
    ) -> Result<HashMap<Key, Arc<[f32]>>> {
        let (mut features, mut waiting) = (HashMap::new(), Vec::new());
        for stretch in Part::ALL.into_iter().flat_map(|part| dataset.stretches(part)) {
            stretch.read(|samples| {
                for sample in samples {
                    waiting.push((sample.window().to_vec(), sample.copy() == 0));
                    if waiting.len() == WINDOWS_A_FILE {
                        self.add_features(&std::mem::take(&mut waiting), &mut features, options)?;
                        progress.add(WINDOWS_A_FILE);
                    }
                }
                Ok(())
            })?;
        }
        self.add_features(&waiting, &mut features, options)?;
        Ok(features)
    }

    /// Each window comes with whether it is real. No other run has the same copies, so theirs are
    /// not kept.
    fn add_features(
        &mut self,
        windows: &[(Vec<f32>, bool)],
        features: &mut HashMap<Key, Arc<[f32]>>,
        options: &RunOptions,
    ) -> Result<()> {
        self.known.refresh();
        let (mut missing, mut seen) = (Vec::new(), HashSet::new());
        for (window, is_real) in windows {
            let key = key_of(window);
            if let Some(known) = self.known.get(&key) {
                features.insert(key, known);
            } else if seen.insert(key) {
                missing.push((key, window.as_slice(), *is_real));
            }
        }
        let passes = parallel::map_on(
            threads_on(&options.device),
            missing.chunks(WINDOWS_A_PASS),
            |pass| self.encode(pass.iter().map(|&(_, window, _)| window), &options.device),
        )?;
        let mut kept = Vec::new();
        for ((key, _, is_real), own) in missing.into_iter().zip(passes.into_iter().flatten()) {
            kept.extend(is_real.then(|| (key, own.clone())));
            features.insert(key, own);
        }
        self.known.add(kept)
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

pub fn values_of(tensor: Tensor<2>) -> Result<Vec<f32>> {
    let values: Vec<f32> = tensor.into_data().try_into_vec().map_err(|cause| anyhow!("{cause}"))?;
    ensure!(values.iter().all(|value| value.is_finite()), "the network's output is not a number");
    Ok(values)
}
