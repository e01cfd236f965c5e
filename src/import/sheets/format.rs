//! What is true of every file of a format.

use crate::catalogue::{Argument, Message};

#[derive(Debug, PartialEq)]
pub struct Format {
    name: Title,
    pub series: Series,
}

#[derive(Debug, PartialEq)]
enum Title {
    Brand(&'static str),
    Message(&'static str),
}

/// What can be trusted of the readings that a format gives as one device's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Series {
    /// They are one sensor's, once each.
    Single,
    /// Two uploaders may each have sent them.
    Uploaded,
    /// They may be any mixture of sensors, copies and scans.
    Mixed,
}

impl Format {
    /// A format whose name is the same in every language.
    pub const fn brand(name: &'static str, series: Series) -> Self {
        Self { name: Title::Brand(name), series }
    }

    /// A format whose name is a message of the catalogue.
    pub const fn described(message: &'static str, series: Series) -> Self {
        Self { name: Title::Message(message), series }
    }

    /// As it follows "Read as".
    pub fn name(&self) -> Argument {
        match self.name {
            Title::Brand(name) => name.into(),
            Title::Message(id) => Message::new(id).into(),
        }
    }
}
