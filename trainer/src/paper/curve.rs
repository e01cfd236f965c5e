//! How far the curve's median was from the glucose that came.

use anyhow::Result;

use super::document::{Document, Panel};
use super::evidence::Evidence;
use super::series::Lines;
use crate::plot::{Axis, Ink};

pub const HEADING: &str = "The curve";

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let points = evidence.points();
    if points.is_empty() {
        return Ok(());
    }
    document.heading(HEADING);
    let tables: [(&str, &str, &[&str]); 3] = [
        ("curve", "The median's errors, in mg/dL.", &["rmse", "mae"]),
        (
            "curve-under-70",
            "The median's errors where the glucose that came was under 70 mg/dL. A bias over 0 is a \
             forecast that was too high.",
            &["rmse_under_70", "bias_under_70"],
        ),
        (
            "curve-clinical",
            "The share of readings inside the band from the 10th to the 90th percentile, the shares of \
             medians in zone A of the error grids, and how late the median runs.",
            &["in_band", "clarke_a", "parkes_a", "time_lag_minutes"],
        ),
    ];
    for (name, caption, metrics) in tables {
        let caption = format!("{caption} {}", evidence.difference());
        document.table(name, &caption, evidence.figures(&points, metrics))?;
    }
    let panels = [("rmse", "All moments"), ("rmse_under_70", "Where glucose came under 70 mg/dL")];
    let panels =
        panels.into_iter().filter_map(|(metric, title)| by_horizon(evidence, metric, title));
    document.figure("The median's error by horizon, with 95% intervals.", panels.collect())
}

fn by_horizon(evidence: &Evidence, metric: &str, title: &str) -> Option<Panel> {
    let points = &evidence.model().scores.columns().points;
    let each = Vec::from_iter(evidence.forecasters.iter().map(|own| {
        let errors =
            points.iter().map(|it| Some((f64::from(it.minutes), own.figure(&it.name(), metric)?)));
        Vec::from_iter(errors.flatten())
    }));
    let most = each.iter().flatten().map(|(_, error)| error.high).reduce(f64::max)?;
    let furthest = f64::from(points.iter().map(|point| point.minutes).max()?);
    let (x, y) =
        (Axis::new("Minutes ahead", 0.0..=furthest), Axis::new("RMSE, mg/dL", 0.0..=most * 1.05));
    let mut lines = Lines::new(title, x, y);
    for (place, (own, errors)) in evidence.forecasters.iter().zip(&each).enumerate() {
        if !errors.is_empty() {
            lines.dotted_band(Ink(place), &own.name, errors);
        }
    }
    Some(lines.panel(format!("curve-{metric}")))
}
