//! `lowcast watch`: the alarm that stays awake.

mod lines;
mod memory;
mod ntfy;

use std::io::{self, Write};
use std::thread;
use std::time::Duration;

use anyhow::{Result, bail};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::alerts::Sensitivity;
use lowcast::follow::{FollowSettings, Follower, LiveStatus};
use lowcast::glucose::Unit;
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::live::{Feed, FeedOptions, Next};

use super::forecast::ForecastArgs;
use super::format::TextOrJson;
use crate::input::UnitArg;
use crate::site;
use crate::web::{self, now_s};
use lines::tell;
use memory::Memory;
use ntfy::{Notice, Topic};

#[derive(clap::Args)]
pub struct Args {
    /// The Nightscout site. Its token is the URL's ?token=, or LOWCAST_TOKEN
    #[arg(required_unless_present = "test_alert")]
    url: Option<String>,
    /// Seconds between polls, 1 to 300
    #[arg(long, value_name = "SECONDS", default_value_t = FeedOptions::default().every_s)]
    every: u32,
    /// Post alerts to this ntfy topic, as https://ntfy.sh/a-long-secret-name
    #[arg(long, value_name = "URL", env = "LOWCAST_NOTIFY", hide_env_values = true)]
    notify: Option<String>,
    /// Post one alert, to hear what it sounds like, and stop
    #[arg(long, requires = "notify")]
    test_alert: bool,
    /// 1 (fewest alerts) to 5 (most warnings); `lowcast alerts URL` shows what each would have meant
    #[arg(long, value_name = "LEVEL", default_value_t = Sensitivity::default().level())]
    sensitivity: u8,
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
    let mut topic = args.notify.as_deref().map(|url| Topic::new(url, language)).transpose()?;
    if let Some(topic) = topic.as_ref().filter(|_| args.test_alert) {
        return test_alert(topic, language);
    }
    let site = site::named(args.url.as_deref().unwrap_or_default())?;
    let agent = web::agent(site.origin())?;
    let mut options = FeedOptions::default();
    options.every_s = args.every;
    let mut follower = follower(&args, Feed::new(site.clone(), options)?)?;
    let mut memory = Memory::open(&site, args.notify.as_deref(), language)?;
    *follower.alarm() = memory.kept.alarm.clone();
    tell(&Message::new("watch-started").with("site", site.to_string()).text(language));

    let mut shown: Option<LiveStatus> = None;
    loop {
        let is_idle = match follower.next(now_s()) {
            Next::Get { url } => {
                follower.receive(web::get(&agent, &url), now_s());
                false
            }
            Next::Wait { .. } => true,
        };
        if let Some(status) = follower.status(now_s()) {
            let voice = Voice { language, unit: args.show_unit.map_or(status.unit, Unit::from) };
            if let Some(topic) = topic.as_mut().filter(|_| status.rings) {
                topic.end_pause();
                let (title, body) = lines::alert(&status, voice);
                memory.kept.queue(Notice::new(title, body));
            }
            // Stored before it is posted, so that a crash between the two loses nothing.
            memory.kept.alarm = follower.alarm().clone();
            memory.save();
            // A log that cannot be written must not stop the alerts.
            let printed = print_news(shown.as_ref(), &status, args.format, voice);
            printed.or_else(|error| if topic.is_some() { Ok(()) } else { Err(error) })?;
            shown = Some(status);
        }
        if let Some(topic) = &mut topic {
            topic.deliver(&mut memory.kept.unsent, &memory.name);
            memory.save();
        }
        if is_idle {
            thread::sleep(Duration::from_millis(500));
        }
    }
}

fn follower(args: &Args, feed: Feed) -> Result<Follower> {
    let (forecaster, forecast) = args.forecast.load()?;
    let mut settings = FollowSettings::default();
    settings.sensitivity = args.sensitivity.try_into()?;
    settings.forecast = forecast;
    settings.import.time_zone.clone_from(&args.tz);
    settings.import.fallback_time_zone = TimeZone::system().iana_name().map(str::to_owned);
    Ok(Follower::new(feed, forecaster, settings)?)
}

fn test_alert(topic: &Topic, language: Language) -> Result<()> {
    let [title, body, sent] = ["watch-test-title", "watch-test-body", "watch-test-sent"]
        .map(|id| Message::new(id).text(language));
    if let Err(failure) = topic.post(&Notice::new(title, body)) {
        bail!("{}", failure.text(language));
    }
    eprintln!("{sent}");
    Ok(())
}

/// A line for each new reading, state or alert, and a message for each new fault or remark.
fn print_news(
    shown: Option<&LiveStatus>,
    status: &LiveStatus,
    format: TextOrJson,
    voice: Voice,
) -> Result<()> {
    if let Some(fault) = status.fault.filter(|_| shown.is_none_or(|old| old.fault != status.fault))
    {
        tell(&site::fault_text(fault, voice.language));
    }
    for &remark in &status.remarks {
        if shown.is_none_or(|old| old.remarks.iter().all(|known| known.kind != remark.kind)) {
            tell(&site::remark_text(remark, voice));
        }
    }
    let gist = |status: &LiveStatus| (status.state, status.reading, status.is_fresh);
    if status.rings || shown.is_none_or(|old| gist(old) != gist(status)) {
        let line = match format {
            TextOrJson::Text => lines::text(status, voice),
            TextOrJson::Json => lines::json(status)?,
        };
        writeln!(io::stdout().lock(), "{line}")?;
    }
    Ok(())
}
