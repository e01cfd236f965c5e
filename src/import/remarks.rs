//! What can be said of some rows of a file, and how often it applies.

use super::note::{ImportNote, ImportNoteKind};
use crate::catalogue::Message;

const LINES_SHOWN: usize = 5;

#[derive(Debug, PartialEq, Eq)]
pub struct Remark {
    kind: ImportNoteKind,
    message: &'static str,
}

macro_rules! remarks {
    ($($name:ident $kind:ident $message:literal)*) => {$(
        pub static $name: Remark = Remark { kind: ImportNoteKind::$kind, message: $message };
    )*};
}

remarks! {
    REALLY_MG_DL UnitCorrected "import-remark-really-mg-dl"
    REALLY_MMOL_L UnitCorrected "import-remark-really-mmol-l"
    LOOKS_MG_DL UnitInferred "import-remark-looks-mg-dl"
    LOOKS_MMOL_L UnitInferred "import-remark-looks-mmol-l"
    DATES_REPAIRED DatesRepaired "import-remark-dates-repaired"
    OUT_OF_RANGE OutOfRange "import-remark-out-of-range"
    PASSES_INFERRED PassesInferred "import-remark-passes-inferred"
    UNKNOWN_ZONE UnknownTimeZone "import-remark-unknown-zone"
    UNREADABLE_TIME UnreadableTime "import-remark-unreadable-time"
    UNREADABLE_VALUE UnreadableValue "import-remark-unreadable-value"
    IMPOSSIBLE_VALUE ImpossibleValue "import-remark-impossible-value"
    STATUS_CODE StatusCode "import-remark-status-code"
    CUT_SHORT CutShort "import-remark-cut-short"
    SCAN NotSensor "import-remark-scan"
    NOT_SENSOR NotSensor "import-remark-not-sensor"
    EXCLUDED NotSensor "import-remark-excluded"
    INTERPOLATED Interpolated "import-remark-interpolated"
    NOT_A_DOSE NotADose "import-remark-not-a-dose"
    DUPLICATE Duplicate "import-remark-duplicate"
    OVERLAP Overlap "import-remark-overlap"
    OTHER_ROWS OtherRows "import-remark-other-rows"
    OTHER_FILES OtherFiles "import-remark-other-files"
    LONE_LOW ImpossibleValue "import-remark-lone-low"
    FINGER_PRICK NotSensor "import-remark-finger-prick"
    NO_RHYTHM NotSensor "import-remark-no-rhythm"
    OTHER_MEASURE OtherRows "import-remark-other-measure"
    NO_AMOUNT NoAmount "import-remark-no-amount"
    UNREAD_AMOUNT NoAmount "import-remark-unread-amount"
    WITHOUT_AMOUNT NoAmount "import-remark-without-amount"
    UNNAMED_VALUES UnnamedValues "import-remark-unnamed-values"
    NOT_DELIVERED NoAmount "import-remark-not-delivered"
    NOTE Notes "import-remark-note"
    LONG_NOTE Notes "import-remark-long-note"
    TOO_MANY_NOTES OtherRows "import-remark-too-many-notes"
    NOTHING_READ OtherRows "import-remark-nothing-read"
    SECOND_COLUMN Overlap "import-remark-second-column"
    OTHER_CLOCK OtherRows "import-remark-other-clock"
}

/// How often each remark applies to a file, and where first.
#[derive(Debug, Default)]
pub struct Tally(Vec<(&'static Remark, usize, Vec<u32>)>);

impl Tally {
    pub fn add(&mut self, remark: &'static Remark, line: u32) {
        let lines = self.count(remark, 1);
        let place = lines.partition_point(|&earlier| earlier < line);
        if place < LINES_SHOWN && lines.get(place) != Some(&line) {
            lines.insert(place, line);
            lines.truncate(LINES_SHOWN);
        }
    }

    pub fn count(&mut self, remark: &'static Remark, more: usize) -> &mut Vec<u32> {
        let known = self.0.iter().position(|entry| std::ptr::eq(entry.0, remark));
        let index = known.unwrap_or_else(|| {
            self.0.push((remark, 0, Vec::new()));
            self.0.len() - 1
        });
        self.0[index].1 += more;
        &mut self.0[index].2
    }

    pub fn total(&self) -> usize {
        self.0.iter().map(|(_, count, _)| count).sum()
    }

    pub fn has_meter_values(&self) -> bool {
        self.0.iter().any(|(remark, ..)| [&NOT_SENSOR, &FINGER_PRICK, &NO_RHYTHM].contains(remark))
    }

    pub fn notes(&self, file: Option<&str>) -> Vec<ImportNote> {
        let note = |(remark, count, lines): &(&Remark, usize, Vec<u32>)| {
            let mut list: Vec<_> = lines.iter().map(u32::to_string).collect();
            if lines.len() == LINES_SHOWN && *count > LINES_SHOWN {
                list.push("…".to_owned());
            }
            let message = Message::new("import-remark")
                .with("what", Message::new(remark.message))
                .with("count", *count)
                .with("shown", lines.len())
                .with("lines", list.join(", "));
            let mut note = ImportNote::new(remark.kind, *count, message);
            (note.file, note.lines) = (file.map(str::to_owned), lines.clone());
            note
        };
        let mut notes: Vec<_> = self.0.iter().map(note).collect();
        notes.sort_by_key(|note| note.kind);
        notes
    }
}
