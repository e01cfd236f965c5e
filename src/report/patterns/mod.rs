//! [`Patterns`](crate::patterns::Patterns) in sentences, and as an HTML document.

mod conditions;
mod day;
mod document;
mod notes;
mod outcomes;
mod plot;
mod spline;
mod text;
mod tree;
mod writer;
