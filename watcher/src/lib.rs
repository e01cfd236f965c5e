//! The alarm that stays awake. [`Watcher`] turns the crate's effects into requests, lines and stored
//! state, with no socket and no clock of its own; [`run`] carries those, each on a thread, so that
//! nothing that hangs can delay an alert.
//!
//! This library serves the `lowcast` command. It is no part of the stable interface.

mod budget;
mod carer;
mod console;
pub mod drill;
mod greeting;
pub mod household;
mod life_sign;
mod lines;
pub mod notify;
mod person;
pub mod plan;
mod run;
pub mod service;
pub mod site;
pub mod store;
pub mod talk;
mod watcher;
pub mod web;

pub use run::run;
pub use watcher::{Farewell, Input, Output, Ticket, Watcher};

use sha2::{Digest, Sha256};

/// Names a thing, and gives away nothing of it.
fn digest(text: impl AsRef<[u8]>) -> [u8; 32] {
    Sha256::digest(text).into()
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn short_digest(text: impl AsRef<[u8]>) -> String {
    hex(&digest(text)[..8])
}
