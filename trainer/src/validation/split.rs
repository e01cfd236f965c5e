//! A split file with which `lowcast score` takes the people whom a cross-validation tested.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};

use crate::cohort::{Entry, Part};
use crate::evaluation::FOLD;
use crate::tables::{self, Table, Texts};

/// The config's own split, if it has one, so that each person keeps their files and attributes.
pub fn of_tested(people: &[Entry], own: Option<&Path>) -> Result<Table> {
    let names = Texts::from_iter(people.iter().map(|own| Some(&own.name)));
    let listed = match own {
        Some(path) => tables::read(&path.to_owned().into())?,
        None => Table::default().with("person", names),
    };
    let folds = people.iter().flat_map(|own| {
        [own.name.clone(), own.full_name()].map(|name| (name, own.attributes.get(FOLD)))
    });
    let folds = BTreeMap::from_iter(folds);
    let names = listed.column("person").context("the split file has no column `person`")?;
    let rows = (0..listed.rows()).filter_map(|row| Some((row, *folds.get(&*names.text(row)?)?)));
    let (rows, mut split) = (Vec::from_iter(rows), Table::default());
    for (name, column) in &listed.columns {
        if name != "part" && name != FOLD {
            split.push(name, Texts::from_iter(rows.iter().map(|&(row, _)| column.text(row))));
        }
    }
    let part = Texts::from_iter(rows.iter().map(|_| Some(Part::Test.to_string())));
    Ok(split.with("part", part).with(FOLD, Texts::from_iter(rows.iter().map(|&(_, fold)| fold))))
}
