//! Adding people and carers to a household's file.

use std::path::Path;

use lowcast::Language;
use lowcast_watcher::household::{self, Member, Openings};

fn with_eva_and_gran(text: &str) -> String {
    let member = |name: &str, address: &str| Member {
        name: name.into(),
        address: address.into(),
        token: None,
    };
    let (eva, gran) =
        (member("Eva", "https://eva.test"), member("Gran \"Zoë\"", "https://ntfy.test/gran"));
    Openings::new(text).unwrap().text_with(&[eva], &[gran], None, Language::English)
}

fn orders(text: &str) -> Vec<String> {
    let plan = household::parse(text, Path::new("home.toml"), Language::English).unwrap();
    let cares = plan.people.iter().flat_map(|person| person.cares());
    cares
        .map(|care| plan.names_of(&care.carers).join(" ").replace("Gran \"Zoë\"", "gran"))
        .collect()
}

#[test]
fn a_new_carer_is_last_in_every_order_and_nothing_else_changes() {
    let manual = include_str!("../../../docs/watch.md");
    let example = manual.split("```toml").nth(1).unwrap().split("```").next().unwrap();
    let windows = format!("\u{feff}{}", example.trim_end().replace('\n', "\r\n"));
    for text in [example, &windows] {
        let added = with_eva_and_gran(text);
        let expected =
            ["mum dad gran", "mum dad gran", "school mum dad gran", "dad mum gran", "mum dad gran"];
        assert_eq!(orders(&added), expected);
        let name = toml::Value::from("Gran \"Zoë\"");
        let without = added
            .replace(&format!(", {name}"), "")
            .replace(&format!("{name} = \"https://ntfy.test/gran\"\n"), "");
        assert!(without.starts_with(text.trim_start_matches('\u{feff}')), "{added}");
    }
}

#[test]
fn other_layouts_are_added_to_or_refused() {
    let person = "name = 'Ana'\nsite = 'ana.test'\ncarers = [\n  'mum', # ] first\n]\n";
    let schedule = "schedule = [{ days = ['sun'], carers = ['mum'] }]\n";
    let carers = "[ carers ] # phones\nmum = 'https://ntfy.test/mum'";
    let added = with_eva_and_gran(&format!("[[person]]\n{person}{schedule}{carers}"));
    assert_eq!(orders(&added), ["mum gran"; 3]);
    for inline in [
        format!("carers = {{ mum = 'https://ntfy.test/mum' }}\n[[person]]\n{person}"),
        format!("carers.mum = 'https://ntfy.test/mum'\n[[person]]\n{person}"),
        format!("person = [{{ name = 'Ana', site = 'ana.test', carers = ['mum'] }}]\n{carers}"),
    ] {
        assert!(orders(&inline) == ["mum"] && Openings::new(&inline).is_none(), "{inline}");
    }
}
