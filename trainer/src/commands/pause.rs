//! `lowcast pause`: quiets a running watcher for a time.

use anyhow::{Result, ensure};
use lowcast::Language;
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::pause_words;
use lowcast_watcher::store::Store;
use lowcast_watcher::web::now_s;

use super::language;

#[derive(clap::Args)]
pub struct Args {
    /// For how long, up to 720; 0 ends a pause
    #[arg(value_parser = clap::value_parser!(u32).range(0..=720))]
    minutes: u32,
    /// Whose alerts [default: everyone's]
    #[arg(long)]
    name: Option<String>,
    /// The language of text
    #[arg(long, default_value = "en", value_parser = language::by_code())]
    language: Language,
}

pub fn run(Args { minutes, name, language }: Args) -> Result<()> {
    let watchers =
        Store::usual().order_pause(name.as_deref(), now_s() + i64::from(minutes) * 60)?;
    ensure!(watchers > 0, Message::new("watch-none-running").text(language));
    let (voice, (title, more)) =
        (Voice { language, unit: Default::default() }, pause_words(minutes));
    eprintln!("{}. {}", voice.say(&title), more.map(|it| voice.say(&it)).unwrap_or_default());
    Ok(())
}
