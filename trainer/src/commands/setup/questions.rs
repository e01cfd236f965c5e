//! Who is in the household. What a flag has given is not asked, and a typed answer that does not work
//! is asked for again.

use std::io::{self, IsTerminal};

use anyhow::{Result, anyhow, bail, ensure};
use jiff::tz::TimeZone;
use lowcast::Language;
use lowcast::internal::catalogue::Message;
use lowcast::live::Site;
use lowcast_watcher::household::Member;
use lowcast_watcher::{notify, plan, site, talk};
use qrcode::render::unicode::Dense1x2;
use qrcode::{EcLevel, QrCode};

const PERSON: &str = "--person NAME=URL";
const CARER: &str = "--carer NAME=PHONE";

pub struct Questions(pub Language);

/// Why an answer was not taken.
enum Setback {
    /// Nobody is there to give another.
    Final(anyhow::Error),
    Mendable(anyhow::Error),
    /// It was empty, as after a "no" that was taken for a name.
    TakenBack,
}

pub fn zone_named(name: &str) -> Result<String, jiff::Error> {
    let name = name.replace(' ', "_");
    Ok(TimeZone::get(&name)?.iana_name().unwrap_or(&name).to_owned())
}

fn is_called(member: &Member, name: &str) -> bool {
    member.name.to_lowercase() == name.trim().to_lowercase()
}

impl Questions {
    pub fn say(&self, message: Message) {
        talk::say(&format!("\n{}", message.text(self.0)));
    }

    /// Gives those who are not `known` yet.
    pub fn people(&self, given: &[String], known: &[Member]) -> Result<Vec<Member>> {
        let names = [Message::new("setup-first-person"), Message::new("setup-next-person")];
        self.members(given, known, PERSON, names, |name, given, known| {
            let ask = |question: Message| self.ask(question, PERSON).map_err(Setback::Final);
            let question = Message::new("setup-site").with("name", name);
            let address = given.map_or_else(|| ask(question), |address| Ok(address.to_owned()))?;
            if address.is_empty() {
                return Err(Setback::TakenBack);
            }
            let shown = |address: &str| Site::new(address, None).map(|site| site.to_string()).ok();
            if let Some(other) = known.iter().find(|other| shown(&other.address) == shown(&address))
            {
                return Err(
                    self.setback(Message::new("setup-same-site").with("name", &*other.name))
                );
            }
            let (token, reading) = loop {
                let token =
                    given.is_none().then(|| ask(Message::new("setup-token"))).transpose()?;
                let token = token.filter(|token| !token.is_empty());
                let site = Site::new(&address, token.as_deref());
                let site = site.map_err(|error| anyhow!("{}", error.message(self.0)));
                // A token in the address goes before the one that is typed.
                let can_retype = given.is_none() && !address.contains("token=");
                match site.and_then(|site| site::check(&site, self.0)) {
                    Err(error) if can_retype && error.is::<site::TokenRefused>() => {
                        talk::say(&error.to_string())
                    }
                    checked => break (token, checked.map_err(Setback::Mendable)?),
                }
            };
            self.say(Message::new("setup-site-works").with("name", name).with("reading", reading));
            Ok(Member { name: name.to_owned(), address, token })
        })
    }

    /// Gives those who are not `known` yet, and those of them who have a new phone.
    pub fn carers(
        &self,
        given: &[String],
        known: &[Member],
        ntfy_server: &str,
    ) -> Result<Vec<Member>> {
        let names = [Message::new("setup-first-carer"), Message::new("setup-next-carer")];
        self.members(given, known, CARER, names, |name, given, _| {
            let ask = |question: Message| self.ask(question, CARER).map_err(Setback::Final);
            let phone = given.map_or_else(
                || ask(Message::new("setup-phone").with("name", name)),
                |it| Ok(it.into()),
            )?;
            let address = match phone.to_lowercase().as_str() {
                "" => return Err(Setback::TakenBack),
                "android" => self.subscribe(name, ntfy_server).map_err(Setback::Final)?,
                "iphone" => {
                    self.say(Message::new("setup-iphone").with("name", name));
                    let user = ask(Message::new("setup-pushover-user"))?;
                    format!("pover://{user}@{}", ask(Message::new("setup-pushover-token"))?)
                }
                other if !other.contains("://") => {
                    return Err(self.setback(Message::new("setup-which-phone")));
                }
                _ => phone,
            };
            notify::open(&address).map_err(|cause| self.setback(cause))?;
            Ok(Member { name: name.to_owned(), address, token: None })
        })
    }

    /// The machine's time zone, unless that is UTC, as a server's or a new board's often is wherever it
    /// stands. With none, readings go by the site's.
    pub fn zone(&self, may_ask: bool) -> Result<Option<String>> {
        let own = TimeZone::system().iana_name().map(str::to_owned);
        let own = own.filter(|name| !name.ends_with("UTC"));
        while own.is_none() && may_ask && io::stdin().is_terminal() {
            match self.ask(Message::new("setup-zone"), "--tz ZONE")? {
                answer if answer.is_empty() => break,
                answer if let Ok(name) = zone_named(&answer) => return Ok(Some(name)),
                _ => talk::say(&Message::new("setup-no-zone").text(self.0)),
            }
        }
        Ok(own)
    }

    fn setback(&self, cause: Message) -> Setback {
        Setback::Mendable(anyhow!(cause.text(self.0)))
    }

    fn subscribe(&self, name: &str, server: &str) -> Result<String> {
        let topic = notify::new_topic(server)?;
        // The link that opens the app at that topic.
        let link = match topic.strip_prefix("http://") {
            Some(rest) => format!("ntfy://{rest}?secure=false"),
            None => topic.replacen("https://", "ntfy://", 1),
        };
        self.say(Message::new("setup-android").with("name", name).with("topic", topic.as_str()));
        // The smallest code, and one line after it: it must fit whole on a screen of 24.
        let code = QrCode::with_error_correction_level(link, EcLevel::L)?;
        let code = code.render::<Dense1x2>().build();
        talk::pause(&Message::new("setup-show-code").text(self.0))?;
        // Black on white, whatever the terminal's own colours.
        code.lines().for_each(|line| eprintln!("\x1b[30;107m{line}\x1b[0m"));
        talk::pause(&Message::new("setup-scanned").text(self.0))?;
        Ok(topic)
    }

    /// `member` takes a name, what the flag gave with it, and the members so far.
    fn members(
        &self,
        given: &[String],
        known: &[Member],
        flag: &str,
        [first, next]: [Message; 2],
        member: impl Fn(&str, Option<&str>, &[Member]) -> Result<Member, Setback>,
    ) -> Result<Vec<Member>> {
        let mut members = known.to_vec();
        for pair in given {
            let (name, rest) =
                pair.split_once('=').filter(|(name, _)| !name.contains('/')).unwrap_or_default();
            ensure!(
                !rest.is_empty(),
                Message::new("setup-no-answer").with("flag", flag).text(self.0)
            );
            self.check_name(name, &members)?;
            match member(name.trim(), Some(rest), &members) {
                Ok(member) => members.push(member),
                Err(Setback::Final(error) | Setback::Mendable(error)) => bail!("{name}: {error}"),
                Err(Setback::TakenBack) => unreachable!("a flag's answer is not empty"),
            }
        }
        let mut mended = Vec::new();
        'names: while given.is_empty() {
            let mut name =
                self.ask(if members.is_empty() { first.clone() } else { next.clone() }, flag)?;
            let old = known.iter().find(|it| flag == CARER && is_called(it, &name));
            if name.is_empty() && !members.is_empty() {
                break;
            } else if let Some(old) = old {
                name.clone_from(&old.name);
                self.say(Message::new("setup-new-phone").with("name", &*name));
            } else if let Err(error) = self.check_name(&name, &members) {
                talk::say(&error.to_string());
                continue;
            }
            let found = loop {
                match member(&name, None, &members) {
                    Ok(member) => break member,
                    Err(Setback::Mendable(error)) => talk::say(&error.to_string()),
                    Err(Setback::Final(error)) => return Err(error),
                    Err(Setback::TakenBack) => {
                        self.say(Message::new("setup-taken-back").with("name", &*name));
                        continue 'names;
                    }
                }
            };
            mended.retain(|it| !is_called(it, &name));
            if old.is_some() { &mut mended } else { &mut members }.push(found);
        }
        Ok([mended, members.split_off(known.len())].concat())
    }

    fn check_name(&self, name: &str, known: &[Member]) -> Result<()> {
        let is_new = known.iter().all(|it| !is_called(it, name));
        ensure!(plan::is_name(name), Message::new("watch-bad-name").text(self.0));
        ensure!(is_new, Message::new("setup-same-name").text(self.0));
        Ok(())
    }

    fn ask(&self, question: Message, flag: &str) -> Result<String> {
        self.say(question);
        eprint!("> ");
        let mut answer = String::new();
        let refusal = Message::new("setup-no-answer").with("flag", flag);
        ensure!(io::stdin().read_line(&mut answer)? > 0, refusal.text(self.0));
        Ok(answer.trim().to_owned())
    }
}
