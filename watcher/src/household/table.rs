//! One table of a TOML file, read so that each mistake has its place. No mistake repeats a value,
//! since any may be a secret.

use std::ops::RangeInclusive;
use std::path::Path;
use std::{env, fs};

use lowcast::internal::catalogue::{Argument, Message};
use toml::de::{DeTable, DeValue};

use super::Read;

const SECRET: &str = r#""…", { env = "NAME" }, { file = "path" }"#;

pub(super) struct Mistake {
    /// In bytes.
    pub at: usize,
    pub cause: Argument,
}

pub(super) struct Table<'a> {
    entries: &'a DeTable<'a>,
    start: usize,
    /// What the paths of secrets start from.
    folder: &'a Path,
}

impl<'a> Table<'a> {
    pub fn new(entries: &'a DeTable<'a>, start: usize, folder: &'a Path) -> Self {
        Self { entries, start, folder }
    }

    pub fn keys(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.entries.keys().map(|key| &**key.get_ref())
    }

    /// A mistake at that key, or at the table's start if it has none.
    pub fn at(&self, key: &str, cause: impl Into<Argument>) -> Mistake {
        let found = self.entries.keys().find(|known| known.get_ref() == key);
        Mistake { at: found.map_or(self.start, |key| key.span().start), cause: cause.into() }
    }

    pub fn missing(&self, key: &str, example: &str) -> Mistake {
        self.at(key, Message::new("household-missing").with("key", key).with("example", example))
    }

    pub fn allow(&self, known: &[&str]) -> Read<()> {
        let Some(given) = self.keys().find(|key| !known.contains(key)) else { return Ok(()) };
        let likeness = |meant: &str| strsim::jaro_winkler(&given.to_lowercase(), meant);
        let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let message = match nearest.filter(|meant| likeness(meant) > 0.8) {
            Some(&meant) => Message::new("household-unknown").with("meant", meant),
            None => Message::new("household-misplaced")
                .with("known", Argument::List(known.iter().map(|&key| key.into()).collect())),
        };
        Err(self.at(given, message.with("given", given)))
    }

    fn value<T>(
        &self,
        key: &str,
        example: &str,
        read: impl FnOnce(&'a DeValue<'a>) -> Option<T>,
    ) -> Read<Option<T>> {
        let Some(value) = self.entries.get(key) else { return Ok(None) };
        let wrong = Message::new("household-wrong").with("key", key).with("example", example);
        read(value.get_ref()).map(Some).ok_or_else(|| self.at(key, wrong))
    }

    pub fn text<T>(
        &self,
        key: &str,
        example: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Read<Option<T>> {
        self.value(key, example, |value| read(value.as_str()?))
    }

    pub fn list<T>(
        &self,
        key: &str,
        example: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Read<Option<Vec<T>>> {
        self.value(key, example, |value| {
            value.as_array()?.iter().map(|item| read(item.get_ref().as_str()?)).collect()
        })
    }

    pub fn flag(&self, key: &str) -> Read<Option<bool>> {
        self.value(key, "true, false", DeValue::as_bool)
    }

    pub fn number(&self, key: &str, example: &str) -> Read<Option<f64>> {
        self.value(key, example, |value| match value {
            DeValue::Integer(whole) if whole.radix() == 10 => whole.as_str().parse().ok(),
            DeValue::Float(number) => number.as_str().parse().ok(),
            _ => None,
        })
    }

    pub fn whole(&self, key: &str, example: &str, range: RangeInclusive<u32>) -> Read<Option<u32>> {
        self.value(key, example, |value| {
            let whole = value.as_integer()?;
            u32::from_str_radix(whole.as_str(), whole.radix()).ok().filter(|it| range.contains(it))
        })
    }

    pub fn table(&self, key: &str, example: &str) -> Read<Option<Self>> {
        let start = self.at(key, "").at;
        self.value(key, example, |value| Some(Self::new(value.as_table()?, start, self.folder)))
    }

    pub fn tables(&self, key: &str) -> Read<Vec<Self>> {
        let tables = self.value(key, &format!("[[{key}]]"), |value| {
            let items = value.as_array()?.iter();
            items
                .map(|it| Some(Self::new(it.get_ref().as_table()?, it.span().start, self.folder)))
                .collect()
        });
        Ok(tables?.unwrap_or_default())
    }

    /// Text, or where to find it.
    pub fn secret(&self, key: &str) -> Read<Option<String>> {
        let Ok(Some(source)) = self.table(key, SECRET) else {
            return self.text(key, SECRET, |text| Some(text.to_owned()));
        };
        source.allow(&["env", "file"])?;
        let name = |kind| source.text(kind, SECRET, |name| Some(name.to_owned()));
        let found = match (name("env")?, name("file")?) {
            (Some(name), None) => (env::var(&name).ok().filter(|it| !it.is_empty()))
                .ok_or(Message::new("household-no-variable").with("name", name)),
            (None, Some(name)) => fs::read_to_string(self.folder.join(&name))
                .or(Err(Message::new("household-no-file").with("name", name))),
            _ => Err(Message::new("household-wrong").with("key", key).with("example", SECRET)),
        };
        found.map(|text| Some(text.trim().to_owned())).map_err(|cause| self.at(key, cause))
    }
}
