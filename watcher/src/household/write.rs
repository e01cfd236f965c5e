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
    let comment = |id| format!("# {}", Message::new(id).text(language));
    let setting = |key: &str, text: &str| format!("{key} = {}", Value::from(text));
    let mut lines = vec![comment("setup-file-top"), setting("language", language.code())];
    lines.push("\n[carers]".to_owned());
    lines.extend(carers.iter().map(|it| setting(&Value::from(&*it.name).to_string(), &it.address)));
    for Member { name, address, token } in people {
        lines.extend(["\n[[person]]".to_owned(), setting("name", name), setting("site", address)]);
        lines.extend(token.as_deref().map(|token| setting("token", token)));
        lines.extend(zone.map(|zone| setting("tz", zone)));
        let order = Value::from(Vec::from_iter(carers.iter().map(|carer| &*carer.name)));
        lines.extend([comment("setup-file-carers"), format!("carers = {order}")]);
        lines.extend([comment("setup-file-options"), OPTIONS.to_owned()]);
    }
    lines.join("\n") + "\n"
}
