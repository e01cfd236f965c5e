//! Any forecaster's figures, each beside a simple baseline.
//!
//! A [`Scorer`] sets one person's [`Forecasts`] against their record, and puts the scored rows aside.
//! [`Scores`] gives the figures of many such people, and holds little more than sums. [`Scoring`] does
//! both for a cohort and a [`Source`], which is some model files or a table of predictions.

mod alarm;
mod card;
mod chances;
mod columns;
mod contender;
mod curve;
mod cuts;
mod episodes;
mod folds;
mod forecasts;
mod grids;
mod matching;
mod measure;
mod models;
mod moments;
mod outcome;
mod person;
mod prediction_table;
mod readme;
mod row;
mod scores;
mod scoring;
mod shelf;
mod slice;
mod source;
mod standing;
mod subgroups;
mod table;

pub use card::FEW_PEOPLE;
pub use chances::Detail;
pub use columns::{Columns, Task};
pub use cuts::{Cuts, GivenCut};
pub use folds::{FoldModels, store_cuts};
pub use forecasts::Forecasts;
pub use matching::RowCounts;
pub use measure::Difference;
pub use outcome::{Evaluation, ScoredPart};
pub use person::{PersonScores, Scorer, Subject};
pub use prediction_table::PredictionTable;
pub use readme::hub_readme;
pub use row::Side;
pub use scores::Scores;
pub use scoring::Scoring;
pub use source::{Against, Source};
pub use subgroups::{BUILT_IN, FOLD};
pub use table::card_text;
