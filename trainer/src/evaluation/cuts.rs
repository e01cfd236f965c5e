//! The scores from which alarms warn, fixed before anyone is scored with them.

use std::collections::BTreeMap;
use std::str::FromStr;

use anyhow::{Result, ensure};
use lowcast::forecast::Card;

use super::columns::Columns;
use super::episodes::CUT_METRIC;

/// By the name of a task, the model's cut and the baseline's.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cuts(pub(super) BTreeMap<String, [Option<f32>; 2]>);

/// A chance that a user names, as `0.3` for every short task or as `low_30min=0.3`.
#[derive(Clone, Debug, PartialEq)]
pub struct GivenCut {
    task: Option<String>,
    chance: f32,
}

impl FromStr for GivenCut {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (task, chance) = text.split_once('=').map_or((None, text), |own| (Some(own.0), own.1));
        let chance = chance.parse().ok().filter(|chance| (0.0..=1.0).contains(chance));
        let chance = chance.ok_or("a cut is a chance from 0 to 1, as 0.3 or low_30min=0.3")?;
        Ok(Self { task: task.map(str::to_owned), chance })
    }
}

impl Cuts {
    /// Those chosen on validation. Earlier files have none.
    pub fn of_card(card: &Card) -> Self {
        let cuts = card.figures.iter().filter(|own| own.metric == CUT_METRIC).map(|own| {
            let sides = [Some(own.model), own.baseline].map(|cut| Some(cut?.value as f32));
            (own.task.clone(), sides)
        });
        Self(cuts.collect())
    }

    pub(super) fn given(given: &[GivenCut], columns: &Columns) -> Result<Self> {
        let (mut cuts, mut given) = (Self::default(), given.to_vec());
        let alarms = Vec::from_iter(columns.tasks.iter().filter(|task| task.is_alarm()));
        // One that names its task comes last, and so counts.
        given.sort_by_key(|cut| cut.task.is_some());
        for GivenCut { task: name, chance } in given {
            let meant = alarms.iter().filter(|own| name.as_ref().is_none_or(|it| *it == own.name));
            let meant = Vec::from_iter(meant.map(|own| (own.name.clone(), [Some(chance), None])));
            let name = name.map(|name| format!(" named {name}")).unwrap_or_default();
            ensure!(
                !meant.is_empty(),
                "--cut finds no task{name} that looks up to three hours ahead"
            );
            cuts.0.extend(meant);
        }
        Ok(cuts)
    }

    /// Each cut on which all who have one agree.
    pub(super) fn shared_by<'a>(all: impl Iterator<Item = &'a Self> + Clone) -> Self {
        let mut shared = all.clone().fold(Self::default(), Self::or);
        for (task, cuts) in &mut shared.0 {
            for (side, cut) in cuts.iter_mut().enumerate() {
                cut.take_if(|cut| {
                    all.clone().any(|own| own.of(task)[side].is_some_and(|own| own != *cut))
                });
            }
        }
        shared
    }

    pub(super) fn of(&self, task: &str) -> [Option<f32>; 2] {
        self.0.get(task).copied().unwrap_or_default()
    }

    /// With `other`'s where this has none.
    pub(super) fn or(mut self, other: &Self) -> Self {
        for (task, theirs) in &other.0 {
            let own = self.0.entry(task.clone()).or_default();
            *own = [own[0].or(theirs[0]), own[1].or(theirs[1])];
        }
        self
    }
}
