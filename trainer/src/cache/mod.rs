//! People's records and samples on disk, so that memory need not hold them and no run prepares them
//! twice. A file is named after all that decides its contents, the code included. Any of them may
//! be deleted or damaged at any time, and is then made again.

mod folder;
mod kept;
mod people;
mod rows;

pub use folder::{Cache, CacheSize};
pub use kept::{Kept, fill, repair};
pub use people::Cached;
pub use rows::{RowFile, RowWriter, STRETCH_ROWS};

/// CRC-32 of a file's name and some of its bytes, so that it also tells a file in another's place.
fn checksum(path: &std::path::Path, bytes: &[u8]) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(path.file_name().unwrap_or_default().as_encoded_bytes());
    crc.update(bytes);
    crc.sum()
}

/// A cohort of one, with its export and its cache in `folder`.
#[cfg(test)]
pub fn made_up_person(folder: &std::path::Path, days: u32) -> Vec<Cached> {
    let record = lowcast::sample::record(1, days, lowcast::Moment::new(1_750_000_200, 0));
    let rows = record.readings().iter().map(|own| format!("{},{}\n", own.time, own.mg_dl));
    let export = format!("time,glucose\n{}", String::from_iter(rows));
    crate::files::write_whole(&folder.join("people/a.csv"), export.as_bytes()).unwrap();
    let data = crate::config::DataSettings { folder: folder.join("people"), ..Default::default() };
    Cache::open(Some(folder)).unwrap().people(data.entries().unwrap()).unwrap()
}
