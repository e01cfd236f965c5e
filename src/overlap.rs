//! Two records over the same hours: whether they tell the same story, and how to join them if not.

use serde::Serialize;

use crate::moment::{HOUR, MINUTE};
use crate::{Dose, Meal, Moment, Note, Reading, Record};

/// Any moment of a fifteen-minute sensor's wear is this close to one of its readings.
const COMPARED_WITHIN_S: i64 = 8 * MINUTE;
/// Rounding, smoothing and a few minutes' lag keep two exports of one sensor within these.
const SLACK_MG_DL: f32 = 10.0;
const SLACK_SHARE: f32 = 0.1;
/// Where one record ends and the next begins, they share less of the hour than this.
const LEAST_SHARED_S: i64 = 20 * MINUTE;
/// Two devices that change their clocks at different times can part for an hour or two.
const LEAST_DIFFERING_HOURS: usize = 3;
/// A later merge would drop one of two readings that are closer than this.
const COVERED_WITHIN_S: i64 = 12 * MINUTE;
/// No sensor reads this often within those times. It bounds the work on a made-up record.
const MOST_NEIGHBOURS: usize = 64;

/// How two records contradict each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Disagreement {
    /// The clock hours in which both have readings.
    pub shared_hours: usize,
    /// Those in which most readings differ by more than 10 mg/dL and 10%.
    pub differing_hours: usize,
    /// The earlier record's reading where the two are furthest apart.
    pub earlier: Reading,
    /// The later record's reading there.
    pub later: Reading,
}

/// `None` where the records share no hours, or could be two exports of one sensor. They disagree
/// when three of the hours that they share differ, or half of them. Two people's records do, and so
/// do one person's on two clocks, or often from two sensors.
pub fn disagreement(earlier: &Record, later: &Record) -> Option<Disagreement> {
    let on = |clock| disagreement_on(clock, earlier, later);
    on(Moment::wall_s).or_else(|| share_instants(earlier, later).then(|| on(Moment::elapsed_s))?)
}

/// All of `kept`, and what `more` holds at the times when `kept` has no readings. Notes and marks
/// are the person's and no sensor's, so all of them stay.
pub fn fill(kept: &Record, more: &Record) -> Record {
    let mut filled = fill_readings(kept, more);
    let mut notes = Vec::new();
    for record in [kept, more] {
        let has_instants = share_instants(kept, record);
        notes.extend(record.notes_of_every_kind().iter().map(|note| {
            let time = match has_instants && !note.is_of_whole_date() {
                true => filled.at_elapsed(note.time.elapsed_s()),
                false => filled.at_wall(note.time.wall_s()),
            };
            Note { time, ..note.clone() }
        }));
    }
    filled.set_notes(&notes);
    filled
}

fn fill_readings(kept: &Record, more: &Record) -> Record {
    let is_unix = share_instants(kept, more);
    let clock: Clock = if is_unix { Moment::elapsed_s } else { Moment::wall_s };
    let (own, other) = (Timetable::new(kept, clock), Timetable::new(more, clock));
    // A steady clock may start anywhere, so the two are matched at the nearest kept reading.
    let lead_s = |time: Moment| {
        let anchor = own.nearest(clock(time)).filter(|_| !is_unix)?.time;
        Some(other.nearest(clock(anchor))?.time.offset_s().saturating_sub(anchor.offset_s()))
    };
    let added = moved(more, |time| {
        let is_covered = own.around(clock(time), COVERED_WITHIN_S).next().is_some();
        (!is_covered).then(|| later_on_the_same_wall(time, lead_s(time).unwrap_or(0)))
    });
    let filled = Record::new(
        [kept.readings(), added.readings()].concat(),
        [kept.meals(), added.meals()].concat(),
        [kept.doses(), added.doses()].concat(),
    );
    if kept.is_on_unix_time() {
        return filled.on_unix_time(true);
    }
    let first_offset_s = filled.readings().first().map_or(0, |first| first.time.offset_s());
    moved(&filled, |time| Some(later_on_the_same_wall(time, first_offset_s)))
}

type Clock = fn(Moment) -> i64;

fn share_instants(one: &Record, other: &Record) -> bool {
    one.is_on_unix_time() && other.is_on_unix_time()
}

fn later_on_the_same_wall(time: Moment, seconds: i32) -> Moment {
    Moment::new(time.elapsed_s() + i64::from(seconds), time.offset_s().saturating_sub(seconds))
}

/// The items to which `place` gives a time, at that time.
fn moved(record: &Record, place: impl Fn(Moment) -> Option<Moment>) -> Record {
    let reading = |it: &Reading| Some(Reading { time: place(it.time)?, ..*it });
    let meal = |it: &Meal| Some(Meal { time: place(it.time)?, ..*it });
    let dose = |it: &Dose| Some(Dose { time: place(it.time)?, ..*it });
    Record::new(
        record.readings().iter().filter_map(reading).collect(),
        record.meals().iter().filter_map(meal).collect(),
        record.doses().iter().filter_map(dose).collect(),
    )
}

fn disagreement_on(clock: Clock, earlier: &Record, later: &Record) -> Option<Disagreement> {
    let known = Timetable::new(earlier, clock);
    let pair = |later: Reading| {
        let near = known.around(clock(later.time), COMPARED_WITHIN_S);
        Some(Pair { earlier: near.min_by_key(|it| it.mg_dl.abs_diff(later.mg_dl))?, later })
    };
    let pairs = Vec::from_iter(Timetable::new(later, clock).readings.into_iter().filter_map(pair));
    let second = |pair: &Pair| clock(pair.later.time);
    let shared: Vec<&[Pair]> = pairs
        .chunk_by(|a, b| second(a).div_euclid(HOUR) == second(b).div_euclid(HOUR))
        .filter(|hour| second(&hour[hour.len() - 1]) - second(&hour[0]) >= LEAST_SHARED_S)
        .collect();
    let mut differing = shared.clone();
    differing.retain(|hour| 2 * hour.iter().filter(|pair| pair.differs()).count() > hour.len());
    let &Pair { earlier, later } = differing.iter().copied().flatten().max_by_key(|it| it.gap())?;
    let (shared_hours, differing_hours) = (shared.len(), differing.len());
    (differing_hours >= LEAST_DIFFERING_HOURS || 2 * differing_hours >= shared_hours)
        .then_some(Disagreement { shared_hours, differing_hours, earlier, later })
}

/// A reading of the later record, and the most like it of the earlier's at about that time.
struct Pair {
    earlier: Reading,
    later: Reading,
}

impl Pair {
    fn gap(&self) -> u16 {
        self.earlier.mg_dl.abs_diff(self.later.mg_dl)
    }

    fn differs(&self) -> bool {
        let higher = f32::from(self.earlier.mg_dl.max(self.later.mg_dl));
        f32::from(self.gap()) > SLACK_MG_DL.max(SLACK_SHARE * higher)
    }
}

/// A record's readings in the order of one of its two clocks.
struct Timetable {
    readings: Vec<Reading>,
    clock: Clock,
}

impl Timetable {
    fn new(record: &Record, clock: Clock) -> Self {
        let mut readings = record.readings().to_vec();
        readings.sort_by_key(|reading| clock(reading.time));
        Self { readings, clock }
    }

    fn count_before(&self, second: i64) -> usize {
        self.readings.partition_point(|reading| (self.clock)(reading.time) < second)
    }

    fn around(&self, second: i64, within_s: i64) -> impl Iterator<Item = Reading> {
        let near = self.count_before(second - within_s)..self.count_before(second + within_s + 1);
        self.readings[near].iter().copied().take(MOST_NEIGHBOURS)
    }

    fn nearest(&self, second: i64) -> Option<Reading> {
        let either_side = self.readings.iter().skip(self.count_before(second).saturating_sub(1));
        either_side.take(2).min_by_key(|it| ((self.clock)(it.time) - second).abs()).copied()
    }
}
