//! Lines with their intervals, as a picture and as the table of its points.

use lowcast::forecast::Estimate;

use super::document::Panel;
use super::sheet::{Cell, Sheet};
use crate::plot::{Axis, Chart, Ink};

/// For a line that is no forecaster's.
pub const GREY: Ink = Ink(5);

pub struct Lines {
    chart: Chart,
    points: Sheet,
}

impl Lines {
    pub fn new(title: &str, x: Axis, y: Axis) -> Self {
        let points = Sheet::new(["Line", x.title(), y.title()]);
        Self { chart: Chart::new(title, x, y), points }
    }

    pub fn guide(&mut self, from: (f64, f64), to: (f64, f64)) {
        self.draw(|chart| chart.guide(from, to));
    }

    pub fn line(&mut self, ink: Ink, name: &str, points: impl IntoIterator<Item = (f64, f64)>) {
        let points = Vec::from_iter(points);
        for &(x, y) in &points {
            self.points.push([name.into(), Cell::Number(x, 3), Cell::Number(y, 3)]);
        }
        self.draw(|chart| chart.line(ink, points).key(ink, name));
    }

    /// A line in the band of its interval.
    pub fn band(&mut self, ink: Ink, name: &str, points: &[(f64, Estimate)]) {
        for &(x, y) in points {
            self.points.push([name.into(), Cell::Number(x, 3), Cell::Estimate(y)]);
        }
        self.draw(|chart| {
            let chart = chart.band(ink, points.iter().map(|&(x, y)| (x, y.low, y.high)));
            chart.line(ink, points.iter().map(|&(x, y)| (x, y.value))).key(ink, name)
        });
    }

    /// The same with a dot at each point.
    pub fn dotted_band(&mut self, ink: Ink, name: &str, points: &[(f64, Estimate)]) {
        self.band(ink, name, points);
        self.draw(|chart| chart.dots(ink, points.iter().map(|&(x, y)| (x, y.value))));
    }

    fn draw(&mut self, add: impl FnOnce(Chart) -> Chart) {
        let blank = Chart::new("", unit(""), unit(""));
        self.chart = add(std::mem::replace(&mut self.chart, blank));
    }

    pub fn panel(self, name: String) -> Panel {
        Panel { name, drawing: self.chart.drawing(), points: Some(self.points) }
    }
}

/// From 0 to 1.
pub fn unit(title: &str) -> Axis {
    Axis::new(title, 0.0..=1.0)
}
