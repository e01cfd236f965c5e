use std::ops::RangeInclusive;

/// A linear scale with a title and labelled ticks.
#[derive(Clone)]
pub struct Axis {
    pub(super) title: String,
    pub(super) ticks: Vec<(f64, String)>,
    start: f64,
    span: f64,
}

impl Axis {
    /// An axis with ticks at round numbers. An empty range is widened to one unit.
    pub fn new(title: &str, range: RangeInclusive<f64>) -> Self {
        let (start, end) = range.into_inner();
        let span = if end > start { end - start } else { 1.0 };
        Self { title: title.to_owned(), ticks: round_ticks(start, span), start, span }
    }

    pub fn title(&self) -> &str {
        &self.title
    }

    /// Replaces the ticks.
    pub fn ticks(self, ticks: impl IntoIterator<Item = (f64, String)>) -> Self {
        Self { ticks: ticks.into_iter().collect(), ..self }
    }

    /// How far along the axis a value lies, from 0 to 1. Values beyond an end are drawn at it.
    pub(super) fn share(&self, value: f64) -> f64 {
        ((value - self.start) / self.span).clamp(0.0, 1.0)
    }
}

fn round_ticks(start: f64, span: f64) -> Vec<(f64, String)> {
    const MOST_STEPS: f64 = 6.0;
    const SLACK: f64 = 1e-9;
    let least = span / MOST_STEPS;
    let power = 10_f64.powf(least.log10().floor());
    let step = power * [1.0, 2.0, 5.0].into_iter().find(|m| m * power >= least).unwrap_or(10.0);
    let decimals = (-step.log10() - SLACK).ceil().max(0.0) as usize;
    let first = (start / step - SLACK).ceil() as i64;
    let last = ((start + span) / step + SLACK).floor() as i64;
    let values = (first..=last).map(|index| index as f64 * step);
    values.map(|value| (value, format!("{value:.decimals$}"))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(range: RangeInclusive<f64>) -> Vec<String> {
        Axis::new("", range).ticks.into_iter().map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_are_round_and_inside_the_range() {
        assert_eq!(labels(0.0..=1.0), ["0.0", "0.2", "0.4", "0.6", "0.8", "1.0"]);
        assert_eq!(labels(40.0..=400.0), ["100", "200", "300", "400"]);
        assert_eq!(labels(-0.07..=0.07), ["-0.05", "0.00", "0.05"]);
    }

    #[test]
    fn an_empty_range_still_has_a_scale() {
        assert_eq!(Axis::new("", 3.0..=3.0).share(3.5), 0.5);
    }
}
