//! A person's own rate over the 28 days before a forecast.

use crate::forecast::facts::chance::{AgainstUsual, Usual};
use crate::forecast::question::task::Task;
use crate::labels::{Direction, Labeler, Outcome};
use crate::moment::{DAY, MINUTE};
use crate::{Moment, Reading};

pub(crate) const DAYS_BACK: i64 = 28;
const LEAST_DAYS: i64 = 5;
const SHORT_STEP_S: i64 = 30 * MINUTE;

/// The readings of the 29 days that end at a forecast's own, and nothing later.
pub(crate) struct Past<'a> {
    pub readings: &'a [Reading],
    pub labeler: Labeler<'a>,
    pub now: Moment,
    pub direction: Direction,
}

impl<'a> Past<'a> {
    pub fn new(readings: &'a [Reading], now: Moment, direction: Direction) -> Self {
        let place = |second| readings.partition_point(|reading| reading.time.elapsed_s() <= second);
        let readings =
            &readings[place(now.elapsed_s() - (DAYS_BACK + 1) * DAY)..place(now.elapsed_s())];
        Self { readings, labeler: Labeler::new(readings, direction), now, direction }
    }

    /// How many of the periods, from `latest` back in even steps for `days` days, held the outcome, and how many
    /// were seen well enough to tell.
    pub fn count(&self, outcome: Outcome, threshold: u16, latest: Moment, days: i64) -> (u32, u32) {
        let step_s = step_s(outcome);
        let starts = (0..days * DAY / step_s).map(|steps| latest.plus(-steps * step_s));
        let told = starts
            .map(|start| if outcome.is_night() { self.on_the_clock_of_then(start) } else { start })
            .filter(|&start| {
                outcome
                    .period(start)
                    .is_some_and(|(_, end)| end.elapsed_s() <= self.now.elapsed_s())
            })
            // The next hour is forecast only for someone not low yet, so its usual rate is theirs too.
            .filter(|&start| !outcome.is_short() || self.is_clear_at(start, threshold))
            .filter_map(|start| self.labeler.happened(outcome, start, threshold));
        told.fold((0, 0), |(events, of), happened| (events + u32::from(happened), of + 1))
    }

    fn reading_at(&self, moment: Moment) -> Option<&Reading> {
        let after = self.readings.partition_point(|r| r.time.elapsed_s() <= moment.elapsed_s());
        self.readings[..after].last()
    }

    fn is_clear_at(&self, moment: Moment, threshold: u16) -> bool {
        self.reading_at(moment).is_some_and(|r| !self.direction.is_beyond(r.mg_dl, threshold))
    }

    /// The same wall time, allowing for any change of the clock since.
    fn on_the_clock_of_then(&self, moment: Moment) -> Moment {
        let Some(reading) = self.reading_at(moment).or(self.readings.first()) else {
            return moment;
        };
        reading.time.plus(moment.wall_s() - reading.time.wall_s())
    }

    pub fn usual(&self, task: &Task, probability: Option<f32>) -> Option<Usual> {
        let (outcome, latest) = (task.outcome, self.now.plus(-step_s(task.outcome)));
        let (events, of) = self.count(outcome, task.threshold, latest, DAYS_BACK);
        (i64::from(of) * step_s(outcome) >= LEAST_DAYS * DAY).then(|| Usual {
            rate: events as f32 / of as f32,
            events,
            of,
            comparison: probability.map(|probability| compare(probability, events, of)),
        })
    }
}

fn step_s(outcome: Outcome) -> i64 {
    if outcome.is_short() { SHORT_STEP_S } else { DAY }
}

/// A rate that is never quite 0 or 1, so that it has odds.
pub(crate) fn centre(events: u32, of: u32) -> f32 {
    (events as f32 + 0.5) / (of as f32 + 1.0)
}

/// The whole percent that a chance is shown as, with 0 for "<1%" and 100 for ">99%".
pub(crate) fn written(chance: f32) -> f32 {
    match chance {
        ..0.01 => 0.0,
        0.99.. => 100.0,
        _ => (100.0 * chance).round(),
    }
}

/// A rate from a few weeks is itself rough, so a chance is near it within one standard error of a
/// Wilson interval, or while the odds differ by less than a third. It is also near a rate that is
/// written the same, as "<1%" beside "<1%".
pub(crate) fn compare(probability: f32, events: u32, of: u32) -> AgainstUsual {
    if written(probability) == written(events as f32 / of as f32) {
        return AgainstUsual::Near;
    }
    let (centre, events, of) = (centre(events, of), events as f32, of as f32);
    let error = (events * (of - events) / of + 0.25).sqrt() / (of + 1.0);
    let at_odds = |factor: f32| factor * centre / (factor * centre + 1.0 - centre);
    if probability > (centre + error).max(at_odds(4.0 / 3.0)) {
        AgainstUsual::Higher
    } else if probability < (centre - error).min(at_odds(3.0 / 4.0)) {
        AgainstUsual::Lower
    } else {
        AgainstUsual::Near
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chance_that_is_written_as_the_usual_rate_is_near_it() {
        // Four weeks of half hours.
        assert_eq!(compare(0.009, 1, 1344), AgainstUsual::Near);
        assert_eq!(compare(0.001, 13, 1344), AgainstUsual::Near);
        assert_eq!(compare(0.0149, 14, 1344), AgainstUsual::Near);
        assert_eq!(compare(0.02, 1, 1344), AgainstUsual::Higher);
        assert_eq!(compare(0.005, 27, 1344), AgainstUsual::Lower);
    }
}
