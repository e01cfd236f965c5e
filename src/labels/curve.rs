//! What the curve forecasts: the glucose to come.

use crate::Reading;
use crate::moment::MINUTE;
use crate::record::MAX_STEP_S;

/// How far ahead the curve's points lie. Model files rely on these and on their order.
pub const CURVE_MINUTES: [u16; 6] = [15, 30, 45, 60, 90, 120];
/// The band's lower edge, the median and the band's upper edge.
pub const CURVE_PERCENTILES: [u8; 3] = [10, 50, 90];
/// The curve's name among a card's tasks.
pub const CURVE_TASK: &str = "curve";

/// Glucose so long after the reading at `index`, on the line between the readings on either side.
/// `None` in a gap and after the record's end.
pub fn glucose_later(readings: &[Reading], index: usize, minutes: u16) -> Option<f32> {
    let second = readings[index].time.elapsed_s() + i64::from(minutes) * MINUTE;
    let next = index + readings[index..].partition_point(|r| r.time.elapsed_s() < second);
    let (before, after) = (readings[next.checked_sub(1)?], *readings.get(next)?);
    let is_joined = after.time.elapsed_s() - before.time.elapsed_s() <= MAX_STEP_S;
    is_joined.then(|| before.towards(after, second))
}
