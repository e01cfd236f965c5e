//! The main figure of each task, for some of the people or some of their moments.

use anyhow::Result;
use maud::html;

use super::document::{Document, Panel};
use super::evidence::Evidence;
use super::names::metric_title;
use super::sheet::Cell;
use crate::plot::forest;

pub const HEADING: &str = "Subgroups";
/// The point of the curve that is shown, where there is one at this horizon.
const USUAL_POINT: &str = "curve_30min";

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let points = evidence.points();
    let point = points.iter().find(|point| *point == USUAL_POINT).or(points.first());
    let tasks = evidence.ranked_tasks().into_iter().map(|task| {
        let metrics =
            if task.question.outcome.is_short() { ["auprc", "auroc"] } else { ["auroc", "auprc"] };
        (task.name.as_str(), metrics)
    });
    for (task, metrics) in
        tasks.chain(point.map(|point| (point.as_str(), ["rmse", "rmse_under_70"])))
    {
        let subgroups = subgroups(evidence, task);
        if subgroups.is_empty() {
            continue;
        }
        if !document.has_heading(HEADING) {
            document.heading(HEADING);
            document.add(html! {
                p {
                    "A subgroup with one person, or with no event, has no figure, and the \
                     intervals of a few people are too narrow. AUPRC rises with the prevalence, so compare \
                     forecasts within a subgroup by it, and subgroups with each other by AUROC."
                }
            });
        }
        let mut sheet = evidence.side_by_side(&["By", "Subgroup", "People", "Moments"]);
        for &(name, (by, value)) in &subgroups {
            let labels = [
                by.into(),
                value.into(),
                evidence.count(name, "people"),
                evidence.count(name, "n"),
            ];
            sheet.push(labels.into_iter().chain::<Vec<Cell>>(evidence.cells(name, metrics[0])));
        }
        let caption = format!(
            "{} of {task} by subgroup. {}",
            metric_title(metrics[0]),
            evidence.difference()
        );
        document.table(&format!("{task}-subgroups"), &caption, sheet)?;
        let panels =
            metrics.into_iter().filter_map(|metric| panel(evidence, task, metric, &subgroups));
        let caption = format!(
            "{task} by subgroup, with 95% intervals. The grey line is the figure of {} for everyone.",
            evidence.model().name
        );
        document.figure(&caption, panels.collect())?;
    }
    Ok(())
}

/// The name of a subgroup's task, with what it is divided by and its value.
type Subgroup<'a> = (&'a str, (&'a str, &'a str));

/// Without those that hold every moment, and so say nothing new.
fn subgroups<'a>(evidence: &Evidence<'a>, task: &str) -> Vec<Subgroup<'a>> {
    let subgroup = |&name: &&'a str| {
        let label =
            name.strip_prefix(task)?.strip_prefix(" [")?.strip_suffix(']')?.split_once(": ")?;
        (evidence.count(name, "n") != evidence.count(task, "n")).then_some((name, label))
    };
    evidence.task_names.iter().filter_map(subgroup).collect()
}

fn panel(evidence: &Evidence, task: &str, metric: &str, subgroups: &[Subgroup]) -> Option<Panel> {
    let whole = evidence.model().figure(task, metric)?;
    let shown = Vec::from_iter(evidence.forecasters.iter());
    let (mut rows, mut points) = (Vec::new(), evidence.side_by_side(&["By", "Subgroup"]));
    for &(name, (by, value)) in subgroups {
        let figures = Vec::from_iter(shown.iter().map(|own| own.figure(name, metric)));
        if figures[0].is_some() {
            rows.push((format!("{by}: {value}"), figures));
            points.push([by.into(), value.into()].into_iter().chain(evidence.cells(name, metric)));
        }
    }
    let (title, names) =
        (metric_title(metric), Vec::from_iter(shown.iter().map(|own| own.name.clone())));
    let drawing = forest(&format!("{task}: {title}"), (&title, Some(whole.value)), &names, &rows);
    let name = format!("{task}-subgroups-{metric}");
    (!rows.is_empty()).then_some(Panel { name, drawing, points: Some(points) })
}
