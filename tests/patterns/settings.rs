use lowcast::ErrorKind;
use lowcast::patterns::{PatternFeature, PatternOutcome, TreeNode, find};

use crate::{found, made_up, options, paper};

fn depth(nodes: &[TreeNode], index: usize) -> u32 {
    nodes[index]
        .split
        .map_or(0, |split| 1 + depth(nodes, split.left).max(depth(nodes, split.right)))
}

#[test]
fn depth_share_and_impurity_bound_the_trees_and_patterns() {
    for (max_depth, min_share, max_impurity) in [(5, 0.1, 0.3), (2, 0.02, 0.5), (9, 0.04, 0.0)] {
        let options = options(|it| {
            (it.max_depth, it.min_share, it.max_impurity) = (max_depth, min_share, max_impurity);
        });
        let found = find(&made_up(), &options).unwrap();
        for tree in &found.trees {
            assert!((1..=max_depth).contains(&depth(&tree.nodes, 0)));
            let fewest = min_share * tree.nodes[0].samples as f64;
            assert!(tree.nodes.iter().all(|node| node.samples as f64 >= fewest));
        }
        assert!(!found.patterns.is_empty());
        for pattern in &found.patterns {
            assert!(pattern.impurity <= max_impurity && pattern.positives > pattern.negatives);
        }
    }
}

#[test]
fn each_of_the_22_features_can_be_the_only_one_left_on() {
    assert_eq!(PatternFeature::ALL.len(), 22);
    let record = made_up();
    for (index, &feature) in PatternFeature::ALL.iter().enumerate() {
        assert_eq!(feature as usize, index);
        let mut options = options(|options| options.without = PatternFeature::ALL.to_vec());
        options.without.remove(index);
        let trees = find(&record, &options).unwrap().trees;
        let splits: Vec<_> =
            trees.iter().flat_map(|it| &it.nodes).flat_map(|it| it.split).collect();
        assert!(!splits.is_empty() && splits.iter().all(|split| split.feature == feature));
    }
}

#[test]
fn settings_out_of_range_are_refused_by_name() {
    for (options, name) in [
        (options(|options| options.max_depth = 0), "depth"),
        (options(|options| options.max_depth = 11), "depth"),
        (options(|options| options.min_share = 10.0), "share"),
        (options(|options| options.max_impurity = f64::NAN), "impurity"),
        (options(|options| options.without = PatternFeature::ALL.to_vec()), "feature"),
    ] {
        let error = find(&made_up(), &options).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidSetting);
        assert!(error.to_string().contains(name), "{error}");
    }
}

#[test]
fn a_pattern_too_rare_for_the_impurity_limit_is_kept_apart_once_confirmed() {
    // The sample's night lows follow its large dinners, which are a twentieth of its blocks.
    let found = found(&made_up());
    assert!(found.patterns.iter().all(|pattern| pattern.outcome != PatternOutcome::Low));
    let low = &found.weaker_patterns[0];
    assert!(low.outcome == PatternOutcome::Low && low.confirmed && low.impurity > 0.3);
}

#[test]
fn the_papers_method_confirms_nothing() {
    let patterns = find(&made_up(), &paper()).unwrap().patterns;
    assert!(!patterns.is_empty());
    for pattern in patterns {
        assert!(!pattern.confirmed && pattern.check.is_none());
        assert!(pattern.samples > pattern.support.blocks, "the paper counts readings");
    }
}
