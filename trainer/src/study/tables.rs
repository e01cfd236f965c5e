//! A study's results as CSV, and as tables to read.

use anyhow::Result;
use lowcast::forecast::Estimate;

use super::grid::Setting;
use super::plan::{Job, Plan};
use super::run::RunResult;
use super::summary::{Group, Spread, Summary};
use crate::run_store::RunStore;

/// A row for each figure of each run, and one for each note.
pub fn runs_csv(plan: &Plan, store: &RunStore, runs: &[(&Job, RunResult)]) -> Result<Vec<u8>> {
    let columns = "seed,run,task,part,samples,positives,metric,value,low,high,\
                   baseline,baseline_low,baseline_high,note";
    let mut table = Csv::new(plan, columns)?;
    let numbers = |estimate: Option<Estimate>| {
        estimate.map_or_else(Default::default, |own| [own.value, own.low, own.high].map(number))
    };
    for (job, run) in runs {
        let mut row = |cells: Vec<String>| {
            let cells = [vec![job.seed.to_string(), store.name(&job.id)], cells].concat();
            table.row(&plan.settings[job.setting], job.person.as_deref(), cells)
        };
        for score in &run.scores {
            for figure in &score.figures {
                let mut cells = vec![score.task.clone(), score.part.to_string()];
                cells.extend([score.samples, score.positives].map(|count| count.to_string()));
                cells.push(figure.metric.clone());
                cells.extend([Some(figure.model), figure.baseline].into_iter().flat_map(numbers));
                cells.push(String::new());
                row(cells)?;
            }
        }
        for note in &run.notes {
            row([vec![String::new(); 11], vec![note.clone()]].concat())?;
        }
    }
    table.finish()
}

/// A row for each metric of each group.
pub fn summary_csv(plan: &Plan, summary: &Summary) -> Result<Vec<u8>> {
    let columns = "task,part,metric,over,count,mean,sd,low,high,baseline_mean,baseline_sd";
    let mut table = Csv::new(plan, columns)?;
    for group in &summary.groups {
        for metric in group.metrics() {
            let model = group.model(metric);
            let [low, high] = group.interval(metric).map_or([None; 2], |ends| ends.map(Some));
            let baseline = group.baseline(metric);
            let mut cells = vec![group.task.to_owned(), group.part.to_string(), metric.to_owned()];
            cells.push(spread_over(group).to_lowercase());
            cells.push(model.map_or(0, |spread| spread.count).to_string());
            let mean = |spread: Option<Spread>| Some(spread?.mean);
            let sd = |spread: Option<Spread>| spread?.sd;
            let numbers = [mean(model), sd(model), low, high, mean(baseline), sd(baseline)];
            cells.extend(numbers.map(|value| value.map(number).unwrap_or_default()));
            table.row(&plan.settings[group.setting], group.person, cells)?;
        }
    }
    table.finish()
}

/// Every row starts with its setting, what flatters it, and its person.
struct Csv(csv::Writer<Vec<u8>>);

impl Csv {
    fn new(plan: &Plan, columns: &str) -> Result<Self> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        let varied = plan.settings[0].choices.iter().map(|(key, _)| key.as_str());
        let marks = ["leaky", "counts_current", "person"];
        writer.write_record(varied.chain(marks).chain(columns.split(',')))?;
        Ok(Self(writer))
    }

    fn row(&mut self, setting: &Setting, person: Option<&str>, cells: Vec<String>) -> Result<()> {
        let choices = setting.choices.iter().map(|(_, value)| as_text(value));
        let marks =
            [setting.is_leaky(), setting.config.target.count_current].map(|is| is.to_string());
        let person = as_text(person.unwrap_or_default());
        Ok(self.0.write_record(choices.chain(marks).chain([person]).chain(cells))?)
    }

    fn finish(self) -> Result<Vec<u8>> {
        Ok(self.0.into_inner()?)
    }
}

/// Keeps a spreadsheet from taking a name for a formula.
fn as_text(text: &str) -> String {
    let is_formula =
        text.starts_with(['=', '+', '-', '@', '\t', '\r']) && text.parse::<f64>().is_err();
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

fn number(value: f64) -> String {
    format!("{value:.6}")
}

fn spread_over(group: &Group) -> &'static str {
    if group.is_over_people { "People" } else { "Seeds" }
}

/// The head, then a row a group. A metric's baseline is the column after it.
pub fn readable(plan: &Plan, groups: &[&Group]) -> Vec<Vec<String>> {
    let mut metrics = Vec::new();
    for metric in groups.iter().flat_map(|group| group.metrics()) {
        if !metrics.contains(&metric) {
            metrics.push(metric);
        }
    }
    let name = |group: &&Group| {
        group.person.map_or_else(|| plan.settings[group.setting].label(), str::to_owned)
    };
    let each = |cell: &dyn Fn(&&Group) -> String| Vec::from_iter(groups.iter().map(cell));
    let share =
        |group: &&Group| group.spread(|own| Some(own.positives as f64 / own.samples as f64));
    let mut columns = vec![
        (if groups[0].person.is_some() { "Person" } else { "Setting" }.to_owned(), each(&name)),
        (spread_over(groups[0]).to_owned(), each(&|group| group.units.len().to_string())),
        (
            "Positive".to_owned(),
            each(&|group| share(group).map_or_else(String::new, |s| format!("{:.3}", s.mean))),
        ),
    ];
    for metric in metrics {
        columns.push((title(metric), each(&|group| cell(group.model(metric)))));
        if groups.iter().any(|group| group.baseline(metric).is_some()) {
            columns.push(("Baseline".to_owned(), each(&|group| cell(group.baseline(metric)))));
        }
    }
    let head = columns.iter().map(|(title, _)| title.clone()).collect();
    let row = |place: usize| columns.iter().map(|(_, cells)| cells[place].clone()).collect();
    [head].into_iter().chain((0..groups.len()).map(row)).collect()
}

pub fn cell(spread: Option<Spread>) -> String {
    match spread {
        Some(Spread { mean, sd: Some(sd), .. }) => format!("{mean:.3}\u{a0}±\u{a0}{sd:.3}"),
        Some(Spread { mean, .. }) => format!("{mean:.3}"),
        None => String::new(),
    }
}

fn title(metric: &str) -> String {
    match metric {
        "auroc" | "auprc" | "ks" => metric.to_uppercase(),
        _ => metric[..1].to_uppercase() + &metric[1..].replace('_', " "),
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
    for groups in summary.sections() {
        let mut rows = readable(plan, &groups);
        rows.insert(1, vec!["---".to_owned(); rows[0].len()]);
        let lines =
            rows.iter().map(|row| format!("| {} |", row.join(" | ").replace('\u{a0}', " ")));
        blocks.push(format!("## {}, {}", groups[0].task, groups[0].part));
        blocks.push(lines.collect::<Vec<_>>().join("\n"));
    }
    blocks.join("\n\n") + "\n"
}
