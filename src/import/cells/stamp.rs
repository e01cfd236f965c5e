//! A date and time as written. Whether the day or the month comes first is left for later.

use super::number::{number, whole};
use super::script::ascii_digits;
use super::words::Name;
use crate::Moment;
use crate::moment::DAY;

const YEARS: std::ops::RangeInclusive<u16> = 1950..=2100;
/// Days from a spreadsheet's day zero to 1970-01-01.
const SERIAL_1970: f64 = 25_569.0;

const MONTHS: [&str; 12] = [
    " jan| ene| gen| sty| янв| oca",
    " feb| fev| lut| фев| sub",
    " mar| mrz| mrt| maa| мар",
    " apr| abr| avr| kwi| апр| nis",
    " may| mai| mag| mei| maj| мая| май",
    " jun| juin| giu| cze| июн| haz",
    " jul| juil| lug| lip| июл| tem",
    " aug| ago| aou| sie| авг| agu",
    " sep| set| wrz| сен| eyl",
    " oct| okt| ott| out| paz| окт| eki",
    " nov| lis| ноя| kas",
    " dec| dez| dic| des| gru| дек| ara",
];
const MORNING: &str = " am | a m | a | vorm | fm |午前|上午|오전| π μ | πμ | ص ";
const AFTERNOON: &str = " pm | p m | p | nachm | em |午後|下午|오후| μ μ | μμ | م ";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Date {
    Known { year: u16, month: u8, day: u8 },
    Open { first: u8, second: u8, third: u16 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clock {
    Wall,
    /// The wall clock, showing a time for the second time after being put back.
    SecondPass,
    Utc,
    /// A wall clock that is this many seconds ahead of UTC.
    Offset(i32),
    /// As `Offset`, but the exporting program chose it, and the person's may have been another.
    Exported(i32),
}

impl Clock {
    /// How far it is ahead of UTC, where that is known.
    pub fn offset_s(self) -> Option<i32> {
        match self {
            Self::Wall | Self::SecondPass => None,
            Self::Utc => Some(0),
            Self::Offset(offset_s) | Self::Exported(offset_s) => Some(offset_s),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    pub date: Date,
    /// Since midnight.
    pub second: i32,
    pub clock: Clock,
}

pub fn full_year(year: u16) -> u16 {
    match year {
        0..70 => 2000 + year,
        70..100 => 1900 + year,
        _ => year,
    }
}

/// Days since 1970-01-01 of a real date in the years that an export can have.
pub fn days(year: u16, month: u8, day: u8) -> Option<i64> {
    if !YEARS.contains(&year) {
        return None;
    }
    let date = jiff::civil::Date::new(year as i16, month as i8, day as i8).ok()?;
    Some(date.duration_since(jiff::civil::date(1970, 1, 1)).as_secs() / DAY)
}

impl Stamp {
    /// A date in words or figures. One with no time is midnight, as some programs write it.
    pub fn parse(text: &str) -> Option<Self> {
        let parts = Parts::of(text)?;
        Some(Self { date: parts.date()?, second: parts.second.unwrap_or(0), clock: parts.clock })
    }

    /// As [`parse`](Self::parse), or Unix time, or a spreadsheet's count of days.
    pub fn parse_any(text: &str) -> Option<Self> {
        Self::parse(text).or_else(|| Self::from_number(text))
    }

    /// A date and a time from two cells.
    pub fn join(date: &str, time: &str) -> Option<Self> {
        let (second, clock) = time_of_day(time).or_else(|| {
            let fraction = number(time).filter(|fraction| (0.0..1.0).contains(fraction));
            let from_fraction = fraction.map(|f| ((f * DAY as f64).round() as i32, Clock::Wall));
            from_fraction.or_else(|| Self::parse(time).map(|stamp| (stamp.second, stamp.clock)))
        })?;
        Some(Self { second, clock, ..Self::parse_any(date)? })
    }

    fn from_number(text: &str) -> Option<Self> {
        // A spreadsheet that shows 1.77542E+12 has thrown the minutes away.
        if text.contains(['e', 'E']) && text.len() < 15 {
            return None;
        }
        let value = number(text).or_else(|| whole(text).filter(|&value| value >= 6e8))?;
        if (20_000.0..73_000.0).contains(&value) {
            return Self::at(((value - SERIAL_1970) * DAY as f64).round() as i64, Clock::Wall);
        }
        let scaled = [1.0, 1e3, 1e6, 1e9].into_iter().map(|per_second| value / per_second);
        Self::at(scaled.into_iter().find(|s| (6e8..4.1e9).contains(s))? as i64, Clock::Utc)
    }

    fn at(seconds: i64, clock: Clock) -> Option<Self> {
        let moment = Moment::new(seconds, 0);
        let wall = moment.wall();
        let date = known(wall.year() as u32, wall.month() as u32, wall.day() as u32)?;
        Some(Self { date, second: moment.second_of_day() as i32, clock })
    }

    /// The same instant in UTC; a time with no zone is taken to be UTC already.
    pub fn in_utc(self) -> Self {
        Self { second: self.second - self.clock.offset_s().unwrap_or(0), clock: Clock::Utc, ..self }
    }

    /// Unix time, where the date can be read in only one way.
    pub fn unix_s(self) -> Option<i64> {
        let Date::Known { year, month, day } = self.date else { return None };
        Some(days(year, month, day)? * DAY + i64::from(self.in_utc().second))
    }

    /// The same instant on a clock that is `offset_s` ahead of UTC.
    pub fn at_offset(self, offset_s: i32) -> Self {
        Self { second: self.in_utc().second + offset_s, clock: Clock::Offset(offset_s), ..self }
    }
}

/// Seconds since midnight of a cell that holds a time and no date.
pub fn time_of_day(text: &str) -> Option<(i32, Clock)> {
    let parts = Parts::of(text).filter(|parts| parts.count == 0 && parts.month.is_none())?;
    Some((parts.second?, parts.clock))
}

/// Reads `+02:00`, `-0530` or `+4` off the front of the text.
pub fn offset(text: &str) -> Option<(i32, &str)> {
    let (figure, rest) = Figure::take(text.strip_prefix(['+', '-'])?)?;
    let (hours, minutes, rest) = match rest.strip_prefix(':').and_then(Figure::take) {
        Some((minutes, rest)) => (figure.value, minutes.value, rest),
        None if figure.digits > 2 => (figure.value / 100, figure.value % 100, rest),
        None => (figure.value, 0, rest),
    };
    let seconds = (hours <= 18 && minutes < 60).then(|| (hours * 3600 + minutes * 60) as i32)?;
    Some((if text.starts_with('-') { -seconds } else { seconds }, rest))
}

fn known(year: u32, month: u32, day: u32) -> Option<Date> {
    let (year, month, day) = (year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?);
    let is_plausible =
        YEARS.contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
    is_plausible.then_some(Date::Known { year, month, day })
}

#[derive(Clone, Copy, Default)]
struct Figure {
    value: u32,
    digits: usize,
}

impl Figure {
    /// Takes at most eight digits, which splits `20240301080500` into a date and a time.
    fn take(text: &str) -> Option<(Self, &str)> {
        let (mut value, mut digits) = (0, 0);
        for byte in text.bytes().take(8).take_while(u8::is_ascii_digit) {
            (value, digits) = (value * 10 + u32::from(byte - b'0'), digits + 1);
        }
        (digits > 0).then(|| (Self { value, digits }, &text[digits..]))
    }
}

/// The figures and words of a cell, sorted into those of the date and those of the time.
struct Parts {
    figures: [Figure; 3],
    count: usize,
    month: Option<u32>,
    second: Option<i32>,
    clock: Clock,
}

impl Parts {
    fn of(text: &str) -> Option<Self> {
        if !(4..=80).contains(&text.len()) {
            return None;
        }
        let text = ascii_digits(text);
        let figures = [Figure::default(); 3];
        let mut parts = Self { figures, count: 0, month: None, second: None, clock: Clock::Wall };
        let (mut rest, mut is_afternoon) = (&*text, None);
        while let Some(&first) = rest.as_bytes().first() {
            if let Some((figure, after)) = Figure::take(rest) {
                rest = parts.add_figure(figure, after)?;
            } else if first.is_ascii() && !first.is_ascii_alphabetic() {
                // After a time, a sign starts an offset, unless a date is still to come.
                let has_time = parts.second.is_some() && parts.count > 0;
                match (first, offset(rest).filter(|_| has_time)) {
                    (b'(', _) if has_time => break,
                    (_, Some((s, after))) => (parts.clock, rest) = (Clock::Offset(s), after),
                    _ => rest = &rest[1..],
                }
            } else {
                let end = rest.find(|c: char| c.is_ascii_digit() || "+-(".contains(c));
                let (words, after) = rest.split_at(end.unwrap_or(rest.len()));
                is_afternoon = parts.add_words(words.trim_end()).or(is_afternoon);
                rest = after;
            }
        }
        if let (Some(second), Some(is_afternoon)) = (&mut parts.second, is_afternoon)
            && *second < 13 * 3600
        {
            *second = *second % (12 * 3600) + i32::from(is_afternoon) * 12 * 3600;
        }
        Some(parts)
    }

    fn has_date(&self) -> bool {
        self.count + usize::from(self.month.is_some()) >= 3 || self.figures[0].digits == 8
    }

    fn add_figure<'a>(&mut self, figure: Figure, rest: &'a str) -> Option<&'a str> {
        let starts_time = rest.starts_with([':', 'h', '時', '时', '시']);
        if self.second.is_none() && (starts_time || self.has_date()) {
            return self.add_time(figure, rest);
        }
        *self.figures.get_mut(self.count)? = figure;
        self.count += 1;
        Some(rest)
    }

    fn add_time<'a>(&mut self, first: Figure, mut rest: &'a str) -> Option<&'a str> {
        let mut next = || {
            let marks = [':', '.', 'h', '時', '时', '分', '시', '분'];
            let (figure, after) = Figure::take(rest.strip_prefix(marks)?.trim_start())?;
            rest = after;
            Some(figure.value)
        };
        let (hour, minute, second) = match first.digits {
            1 | 2 => (first.value, next()?, next().unwrap_or(0)),
            4 => (first.value / 100, first.value % 100, 0),
            6 => (first.value / 10_000, first.value / 100 % 100, first.value % 100),
            _ => return None,
        };
        if !(hour < 24 && minute < 60 && second <= 60) && (hour, minute, second) != (24, 0, 0) {
            return None;
        }
        self.second = Some((hour * 3600 + minute * 60 + second) as i32);
        let fraction = rest.strip_prefix(['.', ',']).filter(|_| self.has_date() || self.count == 0);
        Some(fraction.unwrap_or(rest).trim_start_matches(|c: char| c.is_ascii_digit()))
    }

    /// Says whether the words mean afternoon or morning. Weekdays and the like are passed over.
    fn add_words(&mut self, words: &str) -> Option<bool> {
        match words {
            "T" | "t" => return None,
            "AM" => return Some(false),
            "PM" => return Some(true),
            "Z" | "z" => {
                self.clock = Clock::Utc;
                return None;
            }
            _ => {}
        }
        let name = Name::new(words);
        if name.has(" utc | gmt ") {
            self.clock = Clock::Utc;
        }
        // The last wins, because Spanish `mar` is Tuesday before it is March.
        for word in name.as_str().split(' ').filter(|word| word.len() >= 3) {
            let word = Name::new(word);
            let month = MONTHS.iter().position(|names| word.has(names));
            self.month = month.map(|index| index as u32 + 1).or(self.month);
        }
        // A lone `a` before the time is Spanish or French for "at".
        let is_at = self.second.is_none() && name.has(" a | em ");
        (name.has(AFTERNOON) || name.has(MORNING)).then(|| name.has(AFTERNOON)).filter(|_| !is_at)
    }

    fn date(&self) -> Option<Date> {
        let [a, b, c] = self.figures;
        let year = |figure: Figure| u32::from(full_year(figure.value.min(9999) as u16));
        match (self.count, self.month) {
            (1, None) if a.digits == 8 => {
                known(a.value / 10_000, a.value / 100 % 100, a.value % 100)
            }
            (2, Some(month)) if a.digits == 4 => known(a.value, month, b.value),
            (2, Some(month)) if matches!(b.digits, 2 | 4) => known(year(b), month, a.value),
            (3, _) if a.digits == 4 => known(a.value, b.value, c.value),
            (3, _) if a.digits <= 2 && b.digits <= 2 && matches!(c.digits, 2 | 4) => {
                let (first, second, third) = (a.value as u8, b.value as u8, c.value as u16);
                Some(Date::Open { first, second, third })
            }
            _ => None,
        }
    }
}
