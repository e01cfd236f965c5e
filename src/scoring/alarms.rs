//! Forecasts judged as alarms: which episodes they warned of, how early, and how often for nothing.

use serde::Serialize;

use crate::Moment;
use crate::labels::Labeler;
use crate::moment::{DAY, HOUR, MINUTE};

/// An alarm stays silent for 30 minutes, less a minute for sensors that drift off their grid.
const SILENCE_S: i64 = 29 * MINUTE;
/// A warning helps if it comes 15 minutes (less that minute) to an hour ahead.
const LEAST_LEAD_S: i64 = 14 * MINUTE;
/// An episode this soon after a low reading is the same trouble, not a new one.
const SAME_TROUBLE_S: i64 = 30 * MINUTE;

/// What a rule that warns would have done over a record.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Alarms {
    /// Each run of 15 minutes or more beyond the threshold.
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
    /// Its first reading beyond the threshold.
    pub onset: Moment,
    /// From the first warning in the hour before; `None` unless that was 15 minutes or more.
    pub lead_minutes: Option<f64>,
}

/// One record's episodes, ready to score any number of rules that warn.
pub struct AlarmScorer<'a> {
    labeler: &'a Labeler<'a>,
    threshold: u16,
    onsets: Vec<Moment>,
    days: f64,
}

impl<'a> AlarmScorer<'a> {
    /// Scores the elapsed seconds from `first_s` to `last_s`, both included.
    pub fn new(labeler: &'a Labeler<'a>, threshold: u16, first_s: i64, last_s: i64) -> Self {
        let mut onsets = labeler.run_starts(threshold);
        onsets.retain(|onset| {
            let second = onset.elapsed_s();
            (first_s..=last_s).contains(&second)
                && !labeler.any_beyond(second - SAME_TROUBLE_S, second - 1, threshold)
        });
        Self {
            labeler,
            threshold,
            onsets,
            days: labeler.seen_s(first_s - 1, last_s) as f64 / DAY as f64,
        }
    }

    /// `raised` holds, in order, the moments at which the rule warns.
    pub fn score(&self, raised: &[Moment]) -> Alarms {
        let (mut false_alarms, mut silent_until_s) = (Vec::new(), i64::MIN);
        for &moment in raised {
            let second = moment.elapsed_s();
            if second >= silent_until_s {
                silent_until_s = second + SILENCE_S;
                if !self.labeler.any_beyond(second, second + HOUR, self.threshold) {
                    false_alarms.push(moment);
                }
            }
        }
        let episode = |&onset: &Moment| {
            let first = raised.get(
                raised.partition_point(|moment| moment.elapsed_s() < onset.elapsed_s() - HOUR),
            );
            let lead_s = first
                .map(|moment| onset.elapsed_s() - moment.elapsed_s())
                .filter(|&s| s >= LEAST_LEAD_S);
            WarnedEpisode {
                onset,
                lead_minutes: lead_s.map(|seconds| seconds as f64 / MINUTE as f64),
            }
        };
        Alarms {
            episodes: self.onsets.iter().map(episode).collect(),
            false_alarms,
            days: self.days,
        }
    }
}
