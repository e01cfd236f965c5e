//! A replay set against what then happened.

use serde::Serialize;

use super::judged::judged;
use super::nights::{self, PastNight};
use super::replay::{Replay, TaskReplay};
use super::track_record::{TrackRecord, track_record};
use crate::catalogue::Message;
use crate::labels::{Direction, Labeler};
use crate::scoring::Baseline;
use crate::scoring::alarms::{AlarmScorer, Alarms};
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

/// The chances at which a person can see what warnings would have done.
const ALARM_CHANCES: [f32; 5] = [0.05, 0.1, 0.2, 0.3, 0.5];

/// A replay set against what then happened.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Review {
    /// One for each task.
    pub track_records: Vec<TrackRecord>,
    /// Of `low_night`, oldest first.
    pub nights: Vec<PastNight>,
    /// Of `low_30min`, from the most warnings to the fewest.
    pub alarm_levels: Vec<AlarmLevel>,
    /// What warning whenever the 15-minute trend points under the threshold would have done.
    pub trend_alarms: Option<Alarms>,
}

/// What warning at or over one chance would have done.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlarmLevel {
    /// The least chance that warns.
    pub probability: f32,
    /// The lows that it warned of, and its false alarms.
    pub alarms: Alarms,
}

impl Replay {
    /// Judges the forecasts on the record that they were made from.
    pub fn review(&self, record: &Record) -> Result<Review> {
        let readings = record.readings();
        if self
            .tasks
            .iter()
            .any(|task| self.first_reading + task.probabilities.len() != readings.len())
        {
            let fault = Message::new("forecast-error-other-record");
            return Err(Error::of(ErrorKind::InvalidSetting, fault));
        }
        let (mut review, mut lows) = (Review::default(), None);
        for task in &self.tasks {
            let labeler = match task.direction {
                Direction::Low => {
                    lows.get_or_insert_with(|| Labeler::new(readings, task.direction))
                }
                Direction::High => &Labeler::new(readings, task.direction),
            };
            let forecasts = self.forecasts_to_judge(task, readings);
            let judged = judged(forecasts, (task.outcome, task.threshold_mg_dl), readings, labeler);
            review.track_records.push(track_record(&task.task, task.baseline(), readings, &judged));
            match task.task.as_str() {
                "low_night" => review.nights = nights::past_nights(self, task, readings, labeler),
                "low_30min" if !task.probabilities.is_empty() => {
                    self.judge_alarms(task, readings, labeler, &mut review)
                }
                _ => {}
            }
        }
        Ok(review)
    }

    fn judge_alarms(
        &self,
        task: &TaskReplay,
        readings: &[Reading],
        labeler: &Labeler,
        review: &mut Review,
    ) {
        let second = |index: usize| readings[index].time.elapsed_s();
        let scorer = AlarmScorer::new(
            labeler,
            task.threshold_mg_dl,
            second(self.first_reading),
            second(readings.len() - 1),
        );
        let (indices, chances): (Vec<usize>, Vec<f32>) = self.forecasts(task).unzip();
        let alarms = |scores: &[f32], warns: &dyn Fn(f32) -> bool| {
            let raised = indices.iter().zip(scores).filter(|&(_, &score)| warns(score));
            scorer.score(&raised.map(|(&index, _)| readings[index].time).collect::<Vec<Moment>>())
        };
        let level = |probability| AlarmLevel {
            probability,
            alarms: alarms(&chances, &|chance| chance >= probability),
        };
        review.alarm_levels = ALARM_CHANCES.map(level).into();
        review.trend_alarms =
            Some(alarms(&task.baseline().scores(readings, &indices), &|beyond| beyond > 0.0));
    }
}

impl TaskReplay {
    fn baseline(&self) -> Baseline {
        Baseline {
            outcome: self.outcome,
            direction: self.direction,
            threshold: self.threshold_mg_dl,
        }
    }
}
