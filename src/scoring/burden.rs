//! An alarm judged as a person feels it: how often it sounds, whom it wakes for nothing, and which of
//! the lows that matter it catches.

use std::ops::AddAssign;

use serde::Serialize;

use crate::glucose::VERY_LOW;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::record::MAX_STEP_S;
use crate::{Moment, Reading};

const NIGHT_S: i64 = 6 * HOUR;
/// Times are allowed a minute for sensors that drift off their grid.
const DRIFT_S: i64 = MINUTE;
/// Six readings of a five-minute sensor, which stand for half an hour.
const LONG_S: i64 = 25 * MINUTE - DRIFT_S;
const NOTICE_S: i64 = 10 * MINUTE;

/// What an alarm's sounds cost a person, and what they gave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Burden {
    /// Days' worth of readings.
    pub days: f64,
    /// Sounds for glucose. Those for missing readings are not counted.
    pub sounds: u32,
    /// Nights, from 00:00 to 06:00, with no very low reading and no low of 15 minutes.
    pub calm_nights: u32,
    /// Those of them with a sound.
    pub calm_nights_woken: u32,
    /// Lows that go under 54 mg/dL or last half an hour, after an hour with no low.
    pub serious_lows: u32,
    /// Those with a sound 10 to 60 minutes before.
    pub warned: u32,
    /// The sum, over those, of the minutes from the first such sound to the low.
    pub notice_minutes: f64,
    /// Those with a sound from an hour before to 10 minutes after their start.
    pub told: u32,
    /// Falls under 54 mg/dL.
    pub very_lows: u32,
    /// Those with a sound then, or in the half hour before.
    pub very_lows_told: u32,
}

impl Burden {
    /// `sounds` are in order.
    #[doc(hidden)]
    pub fn new(readings: &[Reading], sounds: &[Moment], threshold: u16) -> Self {
        let first_sound = |from_s: i64, to_s: i64| {
            let next = sounds.get(sounds.partition_point(|sound| sound.elapsed_s() < from_s));
            next.map(|sound| sound.elapsed_s()).filter(|&second| second <= to_s)
        };
        let step_s = usual_step_s(readings);
        let is_seen =
            |part: &[Reading], seconds: i64| 5 * part.len() as i64 * step_s >= 4 * seconds;
        let days = (readings.len() as i64 * step_s) as f64 / DAY as f64;
        let mut burden = Self { days, sounds: sounds.len() as u32, ..Self::default() };
        for run in runs(readings, threshold) {
            let onset_s = second(&run[0]);
            let before = between(readings, onset_s - HOUR, onset_s);
            let is_serious = is_very_low(run) || length_s(run) >= LONG_S;
            if is_serious && is_seen(before, HOUR) && runs(before, threshold).next().is_none() {
                let from_s = onset_s - HOUR - DRIFT_S;
                let warned_s = first_sound(from_s, onset_s - NOTICE_S + DRIFT_S);
                burden.serious_lows += 1;
                burden.warned += u32::from(warned_s.is_some());
                burden.notice_minutes += warned_s.map_or(0.0, |it| (onset_s - it) as f64 / 60.0);
                burden.told +=
                    u32::from(first_sound(from_s, onset_s + NOTICE_S + DRIFT_S).is_some());
            }
        }
        for onset_s in runs(readings, VERY_LOW).map(|run| second(&run[0])) {
            let told_s = first_sound(onset_s - 30 * MINUTE - DRIFT_S, onset_s + DRIFT_S);
            burden.very_lows += 1;
            burden.very_lows_told += u32::from(told_s.is_some());
        }
        for day in readings.chunk_by(|a, b| a.time.day() == b.time.day()) {
            let night = &day[..day.partition_point(|it| it.time.second_of_day() < NIGHT_S)];
            let counts =
                |run: &[Reading]| is_very_low(run) || run.len() as i64 * step_s >= 14 * MINUTE;
            if is_seen(night, NIGHT_S) && !runs(night, threshold).any(counts) {
                let midnight_s = second(&night[0]) - night[0].time.second_of_day();
                burden.calm_nights += 1;
                burden.calm_nights_woken +=
                    u32::from(first_sound(midnight_s, midnight_s + NIGHT_S).is_some());
            }
        }
        burden
    }
}

/// Pools people.
impl AddAssign for Burden {
    fn add_assign(&mut self, other: Self) {
        self.days += other.days;
        self.sounds += other.sounds;
        self.calm_nights += other.calm_nights;
        self.calm_nights_woken += other.calm_nights_woken;
        self.serious_lows += other.serious_lows;
        self.warned += other.warned;
        self.notice_minutes += other.notice_minutes;
        self.told += other.told;
        self.very_lows += other.very_lows;
        self.very_lows_told += other.very_lows_told;
    }
}

fn second(reading: &Reading) -> i64 {
    reading.time.elapsed_s()
}

fn length_s(run: &[Reading]) -> i64 {
    second(&run[run.len() - 1]) - second(&run[0])
}

fn is_very_low(run: &[Reading]) -> bool {
    run.iter().any(|reading| reading.mg_dl < VERY_LOW)
}

fn between(readings: &[Reading], from_s: i64, until_s: i64) -> &[Reading] {
    let [start, end] =
        [from_s, until_s].map(|at_s| readings.partition_point(|it| second(it) < at_s));
    &readings[start..end]
}

/// The unbroken runs under a limit.
fn runs(readings: &[Reading], limit: u16) -> impl Iterator<Item = &[Reading]> {
    let is_joined = move |a: &Reading, b: &Reading| {
        a.mg_dl.max(b.mg_dl) < limit && second(b) - second(a) <= MAX_STEP_S
    };
    readings.chunk_by(is_joined).filter(move |run| run[0].mg_dl < limit)
}

/// The median time between readings, which no gap lengthens.
pub fn usual_step_s(readings: &[Reading]) -> i64 {
    let mut steps = Vec::from_iter(readings.windows(2).map(length_s));
    let middle = steps.len() / 2;
    match steps.len() {
        0 => 5 * MINUTE,
        _ => (*steps.select_nth_unstable(middle).1).clamp(1, MAX_STEP_S),
    }
}
