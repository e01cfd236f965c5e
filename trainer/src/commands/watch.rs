//! `lowcast watch`: the alarm that stays awake.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use jiff::tz::TimeZone;
use lowcast::alerts::{HighLimit, Sensitivity};
use lowcast::glucose::Unit;
use lowcast::internal::catalogue::Message;
use lowcast::live::FeedOptions;
use lowcast_watcher::drill::{self, Drill};
use lowcast_watcher::plan::{self, Care, Person, Plan};
use lowcast_watcher::{household, site};

use super::forecast::ForecastArgs;
use super::format::TextOrJson;
use crate::input::UnitArg;

/// The flags that a household's file has settings for.
const OF_ONE_PERSON: [&str; 15] = [
    "url",
    "name",
    "notify",
    "every",
    "sensitivity",
    "every_low",
    "high",
    "high_minutes",
    "escalate",
    "escalate_urgent",
    "daily_messages",
    "tz",
    "threshold",
    "models",
    "show_unit",
];

#[derive(clap::Args)]
pub struct Args {
    /// The Nightscout site. Its token is the URL's ?token=, or LOWCAST_TOKEN
    #[arg(required_unless_present_any = ["test_alert", "config"])]
    url: Option<String>,
    /// A household's file, which names the people, their sites, limits and carers
    #[arg(long, value_name = "FILE", conflicts_with_all = OF_ONE_PERSON)]
    config: Option<PathBuf>,
    /// Whose readings these are, for every message
    #[arg(long)]
    name: Option<String>,
    /// Seconds between polls, 1 to 300
    #[arg(long, value_name = "SECONDS", default_value_t = FeedOptions::default().every_s)]
    every: u32,
    /// Whom to ring: an ntfy topic as https://ntfy.sh/a-long-secret-name, pover://USER@TOKEN, or
    /// jsons://HOST/PATH. Each later one is rung when the one before has not answered
    #[arg(long, value_name = "URL", env = "LOWCAST_NOTIFY", hide_env_values = true)]
    notify: Vec<String>,
    /// Minutes that each has to answer a low or a silence [default: 10]
    #[arg(long, value_name = "MINUTES", value_parser = clap::value_parser!(u32).range(0..=60))]
    escalate: Option<u32>,
    /// The same for an urgent low [default: 5]
    #[arg(long, value_name = "MINUTES", value_parser = clap::value_parser!(u32).range(0..=60))]
    escalate_urgent: Option<u32>,
    /// Give the sign of life to this Healthchecks-style monitor, every minute, in place of ntfy
    #[arg(long, value_name = "URL", env = "LOWCAST_PING", hide_env_values = true)]
    ping: Option<String>,
    /// The messages a day that the ntfy server takes; 0 for no limit
    #[arg(long, value_name = "COUNT", default_value_t = plan::DAILY_MESSAGES)]
    daily_messages: u32,
    /// Run the drill, and stop. In a script it posts one alert to each notifier, unless --wait is given
    #[arg(long)]
    test_alert: bool,
    /// Minutes that the drill waits for each answer [default: 5]
    #[arg(long, value_name = "MINUTES", requires = "test_alert")]
    wait: Option<u32>,
    /// 1 (fewest alerts) to 5 (most warnings); `lowcast alerts URL` shows what each would have meant
    #[arg(long, value_name = "LEVEL", default_value_t = Sensitivity::default().level())]
    sensitivity: u8,
    /// Ring at once for every low, and not only for one that is deep or lasts
    #[arg(long)]
    every_low: bool,
    /// Ring for a high over this, in mg/dL or mmol/L, unless it is falling [default: never]
    #[arg(long, value_name = "GLUCOSE", value_parser = super::number::decimal)]
    high: Option<f64>,
    /// How long a high must last
    #[arg(long, value_name = "MINUTES", requires = "high", default_value_t = household::HIGH_MINUTES)]
    high_minutes: u32,
    /// The person's time zone, as Europe/Madrid [default: the site's, else this machine's]
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true)]
    tz: Option<String>,
    #[command(flatten)]
    forecast: ForecastArgs,
    /// JSON is an object a line, in mg/dL
    #[arg(long, value_enum, default_value_t = TextOrJson::Text)]
    format: TextOrJson,
    /// The unit of text and alerts [default: the site's]
    #[arg(long, value_name = "UNIT", ignore_case = true)]
    show_unit: Option<UnitArg>,
}

pub fn run(args: Args) -> Result<()> {
    let language = args.forecast.language;
    ensure!(
        args.name.as_deref().is_none_or(plan::is_name),
        Message::new("watch-bad-name").text(language)
    );
    let mut plan = match &args.config {
        Some(path) => household::read(path, language)?,
        None if args.test_alert => {
            let drill = Drill::new(&carers(&args), args.name.as_deref(), language)?;
            return test(&args, drill, args.ping.is_some());
        }
        None => Plan {
            people: vec![person(&args)?],
            carers: Vec::new(),
            ping: None,
            tells_start: false,
            daily_messages: args.daily_messages,
            language,
            prints_json: false,
        },
    };
    if args.test_alert {
        let has_ping = plan.ping.is_some() || args.ping.is_some();
        return Drill::all(&plan)?.into_iter().try_for_each(|drill| test(&args, drill, has_ping));
    }
    plan.ping = plan.ping.or(args.ping);
    plan.prints_json = matches!(args.format, TextOrJson::Json);
    let is_sound = |path: PathBuf| !path.exists() || household::read(&path, language).is_ok();
    lowcast_watcher::run(plan, || args.config.is_none_or(is_sound))
}

/// A script that was written for the single alert must not be left waiting for an answer.
fn test(args: &Args, drill: Drill, has_ping: bool) -> Result<()> {
    match args.wait.or(io::stdin().is_terminal().then_some(drill::WAIT_MINUTES)) {
        Some(minutes) => drill.run(minutes, !has_ping),
        None => drill.post_once(),
    }
}

/// `LOWCAST_NOTIFY` can hold several, with spaces between.
fn carers(args: &Args) -> Vec<String> {
    args.notify.iter().flat_map(|given| given.split_whitespace()).map(str::to_owned).collect()
}

fn person(args: &Args) -> Result<Person> {
    let site = site::named(args.url.as_deref().unwrap_or_default())?;
    let (forecaster, forecast) = args.forecast.load()?;
    let mut usual = Care {
        carers: carers(args),
        escalate_minutes: args.escalate,
        escalate_urgent_minutes: args.escalate_urgent,
        ..Care::default()
    };
    let (settings, minutes) = (&mut usual.settings, args.high_minutes);
    settings.sensitivity = args.sensitivity.try_into()?;
    settings.every_low = args.every_low;
    settings.high = args.high.map(|limit| HighLimit { mg_dl: plan::limit_mg_dl(limit), minutes });
    settings.forecast = forecast;
    settings.import.time_zone.clone_from(&args.tz);
    settings.import.fallback_time_zone = TimeZone::system().iana_name().map(str::to_owned);
    let mut feed = FeedOptions::default();
    feed.every_s = args.every;
    Ok(Person {
        name: args.name.as_deref().map(|name| name.trim().to_owned()),
        key: Person::key_of(&site, usual.carers.first().map(String::as_str)),
        site,
        feed,
        forecaster,
        unit: args.show_unit.map(Unit::from),
        zone: TimeZone::system(),
        usual,
        schedules: Vec::new(),
    })
}
