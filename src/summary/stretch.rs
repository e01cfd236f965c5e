//! Some dates of a record, for a researcher's table of metrics. Each figure is worked out only when
//! it is asked for, and by the code that the summary uses.

use std::borrow::Cow;

use jiff::civil::Date;

use super::days::{Days, date_of, day_of};
use super::distribution::Distribution;
use super::episodes::{EpisodeCounts, Episodes, NIGHT_END_S};
use super::figures::{coverage, is_consensus};
use super::mage::mage;
use super::spans::Selection;
use super::tenths;
use crate::glucose::signed_risk;
use crate::{Reading, Record};

pub struct Stretch<'a>(Selection<'a>);

/// The readings as the summary classes them.
pub fn classed(record: &Record) -> Cow<'_, [Reading]> {
    tenths::classed(record.readings())
}

/// The earliest and the latest date of some readings.
pub fn dates_of(readings: &[Reading]) -> Option<[Date; 2]> {
    let extent = super::RecordExtent::of(readings).ok()?;
    Some([extent.first_date, extent.last_date])
}

impl<'a> Stretch<'a> {
    /// Both dates are included. `None` if they hold no readings.
    pub fn of(record: &'a [Reading], first: Date, last: Date) -> Option<Self> {
        Selection::of_days(record, Days { first: day_of(first), last: day_of(last) }).map(Self)
    }

    pub fn dates(&self) -> [Date; 2] {
        [self.0.days.first, self.0.days.last].map(date_of)
    }

    pub fn days(&self) -> i64 {
        self.0.days.count()
    }

    pub fn holds(&self, time: crate::Moment) -> bool {
        self.0.days.contains(time)
    }

    pub fn readings(&self) -> &'a [Reading] {
        self.0.readings()
    }

    pub fn distribution(&self) -> Distribution {
        self.distribution_at(|_| true)
    }

    /// Of the consensus night, or of the day.
    pub fn distribution_by_night(&self, is_night: bool) -> Distribution {
        self.distribution_at(|second| (second < NIGHT_END_S) == is_night)
    }

    fn distribution_at(&self, is_wanted: impl Fn(i64) -> bool) -> Distribution {
        let mut time = Distribution::default();
        let spans = self.0.spans().filter(|(reading, _)| is_wanted(reading.time.second_of_day()));
        spans.for_each(|(reading, span_s)| time.add(reading.mg_dl, span_s));
        time
    }

    /// In percent.
    pub fn coverage(&self, covered_s: i64) -> f64 {
        coverage(covered_s, self.0.length_s())
    }

    pub fn is_consensus(&self, covered_s: i64) -> bool {
        is_consensus(self.0.days, covered_s, self.0.length_s())
    }

    pub fn episodes(&self) -> EpisodeCounts {
        Episodes::starting_in(&self.0).counts
    }

    pub fn mage(&self) -> Option<f64> {
        mage(self.readings())
    }

    /// The average daily risk range (Kovatchev et al. 2006).
    pub fn adrr(&self) -> f64 {
        let range = |day: &[Reading]| {
            let values = day.iter().map(|reading| reading.mg_dl);
            let risk = |mg_dl: Option<u16>| mg_dl.map_or(0.0, |own| signed_risk(own.into()));
            risk(values.clone().max()).max(0.0) - risk(values.min()).min(0.0)
        };
        let days = self.readings().chunk_by(|a, b| a.time.day() == b.time.day());
        let ranges = Vec::from_iter(days.filter(|day| self.holds(day[0].time)).map(range));
        ranges.iter().sum::<f64>() / ranges.len() as f64
    }
}
