use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast_research::tables::Format;
use lowcast_research::{Against, CrossValidation, Folding, Scoring};

use super::format::TextOrJson;
use super::research::{ConfigArgs, DeviceArgs};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    config: ConfigArgs,
    /// How many folds to divide the people into
    #[arg(long, value_name = "K", default_value_t = 5)]
    folds: usize,
    /// In place of those, a fold for each `cohort`, or for each value of an attribute
    #[arg(long, value_name = "NAME", conflicts_with = "folds")]
    leave_out: Option<String>,
    /// Take in the split file's test people too. Do it once, when the config has been chosen
    #[arg(long)]
    test: bool,
    /// Train nothing, and print each person's part in each fold as CSV, for another model to use
    #[arg(long, conflicts_with_all = ["output", "predictions", "against", "by", "format"])]
    list: bool,
    /// The folder for the folds' models and the report [default: the config's name, ending .folds]
    #[arg(long, short, visible_alias = "report", value_name = "FOLDER")]
    output: Option<PathBuf>,
    /// Write each person's forecasts from the model that never saw them, as CSV or Parquet
    #[arg(long, value_name = "FILE")]
    predictions: Option<PathBuf>,
    /// Give paired differences from a table of predictions, a model file or `baseline`
    #[arg(long, value_name = "MODEL")]
    against: Option<PathBuf>,
    /// Give subgroups by fold, cohort, interval, night, range, or an attribute of the people
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    by: Vec<String>,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
    #[command(flatten)]
    device: DeviceArgs,
}

pub fn run(args: Args) -> Result<()> {
    let folding = args.leave_out.map_or(Folding::ByPerson(args.folds), Folding::LeavingOut);
    let validation = CrossValidation::plan(&args.config.read()?, folding, args.test)?;
    if args.list {
        return validation.folds().write(Format::Csv, io::stdout());
    }
    let scoring = Scoring {
        against: args.against.as_deref().map(Against::named).transpose()?,
        by: args.by,
        predictions: args.predictions,
        ..Scoring::default()
    };
    let folder = args.output.unwrap_or_else(|| args.config.ending("folds"));
    let evaluation = validation.run(&folder, &args.device.into(), scoring)?;
    let text = match args.format {
        TextOrJson::Text => evaluation.to_string(),
        TextOrJson::Json => serde_json::to_string_pretty(&evaluation)? + "\n",
    };
    Ok(io::stdout().write_all(text.as_bytes())?)
}
