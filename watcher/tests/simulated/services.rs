//! Stand-ins for ntfy, Pushover and a webhook, which refuse what those document that they refuse.

use lowcast::live::Reply;
use lowcast_watcher::web::Request;
use serde_json::{Value, json};

use crate::{MINUTE, START_S};

pub const PUSHOVER_TOKEN: &str = "azGDORePK8gMaC0QOYAMyEEuzJnyUi";

/// What reached a phone or a webhook.
#[derive(Clone, Debug)]
pub struct Message {
    pub minute: i64,
    /// The topic, `pushover` or `hook`.
    pub to: String,
    pub title: String,
    pub body: String,
    pub rings: bool,
    /// ntfy's buttons, Pushover's fields or the webhook's object.
    pub extra: Value,
}

pub struct Receipt {
    pub is_answered: bool,
    pub is_cancelled: bool,
    asked_s: i64,
}

#[derive(Default)]
pub struct Services {
    pub messages: Vec<Message>,
    /// ntfy's delayed message, and when it falls due.
    pub dead_man: Option<(i64, String)>,
    /// What ntfy has taken, by day.
    pub taken: std::collections::BTreeMap<i64, u32>,
    /// When each request came to ntfy.
    pub asked_s: Vec<i64>,
    pub receipts: Vec<Receipt>,
    pub pings: u32,
    /// A message with the id of an earlier one replaces it, without a sound.
    pub sequence_ids: std::collections::BTreeSet<String>,
}

fn reply(status: u16, body: impl ToString) -> Reply {
    Reply::new(status, body.to_string().into())
}

impl Services {
    pub fn answer(&mut self, request: &Request, now_s: i64) -> Reply {
        let (host, target) = request.url.split_once("://").unwrap().1.split_once('/').unwrap();
        assert!(request.headers.iter().all(|(_, value)| value.is_ascii()));
        match host.rsplit('@').next().unwrap() {
            "ntfy.test" => self.ntfy(request, target, now_s),
            "api.pushover.net" => self.pushover(request, target, now_s),
            "ping.test" => {
                self.pings += 1;
                reply(200, "OK")
            }
            _ => {
                let extra: Value = serde_json::from_str(&request.body).unwrap();
                let [title, body] =
                    ["title", "message"].map(|key| extra[key].as_str().unwrap().to_owned());
                self.arrive("hook", [title, body], extra["rings"] == true, extra, now_s);
                reply(200, "")
            }
        }
    }

    pub fn arrive(
        &mut self,
        to: &str,
        [title, body]: [String; 2],
        rings: bool,
        extra: Value,
        now_s: i64,
    ) {
        let minute = (now_s - START_S) / MINUTE;
        self.messages.push(Message { minute, to: to.to_owned(), title, body, rings, extra });
    }

    fn ntfy(&mut self, request: &Request, target: &str, now_s: i64) -> Reply {
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let topic = path.split('/').next().unwrap();
        self.asked_s.push(now_s);
        let header = |name| {
            request.headers.iter().find(|(known, _)| *known == name).map(|(_, it)| it.clone())
        };
        if request.method == "GET" {
            let since = query.split('&').find_map(|pair| pair.strip_prefix("since=")).unwrap();
            let first = since.strip_prefix('m').map_or(0, |id| id.parse::<usize>().unwrap() + 1);
            let later =
                self.messages.iter().enumerate().skip(first).filter(|(_, it)| it.to == topic);
            let line = |(id, it): (usize, &Message)| {
                let time = START_S + it.minute * MINUTE;
                format!("{}\n", json!({ "id": format!("m{id}"), "time": time, "message": it.body }))
            };
            return reply(200, String::from_iter(later.map(line)));
        } else if request.method == "DELETE" {
            self.dead_man = None;
            return reply(200, "{}");
        }
        let taken = self.taken.entry(now_s / 86_400).or_default();
        if *taken == 250 {
            return reply(429, "daily message quota reached");
        }
        *taken += 1;
        self.sequence_ids.extend(header("X-Sequence-ID"));
        let title = header("Title").unwrap();
        match header("In") {
            Some(delay) => {
                let minutes: i64 = delay.trim_end_matches('m').parse().unwrap();
                self.dead_man = Some((now_s + minutes * MINUTE, title));
            }
            None => {
                let buttons =
                    header("Actions").map_or(Value::Null, |it| serde_json::from_str(&it).unwrap());
                let rings = header("Priority").unwrap() == "5";
                self.arrive(topic, [title, request.body.clone()], rings, buttons, now_s);
            }
        }
        reply(200, "{}")
    }

    fn pushover(&mut self, request: &Request, target: &str, now_s: i64) -> Reply {
        let (path, query) = target.split_once('?').unwrap_or((target, &request.body));
        let fields = Value::from_iter(form_urlencoded::parse(query.as_bytes()).into_owned());
        let text = |key: &str| fields[key].as_str().unwrap_or_default().to_owned();
        let number = |key| text(key).parse::<i64>().unwrap_or(0);
        if text("token") != PUSHOVER_TOKEN {
            return reply(400, r#"{"status":0}"#);
        } else if let Some(rest) = path.strip_prefix("1/receipts/r") {
            let receipt = &mut self.receipts[rest[..29].parse::<usize>().unwrap()];
            if rest.ends_with("/cancel.json") && request.method == "POST" {
                receipt.is_cancelled = true;
                return reply(200, r#"{"status":1}"#);
            }
            assert!(now_s - std::mem::replace(&mut receipt.asked_s, now_s) >= 5, "asked too often");
            return reply(
                200,
                json!({ "status": 1, "acknowledged": u8::from(receipt.is_answered) }),
            );
        }
        let rings = number("priority") == 2;
        let fits = |key, most| (1..=most).contains(&text(key).chars().count());
        let repeats = number("retry") >= 30 && (1..=10_800).contains(&number("expire"));
        if path != "1/messages.json"
            || !fits("title", 250)
            || !fits("message", 1024)
            || rings && !repeats
        {
            return reply(400, r#"{"status":0}"#);
        }
        self.arrive("pushover", [text("title"), text("message")], rings, fields.clone(), now_s);
        if !rings {
            return reply(200, r#"{"status":1}"#);
        }
        self.receipts.push(Receipt { is_answered: false, is_cancelled: false, asked_s: 0 });
        reply(200, json!({ "status": 1, "receipt": format!("r{:029}", self.receipts.len() - 1) }))
    }
}
