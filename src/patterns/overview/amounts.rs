//! Findings about how much time was low or high.

use std::cell::LazyCell;

use super::facts::{Evidence, EvidenceSection, Fact, Finding, FindingTone, Picture};
use crate::Record;
use crate::glucose::{LOW, VERY_HIGH, VERY_LOW};
use crate::patterns::dates::{date, distinct_days};
use crate::patterns::recurring::Tally;
use crate::summary::days::day_of;
use crate::summary::difference::{ALL_DAY, Daily, Measure};
use crate::summary::tenths::classed;
use crate::summary::{
    DifferenceVerdict, Episode, EpisodeCount, EpisodeKind, Figures, Summary, Target,
};

/// A fall in time low counts if it is half the target, and a quarter of what the time was.
const FALL_OF_LIMIT: f64 = 0.5;
const FALL_OF_PREVIOUS: f64 = 0.25;
/// The consensus takes five points of time in range to matter.
const RISE_IN_RANGE: f64 = 5.0;

/// A limit in mg/dL, and the time beyond it against its target.
type Beyond = fn(&Figures) -> Option<(u16, Target)>;

/// The worse first. One's own range does not make a low harmless, so where a set has no target for
/// lows that of most adults stands in.
const LOWS: [Beyond; 2] = [
    |period| Some((VERY_LOW, period.targets.very_low)),
    |period| {
        let chosen = &period.chosen_targets;
        let own = chosen.below_range.map(|target| (chosen.low_mg_dl, target));
        own.or(Some((LOW, period.targets.below_range)))
    },
];
const HIGHS: [Beyond; 2] = [
    |period| match &period.chosen_targets {
        chosen if chosen.above_range.is_some() => Some((VERY_HIGH, chosen.very_high?)),
        _ => Some((VERY_HIGH, period.targets.very_high)),
    },
    |period| Some((period.chosen_targets.high_mg_dl, period.chosen_targets.above_range?)),
];

/// The period before, if both have the five days that a comparison needs.
fn previous(summary: &Summary) -> Option<&Figures> {
    summary.previous.as_ref().filter(|it| it.enough.profile && summary.current.enough.profile)
}

/// The first target that is missed, with the same figure of the period before.
fn missed(summary: &Summary, limits: [Beyond; 2]) -> Option<(u16, Target, Option<f64>)> {
    limits.into_iter().find_map(|beyond| {
        let (mg_dl, target) = beyond(&summary.current).filter(|(_, target)| !target.met)?;
        Some((mg_dl, target, previous(summary).and_then(beyond).map(|(_, before)| before.value)))
    })
}

fn at_night(count: EpisodeCount) -> Tally {
    Tally { seen: count.night, of: count.total }
}

fn days_with_lows(summary: &Summary, counts: impl Fn(&Episode) -> bool) -> Vec<String> {
    let lows = summary.episode_list.iter().filter(|it| it.kind == EpisodeKind::Low && counts(it));
    distinct_days(&lows.map(|low| low.start.day()).collect::<Vec<_>>())
        .into_iter()
        .map(date)
        .collect()
}

fn of_ranges(fact: Fact, tone: FindingTone, picture: Picture) -> Finding {
    let evidence = Evidence { section: EvidenceSection::Ranges, days: Vec::new() };
    Finding { fact, tone, picture, evidence }
}

pub(super) fn time_low(summary: &Summary) -> Option<Finding> {
    let (under_mg_dl, Target { value: percent, limit, .. }, previous_percent) =
        missed(summary, LOWS)?;
    let long_lows = at_night(summary.current.episodes.extended_low);
    let mut finding = of_ranges(
        Fact::TimeLow { under_mg_dl, percent, previous_percent, limit, long_lows },
        FindingTone::Low,
        Picture::Share { percent, previous_percent, limit: Some(limit) },
    );
    finding.evidence.days = days_with_lows(summary, |low| low.extreme_mg_dl < under_mg_dl);
    Some(finding)
}

pub(super) fn serious_lows(summary: &Summary) -> Option<Finding> {
    let Figures { episodes, first_date, days, .. } = summary.current;
    let (very_lows, long_lows) = (at_night(episodes.very_low), at_night(episodes.extended_low));
    let mut lows = vec![0; days as usize];
    for day in &summary.calendar {
        lows[(day_of(day.date) - day_of(first_date)) as usize] = day.lows;
    }
    (very_lows.of + long_lows.of > 0).then(|| Finding {
        fact: Fact::SeriousLows { very_lows, long_lows },
        tone: FindingTone::Low,
        picture: Picture::Days { lows },
        evidence: Evidence {
            section: EvidenceSection::Episodes,
            days: days_with_lows(summary, |low| low.level == 2 || low.minutes > 120.0),
        },
    })
}

pub(super) fn time_high(summary: &Summary) -> Option<Finding> {
    let (over_mg_dl, Target { value: percent, limit, .. }, previous_percent) =
        missed(summary, HIGHS)?;
    Some(of_ranges(
        Fact::TimeHigh { over_mg_dl, percent, previous_percent, limit },
        FindingTone::High,
        Picture::Share { percent, previous_percent, limit: Some(limit) },
    ))
}

/// A change must be large enough to matter, and more than the person's usual swing. Nothing has
/// improved if it came with more time low.
pub(super) fn improved(record: &Record, summary: &Summary) -> Option<Finding> {
    let (now, before) = (&summary.current, previous(summary)?);
    let daily = LazyCell::new(|| Daily::of(&classed(record.readings()), now.chosen_targets.set));
    let verdict =
        |measure| daily.across(day_of(now.first_date), now.days, measure, &ALL_DAY).verdict;
    let mut fell = None;
    for beyond in LOWS {
        let ((mg_dl, target), (_, earlier)) = (beyond(now)?, beyond(before)?);
        let fall = earlier.value - target.value;
        if -fall >= FALL_OF_LIMIT * target.limit || (fall < 0.0 && !target.met) {
            return None;
        }
        let measure = match mg_dl {
            VERY_LOW => Measure::Under54,
            LOW => Measure::Under70,
            _ => Measure::BelowRange,
        };
        if fall >= (FALL_OF_LIMIT * target.limit).max(FALL_OF_PREVIOUS * earlier.value)
            && verdict(measure) == DifferenceVerdict::Lower
        {
            fell.get_or_insert((Some(mg_dl), target.value, earlier.value, Some(target.limit)));
        }
    }
    let (in_range, earlier) =
        (now.chosen_targets.ranges.in_range, before.chosen_targets.ranges.in_range);
    let limit = now.chosen_targets.in_range.map(|target| target.limit);
    let rose = (in_range - earlier >= RISE_IN_RANGE
        && verdict(Measure::InRange) == DifferenceVerdict::Higher)
        .then_some((None, in_range, earlier, limit));
    let (under_mg_dl, percent, previous_percent, limit) = fell.or(rose)?;
    Some(of_ranges(
        Fact::Improved { under_mg_dl, percent, previous_percent },
        FindingTone::Good,
        Picture::Share { percent, previous_percent: Some(previous_percent), limit },
    ))
}

pub(super) fn on_target(summary: &Summary) -> Option<Finding> {
    let Target { value: percent, limit, met } = summary.current.chosen_targets.in_range?;
    let all_met = met && missed(summary, LOWS).or(missed(summary, HIGHS)).is_none();
    let previous_percent = previous(summary).map(|before| before.chosen_targets.ranges.in_range);
    let picture = Picture::Share { percent, previous_percent, limit: Some(limit) };
    all_met.then(|| of_ranges(Fact::OnTarget { percent }, FindingTone::Good, picture))
}
