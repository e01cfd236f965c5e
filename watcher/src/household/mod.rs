//! A household's file: several people, each with their own site, limits, schedules and carers.

mod add;
mod table;
mod write;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use jiff::civil::{Time, Weekday};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::alerts::HighLimit;
use lowcast::forecast::Forecaster;
use lowcast::glucose::Unit;
use lowcast::internal::catalogue::{Argument, Message};
use lowcast::live::{FeedOptions, Site};
use toml::de::DeTable;

use crate::notify;
use crate::plan::{Care, DAILY_MESSAGES, Person, Plan, Schedule, is_name, limit_mg_dl};
pub use add::Openings;
use table::{Mistake, Table};
pub use write::{Member, text_of};

pub const HIGH_MINUTES: u32 = 30;

const TOP: [&str; 6] = ["language", "ping", "daily_messages", "every", "carers", "person"];
const PERSON: [&str; 6] = ["name", "site", "token", "tz", "unit", "schedule"];
const SCHEDULE: [&str; 3] = ["days", "from", "until"];
const CARE: [&str; 8] = [
    "carers",
    "low",
    "sensitivity",
    "every_low",
    "high",
    "high_minutes",
    "escalate_minutes",
    "escalate_urgent_minutes",
];
const DAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

type Read<T> = std::result::Result<T, Mistake>;

/// `language` is that of the errors, and of the alerts unless the file names one.
pub fn read(path: &Path, language: Language) -> Result<Plan> {
    let name = path.display().to_string();
    let unreadable =
        || Message::new("household-no-file").with("name", name.as_str()).text(language);
    let text = fs::read_to_string(path).with_context(unreadable)?;
    parse(&text, path, language)
}

/// The same for the text of the file at `path`.
pub fn parse(text: &str, path: &Path, language: Language) -> Result<Plan> {
    let text = text.trim_start_matches('\u{feff}');
    let mut reader = Reader { language, carers: Vec::new() };
    // The parser's own message would quote the line, which may hold a secret.
    let parsed = DeTable::parse(text).map_err(|error| Mistake {
        at: error.span().map_or(0, |span| span.start),
        cause: Message::new("household-not-toml").into(),
    });
    let folder = path.parent().unwrap_or(Path::new(""));
    let plan = parsed.and_then(|top| reader.plan(Table::new(top.get_ref(), 0, folder)));
    plan.map_err(|Mistake { at, cause }| {
        let line = text.bytes().take(at).filter(|&byte| byte == b'\n').count() + 1;
        let message = Message::new("household-at").with("file", path.display().to_string());
        anyhow!(message.with("line", line.to_string()).with("cause", cause).text(reader.language))
    })
}

struct Reader {
    language: Language,
    /// Each one's name and address.
    carers: Vec<(String, String)>,
}

impl Reader {
    fn plan(&mut self, top: Table) -> Read<Plan> {
        let language = top.text("language", "\"es\"", Language::from_code)?;
        self.language = language.unwrap_or(self.language);
        top.allow(&TOP)?;
        let example = "[carers] mum = \"https://ntfy.sh/a-long-secret-name\"";
        let carers = top.table("carers", example)?.ok_or_else(|| top.missing("carers", example))?;
        for name in carers.keys() {
            let address = carers.secret(name)?.unwrap_or_default();
            notify::open(&address).map_err(|cause| carers.at(name, cause))?;
            self.carers.push((name.to_owned(), address));
        }
        let mut feed = FeedOptions::default();
        feed.every_s = top.whole("every", "60", 1..=300)?.unwrap_or(feed.every_s);
        let mut people: Vec<Person> = Vec::new();
        for table in top.tables("person")? {
            let person = self.person(&table, feed)?;
            let lower = |person: &Person| person.name.as_ref().map(|name| name.to_lowercase());
            if people.iter().any(|known| lower(known) == lower(&person)) {
                return Err(table.at("name", Message::new("household-same-name")));
            }
            people.push(person);
        }
        let ping = top.secret("ping")?;
        if people.is_empty() {
            return Err(top.missing("person", "[[person]]"));
        } else if !ping.as_deref().is_none_or(notify::is_web_address) {
            return Err(top.at("ping", Message::new("watch-not-a-ping")));
        }
        let daily_messages =
            top.whole("daily_messages", "250", 0..=u32::MAX)?.unwrap_or(DAILY_MESSAGES);
        let (carers, language) = (self.carers.clone(), self.language);
        Ok(Plan {
            people,
            carers,
            tells_start: true,
            ping,
            daily_messages,
            language,
            prints_json: false,
        })
    }

    fn person(&self, table: &Table, feed: FeedOptions) -> Read<Person> {
        table.allow(&[&PERSON[..], &CARE].concat())?;
        let name = table.text("name", "\"Ana\"", |it| is_name(it).then(|| it.trim().to_owned()))?;
        let name = name.ok_or_else(|| table.missing("name", "name = \"Ana\""))?;
        let address = table.secret("site")?;
        let address = address.ok_or_else(|| table.missing("site", "site = \"https://my.site\""))?;
        let site = Site::new(&address, table.secret("token")?.as_deref());
        let site = site.map_err(|error| table.at("site", error.message(self.language)))?;
        let zone = table.text("tz", "\"Europe/Madrid\"", |name| TimeZone::get(name).ok())?;
        let unit = table.text("unit", "\"mmol/L\"", |name| {
            [Unit::MgDl, Unit::MmolL].into_iter().find(|it| it.label().eq_ignore_ascii_case(name))
        })?;
        let mut usual = Care::default();
        usual.settings.import.time_zone =
            zone.as_ref().and_then(TimeZone::iana_name).map(str::to_owned);
        usual.settings.import.fallback_time_zone =
            TimeZone::system().iana_name().map(str::to_owned);
        let usual = self.care(table, usual)?;
        let schedules = table.tables("schedule")?.into_iter().map(|it| self.schedule(&it, &usual));
        Ok(Person {
            schedules: schedules.collect::<Read<_>>()?,
            key: Person::key_of(&site, Some(&name)),
            name: Some(name),
            forecaster: Forecaster::new()
                .map_err(|it| table.at("name", it.message(self.language)))?,
            zone: zone.unwrap_or_else(TimeZone::system),
            site,
            feed,
            unit,
            usual,
        })
    }

    fn schedule(&self, table: &Table, usual: &Care) -> Read<Schedule> {
        table.allow(&[&SCHEDULE[..], &CARE].concat())?;
        let day = |name: &str| {
            let place = DAYS.iter().position(|day| name.to_lowercase().starts_with(day))?;
            Weekday::from_monday_zero_offset(place as i8).ok()
        };
        let days = table.list("days", "[\"sat\", \"sun\"]", day)?;
        let time = |text: &str| match text {
            "24:00" => Some(Time::MIN),
            _ => format!("{text:0>5}").parse::<Time>().ok(),
        };
        let (from, until) =
            (table.text("from", "\"22:00\"", time)?, table.text("until", "\"07:00\"", time)?);
        let (from, until) = match (from, until) {
            (Some(from), Some(until)) => (from, until),
            (None, None) if days.is_some() => (Time::MIN, Time::MIN),
            (None, _) => return Err(table.missing("from", "from = \"22:00\"")),
            (_, None) => return Err(table.missing("until", "until = \"07:00\"")),
        };
        let days = days.unwrap_or_else(|| Weekday::Monday.cycle_forward().take(7).collect());
        Ok(Schedule { days, from, until, care: self.care(table, usual.clone())? })
    }

    /// What the table leaves out stays as in `care`.
    fn care(&self, table: &Table, mut care: Care) -> Read<Care> {
        let names = table.list("carers", "[\"mum\", \"dad\"]", |name| Some(name.to_owned()))?;
        if let Some(names) = names {
            let address = |name: &String| self.carers.iter().find(|(known, _)| known == name);
            let addresses = names.iter().map(|name| address(name).map(|(_, it)| it.clone()));
            care.carers = addresses.collect::<Option<_>>().ok_or_else(|| {
                let known =
                    Argument::List(self.carers.iter().map(|(it, _)| it.as_str().into()).collect());
                table.at("carers", Message::new("household-no-carer").with("known", known))
            })?;
        }
        if care.carers.is_empty() {
            return Err(table.at("carers", Message::new("household-nobody")));
        }
        let settings = &mut care.settings;
        let limit = |key, example, range: std::ops::RangeInclusive<u16>, refusal| {
            let mg_dl = table.number(key, example)?.map(limit_mg_dl);
            match mg_dl {
                Some(mg_dl) if !range.contains(&mg_dl) => Err(table.at(key, refusal)),
                _ => Ok(mg_dl),
            }
        };
        let low = limit("low", "70", 54..=90, Message::new("live-threshold-out-of-range"))?;
        settings.forecast.threshold_mg_dl = low.or(settings.forecast.threshold_mg_dl);
        let level = table.whole("sensitivity", "1, 2, 3, 4, 5", 1..=5)?;
        settings.sensitivity =
            level.and_then(|it| (it as u8).try_into().ok()).unwrap_or(settings.sensitivity);
        settings.every_low = table.flag("every_low")?.unwrap_or(settings.every_low);
        let minutes = table.whole("high_minutes", "30", 0..=240)?;
        let minutes = minutes.or(settings.high.map(|high| high.minutes)).unwrap_or(HIGH_MINUTES);
        let high = match table.flag("high") {
            Ok(Some(false)) => None,
            _ => limit("high", "250", 140..=400, Message::new("live-high-out-of-range"))?
                .or(settings.high.map(|high| high.mg_dl)),
        };
        settings.high = high.map(|mg_dl| HighLimit { mg_dl, minutes });
        care.escalate_minutes =
            table.whole("escalate_minutes", "10", 0..=60)?.or(care.escalate_minutes);
        care.escalate_urgent_minutes =
            table.whole("escalate_urgent_minutes", "5", 0..=60)?.or(care.escalate_urgent_minutes);
        Ok(care)
    }
}
