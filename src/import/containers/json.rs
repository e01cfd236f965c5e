//! Streams the objects of a JSON file one at a time, whether they are in an
//! array, one to a line, or in arrays inside a wrapping object.

use std::borrow::Cow;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::text::Text;
use crate::Result;
use crate::import::errors::{self, Limit};
use crate::import::limits;

const USUAL_ITEM_BYTES: usize = 16_000;

/// An object whose values are parsed only when asked for.
#[derive(Default)]
pub struct Object<'a>(Vec<(Key<'a>, &'a RawValue)>);

#[derive(Deserialize)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

impl<'a> Object<'a> {
    /// Empty if the text is no object.
    pub fn parse(json: &'a str) -> Self {
        serde_json::from_str(json).unwrap_or_default()
    }

    /// Empty if the text is no list of objects.
    pub fn parse_list(json: &'a str) -> Vec<Self> {
        serde_json::from_str(json).unwrap_or_default()
    }

    fn raw(&self, key: &str) -> &'a str {
        let field = self.0.iter().find(|(name, _)| name.0.eq_ignore_ascii_case(key));
        field.map_or("", |(_, value)| value.get())
    }

    pub fn has(&self, key: &str) -> bool {
        !matches!(self.raw(key), "" | "null")
    }

    /// A string or a number as text; empty if there is none.
    pub fn text(&self, key: &str) -> Cow<'a, str> {
        let mut raw = self.raw(key);
        // MongoDB's exports wrap values, as `{"$date": {"$numberLong": "1775421029000"}}`.
        for _ in 0..2 {
            if raw.starts_with('{') {
                let wrapper: Object = serde_json::from_str(raw).unwrap_or_default();
                raw = wrapper.0.first().map_or("", |(_, value)| value.get());
            }
        }
        match raw {
            "null" => Cow::Borrowed(""),
            _ if raw.contains('\\') => Cow::Owned(serde_json::from_str(raw).unwrap_or_default()),
            _ => Cow::Borrowed(raw.trim_matches('"').trim()),
        }
    }

    /// Empty if there is no such object.
    pub fn object(&self, key: &str) -> Object<'a> {
        Self::parse(self.raw(key))
    }

    /// The JSON of a value, also where an exporter has put it inside a string.
    pub fn json(&self, key: &str) -> Cow<'a, str> {
        let raw = self.raw(key);
        if raw.starts_with('"') { self.text(key) } else { Cow::Borrowed(raw) }
    }

    /// The strings of a list. Anything else is one text, as a spreadsheet's cell may be.
    pub fn texts(json: &str) -> Vec<String> {
        match json {
            "" | "null" => Vec::new(),
            _ => serde_json::from_str(json).unwrap_or_else(|_| vec![json.to_owned()]),
        }
    }

    pub fn first_key(&self) -> &str {
        self.0.first().map_or("", |(key, _)| &key.0)
    }
}

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
        from.deserialize_map(Self(Vec::with_capacity(16)))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> std::result::Result<Self, A::Error> {
        while let Some(field) = map.next_entry()? {
            self.0.push(field);
        }
        Ok(self)
    }
}

/// Tells JSON from a table under a title such as `[Glucose]`.
pub fn starts(head: &str) -> bool {
    let inside = head.strip_prefix(['[', '{']).map(str::trim_start);
    inside.is_some_and(|inside| inside.is_empty() || inside.starts_with(['[', ']', '{', '}', '"']))
}

/// The value at the front of the text and its length, or `None` if the text ends inside it.
fn front<'a, T: Deserialize<'a>>(text: &'a str, line: u32) -> Result<Option<(T, usize)>> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter();
    match values.next() {
        Some(Ok(value)) => Ok(Some((value, values.byte_offset()))),
        Some(Err(error)) if !error.is_eof() => {
            Err(errors::damaged_at(line.saturating_add(error.line().saturating_sub(1) as u32)))
        }
        _ => Ok(None),
    }
}

/// Offers each object, with its line, to a reader that says whether it knew it. Gives false if the
/// text has no objects.
pub fn each_object(
    text: &mut Text,
    offer: &mut dyn FnMut(&Object, u32) -> Result<bool>,
) -> Result<bool> {
    let (mut open, mut wanted, mut has_values) = (Vec::new(), USUAL_ITEM_BYTES, false);
    loop {
        let line = text.line();
        let window = text.ahead(wanted)?;
        let is_between = |byte: &u8| byte.is_ascii_whitespace() || b",:\0\x1a".contains(byte);
        let taken = match window.as_bytes().first() {
            None => break,
            Some(byte) if is_between(byte) => Some(window.bytes().take_while(is_between).count()),
            Some(&close @ (b']' | b'}')) if open.pop() == Some(close) => Some(1),
            Some(b'[') => {
                open.push(b']');
                Some(1)
            }
            Some(b'{') => {
                let object = front::<Object>(window, line)?;
                let is_read = match &object {
                    Some((object, _)) => offer(object, line)?,
                    None => false,
                };
                // What is outside every array, and unknown or huge, may wrap the arrays of data.
                let is_settled = object.is_some() || wanted > limits::ITEM_BYTES;
                has_values = true;
                if !is_read && is_settled && !open.contains(&b']') {
                    open.push(b'}');
                    Some(1)
                } else {
                    object.map(|(_, length)| length)
                }
            }
            Some(_) => front::<IgnoredAny>(window, line)?.map(|(_, length)| length),
        };
        match taken {
            _ if open.len() > limits::NESTING => return Err(errors::too_large(Limit::Nesting)),
            Some(taken) => {
                text.consume(taken);
                wanted = USUAL_ITEM_BYTES;
            }
            None if window.len() < wanted => return Err(errors::damaged_at(line)),
            None if wanted > limits::ITEM_BYTES => return Err(errors::too_large(Limit::Item)),
            None => wanted = (2 * window.len()).min(limits::ITEM_BYTES + 1),
        }
    }
    if !open.is_empty() {
        return Err(errors::damaged_at(text.line()));
    }
    Ok(has_values)
}
