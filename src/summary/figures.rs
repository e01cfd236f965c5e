//! The figures of one period, and whether there is enough data for them.

use jiff::civil::Date;
use serde::Serialize;

use super::days::{Days, date_of};
use super::distribution::{Distribution, Ranges};
use super::episodes::{EpisodeCounts, Episodes};
use super::mage::mage;
use super::profile::{self, ProfilePoint};
use super::spans::Selection;
use super::targets::{ChosenTargets, TargetSet, Targets};
use crate::glucose::{LOW, MG_DL_PER_MMOL_L, TIGHT_HIGH};
use crate::moment::{DAY, HOUR};

const CONSENSUS_DAYS: i64 = 14;

/// Whether `part` makes up the 70% of `whole` that the consensus asks a sensor to cover.
pub(super) fn covers(part: i64, whole: i64) -> bool {
    100 * part >= 70 * whole
}

/// The last reading of a period may stand for a few minutes of the next.
pub(super) fn coverage(covered_s: i64, length_s: i64) -> f64 {
    (100.0 * covered_s as f64 / length_s as f64).min(100.0)
}

pub(super) fn is_consensus(days: Days, covered_s: i64, length_s: i64) -> bool {
    days.count() >= CONSENSUS_DAYS && covers(covered_s, length_s.max(CONSENSUS_DAYS * DAY))
}

/// Which parts of a summary rest on enough data to be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EnoughData {
    /// Ranges, mean, variability, LBGI, HBGI and episode counts: readings for 70% of a day.
    pub figures: bool,
    /// The daily profile: 70% of the times of day were each seen on five days.
    pub profile: bool,
    /// GMI and GRI, and taking the period as typical: 14 days with 70% of the time covered.
    pub consensus: bool,
}

/// The figures of one period.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Figures {
    /// The first date.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub first_date: Date,
    /// The last date, which is included.
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string"))]
    pub last_date: Date,
    /// Dates from the first to the last, with or without readings.
    pub days: u32,
    /// How many readings those dates hold.
    pub readings: usize,
    /// The time that the readings stand for.
    pub covered_hours: f64,
    /// That time in percent of the period, which stops where the record does.
    pub coverage: f64,
    /// Which figures can be shown.
    pub enough: EnoughData,
    /// Time in the five consensus ranges.
    pub ranges: Ranges,
    /// Percent of the time from 70 to 140 mg/dL.
    pub tight_range: f64,
    /// The targets for most adults, whichever set was chosen.
    pub targets: Targets,
    /// The ranges and targets of the set that was chosen.
    pub chosen_targets: ChosenTargets,
    /// Mean glucose.
    pub mean: f64,
    /// Standard deviation.
    pub sd: f64,
    /// Coefficient of variation, in percent.
    pub cv: f64,
    /// Glucose management indicator, in percent like HbA1c.
    pub gmi: f64,
    /// The same in mmol/mol, as many countries state HbA1c.
    pub gmi_mmol_mol: f64,
    /// Glycemia risk index, from 0 to 100.
    pub gri: f64,
    /// Low blood glucose index.
    pub lbgi: f64,
    /// High blood glucose index.
    pub hbgi: f64,
    /// Mean amplitude of glycemic excursions; `None` where there is no excursion.
    pub mage: Option<f64>,
    /// The episodes that start in the period.
    pub episodes: EpisodeCounts,
}

impl Figures {
    pub(super) fn of(
        selection: &Selection,
        episodes: &Episodes,
        profile: &[ProfilePoint],
        set: TargetSet,
    ) -> Self {
        let Selection { days, .. } = *selection;
        let mut time = Distribution::default();
        selection.spans().for_each(|(reading, span_s)| time.add(reading.mg_dl, span_s));
        let (covered_s, length_s) = (time.total_s(), selection.length_s());
        let (ranges, mean, sd) = (time.ranges(), time.mean(), time.sd());
        let cv = time.cv();
        let (lbgi, hbgi) = time.risk_indices();
        Self {
            first_date: date_of(days.first),
            last_date: date_of(days.last),
            days: days.count() as u32,
            readings: selection.readings().iter().filter(|at| days.contains(at.time)).count(),
            covered_hours: covered_s as f64 / HOUR as f64,
            coverage: coverage(covered_s, length_s),
            enough: EnoughData {
                figures: covers(covered_s, DAY),
                profile: covers(profile.len() as i64, profile::SLOTS as i64),
                consensus: is_consensus(days, covered_s, length_s),
            },
            ranges,
            tight_range: time.percent_in(LOW..=TIGHT_HIGH),
            targets: Targets::of(&ranges, cv),
            chosen_targets: ChosenTargets::of(set, &time, cv),
            mean,
            sd,
            cv,
            gmi: time.gmi(),
            gmi_mmol_mol: 12.71 + 4.70587 * mean / MG_DL_PER_MMOL_L,
            gri: time.gri(),
            lbgi,
            hbgi,
            mage: mage(selection.readings()),
            episodes: episodes.counts,
        }
    }
}
