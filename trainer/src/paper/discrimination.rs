//! How well the chances rank moments.

use anyhow::Result;
use lowcast::internal::scoring::Ranking;

use super::document::Document;
use super::evidence::Evidence;
use super::metrics::{precision_by_recall, roc};
use super::series::{Lines, unit};
use crate::plot::Ink;

pub const HEADING: &str = "Discrimination";
const STEPS: u16 = 200;

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let tasks = evidence.ranked_tasks();
    if tasks.is_empty() {
        return Ok(());
    }
    document.heading(HEADING);
    let names = Vec::from_iter(tasks.iter().map(|task| &task.name));
    let sheet = evidence.figures(&names, &["auroc", "auprc", "auroc_within_person", "prevalence"]);
    let caption = "Areas under the ROC and precision-recall curves. AUPRC is the average precision, \
                   which for a guess is the prevalence.";
    document.table("discrimination", &format!("{caption} {}", evidence.difference()), sheet)?;
    let steps = || (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS));
    // A good forecast's ROC curve has done most of its rising by the first hundredths.
    let rates = || steps().map(|step| step * step);
    for task in tasks {
        let name = &task.name;
        let mut of_roc =
            Lines::new(&format!("{name}: ROC"), unit("False-positive rate"), unit("Sensitivity"));
        let title = format!("{name}: precision and recall");
        let mut of_precision = Lines::new(&title, unit("Recall"), unit("Precision"));
        of_roc.guide((0.0, 0.0), (1.0, 1.0));
        if let Some(share) = evidence.model().figure(name, "prevalence") {
            of_precision.guide((0.0, share.value), (1.0, share.value));
        }
        for (place, own) in evidence.answering(task) {
            let (ranking, recalls) = (Ranking::new(own.cases(task)?), || steps().skip(1));
            of_roc.line(Ink(place), &own.name, rates().zip(roc(&ranking, rates())));
            let precisions = precision_by_recall(&ranking, recalls());
            of_precision.line(Ink(place), &own.name, recalls().zip(precisions));
        }
        let panels = vec![
            of_roc.panel(format!("{name}-roc")),
            of_precision.panel(format!("{name}-precision-recall")),
        ];
        let caption =
            format!("ROC and precision-recall curves of {name}. The grey line is a guess.");
        document.figure(&caption, panels)?;
    }
    Ok(())
}
