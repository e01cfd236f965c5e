//! `lowcast setup`: from a few questions to a household's file, its service and a passed drill.

mod file;
mod questions;

use std::path::{Path, PathBuf};
use std::{env, fs, path};

use anyhow::{Context, Result, anyhow};
use lowcast::Language;
use lowcast::internal::catalogue::{Argument, Message};
use lowcast_watcher::drill::{Drill, WAIT_MINUTES};
use lowcast_watcher::household::{self, Member, Openings};
use lowcast_watcher::plan::Plan;
use lowcast_watcher::service::{Manager, in_shell};
use lowcast_watcher::store::Store;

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
    /// The people's time zone, as Europe/Madrid [default: this machine's; it asks if that is UTC]
    #[arg(long, value_name = "ZONE", value_parser = questions::zone_named)]
    tz: Option<String>,
    /// Where new ntfy topics are made
    #[arg(long, value_name = "URL", default_value = "https://ntfy.sh")]
    ntfy_server: String,
    /// The household's file to write, or to add to if it exists; its service is written beside it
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
    /// The language of the questions and the alerts [default: the file's, or en]
    #[arg(long, value_parser = language::by_code())]
    language: Option<Language>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Service {
    Systemd,
    Launchd,
    None,
}

pub fn run(args: Args) -> Result<()> {
    let config = path::absolute(&args.output)?;
    if config.exists() { add(&args, &config) } else { create(&args, &config) }
}

fn create(args: &Args, config: &Path) -> Result<()> {
    let language = args.language.unwrap_or_default();
    let questions = Questions(language);
    questions.say(Message::new("setup-welcome"));
    let people = questions.people(&args.people, &[])?;
    let zone = match &args.tz {
        None => questions.zone(args.people.is_empty())?,
        given => given.clone(),
    };
    let carers = questions.carers(&args.carers, &[], &args.ntfy_server)?;
    let text = household::text_of(&people, &carers, zone.as_deref(), language);
    let plan = save(&questions, config, &text)?;
    let start = start(args, config, true)?;
    let outcome = drill(args, &plan, carers, true, language);
    conclude(&questions, config, start).and(outcome)
}

fn add(args: &Args, config: &Path) -> Result<()> {
    let known = household::read(config, args.language.unwrap_or_default())?;
    let questions = Questions(args.language.unwrap_or(known.language));
    let openings = Openings::new(&fs::read_to_string(config)?);
    let openings =
        openings.ok_or_else(|| anyhow!(about("setup-cannot-add", config).text(questions.0)))?;
    questions.say(about("setup-adding", config));
    say_who_is_rung(&questions, &known);

    let member = |name: &str, address| Member { name: name.to_owned(), address, token: None };
    let asks = args.people.is_empty() && args.carers.is_empty();
    let (mut people, mut carers) = (Vec::new(), Vec::new());
    if asks || !args.people.is_empty() {
        let known = known.people.iter();
        let known =
            known.map(|it| member(it.name.as_deref().unwrap_or_default(), it.site.to_string()));
        people = questions.people(&args.people, &Vec::from_iter(known))?;
    }
    if asks || !args.carers.is_empty() {
        let known = known.carers.iter().map(|(name, address)| member(name, address.clone()));
        carers = questions.carers(&args.carers, &Vec::from_iter(known), &args.ntfy_server)?;
    }
    if people.is_empty() && carers.is_empty() {
        questions.say(Message::new("setup-unchanged"));
        // The last run may have been stopped before it said how to start.
        let step = match known.people.iter().any(|it| Store::usual().lock(&it.key).is_err()) {
            true => ("setup-running", restart(args, config)?),
            false => start(args, config, false)?,
        };
        return conclude(&questions, config, step);
    }
    let zone = args.tz.clone().or(known.people[0].usual.settings.import.time_zone.clone());
    let text = openings.text_with(&people, &carers, zone.as_deref(), known.language);
    let plan = save(&questions, config, &text)?;
    let outcome = drill(args, &plan, carers, false, questions.0);
    conclude(&questions, config, ("setup-restart", restart(args, config)?)).and(outcome)
}

fn about(id: &'static str, file: &Path) -> Message {
    Message::new(id).with("file", file.display().to_string())
}

/// Before the drill, so that one that fails loses no answer.
fn save(questions: &Questions, config: &Path, text: &str) -> Result<Plan> {
    let plan = household::parse(text, config, questions.0)?;
    file::write_private(config, text).with_context(|| config.display().to_string())?;
    questions.say(about("setup-wrote", config));
    say_who_is_rung(questions, &plan);
    Ok(plan)
}

fn say_who_is_rung(questions: &Questions, plan: &Plan) {
    for person in &plan.people {
        let line =
            Message::new("setup-order").with("name", person.name.clone().unwrap_or_default());
        let order = plan.names_of(&person.usual.carers).join(" → ");
        eprintln!("  {}", line.with("carers", order).text(questions.0));
    }
}

/// Of the new phones, which in a new household are all.
fn drill(
    args: &Args,
    plan: &Plan,
    carers: Vec<Member>,
    is_new: bool,
    language: Language,
) -> Result<()> {
    if args.no_drill || carers.is_empty() {
        return Ok(());
    }
    let (owners, addresses): (_, Vec<_>) =
        carers.into_iter().map(|it| (it.name, it.address)).unzip();
    let names = plan.people.iter().filter_map(|person| Some(person.name.as_deref()?.into()));
    let names = Argument::List(names.collect()).text(language);
    Drill::new(&addresses, Some(&names), language)?.with_owners(owners).run(args.wait, is_new)
}

/// A sentence's id, and the commands that follow it.
type Step = (&'static str, Vec<String>);

fn conclude(questions: &Questions, config: &Path, (id, lines): Step) -> Result<()> {
    questions.say(Message::new("setup-again"));
    eprintln!("{} --test-alert", command(config)?);
    questions.say(Message::new(id));
    lines.iter().for_each(|line| println!("{line}"));
    Ok(())
}

fn command(config: &Path) -> Result<String> {
    Ok(format!("{} watch --config {}", in_shell(&env::current_exe()?), in_shell(config)))
}

/// Writes the service's file. That of a household which is not new may have been edited, and stays.
fn service(args: &Args, config: &Path, is_new: bool) -> Result<Option<(Manager, PathBuf)>> {
    let manager = match (args.service, env::consts::OS) {
        (Some(Service::Systemd), _) | (None, "linux") => Manager::Systemd,
        (Some(Service::Launchd), _) | (None, "macos") => Manager::Launchd,
        _ => return Ok(None),
    };
    let file = config.with_file_name(manager.file_name());
    if is_new || !file.exists() {
        fs::write(&file, manager.text(&env::current_exe()?, config))?;
    }
    Ok(Some((manager, file)))
}

fn start(args: &Args, config: &Path, is_new: bool) -> Result<Step> {
    Ok(match service(args, config, is_new)? {
        Some((manager, file)) => ("setup-start", manager.start(&file)),
        None => ("setup-run", vec![command(config)?]),
    })
}

fn restart(args: &Args, config: &Path) -> Result<Vec<String>> {
    Ok(match service(args, config, false)? {
        Some((manager, file)) => manager.restart(&file),
        None => vec![command(config)?],
    })
}
