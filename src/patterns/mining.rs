//! From samples to trees and patterns.

use super::cart::{self, Columns};
use super::samples::{Sample, Samples};
use super::stats::ascending;
use super::{
    Pattern, PatternFeature, PatternMethod, PatternOptions, PatternOutcome, PatternTree, TreeNode,
    auc, confirm, rules,
};

/// A tree grown on fewer samples fits anything.
const FEWEST_SAMPLES: usize = 20;

#[derive(Default)]
pub(super) struct Mined {
    pub unseen_from: Option<i64>,
    pub trees: Vec<PatternTree>,
    pub patterns: Vec<Pattern>,
    pub weaker_patterns: Vec<Pattern>,
}

pub(super) fn distinct_days(days: &[i64]) -> Vec<i64> {
    let order = ascending(&days.iter().map(|&day| day as f64).collect::<Vec<_>>());
    let mut days: Vec<i64> = order.into_iter().map(|index| days[index]).collect();
    days.dedup();
    days
}

/// One outcome's view of the samples. The vectors have an entry a row.
pub(super) struct Problem<'a> {
    pub options: &'a PatternOptions,
    pub rows: &'a [Sample],
    pub labels: Vec<bool>,
    pub eligible: Vec<bool>,
    outcome: PatternOutcome,
    columns: &'a Columns,
}

impl<'a> Problem<'a> {
    pub fn new(
        outcome: PatternOutcome,
        rows: &'a [Sample],
        columns: &'a Columns,
        options: &'a PatternOptions,
    ) -> Self {
        // That a high follows a high is no news, and it would crowd out every other pattern.
        let is_eligible = |row: &Sample| {
            options.method == PatternMethod::Paper
                || !outcome.holds_at(row.value(PatternFeature::Glucose) as u16)
        };
        let labels = rows.iter().map(|row| row.is_followed_by(outcome)).collect();
        let eligible = rows.iter().map(is_eligible).collect();
        Self { options, rows, labels, eligible, outcome, columns }
    }

    /// Grows a tree on the other rows. By default it also leaves out those whose labels are read
    /// from the same time as a held-out row's.
    pub fn grow_without(&self, held_out: &[bool]) -> Vec<TreeNode> {
        let (mut start, mut end) = (i64::MAX, i64::MIN);
        if self.options.method == PatternMethod::PastOnly {
            for (row, _) in self.rows.iter().zip(held_out).filter(|(_, held_out)| **held_out) {
                (start, end) = (start.min(row.next_span.start), end.max(row.next_span.end));
            }
        }
        let is_chosen = |index: usize| {
            let span = &self.rows[index].next_span;
            self.eligible[index] && !held_out[index] && (span.end <= start || end <= span.start)
        };
        let chosen: Vec<bool> = (0..self.rows.len()).map(is_chosen).collect();
        self.columns.grow(&self.labels, &chosen, self.options)
    }

    fn eligible_from(&self, day: i64) -> Vec<&'a Sample> {
        let rows = self.rows.iter().zip(&self.eligible);
        rows.filter(|(row, eligible)| **eligible && row.day >= day).map(|(row, _)| row).collect()
    }

    fn pattern(&self, nodes: &[TreeNode], node: usize, test: Option<Test>) -> Pattern {
        let TreeNode { samples, positives, impurity, .. } = nodes[node];
        let (outcome, rules) = (self.outcome, rules::leading_to(nodes, node));
        let check = test.map(|test| {
            confirm::check(&rules, outcome, &self.eligible_from(test.unseen_from), test.tried)
        });
        Pattern {
            support: confirm::support(&rules, outcome, &self.eligible_from(i64::MIN)),
            confirmed: check.as_ref().is_some_and(|check| check.passes()),
            negatives: samples - positives,
            outcome,
            rules,
            node,
            samples,
            positives,
            impurity,
            check,
        }
    }
}

#[derive(Clone, Copy)]
struct Test {
    unseen_from: i64,
    tried: usize,
}

/// A tree, and the nodes of it that will be tested.
struct Grown<'a> {
    problem: Problem<'a>,
    nodes: Vec<TreeNode>,
    pattern_nodes: Vec<usize>,
    weaker_node: Option<usize>,
}

pub(super) fn mine(samples: &Samples, options: &PatternOptions) -> Mined {
    let rows = &samples.rows;
    let days = distinct_days(&rows.iter().map(|row| row.day).collect::<Vec<_>>());
    // The last third, rather than scattered days: neighbouring days resemble each other.
    let unseen_from =
        days.get(days.len() * 2 / 3).copied().filter(|_| options.method == PatternMethod::PastOnly);
    let unseen: Vec<bool> =
        rows.iter().map(|row| unseen_from.is_some_and(|day| row.day >= day)).collect();

    let columns = Columns::of(samples);
    let mut grown = Vec::new();
    for outcome in PatternOutcome::ALL {
        let problem = Problem::new(outcome, rows, &columns, options);
        let nodes = problem.grow_without(&unseen);
        if nodes[0].samples >= FEWEST_SAMPLES {
            let pattern_nodes = rules::pattern_nodes(&nodes, options);
            let weaker_node = rules::most_telling(&nodes)
                .filter(|&node| !rules::is_pure_enough(&nodes[node], options))
                .filter(|_| unseen_from.is_some());
            grown.push(Grown { problem, nodes, pattern_nodes, weaker_node });
        }
    }

    let tried = grown.iter().map(|it| it.pattern_nodes.len() + it.weaker_node.iter().len()).sum();
    let test = unseen_from.map(|unseen_from| Test { unseen_from, tried });
    let mut mined = Mined { unseen_from, ..Mined::default() };
    for Grown { problem, nodes, pattern_nodes, weaker_node } in grown {
        let first = mined.patterns.len();
        for node in pattern_nodes {
            let pattern = problem.pattern(&nodes, node, test);
            let rank = |pattern: &Pattern| (pattern.confirmed, pattern.samples);
            let ahead = mined.patterns[first..].partition_point(|it| rank(it) >= rank(&pattern));
            mined.patterns.insert(first + ahead, pattern);
        }
        let weaker = weaker_node.map(|node| problem.pattern(&nodes, node, test));
        let has_confirmed = mined.patterns[first..].iter().any(|pattern| pattern.confirmed);
        mined.weaker_patterns.extend(weaker.filter(|pattern| pattern.confirmed && !has_confirmed));
        let aucs = auc::by_fold(&problem, &days);
        mined.trees.push(PatternTree {
            outcome: problem.outcome,
            importances: cart::importances(&nodes),
            auc: (!aucs.is_empty()).then(|| aucs.iter().sum::<f64>() / aucs.len() as f64),
            auc_folds: aucs.len(),
            nodes,
        });
    }
    mined
}
