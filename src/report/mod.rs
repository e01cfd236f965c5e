//! Facts put in words, HTML and SVG. Every sentence comes from the catalogue in `locales/`.
//!
//! [`overview()`] gives what to say first, and has an example. [`Patterns::text`](crate::patterns::Patterns::text) and
//! [`Patterns::html`](crate::patterns::Patterns::html) write out the patterns.

mod overview;
mod patterns;
mod recurring;
pub(crate) mod voice;

pub use overview::{Overview, OverviewOptions, WordedFinding, overview};
