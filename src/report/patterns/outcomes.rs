//! The trees' patterns in words.

use super::writer::Writer;
use crate::patterns::{
    OutcomeText, Pattern, PatternOutcome, PatternTree, RuleText, TreeNode, rules,
};
use crate::report::voice::{name_of, say};

impl Writer<'_> {
    pub fn outcome(&self, outcome: PatternOutcome) -> OutcomeText {
        let limit = self.glucose(outcome.limit(self.found.options.method).mg_dl());
        let mut text = OutcomeText {
            outcome,
            heading: say!(self, "pattern-heading", outcome = name_of(outcome), limit = limit),
            note: Some(say!(self, "pattern-too-few-blocks")),
            patterns: Vec::new(),
            tentative_heading: None,
            tree_svg: None,
            tree_notes: Vec::new(),
        };
        let Some(tree) = self.found.trees.iter().find(|tree| tree.outcome == outcome) else {
            return text;
        };
        let all = self.found.weaker_patterns.iter().chain(&self.found.patterns);
        let own = all.filter(|pattern| pattern.outcome == outcome && !self.is_plain(pattern));
        text.patterns = own.map(|pattern| self.pattern(pattern, &tree.nodes)).collect();
        text.note = text
            .patterns
            .is_empty()
            .then(|| say!(self, "pattern-none", outcome = name_of(outcome)));
        let tentative = text.patterns.iter().filter(|pattern| !pattern.confirmed).count();
        text.tentative_heading = (tentative > 0 && !self.is_paper())
            .then(|| say!(self, "pattern-tentative-heading", count = tentative));
        text.tree_svg = Some(self.tree_svg(tree, &text.heading).into_string());
        text.tree_notes = self.tree_notes(tree);
        text
    }

    /// That highs come while awake, or after eating, is no finding.
    fn is_plain(&self, pattern: &Pattern) -> bool {
        !self.is_paper()
            && pattern.outcome != PatternOutcome::Low
            && self.says_only_awake(&pattern.telling_rules)
    }

    fn pattern(&self, pattern: &Pattern, nodes: &[TreeNode]) -> RuleText {
        let is_strong = rules::is_pure_enough(&nodes[pattern.node], &self.found.options);
        let (status, lead) = match (pattern.confirmed, is_strong) {
            (true, true) => ("pattern-confirmed", "pattern-lead-confirmed"),
            (true, false) => ("pattern-weaker", "pattern-lead-confirmed"),
            (false, _) => ("pattern-tentative", "pattern-lead-tentative"),
        };
        let (ahead, conditions) = if self.is_paper() {
            (self.sampling(), pattern.rules.iter().map(|rule| self.condition(rule)).collect())
        } else {
            (self.ahead(&pattern.telling_rules), self.everyday(&pattern.telling_rules))
        };
        let ahead = say!(self, "pattern-ahead", samples = ahead);
        RuleText {
            confirmed: pattern.confirmed,
            status: say!(self, status),
            lead: say!(self, lead, outcome = name_of(pattern.outcome), ahead = ahead),
            conditions,
            support: self.support(pattern),
            check: self.check(pattern),
            figures: self.figures(pattern, &nodes[0]),
            days: pattern.support.days.clone(),
        }
    }

    fn support(&self, Pattern { outcome, support, .. }: &Pattern) -> String {
        let cases = match support.meal_blocks == support.blocks {
            _ if self.is_paper() => "pattern-blocks",
            true => "pattern-meals",
            false => "pattern-cases",
        };
        say!(
            self,
            "pattern-support",
            outcome = name_of(outcome),
            followed = support.followed,
            cases = say!(self, cases, count = support.blocks),
            share = self.share(support.followed, support.blocks),
            days = say!(self, "pattern-days", count = support.days.len()),
            other_followed = support.other_followed,
            others = support.other_blocks,
            other_share = self.share(support.other_followed, support.other_blocks),
        )
    }

    fn check(&self, pattern: &Pattern) -> String {
        let unseen = match &pattern.check {
            Some(check) if check.support.blocks > 0 => &check.support,
            Some(_) => return say!(self, "pattern-did-not-come-up"),
            None => return say!(self, "pattern-not-checked"),
        };
        let is_ahead =
            unseen.followed * unseen.other_blocks > unseen.other_followed * unseen.blocks;
        say!(
            self,
            "pattern-check",
            followed = unseen.followed,
            cases = unseen.blocks,
            other_followed = unseen.other_followed,
            others = unseen.other_blocks,
            verdict = self.verdict(pattern.confirmed, is_ahead),
        )
    }

    fn figures(&self, pattern: &Pattern, root: &TreeNode) -> String {
        let share = |part: usize, whole: usize| format!("{part} ({})", self.share(part, whole));
        say!(
            self,
            "tree-figures",
            samples = share(pattern.samples, root.samples),
            impurity = self.number(pattern.impurity, 3),
            positives = share(pattern.positives, root.positives),
            negatives = share(pattern.negatives, root.samples - root.positives),
        )
    }

    fn tree_notes(&self, tree: &PatternTree) -> Vec<String> {
        let mut notes = vec![match tree.auc {
            Some(auc) => say!(self, "tree-auc", auc = self.number(auc, 2), folds = tree.auc_folds),
            None => say!(self, "tree-no-auc"),
        }];
        let importances: Vec<String> = (tree.importances.iter())
            .map(|it| {
                format!(
                    "{} {}",
                    self.feature_name(it.feature),
                    self.percent(100.0 * it.importance, 0)
                )
            })
            .collect();
        if !importances.is_empty() {
            notes.push(say!(self, "tree-importance", features = importances.join("; ")));
        }
        notes
    }
}
