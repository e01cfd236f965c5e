//! A Nightscout site, given in place of a file.

use std::path::Path;
use std::{env, fmt};

use anyhow::{Result, bail};
use lowcast::Language;
use lowcast::follow::Follower;
use lowcast::forecast::Forecaster;
use lowcast::import::Importer;
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{Phrase, StatusWords, fault_words, reading_words, remark_words};
use lowcast::live::{Fault, Feed, FeedOptions, Next, Site};

use crate::web::{Client, Request, now_s};

/// Also what only holds a token, lest "cannot read" print it.
pub fn address_in(path: &Path) -> Option<&str> {
    path.to_str().filter(|text| (text.contains("://") || text.contains("token=")) && !path.exists())
}

/// With the address's own token, or that of `LOWCAST_TOKEN`.
pub fn named(address: &str) -> lowcast::Result<Site> {
    Site::new(address, env::var("LOWCAST_TOKEN").ok().as_deref())
}

/// Fetches the last `days` days whole, or fails.
pub fn add(importer: &mut Importer, address: &str, days: u32, language: Language) -> Result<()> {
    let (site, mut options) = (named(address)?, FeedOptions::default());
    options.days = days;
    let (client, voice) = (Client::new()?, Voice { language, unit: Default::default() });
    let mut feed = Feed::new(site.clone(), options)?;
    while let Next::Get { url } = feed.next(now_s()) {
        feed.receive(client.send(&Request::of_site(url)), now_s());
    }
    if let Some(fault) = feed.fault() {
        bail!("{site}: {}", voice.say(&fault_words(fault)));
    } else if !feed.has_history() {
        bail!("{site}: {}", Message::new("site-history-failed").text(language));
    }
    let fetched = Message::new("site-fetched").with("site", site.to_string()).with("days", days);
    eprintln!("{}", fetched.text(language));
    for remark in feed.remarks(now_s()) {
        eprintln!("  {}", voice.say(&remark_words(remark)));
    }
    Ok(feed.add_to(importer)?)
}

/// The error of [`check`] where only the token is wrong.
#[derive(Debug)]
pub struct TokenRefused(String);

impl fmt::Display for TokenRefused {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// Says in a sentence what the site's newest reading is, or fails with the reason why there is none.
pub fn check(site: &Site, language: Language) -> Result<String> {
    let (client, mut options) = (Client::new()?, FeedOptions::default());
    options.days = 1;
    let feed = Feed::new(site.clone(), options)?;
    let mut follower = Follower::new(feed, Forecaster::new()?, Default::default())?;
    while let Next::Get { url } = follower.next(now_s()) {
        follower.receive(client.send(&Request::of_site(url)), now_s());
    }
    let Some(status) = follower.status(now_s()) else { bail!("{site}") };
    let (words, voice) = (StatusWords::new(&status), Voice { language, unit: status.unit });
    let said =
        |phrases: &[Phrase]| Vec::from_iter(phrases.iter().map(|it| voice.say(it))).join(" ");
    match (words.fault, reading_words(&status)) {
        (Some(fault), _) if status.fault == Some(Fault::Unauthorized) => {
            Err(anyhow::Error::msg(TokenRefused(voice.say(&fault))))
        }
        (Some(fault), _) => bail!(voice.say(&fault)),
        (None, Some(reading)) => Ok(said(&[vec![reading], words.remarks].concat())),
        (None, None) if status.reading.is_some() => {
            Ok(said(&[words.present, words.remarks].concat()))
        }
        (None, None) => bail!(said(&[words.present, words.remarks].concat())),
    }
}
