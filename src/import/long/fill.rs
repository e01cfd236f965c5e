//! A slow sensor that was filled to five minutes with straight lines leaks its next reading.

use crate::glucose::{LOW, MG_DL_PER_MMOL_L};
use crate::import::cells::number::Glucose;
use crate::import::sheets::Sheet;
use crate::import::vendors::hupa_ucm::{self, ROWS_A_STEP};

/// Over the rounding of a fill that was written with two decimals, and under any true corner.
const LEAST_BEND_MG_DL: f64 = 0.05;
/// A stretch of so many lines is filled if 14 of them are long. No stretch of 1.5 million real
/// readings was, in either unit.
const LINES: usize = 24;
const LONG_LINES: usize = 14;
const FEWEST_LINES: usize = 6;

pub fn leave_out(sheet: &mut Sheet) {
    let number = |value| if let Glucose::Number(own) = value { f64::from(own) } else { 0.0 };
    let is_whole = |value: f64| value == f64::from(value as i32);
    if sheet.readings.iter().all(|entry| is_whole(number(entry.value))) {
        return;
    }
    // A doubled row would bend every line.
    let rows = || sheet.readings.chunk_by(|a, b| a.stamp == b.stamp);
    let mut values = Vec::from_iter(rows().map(|same| number(same[0].value)));
    if values.iter().all(|&value| value <= f64::from(LOW)) {
        values.iter_mut().for_each(|value| *value *= MG_DL_PER_MMOL_L);
    }
    let measured = hupa_ucm::measured(&values, LEAST_BEND_MG_DL);
    let kept = measured.into_iter().zip(filled(&values)).map(|(own, is_filled)| own || !is_filled);
    let kept = rows().zip(kept).flat_map(|(same, is_kept)| same.iter().map(move |_| is_kept));
    let kept = kept.collect();
    hupa_ucm::keep_measured(sheet, kept);
}

/// Whether each value is in a filled stretch, since one record can be of several sensors.
fn filled(values: &[f64]) -> Vec<bool> {
    let corners = hupa_ucm::corners(values, LEAST_BEND_MG_DL);
    let (mut filled, lines) = (vec![false; values.len()], LINES.min(corners.len() - 1));
    for stretch in corners.windows(lines + 1).filter(|_| lines >= FEWEST_LINES) {
        let long = stretch.windows(2).filter(|ends| ends[1] - ends[0] >= ROWS_A_STEP).count();
        if long * LINES >= LONG_LINES * lines {
            filled[stretch[0]..stretch[lines]].fill(true);
        }
    }
    filled
}
