//! The few findings to say first, by clinical weight.

mod amounts;
mod facts;
mod timing;

pub use facts::{Evidence, EvidenceSection, Fact, Finding, FindingTone, Picture};

use super::recurring::{self, timeline::Timeline};
use crate::Record;
use crate::summary::Summary;

const MOST_FINDINGS: usize = 3;

/// At most three findings about the period of `summary`, which is that record's: how much time
/// was low, when, what lows follow, and then highs. What improved takes the last place. There are
/// none with too few readings for the summary's figures.
///
/// [`report::overview`](crate::report::overview) puts them in words, and has an example.
pub fn findings(record: &Record, summary: &Summary) -> Vec<Finding> {
    if !summary.current.enough.figures {
        return Vec::new();
    }
    let timeline = Timeline::of(record);
    let patterns = recurring::of(&timeline).patterns;
    let lows = amounts::time_low(summary).or_else(|| amounts::serious_lows(summary));
    let mut window = timing::low_window(&timeline, &patterns, summary)
        .or_else(|| timing::usual_window(&patterns).filter(|_| lows.is_some()));
    // A time that may be chance matters less than highs, unless lows are a problem.
    let is_minor = |it: &mut Finding| matches!(it.fact, Fact::LowWindow { confirmed: false, .. });
    let minor_window = window.take_if(|window| lows.is_none() && is_minor(window));
    let (after_lows, after_highs): (Vec<_>, Vec<_>) =
        timing::sequels(&patterns, summary).partition(|it| it.tone == FindingTone::Low);

    let mut findings: Vec<Finding> = lows.into_iter().chain(window).chain(after_lows).collect();
    findings.extend(amounts::time_high(summary).into_iter().chain(minor_window).chain(after_highs));
    let improved = amounts::improved(record, summary);
    findings.truncate(MOST_FINDINGS - improved.iter().len());
    findings.extend(improved.or_else(|| amounts::on_target(summary)));
    findings.truncate(MOST_FINDINGS);
    findings
}
