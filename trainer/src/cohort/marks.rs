//! Short digests by which a model's card knows the people who made it, under any name.

use std::collections::HashSet;

use lowcast::Reading;

/// A mark is of the values of so many readings in a row. Their times are left out, so that a change
/// of zone hides nobody.
const STRETCH: usize = 24;
/// A flatter stretch could be anyone's.
const LEAST_SPREAD_MG_DL: u16 = 30;
/// One from each quarter of the record, so that a large part of it is known too.
const MARKS_A_PERSON: usize = 4;

pub fn of(readings: &[Reading]) -> impl Iterator<Item = String> {
    let is_telling = |stretch: &&[Reading]| {
        let values = HashSet::<u16>::from_iter(stretch.iter().map(|reading| reading.mg_dl));
        let spread = values.iter().max().zip(values.iter().min()).map(|(most, least)| most - least);
        values.len() >= STRETCH / 2 && spread >= Some(LEAST_SPREAD_MG_DL)
    };
    let quarters = readings.chunks(readings.len().div_ceil(MARKS_A_PERSON).max(STRETCH));
    let stretches = quarters.filter_map(move |quarter| quarter.windows(STRETCH).find(is_telling));
    stretches.map(|stretch| format!("{:012x}", digest(stretch)))
}

/// Whether the readings hold a stretch with one of the marks.
pub fn are_in(marks: &[String], readings: &[Reading]) -> bool {
    let marks = marks.iter().filter_map(|mark| u64::from_str_radix(mark, 16).ok());
    let marks = HashSet::<u64>::from_iter(marks);
    readings.windows(STRETCH).any(|stretch| marks.contains(&digest(stretch)))
}

/// 48 bits of FNV-1a. Stored cards rely on it.
fn digest(stretch: &[Reading]) -> u64 {
    let mut digest = 0xcbf2_9ce4_8422_2325_u64;
    for reading in stretch {
        digest = (digest ^ u64::from(reading.mg_dl)).wrapping_mul(0x0100_0000_01b3);
    }
    digest >> 16
}
