//! A safetensors file that another library wrote.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use burn::tensor::{bf16, f16};
use lowcast::internal::nets::{Weight, Weights};
use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};

use crate::files::cannot_read;

/// As for a model file.
const MOST_MEGABYTES: u64 = 512;

/// Every tensor, as 32-bit floats.
pub fn read(path: &Path) -> Result<Weights> {
    let mut bytes = Vec::new();
    let file = File::open(path).with_context(|| cannot_read(path))?;
    let size = file.metadata().with_context(|| cannot_read(path))?.len();
    ensure!(size <= MOST_MEGABYTES << 20, "{} is over {MOST_MEGABYTES} MB", path.display());
    file.take(MOST_MEGABYTES << 20).read_to_end(&mut bytes).with_context(|| cannot_read(path))?;
    parse(&bytes).with_context(|| path.display().to_string())
}

fn parse(bytes: &[u8]) -> Result<Weights> {
    ensure!(
        !bytes.starts_with(b"PK\x03\x04"),
        "it is a zip archive, as torch.save and NumPy write; write it with safetensors' save_file"
    );
    let (Ok((_, header)), Ok(file)) =
        (SafeTensors::read_metadata(bytes), SafeTensors::deserialize(bytes))
    else {
        bail!("it is not a safetensors file, or is cut short");
    };
    let is_ours = header.metadata().as_ref().is_some_and(|own| own.contains_key("lowcast"));
    ensure!(!is_ours, "it is a Lowcast model already");
    let tensor = |(name, view): (&str, TensorView)| {
        ensure!(
            !name.ends_with("num_batches_tracked"),
            "`{name}` is of a batch norm, and Lowcast runs only linear layers with ReLU between"
        );
        let values = floats(&view)
            .with_context(|| format!("`{name}` holds {}, and not floats", view.dtype()))?;
        Ok((name.to_owned(), Weight { shape: view.shape().to_vec(), values }))
    };
    file.iter().map(tensor).collect()
}

fn floats(view: &TensorView) -> Option<Vec<f32>> {
    fn each<const N: usize>(bytes: &[u8], read: fn([u8; N]) -> f32) -> Vec<f32> {
        bytes.as_chunks().0.iter().copied().map(read).collect()
    }
    Some(match view.dtype() {
        Dtype::F32 => each(view.data(), f32::from_le_bytes),
        Dtype::F64 => each(view.data(), |bytes| f64::from_le_bytes(bytes) as f32),
        Dtype::F16 => each(view.data(), |bytes| f16::from_le_bytes(bytes).to_f32()),
        Dtype::BF16 => each(view.data(), |bytes| bf16::from_le_bytes(bytes).to_f32()),
        _ => return None,
    })
}
