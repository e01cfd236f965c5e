//! A generator on disk: one safetensors file whose metadata holds the format and the scale.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use burn::tensor::{Device, Tensor, TensorData};
use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};
use serde::{Deserialize, Serialize};

use super::generator::{Generator, Network};
use super::layers;
use super::scale::Scale;
use crate::files::write_whole;

const KEY: &str = "lowcast_generator";
/// The format fixes the architecture.
const FORMAT: u32 = 1;
/// Many times a generator's size.
const MOST_BYTES: u64 = 16 << 20;

#[derive(Serialize, Deserialize)]
struct Header {
    format: u32,
    scale: Scale,
}

pub fn save(generator: &Generator, path: &Path) -> Result<()> {
    write_whole(path, &to_bytes(generator)?)
}

pub fn load(path: &Path) -> Result<Generator> {
    let read = || {
        ensure!(path.metadata()?.len() <= MOST_BYTES, "it is too large to be one");
        from_bytes(&std::fs::read(path)?)
    };
    read().with_context(|| format!("cannot read {} as a generator", path.display()))
}

fn to_bytes(generator: &Generator) -> Result<Vec<u8>> {
    let mut tensors = Vec::new();
    for (index, layer) in generator.network.layers.iter().enumerate() {
        tensors.push((format!("{index}.weight"), layer.weight.val().into_data()));
        tensors.push((format!("{index}.bias"), layers::bias(layer).into_data()));
    }
    let mut views = Vec::new();
    for (name, data) in &tensors {
        views.push((name, TensorView::new(Dtype::F32, data.shape().to_vec(), data.as_bytes())?));
    }
    let header = serde_json::to_string(&Header { format: FORMAT, scale: generator.scale })?;
    Ok(safetensors::serialize(views, Some(HashMap::from([(KEY.to_owned(), header)])))?)
}

fn from_bytes(bytes: &[u8]) -> Result<Generator> {
    #[derive(Deserialize)]
    struct Version {
        format: u32,
    }
    let (_, metadata) =
        SafeTensors::read_metadata(bytes).context("it is no whole safetensors file")?;
    let header = metadata.metadata().as_ref().and_then(|entries| entries.get(KEY));
    let header = header.context("it was not written by `lowcast synth --save`")?;
    let Version { format } = serde_json::from_str(header)?;
    ensure!(format == FORMAT, "it has format {format}, and this release reads format {FORMAT}");
    let Header { scale, .. } = serde_json::from_str(header)?;
    ensure!(scale.log_sd > 0.0, "its scale is damaged");

    let file = SafeTensors::deserialize(bytes)?;
    let layers = Network::shapes().enumerate().map(|(index, shape)| {
        let weight = tensor(&file, &format!("{index}.weight"), shape)?;
        Ok(layers::from_tensors(weight, tensor(&file, &format!("{index}.bias"), [shape[1]])?))
    });
    Ok(Generator { network: Network { layers: layers.collect::<Result<_>>()? }, scale })
}

fn tensor<const D: usize>(file: &SafeTensors, name: &str, shape: [usize; D]) -> Result<Tensor<D>> {
    let view = file.tensor(name)?;
    ensure!(view.dtype() == Dtype::F32 && view.shape() == shape, "{name} has the wrong shape");
    let values: Vec<f32> =
        view.data().as_chunks().0.iter().map(|&b| f32::from_le_bytes(b)).collect();
    ensure!(values.iter().all(|value| value.is_finite()), "{name} holds a value that is no number");
    Ok(Tensor::from_data(TensorData::new(values, shape), &Device::flex()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::random::stream;

    fn bytes() -> Vec<u8> {
        let network = Network::new(&mut stream(1, "test"), &Device::flex());
        to_bytes(&Generator { network, scale: Scale { log_mean: 4.9, log_sd: 0.3 } }).unwrap()
    }

    fn refusal(bytes: &[u8]) -> String {
        from_bytes(bytes).err().expect("a refusal").to_string()
    }

    fn with_replaced(from: &[u8], to: &[u8]) -> Vec<u8> {
        let mut bytes = bytes();
        let at = bytes.windows(from.len()).position(|window| window == from).unwrap();
        bytes[at..at + to.len()].copy_from_slice(to);
        bytes
    }

    #[test]
    fn a_generator_survives_the_round_trip() {
        assert_eq!(to_bytes(&from_bytes(&bytes()).unwrap()).unwrap(), bytes());
    }

    #[test]
    fn damaged_foreign_and_newer_files_are_refused() {
        assert!(refusal(&bytes()[..9000]).contains("no whole safetensors file"));
        assert!(refusal(&with_replaced(b"lowcast_", b"another_")).contains("not written by"));
        assert!(refusal(&with_replaced(br#"format\":1"#, br#"format\":2"#)).contains("format 2"));
        assert!(refusal(&with_replaced(b"[64,900]", b"[900,64]")).contains("wrong shape"));
        let mut bytes = bytes();
        *bytes.last_chunk_mut().unwrap() = f32::NAN.to_le_bytes();
        assert!(refusal(&bytes).contains("no number"));
    }
}
