//! What the person says of their record: notes, and marks on lows.

use serde::Serialize;

use crate::Moment;
use crate::moment::MINUTE;
use crate::search::ascending;

/// In characters.
pub(crate) const LONGEST_NOTE: usize = 500;
/// How far to look for a note's twin. It bounds the work on a file with all its notes at one time.
const NOTES_A_MINUTE: usize = 64;

/// The person's own words about a time.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Note {
    /// Midnight on the person's clock stands for the whole date.
    pub time: Moment,
    /// One line of at most 500 characters. It is text, and never markup.
    pub text: String,
    #[serde(skip)]
    pub(crate) kind: NoteKind,
}

/// Marks and deletions are kept as notes, so that they go wherever those do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NoteKind {
    /// From a file.
    Words,
    /// By hand. No deletion in another record removes it, or two backups could cancel each other's.
    Typed,
    /// The low that is under way was pressure on the sensor. It has no text.
    Pressure,
    /// Keeps the next export from bringing a note back. Its text is that note's fingerprint.
    Deleted,
}

impl Note {
    pub(crate) fn has_words(&self) -> bool {
        matches!(self.kind, NoteKind::Words | NoteKind::Typed)
    }

    pub(crate) fn is_of_whole_date(&self) -> bool {
        self.time.second_of_day() == 0
    }

    pub(crate) fn minute(&self) -> i64 {
        self.time.elapsed_s().div_euclid(MINUTE)
    }

    /// What the note is about, in lower case: its `#words` if it has any, or else each of its parts
    /// between commas. What stands in brackets is a detail, and a bare number is no tag.
    pub(crate) fn tags(&self) -> Vec<String> {
        let (mut plain, mut depth) = (String::new(), 0_u32);
        for letter in self.text.chars().flat_map(char::to_lowercase) {
            match letter {
                '(' => depth += 1,
                ')' if depth > 0 => depth -= 1,
                _ if depth == 0 => plain.push(letter),
                _ => {}
            }
        }
        let is_word = |tag: &str| tag.chars().any(|it| it.is_ascii_alphabetic() || !it.is_ascii());
        let hashed = plain.split('#').skip(1).filter_map(|it| it.split([' ', ',', ';']).next());
        let mut parts = Vec::from_iter(hashed.filter(|it| is_word(it)));
        if parts.is_empty() {
            parts.extend(plain.split([',', ';']).filter(|it| is_word(it)));
        }
        let is_edge = |letter| " .!?:¡¿".contains(letter);
        parts.into_iter().map(|it| one_line(it.trim_matches(is_edge))).collect()
    }
}

/// With single spaces, and nothing that could steer a terminal or turn the text around it.
pub(crate) fn one_line(text: &str) -> String {
    let is_gap = |letter: char| {
        letter.is_whitespace()
            || letter.is_control()
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
    };
    Vec::from_iter(text.split(is_gap).filter(|word| !word.is_empty())).join(" ")
}

/// Sixteen bits tell apart the notes of one minute, and are too few to give a deleted one away.
pub(crate) fn fingerprint(text: &str) -> String {
    let mix = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    (text.bytes().fold(0x811c_9dc5, mix) >> 16).to_string()
}

/// In order of time, each once, and without those that were deleted.
pub(crate) fn settled(notes: &[Note]) -> Vec<Note> {
    let times = Vec::from_iter(notes.iter().map(|note| note.time.elapsed_s() as f64));
    let mut kept: Vec<Note> = Vec::new();
    for places in ascending(&times).chunk_by(|&a, &b| notes[a].minute() == notes[b].minute()) {
        let (minute, first) = (|| places.iter().map(|&place| &notes[place]), kept.len());
        let deleted = minute().filter(|it| it.kind == NoteKind::Deleted).take(NOTES_A_MINUTE);
        let deleted = Vec::from_iter(deleted.map(|it| it.text.as_str()));
        for note in minute() {
            if note.kind == NoteKind::Words && deleted.contains(&&*fingerprint(&note.text)) {
                continue;
            }
            let is_alike = |it: &Note| it.kind == note.kind || it.has_words() && note.has_words();
            let mut earlier = kept[first..].iter_mut().take(NOTES_A_MINUTE);
            match earlier.find(|it| is_alike(it) && it.text == note.text) {
                Some(twin) if note.kind == NoteKind::Typed => twin.kind = note.kind,
                Some(_) => {}
                None => kept.push(note.clone()),
            }
        }
    }
    kept
}
