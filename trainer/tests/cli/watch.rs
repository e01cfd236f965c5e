//! `watch`, and a URL in place of a file, against scripted servers.

#[path = "../../../tests/live/nightscout.rs"]
mod nightscout;

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicU16, Ordering::SeqCst};
use std::sync::{Arc, Mutex, mpsc};
use std::thread;
use std::time::Duration;

use jiff::Timestamp;
use lowcast::Moment;
use nightscout::{Nightscout, entry, meal};
use serde_json::Value;

use crate::Folder;
use crate::server::{Request, Server, reply};

const TOKEN: &str = "reader-5ec2e75ec2e75ec2";
/// Long, since the machine may be busy; no passing test waits for it.
const PATIENCE: Duration = Duration::from_secs(90);

fn now_s() -> i64 {
    Timestamp::now().as_second()
}

fn serve(entries: Vec<Value>) -> (Server, Arc<Mutex<Nightscout>>) {
    let site = Arc::new(Mutex::new(Nightscout { entries, ..Nightscout::default() }));
    let served = Arc::clone(&site);
    let server = Server::new(move |request| {
        let (status, body) = served.lock().unwrap().answer(&request.target, now_s());
        reply(if request.target.ends_with(TOKEN) { status } else { 401 }, &body)
    });
    (server, site)
}

/// Two hours at one level, up to five minutes ago.
fn steady(mg_dl: u16) -> Vec<Value> {
    let now_s = now_s();
    (1..25).map(|step| entry(now_s - step * 300, mg_dl + u16::from(step % 2 == 0))).collect()
}

fn sample(days: u32) -> Vec<Value> {
    let record = lowcast::sample::record(1, days, Moment::new(now_s(), 0));
    record.readings().iter().map(|it| entry(it.time.elapsed_s(), it.mg_dl)).collect()
}

struct Watch {
    child: Child,
    lines: mpsc::Receiver<String>,
}

impl Watch {
    fn start(folder: &Folder, arguments: &str) -> Self {
        Self::spawn(folder, &format!("watch --every 1 --tz UTC {arguments}"))
    }

    fn spawn(folder: &Folder, arguments: &str) -> Self {
        let mut command = folder.command(arguments);
        command.env("LOWCAST_TOKEN", TOKEN);
        command.stdout(Stdio::piped()).stderr(File::create(folder.path("messages")).unwrap());
        let mut child = command.spawn().unwrap();
        let (output, (sender, lines)) = (child.stdout.take().unwrap(), mpsc::channel());
        thread::spawn(move || {
            BufReader::new(output).lines().try_for_each(|l| sender.send(l.unwrap()))
        });
        Self { child, lines }
    }

    fn line(&self) -> String {
        self.lines.recv_timeout(PATIENCE).expect("watch printed no more")
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.line()).unwrap()
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = (self.child.kill(), self.child.wait());
    }
}

impl Folder {
    /// All that a command says when this is typed.
    #[track_caller]
    fn succeeds_reading(&self, line: &str, typed: &str) -> String {
        self.write("typed", typed);
        let typed = File::open(self.path("typed")).unwrap();
        crate::folder::said(self.command(line).stdin(typed).output().unwrap(), true)
    }
}

#[track_caller]
fn wait_until(holds: impl Fn() -> bool) {
    let pause = || thread::sleep(PATIENCE / 1000);
    assert!(
        (0..1000).any(|_| holds() || {
            pause();
            false
        }),
        "it never came about"
    );
}

fn alerts(topic: &Server) -> Vec<Request> {
    let is_alert = |it: &Request| it.method == "POST" && it.header("In").is_none();
    topic.requests().into_iter().filter(is_alert).collect()
}

#[test]
fn a_url_reads_as_the_same_rows_in_files() {
    let (folder, (server, site)) = (Folder::new(), serve(sample(20)));
    site.lock().unwrap().treatments = vec![meal(now_s() - 9000, 45)];
    folder.write("entries.json", serde_json::to_vec(&site.lock().unwrap().entries).unwrap());
    let url = format!("{}/?token={TOKEN}", server.url);
    for command in ["readings", "report --days 14 --format json", "alerts"] {
        let (data, messages) = folder.succeeds(&format!("{command} {url}"));
        assert_eq!(data, folder.succeeds(&format!("{command} entries.json")).0, "{command}");
        assert!(messages.contains("1 meal") && !messages.contains(TOKEN), "{messages}");
    }
    assert!(server.requests().iter().all(|request| request.method == "GET"));
}

#[test]
fn each_failure_of_a_site_is_named_and_the_token_is_not() {
    let elsewhere = Server::new(|_| reply(200, "[]"));
    let moved = format!("302 X\r\nLocation: {}/?token={TOKEN}\r\nContent-Length: 0", elsewhere.url);
    let folder = Folder::new();
    for (answer, cause) in [
        (reply(401, TOKEN), "refused the token"),
        (reply(429, ""), "fewer requests"),
        (reply(500, TOKEN), "error of its own"),
        (reply(200, "<html>Welcome</html>"), "not a Nightscout"),
        (reply(200, "[]"), "no sensor readings"),
        ("HTTP/1.1 200 X\r\nContent-Length: 900\r\n\r\n[{\"sgv\":".into(), "broke off"),
        (reply(200, &" ".repeat(17 << 20)), "far more"),
        (format!("HTTP/1.1 {moved}\r\n\r\n"), "another address"),
    ] {
        let server = Server::new(move |_| answer.clone());
        let said = folder.fail(&format!("readings {}?token={TOKEN}", server.url));
        assert!(said.contains(cause) && !said.contains(TOKEN), "{cause}: {said}");
    }
    assert!(elsewhere.requests().is_empty());
    assert!(!folder.fail(&format!("readings no_address!?token={TOKEN}")).contains(TOKEN));
}

#[test]
fn a_site_that_hangs_is_unreachable() {
    let server = Server::new(|_| {
        thread::sleep(PATIENCE);
        String::new()
    });
    let folder = Folder::new();
    let line = Watch::start(&folder, &format!("{} --format json", server.url)).json();
    assert_eq!((&line["state"], &line["fault"]), (&"unreachable".into(), &"timed_out".into()));
}

#[test]
fn a_line_a_reading_with_the_chances_of_a_file() {
    let mut entries = sample(3);
    let newest = entries.pop().unwrap();
    let (folder, (server, site)) = (Folder::new(), serve(entries));
    let watch = Watch::start(&folder, &format!("{} --format json", server.url));
    assert_ne!(watch.json()["state"], "stale");
    site.lock().unwrap().entries.push(newest.clone());
    let line = watch.json();
    folder.write("entries.json", serde_json::to_vec(&site.lock().unwrap().entries).unwrap());
    assert_eq!(line["forecasts"], folder.json("forecast entries.json --tz UTC"));
    let last = folder.succeeds("readings entries.json").0.lines().last().unwrap().to_owned();
    assert_eq!(format!("{},{}", line["time"].as_str().unwrap(), line["glucose"]), last);
    assert!(line["age_s"].as_i64().unwrap() < 900);
}

#[test]
fn an_alert_outlives_a_failing_topic_and_restarts_and_arrives_once() {
    let (folder, (server, site)) = (Folder::new(), serve(steady(61)));
    let status = Arc::new(AtomicU16::new(500));
    let answer = Arc::clone(&status);
    let topic = Server::new(move |_| reply(answer.load(SeqCst), "{}"));
    let arguments = format!("{} --notify {}/hidden-topic", server.url, topic.url);

    let watch = Watch::start(&folder, &arguments);
    assert!(watch.line().contains("Low now"));
    wait_until(|| alerts(&topic).len() >= 2);
    let mut second = folder.command(&format!("watch {arguments}"));
    let refusal = crate::outcome(second.env("XDG_STATE_HOME", folder.path("state"))).unwrap_err();
    assert!(refusal.contains("already follows"), "{refusal}");
    drop(watch);
    let said = folder.read("messages");
    assert!(said.contains("status 500") && !said.contains("hidden-topic") && !said.contains(TOKEN));

    let delayed = || topic.requests().iter().filter(|post| post.header("In").is_some()).count();
    let (failed, pending) = (alerts(&topic).len(), delayed());
    status.store(200, SeqCst);
    for renewals in [1, 2] {
        let watch = Watch::start(&folder, &arguments);
        watch.line();
        wait_until(|| delayed() >= pending + renewals);
        assert_eq!(alerts(&topic).len(), failed + 1);
    }
    let alert = alerts(&topic).pop().unwrap();
    assert_eq!((alert.target.as_str(), alert.header("Priority")), ("/hidden-topic", Some("5")));
    assert!(alert.body.contains("  61"), "{alert:?}");

    site.lock().unwrap().entries.push(entry(now_s(), 50));
    let _watch = Watch::start(&folder, &arguments);
    wait_until(|| alerts(&topic).len() == failed + 2);
    for file in fs::read_dir(folder.path("state/lowcast")).unwrap() {
        let kept = fs::read_to_string(file.unwrap().path()).unwrap_or_default();
        assert!(!kept.contains(TOKEN) && !kept.contains("hidden-topic"));
    }
}

#[test]
fn a_full_or_closed_output_and_a_full_disk_delay_no_alert() {
    for is_closed in [false, true] {
        let (folder, (server, site)) = (Folder::new(), serve(steady(90)));
        let topic = Server::new(|_| reply(200, "{}"));
        // Nothing can be made in a folder that is a file.
        folder.write("state", "");
        let (unread, mut pipe) = io::pipe().unwrap();
        let output = pipe.try_clone().unwrap();
        let _unread = (!is_closed).then_some(unread);
        thread::spawn(move || pipe.write_all(&vec![b'x'; 1 << 22]));
        let mut command =
            folder.command(&format!("watch --every 1 {} --notify {}/t", server.url, topic.url));
        command.env("LOWCAST_TOKEN", TOKEN);
        let child = command.stdout(output.try_clone().unwrap()).stderr(output).spawn().unwrap();
        let _watch = Watch { child, lines: mpsc::channel().1 };
        wait_until(|| topic.requests().iter().any(|post| post.header("In").is_some()));
        site.lock().unwrap().entries.push(entry(now_s(), 50));
        wait_until(|| {
            alerts(&topic).iter().any(|it| it.header("Title") == Some("Lowcast: Urgent low"))
        });
    }
}

#[test]
fn a_household_is_paused_by_name_and_stopped_on_purpose() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120)));
    let (topic, hook) = (Server::new(|_| reply(200, "{}")), Server::new(|_| reply(200, "")));
    let person = |name, carer| {
        let token = r#"{ env = "LOWCAST_TOKEN" }"#;
        format!(
            "[[person]]\nname = {name:?}\nsite = {:?}\ntoken = {token}\ncarers = [{carer:?}]\n",
            server.url
        )
    };
    let hook_url = hook.url.replace("http://", "json://user:word@");
    let carers = format!("[carers]\nmum = \"{}/t\"\nsiren = \"{hook_url}/in\"\n", topic.url);
    folder.write("home.toml", carers + &person("Ana", "mum") + &person("Léo", "siren"));
    let mut watch = Watch::spawn(&folder, "watch --config home.toml --format json");
    let mut names = [watch.json(), watch.json()].map(|line| line["name"].to_string());
    names.sort();
    assert_eq!(names, ["\"Ana\"", "\"Léo\""]);

    let pause = |arguments: &str| {
        crate::outcome(
            folder
                .command(&format!("pause {arguments}"))
                .env("XDG_STATE_HOME", folder.path("state")),
        )
    };
    assert!(pause("30 --name Eva").unwrap_err().contains("no lowcast watch"));
    wait_until(|| pause("30 --name léo").is_ok());
    let line = watch.json();
    assert!(line["name"] == "Léo" && line["paused_s"].as_i64().unwrap() > 1700, "{line}");
    wait_until(|| hook.requests().len() == 2 && alerts(&topic).len() == 1);
    let told = hook.requests().into_iter().find(|it| !it.body.contains("\"started\"")).unwrap();
    let told: Value = serde_json::from_str(&told.body).unwrap();
    assert_eq!(
        (&told["event"], &told["name"], &told["rings"]),
        (&"paused".into(), &"Léo".into(), &false.into())
    );
    assert_eq!(hook.requests()[0].header("Authorization"), Some("Basic dXNlcjp3b3Jk"));

    assert!(Command::new("kill").arg(watch.child.id().to_string()).status().unwrap().success());
    assert!(watch.child.wait().unwrap().success());
    let told = alerts(&topic);
    assert_eq!(
        Vec::from_iter(told.iter().filter_map(|it| it.header("Title"))),
        ["Ana: Lowcast is watching", "Ana: stopped on purpose"]
    );
    assert!(topic.requests().iter().any(|request| request.method == "DELETE"));
}

#[test]
fn a_restart_into_a_broken_config_leaves_the_message_for_a_dead_watcher() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120)));
    let topic = Server::new(|_| reply(200, "{}"));
    let person = format!("--person Ana={}?token={TOKEN}", server.url);
    folder.run(&format!("setup --no-drill {person} --carer Mum={}/t", topic.url));
    let mut watch = Watch::spawn(&folder, "watch --config lowcast.toml");
    wait_until(|| topic.requests().iter().any(|request| request.header("In").is_some()));
    assert!(folder.succeeds_reading("setup", "\n\n").contains("The alarm is running"));

    folder.write("lowcast.toml", folder.read("lowcast.toml") + "low = 4,4\n");
    assert!(Command::new("kill").arg(watch.child.id().to_string()).status().unwrap().success());
    assert!(watch.child.wait().unwrap().success());
    assert!(alerts(&topic).iter().any(|it| it.header("Title") == Some("Ana: stopped on purpose")));
    assert!(topic.requests().iter().all(|request| request.method != "DELETE"));
}

#[test]
fn setup_takes_back_a_name_mends_a_phone_and_says_that_nothing_is_watched() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120)));
    let setup = "setup --no-drill --service systemd";
    let typed = format!("Ana\n{}\n{TOKEN}\nno\n\n\nMum\niphone\nuser\ntypo\nno\n\n\n", server.url);
    assert!(folder.succeeds_reading(setup, &typed).contains("For Ana it rings: Mum\n"));
    let first = folder.read("lowcast.toml");
    assert!(!first.contains("\"no\""), "{first}");

    let said = folder.succeeds_reading(setup, "\nmum\n\n\n");
    assert!(
        said.contains("Nobody was added") && said.contains("Nothing is being watched"),
        "{said}"
    );
    folder.succeeds_reading(setup, "\nmum\niphone\nuser\nmended\n\n");
    assert_eq!(folder.read("lowcast.toml"), first.replace("typo", "mended"));
}

#[test]
fn silence_is_posted() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120).split_off(4)));
    let topic = Server::new(|_| reply(200, "{}"));
    let watch =
        Watch::start(&folder, &format!("{} --notify {}/t --format json", server.url, topic.url));
    let line = watch.json();
    assert_eq!((&line["state"], &line["forecasts"]), (&"stale".into(), &Value::Array(vec![])));
    wait_until(|| !alerts(&topic).is_empty());
    assert_eq!(alerts(&topic)[0].header("Title"), Some("Lowcast: No new readings"));
}

#[test]
fn a_test_alert_proves_the_route_or_fails() {
    let folder = Folder::new();
    let (open, closed) = (Server::new(|_| reply(200, "{}")), Server::new(|_| reply(403, "{}")));
    folder.succeeds(&format!("watch --test-alert --notify {}/t", open.url));
    assert_eq!(open.requests()[0].header("Title"), Some("Lowcast: test alert"));
    folder.refuses(&format!("watch --test-alert --notify {}/t", closed.url), "status 403");
    folder.refuses(&format!("watch --test-alert --notify {}", open.url), "a topic's URL");
    folder.refuses(&format!("watch {} --sensitivity 9", open.url), "1 to 5");
}

#[test]
fn setup_asks_again_after_a_mistake_and_writes_a_file_that_watch_reads() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120)));
    let topic = Server::new(|_| reply(200, "{}"));
    let url = &server.url;
    let people = format!(
        "Ana\n{url}\nwrong\n{TOKEN}\nana\nLéo \"L\"\n{url}\n{url}/leo/?token={TOKEN}\n\n\n"
    );
    let typed = people + "Mum\nnokia\nAndroid\nDad\niPhone\nuser1\ntoken1\n\n";
    let setup = format!("setup --no-drill --service systemd --ntfy-server {}", topic.url);
    let said = folder.succeeds_reading(&setup, &typed);
    for words in [
        "refused the token",
        "given already",
        "That is Ana's site",
        "A Samsung",
        "120",
        "Instant delivery",
        "█",
        "critical alerts",
    ] {
        assert!(said.contains(words) && !said.contains(TOKEN), "{words}: {said}");
    }
    assert!(said.contains("systemctl --user enable --now"));
    assert!(folder.read("lowcast.service").contains("watch --config"));
    assert!(folder.read("lowcast.toml").contains("pover://user1@token1"));
    let watch = Watch::spawn(&folder, "watch --config lowcast.toml --format json");
    assert_eq!([watch.json()["state"].clone(), watch.json()["state"].clone()], ["quiet"; 2]);
    folder.refuses("setup --output other.toml", "--person NAME=URL");
}

#[test]
fn setup_adds_to_a_household_and_keeps_what_is_there() {
    let (folder, (server, _site)) = (Folder::new(), serve(steady(120)));
    let (url, topic) = (&server.url, Server::new(|_| reply(200, "{}")));
    let setup = format!("setup --no-drill --service systemd --ntfy-server {}", topic.url);
    folder.run(&format!(
        "{setup} --person Ana={url}?token={TOKEN} --carer Mum=android --tz asia/tokyo"
    ));
    let edited = folder.read("lowcast.toml").replace("# low = 70", "low = 75 # as agreed");
    folder.write("lowcast.toml", &edited);
    folder.write("lowcast.service", "edited");
    folder.refuses(&format!("{setup} --carer mum=android"), "given already");
    folder.refuses(&format!("{setup} --person Leo={url}?token={TOKEN}"), "That is Ana's site");
    assert_eq!(folder.read("lowcast.toml"), edited);

    let said = folder.run(&format!("{setup} --carer Dad=android"));
    assert!(
        said.contains("For Ana it rings: Mum → Dad") && said.contains("restart lowcast"),
        "{said}"
    );
    let said = folder.succeeds_reading(&setup, &format!("Leo\n{url}/leo\n{TOKEN}\n\n\n"));
    assert!(said.contains("For Leo it rings: Mum → Dad"), "{said}");
    assert!(folder.read("lowcast.toml").contains("low = 75 # as agreed"));
    assert_eq!(folder.read("lowcast.toml").matches("tz = \"Asia/Tokyo\"").count(), 2);
    assert_eq!(folder.read("lowcast.service"), "edited");

    // The two have the same carers, and so one drill.
    folder.succeeds("watch --config lowcast.toml --test-alert");
    let told = topic.requests();
    let titles = Vec::from_iter(told.iter().filter_map(|it| it.header("Title")));
    assert_eq!(titles, ["Ana and Leo: test alert"; 2]);
}

#[test]
fn a_drill_passes_only_when_it_is_answered() {
    for answers in [true, false] {
        let (folder, pressed) = (Folder::new(), Mutex::new(String::new()));
        // A phone whose owner presses the button of each message at once, or never.
        let topic = Server::new(move |request| {
            let mut pressed = pressed.lock().unwrap();
            if let Some(buttons) = request.header("Actions").filter(|_| answers) {
                let body = &serde_json::from_str::<Value>(buttons).unwrap()[0]["body"];
                *pressed = serde_json::json!({ "id": "a", "message": body }).to_string();
            }
            reply(200, &pressed)
        });
        let drill =
            format!("watch --test-alert --wait {} --notify {}/t", u8::from(answers), topic.url);
        if answers {
            assert!(folder.succeeds(&drill).1.contains("has passed"));
            assert!(topic.requests().iter().any(|post| post.header("In") == Some("1m")));
        } else {
            folder.refuses(&drill, "no answer came from phone 1");
        }
    }
}
