//! The `lowcast` command. Data goes to standard output, messages and progress to standard error.

mod commands;
mod input;
mod notes;

use std::io;
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use commands::refusal;
use lowcast_research::failure;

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
    /// Set the days after a change beside those before, and say what is more than chance
    Compare(commands::compare::Args),
    /// List every low, with what came before it and whether it would have been warned of
    Lows(commands::lows::Args),
    /// Set the days and nights after each tag of your notes beside the rest
    Notes(commands::notes::Args),
    /// List every meal by how far glucose rose, and group them by their notes
    Meals(commands::notes::Args),
    /// Find the patterns that come before lows and highs
    Patterns(commands::patterns::Args),
    /// Give the chance of a low in the next hour, tonight and within 24 hours
    Forecast(commands::forecast::Args),
    /// Follow a Nightscout site, or a household's, and ring a phone when a low is likely
    Watch(commands::watch::Args),
    /// Set up a household's alarm or add to it, and prove it with a drill
    Setup(commands::setup::Args),
    /// Pause a running watcher's alerts for a time; an urgent low still rings
    Pause(commands::pause::Args),
    /// Show what each sensitivity of the alerts would have meant on this record
    Alerts(commands::alerts::Args),
    /// Show how well the forecasts would have done on this record
    Review(commands::review::Args),
    /// Adapt the models to one person, where that helps
    Fit(commands::fit::Args),
    /// Give each person of a cohort a row of metrics, as CSV, JSON or Parquet
    Metrics(commands::metrics::Args),
    /// Train a model from a config, and print its card
    Train(commands::train::Args),
    /// Make a whole model file of a dense network that was trained elsewhere, as in PyTorch
    Adopt(commands::adopt::Args),
    /// Score a model file on a long table or a folder of exports
    Evaluate(commands::evaluate::Args),
    /// Score any model's predictions in the same way, and compare two models
    Score(commands::score::Args),
    /// Print a model file's card, as the README of a model hub's repository
    Card(commands::card::Args),
    /// Search for a config's best settings
    Tune(commands::tune::Args),
    /// Run a grid of settings, people and seeds
    Study(commands::study::Args),
    /// Test a config on everyone, by folds of people or one cohort at a time, and write a report
    Crossvalidate(commands::crossvalidate::Args),
    /// Write a config's windows, labels and split for NumPy
    Dataset(commands::dataset::Args),
    /// Say where prepared people are kept and how much disk they take, or delete them
    Cache(commands::cache::Args),
    /// Train a GAN on real days and write synthetic ones (they are not anonymous)
    Synth(commands::synth::Args),
    /// Measure what synthetic days add to a bedtime classifier
    Augment(commands::augment::Args),
    /// List the devices that this build can train on, and check each against the CPU
    Devices,
}

impl Command {
    fn runs_networks_in_turn(&self) -> bool {
        use Command::*;
        matches!(self, Lows(_) | Forecast(_) | Watch(_) | Alerts(_) | Review(_) | Fit(_))
            || matches!(self, Report(_) | Setup(_) | Synth(_) | Augment(_))
    }
}

fn main() -> ExitCode {
    failure::hush_caught_panics();
    notes::print_to_standard_error();
    let matches = Cli::command().try_get_matches().unwrap_or_else(|error| refuse(&error));
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| refuse(&error));
    if cli.command.runs_networks_in_turn() {
        lowcast_research::keep_to_one_thread_unless_asked();
    }
    let outcome = match cli.command {
        Command::Readings(args) => commands::readings::run(args),
        Command::Report(args) => commands::report::run(args),
        Command::Compare(args) => commands::compare::run(args),
        Command::Lows(args) => commands::lows::run(args),
        Command::Notes(args) => commands::notes::notes(args),
        Command::Meals(args) => commands::notes::meals(args),
        Command::Patterns(args) => commands::patterns::run(args),
        Command::Forecast(args) => commands::forecast::run(args),
        Command::Watch(args) => commands::watch::run(args),
        Command::Setup(args) => commands::setup::run(args),
        Command::Pause(args) => commands::pause::run(args),
        Command::Alerts(args) => commands::alerts::run(args),
        Command::Review(args) => commands::review::run(args),
        Command::Fit(args) => commands::fit::run(args),
        Command::Metrics(args) => commands::metrics::run(args),
        Command::Train(args) => commands::train::run(args),
        Command::Adopt(args) => commands::adopt::run(args),
        Command::Evaluate(args) => commands::evaluate::run(args),
        Command::Score(args) => commands::score::run(args),
        Command::Card(args) => commands::card::run(args),
        Command::Tune(args) => commands::tune::run(args),
        Command::Crossvalidate(args) => commands::crossvalidate::run(args),
        Command::Study(args) => commands::study::run(args),
        Command::Dataset(args) => commands::dataset::run(args),
        Command::Cache(args) => commands::cache::run(args),
        Command::Synth(args) => commands::synth::run(args),
        Command::Augment(args) => commands::augment::run(args),
        Command::Devices => lowcast_research::check_devices(io::stdout()),
    };
    match outcome {
        Err(error) if !is_closed_pipe(&error) => {
            eprintln!("error: {}", failure::sentence(&error, refusal::language(&matches)));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn refuse(error: &clap::Error) -> ! {
    let Some(sentence) = refusal::of_flag(error) else { error.exit() };
    eprintln!("error: {sentence}");
    std::process::exit(error.exit_code())
}

/// A reader such as `head` that has seen enough is no failure.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
