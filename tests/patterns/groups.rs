use lowcast::Record;
use lowcast::patterns::PatternReportOptions;

use crate::{found, readings};

/// So many weeks from a Monday, with a low at 09:00 on the days picked.
fn mornings(weeks: u32, is_low: impl Fn(u32) -> bool) -> Record {
    let mg_dl = |hour: f64| match is_low(hour as u32 / 24) && (9.0..9.25).contains(&(hour % 24.0)) {
        true => 65,
        false => 110 + (hour as u16 / 24 % 5) * 10,
    };
    Record::new(readings(0.0, f64::from(weeks * 168) - 0.25, mg_dl), vec![], vec![])
}

fn said(record: &Record) -> Vec<String> {
    found(record).text(&PatternReportOptions::default()).weekends.findings
}

#[test]
fn weekday_mornings_are_held_against_weekend_ones() {
    assert_eq!(
        said(&mornings(10, |day| day % 7 < 4 || day == 6))[0],
        "A low came on 40 of 50 weekday mornings, and 1 of 20 weekend ones. That is more than your \
         usual swing."
    );
    assert_eq!(
        said(&mornings(10, |day| day % 7 < 2 || day % 14 == 6)),
        ["A low came on 20 of 50 weekday mornings, and 5 of 20 weekend ones. That is the largest \
          difference in lows, and it could be chance."]
    );
}

#[test]
fn two_weekends_are_too_few_and_like_days_are_called_alike() {
    assert!(said(&mornings(2, |day| day % 7 < 5))[0].starts_with("Too little data"));
    assert!(said(&mornings(10, |_| false))[0].starts_with("Nothing differs"));
}

#[test]
fn night_dips_are_never_just_absent() {
    let dips = |record: Record| found(&record).text(&PatternReportOptions::default()).dips.unwrap();
    assert!(dips(mornings(1, |_| false)).ends_with("none found in 7 nights."));
    assert!(
        dips(Record::new(readings(8.0, 50.0, |_| 120), vec![], vec![]))
            .contains("could not be checked")
    );
}
