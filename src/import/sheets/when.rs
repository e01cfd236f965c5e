//! Finds the columns that hold a table's times, by the look of their cells.

use super::header::Header;
use crate::import::cells::number::number;
use crate::import::cells::stamp::{self, Clock, Stamp};
use crate::import::cells::words::{self, Name};
use crate::import::cells::zone;
use crate::import::containers::row::Row;

const UNSEEN_CLOCK: &str =
    "upload|creat|modif|export|system|intern|server|sync|insert|updat|import|factory";
const SEEN_CLOCK: &str = "display|local|lokal|anzeige|affich| wall";

#[derive(Clone, Copy, Default)]
pub struct When {
    date: usize,
    /// Where the time of day has a column of its own.
    pub time: Option<usize>,
    /// Where AM or PM has.
    half: Option<usize>,
    is_utc: bool,
    /// Where the person's zone or offset stands beside a time in UTC.
    zone: Option<usize>,
    /// A column called `utcOffset` has 0 where the offset is not known.
    is_zero_unknown: bool,
}

impl When {
    pub fn whole(date: usize) -> Self {
        Self { date, ..Self::default() }
    }

    pub fn split(date: usize, time: usize) -> Self {
        Self { time: Some(time), ..Self::whole(date) }
    }

    pub fn find(header: &Header) -> Option<Self> {
        let stamps = |column| header.cells(column).filter_map(Stamp::parse_any);
        // The clock that the person saw is better than UTC, a device's inner one or an upload's.
        let rank = |&column: &usize| {
            let is_utc = names_utc(header, column) || stamps(column).any(|s| s.clock == Clock::Utc);
            (header.has(column, UNSEEN_CLOCK), is_utc, !header.has(column, SEEN_CLOCK))
        };
        let dates = (0..header.row.len()).filter(|&column| header.holds_dates(column));
        let (timed, days): (Vec<_>, Vec<_>) =
            dates.partition(|&column| stamps(column).any(|stamp| stamp.second != 0));
        let days = days.into_iter().filter(|&column| !header.has(column, "birth| dob "));
        let clocks = (0..header.row.len()).filter(|&column| holds_clock(header, column));
        let day = days.min_by_key(rank);
        // A date and a time that belong together are named alike.
        let clock = clocks.min_by_key(|clock| day.map(|day| rank(&day)) != Some(rank(clock)));
        let when = match (timed.into_iter().min_by_key(rank), day, clock) {
            (Some(whole), Some(day), Some(clock)) if rank(&day) < rank(&whole) => {
                Self::split(day, clock)
            }
            (Some(whole), ..) => Self::whole(whole),
            (None, Some(day), Some(clock)) => Self::split(day, clock),
            // One reading, or many people's first, may fall on midnight; dates alone are no sensor's.
            (None, Some(day), None)
                if header
                    .cells(day)
                    .all(|cell| cell.contains(':') && Some(cell) == header.cells(day).next()) =>
            {
                Self::whole(day)
            }
            _ => return None,
        };
        let next = when.time.unwrap_or(when.date) + 1;
        let zone = header.find(|name| name.has(words::ZONE)).filter(|&column| !when.uses(column));
        Some(Self {
            zone,
            is_zero_unknown: zone.is_some() && zone == header.named("utcoffset"),
            half: header.mostly(next, |cell| Name::new(cell).is("am|pm")).then_some(next),
            is_utc: names_utc(header, when.date) || names_utc(header, next - 1),
            ..when
        })
    }

    pub fn uses(self, column: usize) -> bool {
        [Some(self.date), self.time, self.half, self.zone].contains(&Some(column))
    }

    pub fn of(self, row: &Row) -> Option<Stamp> {
        let with_half;
        let mut last = row.get(self.time.unwrap_or(self.date));
        if self.half.is_some() {
            with_half = format!("{last} {}", row.get(self.half));
            last = &with_half;
        }
        let stamp = match self.time {
            Some(_) => Stamp::join(row.get(self.date), last),
            None => Stamp::parse_any(last),
        }?;
        if stamp.clock == Clock::Wall && !self.is_utc {
            return Some(stamp);
        }
        let instant = if stamp.clock == Clock::Wall { stamp.in_utc() } else { stamp };
        let is_known = |local: &Stamp| !self.is_zero_unknown || local.clock != Clock::Offset(0);
        Some(zone::apply(row.get(self.zone), instant).filter(is_known).unwrap_or(instant))
    }
}

/// `Time (UTC+1)` is a wall clock.
fn names_utc(header: &Header, column: usize) -> bool {
    header.has(column, words::UTC) && !header.row.get(column).contains(|c| ('1'..='9').contains(&c))
}

/// A time of day, or a spreadsheet's fraction of a day.
fn holds_clock(header: &Header, column: usize) -> bool {
    let is_fraction = |cell: &str| number(cell).is_some_and(|n| n > 0.0 && n < 1.0);
    !header.has(column, words::DURATION)
        && (header.mostly(column, |cell| stamp::time_of_day(cell).is_some())
            || header.has(column, words::TIME) && header.mostly(column, is_fraction))
}
