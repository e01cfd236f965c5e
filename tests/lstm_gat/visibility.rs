use lowcast::internal::nets::gat::Visibility;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;

#[test]
fn graphs_equal_those_of_ts2vg() {
    #[derive(Deserialize)]
    struct Graph {
        visibility: Visibility,
        series: Vec<f32>,
        edges: Vec<(usize, usize, f32)>,
    }
    for Graph { visibility, series, edges } in crate::fixture("graphs") {
        let ours = visibility.edges(&series);
        assert_eq!(ours.len(), edges.len(), "{visibility:?} {series:?}");
        for (edge, (earlier, later, distance)) in ours.into_iter().zip(edges) {
            assert_eq!((edge.earlier, edge.later), (earlier, later), "{visibility:?} {series:?}");
            assert!((edge.distance - distance).abs() < 1e-3, "{edge:?} against {distance}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn edges_follow_the_definitions(values in prop::collection::vec(95..105_i32, 2..25)) {
        let series: Vec<f32> = values.iter().map(|&value| value as f32).collect();
        for visibility in [Visibility::Natural, Visibility::Horizontal] {
            let is_under = |a: usize, b: usize, c: usize| match visibility {
                Visibility::Natural => (values[c] - values[b]) * ((b - a) as i32) < (values[a] - values[b]) * (b - c) as i32,
                Visibility::Horizontal => values[c] < values[a].min(values[b]),
            };
            let pairs = (0..values.len()).flat_map(|a| (a + 1..values.len()).map(move |b| (a, b)));
            let expected: Vec<_> = pairs.filter(|&(a, b)| (a + 1..b).all(|c| is_under(a, b, c))).collect();
            let found: Vec<_> = visibility.edges(&series).iter().map(|edge| (edge.earlier, edge.later)).collect();
            prop_assert_eq!(found, expected);
        }
    }
}
