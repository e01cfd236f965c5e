use lowcast::{Moment, Record};

use crate::{found, meal, readings};

/// Each night's glucose from 00:00, 02:00, 04:00, 05:30 and 06:30.
const NIGHTS: [[u16; 5]; 8] = [
    [120, 110, 100, 110, 120], // A dawn rise of just 20.
    [120, 110, 100, 110, 119],
    [100, 190, 190, 190, 190], // High, but it rose before dawn.
    [120, 69, 120, 160, 181],  // A rebound.
    [120, 60, 120, 160, 180],
    [120, 110, 100, 100, 200], // The rise follows breakfast at 06:00.
    [120, 110, 100, 150, 170], // The rise follows a snack at 04:00.
    [120, 110, 100, 150, 170], // Most of it is missing.
];

fn glucose(hour: f64) -> u16 {
    let part = [2.0, 4.0, 5.5, 6.5].iter().filter(|&&start| hour % 24.0 >= start).count();
    NIGHTS[hour as usize / 24][part]
}

#[test]
fn nights_are_counted_by_their_definitions() {
    let last_night = 7.0 * 24.0;
    let readings =
        [readings(0.0, last_night + 1.0, glucose), readings(last_night + 4.0, 190.0, glucose)];
    let meals = vec![meal(5.0 * 24.0 + 6.0), meal(6.0 * 24.0 + 4.0)];
    let nights = found(&Record::new(readings.concat(), meals, vec![])).nights;
    assert_eq!((nights.dawn_rise.nights, nights.dawn_rise.days), (4, vec!["2024-01-01".into()]));
    assert_eq!((nights.rebound.nights, nights.rebound.days), (2, vec!["2024-01-04".into()]));
    let others = nights.high_without_low;
    assert_eq!((others.nights, others.days), (5, vec!["2024-01-03".into()]));
}

#[test]
fn morning_is_by_the_clock_on_the_night_that_it_changes() {
    // At 01:00 the clock goes forward an hour, so 07:00 comes after six hours.
    let mut readings = readings(0.0, 30.0, |hour| if hour > 6.0 { 200 } else { 100 });
    for reading in &mut readings[4..] {
        reading.time = Moment::new(reading.time.elapsed_s(), 3600);
    }
    let nights = found(&Record::new(readings, vec![], vec![])).nights;
    assert_eq!((nights.dawn_rise.nights, nights.dawn_rise.days.len()), (2, 0));
    assert_eq!(nights.high_without_low.days, ["2024-01-02"]);
}
