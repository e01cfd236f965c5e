//! Patterns with the voice that they are written in.

use std::ops::Deref;

use crate::patterns::{PatternMethod, PatternReportOptions, Patterns};
use crate::report::voice::{Voice, name_of};

pub(super) struct Writer<'a> {
    pub found: &'a Patterns,
    voice: Voice,
}

impl<'a> Writer<'a> {
    pub fn new(found: &'a Patterns, options: &PatternReportOptions) -> Self {
        Self { found, voice: Voice { language: options.language, unit: options.unit } }
    }

    pub fn is_paper(&self) -> bool {
        self.found.options.method == PatternMethod::Paper
    }

    /// Selects a message's variant: `paper`, or else the blocking's name.
    pub fn sampling(&self) -> String {
        if self.is_paper() { name_of(PatternMethod::Paper) } else { name_of(self.found.blocking) }
    }
}

impl Deref for Writer<'_> {
    type Target = Voice;

    fn deref(&self) -> &Voice {
        &self.voice
    }
}
