//! Adding to a household's file by putting text in, so that its comments and layout stay as they are.

use std::ops::Range;

use lowcast::Language;
use toml::de::DeTable;
use toml::{Spanned, Value};

use super::write::{Member, carer_line, person_lines};

/// A file, and the places where more can go.
pub struct Openings {
    text: String,
    /// The end of the line `[carers]`.
    carers_at: usize,
    /// Each carer's name, and where their address is.
    addresses: Vec<(String, Range<usize>)>,
    /// The end of the last name in each order of carers, a person's or a schedule's.
    orders_at: Vec<usize>,
    /// The first person's usual order.
    order: Vec<String>,
}

impl Openings {
    /// `None` where the carers or the people are not written under headings.
    pub fn new(text: &str) -> Option<Self> {
        let text = text.trim_start_matches('\u{feff}');
        let top = DeTable::parse(text).ok()?.into_inner();
        let (carers, people) = (top.get("carers")?, top.get("person")?.get_ref().as_array()?);
        if !text[carers.span()].starts_with('[') || !text[people.first()?.span()].starts_with("[[")
        {
            return None;
        }
        let schedules =
            people.iter().filter_map(|it| it.get_ref().get("schedule")?.get_ref().as_array());
        let tables = people.iter().chain(schedules.flatten());
        let orders = Vec::from_iter(
            tables.filter_map(|it| it.get_ref().get("carers")?.get_ref().as_array()),
        );
        let names = orders.first()?.iter().map(Spanned::get_ref);
        let addresses = carers.get_ref().as_table()?.iter();
        Some(Self {
            addresses: addresses
                .map(|(name, it)| (name.get_ref().to_string(), it.span()))
                .collect(),
            text: text.to_owned(),
            carers_at: carers.span().end + text[carers.span().end..].find('\n')? + 1,
            orders_at: orders.iter().filter_map(|order| Some(order.last()?.span().end)).collect(),
            order: names.filter_map(|name| Some(name.as_str()?.to_owned())).collect(),
        })
    }

    /// A new carer comes last in every order, and a new person has the first person's usual carers.
    /// A carer who is there already gets the new address.
    pub fn text_with(
        mut self,
        people: &[Member],
        carers: &[Member],
        zone: Option<&str>,
        language: Language,
    ) -> String {
        let place = |carer: &Member| self.addresses.iter().find(|it| it.0 == carer.name);
        let mended = carers.iter().filter_map(|carer| {
            Some((place(carer)?.1.clone(), Value::from(&*carer.address).to_string()))
        });
        let mut pieces = Vec::from_iter(mended);
        let carers = Vec::from_iter(carers.iter().filter(|carer| place(carer).is_none()));
        let names =
            String::from_iter(carers.iter().map(|it| format!(", {}", Value::from(&*it.name))));
        let lines = String::from_iter(carers.iter().map(|carer| carer_line(carer) + "\n"));
        pieces.extend(self.orders_at.iter().map(|&at| (at..at, names.clone())));
        pieces.push((self.carers_at..self.carers_at, lines));
        pieces.sort_by_key(|(place, _)| place.start);
        pieces.into_iter().rev().for_each(|(place, piece)| self.text.replace_range(place, &piece));
        self.order.extend(carers.iter().map(|carer| carer.name.clone()));
        let people = people.iter().map(|person| person_lines(person, &self.order, zone, language));
        self.text + &String::from_iter(people)
    }
}
