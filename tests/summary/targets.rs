use lowcast::ErrorKind;
use lowcast::glucose::{MG_DL_PER_MMOL_L, mg_dl_of};
use lowcast::import::{ImportOptions, Importer};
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

/// Each tenth of a mmol/L from 2.2 to 22.2, once.
const TENTHS: std::ops::RangeInclusive<u16> = 22..=222;

fn counted_in_tenths(low: u16, high: u16) -> [f64; 5] {
    let share = |from, to| 100.0 * f64::from(to + 1 - from) / TENTHS.len() as f64;
    [(22, 29), (30, low - 1), (low, high), (high + 1, 139), (140, 222)].map(|(a, b)| share(a, b))
}

#[test]
fn a_file_in_mmol_is_counted_as_it_reads_at_every_limit() {
    let mut table = String::from("time,glucose (mmol/L)\n");
    let mut stored = Vec::new();
    for (tenths, step) in TENTHS.zip(0..) {
        let mmol_l = f64::from(tenths) / 10.0;
        stored.push(reading(step * 300, (mmol_l * MG_DL_PER_MMOL_L).round() as u16));
        table += &format!("{},{mmol_l:.1}\n", stored[step as usize].time);
    }
    let mut importer = Importer::new(ImportOptions::default());
    importer.add("tenths.csv", std::io::Cursor::new(table)).unwrap();
    let imported = importer.finish().unwrap().record;
    assert_eq!(imported.readings()[78 - 22].mg_dl, 140);

    let mut sets = vec![
        (TargetSet::Adults, 39, 100),
        (TargetSet::Older, 39, 100),
        (TargetSet::Pregnancy, 35, 78),
    ];
    sets.extend((31..139).map(|low| {
        let mg_dl = |tenths| mg_dl_of(f64::from(tenths) / 10.0).round() as u16;
        (TargetSet::Own { low_mg_dl: mg_dl(low), high_mg_dl: mg_dl(low + 1) }, low, low + 1)
    }));
    for record in [imported, record(stored)] {
        for &(set, low, high) in &sets {
            let figures = summarize_against(&record, Period::Whole, set).unwrap().current;
            let it = figures.chosen_targets.ranges;
            let shares = [it.very_low, it.low, it.in_range, it.high, it.very_high];
            shares
                .into_iter()
                .zip(counted_in_tenths(low, high))
                .for_each(|(a, b)| assert_near(a, b));
            assert_near(figures.tight_range, counted_in_tenths(39, 78)[2]);
        }
    }
}

#[test]
fn a_sensors_own_141_is_outside_the_tight_range() {
    let each_once = Vec::from_iter((101..=200).map(|mg_dl| (1, mg_dl)));
    assert_near(whole(five_minutes(&each_once)).current.tight_range, 40.0);
}
