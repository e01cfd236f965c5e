use lowcast::ErrorKind;
use lowcast::summary::{TargetSet, summarize_against};

use crate::*;

/// A hundred readings, on both sides of each limit.
fn against(set: TargetSet) -> lowcast::Result<Summary> {
    let values = [(1, 53), (2, 62), (3, 63), (50, 140), (20, 141), (16, 250), (8, 251)];
    summarize_against(&record(five_minutes(&values)), Period::Whole, set)
}

#[test]
fn each_set_has_the_consensus_limits_and_leaves_the_other_figures_alone() {
    let own = TargetSet::Own { low_mg_dl: 64, high_mg_dl: 141 };
    for (set, expected) in [
        (TargetSet::Adults, "1/1 no, 6/4 no, 70/70 no, 24/25 yes, 8/5 no"),
        (TargetSet::Older, "-, 6/1 no, 70/50 yes, 24/50 yes, 8/10 yes"),
        (TargetSet::Pregnancy, "1/1 no, 3/4 yes, 53/70 no, 44/25 no, -"),
        (own, "1/1 no, -, -, -, -"),
    ] {
        let Summary { current, calendar, .. } = against(set).unwrap();
        let it = current.chosen_targets;
        let targets = [it.very_low, it.below_range, it.in_range, it.above_range, it.very_high];
        let verdicts = targets.map(|target| match target {
            Some(it) => format!("{}/{} {}", it.value, it.limit, if it.met { "yes" } else { "no" }),
            None => "-".into(),
        });
        assert_eq!(verdicts.join(", "), expected);
        assert_eq!(calendar[0].chosen_ranges, it.ranges);
        assert_eq!((current.ranges.in_range, current.targets.below_range.value), (70.0, 6.0));
    }
    assert_eq!(against(own).unwrap().current.chosen_targets.ranges.low, 5.0);
}

#[test]
fn ones_own_range_must_run_upwards_between_the_very_low_and_the_very_high() {
    for (low_mg_dl, high_mg_dl) in [(54, 180), (70, 251), (120, 120), (180, 70)] {
        let error = against(TargetSet::Own { low_mg_dl, high_mg_dl }).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidSetting);
    }
    assert!(against(TargetSet::Own { low_mg_dl: 55, high_mg_dl: 250 }).is_ok());
}
