//! A table of notes alone, such as `date,note`, which a person keeps by hand.

use crate::Result;
use crate::import::cells::number::{is_blank, number};
use crate::import::cells::stamp::Stamp;
use crate::import::cells::words;
use crate::import::containers::row::Row;
use crate::import::sheets::{Format, Header, Layout, Reader, Recognized, Series, Sheet, When};

pub const READERS: &[Reader] = &[Reader::Table(recognize)];

static DIARY: Format = Format::described("import-format-notes", Series::Single);

/// Whole names. In German the first is a day, so they count only where no column is one of notes.
const TAG: &str = "tag|tags|etiqueta|etiquetas|etiquette|etiquettes|stichwort";

/// As in "Note by": it names someone or something, and is no note.
const WRITER: &str = " by | id |author|autor|auteur";

struct Diary {
    when: When,
    date: usize,
    notes: Vec<usize>,
    /// The number of columns that have a heading.
    width: usize,
}

fn recognize(header: &Header) -> Option<Recognized> {
    let columns = || 0..header.width();
    let is_text = |at: usize| {
        !header.mostly(at, |cell| number(cell).is_some() || Stamp::parse(cell).is_some())
    };
    let is_note = |&at: &usize| {
        (header.has(at, words::NOTE) || header.has(at, " tags "))
            && !header.has(at, WRITER)
            && is_text(at)
    };
    let mut notes = Vec::from_iter(columns().filter(is_note));
    if notes.is_empty() {
        notes.push(
            columns()
                .find(|&at| header.names.get(at).is_some_and(|it| it.is(TAG)) && is_text(at))?,
        );
    }
    let date = columns().find(|&at| {
        (header.has(at, words::TIME) || header.has(at, " tag | dia | jour "))
            && (header.sample.is_empty() || header.holds_dates(at))
    })?;
    // A table of glucose that no format could read must not pass for one of notes.
    if header.find(|name| name.names_glucose() || name.unit().is_some()).is_some() {
        return None;
    }
    let when = When::find(header).unwrap_or(When::whole(date));
    Some((&DIARY, Box::new(Diary { when, date, notes, width: header.width() })))
}

impl Layout for Diary {
    fn read(&mut self, row: &Row, sheet: &mut Sheet) -> Result<bool> {
        let is_untimed = self.when.time.is_some() && is_blank(row.get(self.when.time));
        let stamp = if is_untimed { When::whole(self.date) } else { self.when }.of(row);
        // The year of a second date would pass for a time of day.
        let cell = row.get(self.date);
        let is_span = cell.match_indices(' ').any(|(at, _)| {
            cell[at..].bytes().filter(u8::is_ascii_digit).count() >= 6
                && !cell[at..].contains(':')
                && Stamp::parse(&cell[..at]).is_some()
        });
        let Some(stamp) = stamp.filter(|_| !is_span) else { return Ok(false) };
        for &column in &self.notes {
            match column + 1 == self.width {
                true => sheet.note(stamp, &row.rest(column)),
                false => sheet.note(stamp, row.get(column)),
            };
        }
        Ok(true)
    }
}
