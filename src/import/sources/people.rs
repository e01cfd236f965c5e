//! Refuses a table that holds several people. The data decides: series that share minutes and
//! disagree, or a column whose values each carry a series of their own. A column's name only says
//! how much evidence that takes.

use std::collections::BTreeMap;

use crate::Result;
use crate::glucose::MG_DL_PER_MMOL_L;
use crate::import::cells::stamp::Clock;
use crate::import::cells::words::{self, Name};
use crate::import::errors;
use crate::import::sheets::{Grouping, Groups, Hint};
use crate::import::time::Point;
use crate::import::time::dates::Calendar;
use crate::moment::{HOUR, MINUTE};
use crate::record::MAX_STEP_S;

const LEAST_SERIES: usize = 4;
/// Readings are thinned to as few as one an hour.
const LONGEST_STEP_S: i64 = HOUR + MINUTE;
/// Half of a fifteen-minute step, so that two such series always meet.
const SAME_MINUTES_S: i64 = 450;
/// More meetings than the twelve hours that a flight can repeat.
const MANY_MEETINGS: usize = 300;
const FEWEST_MEETINGS: usize = 6;
/// One person's next sensor starts sooner after the last.
const LONG_BREAK_S: i64 = 6 * HOUR;
/// A smaller step back in a file is a change of the clock.
const RESTART_S: i64 = 3 * HOUR;
/// Differences, as shares of the glucose: of copies, of one reading and the next, of two sensors on
/// one person, and of two such sensors at their worst.
const COPIES: f32 = 0.03;
const ONE_CURVE: f32 = 0.15;
const TWO_SENSORS: f32 = 0.22;
const POOR_SENSORS: f32 = 0.35;
const LEAST_CORRELATION: f32 = 0.7;
const MOST_MMOL_L: f32 = 35.0;
const MOST_ROWS: usize = 500_000;

#[derive(Clone, Copy)]
struct Value {
    time_s: i64,
    line: u32,
    mg_dl: f32,
    /// The series that it is in; 0 for none.
    group: u16,
}

fn difference(a: &Value, b: &Value) -> f32 {
    2.0 * (a.mg_dl - b.mg_dl).abs() / (a.mg_dl + b.mg_dl)
}

fn sorted(mut values: Vec<Value>) -> Vec<Value> {
    values.sort_by_key(|value| value.time_s);
    values
}

pub fn check(groups: &Groups, readings: &[Point<u16>], calendar: Calendar) -> Result<()> {
    if groups.groupings.is_empty() && groups.glucose_names.is_empty() {
        return Ok(());
    }
    let value = |point: &Point<u16>| Value {
        time_s: point.rough_s(),
        line: point.origin.line,
        mg_dl: point.value.into(),
        group: 0,
    };
    let last_line = groups.lines.last().map_or(0, |&line| line).max(MOST_ROWS as u32);
    let is_judged = |p: &&Point<u16>| p.clock != Clock::SecondPass && p.origin.line <= last_line;
    let mut values = sorted(readings.iter().filter(is_judged).map(value).collect());
    let row_of = |value: &Value| groups.lines.binary_search(&value.line).ok();
    let rows: Vec<_> = values.iter().map(row_of).collect();
    for Grouping { name, hint, of_rows, .. } in &groups.groupings {
        for (value, row) in values.iter_mut().zip(&rows) {
            value.group = row.map_or(0, |row| of_rows[row]);
        }
        if let Some(second) = second_person(&values, Some(*hint)) {
            return Err(errors::several_people(name, second.line));
        }
    }
    let Some(glucose) = groups.glucose_names.first() else { return Ok(()) };
    for regroup in [by_turn_in_minute, by_stretch_of_file] {
        regroup(&mut values);
        if let Some(second) = second_person(&values, None) {
            return Err(errors::people_unmarked(glucose, second.line));
        }
    }
    check_side_by_side(groups, calendar)
}

fn by_turn_in_minute(values: &mut [Value]) {
    for minute in values.chunk_by_mut(|a, b| a.time_s / MINUTE == b.time_s / MINUTE) {
        minute.iter_mut().zip(1..u16::MAX).for_each(|(value, turn)| value.group = turn);
    }
}

/// A new stretch starts wherever the file's times jump against their usual direction.
fn by_stretch_of_file(values: &mut [Value]) {
    let mut order: Vec<_> = (0..values.len()).collect();
    order.sort_by_key(|&at| i64::from(values[at].line));
    let step_s = |two: &[usize]| values[two[1]].time_s - values[two[0]].time_s;
    let steps_s: Vec<_> = order.windows(2).map(step_s).collect();
    let direction = steps_s.iter().map(|step_s| step_s.signum()).sum::<i64>().signum();
    let mut stretch = 1u16;
    for (at, step_s) in order.into_iter().zip([0].into_iter().chain(steps_s)) {
        stretch = stretch.saturating_add(u16::from(step_s * direction < -RESTART_S));
        values[at].group = stretch;
    }
}

/// Compares each further column of glucose with the one that is read.
fn check_side_by_side(groups: &Groups, calendar: Calendar) -> Result<()> {
    let mut columns = vec![Vec::new(); groups.glucose_names.len()];
    for &(stamp, index, mg_dl) in &groups.side_by_side {
        let value = |time_s| Value { time_s, line: index.into(), mg_dl, group: index + 1 };
        columns[usize::from(index)].extend(calendar.seconds(stamp).map(value));
    }
    for column in columns.iter_mut().filter(|c| c.iter().all(|value| value.mg_dl <= MOST_MMOL_L)) {
        column.iter_mut().for_each(|value| value.mg_dl *= MG_DL_PER_MMOL_L as f32);
    }
    let names = &groups.glucose_names;
    for (column, name) in columns.iter().zip(names).skip(1) {
        let both = Name::new(&format!("{} {name}", names[0]));
        let hint = match () {
            () if both.has(words::PERSON) => Hint::Person,
            () if both.has("libre|dexcom|medtronic|guardian|eversense") => Hint::OfOnePerson,
            () => Hint::Nothing,
        };
        if second_person(&sorted([&columns[0][..], column].concat()), Some(hint)).is_some() {
            return Err(errors::people_in_columns(&names[0], name));
        }
    }
    Ok(())
}

/// One group's values.
struct Series {
    first: Value,
    last: Value,
    earliest_in_file: Value,
    count: usize,
    short_steps: usize,
    last_step_s: i64,
}

impl Series {
    fn new(first: Value) -> Self {
        let (last, earliest_in_file) = (first, first);
        Self { first, last, earliest_in_file, count: 1, short_steps: 0, last_step_s: MAX_STEP_S }
    }

    /// Says whether the value kept the series' pace.
    fn add(&mut self, value: Value) -> bool {
        let step_s = value.time_s - self.last.time_s;
        let is_in_step = step_s <= LONGEST_STEP_S && 2 * step_s <= 3 * self.last_step_s;
        if value.line < self.earliest_in_file.line {
            self.earliest_in_file = value;
        }
        if step_s > 0 {
            self.last_step_s = step_s;
        }
        self.short_steps += usize::from(step_s <= LONGEST_STEP_S);
        (self.last, self.count) = (value, self.count + 1);
        is_in_step
    }

    fn is_whole(&self) -> bool {
        self.count >= LEAST_SERIES && 5 * self.short_steps >= 4 * (self.count - 1)
    }
}

/// The first row of a second person, if the groups of these values, in order of time, are people.
/// There is no hint where no column made the groups.
fn second_person(values: &[Value], hint: Option<Hint>) -> Option<Value> {
    let (mut all, mut meetings) = (BTreeMap::<u16, Series>::new(), Meetings::default());
    // A turn is a series coming back from a pause that another filled, as a label does.
    let (mut before, mut turns) = ([None::<&Value>; 2], 0);
    for value in values.iter().filter(|value| value.group > 0) {
        let [other, third] = before.map(|other| other.filter(|other| other.group != value.group));
        let has_third = other.zip(third).is_some_and(|(other, third)| {
            other.group != third.group && value.time_s - third.time_s <= SAME_MINUTES_S
        });
        before = [Some(value), before[0]];
        let Some(own) = all.get_mut(&value.group) else {
            all.insert(value.group, Series::new(*value));
            continue;
        };
        let (own_last, is_in_step) = (own.last, own.add(*value));
        match other.map(|other| (other, value.time_s - other.time_s)) {
            Some((other, ..=SAME_MINUTES_S)) if is_in_step => {
                meetings.add(value, other, &own_last);
                meetings.of_three += usize::from(has_third);
            }
            Some((_, ..=LONGEST_STEP_S)) if !is_in_step => turns += 1,
            _ => {}
        }
    }
    let mut series: Vec<_> = all.into_values().filter(Series::is_whole).collect();
    let counts = series.iter().map(|series| series.count);
    if series.len() < 2 || 5 * counts.clone().sum::<usize>() < 4 * values.len() {
        return None;
    }
    let are_named = !matches!(hint, Some(Hint::OfOnePerson) | None);
    let (many, some) = match are_named {
        true => ((values.len() / 5).min(MANY_MEETINGS), counts.min()?),
        false => (values.len() / 2, usize::MAX),
    };
    let have_met = |enough: usize| meetings.count >= enough.max(FEWEST_MEETINGS);
    series.sort_by_key(|series| series.first.time_s);
    let are_people = have_met(many.min(some)) && meetings.are_of_two_people(hint)
        || !have_met(many) && 2 * turns <= meetings.count && follow_as_people(&series, hint);
    series.sort_by_key(|series| i64::from(series.earliest_in_file.line));
    are_people.then(|| series[1].earliest_in_file)
}

/// Of series that hardly share a minute and do not take turns. One person's follow closely.
fn follow_as_people(series: &[Series], hint: Option<Hint>) -> bool {
    let pairs = series.windows(2).map(|two| (&two[0].last, &two[1].first));
    let is_break = |(last, next): &(&Value, &Value)| match next.time_s - last.time_s {
        0..=MAX_STEP_S => difference(last, next) > POOR_SENSORS,
        gap_s => gap_s.abs() > LONG_BREAK_S,
    };
    match hint {
        Some(Hint::Person | Hint::Identifier) => true,
        Some(Hint::Nothing) => {
            let long = series.iter().filter(|s| s.last.time_s - s.first.time_s >= LONG_BREAK_S);
            long.count() >= 2 && 2 * pairs.filter(is_break).count() >= series.len() - 1
        }
        Some(Hint::OfOnePerson) | None => false,
    }
}

/// Sums over the times at which two series have a value each.
#[derive(Default)]
struct Meetings {
    count: usize,
    /// Those at which a third series has a value too.
    of_three: usize,
    between: f64,
    /// The difference of each value from the one before it in its own series.
    within: f64,
    /// Of a, b, a², b² and ab, where a is of the lower group.
    sums: [f64; 5],
}

impl Meetings {
    fn add(&mut self, value: &Value, other: &Value, own_last: &Value) {
        self.count += 1;
        self.between += f64::from(difference(value, other));
        self.within += f64::from(difference(value, own_last));
        let pair = if value.group < other.group { [value, other] } else { [other, value] };
        let [a, b] = pair.map(|value| f64::from(value.mg_dl));
        self.sums.iter_mut().zip([a, b, a * a, b * b, a * b]).for_each(|(sum, more)| *sum += more);
    }

    fn move_together(&self) -> bool {
        let [a, b, aa, bb, ab] = self.sums.map(|sum| sum / self.count as f64);
        let spread = ((aa - a * a) * (bb - b * b)).sqrt();
        spread > 0.0 && ab - a * b >= f64::from(LEAST_CORRELATION) * spread
    }

    fn are_of_two_people(&self, hint: Option<Hint>) -> bool {
        let between = (self.between / self.count as f64) as f32;
        // Labels on one series, as its trend arrows are, differ no more than its own steps.
        let are_apart = between > COPIES && self.between > 1.5 * self.within;
        let are_curves = self.within <= f64::from(ONE_CURVE) * self.count as f64;
        let disagree = between > TWO_SENSORS || !self.move_together();
        are_apart
            && match hint {
                // Nobody wears three sensors at once.
                _ if 2 * self.of_three > self.count && are_curves => true,
                Some(Hint::Person | Hint::Identifier) => true,
                Some(Hint::Nothing) => disagree,
                Some(Hint::OfOnePerson) => {
                    between > POOR_SENSORS || between > TWO_SENSORS && !self.move_together()
                }
                None => disagree && are_curves,
            }
    }
}
