//! Low and high episodes, listed and counted.

use std::ops::Range;

use serde::Serialize;

use super::excursions::{self, Excursion, SUSTAINED_S};
use super::spans::Selection;
use crate::glucose::{HIGH, LOW, VERY_HIGH, VERY_LOW};
use crate::moment::{DAY, HOUR};
use crate::{Moment, Reading};

/// The consensus night runs from midnight to this.
pub(crate) const NIGHT_END_S: i64 = 6 * HOUR;

/// Which side of the range an episode is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum EpisodeKind {
    /// Under 70 mg/dL.
    Low,
    /// Over 180 mg/dL.
    High,
}

/// One stay under 70 or over 180 mg/dL, however far it went.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Episode {
    /// Low or high.
    pub kind: EpisodeKind,
    /// 2 if it holds 15 consecutive minutes under 54 or over 250 mg/dL, otherwise 1.
    pub level: u8,
    /// Its first reading.
    pub start: Moment,
    /// The end of the time that its last reading stands for.
    pub end: Moment,
    /// From start to end.
    pub minutes: f64,
    /// The lowest reading of a low, or the highest of a high.
    pub extreme_mg_dl: u16,
    /// Whether 15 minutes of it lie between 00:00 and 06:00.
    pub night: bool,
}

/// The episodes beyond one limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EpisodeCount {
    /// All of them.
    pub total: usize,
    /// Those that are not of the night.
    pub day: usize,
    /// Those with 15 minutes between 00:00 and 06:00.
    pub night: usize,
    /// `None` where there are none.
    pub mean_minutes: Option<f64>,
}

/// Each limit is counted by itself, so a very low or extended episode is part of a low one too.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EpisodeCounts {
    /// Under 70 mg/dL.
    pub low: EpisodeCount,
    /// Under 54.
    pub very_low: EpisodeCount,
    /// Lows with over 120 consecutive minutes under 70.
    pub extended_low: EpisodeCount,
    /// Over 180.
    pub high: EpisodeCount,
    /// Over 250.
    pub very_high: EpisodeCount,
}

pub(crate) struct Episodes {
    pub list: Vec<Episode>,
    pub counts: EpisodeCounts,
}

impl Episodes {
    pub(super) fn starting_in(selection: &Selection) -> Self {
        Self::find(selection.record, &selection.indices, |start| selection.days.contains(start))
    }

    /// The episodes that touch `within` and whose start is wanted.
    pub fn find(
        readings: &[Reading],
        within: &Range<usize>,
        wanted: impl Fn(Moment) -> bool,
    ) -> Self {
        let low = excursions::find(readings, within, |mg_dl| mg_dl < LOW);
        let high = excursions::find(readings, within, |mg_dl| mg_dl > HIGH);
        // A level is that of the whole episode, which may reach outside the stretch.
        let very_low = excursions::find(readings, &hull(&low, within), |mg_dl| mg_dl < VERY_LOW);
        let very_high = excursions::find(readings, &hull(&high, within), |mg_dl| mg_dl > VERY_HIGH);

        let lows = low.iter().map(|low| episode(readings, EpisodeKind::Low, low, &very_low));
        let highs = high.iter().map(|high| episode(readings, EpisodeKind::High, high, &very_high));
        let mut list: Vec<_> = lows.chain(highs).filter(|episode| wanted(episode.start)).collect();
        list.sort_by_key(|episode| episode.start.elapsed_s());

        let counted = |excursion: &&Excursion| wanted(excursion.start);
        let counts = EpisodeCounts {
            low: count(readings, low.iter().filter(counted)),
            very_low: count(readings, very_low.iter().filter(counted)),
            extended_low: count(readings, low.iter().filter(counted).filter(|low| low.extended)),
            high: count(readings, high.iter().filter(counted)),
            very_high: count(readings, very_high.iter().filter(counted)),
        };
        Self { list, counts }
    }
}

fn hull(excursions: &[Excursion], within: &Range<usize>) -> Range<usize> {
    excursions.iter().fold(within.clone(), |hull, Excursion { indices, .. }| {
        hull.start.min(indices.start)..hull.end.max(indices.end)
    })
}

/// Step by step, since the clock may change on the way. One that the slack lets pass as 15 minutes
/// must lie wholly in the night.
fn at_night(readings: &[Reading], excursion: &Excursion) -> bool {
    let night_until = |wall_s: i64| {
        wall_s.div_euclid(DAY) * NIGHT_END_S + wall_s.rem_euclid(DAY).min(NIGHT_END_S)
    };
    let (mut night_s, mut next_s) = (0, excursion.end.elapsed_s());
    for Reading { time, .. } in readings[excursion.indices.clone()].iter().rev() {
        let step_s = next_s - time.elapsed_s();
        night_s += night_until(time.wall_s() + step_s) - night_until(time.wall_s());
        next_s = time.elapsed_s();
    }
    night_s >= SUSTAINED_S.min(excursion.end.elapsed_s() - excursion.start.elapsed_s())
}

fn episode(
    readings: &[Reading],
    kind: EpisodeKind,
    outer: &Excursion,
    deeper: &[Excursion],
) -> Episode {
    let values = readings[outer.indices.clone()].iter().map(|reading| reading.mg_dl);
    let extreme = match kind {
        EpisodeKind::Low => values.min(),
        EpisodeKind::High => values.max(),
    };
    let next = deeper.partition_point(|inner| inner.indices.start < outer.indices.start);
    let holds_deeper =
        deeper.get(next).is_some_and(|inner| inner.indices.start < outer.indices.end);
    Episode {
        kind,
        level: if holds_deeper { 2 } else { 1 },
        start: outer.start,
        end: outer.end,
        minutes: outer.minutes(),
        extreme_mg_dl: extreme.unwrap_or_default(),
        night: at_night(readings, outer),
    }
}

fn count<'a>(
    readings: &[Reading],
    excursions: impl Iterator<Item = &'a Excursion>,
) -> EpisodeCount {
    let (mut total, mut night, mut minutes) = (0, 0, 0.0);
    for excursion in excursions {
        total += 1;
        night += usize::from(at_night(readings, excursion));
        minutes += excursion.minutes();
    }
    let mean_minutes = (total > 0).then(|| minutes / total as f64);
    EpisodeCount { total, day: total - night, night, mean_minutes }
}
