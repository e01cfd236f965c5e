//! Where a frozen body's weights come from.

use std::fs;

use anyhow::{Context, Result, anyhow, ensure};
use burn::tensor::{Device, bf16, f16};
use lowcast::internal::nets::Weight;
use lowcast::internal::nets::image::{Body, Settings};
use safetensors::{Dtype, SafeTensors};
use sha2::{Digest, Sha256};

use super::hub;
use crate::config::Pretrained;
use crate::digest::hex;

/// Several times either body's file.
const MOST_BYTES: u64 = 256 << 20;

pub struct Loaded {
    /// On the CPU.
    pub body: Body,
    /// Of the file, or `random`.
    pub digest: String,
    /// For the card: it names no folder of this machine.
    pub origin: String,
}

pub fn load(settings: &Settings, source: &Pretrained) -> Result<Loaded> {
    let cpu = Device::flex();
    let (path, name) = match source {
        Pretrained::Random => {
            let origin = "random weights, not pretrained".into();
            return Ok(Loaded { body: Body::new(settings, &cpu), digest: "random".into(), origin });
        }
        Pretrained::Hub(repository) => {
            let hub::Fetched { path, name } = hub::fetch(repository, MOST_BYTES)?;
            (path, name)
        }
        Pretrained::File(path) => {
            (path.clone(), path.file_name().unwrap_or_default().to_string_lossy().into_owned())
        }
    };
    let read = || {
        ensure!(fs::metadata(&path)?.len() <= MOST_BYTES, "it is over {} MB", MOST_BYTES >> 20);
        let bytes = fs::read(&path)?;
        let file = SafeTensors::deserialize(&bytes)
            .context("it is cut short, or is not a safetensors file")?;
        let body = Body::pretrained(settings, &|name| array(&file, name), &cpu)
            .map_err(|fault| anyhow!("it does not hold a {:?}: {fault}", settings.body))?;
        let digest = hex(&Sha256::digest(&bytes));
        let origin = format!("the weights of {name}, SHA-256 {}", &digest[..12]);
        Ok(Loaded { body, digest, origin })
    };
    read().with_context(|| path.display().to_string())
}

fn array(file: &SafeTensors, name: &str) -> Result<Weight, String> {
    // torchvision's published DenseNet has `norm.1` where its code, and timm, have `norm1`.
    let dotted = ["norm1", "norm2", "conv1", "conv2"].iter().fold(name.to_owned(), |name, part| {
        name.replace(part, &[&part[..4], &part[4..]].join("."))
    });
    let view = (file.tensor(name).or_else(|_| file.tensor(&dotted)))
        .map_err(|_| format!("`{name}` is missing"))?;
    let halves = view.data().as_chunks().0.iter();
    let values = match view.dtype() {
        Dtype::F32 => {
            view.data().as_chunks().0.iter().map(|&own| f32::from_le_bytes(own)).collect()
        }
        Dtype::F16 => halves.map(|&own| f16::from_le_bytes(own).to_f32()).collect(),
        Dtype::BF16 => halves.map(|&own| bf16::from_le_bytes(own).to_f32()).collect(),
        other => return Err(format!("`{name}` is {other:?}, and not F32, F16 or BF16")),
    };
    Ok(Weight { shape: view.shape().to_vec(), values })
}
