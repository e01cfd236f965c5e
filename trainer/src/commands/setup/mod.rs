//! `lowcast setup`: from a few questions to a household's file, its service and a passed drill.

mod questions;

use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, path};

use anyhow::{Context, Result, ensure};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::internal::catalogue::{Argument, Message};
use lowcast_watcher::drill::{Drill, WAIT_MINUTES};
use lowcast_watcher::household;
use lowcast_watcher::service::{Manager, in_shell};

use super::language;
use questions::Questions;

#[derive(clap::Args)]
pub struct Args {
    /// Who wears a sensor, and their Nightscout site with its ?token=; once for each [default: it asks]
    #[arg(long = "person", value_name = "NAME=URL")]
    people: Vec<String>,
    /// Whom to ring, in order. PHONE is android, iphone, or an address as for `watch --notify`
    /// [default: it asks]
    #[arg(long = "carer", value_name = "NAME=PHONE")]
    carers: Vec<String>,
    /// Where new ntfy topics are made
    #[arg(long, value_name = "URL", default_value = "https://ntfy.sh")]
    ntfy_server: String,
    /// The household's file to write; its service is written beside it
    #[arg(long, value_name = "FILE", default_value = "lowcast.toml")]
    output: PathBuf,
    /// What keeps the watcher running [default: this system's]
    #[arg(long, value_enum)]
    service: Option<Service>,
    /// Minutes that the drill waits for each answer
    #[arg(long, value_name = "MINUTES", default_value_t = WAIT_MINUTES)]
    wait: u32,
    /// Leave the drill for later: `lowcast watch --config FILE --test-alert`
    #[arg(long)]
    no_drill: bool,
    /// The language of the questions and the alerts
    #[arg(long, default_value = "en", value_parser = language::by_code())]
    language: Language,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Service {
    Systemd,
    Launchd,
    None,
}

pub fn run(args: Args) -> Result<()> {
    let (questions, config) = (Questions(args.language), path::absolute(&args.output)?);
    let about = |id, file: &Path| Message::new(id).with("file", file.display().to_string());
    ensure!(!config.exists(), about("setup-exists", &config).text(args.language));
    questions.say(Message::new("setup-welcome"));
    let people = questions.people(&args.people)?;
    let carers = questions.carers(&args.carers, &args.ntfy_server)?;

    // Written before the drill, so that one that fails loses no answer.
    let text = household::text_of(&people, &carers, TimeZone::system().iana_name(), args.language);
    household::parse(&text, &config, args.language)?;
    write_private(&config, &text).with_context(|| config.display().to_string())?;
    questions.say(about("setup-wrote", &config));
    let program = env::current_exe()?;
    let command = format!("{} watch --config {}", in_shell(&program), in_shell(&config));
    let start = match manager(args.service) {
        Some(manager) => {
            let file = config.with_file_name(manager.file_name());
            fs::write(&file, manager.text(&program, &config))?;
            (Message::new("setup-start"), manager.commands(&file).to_vec())
        }
        None => (Message::new("setup-run"), vec![command.clone()]),
    };

    let (owners, addresses): (_, Vec<_>) =
        carers.into_iter().map(|it| (it.name, it.address)).unzip();
    let names = Argument::List(people.into_iter().map(|person| person.name.into()).collect());
    let drill = Drill::new(&addresses, Some(&names.text(args.language)), args.language)?;
    let outcome =
        if args.no_drill { Ok(()) } else { drill.with_owners(owners).run(args.wait, true) };
    questions.say(Message::new("setup-again").with("command", format!("{command} --test-alert")));
    questions.say(start.0);
    start.1.iter().for_each(|line| println!("{line}"));
    outcome
}

fn manager(chosen: Option<Service>) -> Option<Manager> {
    match (chosen, env::consts::OS) {
        (Some(Service::Systemd), _) | (None, "linux") => Some(Manager::Systemd),
        (Some(Service::Launchd), _) | (None, "macos") => Some(Manager::Launchd),
        _ => None,
    }
}

fn write_private(path: &Path, text: &str) -> std::io::Result<()> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    options.write(true).create_new(true).open(path)?.write_all(text.as_bytes())
}
