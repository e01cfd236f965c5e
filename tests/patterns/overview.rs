use lowcast::glucose::Unit;
use lowcast::patterns::{Fact, Picture};
use lowcast::report::{OverviewOptions, overview};
use lowcast::summary::TargetSet;
use lowcast::{Language, Record};

use crate::readings;

/// Four weeks, from glucose by day and hour; the last two are the period.
fn month(glucose: impl Fn(u32, f64) -> u16) -> Record {
    Record::new(
        readings(0.0, 671.75, |hour| glucose(hour as u32 / 24, hour % 24.0)),
        vec![],
        vec![],
    )
}

fn said(record: &Record, change: impl FnOnce(&mut OverviewOptions)) -> Vec<String> {
    let mut options = OverviewOptions::default();
    change(&mut options);
    let findings = overview(record, &options).unwrap().findings;
    findings.into_iter().map(|finding| finding.sentence.replace('\u{a0}', " ")).collect()
}

fn night_lows_and_high_days() -> Record {
    month(|day, hour| match (day, hour) {
        (20 | 24, 1.0..4.0) | (_, 2.0..2.5) => 50,
        (_, 10.0..18.0) => 200,
        _ => 120,
    })
}

#[test]
fn lows_come_first_then_their_time_then_highs() {
    // 12 hours of 336, after 7.
    let expected = [
        "You were under 54 mg/dL for 3.6% of the time, about 51 minutes a day. The target is under \
         1%; the period before had 2.1%. You had 2 lows of over 2 hours, all at night.",
        "You were under 70 mg/dL between 01:00 and 04:00 on 14 of 14 nights. Lows keep coming at \
         that time.",
        "You were over 180 mg/dL for 33.3% of the time, about 8 hours a day. The target is under \
         25%; the period before had 33.3%.",
    ];
    let record = night_lows_and_high_days();
    assert_eq!(said(&record, |_| ()), expected);
    let window = &overview(&record, &OverviewOptions::default()).unwrap().findings[1];
    let Picture::Hours { percent, .. } = &window.picture else { panic!("{window:?}") };
    assert_eq!(percent[..3], [0.0, 100.0 * 2.0 / 14.0, 100.0]);
    assert_eq!(window.evidence.days.len(), 14);
}

#[test]
fn they_follow_the_language_the_unit_and_the_targets() {
    let said = said(&night_lows_and_high_days(), |options| {
        (options.language, options.unit) = (Language::Spanish, Unit::MmolL);
        options.targets = TargetSet::Older;
    });
    assert!(said[0].starts_with("Estuviste por debajo de 3,0 mmol/L el 3,6 %"), "{said:?}");
    assert_eq!(said.len(), 2, "a third of the time high is within that set's target");
}

#[test]
fn what_improved_is_said_unless_it_came_with_more_lows() {
    let fewer_lows = month(|day, hour| if day < 14 && hour < 2.0 { 60 } else { 120 });
    let better = "Better than the period before: time under 70 mg/dL fell from 8.3% to 0%.";
    assert_eq!(said(&fewer_lows, |_| ()), [better]);
    let highs_for_lows = month(|day, hour| match (day, hour) {
        (..14, 8.0..20.0) => 200,
        (14.., 8.0..9.0) => 60,
        _ => 120,
    });
    assert!(said(&highs_for_lows, |_| ()).iter().all(|sentence| !sentence.contains("Better")));
}

#[test]
fn one_severe_low_comes_before_the_good_news() {
    let record =
        month(|day, hour| if day == 20 && (15.0..15.5).contains(&hour) { 45 } else { 120 });
    let findings = overview(&record, &OverviewOptions::default()).unwrap().findings;
    assert_eq!(findings[0].sentence, "You had one low under 54\u{a0}mg/dL.");
    assert_eq!(findings[0].evidence.days, ["2024-01-21"]);
    assert!(
        matches!(&findings[0].picture, Picture::Days { lows } if lows.len() == 14 && lows[6] == 1)
    );
    assert!(matches!(findings[1].fact, Fact::OnTarget { .. }) && findings.len() == 2);
}

#[test]
fn ones_own_range_does_not_hide_lows() {
    let record = month(|_, hour| if hour < 2.0 { 65 } else { 120 });
    let own = TargetSet::Own { low_mg_dl: 60, high_mg_dl: 160 };
    assert!(
        said(&record, |it| it.targets = own)[0].starts_with("You were under 70 mg/dL for 8.3%")
    );
}

#[test]
fn a_few_hours_give_no_finding() {
    assert!(said(&Record::new(readings(0.0, 10.0, |_| 50), vec![], vec![]), |_| ()).is_empty());
}

#[test]
fn where_the_periods_lows_share_no_time_the_records_is_given() {
    let record = month(|day, hour| match (day, hour) {
        (..14, 2.0..2.25) => 65,
        (20, 15.0..15.5) => 45,
        _ => 120,
    });
    let when = &said(&record, |_| ())[1];
    assert!(when.contains("between 01:00 and 04:00 on 14 of 28 nights"), "{when}");
    assert!(
        when.starts_with("Over your whole record: ") && when.ends_with("may be chance."),
        "{when}"
    );
}

#[test]
fn a_gain_within_the_usual_swing_is_not_called_better() {
    // Time in range rises by 14 points, but whole days are high or not.
    let record =
        month(|day, _| if [1, 4, 6, 9, 12, 16, 21, 25].contains(&day) { 200 } else { 120 });
    assert!(said(&record, |_| ()).iter().all(|sentence| !sentence.contains("Better")));
}
