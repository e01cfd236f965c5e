//! Reads patterns off a tree.

use super::findings::{PatternRule, TreeNode};
use super::options::{PatternMethod, PatternOptions};
use super::samples::Sample;

/// The nodes that make patterns: mostly positive, and within the impurity limit.
///
/// The paper takes leaves. By default a branch is taken as soon as it qualifies, since further
/// splits only lengthen the rules and thin their support; and it must beat the rest of the tree,
/// or someone who is high in nine blocks of ten would be told that everything leads to a high.
pub(super) fn pattern_nodes(nodes: &[TreeNode], options: &PatternOptions) -> Vec<usize> {
    let (mut found, mut pending) = (Vec::new(), vec![0]);
    while let Some(index) = pending.pop() {
        let node = &nodes[index];
        let stands_out = match options.method {
            PatternMethod::Paper => index > 0 && node.split.is_none(),
            PatternMethod::PastOnly => node.rate() > nodes[0].rate(),
        };
        if stands_out && is_pure_enough(node, options) {
            found.push(index);
        } else if let Some(split) = node.split {
            pending.extend([split.right, split.left]);
        }
    }
    found
}

pub(crate) fn is_pure_enough(node: &TreeNode, options: &PatternOptions) -> bool {
    node.rate() > 0.5 && node.impurity <= options.max_impurity
}

/// The node whose excess of positives is the largest in standard errors, whatever its impurity.
/// Lows are too rare for a tenth of anyone's blocks to be nearly all followed by one, yet a branch
/// that trebles their chance is worth knowing.
pub(super) fn most_telling(nodes: &[TreeNode]) -> Option<usize> {
    let root = &nodes[0];
    let excess = |node: &TreeNode| {
        let (inside, outside) = (node.samples as f64, (root.samples - node.samples) as f64);
        (node.rate() - root.rate()) * (inside / outside).sqrt()
    };
    let risky = (1..nodes.len()).filter(|&index| nodes[index].rate() > root.rate());
    risky.max_by(|&a, &b| excess(&nodes[a]).total_cmp(&excess(&nodes[b])))
}

/// The rules on the way from the root to a node, merged into one for each feature.
pub(crate) fn leading_to(nodes: &[TreeNode], target: usize) -> Vec<PatternRule> {
    let (mut rules, mut index) = (Vec::<PatternRule>::new(), 0);
    while let Some(split) = nodes[index].split.filter(|_| index != target) {
        let place = rules.iter().position(|rule| rule.feature == split.feature);
        let place = place.unwrap_or_else(|| {
            rules.push(PatternRule { feature: split.feature, above: None, at_most: None });
            rules.len() - 1
        });
        // Nodes are numbered depth first, and a deeper threshold is always the tighter.
        if target < split.right {
            (rules[place].at_most, index) = (Some(split.threshold), split.left);
        } else {
            (rules[place].above, index) = (Some(split.threshold), split.right);
        }
    }
    rules
}

pub(super) fn all_hold(rules: &[PatternRule], sample: &Sample) -> bool {
    rules.iter().all(|rule| {
        let value = sample.value(rule.feature);
        rule.above.is_none_or(|limit| value > limit)
            && rule.at_most.is_none_or(|limit| value <= limit)
    })
}

/// The rules that are left when each that rules out no further sample is dropped.
pub(super) fn without_implied(rules: &[PatternRule], samples: &[&Sample]) -> Vec<PatternRule> {
    let matching = |rules: &[PatternRule]| samples.iter().filter(|it| all_hold(rules, it)).count();
    let (mut kept, wanted) = (rules.to_vec(), matching(rules));
    for index in (0..rules.len()).rev() {
        let dropped = kept.remove(index);
        if matching(&kept) != wanted {
            kept.insert(index, dropped);
        }
    }
    kept
}
