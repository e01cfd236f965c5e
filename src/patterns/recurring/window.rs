//! When lows happen: by hour and weekday, and the worst three hours of the day.

use super::facts::{Recurrence, RecurrenceSubject, Tally};
use super::timeline::Timeline;
use super::trials::{Candidate, Trial};
use crate::patterns::dates::{first_unseen, weekday};

const WINDOW_HOURS: u8 = 3;
const WINDOWS_A_DAY: u8 = 24 / WINDOW_HOURS;

/// The same hours of every day.
#[derive(Clone, Copy)]
pub(in crate::patterns) struct Window {
    pub from_hour: u8,
    hours: u8,
}

impl Window {
    pub fn starting_at(from_hour: u8) -> Self {
        Self { from_hour, hours: WINDOW_HOURS }
    }

    pub fn hour(from_hour: u8) -> Self {
        Self { from_hour, hours: 1 }
    }

    pub fn end_hour(self) -> u8 {
        (self.from_hour + self.hours) % 24
    }

    /// In the window that starts on that day, moved by so many of its own lengths.
    fn low_s(self, timeline: &Timeline, day: i64, moved: i64) -> Option<i64> {
        let hours = i64::from(self.hours);
        timeline.low_s(24 * day + i64::from(self.from_hour) + moved * hours, hours)
    }

    /// `None` with too few readings to tell.
    pub fn had_low(self, timeline: &Timeline, day: i64) -> Option<bool> {
        Some(self.low_s(timeline, day, 0)? > 0)
    }

    pub fn tally(self, timeline: &Timeline, days: &[i64]) -> Tally {
        days.iter().filter_map(|&day| self.had_low(timeline, day)).collect()
    }

    /// The one with a low on the most of those days; of equals, the one that has the most time in
    /// lows, with its middle hour counting twice. `None` if there is no low.
    pub fn worst(timeline: &Timeline, days: &[i64]) -> Option<Self> {
        let weight = |window: Self| {
            let parts = [window, Self::hour(window.from_hour + 1)];
            let low_s = |&day: &i64| parts.map(|part| part.low_s(timeline, day, 0).unwrap_or(0));
            (window.tally(timeline, days).seen, days.iter().flat_map(low_s).sum::<i64>())
        };
        let weighed = (0..24).map(Self::starting_at).map(|window| (weight(window), window));
        let ((days_low, _), worst) = weighed.max_by_key(|(weight, _)| *weight)?;
        (days_low > 0).then_some(worst)
    }

    fn candidate(self, timeline: &Timeline) -> Option<Candidate> {
        let trial = |&day: &i64| {
            let rest_of_day =
                [-3, -2, -1, 1, 2, 3, 4].map(|moved| self.low_s(timeline, day, moved));
            let others = rest_of_day.into_iter().flatten().map(|low_s| low_s > 0).collect();
            Some(Trial { day, seen: self.had_low(timeline, day)?, others })
        };
        Some(Candidate {
            subject: RecurrenceSubject::LowWindow {
                from_hour: self.from_hour,
                to_hour: self.end_hour(),
            },
            trials: timeline.days.iter().filter_map(trial).collect(),
            unseen_from: first_unseen(&timeline.days)?,
            picked_from: WINDOWS_A_DAY.into(),
        })
    }
}

/// The worst window of the earlier days.
pub(super) fn candidate(timeline: &Timeline) -> Option<Candidate> {
    let unseen_from = first_unseen(&timeline.days)?;
    let earlier = &timeline.days[..timeline.days.partition_point(|&day| day < unseen_from)];
    Window::worst(timeline, earlier)?.candidate(timeline)
}

/// Where the earlier days' worst window did not hold, the whole record's says more. No days are
/// left to check that one on.
pub(super) fn replace_unconfirmed(timeline: &Timeline, patterns: &mut Vec<Recurrence>) {
    let worst = Window::worst(timeline, &timeline.days).and_then(|it| it.candidate(timeline));
    let Some(worst) = worst else { return };
    match patterns.first_mut() {
        Some(tested) if matches!(tested.subject, RecurrenceSubject::LowWindow { .. }) => {
            if !tested.confirmed && tested.subject != worst.subject {
                *tested = worst.described();
            }
        }
        _ => patterns.insert(0, worst.described()),
    }
}

pub(super) fn map(timeline: &Timeline) -> Vec<Vec<Tally>> {
    let row = |from_monday| {
        let mut days = timeline.days.clone();
        days.retain(|&day| weekday(day) == from_monday);
        (0..24).map(|hour| Window::hour(hour).tally(timeline, &days)).collect()
    };
    (0..7).map(row).collect()
}
