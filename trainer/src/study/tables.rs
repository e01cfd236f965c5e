//! A study's results as CSV.

use anyhow::Result;
use lowcast::forecast::Estimate;

use super::grid::Setting;
use super::plan::{Job, Plan};
use super::run::RunResult;
use super::summary::{Spread, Summary};
use crate::evaluation::Side;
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
                cells.push(score.samples.to_string());
                cells.push(score.positives.map(|count| count.to_string()).unwrap_or_default());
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
            let [model, baseline] = Side::BOTH.map(|side| group.mean(metric, side));
            let is_alone = group.is_over_people && model.is_some_and(|own| own.count == 1);
            let interval = group.estimate(metric, Side::Model).filter(|_| !is_alone);
            let [low, high] = [interval.map(|own| own.low), interval.map(|own| own.high)];
            let mut cells = vec![group.task.to_owned(), group.part.to_string(), metric.to_owned()];
            cells.push(if group.is_over_people { "people" } else { "seeds" }.to_owned());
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
