//! The meaning of one cell's text: a number, a time, a zone or a header's words.

pub mod number;
pub mod script;
pub mod stamp;
pub mod words;
pub mod zone;
