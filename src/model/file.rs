//! A model as one safetensors file. The metadata has a single entry, since several would be written
//! in any order and the same model must give the same bytes.

use std::collections::HashMap;

use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensors};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use super::contents::{MOST_MEMBERS, Model};
use super::header::Header;
use super::memory::rows_at_once;
use crate::catalogue::Message;
use crate::nets::{Readout, Weight, Weights};
use crate::{Error, ErrorKind, Result};

const FORMAT_VERSION: u32 = 1;
const METADATA_KEY: &str = "lowcast";
const MOST_MEGABYTES: usize = 512;

#[derive(Serialize, Deserialize)]
struct Envelope<'a> {
    format_version: u32,
    /// Of `model`'s text, then of each tensor's name, shape and bytes in order of name.
    sha256: String,
    #[serde(borrow)]
    model: &'a RawValue,
}

/// The one field that every format version has.
#[derive(Deserialize)]
struct Version {
    format_version: u32,
}

pub(super) fn write(model: &Model) -> Result<Vec<u8>> {
    let mut arrays = Vec::new();
    for (member, weights) in model.members.iter().enumerate() {
        for (name, weight) in weights {
            let bytes: Vec<u8> =
                weight.values.iter().flat_map(|value| value.to_le_bytes()).collect();
            arrays.push((format!("{member}.{name}"), &weight.shape, bytes));
        }
    }
    let mut tensors = Vec::new();
    for (name, shape, bytes) in &arrays {
        tensors.push((
            name.clone(),
            TensorView::new(Dtype::F32, shape.to_vec(), bytes).map_err(wrong_contents)?,
        ));
    }
    let header = serde_json::value::to_raw_value(&model.header).map_err(wrong_description)?;
    let envelope = Envelope {
        format_version: FORMAT_VERSION,
        sha256: checksum(&header, &mut tensors),
        model: &header,
    };
    let metadata = HashMap::from([(
        METADATA_KEY.to_owned(),
        serde_json::to_string(&envelope).map_err(wrong_description)?,
    )]);
    safetensors::serialize(tensors, Some(metadata)).map_err(wrong_contents)
}

pub(super) fn read(bytes: &[u8]) -> Result<Model> {
    if bytes.len() > MOST_MEGABYTES << 20 {
        let message = Message::new("model-file-too-large").with("most", MOST_MEGABYTES);
        return Err(Error::of(ErrorKind::TooLarge, message));
    }
    if !starts_as_safetensors(bytes) {
        return Err(Error::of(ErrorKind::DamagedModel, Message::new("model-not-a-model")));
    }
    let (_, metadata) = SafeTensors::read_metadata(bytes).map_err(wrong_contents)?;
    let text = metadata.metadata().as_ref().and_then(|entries| entries.get(METADATA_KEY));
    let text =
        text.ok_or_else(|| Error::of(ErrorKind::DamagedModel, Message::new("model-foreign")))?;
    let version = serde_json::from_str::<Version>(text).map_err(wrong_description)?.format_version;
    if version > FORMAT_VERSION {
        return Err(newer(Message::new("model-newer-format").with("version", version)));
    }
    let envelope: Envelope = serde_json::from_str(text).map_err(wrong_description)?;
    let mut tensors = SafeTensors::deserialize(bytes).map_err(wrong_contents)?.tensors();
    if version != FORMAT_VERSION || checksum(envelope.model, &mut tensors) != envelope.sha256 {
        return Err(fault(Message::new("model-fault-checksum")));
    }
    // The checksum holds, so a setting that is unknown here was written on purpose.
    let header: Header = serde_json::from_str(envelope.model.get()).map_err(unknown_setting)?;
    validate(&header)?;
    let members = members(&tensors)?;
    rows_at_once(&header.spec.network, header.spec.sizes(), members.len())?;
    Ok(Model { header, members })
}

fn validate(header: &Header) -> Result<()> {
    header.spec.validate().map_err(|rule| damaged(&rule))?;
    if !header.scaling.fits(header.spec.inputs.features.len()) {
        return Err(fault(Message::new("model-fault-scaling")));
    }
    let sound = header
        .calibration
        .iter()
        .all(|p| p.slope > 0.0 && p.slope.is_finite() && p.intercept.is_finite());
    if !sound || header.calibration.len() != Readout::new(&header.spec.target).columns() {
        return Err(fault(Message::new("model-fault-calibration")));
    }
    if !header
        .personal
        .iter()
        .all(|fit| fit.is_sound() && fit.outcome < header.spec.target.outcomes.len())
    {
        return Err(fault(Message::new("model-fault-personal")));
    }
    Ok(())
}

fn members(tensors: &[(String, TensorView)]) -> Result<Vec<Weights>> {
    let mut members = Vec::new();
    for (full_name, tensor) in tensors {
        let of_tensor = |id| fault(Message::new(id).with("name", full_name.as_str()));
        let (member, name) = (full_name.split_once('.'))
            .and_then(|(member, name)| Some((member.parse::<usize>().ok()?, name)))
            .filter(|&(member, _)| member < MOST_MEMBERS && tensor.dtype() == Dtype::F32)
            .ok_or_else(|| of_tensor("model-fault-not-a-weight"))?;
        let values: Vec<f32> =
            tensor.data().as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect();
        if !values.iter().all(|value| value.is_finite()) {
            return Err(of_tensor("model-fault-not-a-number"));
        }
        members.resize_with(members.len().max(member + 1), Weights::new);
        members[member].insert(name.to_owned(), Weight { shape: tensor.shape().to_vec(), values });
    }
    if members.is_empty() { Err(no_network()) } else { Ok(members) }
}

fn checksum(header: &RawValue, tensors: &mut [(String, TensorView)]) -> String {
    tensors.sort_by(|first, second| first.0.cmp(&second.0));
    let mut hash = Sha256::new_with_prefix(header.get());
    for (name, tensor) in tensors {
        hash.update(name.as_bytes());
        tensor.shape().iter().for_each(|&length| hash.update((length as u64).to_le_bytes()));
        hash.update(tensor.data());
    }
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

fn fault(cause: Message) -> Error {
    Error::of(ErrorKind::DamagedModel, Message::new("model-damaged").with("cause", cause))
}

/// The length of a JSON object, in eight bytes of which the last are 0, and then that object.
fn starts_as_safetensors(bytes: &[u8]) -> bool {
    bytes.get(8) == Some(&b'{') || bytes.get(6..8) == Some(&[0, 0]) && bytes.get(9) == Some(&b'"')
}

fn wrong_contents(_: safetensors::SafeTensorError) -> Error {
    fault(Message::new("model-fault-contents"))
}

fn wrong_description(_: serde_json::Error) -> Error {
    fault(Message::new("model-fault-description"))
}

/// serde sets the name that it does not know between backticks.
fn unknown_setting(cause: serde_json::Error) -> Error {
    let cause = cause.to_string();
    newer(match cause.split('`').nth(1).filter(|_| cause.contains("unknown ")) {
        Some(name) => Message::new("model-newer-setting").with("name", name),
        None => Message::new("model-newer-settings"),
    })
}

/// For a broken rule of our own for settings or weights. Those are written only in English.
pub(super) fn damaged(rule: &str) -> Error {
    fault(Message::new("model-fault-in-english").with("detail", rule))
}

pub(super) fn no_network() -> Error {
    fault(Message::new("model-fault-no-network"))
}

fn newer(message: Message) -> Error {
    Error::of(ErrorKind::NewerFormat, message)
}
