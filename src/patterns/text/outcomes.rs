//! Patterns and trees in words.

use super::writer::{Phrase, Writer, capitalised};
use super::{OutcomeText, RuleText};
use crate::patterns::{
    Blocking, Pattern, PatternOutcome, PatternSupport, PatternTree, TreeNode, rules,
};

pub(super) const DAYS: Phrase = ["day|days", "día|días"];
const BLOCKS: Phrase = ["block|blocks", "bloque|bloques"];
const MEALS: Phrase = ["meal|meals", "comida|comidas"];
const NONE_FOUND: Phrase = [
    "No pattern stood out. That does not mean that {} cannot happen.",
    "No destaca ningún patrón. Eso no significa que no puedas tener {}.",
];

impl Writer<'_> {
    pub(super) fn outcome(&self, outcome: PatternOutcome) -> OutcomeText {
        let heading = match outcome {
            PatternOutcome::Low => ["Lows (under {})", "Glucosa baja (menos de {})"],
            PatternOutcome::High => ["Highs (over {})", "Glucosa alta (más de {})"],
            PatternOutcome::VeryHigh => ["Very high (over {})", "Glucosa muy alta (más de {})"],
        };
        let heading = self.fill(heading, &[&self.glucose(outcome.limit())]);
        let Some(tree) = self.found.trees.iter().find(|tree| tree.outcome == outcome) else {
            let note = self.say([
                "There are too few usable blocks to look for a pattern.",
                "Hay muy pocos bloques utilizables para buscar un patrón.",
            ]);
            let (note, patterns, tree_notes) = (Some(note.into()), Vec::new(), Vec::new());
            return OutcomeText { outcome, heading, note, patterns, tree_svg: None, tree_notes };
        };
        let all = self.found.weaker_patterns.iter().chain(&self.found.patterns);
        let patterns: Vec<RuleText> = all
            .filter(|pattern| pattern.outcome == outcome)
            .map(|pattern| self.pattern(pattern, &tree.nodes))
            .collect();
        OutcomeText {
            outcome,
            note: patterns.is_empty().then(|| self.fill(NONE_FOUND, &[self.event(outcome)])),
            patterns,
            tree_svg: Some(self.tree_svg(tree, &heading).into_string()),
            tree_notes: self.tree_notes(tree),
            heading,
        }
    }

    fn event(&self, outcome: PatternOutcome) -> &'static str {
        self.say(match outcome {
            PatternOutcome::Low => ["a low", "glucosa baja"],
            PatternOutcome::High => ["a high", "glucosa alta"],
            PatternOutcome::VeryHigh => ["a very high reading", "glucosa muy alta"],
        })
    }

    fn pattern(&self, pattern: &Pattern, nodes: &[TreeNode]) -> RuleText {
        let event = self.event(pattern.outcome);
        let ahead = self.say(match self.found.blocking {
            _ if self.is_paper() => ["in the next block", "en el bloque siguiente"],
            Blocking::Meals => ["in the next 4 hours", "en las 4 horas siguientes"],
            Blocking::TimeOfDay => ["in the block's 6 hours", "en las 6 horas del bloque"],
        });
        let lead = if pattern.confirmed {
            ["{} was more likely {} when:", "Fue más probable tener {} {} cuando:"]
        } else {
            ["{} may be more likely {} when:", "Podría ser más probable tener {} {} cuando:"]
        };
        let is_strong = rules::is_pure_enough(&nodes[pattern.node], &self.found.options);
        let status = match (pattern.confirmed, is_strong) {
            (true, true) => ["Confirmed", "Confirmado"],
            (true, false) => ["Confirmed, weaker", "Confirmado, más débil"],
            (false, _) => ["Tentative", "Provisional"],
        };
        RuleText {
            confirmed: pattern.confirmed,
            status: self.say(status).into(),
            lead: capitalised(&self.fill(lead, &[event, ahead])),
            conditions: pattern.rules.iter().map(|rule| self.condition(rule)).collect(),
            support: self.support(event, &pattern.support),
            check: self.check(pattern),
            figures: self.figures(pattern, &nodes[0]),
            days: pattern.support.days.clone(),
        }
    }

    fn support(&self, event: &str, support: &PatternSupport) -> String {
        let are_meals = support.meal_blocks == support.blocks && !self.is_paper();
        let [followed, otherwise] =
            [(support.followed, support.blocks), (support.other_followed, support.other_blocks)]
                .map(|(part, whole)| self.percent(part as f64, whole as f64));
        capitalised(&self.fill(
            [
                "{} followed {} of these {} ({}, over {}), against {} of {} otherwise ({}).",
                "Hubo {} en {} de {} así ({}, en {}), frente a {} de {} en los demás casos ({}).",
            ],
            &[
                event,
                &support.followed.to_string(),
                &self.count(support.blocks, if are_meals { MEALS } else { BLOCKS }),
                &followed,
                &self.count(support.days.len(), DAYS),
                &support.other_followed.to_string(),
                &support.other_blocks.to_string(),
                &otherwise,
            ],
        ))
    }

    fn check(&self, pattern: &Pattern) -> String {
        let unseen = match &pattern.check {
            Some(check) if check.support.blocks > 0 => &check.support,
            Some(_) => {
                return self.fill(
                    [
                        "It did not come up on the days kept for checking, so it may be chance.",
                        "No se dio en los días reservados para comprobarlo: puede ser casualidad.",
                    ],
                    &[],
                );
            }
            None => {
                return self.fill(
                    [
                        "It was not checked on other days, so it may be chance.",
                        "No se ha comprobado en otros días: puede ser casualidad.",
                    ],
                    &[],
                );
            }
        };
        let is_ahead =
            unseen.followed * unseen.other_blocks > unseen.other_followed * unseen.blocks;
        let verdict = if pattern.confirmed {
            ["It held.", "Se mantuvo."]
        } else if is_ahead {
            ["That is too little to rule out chance.", "No basta para descartar el azar."]
        } else {
            ["It did not hold.", "No se mantuvo."]
        };
        let counts = [unseen.followed, unseen.blocks, unseen.other_followed, unseen.other_blocks];
        let [a, b, c, d] = counts.map(|count| count.to_string());
        self.fill(
            [
                "On the days kept for checking: {} of {}, against {} of {}. {}",
                "En los días reservados para comprobarlo: {} de {}, frente a {} de {}. {}",
            ],
            &[&a, &b, &c, &d, self.say(verdict)],
        )
    }

    fn figures(&self, pattern: &Pattern, root: &TreeNode) -> String {
        let share = |part: usize, whole: usize| {
            format!("{part} ({})", self.percent(part as f64, whole as f64))
        };
        self.fill(
            [
                "In the tree: samples {}, impurity {}, positives {}, negatives {}.",
                "En el árbol: muestras {}, impureza {}, positivas {}, negativas {}.",
            ],
            &[
                &share(pattern.samples, root.samples),
                &self.number(pattern.impurity, 3),
                &share(pattern.positives, root.positives),
                &share(pattern.negatives, root.samples - root.positives),
            ],
        )
    }

    fn tree_notes(&self, tree: &PatternTree) -> Vec<String> {
        let mut notes = vec![match tree.auc {
            Some(auc) => self.fill(
                [
                    "AUC {} over {} of 5 folds (0.5 is chance, 1 is perfect).",
                    "AUC {} en {} de 5 particiones (0,5 es azar y 1 es perfecto).",
                ],
                &[&self.number(auc, 2), &tree.auc_folds.to_string()],
            ),
            None => self.fill(
                [
                    "No AUC: no fold has samples of both kinds.",
                    "Sin AUC: ninguna partición tiene muestras de ambas clases.",
                ],
                &[],
            ),
        }];
        let importances: Vec<String> = (tree.importances.iter())
            .map(|it| {
                format!("{} {}", self.feature_name(it.feature), self.percent(it.importance, 1.0))
            })
            .collect();
        if !importances.is_empty() {
            notes.push(
                self.fill(["Importance: {}.", "Importancia: {}."], &[&importances.join("; ")]),
            );
        }
        notes
    }
}
