//! A replay set against what then happened.

use serde::Serialize;

use super::track_record::{self, Trial};
use super::{Alarms, PastNight, Replay, TaskReplay, TrackRecord, nights};
use crate::labels::Labeler;
use crate::scoring::Baseline;
use crate::scoring::alarms::AlarmScorer;
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

/// The chances at which a person can see what warnings would have done.
const ALARM_CHANCES: [f32; 5] = [0.05, 0.1, 0.2, 0.3, 0.5];

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Review {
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
    pub probability: f32,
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
            return Err(Error::new(
                ErrorKind::InvalidSetting,
                "the replay was made from another record",
            ));
        }
        let mut review = Review::default();
        for task in &self.tasks {
            let labeler = Labeler::new(readings, task.direction);
            review.track_records.push(track_record::judge(
                task,
                readings,
                &self.trials(task, readings, &labeler),
            ));
            match task.task.as_str() {
                "low_night" => review.nights = nights::past_nights(self, task, readings, &labeler),
                "low_30min" => self.judge_alarms(task, readings, &labeler, &mut review),
                _ => {}
            }
        }
        Ok(review)
    }

    fn forecasts<'a>(&self, task: &'a TaskReplay) -> impl Iterator<Item = (usize, f32)> + 'a {
        (self.first_reading..)
            .zip(&task.probabilities)
            .filter_map(|(index, chance)| Some((index, (*chance)?)))
    }

    /// The forecasts whose outcome the record tells; of a night's, the one at bedtime.
    pub(super) fn trials(
        &self,
        task: &TaskReplay,
        readings: &[Reading],
        labeler: &Labeler,
    ) -> Vec<Trial> {
        let bedtimes = task.outcome.is_night().then(|| nights::bedtime_readings(self, readings));
        let trial = |(index, probability): (usize, f32)| {
            let made_at = readings[index].time;
            let (_, until) =
                task.outcome.period(made_at).filter(|(_, end)| labeler.is_over(end.elapsed_s()))?;
            let happened = labeler.happened(task.outcome, made_at, task.threshold_mg_dl)?;
            Some(Trial { index, made_at, until_s: until.elapsed_s(), probability, happened })
        };
        let is_judged = |index: &usize| {
            bedtimes.as_ref().is_none_or(|known| known.binary_search(index).is_ok())
        };
        self.forecasts(task).filter(|(index, _)| is_judged(index)).filter_map(trial).collect()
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
    pub(super) fn baseline(&self) -> Baseline {
        Baseline {
            outcome: self.outcome,
            direction: self.direction,
            threshold: self.threshold_mg_dl,
        }
    }
}
