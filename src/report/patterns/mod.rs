//! [`Patterns`](crate::patterns::Patterns) in sentences, and as an HTML document.

mod conditions;
mod day;
mod document;
mod everyday;
mod notes;
mod outcomes;
mod recurring;
mod spline;
mod text;
mod tree;
mod writer;
