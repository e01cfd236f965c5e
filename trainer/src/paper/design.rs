//! What was forecast, by whom, and how it was judged.

use anyhow::Result;
use lowcast::internal::labels::{Direction, Outcome};
use maud::html;

use super::document::Document;
use super::evidence::Evidence;
use super::sheet::Sheet;
use crate::evaluation::FEW_PEOPLE;
use crate::evaluation::Task;
use crate::version::VERSION;

pub const HEADING: &str = "Design";

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let scores = evidence.model().scores;
    document.add(html! { @for warning in &evidence.warnings { p { strong { (warning) } } } });
    document.heading(HEADING);
    document.add(html! {
        p { (evidence.design.join(" ")) }
        p {
            "Outcomes are read from the sensor by a fixed rule. Intervals are 95% percentile intervals \
             from 2,000 draws with replacement of whole "
            @if scores.people().len() == 1 { "days of the one person" } @else { "people" }
            ", and a difference is taken within each draw, on the same moments. The models stay as they \
             are in every draw, so the intervals leave out how training would vary. They are not \
             adjusted for the number of comparisons. "
            @if (2..FEW_PEOPLE).contains(&scores.people().len()) {
                strong { "With so few people, such intervals are too narrow. " }
            }
            "Scored by Lowcast " (VERSION) "."
        }
    });
    let mut sheet = Sheet::new(["Task", "Outcome", "Baseline"]);
    for task in evidence.tasks() {
        let outcome = outcome(task, scores.columns().counts_current);
        sheet.push([task.name.as_str(), &outcome, task.question.baseline().name()].map(Into::into));
    }
    if !evidence.points().is_empty() {
        let outcome =
            "The glucose so many minutes later, on the line between the readings on either side";
        sheet.push(["curve", outcome, "that glucose stays as it is"].map(Into::into));
    }
    document.table(
        "outcomes",
        "What is forecast, and the simple rule that it stands beside.",
        sheet,
    )?;
    let caption = "The people of each fold. Its validation people stop the training, calibrate the \
                   chances and choose the alarm's cut; its test people have no say in any of them.";
    evidence.folds.iter().try_for_each(|folds| document.table("folds", caption, folds.clone()))
}

fn outcome(task: &Task, counts_current: bool) -> String {
    let side = if task.question.direction == Direction::Low { "under" } else { "over" };
    let beyond = format!("{side} {} mg/dL", task.question.threshold);
    let at_night = |part: &str| format!("15 minutes or more {beyond} in {part}22:00 to 06:00");
    let event = match task.question.outcome {
        Outcome::Night => at_night(""),
        Outcome::EarlyNight => at_night("the first half of "),
        Outcome::LateNight => at_night("the second half of "),
        outcome => format!("A reading {beyond} {outcome}"),
    };
    match counts_current {
        true => format!("{event}, also for those who are {side} it already"),
        false => format!("{event}, for those who are not {side} it already"),
    }
}
