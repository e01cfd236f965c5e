//! A status as a line of text or JSON, and a letter as a note.

use lowcast::Language;
use lowcast::alerts::{AlertKind, AlertState, Remark};
use lowcast::follow::LiveStatus;
use lowcast::forecast::{Curve, Forecast};
use lowcast::internal::alerts::{Letter, News};
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::Voice;
use lowcast::internal::words::{StatusWords, letter_words, reading_words};
use lowcast::live::Fault;
use serde::Serialize;
use serde_json::json;

use crate::notify::{Note, PAUSE_MINUTES, Ring, Tone};

#[derive(Serialize)]
struct Json<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    state: AlertState,
    time: Option<String>,
    glucose: Option<u16>,
    age_s: Option<i64>,
    forecasts: &'a [Forecast],
    curve: &'a Option<Curve>,
    alert: bool,
    kind: Option<AlertKind>,
    snoozed_s: Option<i64>,
    paused_s: Option<i64>,
    fault: Option<Fault>,
    remarks: &'a [Remark],
}

pub(crate) fn json(status: &LiveStatus, name: Option<&str>) -> String {
    let line = Json {
        name,
        state: status.state,
        time: status.reading.map(|reading| reading.time.to_string()),
        glucose: status.reading.map(|reading| reading.mg_dl),
        age_s: status.age_s,
        forecasts: &status.forecasts,
        curve: &status.curve,
        alert: status.rings,
        kind: status.trouble,
        snoozed_s: status.snoozed_s,
        paused_s: status.paused_s,
        fault: status.fault,
        remarks: &status.remarks,
    };
    serde_json::to_string(&line).unwrap_or_default()
}

pub(crate) fn text(status: &LiveStatus, voice: Voice) -> String {
    let words = StatusWords::new(status);
    let mut parts = Vec::from_iter(reading_words(status).map(|reading| voice.say(&reading)));
    parts.push(format!("{}.", voice.say(&words.headline)));
    parts.extend(words.present.first().map(|first| voice.say(first)));
    parts.join("  ")
}

/// "Ana: Low now", or "Lowcast: Low now" where there is no name.
pub fn titled(name: Option<&str>, title: String, language: Language) -> String {
    let message = Message::new("watch-title").with("name", name.unwrap_or("Lowcast"));
    message.with("title", title).text(language)
}

pub(crate) fn note(letter: Letter, status: &LiveStatus, name: Option<&str>, voice: Voice) -> Note {
    let (title, lines) = letter_words(letter, status);
    let Letter { serial, alert, kind, news } = letter;
    let pause = Message::new("watch-pause").with("duration", voice.duration(PAUSE_MINUTES));
    let can_pause = kind.state() == AlertState::Stale && !kind.is_urgent();
    let answer = Message::new("watch-answer").text(voice.language);
    let buttons = (answer, can_pause.then(|| pause.text(voice.language)));
    let ring = |is_repeat| Tone::Ring(Ring { alert, kind, is_repeat, buttons });
    let (event, tone) = match news {
        News::Ring => ("alert", ring(false)),
        News::Repeat => ("repeat", ring(true)),
        News::Answered(_) => ("answered", Tone::Quiet),
        News::Paused(_) => ("paused", Tone::Quiet),
        News::Over if kind == AlertKind::Warning => ("over", Tone::Needless),
        News::Over => ("over", Tone::Quiet),
        News::Past(_) => ("past", Tone::Quiet),
    };
    let glucose = status.reading.filter(|_| status.is_fresh).map(|reading| reading.mg_dl);
    Note {
        serial,
        title: titled(name, voice.say(&title), voice.language),
        body: Vec::from_iter(lines.iter().map(|line| voice.say(line))).join("\n"),
        tone,
        facts: json!({
            "event": event, "kind": kind, "name": name, "state": status.state, "glucose": glucose,
        }),
    }
}

/// A quiet note about the watcher itself.
pub(crate) fn aside(
    event: &str,
    name: Option<&str>,
    title: Message,
    body: String,
    language: Language,
    now_s: i64,
) -> Note {
    let title = titled(name, title.text(language), language);
    let facts = json!({ "event": event, "name": name });
    // Negative, so that it replaces no letter.
    Note { serial: -now_s, title, body, tone: Tone::Quiet, facts }
}
