//! The days and nights after each tag, against all the others.

use std::collections::BTreeMap;

use serde::Serialize;

use super::dates::{date, distinct_days};
use super::groups::{Groups, LowDays};
use super::recurring::timeline::Timeline;
use super::stats::ascending;
use crate::Record;
use crate::summary::difference::{DAYTIME, Daily, FEWEST_DAYS, Measure, NIGHT, Quarters};
use crate::summary::{Difference, TargetSet};

/// Only the commonest are tried, since each one more makes all of them harder to tell from chance.
pub(super) const MOST_TAGS: usize = 20;
/// How many dates after the tag's own, and which hours: that day, the night after and the next day.
const TIMES: [(i64, Quarters); 3] = [(0, DAYTIME), (1, NIGHT), (1, DAYTIME)];
const FIGURES_A_TAG: usize = 2 * TIMES.len();

/// Some hours after a tag (`after`, `own`), against those hours of the other dates (`before`,
/// `others`).
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AfterTag {
    /// How often they had a low.
    pub lows: LowDays,
    /// In mg/dL.
    pub mean: Difference,
}

/// What some of the person's notes are about. The intervals allow for every tag and figure tried.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tag {
    /// In lower case.
    pub name: String,
    /// The dates that have it, and have readings.
    pub days: Vec<String>,
    /// From 06:00 to 24:00 of those dates.
    pub day: AfterTag,
    /// From then until 06:00.
    pub night: AfterTag,
    /// From then until 24:00.
    pub next_day: AfterTag,
}

/// Some numbers, such as days, under each tag.
#[derive(Default)]
pub(super) struct ByTag {
    places: BTreeMap<String, u16>,
    tags: Vec<(String, Vec<i64>)>,
}

impl ByTag {
    pub fn add(&mut self, tag: String, number: i64) {
        if let Some(&place) = self.places.get(&tag) {
            self.tags[usize::from(place)].1.push(number);
        } else if let Ok(place) = u16::try_from(self.tags.len()) {
            self.places.insert(tag.clone(), place);
            self.tags.push((tag, vec![number]));
        }
    }

    /// The tags with the most numbers, the commonest first. Their numbers are in order, once each.
    pub fn commonest(mut self) -> Vec<(String, Vec<i64>)> {
        for (_, numbers) in &mut self.tags {
            *numbers = distinct_days(numbers);
        }
        let rarity = Vec::from_iter(self.tags.iter().map(|(_, numbers)| -(numbers.len() as f64)));
        let places = ascending(&rarity).into_iter().take(MOST_TAGS);
        places.map(|place| std::mem::take(&mut self.tags[place])).collect()
    }
}

/// The commonest first.
pub(crate) fn tags(record: &Record) -> Vec<Tag> {
    if record.notes().next().is_none() {
        return Vec::new();
    }
    let (timeline, mut by_tag) = (Timeline::of(record), ByTag::default());
    for note in record.notes().filter(|note| timeline.days.binary_search(&note.time.day()).is_ok())
    {
        note.tags().into_iter().for_each(|tag| by_tag.add(tag, note.time.day()));
    }
    let (tags, daily) = (by_tag.commonest(), Daily::of(record.readings(), TargetSet::Adults));
    let tried = FIGURES_A_TAG * tags.iter().filter(|it| it.1.len() >= FEWEST_DAYS as usize).count();
    let tag = |(name, days): (String, Vec<i64>)| {
        let [day, night, next_day] = TIMES.map(|(later, quarters)| {
            let is_other = |&day: &i64| days.binary_search(&(day - later)).is_err();
            let (others, own) = timeline.days.iter().partition(|day| is_other(day));
            let groups = Groups { timeline: &timeline, daily: &daily, days: [others, own], tried };
            AfterTag { lows: groups.lows(&quarters), mean: groups.figure(Measure::Mean, &quarters) }
        });
        Tag { name, days: days.into_iter().map(date).collect(), day, night, next_day }
    };
    tags.into_iter().map(tag).collect()
}
