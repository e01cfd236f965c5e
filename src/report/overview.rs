//! A period's summary with its findings in sentences.

use serde::{Deserialize, Serialize};

use super::voice::{Voice, say};
use crate::glucose::{Unit, VERY_LOW};
use crate::patterns::{Evidence, Fact, Finding, FindingTone, Picture, Tally, findings};
use crate::summary::days::day_of;
use crate::summary::{Period, Summary, TargetSet, summarize, summarize_against};
use crate::{Language, Record, Result};

/// The settings of [`overview()`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct OverviewOptions {
    /// The latest 14 days with readings, unless told.
    pub period: Period,
    /// Those for most adults unless told.
    pub targets: TargetSet,
    /// Of the sentences.
    pub language: Language,
    /// Of the sentences; every number is in mg/dL.
    pub unit: Unit,
}

impl Default for OverviewOptions {
    fn default() -> Self {
        Self {
            period: Period::Latest { days: 14 },
            targets: TargetSet::default(),
            language: Language::default(),
            unit: Unit::default(),
        }
    }
}

/// What a first view needs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Overview {
    /// The period's figures.
    pub summary: Summary,
    /// At most three, the weightiest first.
    pub findings: Vec<WordedFinding>,
    /// Says so, where [`Period::Latest`] ends before the record does.
    pub passed_over: Option<String>,
}

/// A [`Finding`] with its sentence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WordedFinding {
    /// It describes, and never advises.
    pub sentence: String,
    /// Its numbers.
    pub fact: Fact,
    /// What it is about.
    pub tone: FindingTone,
    /// What to draw beside it.
    pub picture: Picture,
    /// Where to see more.
    pub evidence: Evidence,
}

/// Summarises a period and words its [`findings`].
///
/// # Errors
///
/// As [`summarize_against`].
///
/// ```
/// use lowcast::report::{OverviewOptions, overview};
///
/// let record = lowcast::sample::record(1, 90, lowcast::Moment::new(1_750_000_000, 0));
/// let findings = overview(&record, &OverviewOptions::default())?.findings;
/// assert!(findings.iter().any(|finding| finding.sentence.contains("nights")));
/// # Ok::<(), lowcast::Error>(())
/// ```
pub fn overview(record: &Record, options: &OverviewOptions) -> Result<Overview> {
    let summary = summarize_against(record, options.period, options.targets)?;
    let voice = Voice { language: options.language, unit: options.unit };
    let worded = |Finding { fact, tone, picture, evidence }| WordedFinding {
        sentence: voice.fact(&fact),
        fact,
        tone,
        picture,
        evidence,
    };
    let is_latest = matches!(options.period, Period::Latest { .. });
    Ok(Overview {
        findings: findings(record, &summary).into_iter().map(worded).collect(),
        passed_over: is_latest.then(|| voice.passed_over(record, &summary)).flatten(),
        summary,
    })
}

impl Voice {
    /// Lows among the newest readings are named, however few those readings are.
    fn passed_over(self, record: &Record, summary: &Summary) -> Option<String> {
        let (first, last) = (summary.current.last_date.tomorrow().ok()?, summary.record.last_date);
        let later = summarize(record, Period::Dates { first, last }).ok()?;
        Some(say!(
            self,
            "finding-passed-over",
            date = self.date(day_of(last)),
            lows = later.current.episodes.low.total
        ))
    }

    fn fact(self, fact: &Fact) -> String {
        let share = |percent| self.percent(percent, 1);
        let sentences = match *fact {
            Fact::TimeLow { under_mg_dl, percent, previous_percent, limit, long_lows } => vec![
                Some(say!(
                    self,
                    "finding-time-low",
                    share = share(percent),
                    glucose = self.glucose(under_mg_dl),
                    time = self.part_of_day(percent)
                )),
                Some(self.target(limit, previous_percent)),
                self.lows("finding-long-lows", long_lows),
            ],
            Fact::SeriousLows { very_lows, long_lows } => {
                vec![
                    self.lows("finding-very-lows", very_lows),
                    self.lows("finding-long-lows", long_lows),
                ]
            }
            Fact::LowWindow { from_hour, to_hour, count, confirmed } => vec![
                Some(self.low_window(from_hour, to_hour, count)),
                Some(say!(
                    self,
                    if confirmed { "finding-window-confirmed" } else { "finding-window-tentative" }
                )),
            ],
            Fact::Recurring { ref pattern } => {
                let finding = self.recurrence(pattern).finding;
                vec![
                    Some(say!(self, "finding-whole-record", finding = finding)),
                    (!pattern.confirmed).then(|| say!(self, "finding-tentative")),
                ]
            }
            Fact::TimeHigh { over_mg_dl, percent, previous_percent, limit } => vec![
                Some(say!(
                    self,
                    "finding-time-high",
                    share = share(percent),
                    glucose = self.glucose(over_mg_dl),
                    time = self.part_of_day(percent)
                )),
                Some(self.target(limit, previous_percent)),
            ],
            Fact::Improved { under_mg_dl, percent, previous_percent } => {
                let (now, before) = (share(percent), share(previous_percent));
                vec![Some(match under_mg_dl {
                    Some(mg_dl) => say!(
                        self,
                        "finding-less-low",
                        glucose = self.glucose(mg_dl),
                        before = before,
                        now = now
                    ),
                    None => say!(self, "finding-more-in-range", before = before, now = now),
                })]
            }
            Fact::OnTarget { percent } => {
                vec![Some(say!(self, "finding-on-target", share = share(percent)))]
            }
        };
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn part_of_day(self, percent: f64) -> String {
        match (percent * 14.4).round() as u32 {
            minutes @ ..100 => say!(self, "finding-minutes", minutes = minutes),
            minutes => say!(
                self,
                "finding-hours",
                hours = self.number((f64::from(minutes) / 30.0).round() / 2.0, 1)
            ),
        }
    }

    fn target(self, limit: f64, previous_percent: Option<f64>) -> String {
        let limit = self.percent(limit, 0);
        match previous_percent.map(|percent| self.percent(percent, 1)) {
            Some(before) => say!(self, "finding-target-and-before", limit = limit, before = before),
            None => say!(self, "finding-target", limit = limit),
        }
    }

    fn lows(self, id: &'static str, at_night: Tally) -> Option<String> {
        let night = match at_night.seen {
            0 => "none",
            seen if seen == at_night.of => "all",
            _ => "some",
        };
        (at_night.of > 0).then(|| {
            say!(
                self,
                id,
                count = at_night.of,
                night = night,
                nights = at_night.seen,
                glucose = self.glucose(VERY_LOW)
            )
        })
    }
}
