//! A stretch of readings, laid out so that features can be taken at many of them at once.

use super::feature::{Feature, Kind, Periods, Scope};
use super::totals::{Totals, on_scale};
use crate::labels::{NIGHT_LENGTH_S, NIGHT_START_S};
use crate::moment::{DAY, HOUR, MINUTE};
use crate::record::MAX_STEP_S;
use crate::search::partition_near;
use crate::{Moment, Reading};

pub(super) struct History {
    pub seconds: Vec<i64>,
    pub values: Vec<u16>,
    /// The first reading, and each after a change of the clock.
    clocks: Vec<(usize, Moment)>,
    pub totals: Totals,
}

impl History {
    pub fn new(readings: &[Reading], features: &[Feature]) -> Self {
        let statistics = features.iter().filter_map(|feature| match feature.kind {
            Kind::Over(statistic, _) => Some(statistic),
            _ => None,
        });
        let mut clocks: Vec<(usize, Moment)> = Vec::new();
        for (index, reading) in readings.iter().enumerate() {
            if clocks.last().is_none_or(|(_, since)| since.offset_s() != reading.time.offset_s()) {
                clocks.push((index, reading.time));
            }
        }
        Self {
            seconds: readings.iter().map(|reading| reading.time.elapsed_s()).collect(),
            values: readings.iter().copied().map(on_scale).collect(),
            clocks,
            totals: Totals::new(readings, statistics),
        }
    }

    /// Takes other glucose from the reading at `changed` on, looking back as far as `context`.
    pub fn alter(&mut self, readings: &[Reading], context: usize, changed: usize) {
        self.values.truncate(changed);
        self.values.extend(readings[changed..].iter().copied().map(on_scale));
        self.totals.alter(readings, context, changed);
    }

    /// The settings of the clock up to the reading at `now`.
    fn clocks_until(&self, now: usize) -> &[(usize, Moment)] {
        &self.clocks[..self.clocks.partition_point(|&(first, _)| first <= now)]
    }

    pub fn moment(&self, now: usize) -> Moment {
        let offset_s = self.clocks_until(now).last().map_or(0, |(_, since)| since.offset_s());
        Moment::new(self.seconds[now], offset_s)
    }

    /// Gives `each` the scope's periods before some ascending readings, a day at a time and latest
    /// first: for every reading, the index that its period starts at and the one that it ends before.
    /// None reaches past its reading, and days before the record are left out.
    pub fn periods(&self, scope: Scope, nows: &[usize], each: &mut dyn FnMut(&[usize], &[usize])) {
        let (Some(&first), Some(&last)) = (nows.first(), nows.last()) else { return };
        let end_s = |&now: &usize| match scope.periods {
            Periods::Whole | Periods::Days => self.seconds[now],
            Periods::Nights => {
                let since_morning =
                    self.moment(now).second_of_day() - NIGHT_START_S - NIGHT_LENGTH_S;
                self.seconds[now] - since_morning.rem_euclid(DAY)
            }
            Periods::Ahead(length) => self.seconds[now] - DAY + length.seconds(),
        };
        let ends_s = Vec::from_iter(nows.iter().map(end_s));
        // Long after its last change, the clock gives the same periods as the elapsed time.
        let is_one_clock = match *self.clocks_until(last) {
            [.., _, (_, since)] => {
                since.elapsed_s() + scope.back.seconds() + 2 * DAY < self.seconds[first]
            }
            _ => true,
        };
        let find = if scope.by_clock && !is_one_clock { Self::by_clock } else { Self::by_elapsed };
        let (mut starts, mut ends) = (nows.to_vec(), nows.to_vec());
        for day in 0..scope.count() {
            if day > 0 && scope.length_s() == DAY {
                ends.copy_from_slice(&starts);
            } else {
                find(self, nows, &ends_s, day * DAY, &mut ends);
            }
            if ends.iter().all(|&end| end == 0) {
                break;
            }
            find(self, nows, &ends_s, day * DAY + scope.length_s(), &mut starts);
            each(&starts, &ends);
        }
    }

    /// For each reading, how many of those up to it are no later than `ago_s` before its `from_s`.
    /// The first of `counts` is a guess.
    #[inline(never)]
    fn by_elapsed(&self, nows: &[usize], from_s: &[i64], ago_s: i64, counts: &mut [usize]) {
        let (seconds, mut found, mut stride) = (self.seconds.as_slice(), counts[0], 0);
        for ((count, &now), &from_s) in counts.iter_mut().zip(nows).zip(from_s) {
            // Mostly it moves on as far as it just did.
            let (second, last) = (from_s - ago_s, found);
            found = found.wrapping_add(stride);
            let is_right = found.wrapping_sub(1) < seconds.len() - 1
                && seconds[found - 1] <= second
                && second < seconds[found];
            if !is_right {
                found = partition_near(seconds, last, |&own| own <= second);
                stride = found.wrapping_sub(last);
            }
            *count = found.min(now + 1);
        }
    }

    /// The same where that time keeps its place on the wall clock.
    fn by_clock(&self, nows: &[usize], from_s: &[i64], ago_s: i64, counts: &mut [usize]) {
        let (mut found, mut known) = (counts[0], 0);
        for ((count, &now), &from_s) in counts.iter_mut().zip(nows).zip(from_s) {
            known = partition_near(&self.clocks, known, |&(first, _)| first <= now);
            let clocks = &self.clocks[..known];
            let wall_s = from_s - ago_s + i64::from(clocks[known - 1].1.offset_s());
            *count =
                clocks.iter().rposition(|(_, since)| since.wall_s() <= wall_s).map_or(0, |then| {
                    let elapsed_s = wall_s - i64::from(clocks[then].1.offset_s());
                    found = partition_near(&self.seconds, found, |&second| second <= elapsed_s);
                    found.min(clocks.get(then + 1).map_or(now + 1, |&(next, _)| next))
                });
        }
    }

    /// Glucose that many seconds before each reading; NaN before the record and in a long gap.
    #[inline(never)]
    pub fn glucose_ago(&self, nows: &[usize], back_s: i64) -> Vec<f32> {
        let reading = |index: usize| Reading {
            mg_dl: self.values[index],
            time: Moment::new(self.seconds[index], 0),
        };
        let present_s = Vec::from_iter(nows.iter().map(|&now| self.seconds[now]));
        let mut afters = nows.to_vec();
        self.by_elapsed(nows, &present_s, back_s + 1, &mut afters);
        let ago = |(&after, present_s): (&usize, i64)| {
            let second = present_s - back_s;
            match after.checked_sub(1) {
                _ if self.seconds[after] == second => f32::from(self.values[after]),
                Some(before) if self.seconds[after] - self.seconds[before] <= HOUR => {
                    reading(before).towards(reading(after), second)
                }
                _ => f32::NAN,
            }
        };
        afters.iter().zip(present_s).map(ago).collect()
    }

    /// The middle of the last five steps, kept to the intervals of the sensors learnt from.
    pub fn interval_minutes(&self, now: usize) -> f64 {
        let mut steps = [MAX_STEP_S; 5];
        let pairs = self.seconds[now.saturating_sub(steps.len())..=now].windows(2);
        pairs.zip(&mut steps).for_each(|(pair, step)| *step = pair[1] - pair[0]);
        steps.sort_unstable();
        (steps[2] as f64 / MINUTE as f64).clamp(5.0, 15.0)
    }
}
