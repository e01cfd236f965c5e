//! A watcher, its site, its carers' phones and their clock.

use std::collections::BTreeMap;
use std::path::Path;

use lowcast::Language;
use lowcast::live::{Fault, Reply};
use lowcast_watcher::store::{ledger_file, person_file};
use lowcast_watcher::web::Request;
use lowcast_watcher::{Input, Output, Ticket, Watcher, household};
use serde_json::Value;

use crate::nightscout::{Nightscout, entry};
use crate::services::{Message, PUSHOVER_TOKEN, Services};
use crate::{MINUTE, START_S};

pub const SITE_TOKEN: &str = "reader-5ec2e75ec2e75ec2";

/// What goes wrong with the requests whose URLs hold some text.
#[derive(Clone, Copy, Debug)]
pub enum Trouble {
    Status(u16),
    Delay(i64),
    Hang,
}

pub struct World {
    pub now_s: i64,
    pub device_ahead_s: i64,
    pub tick_s: i64,
    pub site: Nightscout,
    /// Rows, and when each reaches the site.
    pub uploads: Vec<(i64, Value)>,
    /// A row as it is written, at the head of each reply of entries.
    pub raw_row: Option<String>,
    pub troubles: BTreeMap<&'static str, Trouble>,
    pub services: Services,
    pub files: BTreeMap<String, Vec<u8>>,
    /// Each with its minute.
    pub lines: Vec<(i64, Value)>,
    pub remarks: Vec<String>,
    pub config: String,
    /// Off, so that a test of alerts sees only those.
    pub tells_start: bool,
    pub watcher: Option<Watcher>,
    under_way: Vec<(i64, Ticket, Request)>,
}

/// Ana, with those carers. More of her settings may follow.
pub fn config(carers: &[&str]) -> String {
    format!(
        r#"[carers]
        mum = "https://ntfy.test/mum"
        dad = "https://dad:s3cret@ntfy.test/dad"
        iphone = "pover://uQiRzpo4DXghDmr9QzzfQu27cmVRsG@{PUSHOVER_TOKEN}"
        siren = "jsons://home.test/api/webhook/hidden-hook"
        [[person]]
        name = "Ana"
        site = "https://ana.test/?token={SITE_TOKEN}"
        tz = "UTC"
        carers = {carers:?}
        "#
    )
}

impl World {
    /// After two hours at that level. The watcher starts with the first run.
    pub fn new(config: String, mg_dl: u16) -> Self {
        let row = |step: u16| entry(START_S - i64::from(step) * 5 * MINUTE, mg_dl + step % 2);
        Self {
            now_s: START_S,
            device_ahead_s: 0,
            tick_s: 5,
            site: Nightscout { entries: (0..25).map(row).collect(), ..Nightscout::default() },
            uploads: Vec::new(),
            raw_row: None,
            troubles: BTreeMap::new(),
            services: Services::default(),
            files: BTreeMap::new(),
            lines: Vec::new(),
            remarks: Vec::new(),
            config,
            tells_start: false,
            watcher: None,
            under_way: Vec::new(),
        }
    }

    pub fn minute(&self) -> i64 {
        (self.now_s - START_S) / MINUTE
    }

    /// As `kill -9` does.
    pub fn kill(&mut self) {
        (self.watcher, self.under_way) = (None, Vec::new());
    }

    /// On purpose.
    pub fn stop(&mut self) {
        let farewell = self.watcher.take().unwrap().stop(self.now_s);
        self.files.extend([farewell.ledger]);
        for request in farewell.notes.into_iter().chain(farewell.call_off) {
            self.carry(&request).unwrap();
        }
    }

    fn start(&self) -> Watcher {
        let mut plan =
            household::parse(&self.config, Path::new("home.toml"), Language::English).unwrap();
        (plan.prints_json, plan.tells_start) = (true, self.tells_start);
        let file = |name: String| self.files.get(&name).map_or(&b"{}"[..], |bytes| bytes);
        let kept = plan
            .people
            .iter()
            .map(|it| serde_json::from_slice(file(person_file(&it.key))).unwrap());
        let ledger = serde_json::from_slice(file(ledger_file(&plan.people[0].key))).unwrap();
        let kept = kept.collect();
        Watcher::new(plan, kept, ledger).unwrap()
    }

    pub fn give(&mut self, input: Input) {
        let mut watcher = self.watcher.take().unwrap_or_else(|| self.start());
        for output in watcher.step(input, self.now_s + self.device_ahead_s) {
            match output {
                Output::Line(line) => {
                    self.lines.push((self.minute(), serde_json::from_str(&line).unwrap()))
                }
                Output::Remark(remark) => self.remarks.push(remark),
                Output::Store(file, bytes) => _ = self.files.insert(file, bytes),
                Output::Send(ticket, request) => {
                    let delay_s = match self.trouble(&request) {
                        Some(Trouble::Delay(seconds)) => seconds,
                        Some(Trouble::Hang) => request.most_seconds.into(),
                        _ => 0,
                    };
                    self.under_way.push((self.now_s + delay_s, ticket, request));
                }
            }
        }
        self.watcher = Some(watcher);
    }

    fn trouble(&self, request: &Request) -> Option<Trouble> {
        self.troubles.iter().find(|(part, _)| request.url.contains(**part)).map(|(_, it)| *it)
    }

    pub fn carry(&mut self, request: &Request) -> Result<Reply, Fault> {
        match self.trouble(request) {
            Some(Trouble::Hang) => return Err(Fault::TimedOut),
            Some(Trouble::Status(status)) => return Ok(Reply::new(status, Vec::new())),
            _ if !request.url.contains("/api/v1/") => {
                return Ok(self.services.answer(request, self.now_s));
            }
            _ => {}
        }
        let (status, mut body) = self.site.answer(&request.url, self.now_s);
        if let Some(row) =
            self.raw_row.as_ref().filter(|_| request.url.contains("sgv") && body != "[]")
        {
            body.insert_str(1, &format!("{row},"));
        }
        Ok(Reply::new(status, body.into()))
    }

    pub fn run_s(&mut self, seconds: i64) {
        let end_s = self.now_s + seconds;
        while self.now_s < end_s {
            let now_s = self.now_s;
            for (_, row) in self.uploads.extract_if(.., |(up_s, _)| *up_s <= now_s) {
                let is_entry = row.get("created_at").is_none();
                if is_entry { &mut self.site.entries } else { &mut self.site.treatments }.push(row);
            }
            if let Some((_, title)) = self.services.dead_man.take_if(|(due_s, _)| *due_s <= now_s) {
                self.services.arrive("dead-man", [title, String::new()], true, Value::Null, now_s);
            }
            self.give(Input::Time);
            while let Some(place) = self.under_way.iter().position(|(due_s, ..)| *due_s <= now_s) {
                let (_, ticket, request) = self.under_way.remove(place);
                let outcome = self.carry(&request);
                self.give(Input::Outcome(ticket, outcome));
            }
            self.now_s += self.tick_s;
        }
    }

    pub fn run(&mut self, minutes: i64) {
        self.run_s(minutes * MINUTE);
    }

    /// Takes a reading now and every five minutes, until five minutes after the last.
    pub fn reads(&mut self, values: &[u16]) {
        for &mg_dl in values {
            self.site.entries.retain(|row| row["date"] != self.now_s * 1000);
            self.site.entries.push(entry(self.now_s, mg_dl));
            self.run(5);
        }
    }

    /// At about that level, for that many minutes.
    pub fn stays(&mut self, mg_dl: u16, minutes: u16) {
        self.reads(&Vec::from_iter((0..minutes / 5).map(|step| mg_dl + step % 2)));
    }

    pub fn told(&self, to: &str, rings: bool) -> Vec<&Message> {
        let is_ours = |it: &&Message| it.to == to && it.rings == rings && !it.title.is_empty();
        self.services.messages.iter().filter(is_ours).collect()
    }

    /// The minutes at which that phone rang.
    pub fn rang(&self, to: &str) -> Vec<i64> {
        self.told(to, true).iter().map(|message| message.minute).collect()
    }

    pub fn titles(&self, to: &str, rings: bool) -> Vec<&str> {
        self.told(to, rings).iter().map(|message| message.title.as_str()).collect()
    }

    pub fn last_ring(&self, to: &str) -> Message {
        (*self.told(to, true).last().expect("it has not rung")).clone()
    }

    /// Makes the request of a message's button, as the phone would.
    pub fn press(&mut self, message: &Message, button: usize) {
        let button = &message.extra[button];
        let topic = button["url"].as_str().unwrap().strip_prefix("https://ntfy.test/").unwrap();
        self.write(topic, button["body"].as_str().unwrap());
    }

    pub fn write(&mut self, topic: &str, text: &str) {
        self.services.arrive(
            topic,
            [String::new(), text.to_owned()],
            false,
            Value::Null,
            self.now_s,
        );
    }

    pub fn state(&self) -> &str {
        self.lines.last().map_or("", |(_, line)| line["state"].as_str().unwrap())
    }

    pub fn was_quiet_since(&self, minute: i64) -> bool {
        self.lines.iter().any(|(at, line)| *at >= minute && line["state"] == "quiet")
    }
}
