use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use lowcast::forecast::{FitVerdict, TaskFit};

use super::TextOrJson;
use super::forecast::ForecastArgs;
use crate::files::write_whole;
use crate::input::InputArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    settings: ForecastArgs,
    /// Where to write the models that were improved, for `lowcast forecast --model`
    #[arg(long, short, value_name = "FOLDER")]
    output: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, options) = args.settings.load()?;
    let fit = forecaster.fit(&args.input.load()?.record, &options)?;
    for model in &fit.models {
        let Some(folder) = &args.output else {
            eprintln!("nothing was saved; give --output FOLDER to keep the fit");
            break;
        };
        let target = &model.header.spec.target;
        let path = folder.join(format!("{}.safetensors", target.task(target.outcomes[0])));
        write_whole(&path, &model.to_bytes()?)?;
        eprintln!("wrote {}", path.display());
    }
    let text = match args.format {
        TextOrJson::Text => fit.tasks.iter().map(describe).collect::<Vec<_>>().join("\n"),
        TextOrJson::Json => serde_json::to_string_pretty(&fit.tasks)?,
    };
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn describe(fit: &TaskFit) -> String {
    let Some(gain) = fit.gain else {
        return format!("{}: too few days with and without a low to fit.", fit.task);
    };
    let verdict =
        if fit.verdict == FitVerdict::Kept { "kept" } else { "not clearly better, so not kept" };
    let [value, low, high] = [gain.value, gain.low, gain.high].map(|share| share * 100.0);
    format!(
        "{}: {verdict}. On the later weeks it gained {value:+.1}% in log loss ({low:+.1} to {high:+.1}).",
        fit.task
    )
}
