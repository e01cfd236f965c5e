//! Glucose at even steps of the wall clock, a day to a row, for the measures that compare one time
//! with another. It is laid out as iglu's is: a day runs from one step after midnight to midnight.

use lowcast::Reading;

use super::moments::Moments;

const HOUR_S: i64 = 3600;
const DAY_S: i64 = 24 * HOUR_S;
/// Nothing is filled in across a longer gap.
const LONGEST_GAP_S: i64 = 45 * 60;
const STEPS_MINUTES: [i64; 9] = [1, 2, 3, 5, 10, 15, 20, 30, 60];

pub struct Grid {
    step_s: i64,
    /// Whole days. NaN is missing, and one empty day stands for any longer break.
    values: Vec<f64>,
}

impl Grid {
    pub fn of(readings: &[Reading]) -> Self {
        let mut grid = Self { step_s: usual_step_s(readings), values: Vec::new() };
        let (step_s, per_day) = (grid.step_s, grid.per_day() as i64);
        let first_day = readings.first().map_or(0, |own| own.time.wall_s().div_euclid(DAY_S));
        // The step, counted from 1970, whose place in the values is 0 as things stand.
        let mut origin = first_day * per_day + 1;
        for (index, reading) in readings.iter().enumerate() {
            let (from_s, from) = (reading.time.wall_s(), f64::from(reading.mg_dl));
            let joins = |next: &&Reading| {
                let apart_s = next.time.elapsed_s() - reading.time.elapsed_s();
                (1..=LONGEST_GAP_S).contains(&apart_s) && next.time.wall_s() - from_s == apart_s
            };
            let (to_s, to) = (readings.get(index + 1).filter(joins))
                .map_or((from_s + 1, from), |next| (next.time.wall_s(), next.mg_dl.into()));
            let mut step = (from_s + step_s - 1).div_euclid(step_s);
            while step * step_s < to_s {
                let length = grid.values.len() as i64;
                if step - origin >= length {
                    let empty_days = (step - origin - length) / per_day;
                    origin += (empty_days - 1).max(0) * per_day;
                    grid.values
                        .resize((length + (1 + empty_days.min(1)) * per_day) as usize, f64::NAN);
                }
                if let Ok(place) = usize::try_from(step - origin) {
                    let share = (step * step_s - from_s) as f64 / (to_s - from_s) as f64;
                    grid.values[place] = from + share * (to - from);
                }
                step += 1;
            }
        }
        grid
    }

    fn per_day(&self) -> usize {
        (DAY_S / self.step_s) as usize
    }

    fn step_minutes(&self) -> f64 {
        self.step_s as f64 / 60.0
    }

    /// Over a whole number of steps, at least one, with that time in minutes.
    fn changes(&self, over_s: i64) -> (impl Iterator<Item = f64>, f64) {
        let steps = (over_s / self.step_s).max(1) as usize;
        let pairs = self.values.iter().zip(self.values.iter().skip(steps));
        (pairs.map(|(before, after)| after - before), steps as f64 * self.step_minutes())
    }

    /// The mean of daily differences (Molnar et al. 1972).
    pub fn modd(&self) -> f64 {
        Moments::of(self.changes(DAY_S).0.map(f64::abs)).mean()
    }

    /// Continuous overall net glycemic action (McDonnell et al. 2005), over up to a day.
    pub fn conga(&self, hours: i64) -> f64 {
        Moments::of(self.changes(hours * HOUR_S).0).sd()
    }

    /// Mean absolute glucose change an hour (Hermanides et al. 2010).
    pub fn mag(&self) -> f64 {
        let (changes, minutes) = self.changes(self.step_s);
        Moments::of(changes.map(f64::abs)).mean() * 60.0 / minutes
    }

    /// Glycemic variability percentage (Peyser et al. 2018).
    pub fn gvp(&self) -> f64 {
        let (changes, minutes) = self.changes(self.step_s);
        let lengths = changes.map(|change| (minutes * minutes + change * change).sqrt());
        100.0 * (Moments::of(lengths).mean() / minutes - 1.0)
    }

    /// Of the rate of change over 15 minutes, in mg/dL a minute (Clarke and Kovatchev 2009).
    pub fn sd_roc(&self) -> f64 {
        let (changes, minutes) = self.changes(15 * 60);
        Moments::of(changes).sd() / minutes
    }

    /// The mean SD of each hour, rolled step by step (Rodbard 2009, as are those below).
    pub fn sd_within_hours(&self) -> f64 {
        let (steps, count) = ((HOUR_S / self.step_s) as usize, self.values.len());
        let hours = (0..count).map(|start| &self.values[start..count.min(start + steps)]);
        Moments::of(hours.map(|hour| Moments::of(hour.iter().copied()).sd())).mean()
    }

    /// Some figure of each day.
    pub fn over_days(&self, figure: fn(Moments) -> f64) -> Moments {
        let days = self.values.chunks(self.per_day());
        Moments::of(days.map(|day| figure(Moments::of(day.iter().copied()))))
    }

    /// Some figure of each time of day, perhaps with each day's mean taken off first.
    pub fn over_times(&self, figure: fn(Moments) -> f64, less_daily_mean: bool) -> Moments {
        let mut times = vec![Moments::default(); self.per_day()];
        for day in self.values.chunks(self.per_day()) {
            let base = if less_daily_mean { Moments::of(day.iter().copied()).mean() } else { 0.0 };
            times.iter_mut().zip(day).for_each(|(time, value)| time.add(value - base));
        }
        Moments::of(times.into_iter().map(figure))
    }
}

/// The one that most steps are nearest to, among those that divide an hour.
fn usual_step_s(readings: &[Reading]) -> i64 {
    let mut counts = [0_usize; 61];
    for pair in readings.windows(2) {
        let minutes = (pair[1].time.elapsed_s() - pair[0].time.elapsed_s() + 30) / 60;
        if let Some(count) = counts.get_mut(minutes as usize) {
            *count += 1;
        }
    }
    let usual = (1..=60).max_by_key(|&minutes| counts[minutes as usize]).unwrap_or(5);
    60 * STEPS_MINUTES.into_iter().min_by_key(|minutes| minutes.abs_diff(usual)).unwrap_or(5)
}
