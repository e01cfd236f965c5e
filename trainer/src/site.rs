//! A Nightscout site, given in place of a file.

use std::env;
use std::path::Path;

use anyhow::{Result, bail};
use lowcast::Language;
use lowcast::alerts::Remark;
use lowcast::import::Importer;
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::{Voice, name_of};
use lowcast::live::{Fault, Feed, FeedOptions, Next, Site};

use crate::web::{self, now_s};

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
    let agent = web::agent(site.origin())?;
    let mut feed = Feed::new(site.clone(), options)?;
    while let Next::Get { url } = feed.next(now_s()) {
        feed.receive(web::get(&agent, &url), now_s());
    }
    if let Some(fault) = feed.fault() {
        bail!("{site}: {}", fault_text(fault, language));
    } else if !feed.has_history() {
        bail!("{site}: {}", Message::new("site-history-failed").text(language));
    }
    let fetched = Message::new("site-fetched").with("site", site.to_string()).with("days", days);
    eprintln!("{}", fetched.text(language));
    for remark in feed.remarks(now_s()) {
        eprintln!("  {}", remark_text(remark, Voice { language, unit: Default::default() }));
    }
    Ok(feed.add_to(importer)?)
}

pub fn fault_text(fault: Fault, language: Language) -> String {
    Message::new(format!("alerts-fault-{}", name_of(fault))).text(language)
}

pub fn remark_text(remark: Remark, voice: Voice) -> String {
    Message::new(format!("alerts-remark-{}", name_of(remark.kind)))
        .with("glucose", voice.glucose(remark.mg_dl.unwrap_or_default()))
        .with("duration", voice.duration(remark.minutes.unwrap_or_default()))
        .text(voice.language)
}
