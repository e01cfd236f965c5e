//! The arguments that `evaluate` and `score` share, and what they do with them.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::files::write_whole;
use lowcast_research::{Against, Cohort, Evaluation, ForecastSource, GivenCut, Part, Scoring};

use super::format::TextOrJson;
use super::research::LayoutArgs;

#[derive(clap::Args)]
pub struct ScoringArgs {
    /// A long table, or a folder in which each file or sub-folder is a person
    #[arg(value_name = "DATA")]
    data: PathBuf,
    /// A CSV of person,part that lists the people, and for a folder may give each one's file
    #[arg(long, value_name = "FILE")]
    split: Option<PathBuf>,
    /// The part of the split to score [default: validation]
    #[arg(long, requires = "split")]
    part: Option<Part>,
    /// Give paired differences from a model file, a table of predictions, `shipped` or `baseline`
    #[arg(long, value_name = "MODEL")]
    against: Option<PathBuf>,
    /// The chance from which the alarm warns, as 0.3 or low_30min=0.3 [default: the card's or the
    /// table's, or else chosen on the split's validation part]
    #[arg(long = "cut", value_name = "[TASK=]CHANCE", value_delimiter = ',')]
    cuts: Vec<GivenCut>,
    /// Give subgroups by cohort, interval, night, range, or an attribute of the people
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    by: Vec<String>,
    /// Leave out the moments that have no forecast, as a card does. A model can then gain by skipping
    #[arg(long)]
    answered_only: bool,
    /// Draw the curve's Clarke and Parkes error grids in this HTML file
    #[arg(long, value_name = "FILE")]
    grids: Option<PathBuf>,
    /// Write a report for a paper in this folder: a page, its tables as CSV and LaTeX, and its figures
    /// as SVG
    #[arg(long, value_name = "FOLDER")]
    report: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    layout: LayoutArgs,
}

impl ScoringArgs {
    /// Scores and prints. `json` writes the result for `--format json`.
    pub fn run(
        self,
        source: &ForecastSource,
        predictions: Option<PathBuf>,
        json: fn(&Evaluation) -> serde_json::Result<String>,
    ) -> Result<()> {
        let scoring = Scoring {
            part: self.part,
            against: self.against.as_deref().map(Against::named).transpose()?,
            cuts: self.cuts,
            by: self.by,
            answered_only: self.answered_only,
            predictions,
            draws_grids: self.grids.is_some(),
        };
        let cohort =
            Cohort { data: self.data.into(), split: self.split, layout: self.layout.into() };
        let evaluation = match &self.report {
            Some(folder) => scoring.run_and_report(source, &cohort, folder)?,
            None => scoring.run(source, &cohort)?,
        };
        if let Some((path, page)) = self.grids.zip(evaluation.grids.as_ref()) {
            write_whole(&path, page.as_bytes())?;
        }
        let text = match self.format {
            TextOrJson::Text => evaluation.to_string(),
            TextOrJson::Json => json(&evaluation)? + "\n",
        };
        Ok(io::stdout().write_all(text.as_bytes())?)
    }
}
