//! Settles the order of day and month once a table, from its data.

use crate::Result;
use crate::import::cells::stamp::{Clock, Date, Stamp, days, full_year};
use crate::import::options::DateOrder;
use crate::import::sheets::{Entry, Sheet};
use crate::import::{errors, remarks};
use crate::moment::{DAY, HOUR};

/// Rows this close on either side of midnight are of consecutive days.
const STEADY_STEP_S: i64 = 3 * HOUR;
/// One row in this many may be in the other order and count as a slip.
const ROWS_A_SLIP: usize = 50;

/// A way to read dates whose order is open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Calendar {
    Dmy,
    Mdy,
    /// With a two-digit year, as 24/03/15.
    Ymd,
}

impl Calendar {
    pub fn seconds(self, stamp: Stamp) -> Option<i64> {
        let day = match stamp.date {
            Date::Known { year, month, day } => days(year, month, day),
            Date::Open { first, second, third } => match self {
                Self::Dmy => days(full_year(third), second, first),
                Self::Mdy => days(full_year(third), first, second),
                Self::Ymd => days(full_year(first.into()), second, third.try_into().ok()?),
            },
        };
        Some(day? * DAY + i64::from(stamp.second))
    }
}

/// A calendar for each table of one file.
pub fn settle(sheets: &mut [Sheet], answer: Option<DateOrder>) -> Result<Vec<Calendar>> {
    let answer = answer.map(|order| match order {
        DateOrder::DayFirst => Calendar::Dmy,
        DateOrder::MonthFirst => Calendar::Mdy,
    });
    let own = sheets.iter().map(|sheet| tell(sheet, answer).map_err(|e| e.in_file(&sheet.file)));
    let own = own.collect::<Result<Vec<_>>>()?;
    let mut told = own.iter().flatten().copied();
    let shared = told.next().filter(|&first| told.all(|other| other == first));
    let settle_one = |(sheet, own): (&mut Sheet, Option<Calendar>)| {
        if let Some(line) = half_day_clock(sheet) {
            return Err(errors::half_day_clock(line).in_file(&sheet.file));
        }
        let calendar = own.or(shared).map_or_else(|| ask(sheet), Ok)?;
        undo_spreadsheet_swap(sheet, calendar);
        Ok(calendar)
    };
    sheets.iter_mut().zip(own).map(settle_one).collect()
}

fn stamps(sheet: &Sheet) -> impl Iterator<Item = (Stamp, u32)> + Clone {
    let readings = sheet.readings.iter().map(|entry| (entry.stamp, entry.origin.line));
    readings.chain(sheet.events.iter().map(|entry| (entry.stamp, entry.origin.line)))
}

fn open_fields((stamp, line): (Stamp, u32)) -> Option<(u8, u8, u32)> {
    match stamp.date {
        Date::Open { first, second, .. } => Some((first, second, line)),
        Date::Known { .. } => None,
    }
}

/// A field above 12 decides; then the order in which the rows run steadily through midnight;
/// then the person's answer, which may have been meant for another file.
fn tell(sheet: &Sheet, answer: Option<Calendar>) -> Result<Option<Calendar>> {
    if !stamps(sheet).any(|stamp| open_fields(stamp).is_some()) {
        return Ok(None);
    }
    let steady = |calendar: Calendar| midnights(sheet, |stamp| calendar.seconds(stamp));
    let (by_day, by_month) = (steady(Calendar::Dmy), steady(Calendar::Mdy));
    if steady(Calendar::Ymd) > by_day.max(by_month) {
        return Ok(Some(Calendar::Ymd));
    }
    let proof = proven(stamps(sheet))?;
    let titles = sheet.title_dates.iter().map(|&stamp| (stamp, 1));
    let cadence = match by_day.cmp(&by_month) {
        std::cmp::Ordering::Greater => Some(Calendar::Dmy),
        std::cmp::Ordering::Less => Some(Calendar::Mdy),
        std::cmp::Ordering::Equal => None,
    };
    // A spreadsheet rewrites the rows' dates and not the title's, so the title comes last.
    Ok(proof.or(cadence).or(answer).or(proven(titles).ok().flatten()))
}

fn proven(stamps: impl Iterator<Item = (Stamp, u32)> + Clone) -> Result<Option<Calendar>> {
    let open = stamps.filter_map(open_fields);
    let is_day = |field| (13..=31).contains(&field);
    let mut day_first = open.clone().filter(|&(first, second, _)| is_day(first) && second <= 12);
    let mut month_first = open.filter(|&(first, second, _)| is_day(second) && first <= 12);
    match (day_first.next(), month_first.next()) {
        (None, None) => Ok(None),
        (Some(_), None) => Ok(Some(Calendar::Dmy)),
        (None, Some(_)) => Ok(Some(Calendar::Mdy)),
        (Some((.., day_line)), Some((.., month_line))) => {
            match (day_first.count() + 1, month_first.count() + 1) {
                (days, months) if days >= ROWS_A_SLIP * months => Ok(Some(Calendar::Dmy)),
                (days, months) if months >= ROWS_A_SLIP * days => Ok(Some(Calendar::Mdy)),
                _ => Err(errors::mixed_date_orders(day_line, month_line)),
            }
        }
    }
}

/// How often neighbouring rows step from one date to the next in a short time.
fn midnights(sheet: &Sheet, seconds: impl Fn(Stamp) -> Option<i64>) -> usize {
    let is_steady = |a: Stamp, b: Stamp| Some((seconds(a)? - seconds(b)?).abs() <= STEADY_STEP_S);
    let pairs = stamps(sheet).zip(stamps(sheet).skip(1));
    pairs.filter(|((a, _), (b, _))| a.date != b.date && is_steady(*a, *b) == Some(true)).count()
}

/// The line at which a 12-hour clock that has lost its AM and PM turns from 12 to 1.
fn half_day_clock(sheet: &Sheet) -> Option<u32> {
    let hour = |stamp: Stamp| i64::from(stamp.second) / HOUR;
    if !stamps(sheet)
        .all(|(stamp, _)| stamp.clock == Clock::Wall && (1..=12).contains(&hour(stamp)))
    {
        return None;
    }
    let turns = |two: &&[Entry<_>]| {
        let (a, b) = (two[0].stamp, two[1].stamp);
        a.date == b.date && i64::from(a.second - b.second).abs() > 11 * HOUR + HOUR / 2
    };
    sheet.readings.windows(2).find(turns).map(|two| two[1].origin.line)
}

/// Either order will do where every date reads the same both ways.
fn ask(sheet: &Sheet) -> Result<Calendar> {
    let mut open = stamps(sheet).filter_map(open_fields);
    match open.find(|&(first, second, _)| first != second && first.max(second) <= 12) {
        Some((first, second, line)) => {
            Err(errors::date_order_needed(line, first, second).in_file(&sheet.file))
        }
        None => Ok(Calendar::Dmy),
    }
}

/// A spreadsheet set to the other order turns the first twelve days of each month into wrong
/// dates and leaves the rest as text.
fn undo_spreadsheet_swap(sheet: &mut Sheet, calendar: Calendar) {
    let swapped = |stamp: Stamp| match stamp.date {
        Date::Known { year, month, day } => {
            Stamp { date: Date::Known { year, month: day, day: month }, ..stamp }
        }
        Date::Open { .. } => stamp,
    };
    let fits = |(stamp, _): (Stamp, u32)| match stamp.date {
        Date::Known { day, .. } => day <= 12,
        Date::Open { first, second, .. } => first.max(second) > 12,
    };
    // Where no date was left as text, times with a zone are a program's own.
    let was_saved = |(stamp, line): (Stamp, u32)| {
        stamp.clock == Clock::Wall || open_fields((stamp, line)).is_some()
    };
    if !stamps(sheet).all(fits)
        || !stamps(sheet).any(was_saved)
        || midnights(sheet, |stamp| calendar.seconds(swapped(stamp)))
            <= midnights(sheet, |stamp| calendar.seconds(stamp))
    {
        return;
    }
    let readings = sheet.readings.iter_mut().map(|entry| (&mut entry.stamp, entry.origin.line));
    let events = sheet.events.iter_mut().map(|entry| (&mut entry.stamp, entry.origin.line));
    for (stamp, line) in readings.chain(events).filter(|(stamp, _)| swapped(**stamp) != **stamp) {
        *stamp = swapped(*stamp);
        sheet.tally.add(&remarks::DATES_REPAIRED, line);
    }
}
