//! A value at a time whose date order is settled.

use crate::import::cells::stamp::Clock;
use crate::import::sheets::Origin;

#[derive(Clone, Copy, Debug)]
pub struct Point<T> {
    /// Seconds since 1970 on `clock`.
    pub written_s: i64,
    pub clock: Clock,
    pub origin: Origin,
    pub value: T,
}

impl<T> Point<T> {
    /// Unix time, or else the wall clock: near enough to find neighbours by.
    pub fn rough_s(&self) -> i64 {
        self.written_s - i64::from(self.clock.offset_s().unwrap_or(0))
    }
}
