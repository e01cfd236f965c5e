//! Forecasts judged as alarms: which episodes they warned of, how early, and how often for nothing.

use std::ops::Range;

use serde::Serialize;

use crate::Moment;
use crate::labels::Labeler;
use crate::moment::{DAY, HOUR, MINUTE};
use crate::summary::excursions::{self, Excursion};

/// An alarm stays silent for 30 minutes, less a minute for sensors that drift off their grid.
const SILENCE_S: i64 = 29 * MINUTE;
/// A warning helps if it comes 15 minutes (less that minute) to an hour ahead.
const LEAST_LEAD_S: i64 = 14 * MINUTE;
/// Readings beyond the threshold that are less far apart than this are the same trouble.
const SAME_TROUBLE_S: i64 = 30 * MINUTE;

/// What a rule that warns would have done over a record.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alarms {
    /// Each episode beyond the threshold, as the summary counts them.
    pub episodes: Vec<WarnedEpisode>,
    /// Alarms with no reading beyond the threshold in the next hour.
    pub false_alarms: Vec<Moment>,
    /// Days' worth of readings judged.
    pub days: f64,
}

/// An episode, and how early it was warned of.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WarnedEpisode {
    /// Its first reading, as in the summary.
    pub onset: Moment,
    /// The first of the short dips that led into it, each within 30 minutes of the next; or `onset`.
    pub first_dip: Moment,
    /// From the first warning in the hour before `first_dip`; `None` unless that was 15 minutes or
    /// more.
    pub lead_minutes: Option<f64>,
}

/// An episode, with the elapsed second from which a warning can be meant for it.
struct Trouble {
    episode: WarnedEpisode,
    warnable_from_s: i64,
}

/// One record's episodes, ready to score any number of rules that warn.
pub struct AlarmScorer {
    /// The elapsed seconds with a reading beyond the threshold in the next hour.
    foreboding: Vec<Range<i64>>,
    troubles: Vec<Trouble>,
    days: f64,
}

impl AlarmScorer {
    /// Scores every episode of the summary that starts in the elapsed seconds from `first_s` to
    /// `last_s`, both included. A warning that came before the previous episode ended was that one's.
    pub fn new(labeler: &Labeler, threshold: u16, first_s: i64, last_s: i64) -> Self {
        let (readings, direction) = labeler.subject();
        let beyond = move |mg_dl| direction.is_beyond(mg_dl, threshold);
        let (mut troubles, mut free_from, mut free_from_s) = (Vec::new(), 0, i64::MIN);
        for Excursion { indices, start, end, .. } in
            excursions::find(readings, &(0..readings.len()), beyond)
        {
            let mut first_dip = start;
            for earlier in readings[free_from..indices.start].iter().rev() {
                if first_dip.elapsed_s() - earlier.time.elapsed_s() >= SAME_TROUBLE_S {
                    break;
                }
                if beyond(earlier.mg_dl) {
                    first_dip = earlier.time;
                }
            }
            if (first_s..=last_s).contains(&start.elapsed_s()) {
                troubles.push(Trouble {
                    episode: WarnedEpisode { onset: start, first_dip, lead_minutes: None },
                    warnable_from_s: free_from_s.max(first_dip.elapsed_s() - HOUR),
                });
            }
            (free_from, free_from_s) = (indices.end, end.elapsed_s());
        }
        Self::of(labeler, threshold, troubles, first_s, last_s)
    }

    /// The same for a model's card, whose episodes are the labels' runs that have no reading beyond
    /// the threshold in the half hour before.
    pub fn of_runs(labeler: &Labeler, threshold: u16, first_s: i64, last_s: i64) -> Self {
        let trouble = |onset: Moment| {
            let second = onset.elapsed_s();
            let counts = (first_s..=last_s).contains(&second)
                && !labeler.any_beyond(second - SAME_TROUBLE_S, second - 1, threshold);
            counts.then_some(Trouble {
                episode: WarnedEpisode { onset, first_dip: onset, lead_minutes: None },
                warnable_from_s: second - HOUR,
            })
        };
        let troubles = labeler.run_starts(threshold).into_iter().filter_map(trouble).collect();
        Self::of(labeler, threshold, troubles, first_s, last_s)
    }

    fn of(
        labeler: &Labeler,
        threshold: u16,
        troubles: Vec<Trouble>,
        first_s: i64,
        last_s: i64,
    ) -> Self {
        let days = labeler.seen_s(first_s - 1, last_s) as f64 / DAY as f64;
        let ((readings, direction), mut foreboding) = (labeler.subject(), Vec::<Range<i64>>::new());
        for reading in readings.iter().filter(|own| direction.is_beyond(own.mg_dl, threshold)) {
            let second = reading.time.elapsed_s();
            match foreboding.last_mut() {
                Some(last) if last.end >= second - HOUR => last.end = second,
                _ => foreboding.push(second - HOUR..second),
            }
        }
        Self { foreboding, troubles, days }
    }

    /// `raised` holds, in order, the moments at which the rule warns.
    pub fn score(&self, raised: &[Moment]) -> Alarms {
        let (mut false_alarms, mut silent_until_s) = (Vec::new(), i64::MIN);
        for &moment in raised {
            let second = moment.elapsed_s();
            if second >= silent_until_s {
                silent_until_s = second + SILENCE_S;
                let next = self.foreboding.partition_point(|hours| hours.end <= second);
                if !self.foreboding.get(next).is_some_and(|hours| hours.contains(&second)) {
                    false_alarms.push(moment);
                }
            }
        }
        let judged = |&Trouble { episode, warnable_from_s }: &Trouble| {
            let first = raised.get(raised.partition_point(|it| it.elapsed_s() < warnable_from_s));
            let lead_minutes = first
                .map(|moment| episode.first_dip.elapsed_s() - moment.elapsed_s())
                .filter(|&seconds| seconds >= LEAST_LEAD_S)
                .map(|seconds| seconds as f64 / MINUTE as f64);
            WarnedEpisode { lead_minutes, ..episode }
        };
        Alarms {
            episodes: self.troubles.iter().map(judged).collect(),
            false_alarms,
            days: self.days,
        }
    }
}
