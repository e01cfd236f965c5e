//! Where forecasts come from.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::Result;
use lowcast::forecast::Model;

use super::columns::Columns;
use super::cuts::Cuts;
use super::episodes::widened;
use super::folds::FoldModels;
use super::forecasts::Forecasts;
use super::matching::RowCounts;
use super::models;
use super::prediction_table::{CUT_ENDINGS, PredictionTable};
use super::standing::Standing;
use crate::cohort::{Entry, Person};
use crate::files::read_model;
use crate::tables::{Table, Texts, Times};

const SHIPPED: &str = "shipped";

pub enum Source {
    /// No two have the same task, or both a curve.
    Models(Vec<Model>),
    Table(PredictionTable),
    Folds(FoldModels),
}

/// What a source is compared with.
pub enum Against {
    /// Each figure's own simple rule.
    Baseline,
    Source(Source),
}

/// All that a source says of one person.
pub struct Given {
    pub forecasts: Forecasts,
    pub standing: Standing,
    pub rows: RowCounts,
}

impl Source {
    /// A model file, or the word `shipped` for the built-in models.
    pub fn models(path: &Path) -> Result<Self> {
        if !is_word(path, SHIPPED) {
            return Ok(Self::Models(vec![read_model(path)?]));
        }
        let mut models = Model::shipped()?;
        models.sort_by_key(|model| !model.header.spec.target.curve);
        Ok(Self::Models(models))
    }

    /// The same, or a table of predictions.
    pub fn named(path: &Path) -> Result<Self> {
        // A model file starts with a length in eight bytes, and then that much JSON.
        let mut start = [0; 10];
        let read = |mut file: File| file.read_exact(&mut start);
        let is_model =
            path.is_file() && File::open(path).and_then(read).is_ok() && start.ends_with(b"\0{\"");
        match is_model
            || is_word(path, SHIPPED)
            || path.extension().is_some_and(|own| own == "safetensors")
        {
            true => Self::models(path),
            false => PredictionTable::read(&path.to_owned().into()).map(Self::Table),
        }
    }

    pub fn name(&self) -> String {
        match self {
            Self::Models(models) if models.len() > 1 => "the shipped models".into(),
            Self::Models(models) => {
                let name = models.iter().map(|own| &*own.card().name).find(|own| !own.is_empty());
                name.unwrap_or("the model").into()
            }
            Self::Table(table) => table.name.clone(),
            Self::Folds(folds) => folds.name.clone(),
        }
    }

    pub(super) fn columns(&self) -> Columns {
        match self {
            Self::Models(models) => {
                let mut columns = Columns::default();
                models.iter().for_each(|model| columns.add_target(&model.header.spec.target));
                columns
            }
            Self::Table(table) => table.columns.clone(),
            Self::Folds(folds) => Columns::of(&folds.models[0].header.spec.target),
        }
    }

    pub(super) fn table(&self) -> Option<&PredictionTable> {
        if let Self::Table(table) = self { Some(table) } else { None }
    }

    /// Those that it brings along for a person.
    pub(super) fn cuts(&self, entry: &Entry) -> Cuts {
        let of_models = |models: &[Model]| {
            models.iter().fold(Cuts::default(), |cuts, model| cuts.or(&Cuts::of_card(model.card())))
        };
        match self {
            Self::Models(models) => of_models(models),
            Self::Table(table) => table.cuts(entry),
            Self::Folds(folds) => of_models(folds.of(entry).unwrap_or_default()),
        }
    }

    pub(super) fn give(
        &self,
        entry: &Entry,
        person: &Person,
        answered_only: bool,
    ) -> Result<Given> {
        let record = &person.record;
        let of_models = |models: &[Model]| {
            let each = models.iter().map(|model| models::forecast(model, record, answered_only));
            let columns = each.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
            let standing = models.iter().map(|model| Standing::of(person, model.card())).max();
            anyhow::Ok((standing.unwrap_or(Standing::Unknown), (columns, RowCounts::default())))
        };
        let (standing, (columns, rows)) = match self {
            Self::Models(models) => of_models(models)?,
            Self::Table(table) => (table.standing(entry), table.matched(entry, record)?),
            Self::Folds(folds) => of_models(folds.of(entry)?)?,
        };
        let mut forecasts = Forecasts::at_every_reading(record.readings().len(), columns);
        forecasts.is_asked_where_it_answers = answered_only;
        Ok(Given { forecasts, standing, rows })
    }
}

impl Against {
    /// The word `baseline`, or what [`Source::named`] takes.
    pub fn named(path: &Path) -> Result<Self> {
        if is_word(path, "baseline") {
            Ok(Self::Baseline)
        } else {
            Source::named(path).map(Self::Source)
        }
    }
}

/// A file of that name is meant by `./word`.
fn is_word(path: &Path, word: &str) -> bool {
    path.as_os_str() == word
}

impl Given {
    /// A row for each reading, from which [`PredictionTable`] gives the same again. The cuts stand in
    /// the first.
    pub fn table(&self, person: &Person, columns: &Columns, cuts: &Cuts) -> Table {
        let readings = person.record.readings();
        let same = |text: &str| Texts::from_iter(readings.iter().map(|_| Some(text)));
        let seconds = readings.iter().map(|own| Some(own.time.wall_s())).collect();
        let mut table = Table::default()
            .with("id", same(&person.name))
            .with("time", Times { seconds, zone: None })
            .with("glucose", Vec::from_iter(readings.iter().map(|own| Some(i64::from(own.mg_dl)))))
            .with("part", same(self.standing.name()));
        for (name, values) in columns.names.iter().zip(&self.forecasts.columns) {
            table.push(name, Vec::from_iter(values.iter().copied().map(widened)));
        }
        for task in columns.tasks.iter().filter(|task| task.is_alarm()) {
            for (cut, ending) in cuts.of(&task.name).into_iter().zip(CUT_ENDINGS) {
                let cell = |row| cut.filter(|_| row == 0).map_or(f64::NAN, widened);
                let name = format!("{}{ending}", columns.names[task.column]);
                table.push(name, Vec::from_iter((0..readings.len()).map(cell)));
            }
        }
        table
    }
}
