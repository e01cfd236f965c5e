//! The state of a training run, and its file.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use lowcast::internal::nets::{Weight, Weights};
use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};
use serde::{Deserialize, Serialize};

use crate::files::write_whole;
use crate::version::{VERSION, first_release, set_aside};

/// One epoch's mean losses.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EpochLoss {
    pub member: usize,
    pub epoch: usize,
    pub train: f64,
    pub validation: Option<f64>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct State {
    /// Of the config and the data, so that no other run is resumed.
    pub fingerprint: String,
    #[serde(default = "first_release")]
    version: String,
    pub losses: Vec<EpochLoss>,
    #[serde(skip)]
    pub finished: Vec<Weights>,
    /// This and the rest are of the member in training, and empty before its first epoch.
    #[serde(skip)]
    pub current: Weights,
    #[serde(skip)]
    pub best: Weights,
    #[serde(skip)]
    pub optimizer: Vec<u8>,
}

impl State {
    pub fn save(&self, path: &Path) -> Result<()> {
        let finished =
            self.finished.iter().enumerate().map(|(member, weights)| (member.to_string(), weights));
        let mut arrays = Vec::new();
        for (set, weights) in
            finished.chain([("current".into(), &self.current), ("best".into(), &self.best)])
        {
            for (name, weight) in weights {
                let bytes: Vec<u8> =
                    weight.values.iter().flat_map(|value| value.to_le_bytes()).collect();
                arrays.push((format!("{set}/{name}"), weight.shape.clone(), bytes));
            }
        }
        let mut views = vec![(
            "optimizer",
            TensorView::new(Dtype::U8, vec![self.optimizer.len()], &self.optimizer)?,
        )];
        for (name, shape, bytes) in &arrays {
            views.push((name, TensorView::new(Dtype::F32, shape.clone(), bytes)?));
        }
        let metadata = HashMap::from([("state".to_owned(), serde_json::to_string(self)?)]);
        write_whole(path, &safetensors::serialize(views, Some(metadata))?)
    }

    /// The state in the file, or a new one where there is no file or it is another version's.
    pub fn resume(path: Option<&Path>, fingerprint: String) -> Result<Self> {
        let new = Self { fingerprint, version: VERSION.to_owned(), ..Self::default() };
        let Some(path) = path.filter(|path| path.exists()) else { return Ok(new) };
        let state = Self::load(path)
            .with_context(|| format!("{} is damaged; delete it to start again", path.display()))?;
        if state.version != VERSION {
            set_aside(path, &state.version)?;
            return Ok(new);
        }
        ensure!(
            state.fingerprint == new.fingerprint,
            "{} is of another config or other data; delete it to start again",
            path.display()
        );
        Ok(state)
    }

    fn load(path: &Path) -> Result<Self> {
        let bytes = fs::read(path)?;
        let (_, header) = SafeTensors::read_metadata(&bytes)?;
        let text = header
            .metadata()
            .as_ref()
            .and_then(|entries| entries.get("state"))
            .context("it holds no state")?;
        let mut state: Self = serde_json::from_str(text)?;
        for (full_name, view) in SafeTensors::deserialize(&bytes)?.tensors() {
            let Some((set, name)) = full_name.split_once('/') else {
                state.optimizer = view.data().to_vec();
                continue;
            };
            let weights = match set {
                "current" => &mut state.current,
                "best" => &mut state.best,
                member => {
                    let member = usize::from(member.parse::<u8>()?);
                    state.finished.resize_with(state.finished.len().max(member + 1), Weights::new);
                    &mut state.finished[member]
                }
            };
            let values =
                view.data().as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect();
            weights.insert(name.to_owned(), Weight { shape: view.shape().to_vec(), values });
        }
        Ok(state)
    }
}
