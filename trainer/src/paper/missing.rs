//! Readings and forecasts that were not there.

use anyhow::Result;
use maud::html;

use super::document::Document;
use super::evidence::Evidence;
use super::sheet::{Cell, Sheet};
use crate::evaluation::{PersonScores, Side};

pub const HEADING: &str = "Missing data";

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let people = evidence.model().scores.people();
    let total = |days: fn(&PersonScores) -> f64| people.iter().map(days).sum::<f64>();
    let unseen =
        1.0 - total(|own| own.days_covered.min(own.days_spanned)) / total(|own| own.days_spanned);
    document.heading(HEADING);
    document.add(html! {
        p {
            (format!("{:.1}%", 100.0 * unseen)) " of the time between a person's first and last reading \
            has no readings, summed over people and with any breaks between sensors. \
            A chance is not scored where less than 80% of its outcome's period was \
            seen, nor the curve where its point falls in a gap. A moment that a model gave no forecast \
            for is still scored: a missing chance counts as 0, and a missing curve as the present glucose."
        }
    });
    let models = evidence.forecasters.iter().filter(|own| own.side == Side::Model);
    let names = models.clone().map(|own| format!("Not forecast by {}", own.name));
    let mut sheet = Sheet::new(["Task", "Moments"].map(String::from).into_iter().chain(names));
    let missing = Vec::from_iter(models.map(|own| own.scores.missing()));
    for task in evidence.tasks().map(|task| task.name.clone()).chain(evidence.points()) {
        let each =
            missing.iter().map(|own| own.get(&task).map_or(Cell::Empty, |&count| count.into()));
        sheet.push([task.as_str().into(), evidence.count(&task, "n")].into_iter().chain(each));
    }
    document.table("missing", "Scored moments that have no forecast.", sheet)?;
    document.table("rows", "What became of the rows of the predictions.", evidence.rows.clone())
}
