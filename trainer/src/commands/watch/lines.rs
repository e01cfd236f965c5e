//! A status as a line of text, a line of JSON, or an alert.

use std::io::{self, Write};

use lowcast::alerts::{AlertState, Remark};
use lowcast::follow::LiveStatus;
use lowcast::forecast::{Curve, Forecast};
use lowcast::internal::catalogue::Message;
use lowcast::internal::voice::{Voice, clock, name_of};
use lowcast::live::Fault;
use serde::Serialize;

use crate::commands::forecast::text::Wording;
use crate::site::{fault_text, remark_text};

#[derive(Serialize)]
struct Json<'a> {
    state: AlertState,
    time: Option<String>,
    glucose: Option<u16>,
    age_s: Option<i64>,
    forecasts: &'a [Forecast],
    curve: &'a Option<Curve>,
    alert: bool,
    fault: Option<Fault>,
    remarks: &'a [Remark],
}

/// `eprintln!` panics on a full disk.
pub fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub fn json(status: &LiveStatus) -> serde_json::Result<String> {
    serde_json::to_string(&Json {
        state: status.state,
        time: status.reading.map(|reading| reading.time.to_string()),
        glucose: status.reading.map(|reading| reading.mg_dl),
        age_s: status.age_s,
        forecasts: &status.forecasts,
        curve: &status.curve,
        alert: status.rings,
        fault: status.fault,
        remarks: &status.remarks,
    })
}

pub fn text(status: &LiveStatus, voice: Voice) -> String {
    let mut parts = Vec::from_iter(fresh_reading(status, voice));
    parts.push(format!("{}.", headline(status, voice)));
    parts.extend(if status.is_fresh {
        chance(status, voice)
    } else {
        Some(silence(status, voice))
    });
    parts.join("  ")
}

/// A title and a body. The body has the reading's time, since a post can be late.
pub fn alert(status: &LiveStatus, voice: Voice) -> (String, String) {
    let mut lines =
        Vec::from_iter(fresh_reading(status, voice).into_iter().chain(chance(status, voice)));
    if !status.is_fresh {
        lines.extend([silence(status, voice), Message::new("alerts-blind").text(voice.language)]);
    }
    lines.extend(status.fault.map(|fault| fault_text(fault, voice.language)));
    let bearing = status.remarks.iter().filter(|remark| remark.kind.bears_on_state());
    lines.extend(bearing.map(|&remark| remark_text(remark, voice)));
    (format!("Lowcast: {}", headline(status, voice)), lines.join("\n"))
}

fn headline(status: &LiveStatus, voice: Voice) -> String {
    Message::new(format!("alerts-state-{}", name_of(status.state))).text(voice.language)
}

fn fresh_reading(status: &LiveStatus, voice: Voice) -> Option<String> {
    let reading = status.reading.filter(|_| status.is_fresh)?;
    let arrow = status.trend.map_or("", |trend| trend.arrow());
    let line =
        format!("{}  {} {arrow}", clock(reading.time), Wording(voice).reading(reading.mg_dl));
    Some(line.trim_end().to_owned())
}

fn chance(status: &LiveStatus, voice: Voice) -> Option<String> {
    let forecast = status.forecasts.iter().find(|forecast| forecast.task == "low_30min")?;
    let message = Message::new("alerts-warning-chance")
        .with("threshold", voice.glucose(forecast.threshold_mg_dl))
        .with("chance", Wording(voice).chance(forecast.probability?));
    Some(message.text(voice.language))
}

fn silence(status: &LiveStatus, voice: Voice) -> String {
    let message = match status.reading.zip(status.age_s) {
        Some((reading, age_s)) => Message::new("alerts-last-reading")
            .with("glucose", Wording(voice).reading(reading.mg_dl))
            .with("time", clock(reading.time))
            .with("age", voice.duration((age_s / 60) as u32)),
        None => Message::new("alerts-no-reading"),
    };
    message.text(voice.language)
}
