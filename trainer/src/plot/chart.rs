use maud::{Markup, html};

use super::axis::Axis;
use super::drawing::Drawing;

const WIDTH: f64 = 440.0;
const HEIGHT: f64 = 280.0;
const LEFT: f64 = 54.0;
const RIGHT: f64 = WIDTH - 20.0;
const TOP: f64 = 10.0;
const BOTTOM: f64 = HEIGHT - 44.0;

/// One of the page's colours, which stay apart for colour-blind readers and in the dark.
#[derive(Clone, Copy)]
pub struct Ink(pub usize);

impl Ink {
    /// How many the style sheet defines; later ones repeat them.
    const COUNT: usize = 6;

    pub(super) fn class(self) -> String {
        format!("ink{}", self.0 % Self::COUNT)
    }
}

/// Lines and bands over two axes. Marks are drawn in the order they are added.
pub struct Chart {
    title: String,
    x: Axis,
    y: Axis,
    marks: Vec<Markup>,
    legend: Vec<(String, Ink)>,
}

impl Chart {
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        Self { title: title.to_owned(), x, y, marks: Vec::new(), legend: Vec::new() }
    }

    pub fn line(mut self, ink: Ink, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        self.marks.push(html! { polyline.line.(ink.class()) points=(self.place(points)) {} });
        self
    }

    /// A dashed grey line, for a limit or for what chance would give.
    pub fn guide(mut self, from: (f64, f64), to: (f64, f64)) -> Self {
        self.marks.push(html! { polyline.guide points=(self.place([from, to])) {} });
        self
    }

    /// A see-through area. Each item is `(x, lower, upper)`.
    pub fn band(mut self, ink: Ink, spans: impl IntoIterator<Item = (f64, f64, f64)>) -> Self {
        let (lower, upper): (Vec<_>, Vec<_>) =
            spans.into_iter().map(|(x, lower, upper)| ((x, lower), (x, upper))).unzip();
        let outline = self.place(lower.into_iter().chain(upper.into_iter().rev()));
        self.marks.push(html! { polygon.band.(ink.class()) points=(outline) {} });
        self
    }

    pub fn dots(mut self, ink: Ink, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        // One path keeps thousands of dots to one element.
        let dot = |(x, y)| format!("M{} {}h0", self.across(x), self.down(y));
        let path: String = points.into_iter().map(dot).collect();
        self.marks.push(html! { path.dots.(ink.class()) d=(path) {} });
        self
    }

    /// Text that is centred on a point.
    pub fn label(mut self, (x, y): (f64, f64), text: &str) -> Self {
        let (x, y) = (self.across(x), self.down(y));
        self.marks.push(html! { text x=(x) y=(y) dy="4" text-anchor="middle" { (text) } });
        self
    }

    /// Names a colour in the legend.
    pub fn key(mut self, ink: Ink, name: &str) -> Self {
        self.legend.push((name.to_owned(), ink));
        self
    }

    pub fn draw(&self) -> Markup {
        html! {
            figure {
                figcaption { (self.title) }
                svg viewBox={ "0 0 " (WIDTH) " " (HEIGHT) } role="img" aria-label=(self.title) {
                    (self.area())
                }
                @if !self.legend.is_empty() {
                    ul.legend { @for (name, ink) in &self.legend { li { i.(ink.class()) {} (name) } } }
                }
            }
        }
    }

    /// The same with its title and legend inside the picture.
    pub fn drawing(&self) -> Drawing {
        Drawing::new(&self.title, (WIDTH, HEIGHT), self.area(), &self.legend)
    }

    fn area(&self) -> Markup {
        html! {
            @for (value, label) in &self.x.ticks {
                @let x = self.across(*value);
                line.grid x1=(x) x2=(x) y1=(TOP) y2=(BOTTOM) {}
                text x=(x) y=(BOTTOM + 16.0) text-anchor="middle" { (label) }
            }
            @for (value, label) in &self.y.ticks {
                @let y = self.down(*value);
                line.grid x1=(LEFT) x2=(RIGHT) y1=(y) y2=(y) {}
                text x=(LEFT - 6.0) y=(y) dy="4" text-anchor="end" { (label) }
            }
            text x=((LEFT + RIGHT) / 2.0) y=(HEIGHT - 8.0) text-anchor="middle" { (self.x.title) }
            text transform="rotate(-90)" x=(-(TOP + BOTTOM) / 2.0) y="13" text-anchor="middle" {
                (self.y.title)
            }
            @for mark in &self.marks { (mark) }
        }
    }

    fn across(&self, x: f64) -> f64 {
        tenths(LEFT + self.x.share(x) * (RIGHT - LEFT))
    }

    fn down(&self, y: f64) -> f64 {
        tenths(BOTTOM - self.y.share(y) * (BOTTOM - TOP))
    }

    /// An SVG `points` list. Points that are not numbers are left out.
    fn place(&self, points: impl IntoIterator<Item = (f64, f64)>) -> String {
        let known = points.into_iter().filter(|(x, y)| !x.is_nan() && !y.is_nan());
        let placed = known.map(|(x, y)| format!("{},{}", self.across(x), self.down(y)));
        placed.collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn tenths(pixels: f64) -> f64 {
    (pixels * 10.0).round() / 10.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_runs_from_the_bottom_left_to_the_top_right_and_text_stays_text() {
        let chart = Chart::new("<b>", Axis::new("x", 0.0..=1.0), Axis::new("y", 10.0..=20.0));
        let points = [(0.0, 10.0), (0.5, f64::NAN), (1.0, 25.0)];
        let svg = chart.line(Ink(0), points).key(Ink(0), "<b>").draw().into_string();
        assert!(svg.contains(r#"points="54,236 420,10""#), "{svg}");
        assert!(!svg.contains("<b>"));
    }
}
