use jiff::civil::date;
use lowcast::ErrorKind;
use lowcast::summary::DifferenceVerdict::{Higher, Lower, TooLittle, Unclear};
use lowcast::summary::{BeforeAndAfter, Change, TargetSet, compare};

use crate::*;

/// Days from 1 January, from glucose by day and hour.
fn days(count: i64, mg_dl: impl Fn(i64, i64) -> i64) -> Record {
    let at = |step: i64| reading(step * 900, mg_dl(step / 96, step % 96 / 4) as u16);
    record((0..count * 96).map(at).collect())
}

fn on_the_15th(record: &Record) -> BeforeAndAfter {
    compare(record, Change::new(date(2024, 1, 15), 14), TargetSet::Adults).unwrap()
}

/// Alternate days are 10 mg/dL over and under 130, and `step` higher from 15 January.
fn stepped(count: i64, step: i64) -> Record {
    days(count, |day, _| 120 + 20 * (day % 2) + if day >= 14 { step } else { 0 })
}

#[test]
fn the_interval_can_be_worked_out_on_paper() {
    let mean = on_the_15th(&stepped(28, 12)).figures.mean;
    assert_eq!((mean.before, mean.after, mean.verdict), (Some(130.0), Some(142.0), Higher));
    // t at 26 degrees of freedom, and two means of 14 days with a variance of 1400 / 13.
    let reach = 2.055_529_4 * (1.4_f64 * 2.0 * 100.0 / 13.0).sqrt();
    assert_near(mean.interval.unwrap()[0], 12.0 - reach);
    assert_near(mean.interval.unwrap()[1], 12.0 + reach);
    assert_eq!(on_the_15th(&stepped(28, -12)).figures.mean.verdict, Lower);
}

#[test]
fn a_small_difference_says_how_many_more_days_would_tell() {
    let judged = |step| {
        let mean = on_the_15th(&stepped(28, step)).figures.mean;
        (mean.verdict, mean.more_days)
    };
    // 14 × (9.54 / 6)² is 35.4 days.
    assert_eq!([6, 1, 0].map(judged), [(Unclear, Some(22)), (Unclear, None), (Unclear, None)]);
}

#[test]
fn under_five_days_are_too_little() {
    for (count, more_days, after) in [(17, 2, true), (14, 5, false)] {
        let mean = on_the_15th(&stepped(count, 50)).figures.mean;
        assert_eq!(
            (mean.verdict, mean.interval, mean.more_days),
            (TooLittle, None, Some(more_days))
        );
        assert_eq!(mean.after.is_some(), after);
    }
}

#[test]
fn nights_are_judged_apart_from_days() {
    let found = on_the_15th(&days(28, |day, hour| if day < 14 && hour < 3 { 60 } else { 120 }));
    assert_eq!((found.night.under_70.before, found.night.under_70.verdict), (Some(50.0), Lower));
    assert_eq!((found.day.under_70.verdict, found.figures.in_range.verdict), (Unclear, Higher));
}

#[test]
fn a_person_whose_fortnights_always_differ_needs_a_larger_difference() {
    let wandering = |count| days(count, |day, _| 120 + 20 * (day % 2) + 10 * (day / 14 % 2));
    assert_eq!(on_the_15th(&wandering(28)).figures.mean.verdict, Higher);
    assert_eq!(on_the_15th(&wandering(200)).figures.mean.verdict, Unclear);
    assert_eq!(on_the_15th(&stepped(200, 10)).figures.mean.verdict, Higher);
}

#[test]
fn each_side_has_the_summarys_figures() {
    let record = lowcast::sample::record(3, 40, Moment::new(START + 35 * DAY, 0));
    let found = on_the_15th(&record);
    let Summary { current, previous, profile, .. } = summarize(&record, january(15, 28)).unwrap();
    assert_near(found.figures.mean.before.unwrap(), previous.unwrap().mean);
    assert_near(found.figures.in_range.after.unwrap(), current.ranges.in_range);
    assert_near(found.figures.under_70.after.unwrap(), current.targets.below_range.value);
    assert_eq!(found.after.profile, profile);
}

#[test]
fn a_date_far_from_the_record_and_an_impossible_length_are_refused() {
    let refusal = |at, days| {
        compare(&stepped(28, 0), Change::new(at, days), TargetSet::Adults).unwrap_err().kind()
    };
    for at in [date(2025, 1, 1), jiff::civil::Date::MAX, jiff::civil::Date::MIN] {
        assert_eq!(refusal(at, 14), ErrorKind::NoReadings);
    }
    for days in [0, 366, u32::MAX] {
        assert_eq!(refusal(date(2024, 1, 15), days), ErrorKind::InvalidSetting);
    }
}
