//! Trying the routes before they are needed.

use anyhow::{Result, anyhow, ensure};
use lowcast::Language;
use lowcast::alerts::AlertKind;
use lowcast::internal::alerts::AlertId;
use lowcast::internal::catalogue::Message;

use crate::lines;
use crate::notify::{self, Note, Ring, Tone};
use crate::web::{Client, now_s};

/// Posts one alert to each address, and fails if any cannot be reached.
pub fn post_once(addresses: &[String], name: Option<&str>, language: Language) -> Result<()> {
    let (client, refusal) = (Client::new()?, |message: Message| anyhow!(message.text(language)));
    ensure!(!addresses.is_empty(), Message::new("watch-not-a-topic").text(language));
    let note = test_note(name, language);
    for address in addresses {
        let mut notifier = notify::open(address).map_err(refusal)?;
        let outcome = notifier.post(&note, now_s()).map(|request| client.send(&request));
        if let Some(failure) = outcome.and_then(|it| notify::failure(notifier.route(), &it)) {
            return Err(refusal(failure));
        }
    }
    eprintln!("{}", Message::new("watch-test-sent").text(language));
    Ok(())
}

fn test_note(name: Option<&str>, language: Language) -> Note {
    let (title, body) = (Message::new("watch-test-title"), Message::new("watch-test-body"));
    let note = lines::aside("test", name, title, body.text(language), language, now_s());
    let buttons = (Message::new("watch-answer").text(language), None);
    // A warning, which Pushover repeats only once.
    let ring =
        Ring { alert: AlertId(note.serial), kind: AlertKind::Warning, is_repeat: false, buttons };
    Note { tone: Tone::Ring(ring), ..note }
}
