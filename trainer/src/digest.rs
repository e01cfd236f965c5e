//! Names for contents.

use anyhow::Result;
use sha2::{Digest, Sha256};

use crate::cache::Cached;
use crate::cohort::Person;
use crate::parallel;

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Sixteen hexadecimal digits.
pub fn short_digest(bytes: impl AsRef<[u8]>) -> String {
    hex(&Sha256::digest(bytes)[..8])
}

/// Of all that training sees of each person, whatever files it came from.
pub fn digests_of_people(people: &[Cached]) -> Result<Vec<Vec<u8>>> {
    parallel::map(people, |person| Ok(digest_of_person(&person.read()?)))
}

fn digest_of_person(person: &Person) -> Vec<u8> {
    let mut bytes = format!("{} {:?}", person.name, person.part).into_bytes();
    for reading in person.record.readings() {
        bytes.extend_from_slice(&reading.time.elapsed_s().to_le_bytes());
        bytes.extend_from_slice(&reading.time.wall_s().to_le_bytes());
        bytes.extend_from_slice(&reading.mg_dl.to_le_bytes());
    }
    Sha256::digest(bytes).to_vec()
}
