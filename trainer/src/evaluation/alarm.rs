//! What the chances would cost a person and give them, run through the alert policy.

use lowcast::alerts::Sensitivity;
use lowcast::internal::alerts::{Policy, Rehearsal, sounds};
use lowcast::internal::labels::{Direction, Outcome, Span};
use lowcast::internal::scoring::Drawn;
use lowcast::internal::scoring::burden::Burden;

use super::columns::{Columns, Task};
use super::measure::{Figure, Measure, count, named};
use super::person::{Judged, PersonScores};
use super::slice::Slice;

const BASELINE_NAME: &str =
    "for the alarm, the same policy with the trend line in place of a forecast";
/// A sensor that reads less often is judged apart, since it can warn so much less.
const SLOW_STEP_S: i64 = 400;

type Sums = [f64; 9];
/// Each metric, with the places among the [`sums`] of what it divides.
const METRICS: [(&str, usize, usize); 5] = [
    ("sounds_a_day", 1, 0),
    ("calm_nights_woken", 3, 2),
    ("warned_10min_ahead", 5, 4),
    ("told_within_10min", 6, 4),
    ("told_at_54", 8, 7),
];
const SERIOUS_LOWS: usize = 4;

fn sums(own: Burden) -> Sums {
    [
        own.days,
        own.sounds.into(),
        own.calm_nights.into(),
        own.calm_nights_woken.into(),
        own.serious_lows.into(),
        own.warned.into(),
        own.told.into(),
        own.very_lows.into(),
        own.very_lows_told.into(),
    ]
}

/// One person's sums for each side, sensitivity and group.
pub struct AlarmCost([Vec<Vec<Sums>>; 2]);

impl AlarmCost {
    /// It needs the chance of a low within 30 minutes, at every reading.
    pub fn of(columns: &Columns, record: &Judged) -> Option<Self> {
        let warns = |Task { question, is_main, .. }: &&Task| {
            let soon = (Direction::Low, Outcome::Within(Span::minutes(30)));
            *is_main && (question.direction, question.outcome) == soon
        };
        let (task, readings) = (columns.tasks.iter().find(warns)?, record.readings);
        if record.forecasts.is_asked_where_it_answers || readings.is_empty() {
            return None;
        }
        let (chances, threshold) =
            (&record.forecasts.columns[task.column], task.question.threshold);
        // The product makes no forecast for someone who is low already.
        let given = |index: usize| {
            Some(chances[index]).filter(|own| !own.is_nan() && readings[index].mg_dl >= threshold)
        };
        let side = |chance_at: &dyn Fn(usize) -> Option<f32>| {
            let rehearsal = Rehearsal::new(readings, 0, threshold, chance_at);
            Vec::from_iter(Sensitivity::all().map(|sensitivity| {
                let sounds = sounds(&rehearsal.alerts(&Policy::new(sensitivity)));
                // A day has what it adds to the record before it, so no low is cut at midnight.
                let (ends, mut before) = (&record.groups.later_starts, Sums::default());
                Vec::from_iter(ends.iter().chain(&[i64::MAX]).map(|&end_s| {
                    let seen = readings.partition_point(|own| own.time.elapsed_s() < end_s);
                    let heard = sounds.partition_point(|own| own.elapsed_s() < end_s);
                    let whole = sums(Burden::new(&readings[..seen], &sounds[..heard], threshold));
                    let earlier = std::mem::replace(&mut before, whole);
                    std::array::from_fn(|place| whole[place] - earlier[place])
                }))
            }))
        };
        Some(Self([side(&given), side(&|_| None)]))
    }
}

pub fn measures(whole: &Slice) -> Vec<Measure> {
    let mut measures = Vec::new();
    for (is_slow, suffix) in [(false, ""), (true, " [slow sensors]")] {
        let is_meant =
            |own: &&PersonScores| own.alarm.is_some() && (own.step_s >= SLOW_STEP_S) == is_slow;
        let Some(slice) = Slice::of(whole.people.iter().copied().filter(is_meant)) else {
            continue;
        };
        for (place, sensitivity) in Sensitivity::all().enumerate() {
            let [model, baseline] = [0, 1].map(|side| {
                let costs = slice.people.iter().filter_map(|person| person.alarm.as_ref());
                let groups = costs.flat_map(|cost| &cost.0[side][place]).map(|sums| sums.to_vec());
                slice.resampler.totals(&Vec::from_iter(groups))
            });
            let figure = |(name, above, below): (&str, _, _)| -> Figure {
                (name.into(), model.ratio(above, below), baseline.ratio(above, below))
            };
            let mut figures = Vec::from(METRICS.map(figure));
            let serious_lows = Drawn::exactly(model.whole()[SERIOUS_LOWS]);
            figures.push(("serious_lows".into(), Some(serious_lows), None));
            figures.push(count("people", slice.people.len()));
            let task = format!("alarm_level_{}{suffix}", sensitivity.level());
            measures.extend(named(&task, BASELINE_NAME, figures));
        }
    }
    measures
}
