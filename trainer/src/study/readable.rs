//! A study's results as tables to read, narrow enough for a laptop's screen.

use super::grid::Setting;
use super::plan::Plan;
use super::summary::{Group, Summary};
use crate::evaluation::Side;
use crate::paper::{Cell, Sheet, metric_title};

const METRICS_A_TABLE: usize = 4;

/// Rows for each group: the model's figures, how far its seeds differ, and the baseline's.
pub fn sheets(plan: &Plan, groups: &[&Group]) -> Vec<Sheet> {
    let mut metrics = Vec::new();
    for metric in groups.iter().flat_map(|group| group.metrics()) {
        if !metrics.contains(&metric) {
            metrics.push(metric);
        }
    }
    let sheet = |metrics: &[&str]| {
        let first = if groups[0].person.is_some() { "Person" } else { "Setting" };
        let titles = metrics.iter().map(|metric| metric_title(metric));
        let mut sheet = Sheet::new([first.to_owned(), "Of".to_owned()].into_iter().chain(titles));
        for group in groups {
            let label = || plan.settings[group.setting].label();
            let (name, count) = (group.person.map_or_else(label, str::to_owned), group.units.len());
            let mut row = |of: String, cell: &dyn Fn(&str) -> Cell| {
                let cells = Vec::from_iter(metrics.iter().map(|metric| cell(metric)));
                if cells.iter().any(|cell| *cell != Cell::Empty) {
                    sheet.push([name.as_str().into(), of.into()].into_iter().chain(cells));
                }
            };
            let model =
                if group.is_over_people { format!("Mean of {count}") } else { "Model".into() };
            row(model, &|metric| group.estimate(metric, Side::Model).into());
            row(format!("{count} seeds"), &|metric| {
                group
                    .range_of_seeds(metric)
                    .map_or(Cell::Empty, |[low, high]| Cell::Range(low, high))
            });
            row("Baseline".into(), &|metric| group.estimate(metric, Side::Baseline).into());
        }
        sheet
    };
    metrics.chunks(METRICS_A_TABLE).map(sheet).collect()
}

/// What the tables' figures are.
pub fn method(plan: &Plan) -> &'static str {
    if plan.study.personal {
        "Figures are means over people, each person's seeds averaged first, with a 95% interval from \
         resampling the people. One person's interval is from resampling their days."
    } else {
        "Figures are means over seeds, with the mean of the runs' 95% intervals from resampling people \
         (for one person, their days). The row of seeds has the lowest and the highest seed's figure."
    }
}

/// What a reader must know before any figure.
pub fn warnings(plan: &Plan, summary: &Summary) -> Vec<String> {
    let any = |holds: fn(&Setting) -> bool| plan.settings.iter().any(holds);
    let (finished, runs) = (summary.finished, plan.jobs.len());
    let unfinished = format!("Incomplete: {finished} of {runs} runs have finished.");
    let warnings = [
        (finished < runs, unfinished.as_str()),
        (
            any(Setting::is_leaky),
            "[leaky]: overlapping windows were shuffled, so test data leaks into training and the \
             figures overstate the model.",
        ),
        (
            any(|setting| setting.config.target.count_current),
            "[counts current]: people already beyond the threshold count as successes, so the \
             figures overstate the model.",
        ),
        (
            any(|setting| setting.config.data.balance),
            "Where the labels were balanced, precision and calibration are not those of real life.",
        ),
        (
            !summary.notes.is_empty(),
            "Some runs or parts have no figures and are left out of the means; runs.csv says why.",
        ),
    ];
    warnings.iter().filter(|(holds, _)| *holds).map(|(_, text)| (*text).to_owned()).collect()
}

pub fn markdown(plan: &Plan, summary: &Summary) -> String {
    let mut blocks = warnings(plan, summary);
    blocks.push(method(plan).to_owned());
    for groups in summary.sections() {
        blocks.push(format!("## {}, {}", groups[0].task, groups[0].part));
        blocks.extend(sheets(plan, &groups).iter().map(Sheet::markdown));
    }
    blocks.join("\n\n") + "\n"
}
