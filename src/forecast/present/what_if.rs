//! Records that might have been: the same times, with glucose that was flat or usual.

use std::ops::Range;

use crate::Reading;
use crate::forecast::past::usual::DAYS_BACK;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::record::MAX_STEP_S;

pub(crate) const TREND_S: i64 = 30 * MINUTE;
pub(crate) const WEEK_DAYS: usize = 7;
/// The hours that belong to the present, and not to the last day.
const PRESENT_S: i64 = 3 * HOUR;
/// Altered glucose joins the real over this time, so that no record has a jump that none could.
const JOIN_S: i64 = HOUR;
/// Days are ranked by how far and how long glucose was under this.
const NEAR_LOW_MG_DL: u16 = 100;
const LEAST_COVERAGE: f32 = 0.7;
const LEAST_DAYS: usize = 5;

/// Each record keeps the changes of those before it, so that the effects add up.
pub(crate) struct WhatIf {
    /// Had glucose been flat at this level for the last half hour.
    pub flat: Vec<Reading>,
    /// Had the last day also been the person's median one.
    pub usual_day: Option<Vec<Reading>>,
    /// Had the week's other days also been a fair draw of the earlier weeks'.
    pub usual_week: Option<Vec<Reading>>,
    /// Had glucose also been flat at the person's median.
    pub usual_level: Vec<Reading>,
    pub median_mg_dl: u16,
    /// Whether the last day was nearer to lows than the median one.
    pub is_last_day_lower: bool,
}

impl WhatIf {
    /// `readings` end with the present one.
    pub fn new(readings: &[Reading]) -> Self {
        let present = readings[readings.len() - 1];
        let mut days: Vec<(f32, usize)> = (1..DAYS_BACK as usize)
            .filter_map(|day| Some((nearness_to_lows(readings, ages_of(day))?, day)))
            .collect();
        days.sort_by(|first, second| first.0.total_cmp(&second.0));
        let median_day = days.get(days.len() / 2).filter(|_| days.len() >= LEAST_DAYS).copied();
        days.retain(|&(_, day)| day >= WEEK_DAYS);

        let flat = flattened(readings.to_vec(), present.mg_dl);
        let usual_day = median_day.map(|(_, day)| {
            let mut altered = flat.clone();
            borrow(&mut altered, readings, PRESENT_S..DAY, day);
            altered
        });
        let usual_week = usual_day.as_ref().filter(|_| days.len() >= WEEK_DAYS).map(|earlier| {
            let mut altered = earlier.clone();
            for day in 1..WEEK_DAYS {
                // Evenly spaced ranks, shuffled so that the days do not grow worse or better.
                let rank = (2 * (day * 3 % WEEK_DAYS) - 1) * days.len() / (2 * (WEEK_DAYS - 1));
                borrow(&mut altered, readings, ages_of(day), days[rank].1 - day);
            }
            altered
        });
        let recent = &readings[aged(readings, 0..DAYS_BACK * DAY)];
        let mut levels: Vec<u16> = recent.iter().map(|reading| reading.mg_dl).collect();
        let median_mg_dl = *levels.select_nth_unstable(recent.len() / 2).1;
        let last = usual_week.as_ref().or(usual_day.as_ref()).unwrap_or(&flat);
        let usual_level = flattened(last.clone(), median_mg_dl);
        let is_last_day_lower = (median_day.zip(nearness_to_lows(readings, PRESENT_S..DAY)))
            .is_some_and(|((median, _), last)| last > median);
        Self { flat, usual_day, usual_week, usual_level, median_mg_dl, is_last_day_lower }
    }
}

/// The seconds before the last reading that a day covers; day 0 is the last 24 hours.
fn ages_of(day: usize) -> Range<i64> {
    day as i64 * DAY..(day as i64 + 1) * DAY
}

/// The places of the readings that are so many seconds older than the last.
fn aged(readings: &[Reading], ages_s: Range<i64>) -> Range<usize> {
    let now_s = readings[readings.len() - 1].time.elapsed_s();
    let place = |age_s| readings.partition_point(|r| r.time.elapsed_s() <= now_s - age_s);
    place(ages_s.end)..place(ages_s.start)
}

/// `None` where too little of that time was seen.
fn nearness_to_lows(readings: &[Reading], ages_s: Range<i64>) -> Option<f32> {
    let (mut seen_s, mut sum) = (0, 0);
    for pair in readings[aged(readings, ages_s.clone())].windows(2) {
        let step_s = pair[1].time.elapsed_s() - pair[0].time.elapsed_s();
        if step_s <= MAX_STEP_S {
            seen_s += step_s;
            sum += step_s * i64::from(NEAR_LOW_MG_DL.saturating_sub(pair[1].mg_dl)).pow(2);
        }
    }
    (seen_s as f32 >= LEAST_COVERAGE * (ages_s.end - ages_s.start) as f32)
        .then(|| sum as f32 / seen_s as f32)
}

fn flattened(mut readings: Vec<Reading>, mg_dl: u16) -> Vec<Reading> {
    let now_s = readings[readings.len() - 1].time.elapsed_s();
    let places = aged(&readings, 0..TREND_S + JOIN_S);
    for reading in &mut readings[places] {
        let inside_s = TREND_S + JOIN_S - (now_s - reading.time.elapsed_s());
        blend(reading, mg_dl, inside_s);
    }
    readings
}

/// Gives the readings of some ages the glucose that was `real` so many days before them.
fn borrow(altered: &mut [Reading], real: &[Reading], ages_s: Range<i64>, days_before: usize) {
    let (now_s, shift_s) = (real[real.len() - 1].time.elapsed_s(), days_before as i64 * DAY);
    let mut source = aged(real, ages_s.start + shift_s..ages_s.end + shift_s).start;
    for reading in &mut altered[aged(real, ages_s.clone())] {
        let then_s = reading.time.elapsed_s() - shift_s;
        while real[source].time.elapsed_s() < then_s {
            source += 1;
        }
        if real[source].time.elapsed_s() - then_s <= MAX_STEP_S {
            let age_s = now_s - reading.time.elapsed_s();
            blend(reading, real[source].mg_dl, (age_s - ages_s.start).min(ages_s.end - age_s));
        }
    }
}

/// Moves a reading that lies so far inside an altered period towards its new value.
fn blend(reading: &mut Reading, mg_dl: u16, inside_s: i64) {
    let (own, share_s) = (i64::from(reading.mg_dl), inside_s.min(JOIN_S));
    reading.mg_dl = (own + (i64::from(mg_dl) - own) * share_s / JOIN_S) as u16;
}
