//! A split file: who is in the study, in which part, and what else is known of them.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;

use super::folder::Files;
use super::{Entry, Part, head_count};
use crate::tables::{self, Data};

pub struct Split(BTreeMap<String, Listed>);

struct Listed {
    part: Part,
    files: Vec<PathBuf>,
    /// `None` where their lines disagree.
    attributes: BTreeMap<String, Option<String>>,
}

impl Split {
    pub fn read(path: &Path) -> Result<Self> {
        let mut table = tables::read(&path.to_owned().into())?;
        let is_own = |name: &str| ["person", "part", "file", "cohort"].contains(&name);
        for (name, _) in table.columns.iter_mut().filter(|own| is_own(&own.0.to_lowercase())) {
            name.make_ascii_lowercase();
        }
        let (Some(names), Some(parts)) = (table.column("person"), table.column("part")) else {
            bail!("it needs the columns person and part");
        };
        let is_attribute = |name: &str| !["", "person", "part", "file"].contains(&name);
        let (mut people, mut owners) = (BTreeMap::<String, Listed>::new(), HashMap::new());
        for row in 0..table.rows() {
            let (person, part) = match (names.text(row), parts.text(row).unwrap_or_default()) {
                (Some(person), part) => (person, part),
                (None, part) if part.is_empty() => continue,
                (None, _) => bail!("its row {} names nobody", row + 1),
            };
            let part = Part::from_str(&part, true).ok().with_context(|| {
                format!("{person}'s part is `{part}`, and not train, validation or test")
            })?;
            let listed = || Listed { part, files: Vec::new(), attributes: BTreeMap::new() };
            let own = people.entry(person.to_string()).or_insert_with(listed);
            ensure!(own.part == part, "{person} is in two parts");
            if let Some(file) = table.column("file").and_then(|files| files.text(row)) {
                let file = PathBuf::from(&*file);
                let owner = owners.entry(file.clone()).or_insert(person.clone());
                ensure!(
                    *owner == person,
                    "{} belongs to both {owner} and {person}",
                    file.display()
                );
                own.files.push(file);
            }
            for (name, column) in table.columns.iter().filter(|(name, _)| is_attribute(name)) {
                let Some(value) = column.value(row) else { continue };
                let known = own.attributes.entry(name.clone()).or_insert(Some(value.to_string()));
                known.take_if(|known| *known != value);
            }
        }
        ensure!(!people.is_empty(), "it holds no people");
        Ok(Self(people))
    }

    pub fn has_files(&self) -> bool {
        self.0.values().any(|listed| !listed.files.is_empty())
    }

    pub fn files_in(&self, folder: &Path) -> Files {
        let paths = |listed: &Listed| listed.files.iter().map(|file| folder.join(file)).collect();
        let people = self.0.iter().filter(|(_, listed)| !listed.files.is_empty());
        people.map(|(name, listed)| (name.clone(), paths(listed))).collect()
    }

    /// Keeps those whom it lists. Its attributes take the place of the table's.
    pub fn assign(mut self, found: Vec<Entry>, data: &Data) -> Result<Vec<Entry>> {
        let (count, mut entries) = (found.len(), Vec::new());
        for mut entry in found {
            let listed = match [entry.name.clone(), entry.full_name()].map(|n| self.0.remove(&n)) {
                [Some(_), Some(_)] => bail!("it lists {} under two names", entry.name),
                [Some(listed), _] | [_, Some(listed)] => listed,
                [None, None] => continue,
            };
            let known = listed.attributes.into_iter().filter_map(|(key, own)| Some((key, own?)));
            entry.attributes.extend(known);
            entry.cohort = entry.attributes.remove("cohort").or(entry.cohort);
            entries.push(Entry { part: Some(listed.part), ..entry });
        }
        if let Some(name) = self.0.keys().next() {
            let hint = "`lowcast metrics` lists the names";
            bail!("{data} lacks {} of it, such as `{name}`: {hint}", head_count(self.0.len()));
        }
        if entries.len() < count {
            log::info!("The split leaves out {} of {data}.", head_count(count - entries.len()));
        }
        Ok(entries)
    }
}
