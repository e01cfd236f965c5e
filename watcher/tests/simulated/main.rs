//! The watcher on simulated time, with a site and notifiers in memory.

mod adding;
mod answers;
mod budget;
mod cases;
mod faults;
mod household;
#[path = "../../../tests/live/nightscout.rs"]
mod nightscout;
mod services;
#[path = "../../../tests/support/shared.rs"]
mod shared;
mod simulation;
mod world;

const MINUTE: i64 = 60;
const HOUR: i64 = 3600;
/// 01:00 UTC on Tuesday 10 March 2026.
const START_S: i64 = 1_773_104_400;
