//! The one rule by which a difference is told from chance. `docs/comparing.md` gives its reasons
//! and how often it errs.

use serde::Serialize;

use super::student;

/// How often a difference may be called that is none, if days were independent.
const CHANCE: f64 = 0.05;
/// Each side needs this many days that are at least half covered.
pub(crate) const FEWEST_DAYS: u32 = 5;
/// How much more periods differ than independent days would make them, for people in general.
const USUAL_DRIFT: f64 = 1.4;
/// A person's own drift counts as much as that once this many periods' worth of dates show it.
const PERIODS_OF_TRUST: f64 = 10.0;
/// Identical days, such as days with no low, do not make a figure exact.
const LEAST_DAILY_SD: f64 = 0.25;
/// Past this, more days are no practical answer.
const LONGEST_DAYS: f64 = 90.0;

/// What can be said of the second of two figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "snake_case")]
pub enum DifferenceVerdict {
    /// By more than the person's usual swing.
    Higher,
    /// Likewise.
    Lower,
    /// Within that swing, which does not show that nothing changed.
    Unclear,
    /// A side has fewer than five days of readings.
    TooLittle,
}

impl DifferenceVerdict {
    pub(crate) fn is_clear(self) -> bool {
        matches!(self, Self::Higher | Self::Lower)
    }
}

/// One figure in two sets of days.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Difference {
    /// In the days that are compared with; `None` if they have no readings.
    pub before: Option<f64>,
    /// In the days of interest.
    pub after: Option<f64>,
    /// `after` less `before`.
    pub difference: Option<f64>,
    /// Where the lasting difference likely lies; `None` with too little data.
    pub interval: Option<[f64; 2]>,
    /// Whether that interval holds zero.
    pub verdict: DifferenceVerdict,
    /// With too little data, the days that the shorter side lacks. If unclear, about how many more
    /// on each side would tell a difference of this size, unless that makes over 90.
    pub more_days: Option<u32>,
}

/// One value a day, each weighted by the share of the day that was seen.
#[derive(Clone, Copy, Default)]
pub(crate) struct Sample {
    weight: f64,
    squared_weights: f64,
    sum: f64,
    squares: f64,
    /// Those that are at least half covered.
    pub days: u32,
}

impl Sample {
    pub fn add(&mut self, value: f64, weight: f64) {
        self.weight += weight;
        self.squared_weights += weight * weight;
        self.sum += weight * value;
        self.squares += weight * value * value;
        self.days += u32::from(weight >= 0.5);
    }

    fn mean(&self) -> Option<f64> {
        (self.weight > 0.0).then(|| self.sum / self.weight)
    }

    /// As many whole days would give as steady a mean.
    fn size(&self) -> f64 {
        self.weight * self.weight / self.squared_weights
    }

    fn variance(&self) -> f64 {
        let spread = self.squares / self.weight - (self.sum / self.weight).powi(2);
        (spread * self.size() / (self.size() - 1.0)).max(LEAST_DAILY_SD.powi(2))
    }
}

/// The variance of two means' difference, were days independent. With sides of unequal size, Welch's
/// is too small when the short side happens to be steady, and the pooled one when it is not.
fn variance_of(a: &Sample, b: &Sample) -> f64 {
    let (m, n) = (a.size(), b.size());
    let pooled = ((m - 1.0) * a.variance() + (n - 1.0) * b.variance()) / (m + n - 2.0);
    (a.variance() / m + b.variance() / n).max(pooled * (1.0 / m + 1.0 / n))
}

/// How neighbouring periods differ elsewhere in the record.
#[derive(Default)]
pub(crate) struct Swing {
    /// How many periods' worth of dates were tried as the divide.
    periods: f64,
    variances: f64,
    squared_differences: f64,
}

impl Swing {
    /// Two periods of `days` days, if each has readings on half of them.
    pub fn add(&mut self, before: &Sample, after: &Sample, days: u32) {
        if before.days.min(after.days) >= FEWEST_DAYS.max(days / 2) {
            let (share, difference) =
                (1.0 / f64::from(days), after.sum / after.weight - before.sum / before.weight);
            self.periods += share;
            self.variances += share * variance_of(before, after);
            self.squared_differences += share * difference * difference;
        }
    }

    /// The variance to judge by, and the share of it that rests on the compared days themselves.
    fn widened(&self, variance: f64) -> (f64, f64) {
        if self.periods == 0.0 {
            return (USUAL_DRIFT * variance, 1.0);
        }
        let borrowed = 0.5 * self.periods / (self.periods + 1.0);
        let variance = (1.0 - borrowed) * variance + borrowed * self.variances / self.periods;
        let own_drift = self.squared_differences / self.variances;
        let drift = (USUAL_DRIFT * PERIODS_OF_TRUST + own_drift * self.periods)
            / (PERIODS_OF_TRUST + self.periods);
        (drift.max(1.0) * variance, 1.0 - borrowed)
    }
}

impl Difference {
    /// `tried` is out of how many figures this one could have been picked for standing out.
    pub(crate) fn of(before: &Sample, after: &Sample, swing: &Swing, tried: usize) -> Self {
        let fewest = before.days.min(after.days);
        let mut found = Self {
            before: before.mean(),
            after: after.mean(),
            difference: after.mean().zip(before.mean()).map(|(after, before)| after - before),
            interval: None,
            verdict: DifferenceVerdict::TooLittle,
            more_days: Some(FEWEST_DAYS.saturating_sub(fewest)),
        };
        let Some(difference) = found.difference.filter(|_| fewest >= FEWEST_DAYS) else {
            return found;
        };
        let (variance, own_share) = swing.widened(variance_of(before, after));
        let freedom = (before.size() + after.size() - 2.0) / own_share;
        let reach = student::critical(CHANCE / tried as f64, freedom) * variance.sqrt();
        found.interval = Some([difference - reach, difference + reach]);
        found.verdict = match difference {
            _ if difference > reach => DifferenceVerdict::Higher,
            _ if difference < -reach => DifferenceVerdict::Lower,
            _ => DifferenceVerdict::Unclear,
        };
        let needed = f64::from(fewest) * (reach / difference).powi(2);
        found.more_days = (found.verdict == DifferenceVerdict::Unclear && needed <= LONGEST_DAYS)
            .then(|| (needed.ceil() as u32).saturating_sub(fewest).max(1));
        found
    }
}
