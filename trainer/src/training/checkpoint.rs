//! The state of a training run, and its file.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use bytemuck::cast_slice;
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
    pub members: Vec<Member>,
}

/// All are empty before its first epoch.
#[derive(Default)]
pub struct Member {
    pub current: Weights,
    /// Those of its lowest validation loss, where training stops early.
    pub best: Weights,
    /// Empty once it has finished.
    pub optimizer: Vec<u8>,
}

impl State {
    pub fn save(&self, path: &Path) -> Result<()> {
        let mut views = Vec::new();
        for (place, Member { current, best, optimizer }) in self.members.iter().enumerate() {
            for (set, weights) in [("current", current), ("best", best)] {
                for (name, Weight { shape, values }) in weights {
                    let view = TensorView::new(Dtype::F32, shape.clone(), cast_slice(values))?;
                    views.push((format!("{place}/{set}/{name}"), view));
                }
            }
            let view = TensorView::new(Dtype::U8, vec![optimizer.len()], optimizer)?;
            views.push((format!("{place}/optimizer/"), view));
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
        if state.version != VERSION {
            return Ok(state);
        }
        for (full_name, view) in SafeTensors::deserialize(&bytes)?.tensors() {
            let [member, set, name] = full_name.splitn(3, '/').collect::<Vec<_>>()[..] else {
                bail!("it holds `{full_name}`");
            };
            let member = usize::from(member.parse::<u8>()?);
            state.members.resize_with(state.members.len().max(member + 1), Member::default);
            let weights = match set {
                "current" => &mut state.members[member].current,
                "best" => &mut state.members[member].best,
                _ => {
                    state.members[member].optimizer = view.data().to_vec();
                    continue;
                }
            };
            let values =
                view.data().as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect();
            weights.insert(name.to_owned(), Weight { shape: view.shape().to_vec(), values });
        }
        Ok(state)
    }
}
