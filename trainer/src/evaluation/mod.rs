//! Any forecaster's figures, each beside a simple baseline.
//!
//! A [`Scorer`] sets one person's [`Forecasts`] against their record, and puts the scored rows aside.
//! [`Scores`] gives the figures of many such people, and holds little more than sums.

#![allow(dead_code)]

mod alarm;
mod card;
mod chances;
mod cohort;
mod columns;
mod curve;
mod cuts;
mod episodes;
mod forecasts;
mod grids;
mod measure;
mod models;
mod moments;
mod person;
mod predictions;
mod readme;
mod row;
mod scores;
mod shelf;
mod slice;
mod standing;
mod subgroups;
mod table;

pub use chances::Detail;
pub use cohort::{Evaluation, evaluate};
pub use columns::Columns;
pub use cuts::Cuts;
pub use forecasts::Forecasts;
pub use lowcast::internal::scoring::CUT;
pub use person::{Scorer, Subject};
pub use predictions::{predict, score_part};
pub use readme::hub_readme;
pub use row::Side;
pub use scores::Scores;
pub use table::card_text;
