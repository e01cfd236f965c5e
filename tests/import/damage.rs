//! Seeded ways to damage each kind of file.

use std::io::{Cursor, Read};

use rand::RngExt;
use rand::seq::IndexedRandom;
pub use rand_chacha::ChaCha8Rng as Random;
use safetensors::SafeTensors;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;
use sha2::{Digest, Sha256};

use crate::containers::zip;

pub type Damage = fn(&[u8], &mut Random) -> Vec<u8>;

const TOKENS: [&str; 24] = [
    "\"",
    ",",
    ";",
    "\t",
    "\n",
    "\r",
    "{",
    "]",
    "<",
    "/>",
    ":",
    "-",
    "+99",
    "Z",
    " PM",
    "é",
    "時",
    "0",
    "99999999999",
    "1e308",
    "-1",
    "24:00",
    "\u{feff}",
    "Low",
];

pub fn mutate(sample: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for _ in 0..random.random_range(1..6) {
        let at = random.random_range(0..bytes.len());
        let end = bytes.len().min(at + random.random_range(1..120));
        match random.random_range(0..12) {
            0 if at > 0 => bytes.truncate(at),
            1 if at > 0 => drop(bytes.drain(at..end)),
            2 => {
                let (copy, to) = (bytes[at..end].to_vec(), random.random_range(0..bytes.len()));
                bytes.splice(to..to, copy);
            }
            3..6 => drop(bytes.splice(at..at, TOKENS.choose(random).unwrap().bytes())),
            6..9 => bytes[at] = random.random_range(b'0'..=b'9'),
            _ => bytes[at] = random.random(),
        }
    }
    bytes
}

/// A workbook's checksums would stop most damage at the door, so damage a part and pack it again.
pub fn mutate_part(book: &[u8], random: &mut Random) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(book)).unwrap();
    let victim = random.random_range(0..archive.len());
    let part = |index| {
        let (mut member, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        member.read_to_end(&mut bytes).unwrap();
        let name = member.name().unwrap().into_owned();
        (name, if index == victim { mutate(&bytes, random) } else { bytes })
    };
    let parts: Vec<_> =
        (0..zip::ZipArchive::new(Cursor::new(book)).unwrap().len()).map(part).collect();
    zip(&parts.iter().map(|(name, bytes)| (name.as_str(), &bytes[..])).collect::<Vec<_>>())
}

/// For a file in which moving any byte only breaks the container.
pub fn overwrite(sample: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for _ in 0..random.random_range(1..8) {
        bytes[random.random_range(0..sample.len())] = random.random();
    }
    bytes
}

/// With its checksum put right, so that the damage reaches what lies behind it.
pub fn mutate_snapshot(snapshot: &[u8], random: &mut Random) -> Vec<u8> {
    let damage = *[mutate, overwrite].choose(random).unwrap();
    let signed = damage(&snapshot[..snapshot.len() - 8], random);
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    [&signed[..], &signed.iter().fold(0xcbf2_9ce4_8422_2325, mix).to_le_bytes()].concat()
}

/// Likewise. Half the time only a few digits of the header change, which leaves its JSON whole.
pub fn mutate_model(model: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = model.to_vec();
    if random.random() {
        bytes = mutate(model, random);
    } else {
        let end = 8 + u64::from_le_bytes(*model.first_chunk().unwrap()) as usize;
        let digits: Vec<_> = (8..end).filter(|&at| model[at].is_ascii_digit()).collect();
        for _ in 0..random.random_range(1..4) {
            bytes[*digits.choose(random).unwrap()] = random.random_range(b'0'..=b'9');
        }
    }
    sign_model(&mut bytes);
    bytes
}

#[derive(Deserialize)]
struct Envelope {
    sha256: String,
    model: Box<RawValue>,
}

/// Puts the header's length and the checksum right, as far as the file can still be read.
pub fn sign_model(bytes: &mut [u8]) -> Option<()> {
    let (length, rest) = bytes.split_first_chunk_mut::<8>()?;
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
    let at = memchr::memmem::find(bytes, envelope.sha256.as_bytes())?;
    bytes.get_mut(at..at + right.len())?.copy_from_slice(right.as_bytes());
    Some(())
}
