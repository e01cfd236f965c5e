//! The sheet for an appointment, which the page prints and the command writes.

mod charts;
mod days;
mod notes;

use jiff::civil::DateTime;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use serde::{Deserialize, Serialize};

use super::groups::table_html;
use super::tables::{Rows, Tables};
use super::voice::{Voice, say};
use super::{
    ComparisonOptions, LowLogOptions, Overview, OverviewOptions, WordedComparison, WordedLowLog,
    comparison, low_log, overview,
};
use crate::catalogue::Message;
use crate::summary::{Change, Summary};
use crate::{Error, ErrorKind, Record, Result};

const WORST_LOWS: usize = 5;
// These three keep the sheet to two pages.
const LONGEST_NAME: usize = 80;
const LONGEST_QUESTIONS: usize = 800;
const MOST_QUESTION_LINES: usize = 8;

/// The settings of [`visit_sheet`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct VisitSheetOptions {
    /// The period, the targets, the language and the unit.
    pub overview: OverviewOptions,
    /// A change whose before and after are to be shown.
    pub change: Option<Change>,
    /// As in [`LowLogOptions::pressure`].
    #[cfg_attr(target_arch = "wasm32", tsify(type = "string[]"))]
    pub pressure: Vec<DateTime>,
    /// At most 80 characters.
    pub name: String,
    /// One a line, and at most 800 characters in all.
    pub questions: String,
    /// Whether to show the period's last notes, and the tags that stand out. They may be private,
    /// so they are left out unless asked for.
    pub notes: bool,
}

/// At most two pages, on A4 or Letter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct VisitSheet {
    /// A whole HTML document, with no scripts and nothing to fetch.
    pub html: String,
    /// Its content alone, for a page that has the styles of `sheet.css`.
    pub fragment: String,
}

/// A period's findings, figures, worst lows and days, with the person's own questions.
///
/// # Errors
///
/// As [`overview()`] and [`comparison()`], and if the name or the questions are too long.
pub fn visit_sheet(record: &Record, options: &VisitSheetOptions) -> Result<VisitSheet> {
    let VisitSheetOptions { change, name, questions, .. } = options;
    if name.chars().count() > LONGEST_NAME || questions.chars().count() > LONGEST_QUESTIONS {
        let message = Message::new("sheet-error-too-long").with("name", LONGEST_NAME);
        return Err(Error::of(
            ErrorKind::InvalidSetting,
            message.with("questions", LONGEST_QUESTIONS),
        ));
    }
    let OverviewOptions { period, targets, language, unit } = options.overview;
    let voice = Voice { language, unit };
    let Overview { summary, findings, passed_over } = overview(record, &options.overview)?;
    let pressure = options.pressure.clone();
    let lows =
        LowLogOptions { period: Some(period), pressure, language, unit, ..Default::default() };
    let lows = low_log(record, &lows)?;
    let compared =
        |change| comparison(record, change, &ComparisonOptions { targets, language, unit });
    let compared = change.map(compared).transpose()?;
    let tables = Tables::new(&summary, voice);
    let title = say!(voice, "sheet-title");
    let fragment = html! {
        div.visit-sheet {
            header { h2 { (title) } p.name { (name) } }
            p.lines { (tables.heading()) }
            @if let Some(remark) = passed_over { p { strong { (remark) } } }
            @if !findings.is_empty() {
                section {
                    h3 { (say!(voice, "sheet-findings")) }
                    ul { @for finding in &findings { li { (finding.sentence) } } }
                }
            }
            (voice.questions(questions))
            (voice.period(&summary, &tables))
            (voice.worst_lows(&lows))
            @if let Some(compared) = &compared { (voice.change(compared, targets.range())) }
            (voice.last_days(record, &summary))
            @if options.notes { (voice.notes(record, &summary)) }
            p.muted { (tables.closing()) }
        }
    }
    .into_string();
    let html = html! {
        (DOCTYPE)
        html lang=(language.code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                title { (title) }
                style { (PreEscaped(include_str!("sheet.css"))) }
            }
            body { (PreEscaped(&fragment)) }
        }
    };
    Ok(VisitSheet { html: html.into_string(), fragment })
}

fn table(rows: &Rows) -> Markup {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    html! {
        table {
            @for (place, row) in rows.iter().enumerate() {
                tr {
                    @for column in 0..width {
                        @match (place, column, row.get(column)) {
                            (0, _, Some(cell)) => th scope="col" { (cell) },
                            (_, 0, Some(cell)) => th scope="row" { (cell) },
                            (_, _, cell) => td { (cell.map_or("", String::as_str)) },
                        }
                    }
                }
            }
        }
    }
}

impl Voice {
    /// Past the lines that there is room for, the rest share the last.
    fn questions(self, text: &str) -> Markup {
        let lines = Vec::from_iter(text.lines().map(str::trim).filter(|line| !line.is_empty()));
        let (own, rest) = lines.split_at(lines.len().min(MOST_QUESTION_LINES - 1));
        html! {
            @if !own.is_empty() {
                section {
                    h3 { (say!(self, "sheet-questions")) }
                    ul {
                        @for line in own { li { (line) } }
                        @if !rest.is_empty() { li { (rest.join(" · ")) } }
                    }
                }
            }
        }
    }

    fn period(self, summary: &Summary, tables: &Tables) -> Markup {
        let chosen = summary.current.chosen_targets;
        html! {
            @if summary.current.enough.figures {
                section {
                    (charts::ranges(chosen.ranges))
                    div.pair { (table(&tables.ranges())) (table(&tables.figures())) }
                }
                section {
                    (table(&tables.episodes()))
                    p.muted { (say!(self, "report-night-rule")) }
                }
            } @else {
                p { (say!(self, "report-needs-hours")) }
            }
            section {
                h3 { (say!(self, "report-profile")) ", " (self.unit.label()) }
                @if summary.current.enough.profile {
                    (self.typical_day(&summary.profile, chosen.set.range()))
                    p.muted { (say!(self, "sheet-profile-key")) }
                } @else {
                    p { (say!(self, "report-needs-days")) }
                }
            }
        }
    }

    fn worst_lows(self, log: &WordedLowLog) -> Markup {
        let worst = &log.rows[..log.rows.len().min(WORST_LOWS)];
        let is_known = |&column: &usize| worst.iter().any(|row| !row[column].is_empty());
        let known =
            |row: &[String; 7]| (0..7).filter(is_known).map(|column| row[column].clone()).collect();
        html! {
            @if !worst.is_empty() {
                section.lows {
                    h3 { (say!(self, "sheet-worst", count = worst.len(), of = log.rows.len())) }
                    (table(&[&log.columns].into_iter().chain(worst).map(known).collect()))
                    @if let Some(pressure) = &log.pressure { p { (pressure) } }
                    p.muted { (log.key) }
                }
            }
        }
    }

    fn change(self, compared: &WordedComparison, range: (u16, u16)) -> Markup {
        html! {
            section {
                h3 { (say!(self, "sheet-change")) }
                p { (compared.periods) " " strong { (compared.lead) } }
                (self.two_days(&compared.found, range))
                @for table in &compared.tables { (table_html(table)) }
                p.muted { (compared.caution) }
            }
        }
    }
}
