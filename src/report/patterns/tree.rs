//! Draws a tree from left to right, so that its width is set by its depth and fits a page.

use maud::{Markup, html};

use super::writer::Writer;
use crate::patterns::{PatternTree, TreeNode, rules};
use crate::report::voice::say;

const BOX_WIDTH: usize = 164;
const ROOT_WIDTH: usize = 132;
const COLUMN_GAP: usize = 18;
const ROW_GAP: usize = 8;
const LINE: usize = 14;
const PADDING: usize = 6;
const LETTERS_A_LINE: usize = 24;
const BOLD_LETTERS_A_LINE: usize = 20;

/// A node's box.
struct Card {
    depth: usize,
    name: Vec<String>,
    extent: Vec<String>,
    middle: usize,
}

impl Card {
    fn left(&self) -> usize {
        match self.depth {
            0 => 2,
            depth => 2 + ROOT_WIDTH + COLUMN_GAP + (depth - 1) * (BOX_WIDTH + COLUMN_GAP),
        }
    }

    fn width(&self) -> usize {
        if self.depth == 0 { ROOT_WIDTH } else { BOX_WIDTH }
    }

    fn height(&self) -> usize {
        (self.name.len() + self.extent.len() + 2) * LINE + 2 * PADDING
    }
}

fn wrapped(text: &str, letters: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < letters => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}

impl Writer<'_> {
    pub fn tree_svg(&self, tree: &PatternTree, title: &str) -> Markup {
        let nodes = &tree.nodes;
        let cards = self.cards(nodes);
        let width = cards.iter().map(|card| card.left() + card.width()).max().unwrap_or(0) + 2;
        let height =
            cards.iter().map(|card| card.middle + card.height() / 2).max().unwrap_or(0) + 2;
        let mut branches = String::new();
        for (node, from) in nodes.iter().zip(&cards) {
            for child in node.split.iter().flat_map(|split| [split.left, split.right]) {
                let (x, to, bend) = (from.left() + from.width(), &cards[child], COLUMN_GAP / 2);
                branches += &format!("M{x} {}h{bend}V{}h{bend}", from.middle, to.middle);
            }
        }
        let is_pattern = |node| {
            let mut all = self.found.patterns.iter().chain(&self.found.weaker_patterns);
            all.any(|pattern| pattern.outcome == tree.outcome && pattern.node == node)
        };
        html! {
            svg.patterns-tree role="group" aria-label=(title) width=(width)
                viewBox={ "0 0 " (width) " " (height) } {
                path.branch d=(branches) {}
                @for (index, card) in cards.iter().enumerate() {
                    (self.card(card, &nodes[index], is_pattern(index)))
                }
            }
        }
    }

    /// Leaves take a row each, and a parent sits midway between its children.
    fn cards(&self, nodes: &[TreeNode]) -> Vec<Card> {
        let name = vec![say!(self, "tree-root")];
        let mut cards = vec![Card { depth: 0, name, extent: Vec::new(), middle: 0 }];
        for index in 1..nodes.len() {
            let mut parents = nodes.iter().enumerate().filter_map(|(at, it)| Some((at, it.split?)));
            let Some((parent, split)) =
                parents.find(|(_, split)| split.left == index || split.right == index)
            else {
                continue;
            };
            let rules = rules::leading_to(nodes, index);
            let rule = rules.iter().find(|rule| rule.feature == split.feature);
            cards.push(Card {
                depth: cards[parent].depth + 1,
                name: wrapped(&self.feature_name(split.feature), LETTERS_A_LINE),
                extent: wrapped(
                    &rule.map(|rule| self.extent(rule)).unwrap_or_default(),
                    BOLD_LETTERS_A_LINE,
                ),
                middle: 0,
            });
        }
        let row = cards.iter().map(Card::height).max().unwrap_or(0) + ROW_GAP;
        let mut leaves_above = nodes.iter().filter(|node| node.split.is_none()).count();
        for (index, node) in nodes.iter().enumerate().rev() {
            cards[index].middle = match node.split {
                Some(split) => (cards[split.left].middle + cards[split.right].middle) / 2,
                None => {
                    leaves_above -= 1;
                    leaves_above * row + row / 2
                }
            };
        }
        cards
    }

    fn card(&self, card: &Card, node: &TreeNode, is_pattern: bool) -> Markup {
        let class = if node.rate() > 0.5 { "positive" } else { "negative" };
        let strength = ((node.rate() - 0.5).abs() * 200.0).round() as usize;
        let top = card.middle - card.height() / 2;
        let share = self.percent(100.0 * node.rate(), 0);
        let counts = say!(
            self,
            "tree-counts",
            positives = node.positives,
            samples = node.samples,
            share = share
        );
        let impurity = say!(self, "tree-impurity", impurity = self.number(node.impurity, 2));
        let lines = card.name.iter().chain(&card.extent).chain([&counts, &impurity]);
        let extent = card.name.len()..card.name.len() + card.extent.len();
        html! {
            g transform={ "translate(" (card.left()) " " (top) ")" } {
                rect.(class).pattern[is_pattern] width=(card.width()) height=(card.height()) rx="6"
                    fill-opacity={ (strength) "%" } {}
                @for (index, line) in lines.enumerate() {
                    text.extent[extent.contains(&index)] x=(PADDING + 1)
                        y=(PADDING + (index + 1) * LINE - 3) { (line) }
                }
            }
        }
    }
}
