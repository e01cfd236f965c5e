use jiff::civil::date;
use lowcast::{ErrorKind, Language};

use crate::*;

/// Each date of January from the first holds one value: 100, 101 and so on.
fn days(count: u16) -> Vec<Reading> {
    five_minutes(&(0..count).map(|day| (288, 100 + day)).collect::<Vec<_>>())
}

#[test]
fn the_last_14_days_stand_beside_the_14_before() {
    let Summary { current, previous, calendar, .. } = over(days(30), Period::default());
    let previous = previous.unwrap();
    assert_eq!((current.first_date, current.last_date), (date(2024, 1, 17), date(2024, 1, 30)));
    assert_eq!((previous.first_date, previous.last_date), (date(2024, 1, 3), date(2024, 1, 16)));
    assert_eq!((current.mean, previous.mean), (122.5, 108.5));
    assert_eq!((current.coverage, current.readings), (100.0, 14 * 288));
    assert_eq!((calendar.len(), calendar[0].mean), (14, 116.0));
}

#[test]
fn a_period_is_cut_to_the_record() {
    let summary = over(days(5), Period::Last { days: u32::MAX });
    assert_eq!((summary.current.days, summary.previous), (5, None));
    assert_eq!(over(days(16), Period::default()).previous.unwrap().days, 2);
}

#[test]
fn missing_time_at_a_periods_edges_counts_against_coverage() {
    let mut readings = days(3);
    readings.retain(|at| !(DAY..DAY + 6 * HOUR).contains(&(at.time.elapsed_s() - START)));
    readings.retain(|at| !(2 * DAY - 6 * HOUR..2 * DAY).contains(&(at.time.elapsed_s() - START)));
    assert_near(over(readings, january(2, 2)).current.coverage, 50.0);
}

#[test]
fn a_bad_period_names_its_cause_in_both_languages() {
    let failure = |readings, period| summarize(&record(readings), period).unwrap_err();
    let outside = failure(days(3), january(20, 25));
    assert_eq!(outside.kind(), ErrorKind::NoReadings);
    assert!(outside.to_string().contains("2024-01-01 to 2024-01-03"));
    assert!(outside.message(Language::Spanish).contains("2024-01-01 al 2024-01-03"));
    assert_eq!(failure(days(3), january(3, 1)).kind(), ErrorKind::InvalidSetting);
    assert_eq!(failure(days(3), Period::Last { days: 0 }).kind(), ErrorKind::InvalidSetting);
    assert_eq!(failure(vec![], Period::Whole).kind(), ErrorKind::NoReadings);
}

/// Three days of readings, with the clock changed by `shift_s` at `change_s`.
fn with_clock_change(change_s: i64, shift_s: i32) -> Vec<Reading> {
    let at = |second| Moment::new(START + second, if second < change_s { 0 } else { shift_s });
    (0..3 * 288).map(|index| Reading { time: at(index * 300), mg_dl: 100 }).collect()
}

#[test]
fn a_day_with_a_clock_change_is_as_long_as_it_really_was() {
    for (shift_s, hours) in [(-3600, 25.0), (3600, 23.0)] {
        let summary = over(with_clock_change(DAY + 2 * HOUR, shift_s), january(2, 2));
        assert_eq!((summary.calendar[0].covered_hours, summary.current.coverage), (hours, 100.0));
        assert_eq!(summary.record.clock[1].offset_s, shift_s);
    }
}

#[test]
fn a_clock_set_back_over_midnight_keeps_each_reading_on_its_date() {
    let readings = with_clock_change(DAY + 2 * HOUR, -6 * 3600);
    let hours: Vec<_> =
        whole(readings.clone()).calendar.iter().map(|day| day.covered_hours).collect();
    assert_eq!(hours, [28.0, 26.0, 18.0]);
    let first = over(readings, january(1, 1)).current;
    assert_eq!((first.covered_hours, first.coverage), (28.0, 100.0));
}

#[test]
fn the_latest_days_pass_over_a_break_in_wear_and_a_mistyped_date() {
    let last_date = |readings| over(readings, Period::Latest { days: 14 }).current.last_date;
    let then = |day, count| [days(20), runs(day * DAY, 300, &[(count, 100)])].concat();
    assert_eq!(last_date(days(20)), date(2024, 1, 20));
    assert_eq!(last_date(then(21, 1)), date(2024, 1, 22));
    assert_eq!(last_date(then(50, 2 * 288)), date(2024, 1, 20));
    assert_eq!(last_date(then(50, 4 * 288)), date(2024, 2, 23));
    assert_eq!(last_date(then(3650, 1)), date(2024, 1, 20));
    assert_eq!(last_date([days(2), vec![reading(3650 * DAY, 100)]].concat()), date(2024, 1, 2));
    assert_eq!(last_date(five_minutes(&[(3, 100)])), date(2024, 1, 1));
}

#[test]
fn a_long_period_is_given_month_by_month() {
    let readings = five_minutes(&[(31 * 288, 100), (29 * 288 - 6, 200), (6, 60), (288, 150)]);
    let months = whole(readings.clone()).months;
    let figures = months.iter().map(|it| (it.month.month(), it.enough, it.percentiles[2], it.lows));
    assert_eq!(Vec::from_iter(figures), [(1, true, 100, 0), (2, true, 200, 1), (3, false, 150, 0)]);
    assert_eq!((months[0].chosen_ranges.in_range, months[1].covered_hours), (100.0, 29.0 * 24.0));
    assert!(over(readings, Period::Last { days: 59 }).months.is_empty());
}
