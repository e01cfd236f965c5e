//! Who was scored, and how many events they had.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::document::{Document, Panel};
use super::evidence::Evidence;
use super::sheet::{Cell, Sheet, in_thousands};
use crate::cohort::head_count;
use crate::evaluation::{FOLD, PersonScores, Side};
use crate::gan::quantile;
use crate::plot::{Stage, flow};

pub const HEADING: &str = "People and events";
/// An attribute with more values is a number, or something like a name that is not worth a row each.
const MOST_VALUES: usize = 8;

pub fn add(document: &mut Document, evidence: &Evidence) -> Result<()> {
    let people = evidence.model().scores.people();
    let (events, lines) = events(evidence)?;
    let left_out = evidence.left_out.iter().filter(|own| own.0 > 0);
    let listed = people.len() + left_out.clone().map(|own| own.0).sum::<usize>();
    let readings: usize = people.iter().map(|own| own.readings).sum();
    let days: f64 = people.iter().map(|own| own.days_covered).sum();
    let unscored = evidence.tasks().find(|task| task.is_alarm()).and_then(|task| {
        let moments = evidence.model().figure(&task.name, "n")?.value as usize;
        let count = in_thousands(readings.saturating_sub(moments) as u64);
        let why = "beyond the threshold already, or near a gap or an end";
        Some(vec![format!("{count} readings are no moment of {}:", task.name), why.to_owned()])
    });
    let [readings, days] = [readings as u64, days.round() as u64].map(in_thousands);
    let scored = vec![
        format!("{} scored", head_count(people.len())),
        format!("{readings} readings, which cover {days} days"),
    ];
    let stages = [
        Stage {
            lines: vec![format!("{} listed", head_count(listed))],
            lost: left_out.map(|(count, why)| format!("{count} {why}")).collect(),
        },
        Stage { lines: scored, lost: unscored.unwrap_or_default() },
        Stage { lines, lost: Vec::new() },
    ];
    document.heading(HEADING);
    let drawing = flow("Flow of people and events", &stages);
    let caption = "From the people who were listed to the moments that were scored. A moment is scored \
                   only where enough was recorded before it, and of the time that its outcome spans.";
    document.figure(caption, vec![Panel { name: "flow".into(), drawing, points: None }])?;
    let caption = "The scored people. Days and the share of them with readings are each person's, as \
                   the median and its quartiles.";
    document.table("people", caption, characteristics(people))?;
    let caption = "What else is known of them. A number is given as its median and quartiles.";
    document.table("attributes", caption, attributes(people))?;
    let caption = "People, moments and events in each analysis. Neighbouring moments share one event, \
                   so the episodes and the people say more of the sample's size. An episode is 15 \
                   minutes or more beyond the threshold, after half an hour within it.";
    document.table("events", caption, events)
}

/// The table, and a line a task for the diagram.
fn events(evidence: &Evidence) -> Result<(Sheet, Vec<String>)> {
    let head =
        ["Task", "People", "People with the event", "Moments", "Moments with it", "Episodes"];
    let (mut sheet, mut lines, model) = (Sheet::new(head), Vec::new(), evidence.model());
    for task in evidence.tasks() {
        let (name, cases) = (&task.name, model.cases(task)?);
        let happened = cases.iter().filter(|case| case.happened);
        // One person's groups are their days.
        let groups = BTreeSet::from_iter(happened.clone().map(|case| case.group)).len();
        let (people, events) = (groups.min(model.scores.people().len()), happened.count());
        let mut row = vec![name.as_str().into(), evidence.count(name, "people")];
        row.extend([people, cases.len(), events].map(Cell::from));
        let [moments, with_event] = [cases.len(), events].map(|own| in_thousands(own as u64));
        let mut line = format!("{name}: {moments} moments, {with_event} with the event");
        if task.is_alarm() {
            let counts = model.scores.episodes_at(name, Side::Model, f32::INFINITY)?;
            let episodes = counts.iter().map(|own| own.episodes as u64).sum();
            row.push(Cell::Count(episodes));
            line += &format!(", {} episodes", in_thousands(episodes));
        }
        sheet.push(row);
        lines.push(line);
    }
    let points = evidence.points();
    for point in &points {
        let [people, moments] = ["people", "n"].map(|metric| evidence.count(point, metric));
        if Some(point) == points.first() && moments != Cell::Empty {
            lines.push(format!("{point}: {} moments", moments.text()));
        }
        sheet.push([point.as_str().into(), people, Cell::Empty, moments]);
    }
    Ok((sheet, lines))
}

fn characteristics(people: &[PersonScores]) -> Sheet {
    let mut cohorts = BTreeMap::<_, Vec<_>>::new();
    for person in people {
        cohorts
            .entry(person.subject.cohort.as_deref().unwrap_or("unknown"))
            .or_default()
            .push(person);
    }
    let apart = Vec::from_iter(cohorts.iter().filter(|_| cohorts.len() > 1));
    let head =
        ["Cohort", "People", "Readings", "Days", "With readings, %", "Minutes between readings"];
    let (mut sheet, all) = (Sheet::new(head), Vec::from_iter(people));
    for (&name, people) in apart.into_iter().chain([(&"All", &all)]) {
        let each =
            |value: fn(&PersonScores) -> f64| Vec::from_iter(people.iter().map(|own| value(own)));
        let minutes = BTreeSet::from_iter(people.iter().map(|own| ((own.step_s + 30) / 60).max(1)));
        sheet.push([
            name.into(),
            people.len().into(),
            people.iter().map(|own| own.readings).sum::<usize>().into(),
            quartiles(&each(|own| own.days_spanned)),
            quartiles(&each(|own| (100.0 * own.days_covered / own.days_spanned).min(100.0))),
            Vec::from_iter(minutes.iter().map(i64::to_string)).join(", ").into(),
        ]);
    }
    sheet
}

fn attributes(people: &[PersonScores]) -> Sheet {
    let mut attributes = BTreeMap::<_, Vec<_>>::new();
    let known = people
        .iter()
        .flat_map(|own| &own.subject.attributes)
        .filter(|own| !own.1.is_empty() && own.0 != FOLD);
    known.for_each(|(name, value)| {
        attributes.entry(name.as_str()).or_default().push(value.as_str())
    });
    let mut sheet = Sheet::new(["Attribute", "Value", "People", "Median"]);
    for (name, values) in attributes {
        let mut counts = BTreeMap::<_, usize>::new();
        values.iter().for_each(|&value| *counts.entry(value).or_default() += 1);
        let number = |value: &&str| value.parse().ok().filter(|own: &f64| own.is_finite());
        let mut row = |value: &str, count: usize, median| {
            sheet.push([name.into(), value.into(), count.into(), median]);
        };
        match values.iter().map(number).collect::<Option<Vec<f64>>>() {
            _ if counts.len() <= MOST_VALUES => {
                counts.into_iter().for_each(|(value, count)| row(value, count, Cell::Empty));
            }
            Some(numbers) => row("known", values.len(), quartiles(&numbers)),
            None => row(&format!("{} different values", counts.len()), values.len(), Cell::Empty),
        }
        if values.len() < people.len() {
            row("missing", people.len() - values.len(), Cell::Empty);
        }
    }
    sheet
}

fn quartiles(values: &[f64]) -> Cell {
    Cell::Quartiles([0.25, 0.5, 0.75].map(|share| quantile(values, share)))
}
