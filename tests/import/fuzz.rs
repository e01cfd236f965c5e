//! Seeded mutations of a sample of every reader. `LOWCAST_FUZZ` sets how many of each.

use std::io::Read;
use std::panic;

use lowcast::import::{from_snapshot, to_snapshot};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::clocks::autumn;
use crate::containers::{XLS, XLSX, zip};
use crate::vendors::{PLAIN, SAMPLES};
use crate::*;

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

fn mutate(sample: &[u8], random: &mut ChaCha8Rng) -> Vec<u8> {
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
fn mutate_part(book: &[u8], random: &mut ChaCha8Rng) -> Vec<u8> {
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

fn survive(sample: &[u8], mutate: fn(&[u8], &mut ChaCha8Rng) -> Vec<u8>) {
    let count = std::env::var("LOWCAST_FUZZ").map_or(60, |count| count.parse().unwrap());
    let fails = |&seed: &u64| {
        let bytes = mutate(sample, &mut ChaCha8Rng::seed_from_u64(seed));
        let check = || {
            let Ok(Imported { record, .. }) =
                import_with(zoned("Europe/Madrid"), &[&bytes, sample])
            else {
                return;
            };
            assert!(record.readings().iter().all(|reading| (13..=700).contains(&reading.mg_dl)));
            assert!(
                record
                    .readings()
                    .windows(2)
                    .all(|two| two[0].time.elapsed_s() < two[1].time.elapsed_s())
            );
            assert_eq!(from_snapshot(&to_snapshot(&record)).unwrap(), record);
        };
        panic::catch_unwind(check).is_err()
    };
    assert_eq!((0..count).filter(fails).collect::<Vec<_>>(), [0; 0], "these seeds panicked");
}

#[test]
fn text_readers_survive() {
    SAMPLES.iter().for_each(|sample| survive(sample.as_bytes(), mutate));
    survive(table(&autumn(15)).as_bytes(), mutate);
}

#[test]
fn archives_survive() {
    survive(&zip(&[("plain.csv", PLAIN.as_bytes())]), mutate);
}

#[test]
fn xlsx_survives() {
    survive(XLSX, mutate_part);
}

#[test]
fn xls_survives() {
    // Moving its bytes only breaks the container, so overwrite them in place.
    survive(XLS, |book, random| {
        let mut bytes = book.to_vec();
        for _ in 0..random.random_range(1..8) {
            bytes[random.random_range(0..book.len())] = random.random();
        }
        bytes
    });
}
