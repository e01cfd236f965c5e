//! Whether glucose passed a threshold in a period, told from the readings themselves and never from
//! interpolated values.
//!
//! A *run* is 15 unbroken minutes or more beyond a threshold, and ends at the first reading back
//! inside. The summary's *episode* starts as a run does, but lasts until 15 minutes are back inside.
//! A label needs the run: it must be settled when its period ends, and for every threshold at once.

use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::outcome::Outcome;
use super::target::Direction;
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;
use crate::search::partition_near;
use crate::{Moment, Reading};

/// Fifteen minutes, less a minute for sensors that drift off their grid.
const LEAST_RUN_S: i64 = 14 * MINUTE;
const LONE_READING_S: i64 = 5 * MINUTE;
/// A period seen for less than this share has no label, whatever was seen in it.
const LEAST_COVERAGE: f64 = 0.8;

/// The furthest that glucose went in a period. It answers for every threshold at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extreme(i32);

impl Extreme {
    pub fn is_beyond(self, direction: Direction, threshold: u16) -> bool {
        self.0 < direction.level(threshold)
    }
}

pub struct Labeler<'a> {
    readings: &'a [Reading],
    direction: Direction,
    /// Seconds that the readings before each index stand for.
    seen_s: Vec<i64>,
    /// For each reading, the furthest level held for fifteen minutes that include it.
    run_levels: OnceLock<Vec<i32>>,
    /// The start and end of the last period asked about. The next is mostly near.
    last_range: [AtomicUsize; 2],
}

impl<'a> Labeler<'a> {
    pub fn new(readings: &'a [Reading], direction: Direction) -> Self {
        let mut seen_s = vec![0; readings.len() + 1];
        for index in 0..readings.len() {
            let before = index.checked_sub(1).and_then(|before| step_after(readings, before));
            let stands_for = step_after(readings, index).or(before).unwrap_or(LONE_READING_S);
            seen_s[index + 1] = seen_s[index] + stands_for;
        }
        Self {
            readings,
            direction,
            seen_s,
            run_levels: OnceLock::new(),
            last_range: Default::default(),
        }
    }

    pub(crate) fn subject(&self) -> (&'a [Reading], Direction) {
        (self.readings, self.direction)
    }

    /// `None` where the outcome is not forecast at that hour, or too little of it was seen.
    pub fn extreme(&self, outcome: Outcome, now: Moment, count_current: bool) -> Option<Extreme> {
        let (after, until) = outcome.deciding_seconds(now)?;
        let range = self.range(after, until);
        if !self.is_enough(range.clone(), until - after) {
            return None;
        }
        let level = match outcome {
            Outcome::Within(_) if count_current => self.furthest(self.range(after - 1, until)),
            Outcome::At(point) => {
                let due = now.elapsed_s() + point.seconds();
                let nearest =
                    range.min_by_key(|&i| (self.readings[i].time.elapsed_s() - due).abs());
                nearest.map(|index| self.level(index))
            }
            _ if outcome.is_night() => self.run_levels()[range].iter().copied().min(),
            _ => self.furthest(range),
        };
        level.map(Extreme)
    }

    /// Whether readings cover as much of the elapsed seconds `(after, until]` as a label needs.
    pub fn covers(&self, after: i64, until: i64) -> bool {
        self.is_enough(self.range(after, until), until - after)
    }

    fn is_enough(&self, range: Range<usize>, length_s: i64) -> bool {
        self.seconds(range) as f64 >= LEAST_COVERAGE * length_s as f64
    }

    /// Whether the outcome came about, or `None` where that cannot be told.
    pub fn happened(&self, outcome: Outcome, now: Moment, threshold: u16) -> Option<bool> {
        Some(self.extreme(outcome, now, false)?.is_beyond(self.direction, threshold))
    }

    /// Whether any reading in the elapsed seconds `(after, until]` is beyond the threshold.
    pub(crate) fn any_beyond(&self, after: i64, until: i64, threshold: u16) -> bool {
        self.furthest(self.range(after, until))
            .is_some_and(|level| level < self.direction.level(threshold))
    }

    /// Whether any of them is part of a run beyond it.
    pub(crate) fn any_in_run(&self, after: i64, until: i64, threshold: u16) -> bool {
        self.run_levels()[self.range(after, until)]
            .iter()
            .any(|&level| level < self.direction.level(threshold))
    }

    /// Whether the readings go on to that elapsed second.
    pub(crate) fn is_over(&self, until: i64) -> bool {
        self.readings.last().is_some_and(|last| last.time.elapsed_s() >= until)
    }

    /// The furthest single reading in the elapsed seconds `(after, until]`.
    pub(crate) fn furthest_mg_dl(&self, after: i64, until: i64) -> Option<u16> {
        self.furthest(self.range(after, until)).map(|level| level.unsigned_abs() as u16)
    }

    /// The first reading of each run beyond the threshold.
    pub(crate) fn run_starts(&self, threshold: u16) -> Vec<Moment> {
        let inside = |index: usize| self.run_levels()[index] < self.direction.level(threshold);
        let continues = |index: usize| {
            index > 0 && inside(index - 1) && step_after(self.readings, index - 1).is_some()
        };
        let starts = (0..self.readings.len()).filter(|&index| inside(index) && !continues(index));
        starts.map(|index| self.readings[index].time).collect()
    }

    /// Seconds that the readings in `(after, until]` stand for.
    pub fn seen_s(&self, after: i64, until: i64) -> i64 {
        self.seconds(self.range(after, until))
    }

    fn range(&self, after: i64, until: i64) -> Range<usize> {
        let place = |second, last: &AtomicUsize| {
            let is_before = |reading: &Reading| reading.time.elapsed_s() <= second;
            let found = partition_near(self.readings, last.load(Relaxed), is_before);
            last.store(found, Relaxed);
            found
        };
        place(after, &self.last_range[0])..place(until.max(after), &self.last_range[1])
    }

    fn seconds(&self, range: Range<usize>) -> i64 {
        self.seen_s[range.end] - self.seen_s[range.start]
    }

    fn level(&self, index: usize) -> i32 {
        self.direction.level(self.readings[index].mg_dl)
    }

    fn furthest(&self, range: Range<usize>) -> Option<i32> {
        let sign = self.direction.level(1);
        self.readings[range].iter().map(|reading| sign * i32::from(reading.mg_dl)).min()
    }

    fn run_levels(&self) -> &[i32] {
        self.run_levels.get_or_init(|| self.find_run_levels())
    }

    /// Every reading of a long enough run lies in a shortest stretch that starts or ends with one
    /// of the run's readings, so those stretches are all that need trying.
    fn find_run_levels(&self) -> Vec<i32> {
        let mut levels = vec![i32::MAX; self.readings.len()];
        for index in 0..self.readings.len() {
            let joined = |before: usize| step_after(self.readings, before).is_some();
            let (mut forward, mut backward) = (index..index + 1, index..index + 1);
            while self.seconds(forward.clone()) < LEAST_RUN_S && joined(forward.end - 1) {
                forward.end += 1;
            }
            while self.seconds(backward.clone()) < LEAST_RUN_S
                && backward.start > 0
                && joined(backward.start - 1)
            {
                backward.start -= 1;
            }
            for stretch in [forward, backward] {
                if self.seconds(stretch.clone()) >= LEAST_RUN_S {
                    let held = stretch.clone().map(|i| self.level(i)).max().unwrap_or(i32::MAX);
                    levels[stretch].iter_mut().for_each(|level| *level = held.min(*level));
                }
            }
        }
        levels
    }
}

/// Seconds until the next reading, or `None` before a gap and at the end.
fn step_after(readings: &[Reading], index: usize) -> Option<i64> {
    let step = readings.get(index + 1)?.time.elapsed_s() - readings[index].time.elapsed_s();
    (step <= MAX_STEP_S).then_some(step)
}
