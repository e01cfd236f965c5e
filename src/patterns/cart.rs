//! CART with the Gini criterion, grown as scikit-learn's `DecisionTreeClassifier` grows it. Where
//! two splits are equally good, scikit-learn picks at random and this takes the earlier feature.

use super::feature::PatternFeature;
use super::findings::{FeatureImportance, TreeNode, TreeSplit};
use super::options::PatternOptions;
use super::samples::{Sample, Samples};
use super::stats::ascending;

/// Values closer than this are one value, as in scikit-learn.
const SMALLEST_STEP: f64 = 1e-7;

/// The samples by feature, sorted once for all the trees and folds.
pub(super) struct Columns(Vec<Column>);

struct Column {
    feature: PatternFeature,
    values: Vec<f64>,
    order: Vec<usize>,
}

impl Columns {
    pub fn of(samples: &Samples) -> Self {
        let column = |&feature| {
            let values: Vec<f64> = samples.rows.iter().map(|row| row.value(feature)).collect();
            Column { feature, order: ascending(&values), values }
        };
        Self(samples.features.iter().map(column).collect())
    }

    /// Grows a tree on the rows that are `chosen`; `labels` and `chosen` have an entry a row.
    pub fn grow(
        &self,
        labels: &[bool],
        chosen: &[bool],
        options: &PatternOptions,
    ) -> Vec<TreeNode> {
        let orders: Vec<_> =
            self.0.iter().map(|column| select(&column.order, chosen, true)).collect();
        let min_leaf = ((options.min_share * orders[0].len() as f64).ceil() as usize).max(1);
        let mut grower = Grower { columns: &self.0, labels, min_leaf, nodes: Vec::new() };
        grower.grow(orders, options.max_depth);
        grower.nodes
    }
}

fn select(rows: &[usize], flags: &[bool], wanted: bool) -> Vec<usize> {
    let mut selected = Vec::with_capacity(rows.len());
    selected.extend(rows.iter().filter(|&&row| flags[row] == wanted));
    selected
}

struct Grower<'a> {
    columns: &'a [Column],
    labels: &'a [bool],
    min_leaf: usize,
    nodes: Vec<TreeNode>,
}

impl Grower<'_> {
    /// `orders` holds the node's rows once for each column, in that column's order.
    fn grow(&mut self, orders: Vec<Vec<usize>>, depth_left: u32) -> usize {
        let samples = orders[0].len();
        let positives = orders[0].iter().filter(|&&row| self.labels[row]).count();
        let index = self.nodes.len();
        let impurity = gini(samples, positives);
        self.nodes.push(TreeNode { samples, positives, impurity, split: None });
        if depth_left > 0
            && impurity > 0.0
            && let Some((column, threshold)) = self.best_split(&orders, positives)
        {
            let Column { feature, values, .. } = &self.columns[column];
            let goes_left: Vec<bool> = values.iter().map(|&value| value <= threshold).collect();
            let [left, right] = [true, false].map(|side| {
                let orders = orders.iter().map(|rows| select(rows, &goes_left, side)).collect();
                self.grow(orders, depth_left - 1)
            });
            self.nodes[index].split = Some(TreeSplit { feature: *feature, threshold, left, right });
        }
        index
    }

    fn best_split(&self, orders: &[Vec<usize>], positives: usize) -> Option<(usize, f64)> {
        let (mut best, mut lowest) = (None, f64::INFINITY);
        for (column, rows) in orders.iter().enumerate() {
            let values = &self.columns[column].values;
            let mut left_positives = 0;
            for left in 1..=rows.len().saturating_sub(self.min_leaf) {
                left_positives += usize::from(self.labels[rows[left - 1]]);
                let (below, above) = (values[rows[left - 1]], values[rows[left]]);
                if left < self.min_leaf || above <= below + SMALLEST_STEP {
                    continue;
                }
                let impurity = total_gini(left, left_positives)
                    + total_gini(rows.len() - left, positives - left_positives);
                if impurity < lowest {
                    (best, lowest) = (Some((column, below / 2.0 + above / 2.0)), impurity);
                }
            }
        }
        best
    }
}

/// A node's impurity times its samples.
fn total_gini(samples: usize, positives: usize) -> f64 {
    2.0 * positives as f64 * (samples - positives) as f64 / samples.max(1) as f64
}

fn gini(samples: usize, positives: usize) -> f64 {
    total_gini(samples, positives) / samples.max(1) as f64
}

impl TreeNode {
    /// The share of its samples that the outcome followed.
    pub(crate) fn rate(&self) -> f64 {
        self.positives as f64 / self.samples.max(1) as f64
    }
}

pub(super) fn leaf_of<'a>(nodes: &'a [TreeNode], sample: &Sample) -> &'a TreeNode {
    let mut node = &nodes[0];
    while let Some(TreeSplit { feature, threshold, left, right }) = node.split {
        node = &nodes[if sample.value(feature) <= threshold { left } else { right }];
    }
    node
}

pub(super) fn importances(nodes: &[TreeNode]) -> Vec<FeatureImportance> {
    let total = |node: &TreeNode| total_gini(node.samples, node.positives);
    let mut falls = vec![0.0; PatternFeature::ALL.len()];
    for node in nodes {
        if let Some(split) = node.split {
            falls[split.feature as usize] +=
                total(node) - total(&nodes[split.left]) - total(&nodes[split.right]);
        }
    }
    let whole: f64 = falls.iter().sum();
    let used = ascending(&falls).into_iter().rev().filter(|&index| falls[index] > SMALLEST_STEP);
    used.map(|index| FeatureImportance {
        feature: PatternFeature::ALL[index],
        importance: falls[index] / whole,
    })
    .collect()
}
