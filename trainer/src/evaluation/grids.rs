//! The curve's medians on the Clarke and Parkes error grids, as a page.

use anyhow::Result;
use lowcast::internal::scoring::{ErrorGrid, Zone};
use maud::{Markup, html};

use super::curve::Horizon;
use super::scores::Scores;
use crate::plot::{Axis, Chart, Ink, page};

const MOST_DOTS: usize = 2000;
const TOP_MG_DL: f64 = 400.0;
/// Places in mg/dL that lie well inside each zone.
const CLARKE_LABELS: [(f64, f64); 9] = [
    (20., 20.),
    (370., 240.),
    (260., 335.),
    (160., 360.),
    (167., 15.),
    (20., 130.),
    (370., 120.),
    (20., 360.),
    (370., 30.),
];
const PARKES_LABELS: [(f64, f64); 8] = [
    (20., 20.),
    (375., 230.),
    (225., 370.),
    (140., 370.),
    (375., 125.),
    (70., 370.),
    (375., 35.),
    (18., 370.),
];

/// The scorer must have kept its dots.
pub fn error_grid_page(model_name: &str, scores: &Scores) -> Result<String> {
    let (slice, mut horizons) = (scores.whole(), Vec::new());
    for (place, &point) in scores.columns().points.iter().enumerate() {
        let Some(slice) = &slice else { break };
        let horizon = Horizon::new(slice, point, place);
        horizons.push((horizon.dots(MOST_DOTS)?, horizon));
    }
    let body = html! {
        p {
            "Each dot is a forecast's median against the glucose that came. Zone A does no harm, B "
            "little, and C, D and E would lead to a wrong treatment or to none. The shares are of all "
            "forecasts, of which at most " (MOST_DOTS) " are drawn, evenly spaced."
        }
        @for (dots, horizon) in &horizons {
            h2 { (horizon.point.minutes) " minutes ahead" }
            div.figures { @for grid in ErrorGrid::ALL { (chart(grid, horizon, dots)) } }
        }
    };
    Ok(page(format!("{model_name} error grids").trim_start(), &body))
}

fn chart(grid: ErrorGrid, horizon: &Horizon, dots: &[(f64, f64)]) -> Markup {
    let (title, labels) = match grid {
        ErrorGrid::Clarke => ("Clarke", CLARKE_LABELS.as_slice()),
        ErrorGrid::Parkes => ("Parkes, type 1", PARKES_LABELS.as_slice()),
    };
    let axis = |name| Axis::new(name, 0.0..=TOP_MG_DL);
    let mut chart = Chart::new(title, axis("Glucose that came, mg/dL"), axis("Forecast, mg/dL"));
    for (zone, ink) in Zone::ALL.into_iter().zip([0, 2, 4, 1, 3].map(Ink)) {
        let name = format!("{zone:?} {:.1}%", 100.0 * horizon.zone_share(grid, zone));
        let own = dots.iter().copied().filter(|&point| grid.zone(point) == zone);
        chart = chart.dots(ink, own).key(ink, &name);
    }
    for pair in grid.borders().into_iter().flat_map(|border| border.windows(2)) {
        chart = chart.guide(pair[0], cut_at_the_edge(pair[0], pair[1]));
    }
    let label = |chart: Chart, &at| chart.label(at, &format!("{:?}", grid.zone(at)));
    labels.iter().fold(chart, label).draw()
}

/// The end of a rising line, or where it leaves the chart.
fn cut_at_the_edge(from: (f64, f64), to: (f64, f64)) -> (f64, f64) {
    let inside =
        |from: f64, to: f64| if to > TOP_MG_DL { (TOP_MG_DL - from) / (to - from) } else { 1.0 };
    let share = inside(from.0, to.0).min(inside(from.1, to.1));
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}
