//! From samples to trees and patterns.

use super::cart::{self, Columns};
use super::dates::{distinct_days, first_unseen};
use super::findings::{Pattern, PatternOutcome, PatternTree, TreeNode};
use super::options::{PatternMethod, PatternOptions};
use super::problem::Problem;
use super::samples::{Sample, Samples};
use super::{auc, confirm, rules};

/// A tree grown on fewer samples fits anything.
const FEWEST_SAMPLES: usize = 20;

#[derive(Default)]
pub(super) struct Mined {
    pub unseen_from: Option<i64>,
    pub trees: Vec<PatternTree>,
    pub patterns: Vec<Pattern>,
    pub weaker_patterns: Vec<Pattern>,
}

impl<'a> Problem<'a> {
    fn eligible_from(&self, day: i64) -> Vec<&'a Sample> {
        let rows = self.rows.iter().zip(&self.eligible);
        rows.filter(|(row, eligible)| **eligible && row.day >= day).map(|(row, _)| row).collect()
    }

    fn pattern(&self, nodes: &[TreeNode], node: usize, test: Option<Test>) -> Pattern {
        let TreeNode { samples, positives, impurity, .. } = nodes[node];
        let (outcome, rules) = (self.outcome, rules::leading_to(nodes, node));
        let check = test.map(|test| {
            confirm::check(&rules, self.limit, &self.eligible_from(test.unseen_from), test.tried)
        });
        let eligible = self.eligible_from(i64::MIN);
        Pattern {
            telling_rules: rules::without_implied(&rules, &eligible),
            support: confirm::support(&rules, self.limit, &eligible),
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
    let unseen_from = first_unseen(&days).filter(|_| options.method == PatternMethod::PastOnly);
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
            limit_mg_dl: problem.limit.mg_dl(),
            importances: cart::importances(&nodes),
            auc: (!aucs.is_empty()).then(|| aucs.iter().sum::<f64>() / aucs.len() as f64),
            auc_folds: aucs.len(),
            nodes,
        });
    }
    mined
}
