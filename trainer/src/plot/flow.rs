use maud::{Markup, html};

use super::drawing::{Drawing, LINE, shortened, width_of};

const PADDING: f64 = 8.0;
const GAP: f64 = 30.0;
const WIDEST_TEXT: f64 = 620.0;

/// A box of a flow diagram.
pub struct Stage {
    pub lines: Vec<String>,
    /// What leaves the flow on the way to the next box, drawn to the side.
    pub lost: Vec<String>,
}

/// Boxes from top to bottom, joined by arrows.
pub fn flow(title: &str, stages: &[Stage]) -> Drawing {
    let width = |lines: fn(&Stage) -> &Vec<String>| {
        let widest = stages.iter().flat_map(lines).map(|line| width_of(line)).fold(0.0, f64::max);
        widest.min(WIDEST_TEXT) + 2.0 * PADDING
    };
    let (main, side) = (width(|stage| &stage.lines), width(|stage| &stage.lost));
    let (stem, side_left) = (40.0, 80.0);
    let (mut marks, mut y) = (Vec::new(), 2.0);
    for (place, stage) in stages.iter().enumerate() {
        marks.push(text_box((1.0, y), main, &stage.lines));
        y += height_of(&stage.lines);
        if place + 1 == stages.len() {
            break;
        }
        let from = y;
        y += GAP;
        if !stage.lost.is_empty() {
            let (top, height) = (from + GAP / 2.0, height_of(&stage.lost));
            let arrow = format!("M{stem} {}H{side_left}m0 0l-7 -3v6z", top + height / 2.0);
            marks.push(
                html! { path.arrow d=(arrow) {} (text_box((side_left, top), side, &stage.lost)) },
            );
            y += height;
        }
        marks.push(html! { path.arrow d=(format!("M{stem} {from}V{y}m0 0l-3 -7h6z")) {} });
    }
    let size = ((main + 2.0).max(side_left + side + 1.0).max(width_of(title)), y + 2.0);
    Drawing::new(title, size, html! { @for mark in marks { (mark) } }, &[])
}

fn height_of(lines: &[String]) -> f64 {
    LINE * lines.len() as f64 + PADDING
}

fn text_box((x, y): (f64, f64), width: f64, lines: &[String]) -> Markup {
    html! {
        rect.box x=(x) y=(y) width=(width) height=(height_of(lines)) {}
        @for (place, line) in lines.iter().enumerate() {
            text x=(x + PADDING) y=(y + LINE * (place + 1) as f64) { (shortened(line, WIDEST_TEXT)) }
        }
    }
}
