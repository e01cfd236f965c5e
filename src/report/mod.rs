//! Facts put in words, HTML and SVG. Every sentence comes from the catalogue in `locales/`.
//!
//! [`overview()`] gives what to say first, and has an example. [`Patterns::text`](crate::patterns::Patterns::text) and
//! [`Patterns::html`](crate::patterns::Patterns::html) write out the patterns.

#[cfg(feature = "cpu")]
pub(crate) mod alert;
mod comparison;
pub(crate) mod forecast;
mod groups;
pub(crate) mod levels;
mod lows;
mod meals;
mod notes;
mod overview;
mod patterns;
pub(crate) mod phrase;
mod plot;
mod recurring;
mod sheet;
#[expect(missing_docs, reason = "internal")]
pub(crate) mod tables;
pub(crate) mod voice;

pub use comparison::{ComparisonOptions, WordedComparison, comparison};
pub use lows::{LowLogOptions, WordedLowLog, low_log};
pub use meals::{WordedMealLog, meal_log};
pub use notes::{WordedNoteLog, Wording, note_log};
pub use overview::{Overview, OverviewOptions, WordedFinding, overview};
pub use sheet::{VisitSheet, VisitSheetOptions, visit_sheet};
