//! A comparison of two periods in words.

use serde::{Deserialize, Serialize};

use super::voice::{Voice, name_of, say};
use crate::glucose::{LOW, Unit, VERY_LOW};
use crate::summary::days::day_of;
use crate::summary::{
    BeforeAndAfter, Change, ComparedDays, Difference, DifferenceTable, DifferenceText,
    DifferenceVerdict, Differences, TargetSet, compare,
};
use crate::{Language, Record, Result};

/// The settings of [`comparison`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ComparisonOptions {
    /// They set the range. Those for most adults unless told.
    pub targets: TargetSet,
    /// Of the sentences.
    pub language: Language,
    /// Of the sentences; every number is in mg/dL.
    pub unit: Unit,
}

/// Two periods, as numbers and in words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WordedComparison {
    /// The numbers.
    pub found: BeforeAndAfter,
    /// Which days are compared.
    pub periods: String,
    /// What came of it, in a sentence.
    pub lead: String,
    /// The whole day, the nights and the days.
    pub tables: Vec<DifferenceTable>,
    /// What a difference does not show.
    pub caution: String,
}

/// [`compare`], with its result in words.
///
/// # Errors
///
/// As [`compare`].
pub fn comparison(
    record: &Record,
    change: Change,
    options: &ComparisonOptions,
) -> Result<WordedComparison> {
    let voice = Voice { language: options.language, unit: options.unit };
    let found = compare(record, change, options.targets)?;
    let (_, high) = options.targets.range();
    let table = |id, of: &Differences, is_whole: bool| {
        let under = |limit| say!(voice, "compare-under", glucose = voice.glucose(limit));
        let mut rows = vec![
            voice.mean_difference(say!(voice, "compare-mean"), &of.mean),
            voice.share_difference(say!(voice, "compare-in-range"), &of.in_range),
            voice.share_difference(under(LOW), &of.under_70),
        ];
        if is_whole {
            let over = say!(voice, "compare-over", glucose = voice.glucose(high));
            rows.push(voice.share_difference(under(VERY_LOW), &of.under_54));
            rows.push(voice.share_difference(over, &of.above_range));
        }
        let columns =
            ["compare-before", "compare-after", "compare-difference"].map(|id| say!(voice, id));
        DifferenceTable { heading: say!(voice, id), columns, rows }
    };
    let tables = vec![
        table("compare-all-day", &found.figures, true),
        table("compare-nights", &found.night, false),
        table("compare-days", &found.day, false),
    ];
    let side = |id, side: &ComparedDays| {
        let [first, last] = [side.first_date, side.last_date].map(|date| voice.date(day_of(date)));
        say!(
            voice,
            "compare-side",
            side = say!(voice, id),
            first = first,
            last = last,
            days = side.days_with_readings
        )
    };
    let rows = || tables.iter().flat_map(|table| &table.rows);
    let lead = match rows().filter(|row| row.verdict.is_clear()).count() {
        0 if found.figures.mean.verdict == DifferenceVerdict::TooLittle => {
            say!(voice, "compare-lead-too-little")
        }
        count => say!(voice, "compare-lead", count = count, of = rows().count()),
    };
    Ok(WordedComparison {
        periods: format!(
            "{} {}",
            side("compare-before", &found.before),
            side("compare-after", &found.after)
        ),
        lead,
        tables,
        caution: say!(voice, "compare-caution"),
        found,
    })
}

impl Voice {
    pub(super) fn mean_difference(self, name: String, of: &Difference) -> DifferenceText {
        let name = format!("{name}, {}", self.unit.label());
        self.difference(name, of, &|mg_dl| self.glucose_number(mg_dl), &|mg_dl| {
            self.glucose_number(mg_dl)
        })
    }

    /// The difference is in points.
    pub(super) fn share_difference(self, name: String, of: &Difference) -> DifferenceText {
        self.difference(name, of, &|share| self.percent(share, 1), &|points| self.number(points, 1))
    }

    /// Of shares of days, which whole points tell finely enough.
    pub(super) fn points_difference(self, name: String, of: &Difference) -> DifferenceText {
        self.difference(name, of, &|share| self.percent(share, 0), &|points| {
            self.percent(points, 0)
        })
    }

    fn difference(
        self,
        name: String,
        of: &Difference,
        value: &dyn Fn(f64) -> String,
        size: &dyn Fn(f64) -> String,
    ) -> DifferenceText {
        let signed = |amount: f64| match size(amount.abs()) {
            text if text == size(0.0) => text,
            text => format!("{}{text}", if amount < 0.0 { '−' } else { '+' }),
        };
        let known = |text: Option<String>| text.unwrap_or_else(|| "–".into());
        let interval = |[low, high]: [f64; 2]| {
            say!(self, "compare-interval", low = signed(low), high = signed(high))
        };
        let verdict = say!(self, "compare-verdict", verdict = name_of(of.verdict));
        let meaning = match (of.verdict, of.more_days) {
            (_, None) => verdict,
            (DifferenceVerdict::TooLittle, Some(days)) => {
                say!(self, "compare-needs-days", verdict = verdict, days = days)
            }
            (_, Some(days)) => say!(self, "compare-more-days", verdict = verdict, days = days),
        };
        DifferenceText {
            name,
            before: known(of.before.map(value)),
            after: known(of.after.map(value)),
            difference: known(of.difference.map(signed)),
            interval: of.interval.map(interval).unwrap_or_default(),
            verdict: of.verdict,
            meaning,
        }
    }
}
