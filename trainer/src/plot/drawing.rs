//! A picture that holds its own title and legend, so that it can leave the page as a file.

use maud::{Markup, PreEscaped, html};

use super::chart::Ink;

/// Lines stay apart on a page printed in grey.
pub(super) const DASHES: &str = ".drawing .line.ink1 { stroke-dasharray: 7 3; }
.drawing .line.ink2 { stroke-dasharray: 2 2; }
.drawing .line.ink3 { stroke-dasharray: 8 2 2 2; }
.drawing .dots { stroke-width: 6; stroke-dasharray: none; }
";
/// The height of a line of text.
pub(super) const LINE: f64 = 18.0;
/// A generous width for a letter, since no font is measured.
pub(super) const LETTER: f64 = 7.25;
const HEADING: f64 = 22.0;

pub struct Drawing {
    title: String,
    width: f64,
    height: f64,
    marks: Markup,
}

impl Drawing {
    pub(super) fn new(
        title: &str,
        (width, height): (f64, f64),
        area: Markup,
        legend: &[(String, Ink)],
    ) -> Self {
        const KEY: f64 = 30.0;
        let (mut x, mut y, mut keys) = (0.0, HEADING + height + LINE / 2.0, Vec::new());
        for (name, ink) in legend {
            let name = shortened(name, width - KEY);
            let needed = KEY + width_of(&name);
            if x > 0.0 && x + needed > width {
                (x, y) = (0.0, y + LINE);
            }
            keys.push(html! {
                line.line.(ink.class()) x1=(x + 2.0) x2=(x + KEY - 5.0) y1=(y) y2=(y) {}
                text x=(x + KEY) y=(y) dy="4" { (name) }
            });
            x += needed + 10.0;
        }
        let marks = html! {
            text x="2" y="15" font-weight="bold" { (shortened(title, width)) }
            g transform={ "translate(0 " (HEADING) ")" } { (area) }
            @for key in keys { (key) }
        };
        let height = if legend.is_empty() { HEADING + height } else { y + LINE };
        Self { title: title.to_owned(), width, height, marks }
    }

    /// For a page, whose colours it takes.
    pub fn inline(&self) -> Markup {
        self.element(&html! {})
    }

    /// An SVG file, on white, in the plain CSS that drawing programs read.
    pub fn file(&self) -> String {
        let own = html! {
            style { (PreEscaped(include_str!("drawing.css"))) (PreEscaped(DASHES)) }
            rect width=(self.width) height=(self.height) fill="#fff" {}
        };
        // XML cannot hold these, even escaped.
        let is_allowed = |&letter: &char| {
            (letter == '\n' || !letter.is_control()) && !matches!(letter, '\u{fffe}' | '\u{ffff}')
        };
        self.element(&own).into_string().chars().filter(is_allowed).chain(['\n']).collect()
    }

    fn element(&self, first: &Markup) -> Markup {
        let Self { title, width, height, marks } = self;
        html! {
            svg.drawing xmlns="http://www.w3.org/2000/svg" width=(width) height=(height)
                viewBox={ "0 0 " (width) " " (height) } role="img" {
                title { (title) }
                (first)
                (marks)
            }
        }
    }
}

pub(super) fn width_of(text: &str) -> f64 {
    // East Asian letters are square.
    text.chars().map(|letter| if letter >= '\u{2e80}' { 2.0 * LETTER } else { LETTER }).sum()
}

/// Drops the middle of a text that is too wide, since names often differ only at their end.
pub(super) fn shortened(text: &str, width: f64) -> String {
    if width_of(text) <= width {
        return text.to_owned();
    }
    let letters = Vec::from_iter(text.chars());
    let half = (letters.len() as f64 * (width - LETTER) / width_of(text) / 2.0) as usize;
    letters[..half].iter().chain(&['…']).chain(&letters[letters.len() - half..]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_holds_its_legend_as_text_and_needs_no_page() {
        let legend = [("<b>\u{7}&".to_owned(), Ink(0)), ("x".repeat(99) + "end", Ink(1))];
        let file = Drawing::new("T", (200.0, 100.0), html! {}, &legend).file();
        assert!(
            file.contains(">&lt;b&gt;&amp;</text>")
                && file.contains("x…x")
                && file.contains("xend<")
        );
        assert!(file.contains("xmlns=") && !file.contains("var(") && !file.contains("light-dark"));
        assert!(file.contains(r#"viewBox="0 0 200 167""#), "{file}");
    }
}
