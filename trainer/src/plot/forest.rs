use lowcast::forecast::Estimate;
use maud::html;

use super::axis::Axis;
use super::chart::{Ink, tenths};
use super::drawing::{Drawing, LINE, shortened, width_of};

const WIDTH: f64 = 440.0;
const RIGHT: f64 = WIDTH - 20.0;
const WIDEST_LABEL: f64 = 190.0;
/// Between the intervals of one row.
const APART: f64 = 8.0;

/// A row of intervals for each label, with one for each name in the legend. The axis takes in
/// `guide`, where a line is drawn.
pub fn forest(
    title: &str,
    (axis_title, guide): (&str, Option<f64>),
    names: &[String],
    rows: &[(String, Vec<Option<Estimate>>)],
) -> Drawing {
    let ends = rows.iter().flat_map(|row| row.1.iter().flatten()).flat_map(|it| [it.low, it.high]);
    let (least, most) = (ends.chain(guide))
        .fold((f64::MAX, f64::MIN), |(least, most), end| (least.min(end), most.max(end)));
    let margin = (most - least) / 20.0;
    let range = if least <= most { least - margin..=most + margin } else { 0.0..=1.0 };
    let axis = Axis::new(axis_title, range);
    let labels = Vec::from_iter(rows.iter().map(|row| shortened(&row.0, WIDEST_LABEL)));
    let left = labels.iter().map(|label| width_of(label)).fold(0.0, f64::max) + 12.0;
    let across = |value: f64| tenths(left + axis.share(value) * (RIGHT - left));
    let spread = APART * names.len().saturating_sub(1) as f64;
    let row_height = LINE + 2.0 + spread;
    let bottom = row_height * rows.len() as f64;
    let area = html! {
        @for (value, label) in &axis.ticks {
            @let x = across(*value);
            line.grid x1=(x) x2=(x) y1="0" y2=(bottom) {}
            text x=(x) y=(bottom + 16.0) text-anchor="middle" { (label) }
        }
        @if let Some(x) = guide.map(across) { line.guide x1=(x) x2=(x) y1="0" y2=(bottom) {} }
        text x=((left + RIGHT) / 2.0) y=(bottom + 36.0) text-anchor="middle" { (axis.title) }
        @for (row, (label, (_, estimates))) in labels.iter().zip(rows).enumerate() {
            @let middle = (row as f64 + 0.5) * row_height;
            text x=(left - 8.0) y=(middle) dy="4" text-anchor="end" { (label) }
            @for (place, estimate) in estimates.iter().enumerate() {
                @if let Some(Estimate { value, low, high }) = *estimate {
                    @let (ink, y) = (Ink(place).class(), middle - spread / 2.0 + APART * place as f64);
                    line.line.(ink) x1=(across(low)) x2=(across(high)) y1=(y) y2=(y) {}
                    path.dots.(ink) d={ "M" (across(value)) " " (y) "h0" } {}
                }
            }
        }
    };
    let legend = Vec::from_iter(names.iter().cloned().zip((0..).map(Ink)));
    Drawing::new(title, (WIDTH, bottom + 44.0), area, &legend)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interval_is_drawn_to_the_scale_of_its_guide() {
        let rows = [(String::new(), vec![Some(Estimate { value: 1.5, low: 1.0, high: 2.0 })])];
        let file = forest("", ("", Some(0.0)), &["m".into()], &rows).file();
        // The axis runs from -0.1 to 2.1, over the pixels from 12 to 420.
        assert!(file.contains(r#"class="guide" x1="30.5""#), "{file}");
        assert!(file.contains(r#"x1="216" x2="401.5""#) && file.contains("M308.7 10h0"), "{file}");
    }
}
