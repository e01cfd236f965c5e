//! What the person noted, in the few lines that the sheet has room for.

use maud::{Markup, html};

use crate::report::notes::{Wording, note_log, shortened};
use crate::report::voice::{Voice, clock, say};
use crate::summary::Summary;
use crate::summary::days::day_of;
use crate::{Note, Record};

// These three keep the sheet to two pages.
const MOST_FINDINGS: usize = 2;
const MOST_NOTES: usize = 6;
const LONGEST_TEXT: usize = 50;

impl Voice {
    /// The tags that differ by more than chance in the whole record, and the period's last notes.
    pub(super) fn notes(self, record: &Record, summary: &Summary) -> Markup {
        let mut groups =
            note_log(record, Wording { language: self.language, unit: self.unit }).groups;
        groups.retain(|group| group.table.rows.iter().any(|row| row.verdict.is_clear()));
        let days = day_of(summary.current.first_date)..=day_of(summary.current.last_date);
        let notes = Vec::from_iter(record.notes().filter(|note| days.contains(&note.time.day())));
        let last = &notes[notes.len().saturating_sub(MOST_NOTES)..];
        let when = |note: &Note| match note.is_of_whole_date() {
            true => self.date(note.time.day()),
            false => format!("{}, {}", self.date(note.time.day()), clock(note.time)),
        };
        html! {
            @if !last.is_empty() || !groups.is_empty() {
                section.notes {
                    h3 { (say!(self, "sheet-notes", count = last.len(), of = notes.len())) }
                    p { @for note in last { b { (when(note)) } " " (shortened(&note.text, LONGEST_TEXT)) " " } }
                    @for finding in groups.iter().filter_map(|it| it.findings.first()).take(MOST_FINDINGS) {
                        p { (say!(self, "finding-whole-record", finding = finding.as_str())) }
                    }
                }
            }
        }
    }
}
