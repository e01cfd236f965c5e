//! Who is in the household. What a flag has given is not asked, and a typed answer that does not work
//! is asked for again.

use std::io;

use anyhow::{Result, anyhow, bail, ensure};
use lowcast::Language;
use lowcast::internal::catalogue::Message;
use lowcast::live::Site;
use lowcast_watcher::household::Member;
use lowcast_watcher::{notify, plan, site};
use qrcode::QrCode;
use qrcode::render::unicode::Dense1x2;

const PERSON: &str = "--person NAME=URL";
const CARER: &str = "--carer NAME=PHONE";

pub struct Questions(pub Language);

/// Why an answer was not taken.
enum Setback {
    /// Nobody is there to give another.
    Final(anyhow::Error),
    Mendable(anyhow::Error),
}

impl Questions {
    pub fn say(&self, message: Message) {
        eprintln!("\n{}", message.text(self.0));
    }

    pub fn people(&self, given: &[String]) -> Result<Vec<Member>> {
        let names = [Message::new("setup-first-person"), Message::new("setup-next-person")];
        self.members(given, PERSON, names, |name, given| {
            let ask = |question: Message| self.ask(question, PERSON).map_err(Setback::Final);
            let (address, token) = match given {
                Some(address) => (address.to_owned(), String::new()),
                None => (
                    ask(Message::new("setup-site").with("name", name))?,
                    ask(Message::new("setup-token"))?,
                ),
            };
            let token = Some(token).filter(|token| !token.is_empty());
            let site = Site::new(&address, token.as_deref())
                .map_err(|it| anyhow!("{}", it.message(self.0)));
            let reading =
                site.and_then(|site| site::check(&site, self.0)).map_err(Setback::Mendable)?;
            self.say(Message::new("setup-site-works").with("name", name).with("reading", reading));
            Ok(Member { name: name.to_owned(), address, token })
        })
    }

    pub fn carers(&self, given: &[String], ntfy_server: &str) -> Result<Vec<Member>> {
        let names = [Message::new("setup-first-carer"), Message::new("setup-next-carer")];
        self.members(given, CARER, names, |name, given| {
            let ask = |question: Message| self.ask(question, CARER).map_err(Setback::Final);
            let phone = given.map_or_else(
                || ask(Message::new("setup-phone").with("name", name)),
                |it| Ok(it.into()),
            )?;
            let address = match phone.to_lowercase().as_str() {
                "android" => self.subscribe(name, ntfy_server).map_err(Setback::Final)?,
                "iphone" => {
                    self.say(Message::new("setup-iphone").with("name", name));
                    let user = ask(Message::new("setup-pushover-user"))?;
                    format!("pover://{user}@{}", ask(Message::new("setup-pushover-token"))?)
                }
                _ => phone,
            };
            notify::open(&address)
                .map_err(|cause| Setback::Mendable(anyhow!(cause.text(self.0))))?;
            Ok(Member { name: name.to_owned(), address, token: None })
        })
    }

    fn subscribe(&self, name: &str, server: &str) -> Result<String> {
        let topic = notify::new_topic(server)?;
        self.say(Message::new("setup-android").with("name", name).with("topic", topic.as_str()));
        // The link that opens the app at that topic.
        let link = match topic.strip_prefix("http://") {
            Some(rest) => format!("ntfy://{rest}?secure=false"),
            None => topic.replacen("https://", "ntfy://", 1),
        };
        let code = QrCode::new(link)?.render::<Dense1x2>().build();
        // Black on white, whatever the terminal's own colours.
        code.lines().for_each(|line| eprintln!("\x1b[30;107m{line}\x1b[0m"));
        Ok(topic)
    }

    /// `member` takes a name, and what the flag gave with it.
    fn members(
        &self,
        given: &[String],
        flag: &str,
        [first, next]: [Message; 2],
        member: impl Fn(&str, Option<&str>) -> Result<Member, Setback>,
    ) -> Result<Vec<Member>> {
        let mut members: Vec<Member> = Vec::new();
        for pair in given {
            let (name, rest) =
                pair.split_once('=').filter(|(name, _)| !name.contains('/')).unwrap_or_default();
            ensure!(
                !rest.is_empty(),
                Message::new("setup-no-answer").with("flag", flag).text(self.0)
            );
            self.check_name(name, &members)?;
            match member(name.trim(), Some(rest)) {
                Ok(member) => members.push(member),
                Err(Setback::Final(error) | Setback::Mendable(error)) => bail!("{name}: {error}"),
            }
        }
        while given.is_empty() {
            let name =
                self.ask(if members.is_empty() { first.clone() } else { next.clone() }, flag)?;
            if name.is_empty() && !members.is_empty() {
                break;
            } else if let Err(error) = self.check_name(&name, &members) {
                eprintln!("{error}");
                continue;
            }
            members.push(loop {
                match member(&name, None) {
                    Ok(member) => break member,
                    Err(Setback::Mendable(error)) => eprintln!("{error}"),
                    Err(Setback::Final(error)) => return Err(error),
                }
            });
        }
        Ok(members)
    }

    fn check_name(&self, name: &str, known: &[Member]) -> Result<()> {
        let is_new = known.iter().all(|it| it.name.to_lowercase() != name.trim().to_lowercase());
        ensure!(plan::is_name(name), Message::new("watch-bad-name").text(self.0));
        ensure!(is_new, Message::new("setup-same-name").text(self.0));
        Ok(())
    }

    fn ask(&self, question: Message, flag: &str) -> Result<String> {
        eprint!("\n{}\n> ", question.text(self.0));
        let mut answer = String::new();
        let refusal = Message::new("setup-no-answer").with("flag", flag);
        ensure!(io::stdin().read_line(&mut answer)? > 0, refusal.text(self.0));
        Ok(answer.trim().to_owned())
    }
}
