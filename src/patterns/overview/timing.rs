//! Findings about when lows and highs came.

use super::facts::{Evidence, EvidenceSection, Fact, Finding, FindingTone, Picture};
use crate::patterns::dates::date;
use crate::patterns::recurring::timeline::Timeline;
use crate::patterns::recurring::window::Window;
use crate::patterns::recurring::{Recurrence, RecurrenceSubject as Subject};
use crate::patterns::significance::FEWEST_DAYS;
use crate::summary::Summary;
use crate::summary::days::day_of;

/// The record's confirmed window, unless the period's own worst had half as many lows again.
pub(super) fn low_window(
    timeline: &Timeline,
    patterns: &[Recurrence],
    summary: &Summary,
) -> Option<Finding> {
    let days =
        Vec::from_iter(day_of(summary.current.first_date)..=day_of(summary.current.last_date));
    let days_low = |window: Window| window.tally(timeline, &days).seen;
    let worst = Window::worst(timeline, &days)?;
    let standing = patterns.iter().find_map(|pattern| match pattern.subject {
        Subject::LowWindow { from_hour, .. } if pattern.confirmed => {
            Some(Window::starting_at(from_hour))
        }
        _ => None,
    });
    let standing =
        standing.filter(|&it| days_low(it) >= 2 && 3 * days_low(it) > 2 * days_low(worst));
    let window = standing.or((days_low(worst) >= FEWEST_DAYS).then_some(worst))?;
    let (from_hour, to_hour, confirmed) = (window.from_hour, window.end_hour(), standing.is_some());
    let percent = (0..24).map(|hour| Window::hour(hour).tally(timeline, &days).percent()).collect();
    let seen = days.iter().filter(|&&day| window.had_low(timeline, day) == Some(true));
    Some(Finding {
        fact: Fact::LowWindow {
            from_hour,
            to_hour,
            count: window.tally(timeline, &days),
            confirmed,
        },
        tone: FindingTone::Low,
        picture: Picture::Hours { percent, from_hour, to_hour },
        evidence: Evidence {
            section: if confirmed { EvidenceSection::Recurring } else { EvidenceSection::Episodes },
            days: seen.map(|&day| date(day)).collect(),
        },
    })
}

/// Possible compression dips are left out: a first view must not explain a low away.
pub(super) fn sequels(patterns: &[Recurrence], summary: &Summary) -> impl Iterator<Item = Finding> {
    let period = summary.current.first_date.to_string()..=summary.current.last_date.to_string();
    patterns.iter().filter(|pattern| pattern.confirmed).filter_map(move |pattern| {
        let tone = match pattern.subject {
            Subject::LowWindow { .. } | Subject::NightDips => return None,
            Subject::HighAfterLow { .. } | Subject::HighAfterMeal { .. } => FindingTone::High,
            Subject::LowAfterHigh { .. }
            | Subject::LowAfterDose { .. }
            | Subject::LowAfterStackedDoses { .. } => FindingTone::Low,
        };
        let days: Vec<String> =
            pattern.days.iter().filter(|&day| period.contains(day)).cloned().collect();
        (!days.is_empty()).then(|| of_record(pattern, tone, days))
    })
}

/// The whole record's window, if it stands out.
pub(super) fn usual_window(patterns: &[Recurrence]) -> Option<Finding> {
    let is_window = |it: &&Recurrence| matches!(it.subject, Subject::LowWindow { .. });
    let window = patterns.iter().find(is_window).filter(|window| window.stands_out)?;
    Some(of_record(window, FindingTone::Low, window.days.clone()))
}

fn of_record(pattern: &Recurrence, tone: FindingTone, days: Vec<String>) -> Finding {
    Finding {
        fact: Fact::Recurring { pattern: pattern.clone() },
        tone,
        picture: Picture::Rates {
            percent: pattern.count.percent(),
            base_percent: pattern.base_percent,
        },
        evidence: Evidence { section: EvidenceSection::Recurring, days },
    }
}
