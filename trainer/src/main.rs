//! The `lowcast` command. Data goes to standard output, messages and progress to standard error.

mod commands;
mod gan;
mod input;
mod plot;

use std::io;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Summary, patterns and forecasts of lows from a glucose sensor's export.
///
/// Lowcast is not a medical device and does not replace a sensor's alarms.
#[derive(Parser)]
#[command(name = "lowcast", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print every sensor reading as CSV
    Readings(commands::readings::Args),
    /// Print the clinical summary
    Report(commands::report::Args),
    /// Find the patterns that come before lows and highs
    Patterns(commands::patterns::Args),
    /// Train a GAN on real days and write synthetic ones
    Synth(commands::synth::Args),
    /// Measure what synthetic days add to a bedtime classifier
    Augment(commands::augment::Args),
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Readings(args) => commands::readings::run(args),
        Command::Report(args) => commands::report::run(args),
        Command::Patterns(args) => commands::patterns::run(args),
        Command::Synth(args) => commands::synth::run(args),
        Command::Augment(args) => commands::augment::run(args),
    };
    match outcome {
        Err(error) if !is_closed_pipe(&error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// A reader such as `head` that has seen enough is no failure.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
