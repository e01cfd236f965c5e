//! The `lowcast` command, run as a person or a researcher runs it.

mod adopt;
mod augment;
mod cache;
mod cohorts;
mod compare;
mod crossvalidate;
mod curve;
mod devices;
mod failures;
mod folder;
mod forecast;
mod frozen;
mod hub;
mod images;
mod logs;
mod long_tables;
mod metrics;
mod networks;
mod notes;
mod paper;
mod patterns;
mod readings;
mod real_data;
mod report;
mod score;
mod server;
#[path = "../../../tests/support/shared.rs"]
mod shared;
mod study;
mod synth;
mod train;
mod tune;
mod versions;
mod watch;

use folder::{Folder, in_repository, outcome, said};
