//! The person's notes as CSV, and what followed their tags in words.

use serde::{Deserialize, Serialize};

use super::voice::{Voice, capitalised, say};
use crate::glucose::Unit;
use crate::patterns::{GroupText, Tag, tags};
use crate::summary::DifferenceTable;
use crate::summary::difference::FEWEST_DAYS;
use crate::{Language, Record};

/// The settings of [`note_log`] and [`meal_log`](super::meal_log).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Wording {
    /// Of the words.
    pub language: Language,
    /// Of the words; every number is in mg/dL.
    pub unit: Unit,
}

/// What followed each tag, as numbers and in words.
#[derive(Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct WordedNoteLog {
    /// The 20 commonest, and those first.
    pub tags: Vec<Tag>,
    /// One for each of those that is on five dates or more.
    pub groups: Vec<GroupText>,
    /// What was tried and what a difference does not show; which tags have too few dates.
    pub remarks: Vec<String>,
    /// A row a note. Import reads it back.
    pub csv: String,
}

/// Compares the days and nights after each tag of the record's notes with the rest.
///
/// ```
/// use lowcast::report::{Wording, note_log};
///
/// let mut record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_750_000_000, 0));
/// record.add_note("2025-06-10T18:00".parse()?, "Football (away), pizza")?;
/// let tags = note_log(&record, Wording::default()).tags;
/// assert_eq!([&tags[0].name, &tags[1].name], ["football", "pizza"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn note_log(record: &Record, Wording { language, unit }: Wording) -> WordedNoteLog {
    let (voice, tags) = (Voice { language, unit }, tags::tags(record));
    let (tried, rare) =
        tags.split_at(tags.partition_point(|it| it.days.len() >= FEWEST_DAYS as usize));
    let mut remarks = Vec::new();
    if tags.is_empty() {
        remarks.push(say!(voice, "tags-none"));
    }
    if !tried.is_empty() {
        remarks.push(say!(voice, "tags-caution", count = tried.len()));
    }
    if !rare.is_empty() {
        let counted =
            |tag: &Tag| format!("{} ({})", shortened(&tag.name, LONGEST_TAG), tag.days.len());
        let list = Vec::from_iter(rare.iter().map(counted)).join("; ");
        remarks.push(say!(voice, "tags-rare", tags = list));
    }
    let mut csv = String::from("time,note\n");
    for note in record.notes() {
        csv += &format!("{},{}\n", note.time, csv_text(&note.text));
    }
    WordedNoteLog { groups: tried.iter().map(|tag| voice.tag(tag)).collect(), tags, remarks, csv }
}

/// As much of a tag as a sentence can bear.
pub(super) const LONGEST_TAG: usize = 40;

/// At most that many characters, and an ellipsis for the rest.
pub(super) fn shortened(text: &str, most: usize) -> String {
    text.char_indices().nth(most).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// A cell that no spreadsheet takes for a formula.
pub(super) fn csv_text(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

impl Voice {
    fn tag(self, tag: &Tag) -> GroupText {
        let name = shortened(&tag.name, LONGEST_TAG);
        let (mut rows, mut of_lows, mut of_means) = (Vec::new(), Vec::new(), Vec::new());
        for (when, found) in [("day", &tag.day), ("night", &tag.night), ("next", &tag.next_day)] {
            let hours = say!(self, "tags-hours", when = when);
            let lows = self.low_days(say!(self, "tags-row-low", hours = &*hours), &found.lows);
            let mean =
                self.mean_difference(say!(self, "tags-row-mean", hours = hours), &found.mean);
            let unit = self.unit.label();
            let sentence = |id, own: &str, others: &str| {
                say!(self, id, when = when, tag = &*name, own = own, others = others, unit = unit)
            };
            of_lows
                .push((sentence("tags-lows", &lows.after, &lows.before), &found.lows.difference));
            of_means.push((sentence("tags-mean", &mean.after, &mean.before), &found.mean));
            rows.extend([lows, mean]);
        }
        let count = of_lows.len();
        of_lows.append(&mut of_means);
        let columns = ["tags-others", "tags-own", "compare-difference"].map(|id| say!(self, id));
        GroupText {
            heading: say!(self, "tags-heading", tag = capitalised(&name), days = tag.days.len()),
            findings: self.picked(&of_lows, count),
            table: DifferenceTable { heading: capitalised(&name), columns, rows },
        }
    }
}
