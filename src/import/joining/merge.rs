//! Joins sources into one record in which no minute is covered twice. Whether a reading is kept
//! depends only on those before it, so cutting a file changes nothing earlier.

use std::mem;

use crate::import::remarks;
use crate::import::sheets::{Event, Series};
use crate::import::sources::Source;
use crate::import::time::Timeline;
use crate::moment::MINUTE;
use crate::{Dose, Meal, Moment, Note, Reading, Record};

/// No sensor reads twice within this time.
const SAME_READING_S: i64 = 40;
/// Closer readings of a five- or fifteen-minute sensor come from a second copy of its data.
const LEAST_SLOW_STEP_S: i64 = 4 * MINUTE;
const USUAL_STEP_S: i64 = 5 * MINUTE;
const JITTER_S: i64 = 15;
const LONGEST_STEP_S: i64 = 15 * MINUTE;
const SAME_EVENT_S: i64 = MINUTE;
/// How far back to look for an event's twin; more than this never share a minute.
const EVENTS_A_MINUTE: usize = 16;

#[derive(Clone, Copy)]
struct Candidate {
    reading: Reading,
    source: u32,
    device: u32,
    line: u32,
    /// The time since the same device's last reading.
    step_s: u16,
}

pub fn merge(sources: &mut [Source], timeline: &Timeline) -> Record {
    let mut candidates = Vec::with_capacity(sources.iter().map(|s| s.readings.len()).sum());
    for (index, source) in sources.iter_mut().enumerate() {
        for points in
            mem::take(&mut source.readings).chunk_by(|a, b| a.origin.device == b.origin.device)
        {
            let start = candidates.len();
            candidates.extend(points.iter().map(|point| Candidate {
                reading: Reading {
                    time: timeline.moment(point.written_s, point.clock),
                    mg_dl: point.value,
                },
                source: index as u32,
                device: point.origin.device,
                line: point.origin.line,
                step_s: USUAL_STEP_S as u16,
            }));
            let kept = thin(&mut candidates[start..], source);
            candidates.truncate(start + kept);
        }
    }
    let readings = one_device_at_a_time(candidates, sources);
    let (meals, doses, notes) = events(sources, timeline);
    let mut record = Record::new(readings, meals, doses).on_unix_time(timeline.is_unix);
    record.set_notes(&notes);
    record
}

fn sort(candidates: &mut [Candidate]) {
    candidates.sort_by_key(|candidate| candidate.reading.time.elapsed_s());
}

fn seconds_between(earlier: &Candidate, later: &Candidate) -> i64 {
    later.reading.time.elapsed_s() - earlier.reading.time.elapsed_s()
}

fn leave_out(candidate: &Candidate, kept: &Candidate, source: &mut Source) {
    let is_twin = candidate.reading.mg_dl == kept.reading.mg_dl;
    source.tally.add(if is_twin { &remarks::DUPLICATE } else { &remarks::OVERLAP }, candidate.line);
}

/// Moves what is kept of one device's readings to the front, and counts it.
fn thin(candidates: &mut [Candidate], source: &mut Source) -> usize {
    sort(candidates);
    let (mut kept, mut pace, mut last_seen) = (1, Pace::new(), candidates[0]);
    for index in 1..candidates.len() {
        let (candidate, last_kept) = (candidates[index], candidates[kept - 1]);
        if seconds_between(&last_seen, &candidate) >= SAME_READING_S {
            pace.observe(seconds_between(&last_seen, &candidate));
            last_seen = candidate;
        }
        let is_doubled = match source.format.series {
            Series::Single => false,
            Series::Uploaded => pace.alternates(),
            Series::Mixed => !pace.is_fast,
        };
        let step_s = seconds_between(&last_kept, &candidate);
        if step_s >= if is_doubled { LEAST_SLOW_STEP_S } else { SAME_READING_S } {
            candidates[kept] = Candidate { step_s: step_s.min(LONGEST_STEP_S) as u16, ..candidate };
            kept += 1;
        } else {
            leave_out(&candidate, &last_kept, source);
        }
    }
    kept
}

/// Tells a sensor that reads every one to three minutes, whose steps are equal, from two copies
/// of a slower one, whose steps alternate.
struct Pace {
    is_fast: bool,
    /// The last three steps, the latest first.
    steps_s: [i64; 3],
    equal_steps: u32,
    unequal_steps: u32,
}

impl Pace {
    const EQUAL_STEPS_TO_START: u32 = 4;
    const UNEQUAL_STEPS_TO_STOP: u32 = 8;

    /// Starts fast, so as to lose nothing of a fast sensor, but two steps can disprove it.
    fn new() -> Self {
        let unequal_steps = Self::UNEQUAL_STEPS_TO_STOP - 2;
        Self { is_fast: true, steps_s: [0; 3], equal_steps: 0, unequal_steps }
    }

    fn observe(&mut self, step_s: i64) {
        let minutes = |seconds| (seconds + MINUTE / 2) / MINUTE;
        if minutes(step_s) == minutes(self.steps_s[0])
            && minutes(step_s) * MINUTE < LEAST_SLOW_STEP_S
        {
            self.equal_steps += 1;
            self.unequal_steps = 0;
        } else {
            self.equal_steps = 1;
            self.unequal_steps += 1;
        }
        self.steps_s = [step_s, self.steps_s[0], self.steps_s[1]];
        self.is_fast |= self.equal_steps >= Self::EQUAL_STEPS_TO_START;
        self.is_fast &= self.unequal_steps < Self::UNEQUAL_STEPS_TO_STOP;
    }

    /// Whether the last two pairs of steps each make up one five-minute step.
    fn alternates(&self) -> bool {
        self.steps_s.windows(2).all(|two| (two[0] + two[1] - USUAL_STEP_S).abs() <= JITTER_S)
    }
}

/// Stays with a device until its next reading is nearly due, so that two do not zigzag.
fn one_device_at_a_time(mut candidates: Vec<Candidate>, sources: &mut [Source]) -> Vec<Reading> {
    sort(&mut candidates);
    candidates.dedup_by(|next, kept| {
        let covered_s = (i64::from(next.step_s.min(kept.step_s)) * 4 / 5).max(SAME_READING_S);
        let is_covered = (next.source, next.device) != (kept.source, kept.device)
            && seconds_between(kept, next) < covered_s;
        if is_covered {
            leave_out(next, kept, &mut sources[next.source as usize]);
        }
        is_covered
    });
    candidates.iter().map(|candidate| candidate.reading).collect()
}

fn events(sources: &mut [Source], timeline: &Timeline) -> (Vec<Meal>, Vec<Dose>, Vec<Note>) {
    let mut all = Vec::new();
    for (index, source) in sources.iter().enumerate() {
        all.extend(source.events.iter().map(|point| {
            (timeline.moment(point.written_s, point.clock), point.value, index, point.origin.line)
        }));
    }
    all.sort_by_key(|(time, ..)| time.elapsed_s());
    let mut kept: Vec<(Moment, Event)> = Vec::new();
    let mut notes = Vec::new();
    for (time, event, source, line) in all {
        if let Event::Note(kind, place) = event {
            notes.push(Note {
                time,
                kind,
                text: mem::take(&mut sources[source].texts[place as usize]),
            });
            continue;
        }
        let recent = kept.iter().rev().take(EVENTS_A_MINUTE);
        let mut recent =
            recent.take_while(|(t, _)| time.elapsed_s() - t.elapsed_s() < SAME_EVENT_S);
        if recent.any(|(_, earlier)| *earlier == event) {
            sources[source].tally.add(&remarks::DUPLICATE, line);
        } else {
            kept.push((time, event));
        }
    }
    let (mut meals, mut doses) = (Vec::new(), Vec::new());
    for (time, event) in kept {
        match event {
            Event::Meal(carbs) => meals.push(Meal { time, carbs }),
            Event::Dose(insulin, units) => doses.push(Dose { time, insulin, units }),
            Event::Note(..) => {}
        }
    }
    (meals, doses, notes)
}
