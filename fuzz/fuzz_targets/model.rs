//! Any model file is refused, or can be written and read again. Its header's length and its
//! checksum are put right first, so that mutations reach what lies behind them.

#![no_main]

use libfuzzer_sys::fuzz_target;
use lowcast::forecast::Model;
use safetensors::SafeTensors;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

const LENGTH_BYTES: usize = 8;

#[derive(Deserialize)]
struct Envelope {
    sha256: String,
    model: Box<RawValue>,
}

fn repair(bytes: &mut [u8]) -> Option<()> {
    let (length, rest) = bytes.split_first_chunk_mut::<LENGTH_BYTES>()?;
    let mut values = serde_json::Deserializer::from_slice(rest).into_iter::<IgnoredAny>();
    values.next()?.ok()?;
    let padding = rest[values.byte_offset()..].iter().take_while(|&&byte| byte == b' ').count();
    *length = ((values.byte_offset() + padding) as u64).to_le_bytes();

    let (_, metadata) = SafeTensors::read_metadata(bytes).ok()?;
    let text = metadata.metadata().as_ref()?.get("lowcast")?;
    let envelope: Envelope = serde_json::from_str(text).ok()?;
    let mut tensors = SafeTensors::deserialize(bytes).ok()?.tensors();
    tensors.sort_by(|first, second| first.0.cmp(&second.0));
    let mut hash = Sha256::new_with_prefix(envelope.model.get());
    for (name, tensor) in tensors {
        hash.update(name);
        tensor.shape().iter().for_each(|&length| hash.update((length as u64).to_le_bytes()));
        hash.update(tensor.data());
    }
    let right: String = hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect();
    let at = bytes.windows(right.len()).position(|text| text == envelope.sha256.as_bytes())?;
    bytes[at..at + right.len()].copy_from_slice(right.as_bytes());
    Some(())
}

fuzz_target!(|bytes: &[u8]| {
    let mut bytes = bytes.to_vec();
    repair(&mut bytes);
    let Ok(model) = Model::from_bytes(&bytes) else { return };
    let target = &model.header.spec.target;
    assert!(target.reach_s() >= 0);
    assert!(target.outcomes.iter().all(|&outcome| !target.task(outcome).is_empty()));
    let again = Model::from_bytes(&model.to_bytes().unwrap()).unwrap();
    assert_eq!((again.header.spec, again.members), (model.header.spec, model.members));
});
