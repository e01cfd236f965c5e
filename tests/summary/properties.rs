//! What must hold for any record, however ragged.

use lowcast::summary::{TraceQuery, trace};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

/// Runs of one value and one step, with repeats, gaps and impossible values among them.
fn ragged() -> impl Strategy<Value = Vec<Reading>> {
    let step_s =
        prop_oneof![1 => 0..90_i64, 6 => 290..310_i64, 2 => 880..1300_i64, 1 => 1300..20_000_i64];
    let mg_dl = prop_oneof![30 => 39..100_u16, 30 => 100..402_u16, 1 => 0..2000_u16];
    prop::collection::vec((1..12_usize, step_s, mg_dl), 1..120).prop_map(|runs| {
        let steps =
            runs.into_iter().flat_map(|(count, step_s, mg_dl)| vec![(step_s, mg_dl); count]);
        let mut second = 0;
        let readings = steps.map(|(step_s, mg_dl)| {
            second += step_s;
            reading(second, mg_dl)
        });
        readings.collect()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 128,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn figures_are_numbers_within_their_bounds(readings in ragged()) {
        let Summary { current, profile, .. } = whole(readings);
        let ranges = current.ranges;
        assert_near(ranges.very_low + ranges.low + ranges.in_range + ranges.high + ranges.very_high, 100.0);
        prop_assert!(current.tight_range <= ranges.in_range);
        prop_assert!(current.coverage > 0.0 && current.coverage <= 100.0);
        let sizes = [current.mean, current.sd, current.cv, current.lbgi, current.hbgi];
        prop_assert!(sizes.iter().all(|size| size.is_finite() && size.is_sign_positive()));
        prop_assert!(current.mage.is_none_or(|mage| mage > current.sd));
        prop_assert!(profile.iter().all(|at| [at.p5, at.p25, at.p50, at.p75, at.p95].is_sorted()));
    }

    #[test]
    fn the_days_one_by_one_add_up_to_the_whole(readings in ragged()) {
        let record = record(readings);
        let all = summarize(&record, Period::Whole).unwrap();
        let (mut episodes, mut very_low, mut hours) = (Vec::new(), 0, 0.0);
        for day in &all.calendar {
            let one = summarize(&record, Period::Dates { first: day.date, last: day.date }).unwrap();
            prop_assert_eq!(&one.calendar[0], day);
            episodes.extend(one.episode_list);
            very_low += one.current.episodes.very_low.total;
            hours += one.current.covered_hours;
        }
        prop_assert_eq!(episodes, all.episode_list);
        prop_assert_eq!(very_low, all.current.episodes.very_low.total);
        assert_near(hours, all.current.covered_hours);
    }

    #[test]
    fn a_thinned_trace_keeps_order_and_extremes(readings in ragged(), points in 2..200_usize) {
        let view = trace(&record(readings.clone()), TraceQuery::new(i64::MIN, i64::MAX, points)).unwrap();
        let values = || readings.iter().map(|reading| &reading.mg_dl);
        prop_assert!(view.mg_dl.len() <= points && view.elapsed_s.is_sorted());
        prop_assert_eq!(view.mg_dl.iter().min(), values().min());
        prop_assert_eq!(view.mg_dl.iter().max(), values().max());
    }
}
