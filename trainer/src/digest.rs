//! Names for contents.

use sha2::{Digest, Sha256};

use crate::cohort::Person;

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Sixteen hexadecimal digits.
pub fn short_digest(bytes: impl AsRef<[u8]>) -> String {
    hex(&Sha256::digest(bytes)[..8])
}

/// Of all that training sees of a person, whatever files it came from.
pub fn digest_of_person(person: &Person) -> Vec<u8> {
    let mut bytes = format!("{} {:?}", person.name, person.part).into_bytes();
    for reading in person.record.readings() {
        bytes.extend_from_slice(&reading.time.elapsed_s().to_le_bytes());
        bytes.extend_from_slice(&reading.time.wall_s().to_le_bytes());
        bytes.extend_from_slice(&reading.mg_dl.to_le_bytes());
    }
    Sha256::digest(bytes).to_vec()
}
