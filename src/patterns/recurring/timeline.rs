//! A record's lows and highs, ready to be looked up by time.

use std::collections::BTreeMap;

use crate::Record;
use crate::glucose::LOW;
use crate::moment::HOUR;
use crate::patterns::dates::distinct_days;
use crate::patterns::stats::{Span, coverage};
use crate::summary::episodes::Episodes;
use crate::summary::spans::span_s;
use crate::summary::{Episode, EpisodeKind};

/// With less of a time covered, a low or a high could have passed unseen.
const COVERAGE: f64 = 0.7;

pub(in crate::patterns) struct Timeline<'a> {
    pub record: &'a Record,
    /// The days with readings, in order.
    pub days: Vec<i64>,
    lows: Vec<Episode>,
    highs: Vec<Episode>,
    /// By wall-clock hours since 1970.
    hours: BTreeMap<i64, Hour>,
}

#[derive(Clone, Copy, Default)]
struct Hour {
    covered_s: i64,
    low_s: i64,
}

impl<'a> Timeline<'a> {
    pub fn of(record: &'a Record) -> Self {
        let readings = record.readings();
        let episodes = Episodes::find(readings, &(0..readings.len()), |_| true).list;
        let (lows, highs) = episodes.into_iter().partition(|it| it.kind == EpisodeKind::Low);
        let mut timeline = Self { record, days: Vec::new(), lows, highs, hours: BTreeMap::new() };
        let (mut hours, mut days) = (BTreeMap::<i64, Hour>::new(), Vec::new());
        for (index, reading) in readings.iter().enumerate() {
            let hour = hours.entry(reading.time.wall_s().div_euclid(HOUR)).or_default();
            let span_s = span_s(readings, index);
            hour.covered_s += span_s;
            if reading.mg_dl < LOW && timeline.is_in(EpisodeKind::Low, reading.time.elapsed_s()) {
                hour.low_s += span_s;
            }
            if days.last() != Some(&reading.time.day()) {
                days.push(reading.time.day());
            }
        }
        (timeline.hours, timeline.days) = (hours, distinct_days(&days));
        timeline
    }

    pub fn episodes(&self, kind: EpisodeKind) -> &[Episode] {
        if kind == EpisodeKind::Low { &self.lows } else { &self.highs }
    }

    fn first_unfinished(&self, kind: EpisodeKind, elapsed_s: i64) -> Option<&Episode> {
        let episodes = self.episodes(kind);
        episodes.get(episodes.partition_point(|episode| episode.end.elapsed_s() <= elapsed_s))
    }

    fn is_in(&self, kind: EpisodeKind, elapsed_s: i64) -> bool {
        self.first_unfinished(kind, elapsed_s).is_some_and(|it| it.start.elapsed_s() <= elapsed_s)
    }

    /// Whether an episode starts within a span. `None` if one is under way as the span begins, or
    /// too little of it has readings.
    pub fn starts_in(&self, kind: EpisodeKind, span: &Span) -> Option<bool> {
        let start_s = self.first_unfinished(kind, span.start).map(|next| next.start.elapsed_s());
        let can_tell = start_s.is_none_or(|start_s| start_s >= span.start)
            && coverage(self.record.readings(), span) >= COVERAGE;
        can_tell.then(|| start_s.is_some_and(|start_s| start_s < span.end))
    }

    /// The seconds spent in lows during some wall-clock hours; `None` with too few readings.
    pub fn low_s(&self, first_hour: i64, hours: i64) -> Option<i64> {
        let (mut covered_s, mut low_s) = (0, 0);
        for (_, hour) in self.hours.range(first_hour..first_hour + hours) {
            (covered_s, low_s) = (covered_s + hour.covered_s, low_s + hour.low_s);
        }
        (covered_s as f64 >= COVERAGE * (hours * HOUR) as f64).then_some(low_s)
    }
}
