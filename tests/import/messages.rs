//! Whatever is wrong with a file, the person reads our words and never a library's.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Read, Seek, SeekFrom};

use lowcast::Language;
use lowcast::forecast::{Adjustment, Model};
use lowcast::import::from_snapshot;
use rand::SeedableRng;

use crate::containers::{XLS, XLSX, zip};
use crate::damage::*;
use crate::fuzz::{FIT, MODELS};
use crate::vendors::{APPLE_HEALTH, NIGHTSCOUT, PLAIN};
use crate::*;

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1).map(str::to_lowercase)
}

/// Libraries write English, so theirs show as words that the Spanish catalogue does not have.
struct Catalogue(BTreeSet<String>);

impl Catalogue {
    fn new() -> Self {
        let files = fs::read_dir("locales/es/crate").unwrap();
        let text: String =
            files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap()).collect();
        let sentences =
            text.lines().map(|line| line.split_once(" = ").map_or(line, |(_, text)| text));
        Self(sentences.flat_map(words).collect())
    }

    #[track_caller]
    fn assert_own(&self, error: &Error) {
        let sentence = error.message(Language::Spanish);
        // After the names of files, and outside what is quoted from them.
        let mut own = sentence.rsplit_once("Lowcast conozca. ").map_or(sentence, |(_, own)| own);
        while let Some((_, rest)) =
            own.split_once(": ").filter(|(name, _)| name.split(' ').count() < 4)
        {
            own = rest;
        }
        let own = own.split(['«', '»', '`']).step_by(2).collect::<String>();
        let foreign: Vec<_> = words(&own).filter(|word| !self.0.contains(word)).collect();
        // The rules for a model's settings are our own, and are written only in English.
        let is_a_rule = own.contains("detalle en inglés") && !own.contains(" column ");
        assert!(foreign.is_empty() || is_a_rule, "{foreign:?} in: {sentence}");
    }

    #[track_caller]
    fn check(&self, sample: &[u8], damage: Damage, read: fn(&[u8]) -> Option<Error>) {
        let copies = (0..150).map(|seed| damage(sample, &mut Random::seed_from_u64(seed)));
        let cuts = (0..20).map(|part| sample[..sample.len() * part / 20].to_vec());
        let errors: Vec<_> = copies.chain(cuts).filter_map(|bytes| read(&bytes)).collect();
        assert!(errors.len() > 20);
        errors.iter().for_each(|error| self.assert_own(error));
    }
}

#[test]
fn no_damaged_file_brings_out_a_librarys_words() {
    let catalogue = Catalogue::new();
    let export = |bytes: &[u8]| import_with(zoned("UTC"), &[bytes]).err();
    let archive = zip(&[("file", PLAIN.as_bytes())]);
    for (sample, damage) in [
        (&archive[..], mutate as Damage),
        (XLSX, overwrite),
        (XLSX, mutate_part),
        (XLS, overwrite),
        (NIGHTSCOUT.as_bytes(), mutate),
        (APPLE_HEALTH.as_bytes(), mutate),
    ] {
        catalogue.check(sample, damage, export);
    }
    for damage in [mutate as Damage, mutate_model] {
        catalogue.check(MODELS[0], damage, |bytes| Model::from_bytes(bytes).err());
        catalogue.check(FIT, damage, |bytes| Adjustment::from_bytes(bytes).err());
    }
    let snapshot = include_bytes!("../fixtures/import/snapshot-1.bin");
    catalogue.check(snapshot, mutate_snapshot, |bytes| from_snapshot(bytes).err());
}

/// An archive with a field of its member changed, in both places that hold it.
fn with_field(local_at: usize, value: u8) -> Vec<u8> {
    let mut bytes = zip(&[("a.csv", PLAIN.as_bytes())]);
    let central = memchr::memmem::find(&bytes, b"PK\x01\x02").unwrap();
    (bytes[local_at], bytes[central + local_at + 2]) = (value, value);
    bytes
}

#[test]
fn a_locked_or_oddly_packed_file_is_told_from_a_damaged_one() {
    let stream = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes);
    let locked_workbook = XLS[..600].iter().copied().chain(stream).collect();
    for (file, cause) in [
        (with_field(6, 1), "locked with a password"),
        (locked_workbook, "locked with a password"),
        (with_field(8, 14), "Unpack it first"),
        (with_field(14, 0), "a.csv: The file is damaged"),
        (XLSX[..900].to_vec(), "zip archive or Excel workbook is damaged"),
    ] {
        let error = refusal(file).to_string();
        assert!(error.contains(cause), "{error}");
    }
}

struct Unplugged;

impl Read for Unplugged {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::from_raw_os_error(5))
    }
}

impl Seek for Unplugged {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Ok(100)
    }
}

#[test]
fn a_file_that_stops_coming_is_not_called_damaged() {
    let error = Importer::new(ImportOptions::default()).add("file", Unplugged).unwrap_err();
    Catalogue::new().assert_own(&error);
    assert!(error.to_string().contains("could not be read to its end"), "{error}");
}

#[test]
fn what_is_no_model_is_not_called_a_damaged_one() {
    for bytes in [PLAIN.as_bytes(), NIGHTSCOUT.as_bytes(), XLSX, b"", b"\x02\0\0\0\0\0\0\0{}"] {
        let error = Model::from_bytes(bytes).unwrap_err().to_string();
        assert!(error.contains(" not ") && !error.contains("damaged"), "{error}");
    }
}

#[test]
fn a_setting_of_a_later_release_is_named() {
    let mut bytes = MODELS[0].to_vec();
    let at = memchr::memmem::find(&bytes, b"calibration").unwrap();
    bytes[at] = b'k';
    sign_model(&mut bytes);
    let error = Model::from_bytes(&bytes).unwrap_err();
    Catalogue::new().assert_own(&error);
    assert!(error.to_string().contains("newer Lowcast, which knows its setting `kalibration`"));
}
