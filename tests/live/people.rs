//! The real cohorts in `LOWCAST_SHARED`.

use std::fs::{self, File};

use lowcast::import::{ImportOptions, Importer};
use lowcast::{Reading, Record};

use crate::MINUTE;

pub fn step_s(pair: &[Reading]) -> i64 {
    pair[1].time.elapsed_s() - pair[0].time.elapsed_s()
}

/// The people of one part of the split whose sensors read every five minutes, by their files.
pub fn people(part: &str) -> Vec<(String, Record)> {
    let data = crate::shared::path("data");
    let split = fs::read_to_string(data.join("split-repaired.csv")).unwrap();
    let files = split.lines().filter_map(|line| line.split_once(&format!(",{part},")));
    let read = |(_, file): (&str, &str)| {
        let mut importer = Importer::new(ImportOptions::default());
        importer.add(file, File::open(data.join("cohorts").join(file)).unwrap()).unwrap();
        (file.to_owned(), importer.finish().unwrap().record)
    };
    let is_five_minute = |(_, record): &(String, Record)| {
        let mut steps = Vec::from_iter(record.readings().windows(2).map(step_s));
        steps.sort_unstable();
        steps[steps.len() / 2] <= 6 * MINUTE
    };
    files.map(read).filter(is_five_minute).collect()
}
