//! A short task judged as a plain alarm: the episodes that it warns of, and its false alarms.

use std::ops::RangeInclusive;

use anyhow::Result;
use lowcast::Moment;
use lowcast::internal::labels::Labeler;
use lowcast::internal::scoring::Drawn;
use lowcast::internal::scoring::alarms::AlarmScorer;

use super::measure::Figure;
use super::moments::DAY_S;
use super::person::{Groups, PersonScores};
use super::row::Side;
use super::slice::Slice;

/// The metric that states a cut. A card stores its cuts as these figures.
pub const CUT_METRIC: &str = "alarm_cut";
/// Ends the name of a figure whose cut was chosen on the very people whom it is of.
pub const HINDSIGHT: &str = "_at_hindsight_cut";
/// Cuts are chosen to give no more than this.
pub const FALSE_ALARMS_A_DAY: f64 = 1.0;

/// One person's episodes. A low that had no moment at which a warning counts is missed.
pub struct Episodes {
    scorer: AlarmScorer,
    /// Days' worth of readings in each of the person's groups.
    days: Vec<f64>,
}

/// What an alarm did for one group.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EpisodeCounts {
    pub episodes: f64,
    pub warned: f64,
    /// Summed over those warned of.
    pub lead_minutes: f64,
    pub false_alarms: f64,
    pub days: f64,
}

/// A moment at which a warning would count, in seconds since the person's first, and its score.
type Candidate = (u32, f32);

impl Episodes {
    pub fn new(
        labeler: &Labeler,
        threshold: u16,
        seconds: RangeInclusive<i64>,
        groups: &Groups,
    ) -> Self {
        let (first_s, last_s) = seconds.into_inner();
        let ends = groups.later_starts.iter().map(|start| (start - 1).clamp(first_s - 1, last_s));
        let ends = Vec::from_iter([first_s - 1].into_iter().chain(ends).chain([last_s]));
        let days = ends.windows(2).map(|own| labeler.seen_s(own[0], own[1]) as f64 / DAY_S as f64);
        let scorer = AlarmScorer::of_runs(labeler, threshold, first_s, last_s);
        Self { scorer, days: days.collect() }
    }
}

/// The counts of each of a person's groups.
fn counts_of(
    person: &PersonScores,
    task: usize,
    own: &[Candidate],
    cut: f32,
) -> Vec<EpisodeCounts> {
    let (groups, mut counts) =
        (&person.groups, vec![EpisodeCounts::default(); person.groups.count()]);
    let Some(episodes) = &person.tasks[task].episodes else { return counts };
    let moment = |&(second, _): &Candidate| Moment::new(groups.first_s + i64::from(second), 0);
    let raised = Vec::from_iter(own.iter().filter(|own| own.1 >= cut).map(moment));
    let alarms = episodes.scorer.score(&raised);
    counts.iter_mut().zip(&episodes.days).for_each(|(own, &days)| own.days = days);
    for alarm in &alarms.false_alarms {
        counts[groups.at(alarm.elapsed_s())].false_alarms += 1.0;
    }
    for episode in &alarms.episodes {
        let own = &mut counts[groups.at(episode.onset.elapsed_s())];
        own.episodes += 1.0;
        own.warned += f64::from(episode.lead_minutes.is_some());
        own.lead_minutes += episode.lead_minutes.unwrap_or(0.0);
    }
    counts
}

/// Each person's candidates with a score of at least their floor.
fn candidates(
    slice: &Slice,
    task: usize,
    side: Side,
    floor: &dyn Fn(&PersonScores) -> f32,
) -> Result<Vec<Vec<Candidate>>> {
    let mut each = Vec::new();
    slice.each_person(task, |own| {
        let (floor, mut kept) = (floor(own.person), Vec::new());
        for row in &own.rows {
            let score = row.scores[side as usize];
            if score >= floor && row.can_warn && (row.is_answered || side == Side::Baseline) {
                kept.push((row.second, score));
            }
        }
        kept.shrink_to_fit();
        each.push(kept);
    })?;
    Ok(each)
}

/// The counts of each group, where each person is warned from their own cut.
pub fn counts(
    slice: &Slice,
    task: usize,
    side: Side,
    cut: &dyn Fn(&PersonScores) -> f32,
) -> Result<Vec<EpisodeCounts>> {
    let people = slice.people.iter().zip(candidates(slice, task, side, cut)?);
    Ok(people.flat_map(|(person, own)| counts_of(person, task, &own, cut(person))).collect())
}

/// The lowest of the scores that gives at most so many false alarms a day; `None` if there are none.
pub fn lowest_cut(slice: &Slice, task: usize, side: Side, a_day: f64) -> Result<Option<f32>> {
    let mut cuts = Vec::with_capacity(slice.people.iter().map(|own| own.tasks[task].asked).sum());
    slice.each_person(task, |own| {
        cuts.extend(own.rows.iter().map(|row| row.scores[side as usize]))
    })?;
    cuts.sort_unstable_by(f32::total_cmp);
    let Some(&highest) = cuts.last() else { return Ok(None) };
    let is_too_loose = |held: &[Vec<Candidate>], cut: f32| {
        let people = slice.people.iter().zip(held);
        let groups = people.flat_map(|(person, own)| counts_of(person, task, own, cut));
        groups.map(|own| own.false_alarms - a_day * own.days).sum::<f64>() > 0.0
    };
    // Few moments warn, so the search holds only as many of the highest as are already too many.
    let (mut floor, mut held) = (highest, Vec::new());
    for share in [16, 4, 1] {
        floor = cuts[cuts.len() - cuts.len().div_ceil(share)];
        held = candidates(slice, task, side, &|_| floor)?;
        if is_too_loose(&held, floor) {
            break;
        }
    }
    let too_loose = cuts.partition_point(|&cut| cut < floor || is_too_loose(&held, cut));
    Ok(Some(cuts.get(too_loose).copied().unwrap_or(highest.next_up())))
}

/// Of a side only where everyone has a cut for it.
pub fn at_fixed_cuts(slice: &Slice, task: usize) -> Result<Vec<Figure>> {
    let (mut sides, mut shared) = ([None, None], [None, None]);
    for side in Side::BOTH {
        let cut = |person: &PersonScores| person.tasks[task].cuts[side as usize];
        let Some(cuts) = slice.people.iter().map(|own| cut(own)).collect::<Option<Vec<f32>>>()
        else {
            continue;
        };
        let cut = |person: &PersonScores| cut(person).unwrap_or(f32::INFINITY);
        sides[side as usize] = Some(counts(slice, task, side, &cut)?);
        let is_shared = cuts.iter().all(|&own| own == cuts[0]);
        shared[side as usize] = is_shared.then(|| Drawn::exactly(widened(cuts[0])));
    }
    let ([model, baseline], mut figures) = (shared, figures(slice, sides, ""));
    figures.push((CUT_METRIC.into(), model, baseline));
    Ok(figures)
}

/// At the cuts that these same people give, which no alarm could have known.
pub fn at_hindsight_cuts(
    slice: &Slice,
    task: usize,
    cuts: [Option<f32>; 2],
) -> Result<Vec<Figure>> {
    let [model, baseline] = Side::BOTH
        .map(|side| cuts[side as usize].map(|cut| counts(slice, task, side, &|_| cut)).transpose());
    Ok(figures(slice, [model?, baseline?], HINDSIGHT))
}

fn figures(slice: &Slice, sides: [Option<Vec<EpisodeCounts>>; 2], suffix: &str) -> Vec<Figure> {
    let sums = |own: EpisodeCounts| {
        vec![own.episodes, own.warned, own.lead_minutes, own.false_alarms, own.days]
    };
    let totals = sides.map(|groups| {
        groups.map(|groups| slice.resampler.totals(&Vec::from_iter(groups.into_iter().map(sums))))
    });
    let figure = |(name, above, below)| {
        let [model, baseline] = totals.each_ref().map(|own| own.as_ref()?.ratio(above, below));
        (format!("{name}{suffix}"), model, baseline)
    };
    [("episodes_warned", 1, 0), ("mean_lead_minutes", 2, 1), ("false_alarms_a_day", 3, 4)]
        .map(figure)
        .into()
}

/// The number with the fewest digits that narrows to `value` again.
pub fn widened(value: f32) -> f64 {
    if value.is_nan() { f64::NAN } else { value.to_string().parse().unwrap_or(value.into()) }
}
