use std::collections::HashSet;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use lowcast::Engine;
use lowcast::forecast::{FitVerdict, TaskFit};
use lowcast::internal::catalogue::{Argument, Message};

use super::forecast::ForecastArgs;
use super::forecast::text::direction;
use super::format::TextOrJson;
use crate::input::InputArgs;
use lowcast_research::files::write_whole;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    settings: ForecastArgs,
    /// Where to write the fits that were kept, for `lowcast forecast --model`
    #[arg(long, short, value_name = "FOLDER")]
    output: Option<PathBuf>,
    #[arg(long, value_enum, default_value = "text")]
    format: TextOrJson,
}

pub fn run(args: Args) -> Result<()> {
    let (forecaster, options) = args.settings.load()?;
    let language = args.settings.language;
    let fit =
        Engine::new(args.input.load(args.settings.language)?.record, forecaster).fit(&options)?;
    let mut names = HashSet::new();
    for (model, file) in fit.models.iter().zip(&fit.files) {
        let Some(folder) = &args.output else {
            eprintln!("{}", Message::new("fit-not-saved").text(language));
            break;
        };
        let target = &model.header.spec.target;
        // Where a loaded model took over another's first task, both would have its name.
        let fitted = model.header.personal.iter().map(|fit| fit.outcome);
        let mut tasks =
            [0].into_iter().chain(fitted).map(|place| target.task(target.outcomes[place]));
        let name =
            tasks.find(|task| names.insert(task.clone())).context("two fits share a name")?;
        let path = folder.join(format!("{name}.safetensors"));
        write_whole(&path, file)?;
        let wrote = Message::new("fit-wrote").with("file", path.display().to_string());
        eprintln!("{}", wrote.text(language));
    }
    let text = match args.format {
        TextOrJson::Text => {
            Vec::from_iter(fit.tasks.iter().map(|task| describe(task).text(language))).join("\n")
        }
        TextOrJson::Json => serde_json::to_string_pretty(&fit.tasks)?,
    };
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn describe(fit: &TaskFit) -> Message {
    let task = fit.task.as_str();
    let Some(gain) = fit.gain else {
        let too_little = Message::new("fit-too-little-data").with("task", task);
        return too_little.with("direction", direction(task));
    };
    let signed = |share: f64| Argument::Decimal(format!("{:+.1}", 100.0 * share));
    Message::new("fit-verdict")
        .with("task", task)
        .with("verdict", if fit.verdict == FitVerdict::Kept { "kept" } else { "not_kept" })
        .with("gain", signed(gain.value))
        .with("low", signed(gain.low))
        .with("high", signed(gain.high))
}
