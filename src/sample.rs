//! A made-up record, for trying Lowcast without an export.
//!
//! The person has type 1 diabetes, injects, and wears a five-minute sensor that is changed every
//! ten days. Glucose rises before dawn and after meals, and dips on some afternoons. Two patterns
//! are planted: a large dinner ends in a high, a late correction and, on most such nights, a low;
//! and the late breakfast of a weekend ends in a high. The last 24 hours always hold a low with a
//! long fall, for a replay to warn of. The curves are drawn to look right. They model no
//! physiology, so nothing should be trained or judged on them.

use std::ops::Range;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::glucose::{HIGH_MARKER, LOW_MARKER};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::{Carbs, Dose, Insulin, Meal, Moment, Reading, Record};

const STEP_S: i64 = 5 * MINUTE;
const STEPS_A_DAY: usize = (DAY / STEP_S) as usize;
const FASTING_MG_DL: f64 = 112.0;
const SENSOR_DAYS: usize = 10;
const WARM_UP_STEPS: usize = 24;
/// The record ends at or above this, so that there is always something to forecast.
const LOWEST_ENDING_MG_DL: f64 = 105.0;

/// `days` times 24 hours of readings, meals and doses, with the last reading at `end`. The same
/// arguments give the same record, and its last reading is never low.
///
/// ```
/// let end = lowcast::Moment::new(1_750_000_000, 3_600);
/// let record = lowcast::sample::record(7, 28, end);
/// assert_eq!(record.readings().last().map(|reading| reading.time), Some(end));
/// ```
pub fn record(seed: u64, days: u32, end: Moment) -> Record {
    let steps = days as usize * STEPS_A_DAY;
    let start = end.plus(-(steps as i64 - 1) * STEP_S);
    let mut person = Person {
        random: ChaCha8Rng::seed_from_u64(seed),
        start,
        end,
        glucose: Vec::with_capacity(steps),
        lows: Vec::new(),
        meals: Vec::new(),
        doses: Vec::new(),
    };
    person.drift(steps);
    for day in start.day() - 1..=end.day() {
        person.live(start.plus(day * DAY - start.wall_s()));
    }
    person.into_record()
}

struct Low {
    time: Moment,
    mg_dl: f64,
    /// How slowly glucose slides into it.
    approach_s: f64,
}

struct Person {
    random: ChaCha8Rng,
    start: Moment,
    end: Moment,
    glucose: Vec<f64>,
    lows: Vec<Low>,
    meals: Vec<Meal>,
    doses: Vec<Dose>,
}

impl Person {
    /// The fasting level, wandering over hours and over days.
    fn drift(&mut self, steps: usize) {
        let (mut slow, mut quick, mut slope) = (0.0, 0.0, 0.0);
        for _ in 0..steps {
            slow = 0.997 * slow + self.random.random_range(-0.016..0.016);
            slope = 0.75 * slope + self.random.random_range(-0.021..0.021);
            quick = 0.93 * quick + slope;
            self.glucose.push(FASTING_MG_DL * f64::exp(slow + quick));
        }
    }

    fn live(&mut self, midnight: Moment) {
        // Day 0 was a Thursday.
        let weekend = matches!(midnight.day().rem_euclid(7), 2 | 3);
        let dawn = self.random.random_range(15.0..45.0);
        self.rise(midnight.plus(4 * HOUR), dawn, 3.0);

        if weekend {
            self.eat(midnight, 9.0..10.0, 70..95, 105.0..165.0);
        } else {
            self.eat(midnight, 7.0..7.8, 35..55, 20.0..75.0);
        }
        self.eat(midnight, 13.0..14.0, 45..80, 25.0..115.0);
        // The last day's low is the night's, unless that is too near one of the day's ends.
        let hours_left = (self.end.elapsed_s() - midnight.elapsed_s()) / HOUR;
        let (last_afternoon, last_night) =
            ((23..30).contains(&hours_left), (30..47).contains(&hours_left));
        if self.random.random_bool(0.15) || last_afternoon {
            self.go_low(midnight, 17.0..18.5, 1.5, last_afternoon);
        }
        let large_dinner = self.random.random_bool(0.36) || last_night;
        if large_dinner {
            self.eat(midnight, 19.5..20.5, 100..135, 125.0..190.0);
            let (time, units) =
                (self.between(midnight, 22.3..23.0), self.random.random_range(3..6));
            self.inject(time, Insulin::Rapid, units as f32);
        } else {
            self.eat(midnight, 19.3..20.5, 40..70, 20.0..80.0);
        }
        let bedtime = self.between(midnight, 21.8..22.2);
        self.inject(bedtime, Insulin::Long, 18.0);
        if self.random.random_bool(if large_dinner { 0.85 } else { 0.04 }) || last_night {
            self.go_low(midnight, 26.3..27.7, 1.9, last_night);
        }
    }

    /// A whole minute between two hours of the day.
    fn between(&mut self, midnight: Moment, hours: Range<f64>) -> Moment {
        midnight.plus((self.random.random_range(hours) * 60.0) as i64 * MINUTE)
    }

    fn eat(&mut self, midnight: Moment, hours: Range<f64>, grams: Range<u8>, rise: Range<f64>) {
        let time = self.between(midnight, hours);
        let grams = f32::from(self.random.random_range(grams) / 5 * 5);
        self.meals.push(Meal { time, carbs: Some(Carbs::Grams(grams)) });
        self.inject(time, Insulin::Rapid, (grams / 6.0).round() / 2.0);
        let peak_hours = 0.8 + f64::from(grams) / 130.0;
        let rise = self.random.random_range(rise);
        self.rise(time, rise, peak_hours);
    }

    fn inject(&mut self, time: Moment, insulin: Insulin, units: f32) {
        self.doses.push(Dose { time, insulin, units: Some(units) });
    }

    /// A low, the sugar that treats it, and the rebound.
    fn go_low(&mut self, midnight: Moment, hours: Range<f64>, approach_hours: f64, deep: bool) {
        let time = self.between(midnight, hours);
        let mg_dl = self.random.random_range(if deep { 48.0..54.0 } else { 46.0..63.0 });
        self.lows.push(Low { time, mg_dl, approach_s: approach_hours * HOUR as f64 });
        self.meals.push(Meal { time, carbs: Some(Carbs::Grams(15.0)) });
        let rebound = self.random.random_range(5.0..35.0);
        self.rise(time, rebound, 1.2);
    }

    /// Adds a hump that climbs faster than it fades.
    fn rise(&mut self, from: Moment, mg_dl: f64, peak_hours: f64) {
        for (after_s, glucose) in self.around(from, 0..12 * HOUR) {
            let phase = after_s / (peak_hours * HOUR as f64);
            *glucose += mg_dl * (phase * (1.0 - phase).exp()).powi(2);
        }
    }

    /// The values within some seconds of a moment, each with its seconds after that moment.
    fn around(
        &mut self,
        time: Moment,
        reach_s: Range<i64>,
    ) -> impl Iterator<Item = (f64, &mut f64)> {
        let at_s = time.elapsed_s() - self.start.elapsed_s();
        let steps = self.glucose.len() as i64;
        let step = |second: i64| (at_s + second + STEP_S - 1).div_euclid(STEP_S).clamp(0, steps);
        let (first, stop) = (step(reach_s.start), step(reach_s.end));
        let after_s = (first..stop).map(move |step| (step * STEP_S - at_s) as f64);
        after_s.zip(&mut self.glucose[first as usize..stop as usize])
    }

    fn into_record(mut self) -> Record {
        let end = self.end;
        let bell = |seconds: f64, width_s: f64| (-(seconds / width_s).powi(2)).exp();
        // A low still to come at the end would be cut off by the lift below.
        let mut lows = std::mem::take(&mut self.lows);
        lows.retain(|low| low.time <= end);
        for low in lows {
            for (after_s, glucose) in self.around(low.time, -6 * HOUR..3 * HOUR) {
                let width_s = if after_s < 0.0 { low.approach_s } else { 0.6 * HOUR as f64 };
                *glucose += (low.mg_dl - *glucose) * bell(after_s, width_s);
            }
        }
        let lift = self.glucose.last().map_or(0.0, |last| (LOWEST_ENDING_MG_DL - last).max(0.0));
        for (after_s, glucose) in self.around(end, -4 * HOUR..1) {
            *glucose += lift * bell(after_s, 1.5 * HOUR as f64);
        }

        let Self { mut random, start, glucose, mut meals, mut doses, .. } = self;
        let sensor_steps = SENSOR_DAYS * STEPS_A_DAY;
        let warming_up =
            |step| (glucose.len() - step + sensor_steps / 2) % sensor_steps < WARM_UP_STEPS;
        let readings = (0..glucose.len()).filter(|&step| !warming_up(step)).map(|step| {
            let sensed = (glucose[step] + random.random_range(-1.8..1.8)).round() as u16;
            let time = start.plus(step as i64 * STEP_S);
            Reading { time, mg_dl: sensed.clamp(LOW_MARKER, HIGH_MARKER) }
        });
        meals.retain(|meal| (start..=end).contains(&meal.time));
        doses.retain(|dose| (start..=end).contains(&dose.time));
        Record::new(readings.collect(), meals, doses)
    }
}
