//! A first household's file, with the settings that can be added as comments.

use lowcast::Language;
use lowcast::internal::catalogue::Message;
use toml::Value;

const OPTIONS: &str = "\
# low = 70
# sensitivity = 3
# high = 250
# high_minutes = 30
#
# [[person.schedule]]
# from = \"22:00\"
# until = \"07:00\"
# low = 80";

/// Someone with their address: a person's site with its token, or a carer's notifier.
#[derive(Clone)]
pub struct Member {
    pub name: String,
    pub address: String,
    pub token: Option<String>,
}

/// Every carer looks after everyone, in the order given.
pub fn text_of(
    people: &[Member],
    carers: &[Member],
    zone: Option<&str>,
    language: Language,
) -> String {
    let mut lines = vec![comment("setup-file-top", language), setting("language", language.code())];
    lines.push("\n[carers]".to_owned());
    lines.extend(carers.iter().map(carer_line));
    let order = Vec::from_iter(carers.iter().map(|carer| carer.name.clone()));
    let people = people.iter().map(|person| person_lines(person, &order, zone, language));
    lines.join("\n") + "\n" + &String::from_iter(people)
}

pub(super) fn carer_line(carer: &Member) -> String {
    setting(&Value::from(&*carer.name).to_string(), &carer.address)
}

pub(super) fn person_lines(
    Member { name, address, token }: &Member,
    order: &[String],
    zone: Option<&str>,
    language: Language,
) -> String {
    let mut lines =
        vec!["\n[[person]]".to_owned(), setting("name", name), setting("site", address)];
    lines.extend(token.as_deref().map(|token| setting("token", token)));
    lines.extend(zone.map(|zone| setting("tz", zone)));
    lines.push(comment("setup-file-carers", language));
    lines.push(format!("carers = {}", Value::from(order.to_vec())));
    lines.extend([comment("setup-file-options", language), OPTIONS.to_owned()]);
    lines.join("\n") + "\n"
}

fn comment(id: &'static str, language: Language) -> String {
    format!("# {}", Message::new(id).text(language))
}

fn setting(key: &str, text: &str) -> String {
    format!("{key} = {}", Value::from(text))
}
