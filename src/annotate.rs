//! The changes that a person makes to their record by hand.

use jiff::civil::DateTime;

use crate::catalogue::Message;
use crate::glucose::LOW;
use crate::moment::DAY;
use crate::note::{LONGEST_NOTE, Note, NoteKind, fingerprint, one_line};
use crate::{Error, ErrorKind, Moment, Reading, Record, Result};

/// A note further than this from every reading has a mistyped year.
const FARTHEST_S: i64 = 366 * DAY;

impl Record {
    /// Adds a note at a time on the person's clock. Midnight stands for the whole date.
    ///
    /// # Errors
    ///
    /// If the text is empty or has over 500 characters, or the time is over a year from the readings.
    ///
    /// ```
    /// let mut record = lowcast::sample::record(1, 30, lowcast::Moment::new(1_750_000_000, 0));
    /// record.add_note("2025-06-10T18:00".parse()?, "football")?;
    /// assert_eq!(record.notes().count(), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn add_note(&mut self, wall: DateTime, text: &str) -> Result<()> {
        let (wall_s, text) = (Moment::of_wall(wall).wall_s(), one_line(text));
        let refusal = |message| Err(Error::of(ErrorKind::InvalidSetting, message));
        let is_near = |(first, last): (&Reading, &Reading)| {
            (first.time.wall_s() - FARTHEST_S..last.time.wall_s() + FARTHEST_S).contains(&wall_s)
        };
        if !(1..=LONGEST_NOTE).contains(&text.chars().count()) {
            return refusal(Message::new("notes-error-length").with("most", LONGEST_NOTE));
        } else if !self.readings().first().zip(self.readings().last()).is_some_and(is_near) {
            return refusal(Message::new("notes-error-time").with("date", wall.date().to_string()));
        }
        let print = fingerprint(&text);
        let note = Note { time: self.at_wall(wall_s), text, kind: NoteKind::Typed };
        let mut notes = self.notes_of_every_kind().to_vec();
        notes.retain(|it| {
            (it.kind, it.minute(), &it.text) != (NoteKind::Deleted, note.minute(), &print)
        });
        notes.push(note);
        self.set_notes(&notes);
        Ok(())
    }

    /// Deletes the note with that text, if it has one at that time on either clock. Its words are
    /// gone, and it does not come back when the record is merged with a file that has it.
    pub fn delete_note(&mut self, time: Moment, text: &str) {
        let mut notes = self.notes_of_every_kind().to_vec();
        for note in &mut notes {
            let is_then =
                note.time.wall_s() == time.wall_s() || note.time.elapsed_s() == time.elapsed_s();
            if is_then && note.has_words() && note.text == text {
                (note.kind, note.text) = (NoteKind::Deleted, fingerprint(text));
            }
        }
        self.set_notes(&notes);
    }

    /// Forgets every note and mark, as before the record is passed on.
    pub fn clear_notes(&mut self) {
        self.set_notes(&[]);
    }

    /// Says whether the low from `start` to `end` was pressure on the sensor. The
    /// [log of lows](crate::report::low_log) then gives its figures with and without it.
    pub fn mark_pressure(&mut self, start: Moment, end: Moment, is_pressure: bool) {
        // A corrected time zone moves a low on one of the two clocks.
        let begins_low = |it: &Reading| it.time.elapsed_s() == start.elapsed_s() && it.mg_dl < LOW;
        let start_s = match self.readings().iter().any(begins_low) {
            true => start.elapsed_s(),
            false => self.at_wall(start.wall_s()).elapsed_s(),
        };
        let low =
            start_s..start_s.saturating_add(end.elapsed_s().saturating_sub(start.elapsed_s()));
        let mut notes = self.notes_of_every_kind().to_vec();
        notes.retain(|it| it.kind != NoteKind::Pressure || !low.contains(&it.time.elapsed_s()));
        // A mark with no reading under it could never be taken off again.
        if is_pressure && self.readings().iter().any(|it| low.contains(&it.time.elapsed_s())) {
            let time = self.at_elapsed(low.start);
            notes.push(Note { time, text: String::new(), kind: NoteKind::Pressure });
        }
        self.set_notes(&notes);
    }
}
